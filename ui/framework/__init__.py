"""What every panel builds on: its base class, context, workspace, theme and language."""
