"""How a reader of bytes gives up. Its caller knows the file's name, and adds it."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from problembank.files.errors import ProblembankError


class UnreadableError(ProblembankError):
    """These bytes cannot be read. The message is `what; mend`."""


def too_large(limit: int) -> UnreadableError:
    return UnreadableError(f"this file is over the limit of {limit / 1e6:g} MB; make it smaller")


@contextmanager
def library_reading(kind: str) -> Iterator[None]:
    """Let a library parse a stranger's file. On damage, libraries raise anything at all."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except UnreadableError:
        raise
    except Exception as error:
        raise UnreadableError(f"this {kind} is damaged; save or download it again") from error
