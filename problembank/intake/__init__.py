"""Rosters, answer files and LMS downloads, read into plain records."""
