"""Make the files of this folder, which are made up, with LibreOffice and Chromium: python tests/tables/saved/make.py

They are committed, so that the tests need neither program. Each has the same stations: a channel with a footnote's
mark, a station that is struck out, and one with a hidden note.
"""

import subprocess
import tempfile
from pathlib import Path

import docx
import openpyxl
from docx.enum.style import WD_STYLE_TYPE
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font, NamedStyle

HERE = Path(__file__).parent
ROWS = [
    ["Call sign", "City", "Channel", "Note"],
    ["WQXA-TV", "Berlin", "3", ""],
    ["WQXB-TV", "Dover", "22", ""],
    ["WQXC-TV", "Keene", "24", ""],
]
SECRET = "Home 555-0100"


def word_file():
    """Return the stations as a Word file in which every look comes from a style that is based on another."""
    document = docx.Document()
    for name in ("superscript", "strike", "hidden"):
        base = document.styles.add_style(f"Base {name}", WD_STYLE_TYPE.CHARACTER)
        setattr(base.font, name, True)
        document.styles.add_style(name, WD_STYLE_TYPE.CHARACTER).base_style = base
    table = document.add_table(len(ROWS), len(ROWS[0]), "Table Grid")
    for row, texts in zip(table.rows, ROWS, strict=True):
        for cell, text in zip(row.cells, texts, strict=True):
            cell.paragraphs[0].add_run(text, "strike" if text == "WQXB-TV" else None)
    table.cell(1, 2).paragraphs[0].add_run("1", "superscript")
    table.cell(3, 3).paragraphs[0].add_run(SECRET, "hidden")
    return document


def workbook():
    book = openpyxl.Workbook()
    sheet = book.active
    for row in [*ROWS, ["WQXD-TV", "Rye", "26"]]:
        sheet.append(row)
    sheet["C2"] = CellRichText("3", TextBlock(InlineFont(vertAlign="superscript"), "1"))
    sheet["A3"].style = NamedStyle("Gone", font=Font(strike=True))
    sheet["D4"] = SECRET
    sheet.column_dimensions["D"].hidden = sheet.row_dimensions[5].hidden = True
    return book


def page(style=""):
    rows = "".join(f"<tr><td>{'<td>'.join(row)}" for row in ROWS)
    rows = rows.replace(">3", ">3<sup>1</sup>").replace("WQXB-TV", "<s>WQXB-TV</s>")
    css = f"table {{border-collapse: collapse; font: 1em sans-serif; {style}}} td {{border: 1px solid; padding: 4px}}"
    return f"<!doctype html><style>{css}</style><table>{rows}</table>"


def main():
    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        word_file().save(work / "writer.docx")
        workbook().save(work / "calc.xlsx")
        office = ["soffice", f"-env:UserInstallation={work.as_uri()}", "--headless", "--convert-to"]
        for source, kinds in (("writer.docx", ("docx", "pdf")), ("calc.xlsx", ("xlsx", "xls", "ods"))):
            for kind in kinds:
                subprocess.run([*office, kind, "--outdir", HERE, work / source], check=True)
        for suffix, turn in (("", 0), ("-left", -90), ("-right", 90), ("-over", 180)):
            (work / "page.html").write_text(page(f"margin: 200px 100px; transform: rotate({turn}deg)"))
            browser = ["chromium", "--headless", "--no-sandbox", "--no-pdf-header-footer", f"--user-data-dir={work}"]
            subprocess.run([*browser, f"--print-to-pdf={HERE}/chromium{suffix}.pdf", work / "page.html"], check=True)


if __name__ == "__main__":
    main()
