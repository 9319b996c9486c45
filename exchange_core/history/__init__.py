"""Reports, past auctions and replay, all read from the journal."""
