"""Lay out a network audit as one web page that needs no other file, with a map for each test."""

from collections.abc import Mapping

from markupsafe import Markup

from easplan.audit.network import NetworkAudit, wording
from easplan.audit.network.breaks import Chain, CountyResult
from easplan.outputs.maps.choropleth import choropleth
from easplan.outputs.maps.regions import regions
from easplan.outputs.maps.shades import GRAY, Shade
from easplan.plan.model import Plan
from easplan.util.templating import render

_SHADES: Mapping[CountyResult, Shade] = {
    "delivered": Shade("An assigned source aired it, and no break is known", "#9cc3e8"),
    "weakened": Shade("A source or a station did not air it", "#f7c65f", "stripes"),
    "cut off": Shade("No assigned source aired it", "#ee8866", "cross"),
    "not known": Shade("No log tells", GRAY, "dots"),
}


def network_page(audit: NetworkAudit) -> str:
    maps = [_map(audit.plan, chain) for chain in audit.chains]
    return render("audit/network/page.html.jinja", audit=audit, maps=maps, words=wording)


def _map(plan: Plan, chain: Chain) -> Markup:
    """Return a map of the counties that a test was for, with the outline of each area that it took in whole."""
    if not chain.counties:
        return Markup()
    shades = {code: _SHADES[result] for code, result in chain.counties.items()}
    areas = [region for id, region in regions(plan).items() if plan.areas[id].counties.keys() <= shades.keys()]
    return Markup(choropleth(shades, title=wording.title_of(chain.test), legend=list(_SHADES.values()), regions=areas))
