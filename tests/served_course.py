"""The wall problem's class behind the server, in this process or in one of its own."""

import csv
import html
import io
import re
import subprocess
import sys
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

from problembank.course.folder import BuildFolder
from problembank.web.hosting import Site
from problembank.web.serve import serving_app
from problembank.workflows.classroom import Classroom
from tests.graded_course import GradedCourse

BROWSER = {"Accept": "text/html,*/*"}
SOLUTIONS = "Worked solution to problem"


def in_hours(hours):
    return f"{datetime.now(UTC) + timedelta(hours=hours):%Y-%m-%d %H:%M}+00:00"


def words(response):
    """What a reader sees of a page."""
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", response.text)).split())


def field(response, name):
    return html.unescape(re.search(rf'name="{name}" value="([^"]*)"', response.text)[1])


@dataclass
class ServedCourse(GradedCourse):
    def start(self):
        """Issue the sheets if need be, and start or restart the server."""
        if not self.out.exists():
            self.issue()
        site = Site("http://localhost")
        self.room = Classroom(BuildFolder(self.out), site.address)
        self.app = serving_app(self.room, site)
        return self

    @contextmanager
    def process(self, *options):
        """A real `problembank serve`, on a free port. Its `url` is the instructor's."""
        with running("serve", self.out, "--port", 0, *options) as server:
            yield server

    @property
    def client(self):
        return self.app.test_client(use_cookies=False)

    @property
    def links(self):
        with (self.out / "instructor/links.csv").open(encoding="utf-8-sig", newline="") as stream:
            return {row["student"]: row["url"] for row in csv.DictReader(stream)}

    @property
    def home(self):
        return f"/i/{self.room.instructor_secret}"

    def get(self, url):
        return self.client.get(url, headers=BROWSER)

    def post(self, url, data):
        return self.client.post(url, data=data, headers=BROWSER, follow_redirects=True)

    def page(self, student="007"):
        return words(self.get(self.links[student]))

    def type(self, answers, student="007", **fields):
        return self.post(self.links[student], {**answers, **fields})

    def upload(self, content, student="007", name="answers.txt", headers=None, **fields):
        """As curl does, unless `headers` say otherwise."""
        data = content if isinstance(content, bytes) else content.encode()
        form = {"file": (io.BytesIO(data), name), **fields}
        return self.client.post(self.links[student], data=form, headers=headers)

    def act(self, route, **fields):
        """Send one of the instructor's forms."""
        return self.post(
            self.home + route, {"token": field(self.get(self.home), "token"), **fields}
        )


@contextmanager
def running(*arguments):
    command = [sys.executable, "-m", "problembank", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            server.url = re.search(r"http\S+", server.stdout.readline())[0]
            yield server
        finally:
            server.kill()
