"""Make the data that the finder searches. It is a script, because a page opened from a disk may not fetch JSON."""

import json
from collections.abc import Iterable, Iterator

from easplan.analysis.licenses.matching import call_letters, license_of, own_call_sign, sources_by_facility
from easplan.analysis.licenses.placement import completed_source, namesakes_of, repeated_by, unlisted_licenses
from easplan.analysis.participants.roster import own_sources
from easplan.eas import locations
from easplan.eas.cities import cities_of
from easplan.outputs import addresses
from easplan.outputs.document.blocks import Blanks, Block, Facts, Group, Items, Paragraph, Table, Verbatim, plain_text
from easplan.outputs.printed_plan import chapters
from easplan.plan.model import License, Plan
from easplan.website import links
from easplan.website.plan_downloads import PLAN_DOWNLOADS

# kind, name, what tells it from its namesakes, address within the plan's folder, other names for it
_Entry = tuple[str, str, str, str, list[str]]
_BETWEEN_CELLS = " · "
_OTHER_TITLES = {"tests": ["calendar", "schedule"]}


def finder_data(plan: Plan) -> str:
    """Return the script that adds a plan's stations, counties, cities, areas and sections to the finder."""
    folder = addresses.plan_folder(plan) + "/"
    entries = [
        (kind, name, detail, address.removeprefix(folder), list(dict.fromkeys(filter(None, aliases))))
        for kind, name, detail, address, aliases in _entries(plan)
    ]
    data = {"plan": plan.short_title, "folder": folder, "text": addresses.passages_data(plan), "entries": entries}
    return f"(window.easplanPlans ??= []).push({script_data(data | _cities(plan, folder))});\n"


def script_data(data: object) -> str:
    """Return data as compact JSON in which no text can be taken for a tag."""
    return json.dumps(data, separators=(",", ":")).replace("<", "\\u003c")


def _cities(plan: Plan, folder: str) -> dict[str, object]:
    """Return the plan's cities, the largest first, and their counties. They are too many to be written as entries."""
    places = {code: place for code in plan.counties if (place := locations.lookup(code))}
    states = dict.fromkeys(place.state for place in places.values())
    cities = [city for state in states for city in cities_of(state) if city.county in places]
    cities.sort(key=lambda city: -city.population)
    return {
        "cities": [(city.name, city.county, *map(locations.describe, city.other_counties)) for city in cities],
        "counties": {
            code: (place.label, addresses.county_page(plan, code).removeprefix(folder), _state_names(place))
            for code, place in places.items()
        },
    }


def _state_names(county: locations.Place) -> list[str]:
    state = locations.state(county.state)
    return [state.name, state.state] if state else []


def _entries(plan: Plan) -> Iterator[_Entry]:
    states = [state.name for state in map(locations.state, plan.about.states) if state]
    yield "plan", plan.short_title, plan.about.title, addresses.plan_page(plan), states
    for source in (completed_source(plan, each.id) for each in own_sources(plan)):
        link = links.source_link(plan, source.id)
        detail = " · ".join(filter(None, [links.kind_title(source), links.source_detail(source)]))
        letters = _sole_letters(plan, license_of(plan, source)) if link.text == source.id else ""
        aliases = [letters, source.id, source.call_sign, source.city, source.tuning]
        yield "station" if source.is_participant else "source", link.text, detail, link.address, aliases
    yield from _licensed(plan)
    for code, areas in plan.counties.items():
        link, place = links.county_link(plan, code), locations.lookup(code)
        within = [plan.areas[id].name for id in areas] or ["area not known"]
        detail = " · ".join([code, *(name for name in within if name != plan.short_title)])
        names = [place.name, *(f"{place.name} {state}" for state in _state_names(place))] if place else []
        yield "county", link.text, detail, link.address, [*names, code, code[1:]]
        yield "page", f"Send an alert: {link.text}", "For officials", addresses.send_page(plan, code), ["warn"]
    for id, area in plan.areas.items():
        yield "area", area.name, "Operational area", addresses.area_page(plan, id), [id, f"{area.name} area"]
    for chapter in chapters(plan):
        page = addresses.chapter_page(plan, chapter.id)
        yield "page", chapter.title, "Chapter", page, _OTHER_TITLES.get(chapter.id, [])
        if chapter.id not in ("areas", "sources", "monitoring"):  # their sections are named after the areas
            yield from (("page", part.title, chapter.title, f"{page}#{part.id}", []) for part in chapter.sections)
    yield "page", "Relay network", "Weak points", addresses.network_page(plan), []
    yield "page", "Check a draft", "For those who send alerts", addresses.draft_page(plan), ["practice"]
    yield "page", "Map", "Areas and stations", addresses.plan_file(plan, "map.html"), []
    downloads = f"{addresses.plan_page(plan)}#downloads"
    yield from (("page", each.title, each.detail, downloads, [each.detail]) for each in PLAN_DOWNLOADS)


def _licensed(plan: Plan) -> Iterator[_Entry]:
    """Yield the stations that the plan does not list, or lists under another name."""
    entries = sources_by_facility(plan)
    renamed = (
        row for row in plan.licenses.rows if (one := entries.get(row.facility_id)) and not own_call_sign(plan, one)
    )
    for license in sorted((*unlisted_licenses(plan).values(), *renamed), key=lambda row: row.is_repeater):
        link, kind = links.license_link(plan, license), links.kind_of_license(license)
        parent = repeated_by(plan, license) if license.facility_id not in entries else None
        if parent and parent != license:
            kind = f"{kind} of {parent.id}"
        aliases = [_sole_letters(plan, license), license.id, license.city, license.tuning]
        yield "station", link.text, " · ".join(filter(None, [kind, link.detail])), link.address, aliases


def _sole_letters(plan: Plan, license: License | None) -> str:
    """Return a station's call letters if they are enough to name it, or else ""."""
    is_sole = license and license.is_participant and not namesakes_of(plan, license)
    return call_letters(license.call_sign) if license and is_sole else ""


def passages_data(plan: Plan) -> str:
    """Return the script that gives the finder each section's title, chapter, address and lines."""
    folder = addresses.plan_folder(plan) + "/"
    sections = [
        (
            section.title,
            chapter.title,
            f"{addresses.chapter_page(plan, chapter.id).removeprefix(folder)}#{section.id}",
            list(dict.fromkeys(" ".join(line.split()) for line in _lines(section.blocks))),
        )
        for chapter in chapters(plan)
        for section in chapter.sections
    ]
    return f"easplanText({script_data({'plan': plan.short_title, 'folder': folder, 'sections': sections})});\n"


def _lines(blocks: Iterable[Block]) -> Iterator[str]:
    """Yield each paragraph, item and row as plain text."""
    for block in blocks:
        match block:
            case Paragraph() | Verbatim():
                yield plain_text(block.text)
            case Items():
                yield from _lines(item if isinstance(item, Group) else Paragraph(item) for item in block.items)
            case Facts() | Table():
                yield from (_BETWEEN_CELLS.join(filter(None, map(plain_text, row))) for row in block.rows)
            case Blanks():
                yield from block.labels
            case Group():
                yield from _lines(block.blocks)
