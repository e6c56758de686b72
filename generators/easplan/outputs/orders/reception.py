"""Put into words how well a station can probably hear its sources. None of this is a setting."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple

from easplan.analysis.participants.roster import Participant
from easplan.outputs.orders.licenses import source_on_record
from easplan.outputs.orders.settings import AreaName
from easplan.outputs.orders.sources import Input, MonitoredSource
from easplan.plan.model import Plan

if TYPE_CHECKING:  # the estimates are imported only for a plan that has licenses, so that others do not wait
    from easplan.analysis.licenses.reception import Receiver, Signal

_MOST_AREAS = 3


class Estimate(NamedTuple):
    """How well one source can probably be heard."""

    source: MonitoredSource
    signal: Signal
    advice: str = ""

    @property
    def is_known(self) -> bool:
        """Whether there is anything to say, which takes at least the source's position."""
        return self.signal.km is not None

    @property
    def verdict(self) -> str:
        if self.signal.is_silent:
            return "off the air"
        return "no estimate" if self.signal.verdict == "unknown" else self.signal.verdict


class LikelyRelays(NamedTuple):
    """The relays of one area that a station can probably hear."""

    area: AreaName
    estimates: tuple[Estimate, ...]


@dataclass(frozen=True)
class Reception:
    """A station's estimates. There are none if the plan has no licenses, or if the station's place is not known."""

    basis: str = ""  # where and from what they were worked out
    estimates: tuple[Estimate, ...] = ()  # one for each source that it is offered, the best first
    areas: tuple[LikelyRelays, ...] = ()  # if its area is not known

    areas_note: ClassVar = (
        "Your area is not known. These are the plan's relays that you can probably hear, by area, the best first. "
        "This is a suggestion and no assignment: ask the committee."
    )

    @property
    def known(self) -> tuple[Estimate, ...]:
        return tuple(estimate for estimate in self.estimates if estimate.is_known)

    def of(self, source: MonitoredSource) -> Estimate | None:
        """Return the estimate for a source, or None if there is nothing to say of it."""
        return next((estimate for estimate in self.known if estimate.source.id == source.id), None)

    def ranked(self, inputs: Iterable[Input]) -> tuple[Input, ...]:
        """Return the inputs with the best source of each choice first."""
        places = {estimate.source.id: place for place, estimate in enumerate(self.estimates)}
        return tuple(
            replace(input, sources=tuple(sorted(input.sources, key=lambda source: places[source.id])))
            if input.is_choice and places
            else input
            for input in inputs
        )


def reception_for(plan: Plan, participant: Participant, inputs: Iterable[Input]) -> Reception:
    """Return the estimates for the sources of these inputs."""
    from easplan.analysis.licenses.reception import best_first, likely_areas, receiver_of, signal_at

    if (receiver := receiver_of(plan, participant)) is None:
        return Reception()
    offered = dict.fromkeys(source.id for input in inputs for source in input.sources)
    areas = (
        LikelyRelays(AreaName(id, plan.areas[id].name), tuple(_estimates(plan, receiver, signals)))
        for id, signals in likely_areas(plan, participant, receiver)[:_MOST_AREAS]
    )
    return Reception(
        f"Reception is estimated at {receiver.place}, from the FCC's records as of {plan.licenses.as_of}, with no "
        "terrain. An estimate proves nothing and changes no assignment: listen for yourself.",
        tuple(_estimates(plan, receiver, best_first(signal_at(plan, receiver, id) for id in offered))),
        tuple(areas),
    )


def reception_data(reception: Reception) -> dict[str, Any]:
    """Return the fields that reception adds to the JSON of `easplan station`."""
    return {
        "reception": [signal_data(each.signal) | {"advice": each.advice or None} for each in reception.estimates],
        "reception_basis": reception.basis or None,
        "suggested_areas": [
            {"area": area.id, "relays": [signal_data(estimate.signal) for estimate in estimates]}
            for area, estimates in reception.areas
        ],
    }


def signal_data(signal: Signal) -> dict[str, Any]:
    km = None if signal.km is None else round(signal.km, 1)
    return {"source": signal.source, "km": km, "dbu": signal.dbu, "verdict": signal.verdict}


def _estimates(plan: Plan, receiver: Receiver, signals: Iterable[Signal]) -> Iterator[Estimate]:
    from easplan.analysis.licenses.reception import heard_repeaters, repeater_advice

    for signal in signals:
        repeaters = heard_repeaters(plan, receiver, signal.source) if signal.verdict == "unlikely" else ()
        yield Estimate(source_on_record(plan, signal.source), signal, repeater_advice(signal.source, repeaters))
