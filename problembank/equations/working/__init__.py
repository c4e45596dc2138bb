"""A graph of equations worked through by hand: symbols, then numbers, then the result."""
