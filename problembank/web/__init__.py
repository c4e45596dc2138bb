"""The hand-in, practice and preview servers."""
