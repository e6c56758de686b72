import io

import openpyxl
import pytest
from python_calamine import CalamineWorkbook

from easplan.outputs.spreadsheet import Sheet, xlsx


@pytest.mark.parametrize(
    "text",
    [
        "026001",
        "=SUM(A1:A2)",
        "{=SUM(A1:A2)}",
        "https://example.org",
        "<r><t>markup</t></r>",
        "_x000D_ as typed",
        "a bell \a from a log",
        " two\nlines ",
        "Añasco 雪",
    ],
)
def test_a_cell_is_read_back_as_the_text_that_was_written(text):
    file = io.BytesIO(xlsx([Sheet("One", ["Note"], [[text]])], caption=text))
    assert CalamineWorkbook.from_filelike(file).get_sheet_by_name("One").to_python() == [[text], ["Note"], [text]]


@pytest.mark.parametrize(("caption", "frozen", "filtered"), [("", "A2", "A1:B3"), ("Version 2", "A3", "A2:B4")])
def test_the_heading_stays_in_view_and_filters_the_rows(caption, frozen, filtered):
    file = io.BytesIO(xlsx([Sheet("One", ["Code", "Note"], [["026001", "x"], ["026003", ""]])], caption))
    sheet = openpyxl.load_workbook(file)["One"]
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == (frozen, filtered)
    empty = sheet.cell(sheet.max_row, 2)
    assert (empty.value, empty.number_format) == (None, "@")  # so that a code typed there keeps its zero
