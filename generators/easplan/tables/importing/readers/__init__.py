"""Read any file of tables as one kind of stream. Nothing here knows what a table means."""

import datetime as dt
from pathlib import Path

from easplan.plan.loader.folder import is_ignored
from easplan.tables.importing.readers.delimited import read_delimited
from easplan.tables.importing.readers.stream import TAB, Cell, Grid, Heading, Progress, RowKey, Stream
from easplan.util.findings import UsageError
from easplan.util.limits import open_archive, read_limited, unreadable
from easplan.util.workbooks import OLD_OFFICE, WorkbookCell, is_office_file, read_workbook

SUFFIXES = (".csv", ".tsv", ".xlsx", ".xls", ".ods", ".docx", ".pdf")

_AS_DOCX = "Open it in Word or LibreOffice, choose File > Save As, and save it as a Word Document (.docx)."
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\x00", b"MM\x00*")


def files_at(path: Path) -> list[Path]:
    """Return the file itself, or the spreadsheets and documents in a folder."""
    if not path.is_dir():
        return [path]
    files = (file for file in sorted(path.iterdir()) if not is_ignored(file.name))
    if found := [file for file in files if file.suffix.lower() in SUFFIXES]:
        return found
    raise UsageError(f"{path} holds no spreadsheet, Word file or PDF.")


def read_stream(path: Path, progress: Progress) -> Stream:
    """Return a file's headings and grids, or raise InputError. Its content tells its kind, whatever its name."""
    file, data = path.as_posix(), read_limited(path)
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
        rows = [
            {
                n: Cell(text, RowKey(file, part, row), n, _fault(cell))
                for n, cell in cells.items()
                if (text := cell.text)
            }
            for row, cells in sheet.rows.items()
        ]
        stream.append(Heading(Cell(sheet.name, RowKey(file, part, 0)), TAB))
        stream += [Grid(list(filter(None, rows)), is_hidden=sheet.is_hidden)] if any(rows) else []
    return stream


def _fault(cell: WorkbookCell) -> str:
    if isinstance(cell.value, dt.date | dt.time | dt.timedelta):
        return "is a date or a time, which Excel may have made of what was typed"
    return cell.fault
