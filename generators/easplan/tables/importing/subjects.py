"""Which sources each row of a table of stations is about."""

import re
from typing import Any

from easplan.eas import locations
from easplan.plan.loader import spelling
from easplan.plan.loader.spelling import SpellingError
from easplan.plan.model import CALL_SIGN_SERVICES
from easplan.tables.importing.areas import row_counties
from easplan.tables.importing.draft import Draft, slug
from easplan.tables.importing.entries import listed_in
from easplan.tables.importing.files import Cell
from easplan.tables.importing.headings import AREA_COLUMNS, COUNTY_COLUMNS, NEEDS
from easplan.tables.importing.roster import Roster
from easplan.tables.importing.station_cell import Station, services_named, station_in
from easplan.tables.importing.tables import Row, Table
from easplan.tables.importing.values import checked

_ALL = "(all( other)?|other)"
_EVERYONE = re.compile(
    f"(?i){_ALL}( (stations|broadcasters|(eas )?participants)( (and|&) ({_ALL} )?cable( systems| operators)?)?)?"
    "|(all )?others|everyone( else)?"
)
_OF_ONE_STATION = ("frequency", "channel", "rf_channel", "facility_id", "service")


class Subjects:
    def __init__(self, draft: Draft, roster: Roster) -> None:
        self.draft, self.roster = draft, roster
        self.by_row: dict[Row, dict[str, str]] = {}  # the ids in each row that was understood, with their tuning

    def enrol(self, table: Table) -> None:
        """Every row is enrolled before any is described, since a row may refer to a later one."""
        for above, row, below in zip([None, *table.rows], table.rows, [*table.rows[1:], None], strict=False):
            cell = row.get("id", "station", "name")
            with self.draft.reading(cell or row.start):
                heads_block = below and below.inherits_area and row.cells.keys() <= set(AREA_COLUMNS)
                if cell and not (table.assigns and _EVERYONE.fullmatch(cell.text)):
                    self.by_row[row] = self._identify(row, cell)
                elif row.get(*NEEDS) and (cell or row.get(*COUNTY_COLUMNS) or not row.inherits_area):
                    if not cell and above and self.by_row.get(above) and _may_go_on(above, row):
                        fix = "Write the station again, or write: all others"
                        raise SpellingError("this source could be for the station above, or for all others there", fix)
                    self.by_row[row] = {}
                elif not heads_block:
                    fix = "Give its call sign or its name. If it is a remark, start it with # and a space."
                    raise SpellingError(f"the row of {row.start.text} names no station", fix)

    def _identify(self, row: Row, cell: Cell) -> dict[str, str]:
        services = services_named(row.text("service")) if row.get("service") else []
        services = services or (["cable"] if row.get("psid") else [])
        if cell is row.get("id"):
            return {self._with_id(cell.text, services): ""}
        channel = row.text("channel") or row.text("rf_channel")
        tuning = row.text("frequency") or channel
        if not services or services[0] in CALL_SIGN_SERVICES:
            found = [station_in(text) for text in listed_in(cell.text, slashes=True)]
            if stations := list(filter(None, found)) if all(found) else []:
                return self._with_call_signs(stations, services, tuning, row)
        return {self._with_name(row, cell, services): ""}

    def _with_call_signs(self, stations: list[Station], services: list[str], tuning: str, row: Row) -> dict[str, str]:
        if len(stations) > 1 and row.get(*_OF_ONE_STATION):
            raise SpellingError("several stations share one frequency or service", "Give each a row of its own.")
        return {self.roster.enrol(one._replace(tuning=one.tuning or tuning), services): one.tuning for one in stations}

    def _with_id(self, text: str, services: list[str]) -> str:
        if (id := self.roster.with_id(text)) in self.draft.sources:
            assert id
            return id
        if not services and (station := station_in(text)):
            return self.roster.enrol(station)
        if not services:
            raise SpellingError(f"{text} is new, and has no service", "Give it in a Service column.")
        id = spelling.call_sign(text) if services[0] in CALL_SIGN_SERVICES else text
        return self.roster.add(checked(id, "source"), {"service": services[0]})

    def _with_name(self, row: Row, cell: Cell, services: list[str]) -> str:
        """One company has many cable systems, which their PSID or their place tells apart."""
        if (id := self.roster.with_id(cell.text)) and id in self.draft.sources and id not in self.roster.added:
            return id
        marks = {key: row.text(key) for key in ("psid", "city") if row.get(key)}
        counties = row_counties(self.draft, row) if services or self.roster.with_name(cell.text) else []
        if len(counties) == 1 and not marks:
            marks["county"] = counties[0].code
        fits = [id for id in self.roster.with_name(cell.text) if _agree(marks, self.draft.sources[id])]
        if len(fits) == 1:
            return fits[0]
        if fits:
            raise SpellingError(f"several sources are named {cell.text}", "Give its city or its PSID.")
        if not services or (services[0] in CALL_SIGN_SERVICES and services[0] != "nwr"):
            fix = "Write one like WTTS-FM. A cable system, feed or agency needs its kind in a Service column."
            raise SpellingError(f"{cell.text} is not a call sign", fix)
        county = locations.lookup(marks.get("county", ""))
        place = marks.get("city") or (county.name if county else "")
        id = slug(cell.text if place.casefold() in cell.text.casefold() else f"{cell.text} {place}")
        id = slug(f"{id[:50]} {marks.get('psid', '')}") if self.roster.with_id(id) else id
        if self.roster.with_id(id) in self.draft.sources:
            raise SpellingError(f"{cell.text} would get the id {id}, which is taken", "Add a Source id column.")
        return self.roster.add(id, {"service": services[0], "name": spelling.plain(cell.text), **marks})


def _may_go_on(above: Row, row: Row) -> bool:
    """With one source in a row, a station may have been written once for a block of rows."""
    sources = [name for need in NEEDS for cell in row.cells.get(need, ()) for name in listed_in(cell.text)]
    places = [key for key in (*AREA_COLUMNS, *COUNTY_COLUMNS) if row.get(key)]
    return len(sources) == 1 and all(row.text(key) == above.text(key) for key in places)


def _agree(marks: dict[str, str], source: dict[str, Any]) -> bool:
    if "psid" in marks and "psid" in source:
        return bool(marks["psid"].lstrip("0") == source["psid"].lstrip("0"))
    return all(slug(source.get(key, mark)) == slug(mark) for key, mark in marks.items())
