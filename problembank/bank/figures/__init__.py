"""The figures that a problem may declare, and their checks. `render.figures` draws them."""
