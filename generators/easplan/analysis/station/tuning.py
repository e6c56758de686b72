"""Suggest which sources a station should take where its plan offers a choice: those estimated to be the strongest."""

from collections.abc import Iterable
from dataclasses import replace

from msgspec import structs

from easplan.analysis.licenses.matching import call_sign_of
from easplan.analysis.licenses.reception import Receiver, best_first, likely_areas, receiver_of, signal_at
from easplan.analysis.licenses.weather_radio import coverage_of
from easplan.analysis.participants.assignments import assignment_of
from easplan.analysis.participants.roster import area_group
from easplan.analysis.station.duties import Duties, duties
from easplan.eas import locations
from easplan.plan.model import Entry, Plan


def tuned_duties(plan: Plan, given: Duties) -> tuple[Duties, Duties] | None:
    """Return a station's duties before and after its choices are made for it, or None if none can be.

    A station whose area is not known is first placed in the one whose relays it hears best. For an input that
    takes one source, it may still get a stronger one from another area in range.
    """
    station = given.participant
    if station.is_exempt or given.through or (receiver := receiver_of(plan, station)) is None:
        return None
    if areas := likely_areas(plan, station, receiver):
        given = duties(plan, replace(station, areas=(areas[0].id,)))
    elsewhere = [entry for area in areas[1:] for entry in _entries_of(plan, area.id)]
    entries = [*given.required, *given.recommended]
    taken = {_origin(plan, id) for entry in entries if not _is_choice(entry) for id in entry.any_of}
    for index, entry in enumerate(entries):
        if not _is_choice(entry):
            continue
        # A pair comes from one area, whose relays were planned to go together.
        alike = (each for each in elsewhere if entry.choose == 1 and entry.inputs and each.inputs == entry.inputs)
        offered = dict.fromkeys(id for each in (entry, *alike) for id in each.any_of)
        heard = _usable(plan, offered, receiver, station.county)
        # A repeater fails with its parent, so the two are never both taken.
        by_origin = {_origin(plan, id): id for id in reversed(heard)}
        picks = [id for id in heard if id in by_origin.values() and _origin(plan, id) not in taken][: entry.choose]
        if len(picks) == entry.choose:
            entries[index] = structs.replace(entry, named=tuple(picks))
            taken.update(_origin(plan, id) for id in picks)
    required, recommended = tuple(entries[: len(given.required)]), tuple(entries[len(given.required) :])
    tuned = structs.replace(given, required=required, recommended=recommended)
    return (given, tuned) if (required, recommended) != (given.required, given.recommended) else None


def _entries_of(plan: Plan, area: str) -> tuple[Entry, ...]:
    assignment = assignment_of(plan, area_group(plan, area))
    return (*assignment.required, *assignment.recommended) if assignment else ()


def _is_choice(entry: Entry) -> bool:
    return entry.choose < len(entry.any_of)


def _origin(plan: Plan, id: str) -> str:
    return [id, *(source.id for source in plan.parent_chain(id))][-1]


def _usable(plan: Plan, ids: Iterable[str], receiver: Receiver, county: str | None) -> list[str]:
    """Return the sources of a choice that can be suggested, the best first.

    Weather Radio has no estimate, so it is the nearest that serves the county. A source on the fringe is not preferred
    to one whose strength is not known, such as an AM station.
    """
    signals = [one for one in best_first(signal_at(plan, receiver, id) for id in ids) if not one.is_silent]
    sources = [source for one in signals if (source := plan.source(one.source))]
    if all(source.service == "nwr" for source in sources):
        serving = coverage_of(plan, locations.whole(county or ""))
        return [source.id for source in sources if call_sign_of(source) in serving]
    has_rival = any(one.verdict == "unknown" and one.km is not None for one in signals)
    return [one.source for one in signals if one.verdict == "good" or (one.is_heard and not has_rival)]
