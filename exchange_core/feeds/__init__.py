"""What each reader is shown of a venue: snapshots, updates and answers to queries."""
