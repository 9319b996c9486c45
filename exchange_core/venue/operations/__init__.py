"""Handlers of the commands other than order entry. Most are for market operations only."""
