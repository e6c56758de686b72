"""Split a file into raw tables, each a header row and its data rows."""

import re
from collections.abc import Collection, Sequence
from itertools import takewhile

from easplan.eas.cities import find_cities
from easplan.eas.county_names import find_counties
from easplan.tables.importing.columns import (
    AREA_COLUMNS,
    COMMENT,
    COUNTY_COLUMNS,
    HEADINGS_HINT,
    KEY_COLUMNS,
    MONITOR_COLUMNS,
    are_mostly,
    meaning_of,
)
from easplan.tables.importing.grids import are_area_headings, split_matrix
from easplan.tables.importing.layouts import RawTable
from easplan.tables.importing.outline import Outline, Title, is_prose, parse_title
from easplan.tables.importing.readers.stream import (
    PLAIN,
    RUNNING,
    TAB,
    Cell,
    CellFinding,
    Cells,
    Grid,
    Heading,
    Stream,
    first,
    in_column,
    last_column,
    row_text,
)
from easplan.tables.importing.report import AS_A_TITLE, MARKED_AS_COMMENT, Inference, Report
from easplan.tables.importing.station_cell import is_role, starts_with_call_sign

UNKNOWN_TABLE = "in a table with no headings that easplan knows"

_TUNING = re.compile(r"(?i)(ch(annel)?\.? ?)?[0-9]{1,4}(\.[0-9]{1,3})?( ?[km]hz)?")
_MOST_TITLES = 8  # in a row, above one header row


def find_raw_tables(stream: Stream, areas: Collection[str], states: tuple[str, ...], report: Report) -> list[RawTable]:
    """Return a file's raw tables. Every other row goes into the report, as a heading or as passed over."""
    finder = _TableFinder(areas, states, report)
    for item in stream:
        if isinstance(item, Heading):
            finder.add_heading(item)
        elif isinstance(item, Grid):
            finder.add_grid(item)
        elif isinstance(item, CellFinding):
            report.findings.append(item)
    return finder.raw_tables


class _TableFinder:
    """The finder goes through a file's headings and rows in order, and collects its raw tables."""

    def __init__(self, areas: Collection[str], states: tuple[str, ...], report: Report) -> None:
        self.areas, self.states, self.report = areas, states, report
        self.raw_tables: list[RawTable] = []
        self.outline = Outline()
        self.open: RawTable | None = None  # the table that the next row may belong to
        self.title: Title | None = None  # the last heading, if one has come since the last row

    def add_heading(self, heading: Heading) -> None:
        cell, level = heading.cell, heading.level
        if level == TAB:
            self.outline, self.open = Outline(), None
        title = parse_title(cell.text, self.areas)
        self.outline.add(cell, title, level)
        if title.is_understood or (level != RUNNING and not is_prose(cell.text)):
            self.title = title
        if (
            level == PLAIN
            and starts_with_call_sign(cell.text)
            and _TUNING.search(cell.text)
            and not is_prose(cell.text)
        ):
            fix = "If it lists a station, put it in a table."
            self.report.findings.append(cell.finding(f"{cell.text} is in no table, so it is not read", fix, "warning"))

    def add_grid(self, grid: Grid) -> None:
        self.report.rows |= {first(cells).at: cells for cells in grid.rows}
        if grid.is_hidden:
            self._pass_over(grid.rows, "in a hidden sheet", "is hidden", "To read it, name it with --sheet.")
            return
        if rest := [cells for cells in grid.rows if first(cells).at in self.report.of_subjects]:
            self.report.pass_over(grid.rows[: -len(rest)], "above the headings")
            self.open = self.title = None
            return
        if not self._continues_open_table(grid):
            self.open = self._table_without_headings(grid)
        grid = self._without_matrix_assignments(grid)
        is_list, above = all(len(cells) == 1 for cells in grid.rows), list[Cells]()
        for index, cells in enumerate(grid.rows):
            below = grid.rows[index + 1 : index + 1 + _MOST_TITLES]
            if first(cells).at.row in grid.hidden_rows:
                self.report.pass_over([cells], "hidden")
            elif self._take_headings(cells, below, grid, is_list):
                self.report.headings.add(first(cells).at)
                self._pass_over_above(above, grid)
                above = []
            elif first(cells).text.startswith(f"{COMMENT} "):
                self.report.pass_over([cells], MARKED_AS_COMMENT)
            elif len(cells) == 1 and self._take_title(cells, below, grid):
                continue
            elif self.open:
                self.open.rows.append(cells)
                self.open.contexts[first(cells).at], self.title = self.outline.context_of_row(), None
            else:
                above.append(cells)
        if self.open is None and (above or not grid.is_printed):
            self._pass_over_grid(grid)

    def _without_matrix_assignments(self, grid: Grid) -> Grid:
        """Return a matrix of counties and stations with plain headings, after taking its row of assignments."""
        if not (matrix := split_matrix(grid.rows, self.states)):
            return grid
        if matrix.titles:  # which hold for the assignments too
            self.add_grid(grid._replace(rows=matrix.titles))
        self.report.headings.update(first(cells).at for cells in matrix.labels)
        self.report.findings += matrix.findings
        if matrix.assignments.rows:
            context = self.outline.context_of_row()._replace(area=None)
            self.raw_tables.append(
                matrix.assignments._replace(contexts={first(matrix.assignments.rows[0]).at: context})
            )
        return grid._replace(rows=matrix.rows)

    def _continues_open_table(self, grid: Grid) -> bool:
        """Return whether a document's table continues the one before it, if it has no header row of its own."""
        if self.open is None or not grid.is_printed or (self.title and not self.title.is_understood):
            return False
        if grid.follows_on or not self.open.rows:
            return last_column(*grid.rows) <= max(self.open.headings)
        if last_column(*grid.rows) != max(self.open.headings):
            return False
        for column, meaning in self.open.meanings.items():
            cells = in_column((cells for cells in grid.rows if len(cells) > 1), column)
            if (meaning == "station" and are_mostly(starts_with_call_sign, cells)) or (
                meaning == "county" and are_mostly(self._counties, cells)
            ):
                return True
        return bool(self.title and self.title.is_continued)

    def _table_without_headings(self, grid: Grid) -> RawTable | None:
        """Return a raw table for a titled list with no header row, if the cells show what each column holds."""
        if not (grid.is_printed and self.title and self.title.is_understood) or any(map(_are_headings, grid.rows[:3])):
            return None
        top, headings = first(grid.rows[0]), dict[int, Cell]()
        is_cable = self.title.group is not None and self.title.group.services == ("cable",)
        for column in sorted({column for cells in grid.rows for column in cells}):
            heading = "Cable system" if is_cable and not headings else self._heading_for(in_column(grid.rows, column))
            headings[column] = Cell(heading, top.at._replace(row=0), column)
        names = [cell.text for cell in headings.values()]
        if not (
            all(names) and len(set(names)) == len(names) and (is_cable or {"Call sign", "Frequency"} <= set(names))
        ):
            return None
        self.report.inferences.append(Inference(top, "Columns, from what they hold", top.at.part, ", ".join(names)))
        self.raw_tables.append(RawTable(headings, [], {}, is_printed=True))
        return self.raw_tables[-1]

    def _heading_for(self, cells: list[Cell]) -> str:
        if are_mostly(starts_with_call_sign, cells):
            return "Call sign"
        if are_mostly(_TUNING.fullmatch, cells):
            return "Frequency"
        if are_mostly(is_role, cells):
            return "Role"
        is_county = all(self._counties(cell.text) for cell in cells)
        return "City" if are_mostly(lambda text: find_cities(text, self.states), cells) and not is_county else ""

    def _counties(self, text: str) -> Sequence[object]:
        return find_counties(text, self.states)

    def _take_headings(self, cells: Cells, below: Sequence[Cells], grid: Grid, is_list: bool) -> bool:
        """Return whether this is a header row. It starts a table, unless it repeats or refines the last one."""
        raw = self.open
        if raw and _texts(cells) == _texts(raw.headings):
            return True
        if raw and not raw.rows and _are_subheadings(cells, raw.headings):
            raw.headings.update(cells)
            return True
        is_by_area = (raw is None or self.title is not None) and are_area_headings(
            cells, below, self.areas, self.states
        )
        is_title = self.title is not None and bool(self.title.area) and _are_sources(cells)
        if not (is_by_area or is_title or _are_headings(cells, is_list)):
            return False
        self.open = RawTable(dict(cells), [], {}, grid.is_printed, is_by_area)
        self.raw_tables.append(self.open)
        return True

    def _take_title(self, cells: Cells, below: Sequence[Cells], grid: Grid) -> bool:
        """Return whether a row with one cell is a title or a remark and not data, and record it if so."""
        cell, meanings = first(cells), self.open.meanings if self.open else {}
        title, meaning = parse_title(cell.text, self.areas), meanings.get(cell.column)
        is_county = meaning in COUNTY_COLUMNS and self._counties(cell.text)
        if is_county or meaning in MONITOR_COLUMNS or starts_with_call_sign(cell.text):
            return False
        if title.area and meaning in AREA_COLUMNS:
            return False
        if title.is_understood:
            self.report.headings.add(cell.at)
        elif self.open is None or self._titles_next_table(cell, meaning, below):
            self.report.pass_over([cells], AS_A_TITLE)
        elif is_prose(cell.text) and (grid.is_printed or meaning == "name") and meaning not in COUNTY_COLUMNS:
            self.report.pass_over([cells], "as a remark")
        else:
            return False
        self.outline.add(cell, title, PLAIN)
        self.title = title
        return True

    def _titles_next_table(self, cell: Cell, meaning: str | None, below: Sequence[Cells]) -> bool:
        titles = list(takewhile(lambda cells: len(cells) == 1, below))
        if len(titles) == len(below) or not _are_headings(below[len(titles)]):
            return False
        is_last_row = meaning in ("name", "counties", *AREA_COLUMNS)
        return not (is_last_row and (titles or _texts(below[0]) == _texts(self.open.headings if self.open else {})))

    def _pass_over_above(self, rows: list[Cells], grid: Grid) -> None:
        self.report.pass_over(rows, "above the headings")
        for cells in rows:
            if (len(cells) > 2 and not grid.is_printed) or _names_station(cells):
                message = "this row is above the headings, so it is not read"
                self.report.findings.append(first(cells).finding(message, severity="warning"))

    def _pass_over_grid(self, grid: Grid) -> None:
        rows, self.title = grid.rows, None
        if not grid.is_printed:
            self._pass_over(rows, UNKNOWN_TABLE, "has no headings", HEADINGS_HINT)
            return
        self.report.pass_over(rows, UNKNOWN_TABLE)
        if 2 * sum(map(_names_station, rows)) > len(rows):
            message = (
                f"the table that starts {row_text(rows[0])} names stations, and has no headings that easplan knows"
            )
            self.report.findings.append(first(rows[0]).finding(message, HEADINGS_HINT, "warning"))

    def _pass_over(self, rows: list[Cells], reason: str, why: str, fix: str) -> None:
        self.report.pass_over(rows, reason)
        if (at := first(rows[0]).at).part:
            sheet = Cell(at.part, at._replace(row=0))
            self.report.findings.append(sheet.finding(f"{at.part} {why}, so it is not read", fix, "warning"))


def _names_station(cells: Cells) -> bool:
    return any(starts_with_call_sign(cell.text) for cell in cells.values())


def _texts(cells: Cells) -> dict[int, str]:
    return {column: cell.text for column, cell in cells.items()}


def _are_headings(cells: Cells, may_be_alone: bool = False) -> bool:
    meanings = [meaning for cell in cells.values() if (meaning := meaning_of(cell.text))]
    is_enough = len(meanings) > 1 or (may_be_alone if len(cells) == 1 else meanings == ["station"])
    is_plain = is_enough and not set(meanings).isdisjoint(KEY_COLUMNS) and not any(map(_is_data, cells.values()))
    return is_plain or (not set(meanings).isdisjoint(COUNTY_COLUMNS) and _are_stations_across(cells))


def _is_data(cell: Cell) -> bool:
    return (cell.text.isdecimal() and len(cell.text) > 4) or ("-" in cell.text and starts_with_call_sign(cell.text))


def _are_stations_across(cells: Cells) -> bool:
    """Return whether the headings beside a column of counties are stations."""
    others = [cell for cell in cells.values() if meaning_of(cell.text) not in (*COUNTY_COLUMNS, "state", "note")]
    return are_mostly(starts_with_call_sign, others)


def _are_sources(cells: Cells) -> bool:
    return len(cells) > 1 and all(meaning_of(cell.text) in MONITOR_COLUMNS for cell in cells.values())


def _are_subheadings(cells: Cells, headings: Cells) -> bool:
    """Return whether a row refines the headings above it, as Primary and Secondary do under Monitors."""
    return all(
        meaning_of(cell.text) in MONITOR_COLUMNS or cell.text == _texts(headings).get(column)
        for column, cell in cells.items()
    )
