"""Expressions as a textbook sets them, in boxes that any medium can draw."""
