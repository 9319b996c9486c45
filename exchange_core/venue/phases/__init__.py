"""What happens as time passes: phases, auctions, the close and corporate actions."""
