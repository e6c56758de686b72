"""Make one made-up plan as a whole document, with LibreOffice and Chromium: python tests/tables/saved/plan.py"""

import base64
import html
import io
import subprocess
import tempfile
from pathlib import Path

import docx
from docx.shared import Inches
from PIL import Image, ImageDraw

HERE = Path(__file__).parent
HEADER = "Lima Area EAS Plan, second printing"
LONG = (
    "This plan tells the stations of the area how a warning reaches them, what they are to do with it when it comes, "
    "and whom they are to tell when it does not. It is made up, and binds nobody."
)
MARKUP = "Type <b>*nothing*</b> or [a link](http://example.org) in the #1 box."
# Each item is a style and its content.
OUTLINE = [
    ("h1", "I. Purpose"),
    ("p", LONG),
    ("p", MARKUP),
    ("ul", ["Warn the public", "Keep a log"]),
    ("h1", "II. Activation"),
    ("h2", "By telephone"),
    ("ol", ["Call the desk at 419-555-0190 and wait for an answer.", "Read the message."]),
    ("picture", "Map of the area"),
    ("h1", "III. Event Codes"),
    ("p", "Every station shall carry these at once:"),
    ("ul", ["TOR - Tornado Warning", "Flash Flood Warning (FFW)"]),
    ("p", "These are left to each station:"),
    ("bare", [["SVA", "Severe Thunderstorm Watch"], ["FLA", "Flood Watch"], ["WSW", "Winter Storm Warning"]]),
    ("break", ""),
    ("h1", "IV. Tests"),
    (
        "table",
        [
            ["Month", "Day", "Time", "Originator", "Relayed by"],
            ["January", "2^nd Wed.", "9:50 a.m.^1", "WQAA", "LP-2"],
            ["February", "1^st Tue.", "11:10 p.m.", "LP-2", "LP-1"],
            ["March", "Some day", "9:50 a.m.", "LP-1", "LP-2"],
        ],
    ),
    ("h1", "Annex A: Stations"),
    ("h2", "Lima Area"),
    (
        "table",
        [
            ["Station", "City", "Frequency", "Designation"],
            ["WQAA", "Lima", "92.3", "LP-1, National Primary"],
            ["WQBB", "Wapakoneta", "1150", "LP-2"],
        ],
    ),
    ("h1", "Annex B: Contacts"),
    (
        "table",
        [["Name", "Title", "Phone", "Cell"], ["Example Person", "Chair", "419-555-0100", "419-555-0101"]],
    ),
    ("p", "The offices below are open at all hours."),
    ("lines", ["Sample Person", "Director, Example Emergency Agency", "1 Main Street", "Lima, OH 45801"]),
    ("lines", ["Phone: (419) 555-0102", "Fax: (419) 555-0103"]),
    ("break", ""),
    ("h1", "Annex C: Acronyms"),
    ("p", "EOC \N{EN DASH} Emergency Operations Center"),
    ("p", "LECC: Local Emergency Communications Committee"),
    ("h1", "Annex D: Record of Changes"),
    ("table", [["Edition", "Change"], ["First", "All of it"], ["Second", "A | B"]]),
]


def drawing():
    image = Image.new("RGB", (300, 150), "lightblue")
    ImageDraw.Draw(image).ellipse((50, 25, 250, 125), "red")
    image.save(stream := io.BytesIO(), "PNG")
    return stream.getvalue()


def _raised(text):
    """Return the text before a caret, the raised word after it, and the rest."""
    before, _, after = text.partition("^")
    return before, *after.partition(" ")


def word_file():
    document = docx.Document()
    document.sections[0].header.paragraphs[0].text = HEADER
    for style, content in OUTLINE:
        if style in ("table", "bare"):
            table = document.add_table(len(content), len(content[0]), "Table Grid")
            for row, texts in zip(table.rows, content, strict=True):
                for cell, text in zip(row.cells, texts, strict=True):
                    for index, piece in enumerate(_raised(text)):
                        cell.paragraphs[0].add_run(piece).font.superscript = index == 1
        elif style in ("ul", "ol"):
            for text in content:
                document.add_paragraph(text, "List Bullet" if style == "ul" else "List Number")
        elif style == "picture":
            document.add_picture(io.BytesIO(drawing()), Inches(3))._inline.docPr.set("descr", content)
        elif style == "break":
            document.add_page_break()
        else:
            name = {"h1": "Heading 1", "h2": "Heading 2"}.get(style)
            document.add_paragraph("\n".join(content) if style == "lines" else content, name)
    return document


def page():
    margins = f'@top-left {{content: "{HEADER}"; font-size: 9pt}} @bottom-center {{content: counter(page)}}'
    css = f"@page {{margin: 1in; {margins}}} table {{border-collapse: collapse}} .table td {{border: 1px solid}}"
    parts = [f"<!doctype html><meta charset=utf-8><style>{css} td {{padding: 4px 12px}}</style>"]
    for style, content in OUTLINE:
        if style in ("table", "bare"):
            rows = ("".join("<td>{}<sup>{}</sup>{}{}".format(*_raised(text)) for text in row) for row in content)
            parts.append(f"<table class={style}><tr>{'<tr>'.join(rows)}</table>")
        elif style in ("ul", "ol"):
            parts.append(f"<{style}><li>{'<li>'.join(content)}</{style}>")
        elif style == "picture":
            parts.append(f"<img src='data:image/png;base64,{base64.b64encode(drawing()).decode()}'>")
        elif style == "break":
            parts.append("<div style='break-after: page'></div>")
        elif style == "lines":
            parts.append(f"<p>{'<br>'.join(content)}</p>")
        else:
            parts.append(f"<{style}>{html.escape(content)}</{style}>")
    return "".join(parts)


def main():
    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        word_file().save(work / "plan-writer.docx")
        office = ["soffice", f"-env:UserInstallation={work.as_uri()}", "--headless", "--convert-to"]
        for kind in ("docx", "pdf"):
            subprocess.run([*office, kind, "--outdir", HERE, work / "plan-writer.docx"], check=True)
        (work / "page.html").write_text(page(), encoding="utf-8")
        browser = ["chromium", "--headless", "--no-sandbox", "--no-pdf-header-footer", f"--user-data-dir={work}"]
        subprocess.run([*browser, f"--print-to-pdf={HERE}/plan-chromium.pdf", work / "page.html"], check=True)


if __name__ == "__main__":
    main()
