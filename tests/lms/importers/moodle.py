"""Moodle's cloze syntax, read by the rules that its importer follows."""

import base64
import html
import re

from lxml import etree

from tests.lms.importers.reading import Gap, Shown, sources, visible

_GAP = re.compile(r"\{(\d*):([A-Z_]+):(.*?)(?<!\\)\}", re.DOTALL)
_ANSWER = re.compile(r"(=|%-?[\d.]+%)?(.+?)(?:(?<!\\)#(.*))?", re.DOTALL)


def read(path):
    questions, category = [], None
    for node in etree.parse(path).getroot():
        if node.get("type") == "category":
            category = node.findtext("category/text")
            continue
        assert node.get("type") == "cloze"
        text = node.findtext("questiontext/text")
        assert not re.search(r"\{#\d+\}", text), "Moodle takes this for its own placeholder"
        pictures = {}
        for field in node.xpath("questiontext | generalfeedback"):
            files = {f"@@PLUGINFILE@@/{f.get('name')}": f.text for f in field.iter("file")}
            pictures |= {s: base64.b64decode(files[s]) for s in sources(field.findtext("text"))}
        gaps = [_gap(*found) for found in _GAP.findall(text)]
        name, solution = node.findtext("name/text"), node.findtext("generalfeedback/text")
        questions.append(Shown(name, category, _GAP.sub("", text), gaps, solution, pictures))
    return questions


def _gap(weight, kind, listed):
    answers = []
    for each in listed.split("~"):
        mark, text, feedback = _ANSWER.fullmatch(each).groups("")
        share = 1.0 if mark == "=" else float(mark.strip("%") or 0) / 100
        answers.append((share, _unescaped(text), _unescaped(feedback)))

    def first_match(typed):
        for share, text, feedback in answers:
            value, tolerance = map(float, text.split(":"))
            if abs(float(typed) - value) <= tolerance * (1 + 1e-12):
                return share, feedback
        return 0.0, ""

    def summed(ticked):
        rights = sum(share for share, _, _ in answers if share > 0)
        chosen = [answers[place] for place in ticked]
        total = sum(share / rights if share > 0 else share for share, _, _ in chosen)
        return max(total, 0.0), " ".join(feedback for _, _, feedback in chosen)

    if kind == "NUMERICAL":
        return Gap(first_match, int(weight))
    assert kind == ("MULTIRESPONSE" if sum(a[0] > 0 for a in answers) > 1 else "MULTICHOICE_V")
    return Gap(summed, int(weight), [text for _, text, _ in answers])


def _unescaped(text):
    return visible(html.unescape(text).replace("\\}", "}").replace("\\#", "#"))
