"""An auto-graded problem bank and quiz generator."""
