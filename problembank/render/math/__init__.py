"""TeX math, set as MathML, as plain characters or as SVG."""
