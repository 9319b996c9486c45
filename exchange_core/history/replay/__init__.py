"""Replay of a stored day, as each role could see it."""
