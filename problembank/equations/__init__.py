"""The equation language: parse, check dimensions, evaluate, typeset."""
