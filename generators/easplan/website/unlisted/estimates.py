"""Tabulate the estimates that go by a station's transmitter. Files have a slot for them, and no case of their own."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from easplan.analysis.licenses.matching import possible_counties
from easplan.analysis.licenses.placement import participant_of, unlisted_licenses, with_license
from easplan.analysis.licenses.reception import likely_areas, receiver_of
from easplan.analysis.participants.roster import Participant, county_group
from easplan.analysis.station.duties import Duties, duties
from easplan.analysis.station.tuning import tuned_duties
from easplan.outputs.orders.estimates import county_text, picked, sources_note, suggested_coverage, suggestion_text
from easplan.outputs.orders.licenses import with_records
from easplan.outputs.orders.reception import reception_for
from easplan.outputs.orders.settings import settings_of
from easplan.outputs.orders.sources import with_cap_servers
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
        table = {station.id: _estimates(plan, station, code) for station in stations[code]}
        yield f"estimates {code}", table | {"": _estimates(plan, county_group(plan, code), code)}


def _stations_by_county(plan: Plan) -> dict[str, list[Participant]]:
    listed = (with_license(plan, station) for station in listed_users(plan).values())
    unlisted = (participant_of(plan, row) for row in unlisted_licenses(plan).values() if row.is_participant)
    stations = defaultdict(list)
    for station in (*listed, *unlisted):
        licensed = possible_counties(station.license) if station.license else ()
        for code in {station.county or "", *(licensed or (county_choices(plan, station) if station.source else ()))}:
            stations[code].append(station)
    return stations


def _estimates(plan: Plan, station: Participant, county: str) -> dict[str, object]:
    """Return what is estimated in each area that a station may be in.

    Where the area is open, only those that can be heard are worked out here. The engine answers for the others.
    """
    placed, choices = replace(station, county=county), area_choices(plan, county, station)
    receiver = receiver_of(plan, placed) if choices[1:] else None
    likely = [(area.id,) for area in likely_areas(plan, replace(placed, areas=()), receiver)] if receiver else []
    in_areas = {" ".join(areas): duties(plan, replace(placed, areas=areas)) for areas in likely or choices}
    coverage = suggested_coverage(plan, next(iter(in_areas.values())))
    return {
        "areas": {areas: _signals(plan, given) for areas, given in in_areas.items()},
        "likeliest": likely[0][0] if likely else "",
        "suggested": {code: county_text(code) for code in coverage.further},
        "suggestedBasis": coverage.basis,
    }


def _signals(plan: Plan, given: Duties) -> dict[str, object]:
    """Return each source's estimate, the line for the files, and any suggested tuning. Whole orders take far longer."""
    settings, tuned = with_records(plan, settings_of(plan, given)), tuned_duties(plan, given)
    suggested = with_records(plan, settings_of(plan, tuned[1])) if tuned else settings
    inputs, suggested_inputs = (with_cap_servers(each.inputs, each.cap) for each in (settings, suggested))
    reception = reception_for(plan, given.participant, settings.inputs)
    picks = "; ".join(series(source.brief for source in one.sources) for one in picked(inputs, suggested_inputs))
    return {
        "sources": [(each.source.id, signal_html(each) if each.is_known else "") for each in reception.estimates],
        "basis": reception.basis,
        "note": sources_note(inputs, reception, suggested_inputs),
        "tuning": picks and f"Suggested: {picks}. {suggestion_text(settings, suggested)}",
    }
