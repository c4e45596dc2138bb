"""How each kind of schematic is drawn. They see only the words that they may print."""
