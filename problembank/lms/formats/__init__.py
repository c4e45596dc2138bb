"""One thin writer for each format, with that importer's quirks."""
