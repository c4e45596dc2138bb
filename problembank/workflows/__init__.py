"""One module for each verb, joining the rooms below."""
