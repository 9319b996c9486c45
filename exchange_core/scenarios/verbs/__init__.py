"""One reader for each scenario verb, grouped by subject. `parser.READERS` lists them."""
