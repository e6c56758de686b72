"""The page of each licensed station that the plan does not list."""

from collections.abc import Iterator
from urllib.parse import urlencode

from easplan.analysis.licenses.lookup import county_question, has_orders, repeater_text
from easplan.analysis.licenses.matching import possible_counties
from easplan.analysis.licenses.placement import participant_of, repeated_by
from easplan.analysis.licenses.reception import likely_areas, receiver_of
from easplan.analysis.participants.assignments import assignment_of
from easplan.analysis.participants.roster import Participant
from easplan.eas import locations
from easplan.outputs import addresses
from easplan.plan.model import License, Plan
from easplan.website import links
from easplan.website.context import File, Link, Site
from easplan.website.places import page_files


def licensed_files(site: Site, plan: Plan, license: License) -> Iterator[File]:
    """Yield a station's page and downloads. A translator's page, or one with no known county, only leads further."""
    station = participant_of(plan, license)
    has_own = license.is_participant and station.county is not None
    reason, leads = ("", _area_choices(plan, station)) if has_own else _next_step_links(plan, station, license)
    yield from page_files(
        site,
        plan,
        "licensed",
        addresses.license_page(plan, license),
        station if has_own else None,
        title=license.id,
        license=license,
        kind=links.kind_of_license(license),
        county=links.county_link(plan, license.county) if license.county else None,
        areas=[links.area_link(plan, id) for id in station.areas if has_own],
        form=_form(plan, station),
        reason=reason,
        leads=leads,
    )


def _area_choices(plan: Plan, station: Participant) -> list[Link]:
    """Return a link to the station's orders in each area that it may be in, if its sources hang on that."""
    if station.areas or plan.monitoring.withheld or assignment_of(plan, station):
        return []
    county = station.county or ""
    receiver = receiver_of(plan, station)
    likely = [area.id for area in likely_areas(plan, station, receiver)] if receiver else []
    areas = (plan.areas[id] for id in dict.fromkeys([*likely, *(plan.counties[county] or plan.areas)]))
    return [
        Link(
            area.name,
            _form(plan, station, area=area.id),
            area.parts.get(county, "relays in range" if area.id in likely else ""),
        )
        for area in areas
    ]


def _next_step_links(plan: Plan, station: Participant, license: License) -> tuple[str, list[Link]]:
    """Return why a page has no orders, and where to find them."""
    if license.is_participant:
        counties = (code for code in possible_counties(license) if code in plan.counties)
        choices = [Link(locations.describe(code), _form(plan, station, county=code)) for code in counties]
        other = Link("Another county" if choices else "Choose its county", _form(plan, station))
        return f"{county_question(license)} Its orders and downloads go by that county.", [*choices, other]
    lead = Link("Find a station", addresses.HOME)
    if (parent := repeated_by(plan, license)) and has_orders(plan, parent):
        lead = Link(f"Orders for {parent.id}", addresses.license_page(plan, parent))
    return repeater_text(plan, license), [lead]


def _form(plan: Plan, station: Participant, **more: str) -> str:
    known = {
        "call": station.id,
        "kind": station.station_kind and station.station_kind.id,
        "county": station.county,
        **more,
    }
    return f"{addresses.form_page(plan)}?{urlencode({name: value for name, value in known.items() if value})}"
