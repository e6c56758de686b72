"""Read the rows of a workbook (.xlsx, .xls or .ods), within the limits of size."""

import datetime as dt
import io
from typing import NamedTuple

from easplan.util.encoding import normalize_text
from easplan.util.findings import InputError
from easplan.util.limits import unreadable
from easplan.util.workbooks.survey import SheetSurvey, survey

OLD_OFFICE = b"\xd0\xcf\x11\xe0"  # starts an .xls or .doc file, and any Office file that has a password

Value = str | float | bool | dt.date | dt.time | dt.timedelta


class WorkbookCell(NamedTuple):
    value: Value
    fault: str = ""  # why the value cannot be trusted, as in "is struck out"

    @property
    def text(self) -> str:
        """Return the value as it would be typed. A date or time is in ISO form."""
        return normalize_text(f"{self.value:.12g}" if isinstance(self.value, float) else str(self.value)).strip()


class Worksheet(NamedTuple):
    name: str
    is_hidden: bool
    rows: dict[int, dict[int, WorkbookCell]]  # the filled cells by row and column, both in order and counted from 1
    survey: SheetSurvey  # which also says what is hidden


def is_office_file(data: bytes) -> bool:
    """Return whether a file starts as a workbook does, or a word processor's document."""
    return data.startswith((b"PK\x03\x04", OLD_OFFICE))


def read_workbook(data: bytes, file: str) -> list[Worksheet]:
    """Return a workbook's sheets, or raise InputError. A value that is merged over several rows stands in each."""
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    if data.startswith(OLD_OFFICE) and "EncryptedPackage".encode("utf-16-le") in data:
        raise unreadable(file, "this file has a password", "Open it, remove the password, and save it again.")
    try:
        surveys = survey(data, file)
        with CalamineWorkbook.from_filelike(io.BytesIO(data)) as workbook:
            return [
                Worksheet(
                    sheet.name,
                    sheet.visible != SheetVisibleEnum.Visible,
                    _rows(workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False), surveys[sheet.name]),
                    surveys[sheet.name],
                )
                for sheet in workbook.sheets_metadata
                if sheet.name in surveys
            ]
    except InputError:
        raise
    except Exception:  # each parser has its own errors for a damaged file, and some have none
        fix = "Open it in Excel, and save it as an Excel Workbook (.xlsx) with no password, or as CSV."
        raise unreadable(file, "this is not an Excel workbook, or it is damaged", fix) from None


def _rows(values: list[list[Value]], sheet: SheetSurvey) -> dict[int, dict[int, WorkbookCell]]:
    rows: dict[int, dict[int, WorkbookCell]] = {}
    for row, line in enumerate(values, 1):
        for column, value in enumerate(line, 1):
            if not isinstance(value, str) or value.strip():
                rows.setdefault(row, {})[column] = WorkbookCell(value)
    for (row, column), (text, fault) in sheet.faults.items():
        if cell := WorkbookCell(text) if text else rows.get(row, {}).get(column):
            rows.setdefault(row, {})[column] = cell._replace(fault=fault)
    for spanned, column in sheet.merges:
        if first := rows.get(spanned[0], {}).get(column):
            for row in filter(rows.__contains__, spanned):
                rows[row][column] = first
    return {row: dict(sorted(rows[row].items())) for row in sorted(rows)}
