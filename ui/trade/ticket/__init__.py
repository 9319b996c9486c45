"""The order ticket, and the check before an order is sent."""
