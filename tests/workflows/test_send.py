"""`send`, against a real SMTP server on loopback."""

import email
import email.policy
import ipaddress
import socket
import ssl
from datetime import UTC, datetime, timedelta

import pytest
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from hypothesis import given
from hypothesis import strategies as st

from problembank.course.mailed import MailLog, Sent
from problembank.files.errors import BadValueError
from problembank.workflows import send_smtp
from problembank.workflows.send import PASSWORD_VARIABLE, send
from problembank.workflows.send_letters import _message, mailbox
from tests.graded_course import right
from tests.served_course import SOLUTIONS, ServedCourse

pytestmark = pytest.mark.filterwarnings("ignore:.*(login_data|Requiring AUTH)")

EVERYONE = ["a@example.edu", "b@example.edu", "c@example.edu"]


def parsed(data):
    return email.message_from_bytes(data, policy=email.policy.default)


class Mailbox:
    """`trouble` maps a stage and an address to a reply, or to "drop"."""

    def __init__(self):
        self.messages, self.logins, self.trouble = [], [], {}

    @property
    def recipients(self):
        return [address for addresses, _ in self.messages for address in addresses]

    def _reply(self, stage, address, server):
        if (reply := self.trouble.get((stage, address), "250 OK")) == "drop":
            server.transport.abort()
        return reply

    async def handle_RCPT(self, server, session, envelope, address, options):
        envelope.rcpt_tos.append(address)
        return self._reply("rcpt", address, server)

    async def handle_DATA(self, server, session, envelope):
        reply = self._reply("data", envelope.rcpt_tos[0], server)
        if reply in ("250 OK", "drop"):
            self.messages.append((envelope.rcpt_tos, parsed(envelope.content)))
        return reply

    def authenticate(self, server, session, envelope, mechanism, login):
        self.logins.append(login.password)
        return AuthResult(success=login.password == b"right", handled=False)


@pytest.fixture
def smtp():
    """Start a server, with any of aiosmtpd's options."""
    started = []

    def start(**options):
        with socket.create_server(("127.0.0.1", 0)) as spare:
            port = spare.getsockname()[1]
        box = Mailbox()
        box.port, box.options = port, ["--smtp", f"127.0.0.1:{port}", "--from", "me@example.edu"]
        started.append(
            Controller(box, "127.0.0.1", port, authenticator=box.authenticate, **options)
        )
        started[-1].start()
        return box

    yield start
    for controller in started:
        controller.stop()


@pytest.fixture(scope="module")
def certificate(tmp_path_factory):
    """A server's TLS context, and the file by which a client can trust it."""
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    name = x509.Name.from_rfc4514_string("CN=test")
    host = x509.SubjectAlternativeName([x509.IPAddress(ipaddress.ip_address("127.0.0.1"))])
    day = timedelta(days=1)
    builder = x509.CertificateBuilder(name, name, key.public_key(), 1, now - day, now + day)
    signed = builder.add_extension(host, critical=False).sign(key, hashes.SHA256())
    pem, path = serialization.Encoding.PEM, tmp_path_factory.mktemp("tls") / "test.pem"
    private = key.private_bytes(
        pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    path.write_bytes(signed.public_bytes(pem) + private)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(path)
    return context, str(path)


@pytest.fixture
def course(tmp_path):
    course = ServedCourse(tmp_path)
    course.write("roster.csv", "id,name,email\n" + "".join(f"{a[0]},Zoë,{a}\n" for a in EVERYONE))
    for student in "abc":
        course.write(f"out/handout/{student}.pdf", f"%PDF of {student}")
    return course.issue()


def attachments(message):
    return {
        part.get_filename(): part.get_payload(decode=True) for part in message.iter_attachments()
    }


def test_by_default_messages_are_only_written_and_none_counts_as_sent(course, cli, smtp):
    result = cli("send", course.out)
    assert result.exit_code == 0 and "3 written" in result.stdout
    draft = parsed((course.out / "instructor/outbox/sheet/b.eml").read_bytes())
    assert draft["To"] == "Zoë <b@example.edu>" and draft["Subject"] == "Homework 2: your sheet"
    assert attachments(draft)["b.pdf"] == b"%PDF of b"
    assert attachments(draft)["b.txt"].startswith(b"student: b\n")
    assert "3 sent." in cli("send", course.out, *smtp().options).stdout
    assert "3 sent before" in cli("send", course.out).stdout
    assert course.files("instructor/outbox") == {}


def test_each_student_gets_their_own_sheet_once(course, cli, smtp):
    box = smtp()
    assert [cli("send", course.out, *box.options).exit_code for _ in range(2)] == [0, 0]
    assert box.recipients == EVERYONE
    assert [attachments(message)[f"{to[0]}.pdf"] for (to,), message in box.messages] == [
        f"%PDF of {student}".encode() for student in "abc"
    ]


@pytest.mark.parametrize(
    ("stage", "reply"),
    [
        ("rcpt", "550 No such user"),
        ("rcpt", "421 Closing"),
        ("rcpt", "drop"),
        ("data", "451 Try later"),
        ("data", "552 Too large"),
    ],
)
def test_one_failure_stops_nobody_else_and_the_next_run_resumes(course, cli, smtp, stage, reply):
    box = smtp()
    box.trouble[stage, "b@example.edu"] = reply
    result = cli("send", course.out, *box.options)
    assert result.exit_code == 1 and "b: failed" in result.stderr
    assert box.recipients == ["a@example.edu", "c@example.edu"]
    box.trouble.clear()
    assert cli("send", course.out, *box.options).exit_code == 0
    assert sorted(box.recipients) == EVERYONE


def test_a_drop_after_the_message_is_never_followed_by_a_second_unless_asked(course, cli, smtp):
    box = smtp()
    box.trouble["data", "b@example.edu"] = "drop"
    for _ in range(2):
        result = cli("send", course.out, *box.options)
        assert result.exit_code == 1 and "b: unconfirmed" in result.stderr
        assert "--again" in result.stdout and box.recipients == EVERYONE
        box.trouble.clear()
    assert cli("send", course.out, *box.options, "--again", "b").exit_code == 0
    assert box.recipients == [*EVERYONE, "b@example.edu"]


def test_a_message_is_on_record_before_it_leaves(course, cli, smtp):
    box, on_record = smtp(), []

    def note(*_):
        on_record.append(list(MailLog(course.out / "instructor").states().values()))
        return "250 OK"

    box._reply = note
    cli("send", course.out, *box.options)
    assert on_record[:2] == [[], [Sent.UNCONFIRMED]]


def test_a_server_that_is_down_is_named_and_nothing_is_recorded(course, cli):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        server = f"127.0.0.1:{closed.getsockname()[1]}"
        result = cli("send", course.out, "--smtp", server, "--from", "me@example.edu")
    assert result.exit_code == 1 and f"{server}: cannot use" in result.stderr
    assert MailLog(course.out / "instructor").states() == {}


@pytest.mark.parametrize(
    ("tls", "is_trusted", "password", "said"),
    [
        ("tls_context", True, "right", "3 sent"),
        ("ssl_context", True, "right", "3 sent"),
        ("tls_context", True, "wrong", "refused the login"),
        ("tls_context", False, "right", "certificate is not trusted"),
        ("ssl_context", False, "right", "certificate is not trusted"),
        (None, False, "right", "offers no TLS"),
    ],
)
def test_a_password_goes_only_over_verified_tls(
    course, cli, smtp, certificate, monkeypatch, tls, is_trusted, password, said
):
    context, file = certificate
    box = smtp(auth_require_tls=False, **({tls: context} if tls else {}))
    if tls == "ssl_context":
        monkeypatch.setattr(send_smtp, "IMPLICIT_TLS_PORT", box.port)
    if is_trusted:
        monkeypatch.setenv("SSL_CERT_FILE", file)
    monkeypatch.setenv(PASSWORD_VARIABLE, password)
    result = cli("send", course.out, *box.options, "--user", "me")
    assert said in result.output and bool(box.logins) == is_trusted
    assert box.recipients == (EVERYONE if said == "3 sent" else [])


def test_no_message_leaves_this_machine_without_tls(course, cli, smtp, monkeypatch):
    monkeypatch.setattr(send_smtp, "_is_loopback", lambda host: False)
    box = smtp()
    assert "offers no TLS" in cli("send", course.out, *box.options).stderr and not box.messages


def test_links_are_the_servers_and_only_a_replaced_one_goes_again(course, cli, smtp):
    box = smtp()
    arguments = ["send", course.out, "--what", "link", *box.options]
    assert "problembank serve" in cli(*arguments).stderr
    course.start()
    assert "only on this machine" in cli(*arguments).stderr
    links = course.links
    for (to,), message in box.messages:
        assert [s for s, link in links.items() if link in message.get_content()] == [to[0]]
    course.act("/link?id=c")
    cli(*arguments)
    assert box.recipients == [*EVERYONE, "c@example.edu"]


def test_feedback_goes_to_those_with_a_score_and_again_only_if_it_changes(course, cli, smtp):
    box = smtp()
    arguments = ["send", course.out, "--what", "feedback", *box.options]
    assert "nobody has a score" in cli(*arguments).stderr
    course.grade({f"{s}.txt": course.text(s, right(n)) for s, n in (("a", 1), ("b", 3))})
    assert "2 sent, 1 without a score" in cli(*arguments).stdout
    message = box.messages[1][1]
    assert "3 out of 4" in message.get_body().get_content()
    assert SOLUTIONS.encode() not in attachments(message)["feedback-b.html"]
    course.override("students: {a: 2}")
    assert "1 sent, 1 sent before" in cli(*arguments).stdout
    cli(*arguments, "--solutions")
    assert SOLUTIONS.encode() in attachments(box.messages[-1][1])["feedback-b.html"]


def test_a_line_of_one_full_stop_does_not_end_the_message(course, smtp):
    box = smtp()
    with (courier := send_smtp.Courier(f"127.0.0.1:{box.port}", None, "")):
        courier.deliver("me@example.edu", "a@example.edu", b"\r\n.\r\n..\r\nend\r\n", list)
    assert box.messages[0][1].get_content().split() == [".", "..", "end"]


def test_a_student_without_one_sound_address_is_named_and_passed_over(course):
    course.write("roster.csv", 'id,email\na,\nb,"b@example.edu, x@example.org"\nc,c@example.edu\n')
    deliveries = send(course.issue().out).deliveries
    assert [each.outcome for each in deliveries] == ["failed", "failed", "written"]


TRICKS = ["\r\n", "\n", "\u2028", "Bcc: x@example.org", "=?utf-8?q?=0D=0ABcc:_x?=", *'<>",;\\ é']


@given(st.lists(st.sampled_from(TRICKS) | st.text(max_size=30), max_size=8).map("".join))
def test_no_name_or_subject_can_add_a_header_or_a_recipient(text):
    data = _message(mailbox("a@example.edu", text), None, f"Re {text}\nBody", {}).as_bytes()
    plain = _message(mailbox("a@example.edu"), None, "Re\nBody", {})
    assert parsed(data).keys() == plain.keys()
    assert [each.addr_spec for each in parsed(data)["To"].addresses] == ["a@example.edu"]


@pytest.mark.parametrize("text", ["a", "a@b\nBcc: c@d", "a@b c@d", "a@b>, <c@d", "a@", "é@b.edu"])
def test_only_one_plain_address_is_an_address(text):
    with pytest.raises(BadValueError):
        mailbox(text)
