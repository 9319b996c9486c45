"""Going back through a stored day, as each role could see it."""
