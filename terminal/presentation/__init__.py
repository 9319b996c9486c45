"""Turns state and messages into the text and figures that the window and the CLI show."""
