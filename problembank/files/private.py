"""Files that only their owner may read, and that only one command at a time may work on."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from problembank.files import atomic
from problembank.files.errors import InputError

_OWNER_ONLY = 0o600


def make_private(path: Path) -> None:
    """Create the file empty if it is missing. It is never open to others, even for a moment."""
    try:
        if not path.exists():
            path.touch(_OWNER_ONLY)
    except OSError as error:
        raise atomic.cannot_write(path, error) from None
    with suppress(OSError):  # some shared drives keep no permissions
        path.chmod(_OWNER_ONLY)


def write_private(path: Path, content: bytes, *, durable: bool = True) -> None:
    with atomic.replacing(path, durable=durable) as scratch:
        scratch.touch(_OWNER_ONLY)
        scratch.write_bytes(content)


@contextmanager
def alone(lock_file: Path, if_taken: InputError) -> Iterator[None]:
    """Hold a lock, which the system frees if this process is killed."""
    try:
        held = FileLock(lock_file).acquire(timeout=0)
    except Timeout:
        raise if_taken from None
    except OSError as error:
        raise atomic.cannot_write(lock_file, error) from None
    with held:
        yield
