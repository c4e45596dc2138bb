"""A variant's figures as picture files, or in words for a format that takes no files."""

from html import escape

from problembank.bank.figures.parts import Show
from problembank.bank.variant import Variant
from problembank.lms.abilities import Abilities
from problembank.lms.questions import Passage, Picture
from problembank.render import markup
from problembank.render.figures.drawing import Drawing, draw
from problembank.render.figures.raster import png


def illustrated(variant: Variant, show: Show, abilities: Abilities) -> Passage:
    """The figures that belong to the sheet, or those that belong only to the solution."""
    folder = abilities.picture_folder
    if folder is None and show is Show.SOLUTION:
        return Passage()
    blocks, pictures = [], []
    for figure in (figure for figure in variant.problem.figures if figure.show is show):
        drawing = draw(figure, variant, solution=show is Show.SOLUTION)
        if folder is None:
            shown = f"<em>Figure, in words:</em> {escape(drawing.alt, quote=False)}"
        else:
            pictures.append(picture := _picture(drawing))
            size = f'width="{drawing.width}" height="{drawing.height}"'
            shown = f'<img src="{folder}{picture.name}" alt="{escape(drawing.alt)}" {size}/>'
        caption = str(markup.inline(drawing.caption, abilities.math))
        blocks.append(f"<p>{shown}<br/>{caption}</p>\n" if caption else f"<p>{shown}</p>\n")
    return Passage("".join(blocks), tuple(dict.fromkeys(pictures)))


def _picture(drawing: Drawing) -> Picture:
    if drawing.media_type == "image/jpeg":
        return Picture(f"{drawing.name}.jpg", drawing.data)
    return Picture(f"{drawing.name}.png", png(drawing))
