"""The venue's state. Only the ledger changes it."""
