"""Hand messages to an SMTP server, and say exactly how far each one got."""

import ipaddress
import re
import smtplib
import ssl
from collections.abc import Callable
from contextlib import suppress
from urllib.parse import urlsplit

from problembank.files.errors import InputError, ProblembankError, refusal

SUBMISSION_PORT = 587
IMPLICIT_TLS_PORT = 465

_TIMEOUT_SECONDS = 120
_ACCEPTED = (250, 251)
_GO_AHEAD = 354
_CLOSING = 421


class NotSentError(ProblembankError):
    """The server certainly did not take this message."""


class UnconfirmedError(ProblembankError):
    """The message was under way when the connection broke, so the server may have taken it."""


class Courier:
    """It connects when first needed, and again after a drop. `server` is `HOST` or `HOST:PORT`.

    A fault that would stop every message is an `InputError`.
    """

    def __init__(self, server: str, user: str | None, password: str) -> None:
        self._host, self._port = _host_and_port(server)
        self._name = server
        self._user = user
        self._password = password
        self._smtp: smtplib.SMTP | None = None

    def deliver(self, sender: str, to: str, data: bytes, on_start: Callable[[], None]) -> None:
        """`on_start` is called at the last moment at which the message has certainly not gone."""
        try:
            smtp = self._opened(sender, to)
        except OSError:  # servers drop a connection that has carried many messages
            smtp = self._opened_again(sender, to)
        on_start()
        try:
            ending = b".\r\n" if data.endswith(b"\r\n") else b"\r\n.\r\n"
            smtp.send(re.sub(rb"(?m)^\.", b"..", data) + ending)
            code, reply = smtp.getreply()
        except OSError:
            code, reply = 0, b""
        if code >= 400:
            raise self._not_sent("the message", code, reply)
        if code not in _ACCEPTED:
            self._close()
            raise UnconfirmedError("the connection broke before the server confirmed it")

    def __enter__(self) -> None:
        """Leaving the block ends the connection."""

    def __exit__(self, error_type: object, *_: object) -> None:
        # After an interruption, the server could take QUIT for more of a message's text.
        if self._smtp and not error_type:
            with suppress(OSError):
                self._smtp.quit()
        self._close()

    def _close(self) -> None:
        if self._smtp:
            self._smtp.close()
        self._smtp = None

    def _opened_again(self, sender: str, to: str) -> smtplib.SMTP:
        self._close()
        try:
            return self._opened(sender, to)
        except OSError:
            self._close()
            raise NotSentError("the connection broke before the message was sent") from None

    def _opened(self, sender: str, to: str) -> smtplib.SMTP:
        """A connection on which the server awaits the text of the message."""
        is_fresh = self._smtp is None
        smtp = self._smtp = self._smtp or self._connected()
        code, reply = smtp.mail(sender)
        if code not in _ACCEPTED and not is_fresh:
            raise smtplib.SMTPServerDisconnected
        if code not in _ACCEPTED:
            mend = "check --from and --user" if code >= 500 else "run the command again later"
            raise self._fault(f"it refused mail from {sender}: {_said(code, reply)}", mend)
        code, reply = smtp.rcpt(to)
        if code not in _ACCEPTED:
            raise self._not_sent("the address", code, reply)
        code, reply = smtp.docmd("DATA")
        if code != _GO_AHEAD:
            raise self._not_sent("the message", code, reply)
        return smtp

    def _not_sent(self, what: str, code: int, reply: bytes) -> NotSentError:
        try:
            if not self._smtp or code == _CLOSING or self._smtp.rset()[0] not in _ACCEPTED:
                self._close()
        except OSError:
            self._close()
        return NotSentError(f"the server refused {what}: {_said(code, reply)}")

    def _connected(self) -> smtplib.SMTP:
        tls, place = ssl.create_default_context(), (self._host, self._port)
        try:
            if self._port == IMPLICIT_TLS_PORT:
                self._smtp = smtplib.SMTP_SSL(*place, timeout=_TIMEOUT_SECONDS, context=tls)
                self._smtp.ehlo()
            else:
                self._smtp = smtplib.SMTP(*place, timeout=_TIMEOUT_SECONDS)
                self._secure(self._smtp, tls)
            if self._user:
                self._smtp.login(self._user, self._password)
        except (OSError, UnicodeError) as error:
            raise self._fault(*_explained(error)) from None
        return self._smtp

    def _secure(self, smtp: smtplib.SMTP, tls: ssl.SSLContext) -> None:
        smtp.ehlo_or_helo_if_needed()
        if smtp.has_extn("starttls"):
            smtp.starttls(context=tls)
            smtp.ehlo()
        elif self._user or not _is_loopback(self._host):
            mend = f"try its port {SUBMISSION_PORT} or {IMPLICIT_TLS_PORT}"
            raise self._fault("it offers no TLS, so no password or message was sent", mend)

    def _fault(self, message: str, mend: str) -> InputError:
        self._close()
        return refusal(self._name, message, mend)


def _host_and_port(server: str) -> tuple[str, int]:
    with suppress(ValueError):
        parts = urlsplit(f"//{server.strip()}")
        if parts.hostname and not parts.path and not parts.username:
            return parts.hostname, parts.port or SUBMISSION_PORT
    raise refusal(server, "this does not name a mail server", "write it as smtp.example.edu:587")


def _is_loopback(host: str) -> bool:
    with suppress(ValueError):
        return ipaddress.ip_address(host).is_loopback
    return host == "localhost"


def _explained(error: OSError | UnicodeError) -> tuple[str, str]:
    if isinstance(error, ssl.SSLCertVerificationError):
        mend = "check the server's name; to trust a private authority, set SSL_CERT_FILE"
        return f"its certificate is not trusted: {error.verify_message}", mend
    if isinstance(error, smtplib.SMTPAuthenticationError):
        mend = "check --user and the password; some providers need an app password"
        return f"it refused the login: {_said(error.smtp_code, error.smtp_error)}", mend
    if isinstance(error, UnicodeError):
        return "the server, user and password must be plain ASCII", "use an app password"
    if isinstance(error, smtplib.SMTPResponseException):
        return f"it answered {_said(error.smtp_code, error.smtp_error)}", "try again later"
    reason = str(error.strerror or error).rstrip(".")
    return f"cannot use this mail server: {reason}", "check its name and port, then try again"


def _said(code: int, reply: bytes | str) -> str:
    text = reply.decode(errors="replace") if isinstance(reply, bytes) else reply
    return " ".join("".join(c if c.isprintable() else " " for c in f"{code} {text}").split())[:300]
