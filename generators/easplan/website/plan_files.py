"""Makes the files of one plan that do not go through MkDocs."""

from collections.abc import Iterator

from easplan.outputs import addresses
from easplan.outputs.diagrams.relay import relay_diagram
from easplan.outputs.maps.interactive import map_page
from easplan.outputs.maps.key_stations import key_station_map
from easplan.outputs.maps.static import area_map, resilience_map
from easplan.plan.model import Plan
from easplan.website import places
from easplan.website.context import Site
from easplan.website.downloads import PLAN_DOWNLOADS
from easplan.website.finder import finder_data
from easplan.website.unlisted.files import form_files


def files(site: Site, plan: Plan) -> Iterator[places.File]:
    """Yield each file's address and content, one at a time, so that they are never all in memory."""
    yield addresses.finder_data(plan), finder_data(plan)
    yield addresses.plan_file(plan, "map.html"), map_page(plan)
    yield addresses.plan_file(plan, "map.svg"), area_map(plan)
    yield addresses.plan_file(plan, "stations.svg"), key_station_map(plan)
    if not plan.monitoring.withheld:
        yield addresses.plan_file(plan, "resilience.svg"), resilience_map(plan)
        yield addresses.plan_file(plan, "relay.svg"), relay_diagram(plan)
    for download in PLAN_DOWNLOADS:
        yield addresses.plan_file(plan, download.name), download.make(plan, site)
    yield from form_files(site, plan)
    for area in plan.areas:
        yield from places.area_files(site, plan, area)
    for county in plan.counties:
        yield from places.county_files(site, plan, county)
    for source in plan.sources.values():
        yield from places.station_files(site, plan, source)
