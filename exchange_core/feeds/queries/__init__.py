"""Answers to queries about a venue's present state."""
