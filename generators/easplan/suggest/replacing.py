"""Rank the stations that could take a key station's place, and suggest all that the change involves."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from easplan.analysis.licenses.placement import participant_of, unlisted_licenses
from easplan.analysis.licenses.reception import Signal, receiver_of, signal_from
from easplan.analysis.licenses.transmitters import own_transmitter
from easplan.analysis.network.reach import network, resolve_sources
from easplan.analysis.network.weak_points import can_relay, neighboring_areas
from easplan.analysis.participants.assignments import assignment_of, gap_of, inherited_assignment, local_assignment
from easplan.analysis.participants.roster import Participant, participants
from easplan.eas import locations
from easplan.plan.edit.contents import contents_of, with_ids
from easplan.plan.edit.editing import SOURCES
from easplan.plan.model import Assignment, Entry, Plan
from easplan.rules.assignments import name_list
from easplan.suggest.offers import Offers, is_daytimer
from easplan.suggest.reassigning import ASSIGNMENTS, WAIVERS, Reassigning, entry_data
from easplan.suggest.sourcing import Way, standing_in_words, ways_to_feed
from easplan.suggest.suggestions import Candidate, SuggestedChange, Suggestions, Unsolved
from easplan.util.findings import UsageError
from easplan.util.wording import counted, series

_MOST_CANDIDATES = 10
_FEDERAL_ROLES = ("PEP", "NP")  # which no committee can pass on
# A station that cannot itself get two paths ranks as if fewer could hear it.
_WORTH = {"two": 1, "one-confirmed": 0.9, "unknown": 0.7, "one": 0.5}


class Successor(NamedTuple):
    station: Participant
    signals: dict[str, Signal]  # at each listener
    kept: Sequence[Entry] = ()  # of its own sources and the old station's
    way: Way | None = None
    recommended: Sequence[Entry] = ()

    @property
    def verdicts(self) -> Counter[str]:
        return Counter(signal.verdict for signal in self.signals.values())

    @property
    def heard_by(self) -> int:
        return sum(signal.is_heard for signal in self.signals.values())

    @property
    def share(self) -> float:
        return self.heard_by / max(1, len(self.signals))

    @property
    def worth(self) -> float:
        return _WORTH.get(self.way.standing, 0.1) if self.way else 0.1


def replace_station(plan: Plan, id: str, choice: str = "", max_inputs: int | None = None) -> Suggestions:
    """Return the stations that could replace one, and the changes for the best of them or for `choice`."""
    return Replacing(plan, resolve_sources(plan, [id])[0], max_inputs).suggestions(choice)


class Replacing:
    def __init__(self, plan: Plan, id: str, max_inputs: int | None) -> None:
        self.plan = plan
        self.offers = Offers(plan, max_inputs)
        plan.require_own(id)
        if id not in participants(plan):
            raise UsageError(f"{id} is not one of the plan's own stations, so it has no role to pass on.")
        self.old = participants(plan)[id]
        self.roles = [role for role in self.old.roles if role not in _FEDERAL_ROLES]
        self.signals = [each for each in plan.sources if id in (source.id for source in plan.parent_chain(each))]
        self.indexes = [index for index, each in enumerate(plan.monitoring.assignments) if self._is_named(each)]
        if not self.roles and not self.indexes:
            raise UsageError(f"{id} has no role to pass on, and nobody is told to monitor it.")
        unlisted = [participant_of(plan, each) for each in unlisted_licenses(plan).values() if each.is_participant]
        self.stations = [each for each in participants(plan).values() if each.source and not each.source.parent]
        self.stations += [each for each in unlisted if each.license and each.license.is_on_air]
        self.listeners = [each for each in self.stations if each.id != id and self._requires_old(each)]

    def _is_named(self, assignment: Assignment) -> bool:
        named = (id for entry in assignment.required + assignment.recommended for id in entry.any_of)
        return not {*named, *assignment.alternates}.isdisjoint(self.signals)

    def _requires_old(self, station: Participant) -> bool:
        assignment = assignment_of(self.plan, station)
        return any(id in self.signals for entry in (assignment.required if assignment else ()) for id in entry.any_of)

    def suggestions(self, choice: str) -> Suggestions:
        heard = sorted(map(self._heard, self._eligible()), key=self._rank)
        chosen = [each for each in heard if choice.upper() in (each.station.id, each.station.id.partition("-")[0])]
        if choice and len(chosen) != 1:
            hint = f" {series((each.station.id for each in heard[:3]), 'or')} could." if heard else ""
            raise UsageError(f"{choice} is not a station in or beside its area that could replace {self.old.id}.{hint}")
        tried = {each.station.id: self._fed(each) for each in (*heard[: 2 * _MOST_CANDIDATES], *chosen)}
        ranked = sorted(tried.values(), key=self._rank)
        caveats, down = list(self.offers.caveats()), [self.old.id]
        if not ranked:
            why = f"No station in or beside its area was found that could replace {self.old.id}."
            return Suggestions(
                self.plan, f"Replace {self.old.id}", why, (), [Unsolved(self.old.id, why)], caveats, (), down
            )
        new = tried[chosen[0].station.id] if choice else ranked[0]
        answer = f"{new.station.id} could replace {self.old.id}, and would itself have {standing_in_words(new.way)}."
        if self.plan.licenses:
            answer += f" Of the stations that monitor {self.old.id}, {self._audience(new)} can hear it, by estimate."
        if out_of_range := new.verdicts["unlikely"]:
            answer += f" The reach below holds only if the {out_of_range:,} out of range can get it another way."
        caveats.append(
            f"Ask {new.station.id} first: the records do not tell whether it is willing, or has a generator."
        )
        shown = [each for index, each in enumerate(ranked) if index < _MOST_CANDIDATES or each is new]
        return Suggestions(
            self.plan,
            f"Replace {self.old.id} with {new.station.id}",
            answer,
            list(self._changes(new)),
            list(self._unsolved(new)),
            caveats,
            list(map(self._candidate, shown)),
            down,
        )

    def _eligible(self) -> Iterator[Participant]:
        """Yield the stations nearby that can relay on a band which the listeners' receivers have."""
        near = {*self.old.areas, *(id for area in self.old.areas for id in neighboring_areas(self.plan).get(area, ()))}
        bands = ("tv",) if self.old.service == "tv" else ("am", "fm")
        # A station that the same groups already monitor would leave them with one source.
        shared = (self.plan.monitoring.assignments[index] for index in self.indexes)
        required = (entry for each in shared if each.scope.areas or each.scope.counties for entry in each.required)
        fixed = (id for entry in required if len(entry.any_of) == entry.choose for id in entry.any_of)
        taken = {self.old.id, *map(self.offers.decoder, fixed)}
        for station in self.stations:
            is_sound = self.offers.is_relay(station.id) if station.source else not is_daytimer(station.license)
            is_near = not near or not near.isdisjoint(station.areas)
            if station.service in bands and can_relay(station) and is_sound and is_near and station.id not in taken:
                yield station

    def _heard(self, station: Participant) -> Successor:
        transmitter = own_transmitter(self.plan, station)
        receivers = {each.id: receiver_of(self.plan, each) for each in self.listeners if each.id != station.id}
        signals = {
            id: signal_from(station.id, transmitter, at) if transmitter and at else Signal(station.id)
            for id, at in receivers.items()
        }
        return Successor(station, signals)

    def _rank(self, each: Successor) -> tuple[float, bool, float, int, bool]:
        is_outside = set(self.old.areas).isdisjoint(each.station.areas)
        return -each.share * each.worth, is_outside, -each.worth, -each.verdicts["good"], not each.station.roles

    def _fed(self, successor: Successor) -> Successor:
        """Return a successor with its sources: those of both stations that it can have, and what else it needs."""
        station, receivers = successor.station, self.offers.receivers([successor.station])
        own, former = (local_assignment(self.plan, each) for each in (station, self.old))
        of_state = inherited_assignment(self.plan, station)
        gone = {*self.signals, *filter(self.offers.is_lost, self.plan.sources)}

        def is_usable(id: str) -> bool:
            signal = self.offers.weakest(id, receivers)
            return id not in gone and self.offers.decoder(id) != station.id and signal.verdict != "unlikely"

        own = own if own and station.id in own.scope.stations else None  # an area's is not meant for a key station
        former = None if former is None or former.incomplete else former
        entries = list(of_state.required if of_state else ())  # which a local plan cannot take away

        def taken_from(need: Callable[[Assignment], Sequence[Entry]]) -> list[Entry]:
            start = len(entries)
            theirs = (entry for entry in (need(former) if former else ()) if not self._needs_dish(entry))
            for entry in (*(need(own) if own else ()), *theirs):
                is_new = all(entry.any_of != each.any_of for each in entries)
                has_room = self.offers.inputs_of([*entries, entry]) <= self.offers.max_inputs
                if is_new and has_room and all(map(is_usable, entry.any_of)):
                    entries.append(entry)
            return entries[start:]

        kept = taken_from(lambda assignment: assignment.required)
        way = next(iter(ways_to_feed(self.offers, station, entries, down=[self.old.id])), None)
        entries += [Entry((id,)) for id in (way.sources if way else ())]
        return Successor(station, successor.signals, kept, way, taken_from(lambda assignment: assignment.recommended))

    def _needs_dish(self, entry: Entry) -> bool:
        """Return whether an entry is a satellite path for the national alert, which is not assumed of a successor."""
        return any(self.offers.is_satellite(id) and network(self.plan).passes_on(id) for id in entry.any_of)

    def _audience(self, successor: Successor) -> str:
        return f"{successor.heard_by:,} of {len(successor.signals):,} ({successor.share:.0%})"

    def _candidate(self, each: Successor) -> Candidate:
        station, is_estimated = each.station, bool(self.plan.licenses)
        cells = {
            "Station": station.license.description if station.license else self.offers.name(station.id),
            "Heard by, estimated": self._audience(each) if is_estimated else "not known",
            **({"With a good signal": f"{each.verdicts['good']:,}"} if is_estimated else {}),
            "It would have": standing_in_words(each.way),
        }
        fields = {
            "share": round(each.share, 3) if is_estimated else None,
            "listeners": len(each.signals),
            "verdicts": dict(each.verdicts),
            "standing": each.way and each.way.standing,
            "two_paths": bool(each.way and each.way.standing == "two"),
            "cannot_hear": [id for id, signal in each.signals.items() if signal.verdict == "unlikely"],
        }
        return Candidate(station.id, cells, fields)

    def _changes(self, new: Successor) -> Iterator[SuggestedChange]:
        id, added = new.station.id, new.way.added if new.way else ()
        kept = (series(map(self.offers.name, entry.any_of), "or") for entry in new.kept)
        reasons = [
            f"It monitors {series([*kept, *(self.offers.name(each.source) for each in added)]) or 'nothing new'}."
        ]
        receivers, keeps = self.offers.receivers([new.station]), [each for entry in new.kept for each in entry.any_of]
        signals = [self.offers.weakest(each, receivers) for each in keeps if self.offers.is_station(each)]
        signals += [each.signal for each in added]
        reasons += self.offers.receptions(signals)
        if gap_of(self.plan, new.station):
            reasons.append("The plan leaves open what feeds it now. These sources settle that.")
        role = f"becomes {series(self.roles)}" if self.roles else "relays"
        yield SuggestedChange(f"{id} {role} in place of {self.old.id}", reasons, partial(self._promote, new))
        for index in self.indexes:
            if (scope := self.plan.monitoring.assignments[index].scope).stations != (id,):
                places = [
                    *(self.plan.areas[area].name for area in scope.areas),
                    *map(locations.describe, scope.counties),
                ]
                who = name_list([*scope.stations, *places, *(f"each {role}" for role in scope.roles)])
                summary = f"The assignment of {who} names {id} in place of {self.old.id}"
                yield SuggestedChange(summary, (), partial(self._redirect, new.station, index))
        if self._names_old("tests"):
            yield SuggestedChange(
                f"{id} takes over the tests of {self.old.id}", (), partial(self._move_tests, new.station)
            )
        waived = {each.subject: index for index, each in enumerate(self.plan.waivers) if each.rule == "single-point"}
        if self.old.id in waived and id not in waived:
            why = "Whoever depended on that station alone may now depend on this one. Mend the network next."
            summary = f"The waiver that accepts {self.old.id} as a single point passes to {id}"
            yield SuggestedChange(summary, [why], partial(self._move_waiver, new.station, waived[self.old.id]))

    def _names_old(self, kind: str) -> bool:
        data = contents_of(self.plan)[kind]
        return bool(with_ids(data, (kind,), {self.old.id: "other"}) != data)

    def _list(self, station: Participant, editing: Reassigning) -> None:
        if station.source is None and station.license:
            editing.list_station(station.license)
        elif editing[*SOURCES, station.id] is None:  # the state plan lists it
            editing.put((*SOURCES, station.id), {"service": station.service})

    def _promote(self, new: Successor, editing: Reassigning) -> None:
        station, old = new.station, self.old
        self._list(station, editing)
        for key in ("roles", "doubtful_roles"):
            left = [role for role in editing[*SOURCES, old.id, key] or () if role not in self.roles]
            editing.put((*SOURCES, old.id, key), left or None)
        is_home = set(old.areas) == set(station.areas)
        # Within an area, its new role takes the place of any LP role that it had.
        held = [role for role in station.roles if not (is_home and role.startswith("LP") and self.roles)]
        editing.put((*SOURCES, station.id, "roles"), list(dict.fromkeys([*held, *self.roles])) or None)
        if old.areas and not is_home:
            areas = dict.fromkeys([*(station.areas if station.roles else ()), *old.areas])
            editing.put((*SOURCES, station.id, "areas"), list(areas))
        editing.put((*SOURCES, station.id, "incomplete"), None)  # the plan now says what feeds it
        for path in editing.set_apart(station):
            editing.put((*path, "required"), list(map(entry_data, new.kept)) or None)
            editing.put((*path, "recommended"), list(map(entry_data, new.recommended)) or None)
            for key in ("alternates", "incomplete"):
                editing.put((*path, key), None)
            for source in new.way.sources if new.way else ():
                self.offers.list_source(source, editing)
                editing.require(path, source)

    def _redirect(self, station: Participant, index: int, editing: Reassigning) -> None:
        self._list(station, editing)
        editing.substitute((*ASSIGNMENTS, index), self.signals, station.id)

    def _move_tests(self, station: Participant, editing: Reassigning) -> None:
        self._list(station, editing)
        editing.put(("tests",), with_ids(editing["tests",], ("tests",), {self.old.id: station.id}))

    def _move_waiver(self, station: Participant, index: int, editing: Reassigning) -> None:
        self._list(station, editing)
        waiver = editing[*WAIVERS, index]
        reason = f"Taken over from {self.old.id}, of which the plan said: {waiver['reason']}"
        editing.put((*WAIVERS, len(editing[WAIVERS])), waiver | {"subject": station.id, "reason": reason})

    def _unsolved(self, new: Successor) -> Iterator[Unsolved]:
        id = new.station.id
        if not new.way or new.way.standing != "two":
            yield Unsolved(id, f"No sources in range are known to give {id} two paths.")
        for listener, signal in new.signals.items():
            if signal.verdict == "unlikely":
                yield Unsolved(listener, f"{listener} is unlikely to hear {id} (estimated: {signal.figures}).")
        unknown = [listener for listener, signal in new.signals.items() if signal.verdict == "unknown"]
        if unknown and self.plan.licenses:
            yield Unsolved(
                unknown[0],
                f"There is no estimate of {id} for {counted(len(unknown), 'listener')}: {name_list(unknown)}.",
            )
        if federal := [role for role in self.old.roles if role in _FEDERAL_ROLES]:
            yield Unsolved(self.old.id, f"{self.old.id} stays {series(federal)}, since that role is FEMA's to give.")
        if self._names_old("contacts"):
            yield Unsolved(self.old.id, f"The contacts or authorities still name {self.old.id}. Ask who takes that on.")
