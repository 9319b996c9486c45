"""The readers of scenario lines, grouped by subject."""
