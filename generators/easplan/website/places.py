"""The page of each station, county and area. There are too many for MkDocs, so Jinja writes them whole."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import lru_cache

from markupsafe import Markup

from easplan.analysis.assignments import assignment_of
from easplan.analysis.duties import Duties, duties
from easplan.analysis.memoize import memoize
from easplan.analysis.participants import Participant, area_group, county_group, listed_participant, participants
from easplan.analysis.questions import contacts_for, questions_for
from easplan.eas import locations
from easplan.outputs import addresses, orders
from easplan.outputs.diagrams.relay import relay_diagram
from easplan.outputs.maps.static import area_map
from easplan.plan.model import Plan, Source
from easplan.review.reports.history import last_change
from easplan.util.templating import render
from easplan.util.wording import counted
from easplan.website import instructions, links
from easplan.website.context import Link, Site
from easplan.website.downloads import CALENDAR, downloads_for

File = tuple[str, str | bytes]

_MOST_LISTENERS = 150  # the monitoring chapter has them all


def station_files(site: Site, plan: Plan, source: Source) -> Iterator[File]:
    """Any source has a page. One that the plan gives no duties shows only who monitors it."""
    address, placed = addresses.station_page(plan, source.id), listed_participant(plan, source)
    listeners = _listeners(plan).get(source.id, [])
    follows = source.id in participants(plan) or (source.is_participant and assignment_of(plan, placed))
    answer = duties(plan, placed)
    yield from _page(
        site,
        plan,
        "station",
        address,
        answer if follows else None,
        title=source.label,
        source=source,
        kind=links.SERVICES[source.service],
        county=links.county_link(plan, source.county) if source.county else None,
        areas=[links.area_link(plan, id) for id in placed.areas if id in plan.areas],
        unplaced=source.id in unplaced(plan),
        fed_by=[] if follows else _feeds(plan, answer),
        listeners=listeners[:_MOST_LISTENERS],
        more_listeners=len(listeners[_MOST_LISTENERS:]),
    )


def county_files(site: Site, plan: Plan, code: str) -> Iterator[File]:
    answer = duties(plan, county_group(plan, code))
    areas = plan.counties[code]
    undecided = len(areas) != 1 and answer.assignment is None and not plan.monitoring.withheld
    yield from _page(
        site,
        plan,
        "county",
        addresses.county_page(plan, code),
        answer,
        title=locations.describe(code),
        code=code,
        areas=[links.area_link(plan, id) for id in areas],
        choices=[_choice(plan, code, id) for id in areas or plan.areas] if undecided else [],
        stations=_stations_by_place(plan).get(f"county:{code}", []),
        elsewhere=site.elsewhere(plan, code),
    )


def area_files(site: Site, plan: Plan, id: str) -> Iterator[File]:
    area, address = plan.areas[id], addresses.area_page(plan, id)
    group = area_group(plan, id)
    picture = addresses.beside(address, "map.svg") if area.counties else ""
    if picture:
        yield picture, area_map(plan, id)
    diagram = "" if plan.monitoring.withheld else relay_diagram(plan, id, addresses.root_from(address))
    yield from _page(
        site,
        plan,
        "area",
        address,
        duties(plan, group) if group.id in participants(plan) else None,
        title=area.name,
        area=area,
        areas=[],
        counties=[links.county_link(plan, code) for code in sorted(area.counties, key=locations.describe)],
        excepted=[links.county_link(plan, code) for code in area.counties if f"county:{code}" in participants(plan)],
        stations=_stations_by_place(plan).get(f"area:{id}", []),
        picture=picture,
        diagram=Markup(diagram),
    )


def _page(
    site: Site, plan: Plan, template: str, address: str, answer: Duties | None, **values: object
) -> Iterator[File]:
    downloads = list(downloads_for(plan, answer, address, site.today)) if answer else []
    yield from ((download.address, download.content) for download in downloads)
    shown = order_values(site, plan, answer) | _place_values(site, plan, answer) if answer else {"duties": None}
    yield address, site.render(template, address, downloads=downloads, **plan_values(site, plan) | shown | values)


def plan_values(site: Site, plan: Plan) -> dict[str, object]:
    return {
        "plan": plan,
        "plan_page": addresses.plan_page(plan),
        "own_page": addresses.form_page(plan),
        "chapter": lambda id: addresses.chapter_page(plan, id),
        "edit": links.edit_link(site, plan, "monitoring.yaml"),
    }


def order_values(site: Site, plan: Plan, answer: Duties) -> dict[str, object]:
    """What is the same wherever in its area a station is."""
    return {
        "duties": answer,
        "choices": [],
        "through": links.source_link(plan, answer.through.id) if answer.through else None,
        "watches": instructions.watches(plan, answer),
        "relaying": _events_html(instructions.relaying(plan, answer)),
        "route": None if plan.monitoring.withheld else instructions.route(plan, answer.participant),
        "questions": questions_for(plan, answer),
        "contacts": contacts_for(plan, answer),
    }


def test_values(site: Site, plan: Plan, participant: Participant) -> dict[str, object]:
    tests, notes = instructions.next_tests(plan, participant, site.today)
    return {"tests": tests, "test_notes": notes, "calendar": addresses.plan_file(plan, CALENDAR)}


def _place_values(site: Site, plan: Plan, answer: Duties) -> dict[str, object]:
    beyond = (locations.whole(code) for code in answer.locations if locations.whole(code) not in plan.counties)
    return test_values(site, plan, answer.participant) | {
        "locations": [links.county_link(plan, code) for code in answer.locations],
        "location_count": counted(len(answer.locations), "location"),
        "other_plans": [(locations.describe(code), page) for code in beyond for page in site.elsewhere(plan, code)],
        "last_change": last_change(plan, site.history, answer.participant),
    }


@lru_cache(maxsize=256)
def _events_html(groups: tuple[instructions.Relaying, ...]) -> Markup:
    """The longest part of a page, and the same for most stations."""
    return Markup(render("website/templates/orders/events.html.jinja", groups=groups, default_note=orders.DEFAULT_NOTE))


def _choice(plan: Plan, county: str, area: str) -> tuple[Link, Duties, list[instructions.Watch]]:
    """What a county's stations would monitor, were they in this area."""
    answer = duties(plan, area_group(plan, area))
    link = links.area_link(plan, area)._replace(detail=plan.areas[area].parts.get(county, ""))
    return link, answer, instructions.watches(plan, answer)


def _feeds(plan: Plan, answer: Duties) -> list[Link]:
    named = (id for entry in answer.required + answer.recommended for id in entry.any_of)
    return [links.source_link(plan, id) for id in dict.fromkeys([answer.through.id] if answer.through else named)]


@memoize
def unplaced(plan: Plan) -> Mapping[str, Participant]:
    """The listed stations that have a decoder of their own and no known county."""
    listed = participants(plan).items()
    return {id: each for id, each in listed if each.source and not each.county and not each.source.parent}


@memoize
def _listeners(plan: Plan) -> Mapping[str, list[Link]]:
    """Who is told to monitor each source, and how firmly. Groups come first: each stands for many stations."""
    listeners = defaultdict(list)
    groups = (participant for participant in participants(plan).values() if participant.is_group)
    for listener in (*groups, *(listed_participant(plan, source) for source in plan.sources.values())):
        needs: dict[str, str] = {}
        if listener.source and listener.source.parent:
            needs[listener.source.parent] = "repeats it" if listener.source.repeats else "shares its unit"
        elif assignment := assignment_of(plan, listener):
            needs |= dict.fromkeys(assignment.alternates, "alternate")
            for need, entries in (("recommended", assignment.recommended), ("required", assignment.required)):
                for entry in entries:
                    needs |= dict.fromkeys(entry.any_of, need + (" choice" * (entry.choose < len(entry.any_of))))
        for id, need in needs.items():
            if id != listener.id:
                listeners[id].append(links.participant_link(plan, listener)._replace(detail=need))
    return listeners


@memoize
def _stations_by_place(plan: Plan) -> Mapping[str, list[Link]]:
    """By `county:x` and `area:x`, with key stations first."""
    stations = defaultdict(list)
    listed = (participant for participant in participants(plan).values() if participant.source)
    for station in sorted(listed, key=lambda one: (not one.roles, one.roles, one.label)):
        county = [f"county:{locations.whole(station.county)}"] if station.county else []
        for place in (*county, *(f"area:{area}" for area in station.areas)):
            stations[place].append(links.source_link(plan, station.id))
    return stations
