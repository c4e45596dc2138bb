"""HTML, PDF, figures and reports, from the files in `templates/`."""
