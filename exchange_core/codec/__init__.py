"""The wire form of messages: flat JSON, with decimal strings for money and ISO times."""
