"""Tabulate the estimates that go by a station's transmitter. Files have a slot for them, and no case of their own."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from easplan.analysis.licenses.matching import possible_counties
from easplan.analysis.licenses.placement import participant_of, unlisted_licenses, with_license
from easplan.analysis.licenses.reception import likely_areas, receiver_of
from easplan.analysis.participants.roster import Participant, county_group
from easplan.analysis.station.duties import duties
from easplan.analysis.station.tuning import tuned_duties
from easplan.outputs.orders.coverage import suggested_coverage
from easplan.outputs.orders.estimates import county_text, picked, sources_note, suggestion_text
from easplan.outputs.orders.licenses import with_records
from easplan.outputs.orders.reception import reception_for
from easplan.outputs.orders.settings import settings_of
from easplan.outputs.orders.sources import Input, with_cap_servers
from easplan.plan.model import Plan
from easplan.util.wording import series
from easplan.website.orders_page import signal_html
from easplan.website.unlisted.cases import area_choices, county_choices, listed_users


def estimates_by_county(plan: Plan) -> Iterator[tuple[str, object]]:
    """Yield a table for each county, by the id of each station that may be in it. Under "" is the county's middle.

    First comes a list of those ids. A station that gives a county whose table lacks it is left to the engine.
    """
    if not plan.licenses:
        return
    stations = _stations_by_county(plan)
    yield "estimated", sorted({station.id for each in stations.values() for station in each})
    for code in plan.counties:
        group = county_group(plan, code)
        usual = _inputs(plan, group, code)
        table = {"": _estimates(plan, group, code, usual)}
        for station in stations[code]:
            inputs = _inputs(plan, station, code) if station.source else usual
            table[station.id] = _estimates(plan, station, code, inputs)
        yield f"estimates {code}", table


def _stations_by_county(plan: Plan) -> dict[str, list[Participant]]:
    listed = (with_license(plan, station) for station in listed_users(plan).values())
    unlisted = (participant_of(plan, row) for row in unlisted_licenses(plan).values() if row.is_participant)
    stations = defaultdict(list)
    for station in (*listed, *unlisted):
        licensed = possible_counties(station.license) if station.license else ()
        for code in {station.county or "", *(licensed or (county_choices(plan, station) if station.source else ()))}:
            stations[code].append(station)
    return stations


def _inputs(plan: Plan, station: Participant, county: str) -> list[Input]:
    """Return all that a station may be offered, whichever of its county's areas it is in."""
    choices = area_choices(plan, county, station)
    placed = (replace(station, county=county, areas=areas) for areas in choices)
    return [input for one in placed for input in settings_of(plan, duties(plan, one)).inputs]


def _estimates(plan: Plan, station: Participant, county: str, inputs: list[Input]) -> dict[str, object]:
    placed = replace(station, county=county, areas=area_choices(plan, county, station)[0])
    reception, coverage = reception_for(plan, placed, inputs), suggested_coverage(plan, duties(plan, placed))
    choices = area_choices(plan, county, station)
    # Where the area is open, only those that can be heard are worked out here. The engine answers for the others.
    receiver = receiver_of(plan, placed) if choices[1:] else None
    likely = [(area.id,) for area in likely_areas(plan, replace(placed, areas=()), receiver)] if receiver else []
    notes = {" ".join(areas): _notes(plan, replace(placed, areas=areas)) for areas in likely or choices}
    tunings = {areas: tuning for areas, (_, tuning) in notes.items()}
    return {
        "sources": [(each.source.id, signal_html(each) if each.is_known else "") for each in reception.estimates],
        "basis": reception.basis,
        "suggested": coverage.further,
        "suggestedBasis": coverage.basis,
        "suggestedTexts": list(map(county_text, coverage.further)),
        "signals": {areas: signals for areas, (signals, _) in notes.items()},
        "tunings": tunings | {"": tunings[likely[0][0]] if likely else ""},  # "" is for no area given
    }


def _notes(plan: Plan, station: Participant) -> tuple[str, str]:
    """Return the line on a station's signals, and sentences that name its suggested tuning if it has one.

    Whole orders would have both, but take several times as long.
    """
    given = duties(plan, station)
    if station.is_exempt or given.through:
        return "", ""
    settings, tuned = with_records(plan, settings_of(plan, given)), tuned_duties(plan, given)
    suggested = with_records(plan, settings_of(plan, tuned[1])) if tuned else settings
    inputs, suggested_inputs = (with_cap_servers(each.inputs, each.cap) for each in (settings, suggested))
    picks = "; ".join(series(source.brief for source in one.sources) for one in picked(inputs, suggested_inputs))
    signals = sources_note(inputs, reception_for(plan, station, settings.inputs), suggested_inputs)
    return signals, picks and f"Suggested: {picks}. {suggestion_text(settings, suggested)}"
