"""`check`: solve thousands of variants, and find what is unsound or unfair in any of them."""
