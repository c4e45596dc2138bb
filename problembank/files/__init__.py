"""Decode text, read tables and YAML with line numbers, write atomically."""
