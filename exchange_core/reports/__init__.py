"""Daily reports, the audit trail and the trade tape, all built from events."""
