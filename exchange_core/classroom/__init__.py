"""Runs lessons for a class, or for one student alone."""
