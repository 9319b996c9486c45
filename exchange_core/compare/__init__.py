"""Compares two rulebooks by running the same order flow under each."""
