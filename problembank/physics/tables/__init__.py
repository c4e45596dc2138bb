"""Property tables in SI units, and the script that makes those of the fluids."""
