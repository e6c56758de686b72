"""Find the id of the source that a cell or a row means, among those of the plan and the new ones."""

import re
from collections import defaultdict
from collections.abc import Sequence
from decimal import Decimal

from easplan.eas import locations
from easplan.eas.broadcast import canonical_call_sign, frequency_fault
from easplan.plan import values
from easplan.plan.loader.ids import id_key
from easplan.plan.model import CALL_SIGN_SERVICES, IPAWS, Plan, Source
from easplan.plan.values import InvalidValueError
from easplan.tables.importing.area_names import slug
from easplan.tables.importing.areas import AreaParser, row_counties
from easplan.tables.importing.columns import (
    AREA_COLUMNS,
    COUNTY_COLUMNS,
    MONITOR_COLUMNS,
    SKIP_HINT,
    STATION_COLUMNS,
    means_none,
    parse_common_value,
)
from easplan.tables.importing.entries import split_stations
from easplan.tables.importing.listings import areas_of
from easplan.tables.importing.readers.stream import Cell
from easplan.tables.importing.records import Data, Definition, Detail, Reference, RowRecords
from easplan.tables.importing.report import Inference
from easplan.tables.importing.station_cell import (
    Station,
    parse_services,
    parse_station,
    parse_tuning,
    possible_services,
)
from easplan.tables.importing.tables import ImportedTable, TableRow
from easplan.util.wording import did_you_mean, series

_MAX_HINTS = 20  # each one searches every source
_ALL = "(all( other)?|other)"
_EVERYONE = re.compile(
    f"(?i){_ALL}( (stations|broadcasters|(eas )?participants)( (and|&) ({_ALL} )?cable( systems| operators)?)?)?"
    "|(all )?others|everyone( else)?"
)
_BAND_OR_TUNING = re.compile(r"(?i)\b(am|fm|tv|dt|radio|television|[km]hz|ch(annel)?)\b|^\D*(\d\D*){1,6}$")
_SINGLE_STATION_KEYS = ("frequency", "channel", "rf_channel", "facility_id", "service")


class SourceIndex:
    """The index finds sources by id, name or call sign, and records the cells that define them or refer to them."""

    def __init__(self, plan: Plan, records: RowRecords) -> None:
        self.plan, self.records = plan, records
        self.sources: dict[str, Source] = {}
        self._new: dict[str, Data] = {}  # the entry with which each new source starts
        self._by_id = {IPAWS.id: IPAWS.id}
        self._by_letters: dict[str, list[str]] = defaultdict(list)
        self._by_name: dict[str, list[str]] = defaultdict(list)
        self._only_named: set[str] = set()  # added by a cell that refers to it, which has no more say than another
        self._hints = 0
        for source in plan.sources.values():
            self._index(source)

    def _index(self, source: Source) -> None:
        self.sources[id := source.id] = source
        self._by_id[id_key(id)] = id
        if source.service in CALL_SIGN_SERVICES and (call_sign := canonical_call_sign(source.call_sign or id)):
            self._by_letters[Station(call_sign).letters].append(id)
        if source.name:
            self._by_name[id_key(source.name)].append(id)

    def add(self, id: str, entry: Data) -> str:
        self._new[id] = entry
        self._index(Source(id=id, **entry))
        return id

    def record(self, id: str, cell: Cell, *, defines: bool, warning: tuple[str, ...] = ()) -> str:
        """Record that a cell defines a source, or only refers to it, if it is new. Return its id."""
        if entry := self._new.get(id):
            defined = Definition(cell, "sources", id, entry, warning)
            self.records.add(defined if defines else Reference(cell, "sources", id))
        return id

    def find_id(self, text: str) -> str | None:
        return self._by_id.get(id_key(text))

    def find_name(self, text: str) -> list[str]:
        return self._by_name.get(id_key(text), [])

    def find_station(self, station: Station, services: Sequence[str] = ()) -> str | None:
        """Return a listed station's id. WTTS is WTTS-FM if there is no other, or if frequency or service says so."""
        fitting = possible_services(station, services)
        id = self.find_id(station.call_sign)
        if id and (station.call_sign != station.letters or self.sources[id].service in fitting):
            return id
        matches = [id for id in self._by_letters.get(station.letters, ()) if self._could_be(id, station, fitting)]
        if len(matches) > 1:
            raise InvalidValueError(f"{station.call_sign} could be {series(matches, 'or')}", "Write it in full.")
        return matches[0] if matches else None

    def _could_be(self, id: str, station: Station, services: Sequence[str]) -> bool:
        service, call_sign = self.sources[id].service, self.sources[id].call_sign or id
        is_alike = station.letters in (station.call_sign, call_sign) or call_sign == station.call_sign
        is_alike |= {call_sign.partition("-")[2], station.call_sign.partition("-")[2]} == {"TV", "DT"}
        return is_alike and not {service, service.removeprefix("lp")}.isdisjoint(services)

    def find_or_add(self, station: Station, cell: Cell, services: Sequence[str] = ()) -> str:
        """Return the id of a station that a cell lists, adding the station if it is new."""
        id = self.find_station(station, services) or self._add_station(station, services)
        return self.record(id, cell, defines=id in self._new and len(possible_services(station, services)) == 1)

    def _add_station(self, station: Station, services: Sequence[str] = ()) -> str:
        service, *others = possible_services(station, services)
        if others:
            fix = f"Give its service or its frequency, or write it like {station.letters}-FM."
            raise InvalidValueError(f"{station.call_sign} could be {series((service, *others), 'or')}", fix)
        suffix = {"am": "-AM", "fm": "-FM", "tv": "-TV", "lpfm": "-LP"}.get(service, "")
        return self.add(station.call_sign + (suffix if station.call_sign.isalpha() else ""), {"service": service})

    def tuning(self, id: str, text: str) -> tuple[str, Decimal | int]:
        """Return the key and value of a source's frequency or channel, refusing one that its service cannot use."""
        source = self.sources[id]
        key, value = parse_tuning(text, source.service)
        if value != source.frequency and not isinstance(value, int):
            states = [source.home_state] if source.home_state else self.plan.about.states
            if all(faults := [frequency_fault(value, source.service, state) for state in states]):
                raise InvalidValueError(f"{id} cannot be on {text}", faults[0] or "")
        return key, value

    def resolve(self, text: str, cell: Cell) -> str:
        """Return the id of the source that a cell refers to.

        One that is not listed may be a typo, so it is added only if the cell gives its frequency or channel.
        """
        if id := self.find_id(text) or (named[0] if len(named := self.find_name(text)) == 1 else None):
            return self.record(id, cell, defines=False)
        station = parse_station(text)
        id = self.find_station(station) if station else None
        if station and station.tuning:
            if id is None:
                self._only_named.add(id := self._add_station(station))
            if id in self._only_named:
                self.records.add(Detail(cell, "sources", id, *self.tuning(id, station.tuning)))
                warning = f"{id} is in no table of stations, so it is added as this cell gives it"
                return self.record(id, cell, defines=True, warning=(warning,))
            self.records.add(Reference(cell, "sources", id, self.tuning(id, station.tuning)))
            return id
        if id is None:
            self._hints += 1
            hint = did_you_mean(text, self.sources) if self._hints <= _MAX_HINTS else ""
            fix = "Add it to a table of stations" + (", or write its frequency after it." if station else ".")
            raise InvalidValueError(f"{text} is not a source that the plan lists", f"{hint} {fix}".strip())
        return self.record(id, cell, defines=False)


class RowSources:
    """This parser finds which sources each row of a table of stations is about."""

    def __init__(self, areas: AreaParser, index: SourceIndex) -> None:
        self.plan, self.records, self.areas, self.index = index.plan, index.records, areas, index
        self._areas_given: dict[str, list[str]] = {}  # by the first row of each source that goes by name
        self._first_rows: dict[str, TableRow] = {}  # of each source, in a table that does more than assign it
        self.by_row: dict[TableRow, dict[str, str]] = {}  # the ids in each row that was understood, with their tuning

    def parse(self, table: ImportedTable) -> None:
        """Find or add each row's sources. This comes before reading their details, as a row may name a later one."""
        for above, row, below in zip([None, *table.rows], table.rows, [*table.rows[1:], None], strict=False):
            cell = row.get(*STATION_COLUMNS)
            with self.records.reporting_at(cell or row.start):
                heads_block = below and below.inherits_area and row.cells.keys() <= set(AREA_COLUMNS)
                if cell and not (table.lists_assignments and _EVERYONE.fullmatch(cell.text)):
                    self.by_row[row] = self._identify(row, cell)
                    for id in () if table.lists_assignments else self.by_row[row]:
                        self._first_rows.setdefault(id, row)
                elif row.get(*MONITOR_COLUMNS) and (cell or row.get(*COUNTY_COLUMNS) or not row.inherits_area):
                    if not cell and above and self.by_row.get(above) and _may_continue(above, row):
                        message = "this source could be for the station above, or for all others there"
                        raise InvalidValueError(message, "Write the station again, or write: all others")
                    self.by_row[row] = {}
                elif not heads_block:
                    fix = "Give its call sign or its name. If it is a remark, start it with # and a space."
                    raise InvalidValueError(f"the row of {row.start.text} names no station", fix)

    def _identify(self, row: TableRow, cell: Cell) -> dict[str, str]:
        services = parse_services(row.text("service")) if row.get("service") else []
        services = services or (["cable"] if row.get("psid") else [])
        if cell is row.get("id"):
            return {self._with_id(cell, services): ""}
        tuning = row.text("frequency") or row.text("channel") or row.text("rf_channel")
        hinted = list(row.context.group.services)
        found = [parse_station(text) for text in split_stations(cell.text, slashes=True)]
        stations = list(filter(None, found)) if all(found) else []
        is_cable = hinted == ["cable"] and not (services or tuning or any(one.tuning for one in stations))
        if stations and not is_cable and (not services or services[0] in CALL_SIGN_SERVICES):
            if len(stations) > 1 and row.get(*_SINGLE_STATION_KEYS):
                raise InvalidValueError("several stations share one frequency or service", "Give each its own row.")
            return {self._with_call_sign(one, services, tuning, row): one.tuning for one in stations}
        services = services or [each for each in hinted if each not in CALL_SIGN_SERVICES]
        return {self.index.record(self._with_name(row, cell, services), cell, defines=bool(services)): ""}

    def _with_call_sign(self, station: Station, services: list[str], tuning: str, row: TableRow) -> str:
        station = station._replace(tuning=station.tuning or tuning)
        fitting = possible_services(station, services)
        # A heading decides only what the row leaves open, since a list of AM stations may have their translators.
        if hinted := [each for each in fitting if len(fitting) > 1 and each in row.context.group.services]:
            services = fitting = hinted
        is_inferred = len(hinted) == 1 and not self.index.find_station(station, services)
        id = self.index.find_or_add(station, row.start, services)
        if is_inferred:
            self.records.add(Inference(row.start, "Band, from a heading", id, hinted[0].upper()))
        if len(fitting) > 1:
            self._require_unambiguous(id, row, may_give_band=True)
        return id

    def _require_unambiguous(self, id: str, row: TableRow, *, may_give_band: bool) -> None:
        """Refuse to take a row for a known source, if only a cell that is not understood may tell them apart."""
        earlier = self._first_rows.get(id)
        known = {cell.text for cell in earlier.unread} if earlier else set()
        for cell in row.unread:
            if cell.text not in known and (earlier or (may_give_band and _BAND_OR_TUNING.search(cell.text))):
                message = f"this may be {id} or another station, since {cell.text} is not understood"
                fix = f"Give that column a known heading, or write the id or call sign in full. {SKIP_HINT}"
                raise InvalidValueError(message, fix)

    def _with_id(self, cell: Cell, services: list[str]) -> str:
        if (id := self.index.find_id(cell.text)) is None or id not in self.index.sources:
            if not services and (station := parse_station(cell.text)):
                return self.index.find_or_add(station, cell)
            if not services:
                raise InvalidValueError(f"{cell.text} is new, and has no service", "Give it in a Service column.")
            id = values.call_sign(cell.text) if services[0] in CALL_SIGN_SERVICES else cell.text
            id = self.index.add(parse_common_value(id, "source"), {"service": services[0]})
        return self.index.record(id, cell, defines=bool(services))

    def _with_name(self, row: TableRow, cell: Cell, services: list[str]) -> str:
        """Find or add a source by name. One company has many cable systems, which PSID or place tells apart."""
        if (id := self.index.find_id(cell.text)) and id in self.plan.sources:
            return id
        details = {key: row.text(key) for key in ("psid", "city") if row.get(key)}
        counties = row_counties(self.plan, row) if services or self.index.find_name(cell.text) else []
        if len(counties) == 1 and not details:
            details["county"] = counties[0].code
        matches = [id for id in self.index.find_name(cell.text) if _details_match(details, self.index.sources[id])]
        area_cell = row.get(*AREA_COLUMNS, "areas")
        areas = self.areas.parse_list(area_cell) if area_cell and not means_none(area_cell.text) else []
        matches = [id for id in matches if not areas or self._may_be_in(id, areas, is_described=bool(details))]
        if len(matches) == 1:
            self._require_unambiguous(matches[0], row, may_give_band=False)
            self._areas_given.setdefault(matches[0], areas)
            return matches[0]
        if matches:
            raise InvalidValueError(f"several sources are named {cell.text}", "Give its city or its PSID.")
        if means_none(cell.text):
            raise InvalidValueError(f"{cell.text} is not a name", "If it is a remark, start it with # and a space.")
        if not services or (services[0] in CALL_SIGN_SERVICES and services[0] != "nwr"):
            fix = "Write one like WTTS-FM. A cable system, feed or agency needs its kind in a Service column."
            raise InvalidValueError(f"{cell.text} is not a call sign", fix)
        county = locations.lookup(details.get("county", ""))
        place = details.get("city") or (county.name if county else "".join(areas[:1]))
        id = slug(cell.text if place.casefold() in cell.text.casefold() else f"{cell.text} {place}")
        id = slug(f"{id[:50]} {details.get('psid') or ''.join(areas[:1])}") if self.index.find_id(id) else id
        if self.index.find_id(id) in self.index.sources:
            raise InvalidValueError(f"{cell.text} would get the id {id}, which is taken", "Add a Source id column.")
        self._areas_given[id] = areas
        return self.index.add(id, {"service": services[0], "name": values.plain(cell.text), **details})

    def _may_be_in(self, id: str, areas: list[str], *, is_described: bool) -> bool:
        """Return whether a source can be the one of its name in these areas. One found by its place may move."""
        source = self.index.sources[id]
        may_move = is_described and (source.psid or source.city or source.county)
        own = self._areas_given.get(id) or (() if may_move else areas_of(self.plan, id))
        return not own or not set(own).isdisjoint(areas)


def _may_continue(above: TableRow, row: TableRow) -> bool:
    """Return whether a row with no station and one source may belong to the station in the row above."""
    sources = [name for cell in row.all(*MONITOR_COLUMNS) for name in split_stations(cell.text)]
    places = [key for key in (*AREA_COLUMNS, *COUNTY_COLUMNS) if row.get(key)]
    return len(sources) == 1 and all(row.text(key) == above.text(key) for key in places)


def _details_match(details: dict[str, str], source: Source) -> bool:
    if "psid" in details and source.psid:
        return details["psid"].lstrip("0") == source.psid.lstrip("0")
    return all(slug(getattr(source, key) or detail) == slug(detail) for key, detail in details.items())
