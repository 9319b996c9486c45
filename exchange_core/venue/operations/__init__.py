"""Handlers of the commands that market operations send."""
