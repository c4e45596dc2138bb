import pytest

from tests.served_course import ServedCourse


@pytest.fixture
def served(tmp_path):
    """Start a server for an assignment with these settings."""
    return lambda settings="", **more: ServedCourse(tmp_path, settings=settings, **more).start()
