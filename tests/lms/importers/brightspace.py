"""Brightspace's question CSV: a block of rows for each question, each row led by a keyword."""

import csv

from tests.lms.importers.reading import Gap, Shown, all_or_nothing, visible


def read(path):
    blocks = []
    with path.open(encoding="utf-8-sig", newline="") as stream:
        for keyword, *cells in csv.reader(stream):
            if keyword == "NewQuestion":
                blocks.append({})
            if keyword and not keyword.startswith("//"):
                blocks[-1].setdefault(keyword, []).append(cells)
    return list(map(_question, blocks))


def _question(rows):
    first = {keyword: cells[0][0] for keyword, cells in rows.items()}
    options = rows["Option"]
    assert {rows["QuestionText"][0][1], rows["Feedback"][0][1], *(o[2] for o in options)} == {
        "HTML"
    }
    several = first["NewQuestion"] == "MS"
    assert first.get("Scoring") == ("AllOrNothing" if several else None)
    right = [place for place, o in enumerate(options) if o[0] == ("1" if several else "100")]
    mark = all_or_nothing(right, [visible(option[3]) for option in options])
    gap = Gap(mark, float(first["Points"]), [visible(option[1]) for option in options])
    return Shown(first["Title"], "", first["QuestionText"], [gap], first["Feedback"])
