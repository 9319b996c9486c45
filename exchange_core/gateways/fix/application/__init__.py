"""The FIX application layer: orders, execution reports and market data."""
