"""The page of each station, county and area. There are too many for MkDocs, so Jinja writes them whole."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple
from urllib.parse import urlencode

from markupsafe import Markup

from easplan.analysis.licenses.placement import unlisted_licenses, with_license
from easplan.analysis.participants.assignments import assignment_of
from easplan.analysis.participants.roster import Participant, area_group, county_group, listed_participant, participants
from easplan.analysis.station.duties import Duties, duties
from easplan.eas import locations
from easplan.outputs import addresses
from easplan.outputs.checklists.originator import originator_checklist
from easplan.outputs.diagrams.relay import relay_strips
from easplan.outputs.maps.static import area_map
from easplan.outputs.orders.cautions import Caution
from easplan.outputs.orders.estimates import suggested_coverage
from easplan.outputs.orders.licenses import own_license, source_notes, source_on_record, source_warnings
from easplan.outputs.orders.orders import Orders, orders_for
from easplan.outputs.orders.standing import standing_text
from easplan.outputs.orders.terms import designation_text
from easplan.plan.model import Plan, Source
from easplan.review.reports.history import last_change, settings_meanwhile
from easplan.util.memoize import memoize
from easplan.website import links
from easplan.website.context import File, Link, Site
from easplan.website.downloads import downloads_for, files_for, orders_files
from easplan.website.orders_page import OrdersPage
from easplan.website.related import Pointer

_MOST_LISTENERS = 150  # the monitoring chapter has them all


class SourceSummary(NamedTuple):
    """What the page of a source with no duties shows in place of orders."""

    entry: list[str]
    unknown: str
    from_records: list[str]
    warnings: list[Caution]
    fed_by: list[Link]
    pointers: list[Pointer]


def station_files(site: Site, plan: Plan, source: Source) -> Iterator[File]:
    """Yield a source's page and downloads. One that the plan gives no duties shows only who monitors it."""
    address, placed = addresses.station_page(plan, source.id), with_license(plan, listed_participant(plan, source))
    has_duties = source.id in participants(plan) or (source.is_participant and assignment_of(plan, placed))
    listeners = _listeners(plan).get(source.id, [])
    if more := len(listeners[_MOST_LISTENERS:]):
        listeners = [*listeners[:-more], Link(f"And {more} more", addresses.chapter_page(plan, "monitoring"))]
    yield from page_files(
        site,
        plan,
        "station",
        address,
        placed if has_duties else None,
        title=source.label,
        change=links.editor_link(plan, "Report a wrong value, or change this entry", station=source.id),
        heading=_heading(plan, placed, source),
        county=links.county_link(plan, placed.county) if placed.county else None,
        is_derived=bool(placed.city) or placed.is_placed_by_license,
        areas=[links.area_link(plan, id) for id in placed.areas if id in plan.areas],
        form_links=list(_form_links(plan, placed, source)),
        summary=None if has_duties else _summary(site, plan, placed, source),
        listeners=[] if plan.monitoring.withheld else listeners,
        why_none=_why_no_listeners(plan, source),
    )


def _form_links(plan: Plan, station: Participant, source: Source) -> Iterator[Link]:
    """Yield the links by which a station gives the counties that the plan does not."""
    if not (source.id in unplaced(plan) or (station.city and station.county in plan.counties and not source.parent)):
        return
    form = f"{addresses.form_page(plan)}?{urlencode({'call': source.id})}"
    if not station.county:
        yield Link("Add this station's counties", form)
        return
    if not suggested_coverage(plan, duties(plan, station)).further:  # which has a form of its own
        yield Link("Add the other counties that you cover", f"{form}&county={locations.whole(station.county)}")
    yield Link("Correct its county of license", f"{form}&edit")


def _summary(site: Site, plan: Plan, station: Participant, source: Source) -> SourceSummary:
    whose = "This station is outside the plan, which" if source.is_participant else "The plan"
    entry = [
        f"{whose} lists it only as a source, and gives it no checklist or preset.",
        source.operator and f"Run by {source.operator}",
        source.note,
        source.cite and f"Source: {source.cite}",
    ]
    license = own_license(plan, station)
    records = [*license.remarks, f"License: {license.text}."] if license else []
    return SourceSummary(
        entry=list(filter(None, entry)),
        unknown=source.incomplete,
        from_records=[*records, *source_notes(plan, [source_on_record(plan, source.id)])],
        warnings=source_warnings(plan, source.id),
        fed_by=_feeds(plan, duties(plan, station)),
        pointers=site.pointers(plan, source.id),
    )


def _why_no_listeners(plan: Plan, source: Source) -> str:
    if plan.monitoring.withheld:
        return "Withheld with the monitoring assignments."
    return "Every participant polls it." if source.id in plan.cap_servers else "The plan names it in no assignment."


def _heading(plan: Plan, station: Participant, source: Source) -> list[str]:
    """Return what describes a source under its name, in the words that its listeners' orders use."""
    entry = source_on_record(plan, source.id)
    return list(
        filter(
            None,
            [designation_text(station.designation), links.kind_title(source), entry.tuning or entry.medium, entry.city],
        )
    )


def county_files(site: Site, plan: Plan, code: str) -> Iterator[File]:
    send = addresses.send_page(plan, code)
    draft = f"{addresses.link(send, addresses.draft_page(plan))}?county={code}"
    # A draft may have a code that is no county's, which gets the checklist for the whole plan.
    yield send, originator_checklist(plan, code if locations.lookup(code) else "", draft).as_html()
    group = county_group(plan, code)
    areas = plan.counties[code]
    undecided = len(areas) != 1 and assignment_of(plan, group) is None and not plan.monitoring.withheld
    yield from page_files(
        site,
        plan,
        "county",
        addresses.county_page(plan, code),
        group,
        title=locations.describe(code),
        code=code,
        change=links.editor_link(plan, "Move this county to another area", county=code),
        send_page=send,
        areas=[links.area_link(plan, id) for id in areas],
        choices=list(_choices(plan, group, areas or plan.areas)) if undecided else [],
        stations=_stations_by_place(plan).get(f"county:{code}", []),
        licensed=_licensed_by_county(plan).get(code, []),
        elsewhere=site.other_plans_pages(plan, code),
    )


def area_files(site: Site, plan: Plan, id: str) -> Iterator[File]:
    area, address = plan.areas[id], addresses.area_page(plan, id)
    group = area_group(plan, id)
    picture = addresses.page_file(address, "map.svg") if area.counties else ""
    if picture:
        yield picture, area_map(plan, id)
    diagram = "" if plan.monitoring.withheld else relay_strips(plan, id, addresses.root_from(address))
    yield from page_files(
        site,
        plan,
        "area",
        address,
        group if group.id in participants(plan) else None,
        title=area.name,
        area=area,
        change=links.editor_link(plan, "Change this area", area=id),
        areas=[],
        counties=[links.county_link(plan, code) for code in sorted(area.counties, key=locations.describe)],
        excepted=[links.county_link(plan, code) for code in area.counties if f"county:{code}" in participants(plan)],
        stations=_stations_by_place(plan).get(f"area:{id}", []),
        picture=picture,
        diagram=Markup(diagram),
    )


def page_files(
    site: Site, plan: Plan, template: str, address: str, participant: Participant | None, **values: object
) -> Iterator[File]:
    """Yield a page, with the participant's orders and downloads if it has one."""
    values |= plan_values(site, plan)
    if not participant:
        yield address, site.render(template, address, **values)
        return
    orders = orders_for(plan, participant, site.today)
    group = participant.kind == "unlisted" and county_group(plan, participant.county or "")
    values["last_change"] = last_change(plan, site.history, group or participant)
    values["meanwhile"] = settings_meanwhile(plan, site.history, group or participant, site.today)
    yield from _orders_files(OrdersPage(site, plan, orders, address), template, values)
    if tuned := orders.suggested:
        values |= {"untuned": address, "areas": [links.area_link(plan, area.id) for area in tuned.areas]}
        yield from _orders_files(OrdersPage(site, plan, tuned, addresses.tuned_page(address)), "tuned", values)


def _orders_files(page: OrdersPage, template: str, values: dict[str, object]) -> Iterator[File]:
    downloads = list(downloads_for(page.address))
    yield from files_for(page.address, list(orders_files(page.plan, page.orders, page.site.today)))
    yield page.address, page.site.render(template, page.address, **values | {"page": page, "downloads": downloads})


def plan_values(site: Site, plan: Plan) -> dict[str, object]:
    return {
        "plan": plan,
        "page": None,
        "standing": standing_text(plan, site.today),
        "meanwhile": (),
        "plan_page": addresses.plan_page(plan),
        "form_page": addresses.form_page(plan),
        "chapter": lambda id: addresses.chapter_page(plan, id),
        "edit": links.edit_link(site, plan, "monitoring.yaml"),
    }


def _choices(plan: Plan, county: Participant, areas: Iterable[str]) -> Iterator[tuple[Link, Orders, list[Caution]]]:
    """Yield what a county's stations would monitor in each area, and the urgent cautions that it would add."""
    given = orders_for(plan, county).cautions
    for area in areas:
        orders = orders_for(plan, replace(county, areas=(area,)))
        link = links.area_link(plan, area)._replace(detail=plan.areas[area].parts.get(county.county or "", ""))
        yield link, orders, [caution for caution in orders.cautions_on("sources") if caution not in given]


def _feeds(plan: Plan, answer: Duties) -> list[Link]:
    named = (id for entry in answer.required + answer.recommended for id in entry.any_of)
    return [links.source_link(plan, id) for id in dict.fromkeys([answer.through.id] if answer.through else named)]


@memoize  # every station's page asks, and the answer takes a pass over all of them
def unplaced(plan: Plan) -> Mapping[str, Participant]:
    """Return the listed stations that have a decoder of their own and no known county."""
    listed = participants(plan).items()
    return {id: each for id, each in listed if each.source and not each.county and not each.source.parent}


@memoize
def _listeners(plan: Plan) -> Mapping[str, list[Link]]:
    """Return who is told to monitor each source, and how firmly. Groups come first: each stands for many stations."""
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
                    needs |= dict.fromkeys(entry.any_of, f"{need} choice" if entry.choose < len(entry.any_of) else need)
        for id, need in needs.items():
            if id != listener.id:
                listeners[id].append(links.participant_link(plan, listener)._replace(detail=need))
    return listeners


@memoize
def _licensed_by_county(plan: Plan) -> Mapping[str | None, list[Link]]:
    """Return the participants that only the licenses name."""
    stations = defaultdict(list)
    for license in unlisted_licenses(plan).values():
        if license.is_participant:
            stations[license.county].append(links.license_link(plan, license))
    return stations


@memoize
def _stations_by_place(plan: Plan) -> Mapping[str, list[Link]]:
    """Return the listed stations by `county:x` and `area:x`, with key stations first."""
    stations = defaultdict(list)
    listed = (participant for participant in participants(plan).values() if participant.source)
    for station in sorted(
        (with_license(plan, each) for each in listed), key=lambda one: (not one.roles, one.roles, one.label)
    ):
        county = [f"county:{locations.whole(station.county)}"] if station.county else []
        for place in (*county, *(f"area:{area}" for area in station.areas)):
            stations[place].append(links.source_link(plan, station.id))
    return stations
