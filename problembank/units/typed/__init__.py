"""The grammar of an answer as a student types it."""
