"""The FIX 4.4 acceptor. docs/fix.md lists its messages, tags and rules."""
