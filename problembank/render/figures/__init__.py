"""Figures as SVG. `drawing` is the way in; each module of `kinds` draws a family of them."""
