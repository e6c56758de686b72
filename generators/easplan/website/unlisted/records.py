"""Tabulate what the form needs to read a station's details: what the licenses tell, and every county's names."""

from collections.abc import Container, Iterable, Iterator
from itertools import product

from easplan.analysis.licenses.lookup import find_licensed
from easplan.analysis.licenses.matching import licenses_by_letters
from easplan.analysis.licenses.placement import participant_of
from easplan.analysis.participants.kinds import KINDS
from easplan.analysis.station.contradictions import county_evidence, kind_on_record
from easplan.eas import locations
from easplan.eas.county_names import fold, spellings_of
from easplan.eas.locations import Place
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


def place_table(nearby: Container[str]) -> dict[str, list[str]]:
    """Return the label of every location that a station may cover, and after a county's its spellings, folded."""
    places = (place for place in locations.every_place() if place.kind != "nation")
    return {place.code: [place.label, *sorted(_spellings(place, nearby))] for place in places}


def state_endings(plan: Plan) -> dict[str, list[str]]:
    """Return what may follow a county's name, by its state's digits. In the plan's own states, nothing need."""
    return {
        state.code[1:3]: [fold(state.state), fold(state.name), *([""] if state.state in plan.about.states else [])]
        for state in locations.states()
    }


def _spellings(place: Place, nearby: Container[str]) -> Iterable[str]:
    """Return a county's spellings. One that is far away has only the usual ones, to save room."""
    if place.kind != "county":
        return ()
    is_brief = place.code not in nearby and place.full_name.endswith(" County")
    return map(fold, (place.name, place.full_name)) if is_brief else spellings_of(place)
