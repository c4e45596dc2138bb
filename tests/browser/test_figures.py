from problembank.render.environment import Medium, Pages
from problembank.render.figures.drawing import drawings
from tests.render.figures.figure_cases import EXAMPLES, problem_with

PAGE = """{% extends "base.html" %}{% block title %}Figures{% endblock %}{% block content %}
{% for figure in figures %}<figure>{{ figure.svg | safe }}</figure>{% endfor %}{% endblock %}"""

# Each label's width is the browser's own; its height is that of the letters, not of the line.
FAULTS = """svgs => svgs.flatMap(svg => {
  const view = svg.viewBox.baseVal, faults = [];
  const boxes = [...svg.querySelectorAll("text")].map(text => {
    const {x, width} = text.getBBox(), y = +text.getAttribute("y");
    return {text: text.textContent, left: x, right: x + width, top: y - 9, bottom: y + 3.5};
  });
  for (const [n, a] of boxes.entries()) {
    if (a.left < view.x || a.right > view.x + view.width) faults.push(`${a.text} is cut off`);
    for (const b of boxes.slice(0, n))
      if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
        faults.push(`${a.text} touches ${b.text}`);
  }
  return faults;
})"""


def test_every_kind_of_figure_is_legible_and_accessible_in_a_browser(page, serious_faults):
    problems = [problem_with(figure) for figure in EXAMPLES if figure["kind"] != "image"]
    variants = (problem.draw(1, unit_system="us") for problem in problems)
    figures = [drawing for variant in variants for drawing in drawings(variant, solution=True)]
    page.set_content(Pages(Medium.FILE).jinja.from_string(PAGE).render(figures=figures))
    page.evaluate("document.fonts.ready")
    assert page.get_by_role("img", name=figures[0].alt).count() == 1
    assert page.locator("svg").count() == len(problems)
    assert page.locator("svg").evaluate_all(FAULTS) == []
    assert serious_faults(page) == []
