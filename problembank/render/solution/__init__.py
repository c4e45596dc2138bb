"""Worked solutions: as data, then as HTML for any medium, or as text for a terminal."""
