"""Which source a cell means, among those that the plan lists and those that the sheets add."""

from collections import defaultdict
from collections.abc import Sequence

from easplan.eas import locations
from easplan.eas.broadcast import canonical_call_sign, frequency_fault
from easplan.plan.loader.ids import id_key
from easplan.plan.loader.spelling import SpellingError
from easplan.plan.model import CALL_SIGN_SERVICES, IPAWS
from easplan.tables.importing.draft import Data, Draft
from easplan.tables.importing.files import Cell
from easplan.tables.importing.station_cell import Station, services_of, station_in, tuning_of
from easplan.util.wording import did_you_mean, series

_MOST_HINTS = 20  # each one searches the whole roster


class Roster:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.added: set[str] = set()
        self._by_id = {IPAWS.id: IPAWS.id}
        self._by_letters: dict[str, list[str]] = defaultdict(list)
        self._by_name: dict[str, list[str]] = defaultdict(list)
        self._hints = 0
        for id in draft.sources:
            self._index(id)

    def _index(self, id: str) -> None:
        source = self.draft.sources[id]
        self._by_id[id_key(id)] = id
        if source["service"] in CALL_SIGN_SERVICES and (call_sign := canonical_call_sign(source.get("call_sign", id))):
            self._by_letters[Station(call_sign).letters].append(id)
        if "name" in source:
            self._by_name[id_key(source["name"])].append(id)

    def add(self, id: str, source: Data) -> str:
        self.draft.sources[id] = source
        self.added.add(id)
        self._index(id)
        return id

    def with_id(self, text: str) -> str | None:
        return self._by_id.get(id_key(text))

    def with_name(self, text: str) -> list[str]:
        return self._by_name.get(id_key(text), [])

    def listed(self, station: Station, services: Sequence[str] = ()) -> str | None:
        """WTTS is WTTS-FM if the plan has no other WTTS, or if the frequency or the service says so."""
        fitting = services_of(station, services)
        if (id := self.with_id(station.call_sign)) and (
            station.call_sign != station.letters or self.draft.sources[id]["service"] in fitting
        ):
            return id
        fits = [id for id in self._by_letters.get(station.letters, ()) if self._may_be(id, station, fitting)]
        if len(fits) > 1:
            raise SpellingError(f"{station.call_sign} could be {series(fits, 'or')}", "Write it in full.")
        return fits[0] if fits else None

    def _may_be(self, id: str, station: Station, services: Sequence[str]) -> bool:
        source = self.draft.sources[id]
        call_sign = source.get("call_sign", id)
        is_alike = station.letters in (station.call_sign, call_sign) or call_sign == station.call_sign
        is_alike |= {call_sign.partition("-")[2], station.call_sign.partition("-")[2]} == {"TV", "DT"}
        return is_alike and not {source["service"], source["service"].removeprefix("lp")}.isdisjoint(services)

    def enrol(self, station: Station, services: Sequence[str] = ()) -> str:
        """The station's id, adding it if it is new."""
        if id := self.listed(station, services):
            return id
        service, *others = services_of(station, services)
        if others:
            fix = f"Give its service or its frequency, or write it like {station.letters}-FM."
            raise SpellingError(f"{station.call_sign} could be {series((service, *others), 'or')}", fix)
        suffix = {"am": "-AM", "fm": "-FM", "tv": "-TV", "lpfm": "-LP"}.get(service, "")
        return self.add(station.call_sign + (suffix if station.call_sign.isalpha() else ""), {"service": service})

    def tune(self, id: str, text: str, cell: Cell) -> None:
        source = self.draft.sources[id]
        key, value = tuning_of(text, source["service"])
        if value != source.get(key) and not isinstance(value, int):
            place = locations.lookup(source.get("county", ""))
            states = [place.state] if place else [source["state"]] if "state" in source else self.draft.states
            faults = [frequency_fault(value, source["service"], state) for state in states]
            if all(faults):
                raise SpellingError(f"{id} cannot be on {text}", faults[0] or "")
        self.draft.put(id, source, key, value, cell)

    def meant_by(self, text: str, cell: Cell) -> str:
        """A source that a cell refers to. One that is not listed may be a slip, so it is added only if described."""
        if id := self.with_id(text):
            return id
        if len(named := self.with_name(text)) == 1:
            return named[0]
        station = station_in(text)
        id = self.listed(station) if station else None
        if station and station.tuning:
            if id is None:
                id = self.enrol(station)
                self.draft.warn(cell, f"{id} is in no table of stations, so it is added as this cell gives it")
            self._confirm(id, station.tuning, cell)
        if id is None:
            self._hints += 1
            hint = did_you_mean(text, self.draft.sources) if self._hints <= _MOST_HINTS else ""
            fix = "Add it to a table of stations" + (", or write its frequency after it." if station else ".")
            raise SpellingError(f"{text} is not a source that the plan lists", f"{hint} {fix}".strip())
        return id

    def _confirm(self, id: str, tuning: str, cell: Cell) -> None:
        source = self.draft.sources[id]
        key, value = tuning_of(tuning, source["service"])
        if source.get(key, value) != value:
            fix = "Correct this cell, or change the station in a table of stations."
            raise SpellingError(f"the {key} of {id} is {source[key]}, not {value}", fix)
        self.tune(id, tuning, cell)
