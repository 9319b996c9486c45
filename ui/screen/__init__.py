"""One market's screen: its workspaces, bars and notices."""
