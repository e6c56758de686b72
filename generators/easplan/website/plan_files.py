"""List the parts of a plan's site that do not go through MkDocs. Each can be made by itself, in any process."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial

from easplan.analysis.licenses.placement import unlisted_licenses
from easplan.outputs import addresses
from easplan.outputs.diagrams.relay import relay_diagram
from easplan.outputs.maps.interactive import map_page
from easplan.outputs.maps.key_stations import key_station_map
from easplan.outputs.maps.static import area_map, resilience_map
from easplan.plan.model import Plan
from easplan.util.memoize import memoize
from easplan.website import places
from easplan.website.context import File, Part, Site
from easplan.website.finder import finder_data, passages_data
from easplan.website.licensed import licensed_files
from easplan.website.plan_downloads import PLAN_DOWNLOADS
from easplan.website.tools import tools
from easplan.website.unlisted.files import form_files


def documents(plan: Plan) -> Mapping[str, Part]:
    """Return the parts that show the whole plan, by address. They share its drawings."""
    drawings: dict[str, Callable[[Plan], str]] = {
        "map.html": map_page,
        "map.svg": area_map,
        "stations.svg": key_station_map,
    }
    if not plan.monitoring.withheld:
        drawings |= {"resilience.svg": resilience_map, "relay.svg": relay_diagram}
    files = {
        **{addresses.plan_file(plan, download.name): download.make for download in PLAN_DOWNLOADS},
        **{addresses.plan_file(plan, name): partial(_from_plan_alone, draw) for name, draw in drawings.items()},
        addresses.finder_data(plan): partial(_from_plan_alone, finder_data),
        addresses.passages_data(plan): partial(_from_plan_alone, passages_data),
    }
    return {address: partial(_one_file, address, make) for address, make in files.items()} | tools(plan)


@memoize
def pages(plan: Plan) -> Mapping[str, Part]:
    """Return the parts that hold orders, by the address of the page that their files belong to.

    Neighbors lie together, since their orders have the most in common, and that is worked out only once.
    """
    counties = {
        addresses.county_page(plan, code): (code, partial(places.county_files, code=code)) for code in plan.counties
    }
    stations = {
        addresses.station_page(plan, id): (source.county or "", partial(places.station_files, source=source))
        for id, source in plan.sources.items()
    }
    licensed = {
        addresses.license_page(plan, license): (license.county or "", partial(licensed_files, license=license))
        for license in unlisted_licenses(plan).values()
    }
    placed = sorted(
        (counties | stations | licensed).items(), key=lambda each: (plan.counties.get(each[1][0], ()), each[1][0])
    )
    return {
        addresses.form_page(plan): form_files,
        **{addresses.area_page(plan, id): partial(places.area_files, id=id) for id in plan.areas},
        **{address: part for address, (_, part) in placed},
    }


def part_with(plan: Plan, address: str) -> Part | None:
    """Return the part that would have a file at this address: its own, or that of the page named like it."""
    parts = {**documents(plan), **pages(plan)}
    folder = address.rpartition("/")[0]
    owners = (f"{stem}.html" for stem in (folder, address.rpartition(".")[0], folder.removesuffix("/tuned")))
    return next(filter(None, map(parts.get, (address, *owners))), None)


def _one_file(address: str, make: Callable[[Plan, Site], str | bytes], site: Site, plan: Plan) -> Iterator[File]:
    yield address, make(plan, site)


def _from_plan_alone(make: Callable[[Plan], str], plan: Plan, site: Site) -> str:
    return make(plan)
