"""The FIX session layer: framing, sequence numbers, resending and the session store."""
