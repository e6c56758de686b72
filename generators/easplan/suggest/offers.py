"""Find the sources that could be offered to a listener, and what each would cost.

A cost is only a preference. Ten is the trouble of changing one station's assignment.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from easplan.analysis.licenses.discrepancies import unwaived_discrepancies
from easplan.analysis.licenses.matching import license_of, named_license
from easplan.analysis.licenses.placement import completed_source, unlisted_licenses
from easplan.analysis.licenses.reception import Receiver, Signal, receiver_of, signal_at, signal_from, unlikely_links
from easplan.analysis.licenses.transmitters import transmitter_of
from easplan.analysis.network.reach import network
from easplan.analysis.network.weak_points import can_relay, neighboring_areas
from easplan.analysis.participants.assignments import assignment_of
from easplan.analysis.participants.roster import Participant, area_group, county_group, sources_and_groups
from easplan.plan.model import Entry, License, Plan, Source
from easplan.suggest.paths import Graph
from easplan.suggest.reassigning import Reassigning

_FRINGE, _DB_FOR_ONE_MORE = 2, 4  # so 7 at the far edge of the fringe
_NO_ESTIMATE = 6
_NEXT_AREA = 1  # for a source of a neighboring area, whose signal cannot be estimated
_NO_ROLE = 2  # for a station on which nobody relies yet
_OWN_PATH_UNKNOWN = 6
_OWN_BACKUP_UNKNOWN = 1
_REPEATER = 4
_SATELLITE = 8
_ALTERNATE = -2  # the plan already offers it to this listener
_USUAL_INPUTS = 4


class Offer(NamedTuple):
    """A source that some listeners could monitor, with its signal where that is weakest."""

    signal: Signal
    cost: int

    @property
    def source(self) -> str:
        return self.signal.source


class Offers:
    """The sources of a plan that can be relied on, and the licensed repeaters of its key stations."""

    def __init__(self, plan: Plan, max_inputs: int | None = None) -> None:
        self.plan = plan
        self.everyone = sources_and_groups(plan)
        asked = (self.inputs_of(each.required + each.recommended) for each in plan.monitoring.assignments)
        self.max_inputs = max_inputs or max([_USUAL_INPUTS, *asked])
        self.key_stations = {id for id, source in plan.sources.items() if source.key_roles} | {*network(plan).relays}
        self.off_air = [id for id in plan.sources if _is_off_air(plan, id)]
        heard = {waiver.subject for waiver in plan.waivers if waiver.rule.lower() == "reception"}
        links = (link for id in plan.sources if plan.licenses and id not in heard for link in unlikely_links(plan, id))
        pairs = ((link.listener, link.signal.source) for link in links)
        self.unlikely = [(listener, source) for listener, source in pairs if network(plan).passes_on(source)]

    def graph(self, down: Collection[str] = ()) -> Graph:
        """Return the links that can be counted on, which leaves out unlikely ones and silent stations."""
        return Graph(self.plan, self.parents, {*self.off_air, *down}, set(self.unlikely))

    def inputs_of(self, entries: Iterable[Entry]) -> int:
        """Return how many audio inputs some entries take. A CAP server takes none."""
        return sum(entry.choose for entry in entries if not all(map(self._is_cap, entry.any_of)))

    def free_inputs(self, listener: Participant) -> int:
        assignment = assignment_of(self.plan, listener)
        return max(
            0, self.max_inputs - self.inputs_of(assignment.required + assignment.recommended if assignment else ())
        )

    def _is_cap(self, id: str) -> bool:
        return (source := self.plan.source(id)) is not None and source.service == "cap"

    @cached_property
    def parents(self) -> Mapping[str, str]:
        """Return the key station that each licensed repeater airs, for those that the plan does not list."""
        keys = (id for id in self._relays if id in self.key_stations)
        by_facility = {each.facility_id: id for id in keys if (each := license_of(self.plan, self.plan.sources[id]))}
        licenses = (each for each in unlisted_licenses(self.plan).values() if each.is_on_air and each.is_repeater)
        return {each.id: by_facility[each.repeats] for each in licenses if each.repeats in by_facility}

    def repeater(self, id: str) -> License | None:
        """Return the license of an offered source that the plan would first have to list."""
        return unlisted_licenses(self.plan)[id] if id in self.parents else None

    def list_source(self, id: str, editing: Reassigning) -> None:
        """Add an offered source to the plan, if it is a repeater that only the licenses have."""
        if license := self.repeater(id):
            editing.list_station(license, repeats=self.parents[id])

    def to(self, listeners: Sequence[Participant]) -> list[Offer]:
        """Return the sources that none of these listeners is unlikely to hear, the best first."""
        receivers = self.receivers(listeners)
        home = {area for listener in listeners for area in listener.areas}
        around = {near for area in home for near in neighboring_areas(self.plan).get(area, ())}
        alternates = assignment.alternates if (assignment := assignment_of(self.plan, listeners[0])) else ()
        offers = []
        for id, cost in self._costs.items():
            is_home = not home.isdisjoint(self._areas_using[id])
            is_near = is_home or (id in self.everyone and not around.isdisjoint(self.everyone[id].areas))
            if self.is_satellite(id):
                offers += [Offer(Signal(id), cost)] * (len(listeners) == 1 and not listeners[0].is_group)
            elif is_near or id in self.key_stations or id in self.parents:
                signal = self.weakest(id, receivers)
                cost += _ALTERNATE * (id in alternates)
                if signal.is_heard:
                    weakness = _FRINGE + round(-(signal.margin or 0) / _DB_FOR_ONE_MORE)
                    offers.append(Offer(signal, cost + weakness * (signal.verdict == "fringe")))
                elif signal.verdict == "unknown" and is_near and (receivers or self._may_reach(id, home)):
                    offers.append(Offer(signal, cost + _NO_ESTIMATE + _NEXT_AREA * (not is_home)))
        return sorted(offers, key=lambda offer: (offer.cost, offer.signal.rank))

    def _may_reach(self, id: str, areas: Collection[str]) -> bool:
        """Return whether a source may be heard anywhere in some areas, for a station whose own place is not known."""
        receivers = self.receivers([area_group(self.plan, area) for area in areas if area in self.plan.areas])
        return not receivers or any(self.weakest(id, [each]).verdict != "unlikely" for each in receivers)

    def receivers(self, listeners: Sequence[Participant]) -> list[Receiver]:
        """Return where listeners are taken to be. An area's group is in each of its counties."""
        members = (
            member
            for each in listeners
            for member in ([county_group(self.plan, code) for code in each.coverage] if each.kind == "area" else [each])
        )
        return list(dict.fromkeys(filter(None, (receiver_of(self.plan, member) for member in members))))

    def weakest(self, id: str, receivers: Sequence[Receiver]) -> Signal:
        """Return a source's signal at the receiver that hears it worst, or at the first that is unlikely to."""
        transmitter = transmitter_of(self.repeater(id))
        signals = []
        for receiver in receivers:
            signals.append(
                signal_from(id, transmitter, receiver) if transmitter else signal_at(self.plan, receiver, id)
            )
            if signals[-1].verdict == "unlikely":
                return signals[-1]
        return max(signals, key=lambda signal: signal.rank, default=Signal(id))

    def is_station(self, id: str) -> bool:
        return id in self.plan.sources and self.plan.sources[id].is_participant

    def is_satellite(self, id: str) -> bool:
        source = self.plan.sources.get(id)
        return source is not None and source.service == "feed" and "satellite" in source.medium.lower()

    def decoder(self, id: str) -> str:
        """Return the station whose decoder puts alerts on a source."""
        return [id, *(source.id for source in self.plan.parent_chain(self.parents.get(id, id)))][-1]

    @cached_property
    def _relays(self) -> list[str]:
        return list(filter(self.is_relay, self.plan.sources))

    def is_relay(self, id: str) -> bool:
        """Return whether a source passes the national alert on, day and night, and where the plan says that it is."""
        source = self.plan.sources[id]
        if not network(self.plan).passes_on(id):
            return False
        if not source.is_participant:
            return self.is_satellite(id)
        return can_relay(self.everyone[id]) and not self.is_lost(id) and not is_daytimer(license_of(self.plan, source))

    def is_lost(self, id: str) -> bool:
        """Return whether a receiver that is tuned as the plan says may hear nothing, or another station."""
        return self.is_station(id) and any(found.is_lost for found in unwaived_discrepancies(self.plan, id))

    @cached_property
    def _costs(self) -> Mapping[str, int]:
        return {id: sum(self._surcharges(id)) for id in (*self._relays, *self.parents)}

    def _surcharges(self, id: str) -> Iterator[int]:
        decoder = self.decoder(id)
        yield _SATELLITE * self.is_satellite(id)
        yield _REPEATER * (decoder != id)
        yield _NO_ROLE * (decoder not in self.key_stations and not self.is_satellite(id))
        reach = network(self.plan).reach(self.everyone[decoder])
        yield _OWN_PATH_UNKNOWN if reach.reached is None else _OWN_BACKUP_UNKNOWN * bool(reach.unconfirmed_points)

    @cached_property
    def _areas_using(self) -> Mapping[str, set[str]]:
        """Return the areas in which each source stands, or in which someone is already told to monitor it."""
        areas: dict[str, set[str]] = defaultdict(set)
        for id, listener in self.everyone.items():
            assignment = assignment_of(self.plan, listener)
            areas[id].update(listener.areas)
            if assignment and not assignment.scope.roles:  # a default for a role tells nothing of any one area
                entries = assignment.required + assignment.recommended
                for source in (*assignment.alternates, *(each for entry in entries for each in entry.any_of)):
                    areas[source].update(listener.areas)
        return areas

    def name(self, id: str) -> str:
        """Return a source as a person would look for it, as in "WXYZ-FM (99.1 MHz)"."""
        if license := self.repeater(id):
            return f"{id} ({license.tuning}, a repeater of {self.parents[id]})"
        source = completed_source(self.plan, id) if id in self.plan.sources else Source(id, "feed")
        details = ", ".join(filter(None, [source.tuning, source.repeats and f"a repeater of {source.repeats}"]))
        return f"{source_label(self.plan, id)} ({details})" if details else source_label(self.plan, id)

    def reception(self, signal: Signal) -> str:
        """Return what is known of a signal, in words that never pass an estimate off as more."""
        if self.is_satellite(signal.source):
            return "by satellite, which needs a receiver"
        if signal.is_silent or signal.source in self.off_air:
            return "off the air, in the FCC's records"
        if signal.verdict == "unknown":
            return f"not known, at {signal.figures}" if signal.figures else "not known"
        return f"{signal.verdict} by estimate ({signal.figures})"

    def receptions(self, signals: Iterable[Signal]) -> list[str]:
        """Return a line on each signal. With no licenses there is nothing to tell of one, as the caveat says."""
        known = (each for each in signals if self.plan.licenses or self.is_satellite(each.source))
        return [f"Reception of {source_label(self.plan, each.source)}: {self.reception(each)}." for each in known]

    def caveats(self) -> Iterator[str]:
        """Yield what the suggestions cannot judge, and what they leave out of account."""
        if self.plan.licenses:
            yield (
                f"Reception is an estimate from the FCC's records of {self.plan.licenses.as_of}, with no terrain. Have "
                "each station listen before the change is adopted."
            )
        else:
            yield (
                "The plan has no license records, so reception cannot be judged, nor whether a station is on the air. "
                "Only the plan's own sources are considered, by their areas. Run easplan update-licenses for estimates."
            )


def source_label(plan: Plan, id: str) -> str:
    """Return a source's call sign, or its name if its id is only a key."""
    return source.label if (source := plan.source(id)) and not id.isupper() else id


def is_daytimer(license: License | None) -> bool:
    """Return whether a station is a Class D AM, which has little or no power at night."""
    return license is not None and (license.kind, license.station_class) == ("am", "D")


def _is_off_air(plan: Plan, id: str) -> bool:
    found = {each.kind for each in unwaived_discrepancies(plan, id)}
    return "silent" in found or ("missing" in found and named_license(plan, plan.sources[id]) is not None)
