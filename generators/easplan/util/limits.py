"""State how large a table or document may be, and open one within those limits."""

import io
import zipfile
from pathlib import Path

from easplan.util.findings import Finding, InputError, Position

MAX_BYTES = 50_000_000
MAX_UNPACKED_BYTES = 100_000_000
MAX_ROWS = 100_000
MAX_CELLS = 2_000_000
MAX_PAGES = 500
MAX_SECTIONS = 500
MAX_PROSE = 2_000_000  # characters
MAX_PICTURES = 100
MAX_PIXELS = 25_000_000

SPLIT_IT = "Copy the tables that you need into a new file, or into several."


def unreadable(file: str, message: str, fix: str) -> InputError:
    """Return the error for a file that cannot be read at all."""
    return InputError(Finding("syntax", Position(file), message, fix))


def require_within(limit: int, count: int, unit: str, file: str, fix: str = SPLIT_IT) -> None:
    """Raise InputError if a file's count of something is past its limit."""
    if count > limit:
        raise unreadable(file, f"this file is past the limit of {limit:,} {unit}", fix)


def read_limited(path: Path) -> bytes:
    """Return a file's bytes. Raise InputError if there are too many."""
    with path.open("rb") as stream:
        data = stream.read(MAX_BYTES + 1)
    require_within(MAX_BYTES, len(data), "bytes", path.as_posix())
    return data


def open_archive(data: bytes, file: str) -> zipfile.ZipFile:
    """Return the zip archive that an Office file is. Raise InputError if it is damaged or would unpack too large."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except zipfile.BadZipFile:
        fix = "Open it in the program that made it, and save it again."
        raise unreadable(file, "this file is damaged, or only part of it was copied", fix) from None
    require_within(MAX_UNPACKED_BYTES, sum(part.file_size for part in archive.infolist()), "unpacked bytes", file)
    return archive
