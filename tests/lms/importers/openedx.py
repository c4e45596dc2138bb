"""A course archive, walked as Studio walks it, and marked by Open edX's own grader."""

import gettext
import inspect
import tarfile
import warnings
from functools import cache
from unittest.mock import MagicMock

from lxml import etree

from tests.lms.importers.reading import Gap, Shown, sources, visible


def read(path):
    with tarfile.open(path, "r:gz") as archive:
        files = {m.name.removeprefix("course/"): archive.extractfile(m).read() for m in archive}
    questions = []
    for bank, source in _problems(etree.fromstring(files["course.xml"]), None, files):
        assert (bank.tag, bank.get("max_count")) == ("itembank", "1")
        question = _question(source, bank.get("display_name"))
        for name in sources(question.html + question.solution):
            question.pictures[name] = files[name.removeprefix("/")]
        questions.append(question)
    return questions


def _problems(pointer, parent, files):
    source = files[f"{pointer.tag}/{pointer.get('url_name')}.xml"]
    if pointer.tag == "problem":
        yield parent, source.decode()
    else:
        block = etree.fromstring(source)
        for child in block:
            yield from _problems(child, block, files)


@cache
def _capa():
    import django
    from django.conf import settings

    settings.configure(STATIC_URL="/static/", USE_I18N=False, FEATURES={})
    django.setup()
    with warnings.catch_warnings(action="ignore"):
        from xblocks_contrib.problem.capa import capa_problem
    return capa_problem


def _question(source, group):
    capa = _capa()
    services = dict.fromkeys(inspect.signature(capa.LoncapaSystem).parameters) | {
        "i18n": gettext.NullTranslations(),
        "seed": 1,
        "render_template": _render_input,
        "can_execute_unsafe_code": lambda: False,
        "get_python_lib_zip": lambda: None,
    }
    problem = capa.LoncapaProblem(source, "id", capa.LoncapaSystem(**services), MagicMock(), seed=1)
    root = etree.fromstring(source)
    each = float(root.get("weight")) / problem.get_max_score()
    page = problem.get_html()
    gaps = [_gap(problem, responder, each) for responder in problem.responders.values()]
    solution = etree.tostring(root.find("solution"), encoding="unicode")
    return Shown(root.get("display_name"), group, page, gaps, solution)


def _render_input(template, context):
    """Stands for the platform's templates, which print the label as markup."""
    box = etree.fromstring(f"<p>{context.get('response_data', {}).get('label', '')}</p>")
    etree.SubElement(box, "span").text = f" {context.get('trailing_text', '')} "
    return etree.tostring(box, encoding="unicode")


def _gap(problem, responder, points):
    (ident,) = responder.answer_ids
    choices = getattr(problem.inputs[ident], "choices", [])

    def mark(answer):
        if choices:
            answer = [choices[place][0] for place in answer]
            answer = answer if responder.xml.tag == "choiceresponse" else answer[0]
        with warnings.catch_warnings(action="ignore"):  # its parser's deprecations
            marks = responder.evaluate_answers({ident: answer}, _capa().CorrectMap())
        return marks.get_npoints(ident), visible(marks.get_msg(ident))

    return Gap(mark, points, [visible(text.partition("<choicehint")[0]) for _, text in choices])
