"""Estimate which sources a station can hear. An estimate never proves reception, and never changes a duty."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple, get_args

from easplan.analysis.licenses.matching import call_sign_of
from easplan.analysis.licenses.transmitters import (
    Transmitter,
    Verdict,
    own_transmitter,
    source_transmitter,
    transmitter_of,
)
from easplan.analysis.licenses.weather_radio import transmitter_named
from easplan.analysis.participants.assignments import assignment_of
from easplan.analysis.participants.roster import Participant, area_group, county_group, listed_participant
from easplan.eas import locations
from easplan.eas.cities import find_city
from easplan.eas.geodesy import Point, point_at
from easplan.plan.model import Entry, License, Plan
from easplan.util.memoize import memoize

_VERDICTS = get_args(Verdict)


class Receiver(NamedTuple):
    """Where a station is taken to listen. Its studio is in no record."""

    at: Point
    place: str  # in words
    is_rough: bool = False  # only its county is known


class Signal(NamedTuple):
    """What is estimated of one source at one receiver."""

    source: str
    km: float | None = None
    dbu: float | None = None
    verdict: Verdict = "unknown"
    margin: float | None = None  # dB above the least that is good, by which FM and TV can be compared
    is_silent: bool = False

    @property
    def is_heard(self) -> bool:
        return self.verdict in ("good", "fringe")

    @property
    def figures(self) -> str:
        """What is known of its distance and strength, as in '84 km, 51 dBu'."""
        figures = (self.km, "km"), (self.dbu, "dBu")
        return ", ".join(f"{round(number)} {unit}" for number, unit in figures if number is not None)

    @property
    def rank(self) -> tuple[bool, int, float, float]:
        """A key that sorts the best first."""
        weakness = math.inf if self.margin is None else -self.margin
        return self.is_silent, _VERDICTS.index(self.verdict), weakness, math.inf if self.km is None else self.km


class Repeater(NamedTuple):
    license: License
    signal: Signal

    def __str__(self) -> str:
        details = ", ".join(filter(None, [self.license.tuning, self.license.city]))
        return f"{self.license.id} ({details}; {self.signal.verdict} at {self.signal.figures})"


class UnlikelyLink(NamedTuple):
    """A source that a listed station must monitor, and probably cannot hear."""

    listener: str
    signal: Signal
    repeaters: tuple[Repeater, ...]  # of that source, which the station probably can hear

    @property
    def advice(self) -> str:
        return repeater_advice(self.signal.source, self.repeaters)

    def __str__(self) -> str:
        return f"{self.signal.source} (estimated: {self.signal.figures})"


class LikelyArea(NamedTuple):
    """An area whose relays can probably be heard."""

    id: str
    signals: tuple[Signal, ...]  # the best first


def receiver_of(plan: Plan, participant: Participant) -> Receiver | None:
    """Return a station's transmitter site, or else its city or county. Return None if the plan has no licenses."""
    if not plan.licenses:
        return None
    if transmitter := own_transmitter(plan, participant):
        return Receiver(transmitter.at, f"the transmitter site of {participant.label}")
    county = locations.lookup(participant.county) if participant.county else None
    if county is None:
        return None
    city = participant.city or (participant.source and find_city(participant.source.city, [county.state]))
    if city and county.code in city.counties:
        return Receiver(city.center, f"the center of {city.label}")
    middle = point_at(county.latitude, county.longitude)
    return middle and Receiver(middle, f"the middle of {county.label}", is_rough=True)


@memoize  # a suggested tuning asks again for each area that a station may be in
def signal_at(plan: Plan, receiver: Receiver, id: str) -> Signal:
    """Return the estimate for one of the plan's sources. Weather Radio gets only its distance."""
    source = plan.source(id)
    site = transmitter_named(plan, call_sign_of(source)) if source and source.service == "nwr" else None
    if site and (at := point_at(site.latitude, site.longitude)):
        return Signal(id, receiver.at.km_to(*at))
    transmitter = source_transmitter(plan, id)
    return signal_from(id, transmitter, receiver) if transmitter else Signal(id)


def best_first(signals: Iterable[Signal]) -> tuple[Signal, ...]:
    return tuple(sorted(signals, key=lambda signal: signal.rank))


def heard_repeaters(plan: Plan, receiver: Receiver, id: str) -> tuple[Repeater, ...]:
    """Return the repeaters of a source that a receiver can probably hear, the best first."""
    repeaters = (Repeater(each.license, signal_from(each.license.id, each, receiver)) for each in _repeaters(plan, id))
    return tuple(sorted((each for each in repeaters if each.signal.is_heard), key=lambda each: each.signal.rank))


def repeater_advice(source: str, repeaters: Sequence[Repeater]) -> str:
    """Return a sentence that names the best of a source's repeaters in range, or "" if there is none."""
    return f"{repeaters[0]} repeats {source}, and is in range." if repeaters else ""


def unlikely_links(plan: Plan, id: str) -> tuple[UnlikelyLink, ...]:
    """Return a listed source's required links that are unlikely. A choice counts only if too few can be heard."""
    station = listed_participant(plan, plan.sources[id])
    assignment = None if plan.sources[id].parent else assignment_of(plan, station)
    receiver = receiver_of(plan, station) if assignment else None
    if not assignment or not receiver or receiver.is_rough:
        return ()
    weak = dict.fromkeys(signal for entry in assignment.required for signal in _too_weak(plan, receiver, entry))
    return tuple(UnlikelyLink(id, signal, heard_repeaters(plan, receiver, signal.source)) for signal in weak)


def worth_trying(plan: Plan, participant: Participant, ids: Iterable[str]) -> Iterable[str]:
    """Return those of these sources that a participant can probably hear, the best first.

    If there is none, return those that have no estimate. An area's group hears what any of its counties does.
    """
    members = (
        [county_group(plan, code) for code in participant.coverage] if participant.kind == "area" else [participant]
    )
    if not (receivers := [receiver for member in members if (receiver := receiver_of(plan, member))]):
        return ids
    signals = best_first(best_first(signal_at(plan, receiver, id) for receiver in receivers)[0] for id in ids)
    unknown = [signal.source for signal in signals if signal.verdict == "unknown" and not signal.is_silent]
    return [signal.source for signal in signals if signal.is_heard] or unknown


def likely_areas(plan: Plan, participant: Participant, receiver: Receiver) -> tuple[LikelyArea, ...]:
    """Return the areas whose relays a station of no known area can probably hear, the best first."""
    if participant.areas or plan.monitoring.withheld or assignment_of(plan, participant):
        return ()
    possible = plan.counties.get(locations.whole(participant.county or "")) or plan.areas
    found = []
    for area in possible:
        assignment = assignment_of(plan, area_group(plan, area))
        entries = assignment.required if assignment else ()
        if heard := [signal for entry in entries for signal in _best_of(plan, receiver, entry, participant.id)]:
            found.append(LikelyArea(area, best_first(dict.fromkeys(heard))))
    # A station needs two sources, so an area is as good as the second best of its relays.
    return tuple(sorted(found, key=lambda area: (len(area.signals) < 2, area.signals[:2][-1].rank)))


def signal_from(id: str, transmitter: Transmitter, receiver: Receiver) -> Signal:
    """Return the estimate for any licensed transmitter, under this id."""
    km = receiver.at.km_to(*transmitter.at)
    if not transmitter.license.is_on_air:
        return Signal(id, km, is_silent=True)
    (dbu, verdict), standard = transmitter.estimate(km), transmitter.standard
    return Signal(id, km, dbu, verdict, dbu - standard.good if standard and dbu is not None else None)


def _too_weak(plan: Plan, receiver: Receiver, entry: Entry) -> list[Signal]:
    signals = (signal_at(plan, receiver, id) for id in entry.any_of)
    weak = [signal for signal in signals if signal.verdict == "unlikely"]
    return weak if len(entry.any_of) - len(weak) < entry.choose else []


def _best_of(plan: Plan, receiver: Receiver, entry: Entry, itself: str) -> tuple[Signal, ...]:
    """Return as many of an entry's sources in range as it asks for, and one to spare."""
    signals = (signal_at(plan, receiver, id) for id in entry.any_of if id != itself)
    return best_first(signal for signal in signals if signal.is_heard)[: entry.choose + 1]


@memoize
def _repeaters(plan: Plan, id: str) -> tuple[Transmitter, ...]:
    """Return the transmitters that air a source: those that the plan names, and the translators licensed to it."""
    found = [source_transmitter(plan, source.id) for source in plan.sources.values() if source.repeats == id]
    if parent := source_transmitter(plan, id):
        found += (transmitter_of(each) for each in plan.licenses.rows if each.repeats == parent.license.facility_id)
    return tuple(dict.fromkeys(filter(None, found)))
