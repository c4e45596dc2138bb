"""One reader for each section of a problem file. Each reports its faults and goes on."""
