import pytest
from click.testing import CliRunner
from hypothesis import settings

from problembank.cli.main import problembank

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=100
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def cli():
    """Run a command in this process. A traceback fails the test."""

    def run(*arguments):
        return CliRunner().invoke(problembank, [str(a) for a in arguments], catch_exceptions=False)

    return run
