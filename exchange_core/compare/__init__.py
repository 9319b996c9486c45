"""What if: one order flow under two rulebooks."""
