"""Writes events into the venue's state, and saves and restores that state."""
