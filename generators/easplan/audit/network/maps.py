"""Map which counties a test reached, by coloring a blank map. A browser cannot draw one, so the site hands it that."""

from collections.abc import Iterable, Mapping
from xml.etree import ElementTree

from easplan.audit.network.breaks import Chain, CountyResult
from easplan.eas import locations
from easplan.outputs.maps.shades import GRAY, Shade, View
from easplan.plan.model import Plan

_MOST_MAPS = 12  # each takes a page
_SVG = "http://www.w3.org/2000/svg"
_NOT_ADDRESSED = Shade("It was not for this county", "#ffffff")
_SHADES: Mapping[CountyResult, Shade] = {
    "delivered": Shade("An assigned source aired it, and no break is known", "#9cc3e8"),
    "weakened": Shade("A source or a station did not air it", "#f7c65f", "stripes"),
    "cut off": Shade("No assigned source aired it", "#ee8866", "cross"),
    "not known": Shade("No log tells", GRAY, "dots"),
}


def blank_map(plan: Plan) -> str:
    """Return the plan's counties as SVG, with the legend of a test's map."""
    from easplan.outputs.maps.choropleth import choropleth  # geopandas is slow to import

    legend = (*_SHADES.values(), _NOT_ADDRESSED)
    return choropleth(plan, View("Where it was aired", dict.fromkeys(plan.counties, _NOT_ADDRESSED), legend))


def maps_of_losses(chains: Iterable[Chain], blank: str) -> dict[Chain, str]:
    """Return a map of each of the gravest tests that some county lost. Of several with one map, the first has it."""
    distinct: dict[object, Chain] = {}
    for chain in chains:
        if any(_losses(chain)):
            distinct.setdefault(frozenset(chain.counties.items()), chain)
    return {
        chain: _colored(blank, chain) for chain in sorted(distinct.values(), key=_losses, reverse=True)[:_MOST_MAPS]
    }


def _losses(chain: Chain) -> tuple[int, int]:
    results = list(chain.counties.values())
    return results.count("cut off"), results.count("weakened")


def _colored(blank: str, chain: Chain) -> str:
    ElementTree.register_namespace("", _SVG)  # a web page takes no prefix
    svg = ElementTree.fromstring(blank)
    for county in svg.iterfind(".//*[@data-county]"):
        if result := chain.counties.get(code := county.attrib["data-county"]):
            county.set("fill", _SHADES[result].paint)
            county[0].text = f"{locations.describe(code)}: {_SHADES[result].label}"
    for description in svg.iterfind(f"{{{_SVG}}}desc"):
        description.text = "The text above names the counties that each break affected."
    return ElementTree.tostring(svg, "unicode")
