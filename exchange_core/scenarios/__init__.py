"""The scenario language: its parser, and the ways to play a script."""
