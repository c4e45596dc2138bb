"""Writing that leaves either the old file or the new one, never half of either."""

import errno
import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from problembank.files.errors import InputError, refusal

_PARTIAL = ".problembank-partial"


@contextmanager
def replacing(path: Path, *, durable: bool = True) -> Iterator[Path]:
    """Yield a scratch path that becomes `path` if the block ends well.

    `durable=False` skips the flush to disk, for files that a second run can make again.
    """
    scratch = path.with_name(f".{secrets.token_hex(6)}{_PARTIAL}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield scratch
        if durable:
            with scratch.open("rb+") as stream:
                os.fsync(stream.fileno())
        scratch.replace(path)
    except OSError as error:
        raise cannot_write(path, error) from None
    finally:
        with suppress(OSError):
            scratch.unlink()


def write(path: Path, content: str | bytes, *, durable: bool = True) -> None:
    """Write bytes, or text as UTF-8, making the folder if need be."""
    with replacing(path, durable=durable) as scratch:
        scratch.write_bytes(content.encode() if isinstance(content, str) else content)


def remove_partial_files(folder: Path) -> None:
    """Clear the scratch files of a run that was killed. Call it only while holding the lock."""
    for scratch in folder.rglob(f".*{_PARTIAL}"):
        scratch.unlink(missing_ok=True)


def cannot_write(path: Path, error: OSError) -> InputError:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        mend = "free some disk space, then run the command again"
    elif isinstance(error, PermissionError):
        mend = "if it is open in Excel or another program, close it, then run the command again"
    else:
        mend = "check that the folder exists and may be written, then run the command again"
    return refusal(path, f"cannot write this file: {error.strerror or error}", mend)
