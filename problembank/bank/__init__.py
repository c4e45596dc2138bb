"""The problem schema, loading, search, drawing variants, and `check`."""
