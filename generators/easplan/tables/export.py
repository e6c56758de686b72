"""A plan's areas, counties, stations and assignments as the tables that `import` reads back."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence

from easplan.eas import locations
from easplan.outputs.spreadsheet import Sheet
from easplan.plan.model import LEVELS, Assignment, Plan, Source
from easplan.tables.importing.areas import UNASSIGNED, county_name
from easplan.tables.importing.draft import NOTHING
from easplan.tables.importing.entries import entry_text
from easplan.tables.importing.files import as_text
from easplan.tables.importing.headings import source_keys

_ACRONYMS = {"rf_channel": "RF channel", "psid": "PSID", "url": "URL"}
_ALWAYS = ("service", "frequency", "channel", "city", "county", "coverage", "areas", "roles", "repeats", "note")


def tables(plan: Plan) -> list[Sheet]:
    """Without the assignments, where the edition withholds them."""
    areas = [
        (area.id, area.name, str(area.number or ""), _places(area.supports), area.cite, area.note)
        for area in plan.areas.values()
    ]
    return [
        Sheet("Areas", ("Area id", "Area name", "Area number", "Supports", "Cite", "Note"), areas),
        Sheet("Counties", ("Area", "County", "State", "Code", "Part"), list(_counties(plan))),
        _stations(list(plan.sources.values())),
        *([] if plan.monitoring.withheld else [_assignments(plan.monitoring.assignments)]),
    ]


def csv_file(sheet: Sheet, caption: str) -> bytes:
    """With a byte-order mark, without which Excel garbles accents."""
    text = io.StringIO()
    rows = ([[caption]] if caption else []) + [sheet.head, *sheet.rows]
    csv.writer(text).writerows(map(as_text, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _counties(plan: Plan) -> Iterator[tuple[str, ...]]:
    groups = [(area.id, area.counties, area.parts) for area in plan.areas.values()]
    for area, counties, parts in (*groups, (UNASSIGNED, plan.areas.unassigned, {})):
        for code, name in counties.items():
            place = locations.lookup(code)
            name = county_name(place) if place and place.name == name else name
            yield area, name, place.state if place else "", code, parts.get(code, "")


def _places(codes: Iterable[str]) -> str:
    """A county by name and code. Waters and states have names that read like lists, so they go by code alone."""
    places = ((code, locations.lookup(code)) for code in codes)
    return "; ".join(f"{place.name} ({code})" if place and place.kind == "county" else code for code, place in places)


def _stations(sources: Sequence[Source]) -> Sheet:
    keys = [key for key in source_keys() if key in _ALWAYS or any(_cell(source, key) for source in sources)]
    head = ("Source id", *(_ACRONYMS.get(key) or key.replace("_", " ").capitalize() for key in keys))
    return Sheet("Stations", head, [(source.id, *(_cell(source, key) for key in keys)) for source in sources])


def _cell(source: Source, key: str) -> str:
    value = getattr(source, key)
    if key in ("county", "coverage"):
        return _places([value] if isinstance(value, str) else value or ())
    if key == "carries":
        return "" if value == LEVELS else "; ".join(value) or NOTHING
    if isinstance(value, bool):
        return "yes" if value else "no" if key == "decoder_only" else ""
    return "; ".join(value) if isinstance(value, tuple) else "" if value is None else str(value)


def _assignments(assignments: Sequence[Assignment]) -> Sheet:
    """An entry has a cell to itself, so that its note can hold anything."""
    required = max([2, *(len(assignment.required) for assignment in assignments)])
    recommended = max([1, *(len(assignment.recommended) for assignment in assignments)])
    head = (
        *("For area", "For counties", "For stations", "Except"),
        *(f"Required {number + 1}" for number in range(required)),
        *(f"Recommended {number + 1}" for number in range(recommended)),
        *("Alternates", "Incomplete", "Cite", "Note"),
    )
    rows = [
        (
            *("; ".join(one.scope.areas), _places(one.scope.counties)),
            *("; ".join(one.scope.stations), "; ".join(one.scope.excepted)),
            *(*map(entry_text, one.required), *[""] * (required - len(one.required))),
            *(*map(entry_text, one.recommended), *[""] * (recommended - len(one.recommended))),
            *("; ".join(one.alternates), one.incomplete, one.cite, one.note),
        )
        for one in assignments
    ]
    return Sheet("Assignments", head, rows)
