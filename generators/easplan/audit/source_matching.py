"""Match each record to the source that it came from. What the plan and the user do not settle stays unmatched."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from functools import cache
from itertools import product

from easplan.analysis.participants.roster import listed_participant
from easplan.analysis.participants.units import sharers_of
from easplan.analysis.station.duties import Duties
from easplan.analysis.station.sender_ids import sender_id
from easplan.audit.logs.log import LogRecord, UnreadLine
from easplan.eas.broadcast import canonical_call_sign
from easplan.plan.model import IPAWS, Plan, Source

_CALL_SIGN = re.compile("([KW][A-Z]{2,3}?)(AM|FM|TV|DT|LP|LD|CD)?[0-9]*")
_SUFFIXES = {"am": "AM", "fm": "FM", "lpfm": "FM LP", "tv": "TV DT CD", "lptv": "TV LP LD CD"}


class SourceMatcher:
    """The matcher tells which source a record came from, by its sender ID, label, input and frequency."""

    def __init__(self, plan: Plan, duties: Duties, overrides: Mapping[str, str]) -> None:
        """Prepare to match. `overrides` maps a sender ID, a name in the log or an input's number to a source's id."""
        self._plan, self._duties = plan, duties
        self._overrides = {_normalize(name): id for name, id in overrides.items()}
        self._entries = duties.required + duties.recommended
        ids = (*(id for entry in self._entries for id in entry.any_of), *duties.alternates, *duties.cap)
        self.assigned = {source.id: source for source in filter(None, map(plan.source, ids))}
        self._frequencies: dict[str, set[int]] = defaultdict(set)
        for source in filter(khz_of, plan.sources.values()):
            for id in self.assigned.keys() & {source.id, source.repeats}:
                self._frequencies[id].add(khz_of(source))
        self._sources, self._named = cache(self._match), cache(self._look_up)
        self._inputs: dict[str, set[int]] = defaultdict(set)
        self._passes_on_alerts: set[str] = set()  # the senders with any header that a station did not originate
        self._sender_ids: dict[str, set[str]] = defaultdict(set, {id: set() for id in overrides.values()})

    def note_sender_ids(self, received: Iterable[LogRecord]) -> None:
        """Note which sender IDs and inputs each source is seen to use."""
        for record in received:
            if record.header.originator != "EAS":
                self._passes_on_alerts.add(record.sender)
            if len(ids := self.sources(record)) == 1:
                self._sender_ids[ids[0]].add(_normalize(record.header.sender))
                self._inputs[ids[0]].update(() if record.input is None else [record.input])

    def sources(self, record: LogRecord) -> tuple[str, ...]:
        """Return the id of the record's source, several ids that it does not tell apart, or none."""
        return self._sources(record.header.sender, record.label, record.input, record.khz)

    def sources_named(self, label: str, input: int | None) -> tuple[str, ...]:
        """Return the ids of the sources that a row with no header names, or that are heard on its input."""
        return self._sources("", label, input, None) or tuple(
            id for id, inputs in self._inputs.items() if input in inputs
        )

    def sources_of_line(self, line: UnreadLine) -> tuple[str, ...]:
        """Return the sources that an unreadable line is from, if what is left of it tells."""
        if line.header:
            return self._sources(line.header.sender, line.label, line.input, None)
        return self.sources_named(line.label, line.input)

    def sources_on(self, khz: int) -> tuple[str, ...]:
        """Return the assigned sources that are on a frequency, themselves or by a repeater."""
        return tuple(id for id, frequencies in self._frequencies.items() if khz in frequencies)

    def planned_on(self, input: int | None) -> list[str]:
        """Return the sources that the plan puts on an input."""
        return [id for entry in self._entries if input in entry.inputs for id in entry.any_of if id in self.assigned]

    def is_assigned(self, record: LogRecord) -> bool:
        """Return whether the record came from a source that the plan has the station monitor, or lets it."""
        ids = self.sources(record)
        return bool(ids) and self.assigned.keys() >= set(ids)

    def is_known(self, id: str) -> bool:
        """Return whether it is known how the logs name this source."""
        return id in self._sender_ids

    def is_own(self, record: LogRecord) -> bool:
        """Return whether the record's sender is the station itself."""
        own, sender = self._duties.participant, _normalize(record.header.sender)
        names = (self._duties.sender_id or own.id, own.id, own.id.partition("-")[0])
        if record.label or not self._sharers(own.id).issuperset(self.sources(record)):
            return False
        return sender in map(_normalize, names) or bool(self._sharers(own.id).intersection(self._named(sender)))

    def could_be(self, record: LogRecord, id: str) -> bool:
        """Return whether a record that is not matched to this source may have come from it all the same."""
        source, matched, sender = self.assigned[id], self.sources(record), _normalize(record.header.sender)
        if matched:
            return len(matched) > 1 if id in matched else not self.is_known(id) and self._carries(id, matched)
        if self._is_elsewhere(id, record.khz):
            return False
        if source.service == "cap" and self.is_own(record):  # a unit may put its own ID on what it makes from CAP
            return not record.khz and (record.input is None or record.header.originator != "EAS")
        if has_letters_of(source, sender):
            return True
        if self.is_known(id) and source.service != "feed":  # one source may spell its ID in two ways
            return sender in self._sender_ids[id] or (record.input in self._inputs[id] and _could_send(source, sender))
        if source.service == "cap":
            return record.input is None and not record.khz and not _is_broadcast_id(sender)
        if source.service == "nwr" and record.sender not in self._passes_on_alerts:
            return "NWS" in sender
        return _could_send(source, sender)

    def _is_elsewhere(self, id: str, khz: int | None) -> bool:
        """Return whether a receiver's frequency is known, and so is the source's, and they differ."""
        return bool(khz) and id in self._frequencies and khz not in self._frequencies[id]

    def _match(self, sender: str, label: str, input: int | None, khz: int | None) -> tuple[str, ...]:
        for name in (sender, label, "" if input is None else str(input)):
            if override := self._overrides.get(_normalize(name)):
                return (override,)
        named = self._match_by_name(sender, label, input)
        if not khz:
            return named
        # A name that the station gave to an input, or an ID that all Weather Radio shares, says less than a frequency.
        by_sender = () if "NWS" in sender.upper() else self._named(_normalize(sender))
        return tuple(id for id in named if by_sender or not self._is_elsewhere(id, khz)) or self.sources_on(khz)

    def _match_by_name(self, sender: str, label: str, input: int | None) -> tuple[str, ...]:
        if _normalize(label) == "CAP":  # a unit may put its own ID, or any other, on what it makes from CAP
            return tuple(id for id in self._named(_normalize(sender)) if id in self._duties.cap) or self._duties.cap
        planned = self.planned_on(input)
        by_label, by_sender = self._named(_normalize(label)), self._named(_normalize(sender))
        if self._are_different_stations(by_label, by_sender):
            return (*by_label, *by_sender)
        named = by_label or by_sender
        if named and named != (self._duties.participant.id,):
            return tuple(id for id in planned if self._carries(id, named)) or named
        # A station on that input would have given its call sign. Other sources have none in their headers.
        non_stations = (self.assigned[id] for id in planned if not self.assigned[id].is_participant)
        return tuple(source.id for source in non_stations if _could_send(source, _normalize(sender)))

    def _are_different_stations(self, by_label: tuple[str, ...], by_sender: tuple[str, ...]) -> bool:
        """Return whether the log names one station and the header another, as when a receiver is tuned wrongly."""
        if not (by_label and by_sender) or self._duties.participant.id in by_sender:
            return False
        if not all((source := self._plan.source(id)) and source.is_participant for id in (*by_label, *by_sender)):
            return False
        units = [{source.id for id in ids for source in self._plan.parent_chain(id)} for ids in (by_label, by_sender)]
        return units[0].isdisjoint(units[1])

    def _look_up(self, key: str) -> tuple[str, ...]:
        if "IPAWS" in key or (key == "CAP" and self._duties.cap == (IPAWS.id,)):
            return (IPAWS.id,)
        radios = [source for source in self.assigned.values() if source.service == "nwr"]
        if key.endswith("NWS") and len(radios) == 1 and not canonical_call_sign(radios[0].call_sign or radios[0].id):
            return (radios[0].id,)  # the plan asks for Weather Radio, and leaves the transmitter to the station
        searches = product((self._by_name, _by_call_letters), (self.assigned.values(), self._plan.sources.values()))
        named = next(filter(None, (search(key, sources) for search, sources in searches)), ()) if key else ()
        if self.assigned.keys() >= set(named):
            return named
        return tuple(id for id in self.assigned if self._carries(id, named)) or named

    def _carries(self, id: str, senders: Collection[str]) -> bool:
        """Return whether this source airs one of these senders' IDs: its parent's, or another of its unit's."""
        return any(not self._sharers(source.id).isdisjoint(senders) for source in self._plan.parent_chain(id))

    def _sharers(self, id: str) -> set[str]:
        """Return the id with those of the stations that share its unit."""
        source = self._plan.source(id)
        return (
            {id, *(other.id for other in sharers_of(self._plan, listed_participant(self._plan, source)))}
            if source
            else {id}
        )

    def _by_name(self, key: str, sources: Collection[Source]) -> tuple[str, ...]:
        def names(source: Source) -> tuple[str, ...]:
            header_id = sender_id(self._plan, listed_participant(self._plan, source)) if source.is_participant else None
            return source.id, source.call_sign, source.name, source.sender_id, header_id or ""

        return tuple(source.id for source in sources if key in map(_normalize, names(source)))


def khz_of(source: Source) -> int:
    """Return a source's frequency in kilohertz, or 0 if the plan gives none."""
    return int((source.frequency or 0) * (1 if source.service == "am" else 1000))


def frequency_text(khz: int) -> str:
    return f"{khz} kHz" if khz < 30_000 else f"{khz / 1000:.{1 if khz < 150_000 and khz % 100 == 0 else 3}f} MHz"


def _normalize(text: str) -> str:
    """Return a name's letters and digits in capitals, so that WXYZ/FM, wxyz-fm and "WXYZ FM " are equal."""
    return re.sub("[^A-Z0-9]", "", text.upper())


def _by_call_letters(key: str, sources: Collection[Source]) -> tuple[str, ...]:
    """Return the stations with these call letters, as in WJR or WJR 760. A suffix must suit the service."""
    if not (found := _CALL_SIGN.fullmatch(key)):
        return ()
    return tuple(
        source.id
        for source in sources
        if source.service in _SUFFIXES
        and (source.call_sign or source.id).partition("-")[0] == found[1]
        and found[2] in (None, *_SUFFIXES[source.service].split())
    )


def has_letters_of(source: Source, sender: str) -> bool:
    """Return whether a sender ID has a station's call letters. With another suffix, the two often share a unit."""
    found = _CALL_SIGN.fullmatch(_normalize(sender))
    return bool(found and source.is_participant and (source.call_sign or source.id).partition("-")[0] == found[1])


def _is_broadcast_id(sender: str) -> bool:
    return "NWS" in sender or _CALL_SIGN.fullmatch(sender) is not None


def _could_send(source: Source, sender: str) -> bool:
    """Return whether a source's headers could have this sender ID.

    Weather Radio gives its forecast office's ID, as in KDTX/NWS. A feed passes on anyone's.
    """
    if source.service == "nwr":
        return "NWS" in sender or not _is_broadcast_id(sender)
    return source.service == "feed" or not _is_broadcast_id(sender)
