"""Define the stream that every kind of file is read as: lines of text, grids of cells, and pictures."""

import re
from collections.abc import Callable, Collection, Iterable
from typing import Any, Literal, NamedTuple, TypeVar

from easplan.util.findings import Position, Severity
from easplan.util.workbooks.survey import IS_PARTLY_STRUCK, IS_STRUCK

T = TypeVar("T")
Progress = Callable[[str], None]

# The levels of headings that have no rank in their file. The lower the number, the more a heading stands over.
TAB = 0  # a workbook's sheet, over which nothing stands
LOWEST_STYLE = 10  # Word's Heading 9. Below it are the headings that only look like one.
PLAIN = 1000  # ordinary text, or a row with one cell
RUNNING = 1001  # printed at the top of every page

# These faults put in doubt only which column a cell is in, and not its words.
SKIPS_A_COLUMN, OVERRUNS = "is in a line whose tabs skip a column", "runs over into the next column"

BULLET = "\N{BULLET}"
LIST_MARK = re.compile(
    r"[^\w\s\"'$&(\[<>=#%+*\N{DAGGER}\N{SECTION SIGN}]|o"  # a bullet
    r"|\(?([0-9]{1,2}|[A-Za-z]|[ivx]+|[IVX]+)[.)]|\(cid:[0-9]+\)"
)


class RowKey(NamedTuple):
    file: str
    part: str  # such as "sheet Stations", "table 3" or "page 12"; empty in a CSV file
    row: int  # counted from 1 in its part; 0 for text that is in no row

    @property
    def label(self) -> str:
        return ", ".join(filter(None, (self.part, f"row {self.row}" if self.row else "")))


class Cell(NamedTuple):
    text: str
    at: RowKey
    column: int = 1
    fault: str = ""  # why its text cannot be trusted

    @property
    def position(self) -> Position:
        return Position(self.at.file, self.at.row or 1, self.column)

    @property
    def has_sure_words(self) -> bool:
        return self.fault in ("", SKIPS_A_COLUMN, OVERRUNS)

    def label_from(self, other: "Cell") -> str:
        """Return this cell's place for a message about another cell, naming the file if it differs."""
        return self.at.label if self.at.file == other.at.file else f"{self.at.file}, {self.at.label}"

    def finding(self, message: str, fix: str = "", severity: Severity = "error") -> "CellFinding":
        return CellFinding(self, message.replace("\n", " "), fix, severity)


class CellFinding(NamedTuple):
    """A cell's finding is an error or a warning about it. An error refuses its row."""

    cell: Cell
    message: str
    fix: str
    severity: Severity
    others: tuple[RowKey, ...] = ()  # further rows that an error puts in doubt

    @property
    def blocks(self) -> bool:
        return self.severity == "error"


Cells = dict[int, Cell]  # those of a row that are filled, by column


class Heading(NamedTuple):
    """A heading is any line of text outside the tables. Most of a document's are prose."""

    cell: Cell
    level: int = PLAIN
    label: str = ""  # a bullet or number that is no part of its text
    indent: float = 0  # in points
    joint: Literal["", "break", "wrap"] = ""  # how it follows the line above, if they are one paragraph


class Footer(NamedTuple):
    """A footer is a line at the foot of every page, or a page's number."""

    cell: Cell


class EmbeddedPicture(NamedTuple):
    cell: Cell  # whose text describes it
    open: Callable[[], Any]  # returns it as Pillow's Image


class Grid(NamedTuple):
    """A grid is a sheet, or one of a document's tables, or as much of that as is on one page."""

    rows: list[Cells]  # without the blank ones
    is_printed: bool = False  # it stands in a document, among tables of other things
    follows_on: bool = False  # it starts a page, in the columns of the grid that ended the last
    is_hidden: bool = False
    hidden_rows: Collection[int] = ()


Stream = list[Heading | Grid | EmbeddedPicture | Footer | CellFinding]


def first(cells: Cells) -> Cell:
    return next(iter(cells.values()))


def last_column(*rows: Cells) -> int:
    return max(map(max, rows))


def in_column(rows: Iterable[Cells], column: int) -> list[Cell]:
    return [cells[column] for cells in rows if column in cells]


def row_text(cells: Cells) -> str:
    return ", ".join(" ".join(cell.text.split()) for cell in cells.values())


def struck_fault(struck: Collection[bool]) -> str:
    """Return a cell's fault, given whether each of its pieces is struck out."""
    return "" if not any(struck) else IS_STRUCK if all(struck) else IS_PARTLY_STRUCK


def filled(cells: Cells) -> Cells:
    return {column: cell._replace(column=column) for column, cell in cells.items() if cell.text}


def without_stray_columns(rows: list[dict[int, T]]) -> list[dict[int, T]]:
    """Number the cells in order if the rows have equally many, since borders are often dragged out of line."""
    if len({len(cells) for cells in rows if len(cells) > 1}) == 1:
        return [dict(enumerate(cells.values(), 1)) for cells in rows]
    return rows
