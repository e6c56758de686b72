"""Put into sentences what a station should know about its settings, and where they come from."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from easplan.analysis.participants.kinds import KINDS, may_be_exempt
from easplan.analysis.participants.roster import Participant
from easplan.analysis.participants.units import sharers_elsewhere, sharers_of
from easplan.analysis.station.duties import Duties, duties, inherited_duties
from easplan.eas.events import EVENTS
from easplan.eas.locations import describe, lookup, whole
from easplan.outputs.orders.licenses import source_notes, source_on_record
from easplan.outputs.orders.sources import MonitoredSource
from easplan.outputs.orders.weather_radio import WeatherRadio
from easplan.plan.model import Plan, holds_any
from easplan.util.wording import series

TUNED = "Where the plan leaves your sources or your area open, these were picked by estimated signal."


class Notes(NamedTuple):
    """What a station is told in sentences, by the part of its orders that they bear on."""

    station: tuple[str, ...]
    monitoring: tuple[str, ...]
    events: tuple[str, ...]
    background: tuple[str, ...]  # where facts come from. They change no setting, and may be folded away

    def all(self) -> tuple[str, ...]:
        return (*self.station, *self.monitoring, *self.events, *self.background)


def notes_for(
    plan: Plan, own_duties: Duties, offered: list[MonitoredSource], weather_radio: WeatherRadio, *, is_tuned: bool
) -> Notes:
    """Return the notes of a station that is `offered` these sources."""
    participant = own_duties.participant
    is_settled = is_tuned or not participant.county  # or else the county's transmitters help to choose
    has_weather_row = any(source.by_county or (is_settled and source.service == "nwr") for source in offered)
    of_station, of_monitoring, of_events = _origins(plan, own_duties)
    derivation, doubt = _derived_county(plan, participant)
    itself = [source_on_record(plan, participant.id)] if participant.source else []
    weather_choice, weather_basis = ("", weather_radio.text) if has_weather_row else (weather_radio.text, "")
    return Notes(
        _sentences([of_station, doubt, *_station_notes(plan, own_duties)]),
        _sentences([TUNED if is_tuned else "", weather_choice, of_monitoring, *_monitoring_notes(plan, own_duties)]),
        _sentences([of_events, *_event_notes(plan, own_duties)]),
        _sentences([derivation, weather_basis, *source_notes(plan, itself), *source_notes(plan, offered)]),
    )


def local_plan_text(plan: Plan, participant: Participant) -> str:
    """Return the sentences that send a station from a state plan's orders to its local plan's, or "" if it has none."""
    if participant.is_exempt or not plan.local_plans:
        return ""
    in_areas = [code for code, areas in plan.counties.items() if set(areas).intersection(participant.areas)]
    possible = [whole(participant.county)] if participant.county else in_areas or plan.counties
    sentences = []
    for local in plan.local_plans:
        inside = [code for code in possible if code in local.counties]
        advice = f"a local plan adds to these orders: {local.title}. Use its orders, which include these."
        if participant.id in local.stations or len(inside) == len(possible):
            sentences.append(f"Where you are, {advice}")
        elif inside:
            sentences.append(f"If you are in {series(map(describe, inside), 'or')}, {advice}")
    return " ".join(sentences)


def _derived_county(plan: Plan, station: Participant) -> tuple[str, str]:
    """Return a sentence on how a station's county was derived, and one on why it may be wrong. Either may be ""."""
    if city := station.city:
        derivation = f"The county of license is derived from the city. {city.whereabouts}"
        return ("", derivation) if city.other_counties else (derivation, "")
    if not station.is_placed_by_license or not (row := station.license) or not row.county:
        return "", ""
    others = series(map(describe, row.other_counties), "or")
    return (
        f"The county of license is derived from the FCC's records of {plan.licenses.as_of}: {row.id} is licensed to "
        f"{row.city}, in {describe(row.county)}.",
        others and f"Part of {row.city} may be in {others}. Check your county of license.",
    )


def _sentences(notes: Iterable[str]) -> tuple[str, ...]:
    return tuple(" ".join(note.split()) for note in notes if note)


def _station_notes(plan: Plan, own_duties: Duties) -> Iterator[str]:
    participant = own_duties.participant
    if (kind := participant.station_kind) and participant.decoder_only and not own_duties.through:
        yield "" if participant.license and participant.license.is_repeater else kind.remark  # its license says that
    if participant.source and may_be_exempt(participant.source):
        yield f"{KINDS['translator'].remark} The plan does not say what this one airs, so these orders are a station's."
    if others := series(other.label for other in sharers_of(plan, participant)):
        yield f"This encoder/decoder also serves {others}, whose locations are included."
    if (home := lookup(participant.county or "")) and participant.areas and home.state not in plan.about.states:
        yield (
            f"This station is in {home.state}, so an alert or test for all of {series(plan.about.states, 'or')} is "
            "not for its county. Read its own state's plan too."
        )
    accepting = (area for id in participant.areas if (area := plan.areas.get(id)) and area.lp_accepts_coverage)
    if holds_any(participant.roles, ["LP"]) and (names := series(area.name for area in accepting)):
        yield f"As a Local Primary, it also alerts for every county that the listed stations of {names} cover."
    if participant.source:
        yield participant.source.note


def _monitoring_notes(plan: Plan, own_duties: Duties) -> Iterator[str]:
    if own_duties.participant.is_exempt:
        return
    if unit := own_duties.through:
        yield (
            f"The decoder of {unit.label} does the work for this station, which monitors nothing of its own. Program "
            f"that unit from the orders for {unit.id}. These show what this station airs."
        )
        return
    for sharer in sharers_elsewhere(plan, own_duties.participant):
        areas = series(plan.areas[area].name for area in sharer.areas if area in plan.areas)
        yield f"This unit serves {sharer.label} in {areas} too, so it monitors for both areas."
    if own_duties.assignment and own_duties.assignment.scope.roles and own_duties.participant.roles:
        yield f"This is the plan's general rule for {series(own_duties.assignment.scope.roles)} stations."
    if own_duties.alternates:
        yield "An alternate takes the place of a source that you cannot receive well."
    if own_duties.assignment:
        yield own_duties.assignment.note
    yield plan.monitoring.note


def _event_notes(plan: Plan, own_duties: Duties) -> Iterator[str]:
    if own_duties.participant.is_exempt:
        return
    relayed = sorted(event for event, duty in own_duties.events.items() if duty.action == "relay")
    if defaults := [event for event in relayed if own_duties.events[event].basis == "default"]:
        yield (
            f"The plan lists {series(defaults)} and gives no action. Relaying is easplan's default for a "
            "warning or an emergency, and is voluntary."
        )
    if unusual := [event for event in relayed if event in EVENTS and EVENTS[event].status != "current"]:
        yield f"Not among the FCC's codes in use: {series(unusual)}. Leave out any that your unit does not offer."
    if any(duty.from_state for duty in own_duties.events.values()):
        yield (
            "A unit takes only a statewide alert for the State's. If one from the State for only some counties does "
            "not air, and you must carry it, air it by hand."
        )
    if own_duties.discretion:
        barred = sorted(event for event, policy in plan.events.items() if policy.action in ("log", "ignore"))
        but = series(["tests", *(code for code in barred if code not in EVENTS or EVENTS[code].kind != "test")])
        yield f"The plan lets you choose to relay any other event, except {but}. Presets do not."
    yield plan.events.note


def _origins(plan: Plan, own: Duties) -> tuple[str, str, str]:
    """Return what a local plan takes from its state's, and what it adds: to the station, its sources and its events."""
    if (state := plan.state_plan) is None or own.participant.is_exempt:
        return "", "", ""
    above = inherited_duties(plan, own.participant)
    theirs = above or duties(state, replace(own.participant, areas=(), source=None))
    monitoring = _monitoring_origins(plan, own, theirs) if above else ""
    return _station_origins(plan, own, theirs), monitoring, _event_origins(own, theirs)


def _station_origins(plan: Plan, own: Duties, theirs: Duties) -> str:
    added = [describe(code) for code in own.locations if code not in theirs.locations] if own.participant.source else []
    sender = "state" if own.sender_id == theirs.sender_id else "local"
    return " ".join(
        [
            "These orders hold both the state plan's and this local plan's.",
            f"The sender ID is by the {sender} plan." if own.sender_id else "",
            f"The local plan adds the locations {series(added)}." if added else "",
            f"The monthly tests are the {'local' if plan.as_written.tests.monthly else 'state'} plan's.",
        ]
    )


def _monitoring_origins(plan: Plan, own: Duties, theirs: Duties) -> str:
    def names(ids: Iterable[str]) -> str:
        return series(source.label for source in map(plan.source, dict.fromkeys(ids)) if source)

    needs = (("required", own.required, theirs.required), ("recommended", own.recommended, theirs.recommended))
    known = {id for entry in theirs.required + theirs.recommended for id in entry.any_of}
    sentences = [f"From the state plan: {names(sorted(known))}." if known else ""]
    for need, entries, given in needs:
        added = (id for entry in entries for id in entry.any_of if not any(id in other.any_of for other in given))
        sentences.append(f"{need.title()} by the local plan: {listed}." if (listed := names(added)) else "")
    if alternates := names(id for id in own.alternates if id not in theirs.alternates):
        sentences.append(f"The local plan's alternates, for its own sources only: {alternates}.")
    return " ".join(sentences).strip()


def _event_origins(own: Duties, theirs: Duties) -> str:
    changed = sorted(event for event, duty in own.events.items() if duty != theirs.events.get(event))
    if not changed:
        return "The events are the state plan's."
    return f"The local plan adds or tightens {series(changed)}. The other events are the state plan's."
