"""The pages that run the engine in the browser."""

from collections.abc import Callable, Iterator, Mapping

from markupsafe import Markup

from easplan.analysis.participants.senders import state_codes
from easplan.eas.events import EVENTS
from easplan.eas.locations import describe
from easplan.outputs import addresses
from easplan.outputs.draft import SHADES
from easplan.outputs.maps.shades import View
from easplan.outputs.trace import UNTARGETED
from easplan.plan.model import Plan
from easplan.website.context import File, Part, Site
from easplan.website.engine.files import edition_files
from easplan.website.engine.packs import script
from easplan.website.places import plan_values


def tool_page(site: Site, plan: Plan, template: str, address: str, **values: object) -> File:
    """Return a page whose template extends tool.html.jinja."""
    shared = plan_values(site, plan) | {"engine_data": addresses.engine_data(plan), "areas": [], "edit": ""}
    return address, site.render(template, address, **shared | values)


def _audit_files(site: Site, plan: Plan) -> Iterator[File]:
    yield tool_page(
        site, plan, "audit", addresses.audit_page(plan), title="Check my log", map=addresses.audit_map(plan)
    )


def _audit_map_files(site: Site, plan: Plan) -> Iterator[File]:
    from easplan.audit.network.maps import blank_map  # nothing else here needs the audit

    yield addresses.audit_map(plan), script("map", blank_map(plan) if site.has_runtime else "")


def _editor_files(site: Site, plan: Plan) -> Iterator[File]:
    yield tool_page(site, plan, "edit", addresses.editor_page(plan), title="Change the plan")


def _draft_files(site: Site, plan: Plan) -> Iterator[File]:
    """Yield the page for drafts. The browser cannot draw a map, so it is given a blank one to color."""
    from easplan.outputs.maps.choropleth import choropleth  # geopandas is slow to import

    blank = View("Who airs it?", dict.fromkeys(plan.counties, UNTARGETED), SHADES, ())
    yield tool_page(
        site,
        plan,
        "draft",
        addresses.draft_page(plan),
        title="Check a draft of an alert",
        events={code: EVENTS[code].name for code in sorted(plan.events) if code in EVENTS},
        counties={code: describe(code) for code in sorted(plan.counties, key=describe)},
        states={code: describe(code) for code in state_codes(plan)},
        senders={each.id: each.label for each in plan.contacts.authorities if each.id and not each.counties},
        map=Markup(choropleth(plan, blank)) if site.has_runtime else "",
    )


TOOLS: Mapping[Callable[[Plan], str], Part] = {
    addresses.engine_data: edition_files,
    addresses.draft_page: _draft_files,
    addresses.audit_page: _audit_files,
    addresses.audit_map: _audit_map_files,
    addresses.editor_page: _editor_files,
}


def tools(plan: Plan) -> dict[str, Part]:
    """Return the part that makes each tool's files, by its address."""
    return {address(plan): part for address, part in TOOLS.items()}
