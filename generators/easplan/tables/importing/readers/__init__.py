"""Read any file of tables as one kind of stream. Nothing here knows what a table means."""

import datetime as dt
from collections.abc import Iterable, Iterator
from pathlib import Path

from easplan.plan.loader.folder import is_ignored
from easplan.tables.importing.readers.delimited import read_delimited
from easplan.tables.importing.readers.stream import TAB, Cell, CellFinding, Grid, Heading, Progress, RowKey, Stream
from easplan.util.findings import UsageError
from easplan.util.limits import MAX_BYTES, open_archive, require_within, unreadable
from easplan.util.wording import counted, series
from easplan.util.workbooks import OLD_OFFICE, WorkbookCell, Worksheet, is_office_file, read_workbook
from easplan.util.workbooks.survey import IS_DATE

SUFFIXES = (".csv", ".tsv", ".xlsx", ".xls", ".ods", ".docx", ".pdf")

_AS_DOCX = "Open it in Word or LibreOffice, choose File > Save As, and save it as a Word Document (.docx)."
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\x00", b"MM\x00*")


def read_files(paths: Iterable[Path]) -> dict[str, bytes]:
    """Return the content of these files, or of those in these folders. One that is too large is cut short."""
    files = {}
    for file in (file for path in paths for file in _files_at(path)):
        with file.open("rb") as stream:
            files[file.as_posix()] = stream.read(MAX_BYTES + 1)
    return files


def _files_at(path: Path) -> list[Path]:
    """Return the file itself, or the spreadsheets and documents in a folder."""
    if not path.is_dir():
        return [path]
    files = (file for file in sorted(path.iterdir()) if not is_ignored(file.name))
    if found := [file for file in files if file.suffix.lower() in SUFFIXES]:
        return found
    raise UsageError(f"{path} holds no spreadsheet, Word file or PDF.")


def read_stream(data: bytes, file: str, progress: Progress) -> Stream:
    """Return a file's headings and grids, or raise InputError. Its content tells its kind, whatever its name."""
    require_within(MAX_BYTES, len(data), "bytes", file)
    if b"%PDF-" in data[:1024] or data.startswith(_PICTURES):
        from easplan.tables.importing.readers.pdf import read_pdf

        return read_pdf(data, file, progress)
    if data.startswith(b"{\\rtf") or (data.startswith(OLD_OFFICE) and "WordDocument\0".encode("utf-16-le") in data):
        raise unreadable(file, "this is an old kind of Word file (.doc or .rtf)", _AS_DOCX)
    if b"application/vnd.oasis.opendocument.text" in data[:100]:
        raise unreadable(file, "this is an OpenDocument text (.odt)", _AS_DOCX)
    if data.startswith(b"PK\x03\x04") and any(n.startswith("word/") for n in open_archive(data, file).namelist()):
        from easplan.tables.importing.readers.word import read_word

        return read_word(data, file, progress)
    return _read_sheets(data, file) if is_office_file(data) else read_delimited(data, file)


def _read_sheets(data: bytes, file: str) -> Stream:
    stream: Stream = []
    for sheet in read_workbook(data, file):
        part = f"sheet {sheet.name}"
        stream.append(Heading(Cell(sheet.name, RowKey(file, part, 0)), TAB))
        stream += _read_sheet(sheet, RowKey(file, part, 0))
    return stream


def _read_sheet(sheet: Worksheet, at: RowKey) -> Iterator[Grid | CellFinding]:
    """Yield a sheet's cells that can be seen, and warn of the others. A filter is only a view, and hides nothing."""
    survey, warnings = sheet.survey, []
    filled = {column for cells in sheet.rows.values() for column in cells}
    columns = sorted(column for column in filled if any(column in span for span in survey.hidden_columns))
    rows = sorted(survey.hidden_rows & sheet.rows.keys())
    hidden = [f"column {_letters(column)}" for column in columns]
    hidden += [f"row {row}" for row in rows if not survey.is_filtered]
    hidden += [f"cell {_letters(column)}{row}" for row, column in sorted(survey.blanked)]
    if hidden:
        warnings.append((f"what is hidden is not read: {series(hidden, most=6)}", "To have it read, unhide it."))
    if rows and survey.is_filtered:
        warnings.append((f"a filter hides {counted(len(rows), 'row')}, read all the same", "Delete any that is wrong."))
    if survey.may_strike:
        warnings.append(("a conditional format may strike out cells, which are read", "Delete any such row."))
    yield from (Cell("", at).finding(*each, severity="warning") for each in warnings if not sheet.is_hidden)
    seen = [
        {
            n: Cell(text, at._replace(row=row), n, _fault(cell))
            for n, cell in cells.items()
            if n not in columns and (row, n) not in survey.blanked and (text := cell.text)
        }
        for row, cells in sheet.rows.items()
    ]
    if seen := list(filter(None, seen)):
        yield Grid(seen, is_hidden=sheet.is_hidden, hidden_rows=() if survey.is_filtered else set(rows))


def _letters(column: int) -> str:
    return _letters((column - 1) // 26) + chr(ord("A") + (column - 1) % 26) if column else ""


def _fault(cell: WorkbookCell) -> str:
    if isinstance(cell.value, dt.date | dt.time | dt.timedelta):
        return IS_DATE
    return cell.fault
