"""Heat-transfer laws, numerical methods and property tables: one module for each topic."""
