"""Read typed quantities, convert and print them; tolerance bands."""
