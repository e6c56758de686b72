"""The `Orders` value, and the one function that makes it."""

import datetime as dt
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

from easplan.analysis.participants.assignments import assignment_of
from easplan.analysis.participants.kinds import StationKind
from easplan.analysis.participants.roster import Participant, area_group
from easplan.analysis.station.duties import Duties, duties
from easplan.analysis.station.federal import Trait, traits_of
from easplan.analysis.station.questions import contacts_for
from easplan.eas.locations import whole
from easplan.outputs.orders.cautions import Caution, Topic, cautions_for
from easplan.outputs.orders.checklists import OwnChecklist, checklists_for
from easplan.outputs.orders.estimates import (
    EstimateNotes,
    SuggestedCoverage,
    locations_note,
    picked,
    sources_note,
    suggested_coverage,
    suggestion_text,
)
from easplan.outputs.orders.licenses import (
    OwnLicense,
    license_cautions,
    offered_sources,
    own_license,
    source_on_record,
    with_records,
)
from easplan.outputs.orders.locations import Locations
from easplan.outputs.orders.notes import TUNED, Notes, local_plan_text, notes_for
from easplan.outputs.orders.procedures import MonthlyTests, Procedures, monthly_tests, procedures_for
from easplan.outputs.orders.reception import Reception, reception_for
from easplan.outputs.orders.route import Route, route_of
from easplan.outputs.orders.settings import Settings, settings_of
from easplan.outputs.orders.sources import Input, MonitoredSource, with_cap_servers
from easplan.outputs.orders.standing import standing_text
from easplan.outputs.orders.terms import designation_text
from easplan.outputs.orders.weather_radio import WeatherRadio, weather_radio_for
from easplan.plan.model import Contact, Plan, Service
from easplan.util.findings import UsageError


class PlanVersion(NamedTuple):
    """The plan that orders come from."""

    name: str
    version: str
    title: str  # with its version and date
    notice: str
    states: tuple[str, ...]
    standing: str = ""  # why its orders are not to be used yet, and what holds meanwhile
    local_plan: str = ""  # that a local plan has the station's whole orders, if one does

    @property
    def warning(self) -> str:
        """What a document says before any of the orders."""
        return " ".join(filter(None, [self.standing, self.local_plan, self.notice]))

    @property
    def on_paper(self) -> str:
        """The title for a copy that is kept, with how to tell that it is out of date."""
        return f"{self.title}. If your station's page shows a later version, replace this copy."


@dataclass(frozen=True)
class Orders(Settings):
    """All that a station is told: its settings, and what it should know about them."""

    edition: PlanVersion
    name: str
    entry: MonitoredSource | None  # the station itself, if the plan lists it
    kind: str  # listed, unlisted, county or area
    # No file shows these two, so the form has one set of files for kinds with the same duties.
    service: Service | None = field(compare=False)
    station_kind: StationKind | None = field(compare=False)
    is_exempt: bool  # it has no unit, and so no settings
    designation: str
    doubtful_roles: tuple[str, ...]
    has_county: bool  # if so, it is the first of the locations
    county_from: str  # the city from which that county is derived, if it is
    traits: frozenset[Trait]
    monitoring: tuple[Input, ...]  # all that its own unit monitors, the CAP servers included
    missing_sources: str  # what to do if it is given none over the air
    blank_inputs: tuple[str, ...]  # the title of each required input for which it is given no source
    citations: tuple[str, ...]  # where the published plan has its assignment and its entry
    notes: Notes
    cautions: tuple[Caution, ...]  # the urgent ones first
    route: Route
    procedures: Procedures
    # A function, since the dates go by the day of asking. Stations with equal areas have equal schedules.
    schedule: Callable[[Locations | None, dt.date, int], MonthlyTests] = field(compare=False)
    contacts: tuple[str, ...]
    checklists: tuple[OwnChecklist, ...]  # the plan's own, with just the items that are for this station
    license: OwnLicense | None
    weather_radio: WeatherRadio  # whose text is also one of the notes
    is_tuned: bool  # its choices of sources were made for it, from estimates
    estimates: EstimateNotes = field(default_factory=EstimateNotes)  # all that a file may use of what follows
    reception: Reception = field(default_factory=Reception)
    suggested_coverage: SuggestedCoverage = field(default_factory=SuggestedCoverage)
    suggested: "Orders | None" = None  # what these become if the suggested tuning is accepted

    @property
    def is_group(self) -> bool:
        return self.kind in ("county", "area")

    @property
    def urgent(self) -> tuple[Caution, ...]:
        """The cautions to read before setting anything."""
        return tuple(caution for caution in self.cautions if caution.urgent)

    def cautions_on(self, topic: Topic) -> tuple[Caution, ...]:
        """Return the cautions that stand beside one part of the orders."""
        return tuple(caution for caution in self.cautions if caution.topic == topic)

    @property
    def questions(self) -> tuple[Caution, ...]:
        """The cautions that change no setting."""
        return self.cautions_on("background")

    @property
    def description(self) -> str:
        """The station's name, with what tells it from others. A group has none."""
        if self.entry:
            return str(self.entry)
        return "" if self.is_group else f"{self.name}, not listed in the plan"

    @property
    def exemption(self) -> str:
        """Why an exempt station needs no unit, and what the rule leaves open."""
        return (self.license.exemption if self.license else "") or " ".join(self.notes.station)

    @property
    def to_monitor(self) -> tuple[Input, ...]:
        """Its `monitoring` as people are shown it, with the county's own Weather Radio transmitter named."""

        def named(source: MonitoredSource) -> MonitoredSource:
            return replace(source, name="Weather Radio", tuning=self.weather_radio.tuning, by_county=False)

        return tuple(
            replace(input, sources=tuple(named(one) if one.by_county else one for one in input.sources))
            for input in self.monitoring
        )

    @property
    def leading(self) -> "Orders":
        """The orders whose sources a page or a terminal shows first: those with the suggested tuning, if any."""
        return self.suggested or self

    @property
    def source_doubts(self) -> tuple[Caution, ...]:
        """The cautions on the leading sources."""
        return self.leading.cautions_on("sources")

    @property
    def doubts_of_choice(self) -> tuple[Caution, ...]:
        """The cautions that matter only to a station that passes over the suggested tuning."""
        return tuple(caution for caution in self.cautions_on("sources") if caution not in self.source_doubts)

    @property
    def suggestion(self) -> str:
        """The sentences over the suggested tuning, or "" if there is none."""
        return suggestion_text(self, self.suggested) if self.suggested else ""

    @property
    def source_notes(self) -> tuple[str, ...]:
        """The notes on the leading sources."""
        return tuple(note for note in self.leading.notes.monitoring if note != TUNED or self.is_tuned)

    def is_suggested(self, input: Input) -> bool:
        """Return whether one of the leading inputs is only a suggestion."""
        return bool(self.suggested and picked(self.to_monitor, [input]))

    @property
    def receivers(self) -> int:
        """How many audio inputs its unit needs for the required sources."""
        return len(self.blank_inputs) + sum(input.receivers for input in self.monitoring if input.need == "required")

    def accepting_tuning(self) -> "Orders":
        """Return the orders with the suggested tuning. Raise UsageError if there is none to accept."""
        if self.suggested:
            return self.suggested
        why = (
            "It has no choice of sources, or too few of them are estimated to be in range."
            if self.reception.basis
            else "A suggestion needs the plan's license records (easplan update-licenses) and the station's county."
        )
        raise UsageError(f"No tuning is suggested for {self.name}. {why}")

    def monthly_tests(self, first: dt.date, count: int) -> MonthlyTests:
        """Return the station's monthly tests from a day on, with its own county's times if that is known."""
        return self.schedule(self.locations if self.has_county else None, first, count)

    def remark_on(self, typed: str) -> str:
        """Return whose orders these are, if the call sign that was typed could be taken for another's, or else ""."""
        if self.license and self.license.repeater:
            return self.license.exemption
        remarks = self.license.remarks if self.license and typed.upper() != self.id else ()
        return " ".join([f"{typed} is taken to mean {self.name}.", *remarks]) if remarks else ""


def orders_for(plan: Plan, participant: Participant, today: dt.date | None = None) -> Orders:
    """Return a participant's orders. `today`, by default the clock's, tells whether they are in effect yet."""
    own_duties = duties(plan, participant)
    orders = orders_without_estimates(plan, own_duties, today)
    if not plan.licenses:
        return orders
    from easplan.analysis.station.tuning import tuned_duties  # so that a plan with no licenses does not wait

    suggested = None
    if both := tuned_duties(plan, own_duties):
        placed, tuned = both
        suggested = _with_estimates(plan, tuned, orders_without_estimates(plan, tuned, today, before_tuning=placed))
    return _with_estimates(plan, own_duties, replace(orders, suggested=suggested))


def _with_estimates(plan: Plan, own_duties: Duties, orders: Orders) -> Orders:
    reception = reception_for(plan, own_duties.participant, orders.inputs)
    coverage = suggested_coverage(plan, own_duties)
    signals = sources_note(orders.monitoring, reception, orders.suggested.monitoring if orders.suggested else ())
    notes = EstimateNotes(signals, locations_note(coverage)) if orders.monitoring else EstimateNotes()
    return replace(orders, estimates=notes, reception=reception, suggested_coverage=coverage)


def orders_without_estimates(
    plan: Plan, own_duties: Duties, today: dt.date | None = None, *, before_tuning: Duties | None = None
) -> Orders:
    """Return the orders for some duties, less all that goes by the station's own transmitter."""
    standing = standing_text(plan, today or dt.datetime.now().astimezone().date())
    about, local_plan = plan.about, local_plan_text(plan, own_duties.participant)
    participant, source, is_tuned = own_duties.participant, own_duties.participant.source, before_tuning is not None
    settings, weather_radio = with_records(plan, settings_of(plan, own_duties)), weather_radio_for(plan, own_duties)
    offered = offered_sources(settings)
    chosen = _settled(own_duties) - _settled(before_tuning or own_duties)
    cautions = (
        *license_cautions(plan, participant, settings),
        *cautions_for(plan, own_duties, offered, chosen),
    )
    derived_from = participant.license.community if participant.license and participant.is_placed_by_license else ""
    has_unit = not (participant.is_exempt or own_duties.through)
    monitoring = with_cap_servers(settings.inputs, settings.cap) if has_unit else ()
    blank_inputs = _blank_inputs(plan, participant, settings) if has_unit else ()
    return Orders(
        **vars(settings),
        edition=PlanVersion(plan.name, about.version, plan.edition, plan.notice, about.states, standing, local_plan),
        name=participant.label,
        entry=source_on_record(plan, participant.id) if source else None,
        kind=participant.kind,
        service=participant.service,
        station_kind=participant.station_kind,
        is_exempt=participant.is_exempt,
        designation="exempt" if participant.is_exempt else designation_text(participant.designation or "PN"),
        doubtful_roles=source.doubtful_roles if source else (),
        has_county=participant.county is not None,
        county_from=participant.city.label if participant.city else derived_from,
        traits=traits_of(own_duties),
        monitoring=monitoring,
        missing_sources=_missing_sources(plan, settings, len(blank_inputs)) if has_unit else "",
        blank_inputs=blank_inputs,
        citations=tuple(_citations(own_duties)),
        notes=notes_for(plan, own_duties, offered, weather_radio, is_tuned=is_tuned),
        cautions=tuple(sorted(cautions, key=lambda caution: not caution.urgent)),
        route=route_of(plan, before_tuning or own_duties),
        procedures=procedures_for(plan, own_duties),
        schedule=partial(monthly_tests, plan, participant.areas),
        contacts=tuple(dict.fromkeys(map(contact_text, contacts_for(plan, own_duties)))),
        checklists=checklists_for(plan, own_duties),
        license=own_license(plan, participant),
        weather_radio=weather_radio,
        is_tuned=is_tuned,
    )


def contact_text(contact: Contact) -> str:
    """Return who a contact is, and how to reach them."""
    who = ", ".join(dict.fromkeys(filter(None, [contact.name, contact.role, contact.organization])))
    hotline = f"hotline {contact.hotline}" if contact.hotline else ""
    mobile = f"mobile {contact.mobile}" if contact.mobile else ""
    ways = [contact.phone, mobile, hotline, contact.hours, contact.email, contact.radio, contact.url, contact.unknown]
    return ": ".join(filter(None, [who, ", ".join(dict.fromkeys(filter(None, ways)))]))


def _citations(own_duties: Duties) -> Iterator[str]:
    assignment, source = own_duties.assignment, own_duties.participant.source
    if assignment and assignment.cite:
        yield f"Its sources: {assignment.cite}"
    if source and source.cite:
        yield f"Its entry in the plan: {source.cite}"
    if source and source.operator:
        yield f"Run by {source.operator}"


def _settled(own_duties: Duties) -> set[str]:
    """Return the sources about which a station has no choice."""
    entries = (*own_duties.required, *own_duties.recommended)
    return {id for entry in entries if entry.choose >= len(entry.any_of) for id in entry.any_of}


def _blank_inputs(plan: Plan, participant: Participant, settings: Settings) -> tuple[str, ...]:
    """Return a title for each input that lacks a source: those that all its possible areas require, or else two."""
    if given := sum(input.receivers for input in settings.required):
        return ("",) * (2 - given)
    areas = () if participant.areas else plan.counties.get(whole(participant.county or "")) or plan.areas
    layouts = {
        tuple(
            f"Input {entry.inputs[place]}" if entry.inputs[place:] else ""
            for entry in assignment.required
            if not all((source := plan.source(id)) and source.service == "cap" for id in entry.any_of)
            for place in range(entry.choose)
        )
        for area in areas
        if (assignment := assignment_of(plan, area_group(plan, area)))
    }
    titles = layouts.pop() if len(layouts) == 1 else ()
    return titles + ("",) * (2 - len(titles))


def _missing_sources(plan: Plan, settings: Settings, count: int) -> str:
    if plan.monitoring.withheld:
        return "Your over-the-air sources are withheld. Participants can get them from the committee."
    number = {2: "two", 3: "three", 4: "four"}.get(count, count)
    return f"Ask the committee for your {number} sources." if all(input.is_cap for input in settings.required) else ""
