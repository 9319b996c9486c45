"""The venue's thread: it orders commands, applies them and makes them durable."""
