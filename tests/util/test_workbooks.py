import datetime as dt
import io
import zipfile

import openpyxl
import pytest
import xlwt
from openpyxl.styles import Font

from easplan.util.findings import InputError
from easplan.util.workbooks import read_workbook

ODS = """<o:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:text="urn:text" xmlns:style="urn:style"
xmlns:calcext="urn:calcext" xmlns:o="urn:o"><style:style style:name="gone">
<style:text-properties style:text-line-through-style="solid"/></style:style>
<table:table table:name="Ours">{}</table:table></o:document-content>"""


def zipped(parts):
    saved = io.BytesIO()
    with zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return saved.getvalue()


def ods_cell(text, more=""):
    return f'<table:table-cell office:value-type="string" {more}><text:p>{text}</text:p></table:table-cell>'


def ods_of(*rows):
    content = ODS.format("".join(f"<table:table-row {more}>{cells}</table:table-row>" for more, cells in rows))
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": kind, "META-INF/manifest.xml": "<manifest/>", "content.xml": content})


def xlsx_of(cells, merge=None):
    workbook, saved = openpyxl.Workbook(), io.BytesIO()
    workbook.active.title = "Ours"
    for at, value in cells.items():
        workbook.active[at] = value
        workbook.active[at].font = Font(strike=value == "WQOL")
    if merge:
        workbook.active.merged_cells.add(merge)
    workbook.save(saved)
    return saved.getvalue()


def xlsx():
    return xlsx_of({"A2": "North", "B2": 92.3, "B3": "#REF!", "C3": "WQOL"}, "A2:A3")


def xls():
    workbook, saved = xlwt.Workbook(), io.BytesIO()
    sheet = workbook.add_sheet("Ours")
    sheet.write_merge(1, 2, 0, 0, "North")
    sheet.write(1, 1, 92.3)
    sheet.row(2).set_cell_error(1, "#REF!")
    sheet.write(2, 2, "WQOL", xlwt.easyxf("font: struck_out on"))
    workbook.save(saved)
    return saved.getvalue()


def ods():
    number = '<table:table-cell office:value-type="float" office:value="92.3"/>'
    error, struck = ods_cell("#REF!", 'calcext:value-type="error"'), ods_cell("WQOL", 'table:style-name="gone"')
    return ods_of(
        ("", "<table:table-cell/>"),
        ("", ods_cell("North", 'table:number-rows-spanned="2"') + number),
        ("", f"<table:covered-table-cell/>{error}{struck}"),
        ('table:number-rows-repeated="1048573"', '<table:table-cell table:number-columns-repeated="1024"/>'),
    )


@pytest.mark.parametrize("save", [xlsx, xls, ods])
def test_each_format_gives_the_same_cells(save):
    (sheet,) = read_workbook(save(), "ours")
    assert (sheet.name, sheet.is_hidden) == ("Ours", False)
    assert sheet.rows == {
        2: {1: ("North", ""), 2: (92.3, "")},
        3: {1: ("North", ""), 2: ("#REF!", "is a formula's error"), 3: ("WQOL", "is struck out")},
    }


def test_a_time_keeps_its_type():
    (sheet,) = read_workbook(xlsx_of({"A1": (time := dt.datetime.fromisoformat("2026-03-04 14:05"))}), "ours")
    assert (sheet.rows[1][1].value, sheet.rows[1][1].text) == (time, "2026-03-04 14:05:00")


@pytest.mark.parametrize(
    ("save", "says"),
    [
        (lambda: xlsx_of({"A1": "x"}, "A4:XFD1048576"), "a merged range of 1,048,573 rows, from row 4"),
        (lambda: xlsx_of({"A1": "x", "A100001": "x"}), "limit of 100,000 rows"),
        (lambda: xlsx_of({"A1": "x", "XFD5000": "x"}), "limit of 2,000,000 cells"),
        (lambda: ods_of(('table:number-rows-repeated="999999"', ods_cell("x"))), "limit of 100,000 rows"),
        (lambda: ods_of(('table:number-rows-repeated="9999"', ods_cell("x" * 20_000))), "100,000,000 characters"),
        (lambda: zipped({"xl/workbook.xml": bytes(100_000_001)}), "100,000,000 unpacked bytes"),
        (lambda: xlsx()[:-100], "damaged"),
        (lambda: xls()[:600], "damaged"),
    ],
)
def test_a_refusal_names_its_cause(save, says):
    with pytest.raises(InputError, match=says):
        read_workbook(save(), "ours")
