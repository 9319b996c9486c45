"""Panels and dialogs that several workspaces share."""
