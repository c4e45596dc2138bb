"""The rush before a due time, against a real `problembank serve` on loopback."""

import csv
import io
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from urllib.parse import urlsplit

import psutil
from werkzeug.datastructures import FileStorage
from werkzeug.test import encode_multipart

from benchmarks.harness import Result
from problembank import grade
from problembank.course.assignment import read_assignment
from problembank.course.folder import BuildFolder
from problembank.course.issuing import issue
from problembank.course.student import Student
from problembank.render.answer_key import key_lines

STUDENTS = 500
AT_ONCE = 50
_GIVE_UP_SECONDS = 60
_ASSIGNMENT = """\
title: Homework 2
seed: benchmark
attempts: 3
problems: [brick-house-wall, double-pane-window, insulated-steam-pipe, insulated-electric-wire]
"""


def measure() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as scratch:
        folder = BuildFolder(Path(scratch, "out"))
        files = _issue(folder)
        command = [sys.executable, "-m", "problembank", "serve", str(folder.root), "--port", "0"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
            try:
                assert server.stdout and server.stdout.readline(), "the server did not start"
                links = _links(folder)
                took, waits = _rush([(links[student], data) for student, data in files.items()])
                read_in, page_waits = _rush([(link, None) for link in links.values()])
                peak = _peak_megabytes(server.pid)
            finally:
                server.kill()
        results = grade(folder.root, feedback=False).results.students.values()
    lost = sum(result.score != result.out_of for result in results)
    rush = f"{STUDENTS} hand-ins, {AT_ONCE} at a time"
    yield Result(f"server: {rush}", took, at_most=10, unit="s")
    yield Result("server: median latency of a hand-in", statistics.median(waits), unit="ms")
    yield Result("server: 99th-percentile latency of a hand-in", _p99(waits), unit="ms")
    detail = f"median {statistics.median(page_waits):.0f} ms, 99th {_p99(page_waits):.0f} ms"
    yield Result("server: then each student opens their page", read_in, unit="s", detail=detail)
    errors = 2 * STUDENTS - len(waits) - len(page_waits)
    yield Result("server: requests that failed", errors, at_most=0, unit="")
    yield Result("server: hand-ins lost or mismarked, after a kill", lost, at_most=0, unit="")
    yield Result("server: peak memory", peak, at_most=300, unit="MB")


def _issue(folder: BuildFolder) -> dict[str, bytes]:
    """Store the record, and return each student's answer file, with every answer right."""
    assignment = folder.root.with_name("homework.yaml")
    assignment.write_text(_ASSIGNMENT, encoding="utf-8")
    students = [Student(f"{number:04}") for number in range(STUDENTS)]
    issued = issue(read_assignment(assignment), students, lettered=False)
    folder.save(issued)
    return {
        student: "".join(
            [f"student: {student}\ncode: {sheet.code}\n"]
            + [f"{line.label}: {line.answer}\n" for line in key_lines(issued, student)]
        ).encode()
        for student, sheet in issued.sheets.items()
    }


def _links(folder: BuildFolder) -> dict[str, str]:
    with (folder.instructor / "links.csv").open(encoding="utf-8-sig", newline="") as stream:
        return {row["student"]: row["url"] for row in csv.DictReader(stream)}


def _rush(requests: list[tuple[str, bytes | None]]) -> tuple[float, list[float]]:
    """The seconds for them all, and the milliseconds for each one that succeeded."""
    start = time.perf_counter()
    with ThreadPoolExecutor(AT_ONCE) as pool:
        waits = list(pool.map(lambda each: _timed(*each, start + _GIVE_UP_SECONDS), requests))
    return time.perf_counter() - start, [wait for wait in waits if wait is not None]


def _timed(link: str, data: bytes | None, deadline: float) -> float | None:
    url, body, headers = urlsplit(link), None, {}
    if data:
        boundary, body = encode_multipart({"file": FileStorage(io.BytesIO(data), "answers.txt")})
        headers = {"Content-Type": f'multipart/form-data; boundary="{boundary}"'}
    if (start := time.perf_counter()) >= deadline:
        return None
    try:
        with closing(HTTPConnection(url.netloc, timeout=deadline - start)) as connection:
            connection.request("POST" if data else "GET", url.path, body, headers)
            response = connection.getresponse()
            response.read()
    except (OSError, HTTPException):
        return None
    return 1000 * (time.perf_counter() - start) if response.status == 200 else None


def _p99(values: list[float]) -> float:
    return statistics.quantiles(values, n=100)[-1]


def _peak_megabytes(pid: int) -> float:
    """Linux and Windows keep the peak. Elsewhere this is the size at the end."""
    status = Path(f"/proc/{pid}/status")
    if status.exists():
        return int(status.read_text().partition("VmHWM:")[2].split()[0]) * 1024 / 1e6
    memory = psutil.Process(pid).memory_info()
    return getattr(memory, "peak_wset", memory.rss) / 1e6
