"""The instructor's report on a class."""

import math
import statistics
from collections.abc import Mapping
from dataclasses import dataclass

from markupsafe import Markup

from problembank.grading.analysis import Analysis, analyse
from problembank.grading.marks import Doubt, PartMark
from problembank.grading.results import ClassResults, StudentResult, lateness_text, points_text
from problembank.render.answer_key import key_lines
from problembank.render.environment import Pages
from problembank.render.histogram import histogram

_MOST_DOUBTFUL = 500


@dataclass(frozen=True)
class DoubtfulAnswer:
    result: StudentResult
    mark: PartMark
    key: str


def report_page(
    pages: Pages,
    results: ClassResults,
    links: Mapping[str, str] | None = None,
    analysis: Analysis | None = None,
) -> Markup:
    """`links` has an address for each student whose name should be a link."""
    settings = results.issued.settings
    body = report_fragment(pages, results, links, analysis)
    return pages.render("report.html", settings=settings, paper=settings.paper, body=body)


def report_fragment(
    pages: Pages,
    results: ClassResults,
    links: Mapping[str, str] | None = None,
    analysis: Analysis | None = None,
) -> Markup:
    graded = results.graded
    scores = [result.score or 0.0 for result in graded]
    out_of = statistics.mode(result.out_of for result in graded) if graded else 0.0
    marks = [(r, mark) for r in graded for mark in r.parts.values() if mark.doubt]
    marks.sort(key=lambda pair: list(Doubt).index(pair[1].doubt or Doubt.NEAR_MISS))
    return pages.render(
        "report-body.html",
        results=results,
        analysis=analysis or analyse(results),
        links=links or {},
        out_of=out_of,
        mean=statistics.fmean(scores) if scores else None,
        median=statistics.median(scores) if scores else None,
        late=[result for result in graded if result.is_late],
        noted=[result for result in results.students.values() if result.notes],
        doubtful=[_doubtful(*pair) for pair in marks[:_MOST_DOUBTFUL]],
        doubtful_count=len(marks),
        histogram=histogram([result.percent or 0.0 for result in graded], out_of),
        points=points_text,
        lateness=lateness_text,
        odds=odds_text,
    )


def _doubtful(result: StudentResult, mark: PartMark) -> DoubtfulAnswer:
    assert result.counted
    lines = key_lines(result.counted.attempt.edition, result.sheet.student.id)
    return DoubtfulAnswer(result, mark, next(k.answer for k in lines if k.label == mark.label))


def odds_text(chance: float) -> str:
    """`about 1 in 40,000`, rounded down so that it never overstates the case."""
    if chance < 1e-9:
        return "less than 1 in a billion"
    scale = 10 ** math.floor(math.log10(1 / chance))
    return f"about 1 in {int(1 / chance // scale * scale):,}"
