"""The assignment, its students, and what a build stores."""
