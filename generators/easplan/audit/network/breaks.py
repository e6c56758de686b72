"""Find where a test stopped: the stations at which the chain broke, and not everyone below them."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from easplan.analysis.network.resilience import CutOff
from easplan.analysis.participants.senders import level_of
from easplan.audit.network.stations import NetworkStations
from easplan.audit.network.tests import StationResult, Test, counties_of
from easplan.eas import locations

CountyResult = Literal["delivered", "weakened", "cut off", "not known"]


@dataclass(frozen=True, slots=True)
class Break:
    """A break is a station at which a test stopped, with the stations and counties that went without it."""

    outcome: StationResult
    aired_above: tuple[str, ...]  # for a station that missed the test: its sources that had it
    affected: CutOff  # the stations below that missed it, and the counties that lost a source or a station
    cut_off: CutOff  # those of the counties to which no assigned source aired it
    has_listeners: bool


@dataclass(frozen=True, slots=True, eq=False)
class Chain:
    """A chain is a test's way through the network, with the places where it stopped."""

    test: Test
    breaks: tuple[Break, ...]  # the gravest first
    untraced: tuple[Break, ...]  # these missed it, and no log tells whether their sources aired it
    counties: Mapping[str, CountyResult]  # those of the plan that it was for


def follow_chain(stations: NetworkStations, test: Test) -> Chain:
    return _ChainTracer(stations, test).chain()


class _ChainTracer:
    def __init__(self, stations: NetworkStations, test: Test) -> None:
        self._stations, self._test, self._aired = stations, test, test.aired
        self._counties = counties_of(stations.plan, test.header)
        self._level = level_of(stations.plan, test.header)
        self._missed = {outcome.id for outcome in test.with_status("missed")}
        self._withheld = {outcome.id for outcome in test.with_status("received") if outcome.is_sure}
        self._withheld |= {outcome.id for outcome in test.with_status("relayed")} - self._aired  # it had expired
        self._silent = self._missed | self._withheld
        self._below = {id: self._unserved_below(id) for id in self._silent}

    def chain(self) -> Chain:
        outcomes, below = self._test.outcomes, self._below
        # A station that need not relay an alert breaks the chain only if another goes without.
        stops = {id for id in self._withheld if outcomes[id].is_fault or below[id] & self._missed}
        stops |= set(filter(self._had_source_that_aired, self._missed))
        rest = self._missed.difference(stops, *(below[id] for id in stops))
        # Of two that monitor each other, neither is above the other.
        tops = rest.difference(*({each for each in below[id] & rest if id not in below[each]} for id in rest))
        entries = set(filter(self._had_direct_source, tops))
        breaks = self._described(stops | entries)
        untraced = self._described(tops.difference(entries, *(below[id] for id in entries)))
        weakened = {code for each in (*breaks, *untraced) for code in each.affected.counties}
        return Chain(self._test, breaks, untraced, {code: self._result(code, weakened) for code in self._counties})

    def _had_source_that_aired(self, id: str) -> bool:
        """Return whether a source that the station must monitor is known to have aired the test."""
        return any(receiver.hears(self._aired) for receiver in self._stations.receivers.get(id, ()))

    def _unserved_below(self, id: str) -> set[str]:
        """Return those below a station that no other source is known to have served: with no log, or with a miss."""

        def went_without(listener: str) -> bool:
            had_it = listener in self._aired or listener in self._test.copies or self._had_source_that_aired(listener)
            return listener != id and not had_it

        return self._stations.below([id], went_without)

    def _had_direct_source(self, id: str) -> bool:
        """Return whether a station should have had the test from CAP, or from where it enters the plan."""
        duties, plan = self._stations.duties[id], self._stations.plan
        origins = filter(None, map(plan.source, (id, *self._stations.sources_of(id))))
        is_entry = any(each.originates(self._level) and (each.id == id or not each.is_participant) for each in origins)
        came_from_above = self._level == "national" or (self._level == "state" and not self._test.senders)
        return not self._aired.isdisjoint(duties.cap) or (
            is_entry and came_from_above and bool(duties.participant.roles)
        )

    def _described(self, ids: Collection[str]) -> tuple[Break, ...]:
        breaks = (self._break_at(id) for id in self._test.outcomes if id in ids)
        return tuple(
            sorted(breaks, key=lambda each: (-each.cut_off.people, not each.has_listeners, -each.affected.people))
        )

    def _break_at(self, id: str) -> Break:
        stations = self._stations
        missed = [each for each in self._test.outcomes if each in self._below[id] and each in self._missed]
        silent = {id, *missed}
        served = {locations.whole(code) for each in silent for code in stations.duties[each].locations}
        fed = {code for code in self._counties if not silent.isdisjoint(self._sources_in(code))}
        counties = tuple(code for code in self._counties if code in served or code in fed)
        cut_off = tuple(code for code in counties if code in fed and self._is_cut_off(code))
        above = (*stations.sources_of(id), *stations.duties[id].cap) if id in self._missed else ()
        aired_above = tuple(each for each in above if each in self._aired)
        has_listeners = bool(fed or stations.listeners.get(id))
        return Break(
            self._test.outcomes[id], aired_above, CutOff(tuple(missed), counties), CutOff((), cut_off), has_listeners
        )

    def _sources_in(self, county: str) -> Iterator[str]:
        """Yield the sources assigned to a county's stations that would carry such a test."""
        units = (id for receiver in self._stations.county_receivers[county] for id in receiver.units)
        plan = self._stations.plan
        return (
            id
            for id in units
            if plan.carries(id, self._level)
            and (source := plan.source(id))
            and (source.service != "nwr" or id in self._aired)
        )

    def _is_cut_off(self, county: str) -> bool:
        sources = set(self._sources_in(county))
        return bool(sources) and sources <= self._silent

    def _result(self, county: str, weakened: Collection[str]) -> CountyResult:
        if self._is_cut_off(county):
            return "cut off"
        if county in weakened:
            return "weakened"
        return "not known" if self._aired.isdisjoint(self._sources_in(county)) else "delivered"
