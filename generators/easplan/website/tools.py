"""The pages that run the engine in the browser."""

from collections.abc import Callable, Iterator, Mapping

from easplan.outputs import addresses
from easplan.plan.model import Plan
from easplan.website.context import File, Part, Site
from easplan.website.engine.files import edition_files
from easplan.website.places import plan_values


def tool_page(site: Site, plan: Plan, template: str, address: str, **values: object) -> File:
    """Return a page whose template extends tool.html.jinja."""
    shared = plan_values(site, plan) | {"engine_data": addresses.engine_data(plan), "areas": [], "edit": ""}
    return address, site.render(template, address, **shared | values)


def _audit_files(site: Site, plan: Plan) -> Iterator[File]:
    yield tool_page(site, plan, "audit", addresses.audit_page(plan), title="Check my log")


def _editor_files(site: Site, plan: Plan) -> Iterator[File]:
    yield tool_page(site, plan, "edit", addresses.editor_page(plan), title="Change the plan")


TOOLS: Mapping[Callable[[Plan], str], Part] = {
    addresses.engine_data: edition_files,
    addresses.audit_page: _audit_files,
    addresses.editor_page: _editor_files,
}


def tools(plan: Plan) -> dict[str, Part]:
    """Return the part that makes each tool's files, by its address."""
    return {address(plan): part for address, part in TOOLS.items()}
