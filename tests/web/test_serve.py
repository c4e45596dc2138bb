import logging
import os
import re
import socket
import sqlite3
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from http.client import HTTPException
from urllib.parse import urlencode, urlsplit
from urllib.request import ProxyHandler, build_opener

import pytest

from problembank.web.hosting import Site, without_secrets
from tests.graded_course import RIGHT
from tests.served_course import ServedCourse

fetch = build_opener(ProxyHandler({})).open


def test_every_acknowledged_hand_in_outlives_a_kill(tmp_path):
    course = ServedCourse(tmp_path, students=tuple(f"s{n}" for n in range(12))).issue()
    receipts, enough = [], threading.Event()

    def keep_handing_in(student, link):
        with suppress(OSError, HTTPException):
            for watts in range(50):
                text = f"1a: {watts} W\n1b: 53.3 °C"
                reply = fetch(link, urlencode({"file": text}).encode(), timeout=60).read().decode()
                receipts.append((student, re.search(r"Receipt: (\S+)", reply)[1], text.encode()))
                if len(receipts) >= 60:
                    enough.set()

    with course.process() as first, ThreadPoolExecutor(12) as pool:
        links = course.links
        for student, link in links.items():
            pool.submit(keep_handing_in, student, link)
        assert enough.wait(60)
        first.kill()
    assert len(receipts) < 12 * 50, "the kill must fall among the hand-ins"

    with course.process("--port", urlsplit(first.url).port) as second:
        assert (course.links, second.url) == (links, first.url)
        pages = {student: fetch(link).read().decode() for student, link in links.items()}
    stored = {(s.student, s.receipt, course.store.data(s)) for s in course.store.hand_ins()}
    assert stored >= set(receipts)
    assert all(receipt in pages[student] for student, receipt, _ in receipts)
    scores = course.scores()
    assert {scores[student] for student, _, _ in receipts} == {1}


def test_a_public_address_with_a_path_is_used_and_remembered(tmp_path, cli):
    course = ServedCourse(tmp_path).issue()
    with course.process("--base-url", "https://homework.example.edu/hw2/"):
        links = course.links
    with socket.create_server(("127.0.0.1", 0)) as spare:
        port = spare.getsockname()[1]
    with course.process("--port", port):
        assert course.links == links and links["007"].startswith(
            "https://homework.example.edu/hw2/s/"
        )
        path = urlsplit(links["007"]).path
        page = fetch(f"http://127.0.0.1:{port}{path}").read().decode()
        addresses = re.findall(r'(?:href|src|action)="([^"#]+)"', page)
        assert addresses and all(each.startswith("/hw2/") for each in addresses)
        second = cli("serve", course.out, "--port", 0)
        assert second.exit_code == 1 and "already being served" in second.stderr


def test_a_port_in_use_is_refused_before_any_link_is_written(tmp_path, cli):
    course = ServedCourse(tmp_path).issue()
    with socket.create_server(("127.0.0.1", 0)) as other:
        result = cli("serve", course.out, "--port", other.getsockname()[1])
    assert result.exit_code == 1 and "already in use" in result.stderr
    assert not (course.out / "instructor/links.csv").exists()


def test_what_cannot_be_served_is_refused_with_its_mend(tmp_path, cli):
    course = ServedCourse(tmp_path)
    assert "no build here" in cli("serve", course.out).stderr and not course.out.exists()
    course.issue(versions=2)
    assert "--roster" in cli("serve", course.out, "--port", 0).stderr
    assert "write it as https" in cli("serve", course.out, "--base-url", "example.edu").stderr


@pytest.mark.parametrize("name", ["server.db", "handins.db"])
def test_a_database_from_a_newer_release_is_refused_at_the_start(served, cli, name):
    course = served()
    with closing(sqlite3.connect(course.out / "instructor" / name)) as db:
        db.execute("PRAGMA user_version = 2")
    assert "upgrade problembank" in cli("serve", course.out, "--port", 0).stderr


@pytest.mark.skipif(os.name != "posix", reason="permission bits")
def test_only_the_owner_can_read_the_secrets_and_hand_ins(served):
    course = served()
    course.type(RIGHT)
    for name in ("links.csv", "server.db", "handins.db"):
        assert (course.out / "instructor" / name).stat().st_mode & 0o077 == 0


def test_a_students_link_reaches_nothing_else(served):
    course = served()
    course.write("out/handout/008.pdf", "%PDF")
    own = urlsplit(course.links["007"]).path
    secret = own.rpartition("/")[2]
    assert len(secret) >= 32
    for path in (
        own[:-1],
        "/s/007",
        f"/i/{secret}",
        f"/i/{secret}/files/links.csv",
        f"/s/{course.room.instructor_secret}",
        f"{own}/008.pdf",
        f"{own}/../../instructor/issued.json",
        "/instructor/links.csv",
        "/handout/008.pdf",
        "/static/../out/instructor/issued.json",
        "/static/student.html",
        f"{course.home}/files/issued.json",
    ):
        assert course.get(path).status_code == 404, path


def test_every_reply_forbids_referrers_frames_and_other_sites(served):
    course = served()
    for url in (
        "/",
        "/nowhere",
        course.links["007"],
        course.home,
        f"{course.home}/files/links.csv",
    ):
        headers = course.get(url).headers
        assert (headers["Referrer-Policy"], headers["Cache-Control"]) == ("no-referrer", "no-store")
        policy = headers["Content-Security-Policy"]
        assert "default-src 'none'" in policy and "frame-ancestors 'none'" in policy
        assert "unsafe" not in policy and "Set-Cookie" not in headers


@pytest.mark.parametrize(
    ("host", "is_known"),
    [
        ("localhost:8000", True),
        ("[::1]:8000", True),
        ("Homework.example.edu", True),
        ("localhost.example.org", False),
        ("example.org:8000", False),
    ],
)
def test_on_loopback_only_its_own_names_are_answered(host, is_known):
    assert Site(base_url="https://homework.example.edu").answers_to(host) == is_known


def test_a_request_under_another_name_gets_no_page(served):
    course = served()
    reply = course.client.get(course.home, headers={"Host": "example.org"})
    assert reply.status_code == 400 and "Homework" not in reply.text


def test_a_failure_is_logged_without_the_link(served, monkeypatch, caplog):
    course = served()
    link = course.links["007"]
    monkeypatch.setattr(course.room.store, "uploads", lambda _: {}[link])
    assert course.get(link).status_code == 500
    assert "KeyError" in caplog.text and link[-32:] not in caplog.text
    record = logging.makeLogRecord({"msg": "Exception while serving %s", "args": (link,)})
    assert without_secrets(record) and record.getMessage().endswith("/s/[secret]")
