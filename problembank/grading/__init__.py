"""Marks and item statistics. Returns data and writes no HTML."""
