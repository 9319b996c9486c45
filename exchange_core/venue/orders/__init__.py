"""Order entry, checks and matching, in each of the books."""
