"""One neutral question record, a thin writer for each LMS format, and gradebooks."""
