"""The network interfaces of a served venue: HTTP with WebSocket, and FIX."""
