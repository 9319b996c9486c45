"""Small widgets and helpers that panels and dialogs share."""
