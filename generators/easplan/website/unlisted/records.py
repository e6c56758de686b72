"""Tabulate what the form needs to read a station's details: what the licenses tell, and every county's names."""

from collections.abc import Iterator
from itertools import product

from easplan.analysis.licenses.lookup import find_licensed
from easplan.analysis.licenses.matching import licenses_by_letters
from easplan.analysis.licenses.placement import participant_of
from easplan.analysis.participants.kinds import KINDS
from easplan.analysis.station.contradictions import county_evidence, kind_on_record
from easplan.eas import county_names, locations
from easplan.plan.model import Plan


def license_table(plan: Plan) -> dict[str, object]:
    """Return whom each call sign stands for, and what its license tells of its kind and its county."""
    rows = plan.licenses.rows
    call_signs = sorted({*licenses_by_letters(plan), *(name for row in rows for name in (row.id, row.call_sign))})
    stations = (participant_of(plan, row) for row in rows if row.is_participant)
    return {
        "means": dict(_aliases(plan, call_signs)),
        "kinds": {call_sign: found for call_sign in call_signs if (found := kind_on_record(plan, call_sign))},
        "counties": {station.id: found for station in stations if (found := county_evidence(plan, station))},
    }


def _aliases(plan: Plan, call_signs: list[str]) -> Iterator[tuple[str, str]]:
    """Yield each call sign and kind of station that the licenses show to stand for another id, with that id."""
    for call_sign, kind in product(call_signs, KINDS.values()):
        station = kind.service and find_licensed(plan, call_sign, kind.service, as_typed=True)
        if station and station.id != call_sign:
            yield f"{call_sign} {kind.id}", station.id


def place_table() -> dict[str, tuple[str, ...]]:
    """Return the label of every location that a station may cover, and a county's names and state after it."""
    return {
        place.code: (place.label, place.name, place.full_name, place.state)
        if place.kind == "county"
        else (place.label,)
        for place in locations.every_place()
        if place.kind != "nation"
    }


def spelling_table(plan: Plan) -> dict[str, object]:
    """Return the ways in which a county's name may be written."""
    return {
        "own": plan.about.states,
        "states": [(state.state, state.name) for state in locations.states()],
        "shortForms": county_names.SHORT_FORMS,
        "countyForms": county_names.COUNTY_FORMS,
        "cityForms": county_names.CITY_FORMS,
    }
