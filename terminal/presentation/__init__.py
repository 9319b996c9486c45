"""The words and figures that screens and commands show."""
