"""A student's feedback: their own sheet, with the mark and its reason under each part."""

from markupsafe import Markup

from problembank.course.issued import Issued
from problembank.grading.results import StudentResult, lateness_text, points_text
from problembank.render.answer_key import key_lines
from problembank.render.environment import Pages
from problembank.render.problem_view import item_view


def feedback_page(
    pages: Pages, issued: Issued, result: StudentResult, *, solutions: bool = False
) -> Markup:
    """Without `solutions`, nothing on the page gives a key away."""
    return pages.render(
        "feedback.html",
        settings=issued.settings,
        language=issued.settings.language,
        paper=issued.settings.paper,
        student=result.student,
        version=result.sheet.student.id if issued.lettered else "",
        solutions=solutions,
        body=feedback_fragment(pages, issued, result, solutions=solutions),
    )


def feedback_fragment(
    pages: Pages,
    issued: Issued,
    result: StudentResult,
    *,
    solutions: bool = False,
    marks: bool = True,
) -> Markup:
    """The page less its masthead. Without `marks` it shows only the problems and solutions."""
    edition = result.counted.attempt.edition if result.counted else issued
    owner, items = result.sheet.student.id, result.sheet.items
    return pages.render(
        "feedback-body.html",
        result=result,
        scored=marks and result.score is not None,
        marks=result.parts if marks else {},
        problems=[item_view(edition, owner, item) for item in items],
        keys={line.label: line.answer for line in key_lines(edition, owner)} if solutions else {},
        solutions=_solutions(pages, edition, result) if solutions else {},
        points=points_text,
        lateness=lateness_text,
    )


def _solutions(pages: Pages, edition: Issued, result: StudentResult) -> dict[int, Markup]:
    from problembank.render.solution.fragment import solution_html
    from problembank.render.solution.outline import item_solution

    owner = result.sheet.student.id
    return {
        item.number: solution_html(pages, item_solution(edition, owner, item), level=4)
        for item in result.sheet.items
    }
