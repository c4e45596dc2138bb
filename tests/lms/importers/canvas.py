"""QTI 1.2, read and marked as Canvas does: every number listed is right, whatever it scores."""

import zipfile
from decimal import Decimal

from lxml import etree

from tests.lms.importers.reading import Gap, Shown, sources, visible


def read(path):
    archive = zipfile.ZipFile(path)
    resources = etree.fromstring(archive.read("imsmanifest.xml")).findall(".//{*}resource")
    files = {(r.get("type"), r.find("{*}file").get("href")) for r in resources}
    questions = []
    for quiz in sorted(name for kind, name in files if kind == "imsqti_xmlv1p2"):
        for item in etree.fromstring(archive.read(quiz)).iter("{*}item"):
            question = _question(item, quiz)
            for source in sources(question.html + question.solution):
                name = source.removeprefix("%24IMS-CC-FILEBASE%24/")
                assert ("webcontent", name) in files
                question.pictures[source] = archive.read(name)
            questions.append(question)
    return questions


def _question(item, quiz):
    fields = {f[0].text: f[1].text for f in item.iter("{*}qtimetadatafield")}
    points, group, section = float(fields["points_possible"]), quiz, item.getparent()
    if picks := section.findtext("{*}selection_ordering//{*}selection_number"):
        assert (picks, float(section.findtext(".//{*}points_per_item"))) == ("1", points)
        group = section.get("ident")
    feedback = {f.get("ident"): f.findtext(".//{*}mattext") for f in item.iter("{*}itemfeedback")}
    if fields["question_type"] == "numerical_question":
        gap = Gap(_numeric(item), points)
    else:
        options = [visible(o.findtext(".//{*}mattext")) for o in item.iter("{*}response_label")]
        gap = Gap(_choice(item, fields["question_type"], feedback), points, options)
    text = item.findtext("{*}presentation/{*}material/{*}mattext")
    return Shown(item.get("title"), group, text, [gap], feedback["general_fb"])


def _numeric(item):
    """The margin is the upper bound less the exact value."""
    pairs = [
        (Decimal(test.findtext("{*}varequal")), Decimal(test.findtext(".//{*}varlte")))
        for test in item.iter("{*}or")
    ]
    for exact, upper in pairs:  # some clients keep only four decimals of what is typed
        assert abs(round(exact, 4) - exact) <= (upper - exact) / 4

    def mark(typed):
        number = Decimal(typed)
        return float(any(abs(number - exact) <= upper - exact for exact, upper in pairs)), ""

    return mark


def _choice(item, kind, feedback):
    idents = [label.get("ident") for label in item.iter("{*}response_label")]
    right, said = set(), {}
    for condition in item.iter("{*}respcondition"):
        tested = [e for e in condition.iter("{*}varequal") if not e.getparent().tag.endswith("not")]
        places = [idents.index(test.text) for test in tested]
        if condition.find("{*}setvar") is not None:
            right.update(places)
        for shown in condition.iter("{*}displayfeedback"):
            said |= dict.fromkeys(places, visible(feedback[shown.get("linkrefid")]))
    assert kind == ("multiple_answers_question" if len(right) > 1 else "multiple_choice_question")

    def mark(ticked):
        net = sum(1 if place in right else -1 for place in ticked)
        return max(net, 0) / len(right), " ".join(said.get(place, "") for place in ticked)

    return mark
