"""Offline tools for a data folder: backup and verification."""
