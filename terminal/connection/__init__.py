"""Connections from a terminal to a venue: embedded, remote and replayed, and the Python client."""
