"""Where a server listens, the address by which it is reached, and running it."""

import errno
import ipaddress
import logging
import os
import re
import socket
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from urllib.parse import urlsplit

from flask import Flask
from waitress import create_server

from problembank.course.access import SECRET_LENGTH
from problembank.files.errors import refusal

LOOPBACK = "127.0.0.1"

_BASE_URL = re.compile(r"(?ai)https?://(?:[\w.-]+|\[[\da-f:]+\])(?::\d{1,5})?(?:/[\w.~-]+)*")
_SECRET = re.compile(rf"[0-9a-f]{{{SECRET_LENGTH},}}")
# Waitress takes in a whole body before the application can refuse it in plain words.
_MOST_BODY_BYTES = 128_000_000
_OPEN_FILES = 4096


@dataclass(frozen=True)
class Site:
    """`local` is the address that is listened on. `base_url`, if any, is the public one."""

    local: str = f"http://{LOOPBACK}"
    base_url: str = ""
    is_loopback: bool = True

    @property
    def address(self) -> str:
        return self.base_url or self.local

    @property
    def prefix(self) -> str:
        return urlsplit(self.address).path

    @property
    def is_exposed(self) -> bool:
        """Whether its pages cross a network in the clear."""
        return self.address.startswith("http:") and not self.is_loopback

    def answers_to(self, host: str) -> bool:
        """Another site could point its own name at this machine, and so read a loopback server."""
        name = re.sub(r":\d*$", "", host).strip("[]").lower()
        own = (urlsplit(address).hostname for address in (self.local, self.base_url))
        return not self.is_loopback or name in ("localhost", LOOPBACK, "::1", *own)


def checked_base_url(text: str) -> str:
    url = text.strip().rstrip("/")
    if url and not _BASE_URL.fullmatch(url):
        mend = "write it as https://homework.example.edu, with or without a path"
        raise refusal(text, "this is not an address that links can begin with", mend)
    return url


@contextmanager
def reserved(host: str, port: int, base_url: str = "") -> Iterator[tuple[socket.socket, Site]]:
    """Take the port. It answers nobody until `run` is called."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    with socket.socket(family) as listener:
        try:
            if os.name == "posix":  # to restart at once; on Windows it would share a port in use
                listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            listener.bind((host.strip("[]"), port))
        except (OSError, OverflowError, TypeError) as error:
            raise _refusal(host, port, error) from None
        number, port = listener.getsockname()[:2]
        bound = ipaddress.ip_address(number)
        name = socket.gethostname() if bound.is_unspecified else host.strip("[]")
        local = f"http://[{name}]:{port}" if ":" in name else f"http://{name}:{port}"
        yield listener, Site(local, base_url, bound.is_loopback)


def run(app: Flask, listener: socket.socket, site: Site, on_ready: Callable[[], object]) -> None:
    """Answer requests until interrupted."""
    logging.getLogger("waitress").addFilter(without_secrets)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a short queue is no fault
    server = create_server(
        app,
        sockets=[listener],
        url_prefix=site.prefix,
        ident="problembank",
        threads=16,
        connection_limit=_most_connections(),
        asyncore_use_poll=True,
        channel_timeout=20,
        cleanup_interval=5,
        max_request_body_size=_MOST_BODY_BYTES,
    )
    on_ready()
    server.run()


def without_secrets(record: logging.LogRecord) -> bool:
    """A logging filter. Waitress names the path of a request that goes wrong."""
    record.msg, record.args = _SECRET.sub("[secret]", logging.Formatter().format(record)), ()
    record.exc_info = record.exc_text = None
    return True


def _most_connections() -> int:
    """Browsers leave several open each, and one connection can hold three open files."""
    if sys.platform == "win32":
        return 400  # its select() takes 512 sockets
    import resource

    allowed, ceiling = resource.getrlimit(resource.RLIMIT_NOFILE)
    with suppress(ValueError, OSError):
        if 0 < allowed < _OPEN_FILES:
            resource.setrlimit(resource.RLIMIT_NOFILE, (_OPEN_FILES, ceiling))
            allowed = _OPEN_FILES
    return (allowed if 0 < allowed < _OPEN_FILES else _OPEN_FILES) // 3


def _refusal(host: str, port: int, error: Exception) -> Exception:
    code = getattr(error, "errno", None)
    if code == errno.EADDRINUSE:
        mend = "stop the program that has it, or choose another with --port"
        return refusal(f"port {port}", "this port is already in use", mend)
    if code == errno.EACCES or isinstance(error, OverflowError):
        mend = "choose one from 1024 to 65535 with --port"
        return refusal(f"port {port}", "this port may not be used", mend)
    mend = "give --host one of its own addresses, or 0.0.0.0 for them all"
    return refusal(host, "this machine cannot listen there", mend)
