"""The trading terminal without its window: connections, state, wording, files and the CLI."""
