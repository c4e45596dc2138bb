"""Small files of each format, written here with no help from the readers under test."""

import io
import zipfile

import openpyxl
import pikepdf

WORD = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"'
)


def zipped(files, method=zipfile.ZIP_DEFLATED):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, method)
    return stream.getvalue()


def edited(package, part, old, new):
    with zipfile.ZipFile(io.BytesIO(package)) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    assert old in files[part]
    return zipped(files | {part: files[part].replace(old, new)})


def workbook(rows, formats=None, **other_sheets):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cell, number_format in (formats or {}).items():
        book.active[cell].number_format = number_format
    for title, other_rows in other_sheets.items():
        sheet = book.create_sheet(title)
        for row in other_rows:
            sheet.append(row)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def paragraph(content, level=None):
    numbering = f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="1"/></w:numPr>'
    content = content if content.startswith("<") else run(content)
    return f"<w:p><w:pPr>{'' if level is None else numbering}</w:pPr>{content}</w:p>"


def word_table(rows):
    cells = ("".join(f"<w:tc>{paragraph(cell)}</w:tc>" for cell in row) for row in rows)
    return "<w:tbl>" + "".join(f"<w:tr>{row}</w:tr>" for row in cells) + "</w:tbl>"


def docx(*blocks, header=""):
    levels = "".join(
        f'<w:lvl w:ilvl="{n}"><w:start w:val="1"/><w:numFmt w:val="{style}"/>'
        f'<w:lvlText w:val="%{n + 1}."/></w:lvl>'
        for n, style in enumerate(["decimal", "lowerLetter"])
    )
    body = "".join(block if block.startswith("<") else paragraph(block) for block in blocks)
    return zipped(
        {
            "[Content_Types].xml": "<Types/>",
            "word/document.xml": f"<w:document {WORD}><w:body>{body}</w:body></w:document>",
            "word/header1.xml": f"<w:hdr {WORD}>{paragraph(header)}</w:hdr>",
            "word/numbering.xml": f'<w:numbering {WORD}><w:abstractNum w:abstractNumId="0">{levels}'
            '</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num></w:numbering>',
        }
    )


def pdf_form(values, saved_on="both", **saving):
    """`saved_on` is where the viewer left a value: "field", "widget", or "both" as one object."""
    pdf = pikepdf.new()
    page = pdf.add_blank_page()
    fields, widgets = [], []
    for name, value in values.items():
        widget = pdf.make_indirect(pikepdf.Dictionary(Subtype=pikepdf.Name.Widget))
        field = widget
        if saved_on != "both":
            field = pdf.make_indirect(pikepdf.Dictionary(Kids=[widget], V=""))
            widget.Parent = field
        field.T, field.FT = name, pikepdf.Name.Tx
        (widget if saved_on == "widget" else field).V = value
        fields.append(field)
        widgets.append(widget)
    page.Annots = pikepdf.Array(widgets)
    pdf.Root.AcroForm = pikepdf.Dictionary(Fields=fields)
    stream = io.BytesIO()
    pdf.save(stream, static_id=True, **saving)
    return stream.getvalue()
