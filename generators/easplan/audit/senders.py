"""Which source a record came from. What the plan and the user do not tell is left unmatched, and never guessed."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from functools import cache
from itertools import product

from easplan.analysis.duties import Duties, sender_id
from easplan.analysis.participants import listed_participant
from easplan.audit.logs.log import Record
from easplan.eas.broadcast import canonical_call_sign
from easplan.plan.model import IPAWS, Plan, Source

_CALL_SIGN = re.compile("([KW][A-Z]{2,3}?)(AM|FM|TV|DT|LP|LD|CD)?[0-9]*")
_SUFFIXES = {"am": "AM", "fm": "FM", "lpfm": "FM LP", "tv": "TV DT CD", "lptv": "TV LP LD CD"}


class Senders:
    def __init__(self, plan: Plan, duties: Duties, told: Mapping[str, str]) -> None:
        """`told` gives the source of a sender ID, of a name in the log, or of an input's number."""
        self._plan, self._duties = plan, duties
        self._told = {_key(name): id for name, id in told.items()}
        self._entries = duties.required + duties.recommended
        ids = (*(id for entry in self._entries for id in entry.any_of), *duties.alternates, *duties.cap)
        self.assigned = {source.id: source for source in filter(None, map(plan.source, ids))}
        self._sources, self._named = cache(self._match), cache(self._look_up)
        self._known_as: dict[str, set[str]] = defaultdict(set, {id: set() for id in told.values()})

    def learn(self, received: Iterable[Record]) -> None:
        """Note which sender IDs each source is seen to use."""
        for record in received:
            if len(ids := self.sources(record)) == 1:
                self._known_as[ids[0]].add(_key(record.header.sender))

    def sources(self, record: Record) -> tuple[str, ...]:
        """One id; or several that the record does not tell apart; or none."""
        return self._sources(record.header.sender, record.label, record.input)

    def is_known(self, id: str) -> bool:
        """Whether we know how the logs name this source."""
        return id in self._known_as

    def is_own(self, record: Record) -> bool:
        """Whether its sender is the station itself."""
        own, sender = self._duties.participant, _key(record.header.sender)
        names = (self._duties.sender_id or own.id, own.id, own.id.partition("-")[0])
        return not (record.label or self.sources(record)) and (
            sender in map(_key, names) or self._named(sender) == (own.id,)
        )

    def could_be(self, record: Record, id: str) -> bool:
        """Whether a record that is not matched to this source may have come from it all the same."""
        source, matched, sender = self.assigned[id], self.sources(record), _key(record.header.sender)
        if matched:
            return len(matched) > 1 if id in matched else not self.is_known(id) and self._airs(id, matched)
        if self.is_known(id) and source.service != "feed":
            return sender in self._known_as[id]
        if source.service == "cap":  # a unit may put its own ID on what it makes from CAP
            return record.input is None and (self.is_own(record) or not _is_on_air(sender))
        if source.service == "nwr" and record.header.originator == "EAS":
            return "NWS" in sender
        return _suits(source, sender)

    def _match(self, sender: str, label: str, input: int | None) -> tuple[str, ...]:
        for name in (sender, label, "" if input is None else str(input)):
            if told := self._told.get(_key(name)):
                return (told,)
        planned = [id for entry in self._entries if input in entry.inputs for id in entry.any_of if id in self.assigned]
        labelled, signed = self._named(_key(label)), self._named(_key(sender))
        if self._disagree(labelled, signed):
            return (*labelled, *signed)
        named = labelled or signed
        if named and named != (self._duties.participant.id,):
            return tuple(id for id in planned if self._airs(id, named)) or named
        # A station on that input would have given its call sign. Other sources have none in their headers.
        silent = (self.assigned[id] for id in planned if not self.assigned[id].is_participant)
        return tuple(source.id for source in silent if _suits(source, _key(sender)))

    def _disagree(self, labelled: tuple[str, ...], signed: tuple[str, ...]) -> bool:
        """The log's name for a receiver is one station, and the header is another's. It may be tuned wrongly."""
        if not (labelled and signed) or self._duties.participant.id in signed:
            return False
        if not all((source := self._plan.source(id)) and source.is_participant for id in (*labelled, *signed)):
            return False
        units = [{source.id for id in ids for source in self._plan.lineage(id)} for ids in (labelled, signed)]
        return units[0].isdisjoint(units[1])

    def _look_up(self, key: str) -> tuple[str, ...]:
        if "IPAWS" in key or (key == "CAP" and self._duties.cap == (IPAWS.id,)):
            return (IPAWS.id,)
        radios = [source for source in self.assigned.values() if source.service == "nwr"]
        if key.endswith("NWS") and len(radios) == 1 and not canonical_call_sign(radios[0].call_sign or radios[0].id):
            return (radios[0].id,)  # the plan asks for Weather Radio, and leaves the transmitter to the station
        searches = product((self._called, _lettered), (self.assigned.values(), self._plan.sources.values()))
        named = next(filter(None, (search(key, sources) for search, sources in searches)), ()) if key else ()
        if self.assigned.keys() >= set(named):
            return named
        return tuple(id for id in self.assigned if self._airs(id, named)) or named

    def _airs(self, id: str, senders: Collection[str]) -> bool:
        """A repeater airs its parent's ID."""
        return any(source.id in senders for source in self._plan.lineage(id))

    def _called(self, key: str, sources: Collection[Source]) -> tuple[str, ...]:
        def names(source: Source) -> tuple[str, ...]:
            on_air = sender_id(self._plan, listed_participant(self._plan, source)) if source.is_participant else None
            return source.id, source.call_sign, source.name, source.sender_id, on_air or ""

        return tuple(source.id for source in sources if key in map(_key, names(source)))


def _key(text: str) -> str:
    """WXYZ/FM, wxyz-fm and "WXYZ FM " are one name."""
    return re.sub("[^A-Z0-9]", "", text.upper())


def _lettered(key: str, sources: Collection[Source]) -> tuple[str, ...]:
    """The stations whose call letters these are, as in WJR or WJR 760. A suffix must suit the service."""
    if not (found := _CALL_SIGN.fullmatch(key)):
        return ()
    return tuple(
        source.id
        for source in sources
        if source.service in _SUFFIXES
        and (source.call_sign or source.id).partition("-")[0] == found[1]
        and found[2] in (None, *_SUFFIXES[source.service].split())
    )


def _is_on_air(sender: str) -> bool:
    return "NWS" in sender or _CALL_SIGN.fullmatch(sender) is not None


def _suits(source: Source, sender: str) -> bool:
    """Weather Radio gives its forecast office's ID, as in KDTX/NWS. A feed passes on anyone's."""
    if source.service == "nwr":
        return "NWS" in sender or not _is_on_air(sender)
    return source.service == "feed" or not _is_on_air(sender)
