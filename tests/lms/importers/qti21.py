"""A QTI 2.1 package, and an interpreter of as much response processing as it needs."""

import zipfile

from lxml import etree

from tests.lms.importers.reading import Gap, Shown, sources, visible

_OPERATORS = {
    "and": lambda *tests: all(tests),
    "not": lambda test: not test,
    "gte": lambda a, b: a is not None and a >= b,
    "lte": lambda a, b: a is not None and a <= b,
    "sum": lambda *terms: sum(terms),
    "match": lambda a, b: a == b,
    "member": lambda a, b: a in (b or ()),
    "isNull": lambda a: a is None,
    "multiple": lambda *each: [x for e in each for x in (e if isinstance(e, list) else [e])],
}


def read(path):
    archive = zipfile.ZipFile(path)
    resources = etree.fromstring(archive.read("imsmanifest.xml")).findall(".//{*}resource")
    (test,) = (r.get("href") for r in resources if r.get("type") == "imsqti_test_xmlv2p1")
    listed = {r.get("href"): [file.get("href") for file in r.iter("{*}file")] for r in resources}
    questions = []
    for section in etree.fromstring(archive.read(test)).iter("{*}assessmentSection"):
        assert section.find("{*}selection").get("select") == "1"
        for reference in section.iter("{*}assessmentItemRef"):
            item = etree.fromstring(archive.read(reference.get("href")))
            body = _markup(item.find("{*}itemBody"))
            solution = _markup(item.find("{*}modalFeedback[@identifier='SOLUTION']"))
            pictures = {source: archive.read(source) for source in sources(body + solution)}
            assert set(pictures) <= set(listed[reference.get("href")])
            gaps = [_gap(item, box) for box in item.xpath("//*[@responseIdentifier]")]
            group = section.get("identifier")
            questions.append(Shown(item.get("title"), group, body, gaps, solution, pictures))
    return questions


def _markup(element):
    return etree.tostring(element, encoding="unicode")


def _gap(item, box):
    response, choices = box.get("responseIdentifier"), box.findall("{*}simpleChoice")

    def outcome(value):
        state = {response: value}
        _run(item.find("{*}responseProcessing"), item, state)
        shown = (
            f for f in item.iter("{*}modalFeedback") if f.get("identifier") in state["FEEDBACK"]
        )
        said = (visible(_markup(f)) for f in shown if f.get("identifier") != "SOLUTION")
        return state["SCORE"], " ".join(said)

    def mark(answer):
        ticked = [choices[place].get("identifier") for place in answer] if choices else None
        value = (
            (ticked[0] if box.get("maxChoices") == "1" else ticked) if choices else float(answer)
        )
        score, feedback = outcome(value)
        return score / points, feedback

    points, _ = outcome(_correct(item, response))
    return Gap(mark, points, [visible(_markup(choice)) for choice in choices])


def _declaration(item, response):
    return item.find(f"{{*}}responseDeclaration[@identifier='{response}']")


def _correct(item, response):
    declared = _declaration(item, response)
    values = [_typed(value.text, declared) for value in declared.iter("{*}value")]
    return values if declared.get("cardinality") == "multiple" else values[0]


def _typed(text, node):
    return float(text) if node.get("baseType") == "float" else text


def _run(rules, item, state):
    for rule in rules:
        if rule.tag.endswith("setOutcomeValue"):
            state[rule.get("identifier")] = _value(rule[0], item, state)
        else:
            taken = (branch[1:] for branch in rule if _value(branch[0], item, state))
            _run(next(taken, []), item, state)


def _value(node, item, state):
    name = node.get("identifier")
    match etree.QName(node).localname:
        case "baseValue":
            return _typed(node.text, node)
        case "variable":
            return state.get(name)
        case "correct":
            return _correct(item, name)
        case "mapResponse":
            mapping = _declaration(item, name).find("{*}mapping")
            worth = (float(e.get("mappedValue")) for e in mapping if e.get("mapKey") in state[name])
            return max(sum(worth), float(mapping.get("lowerBound")))
        case operator:
            return _OPERATORS[operator](*(_value(child, item, state) for child in node))
