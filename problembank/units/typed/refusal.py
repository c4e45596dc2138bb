"""How any layer of the grammar gives up."""


class UnreadableError(Exception):
    """Reads `what; mend`, for a student. It never leaves this package."""
