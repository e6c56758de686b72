"""What a page knows beyond its own plan."""

import datetime as dt
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from markupsafe import Markup

from easplan.analysis.editions import Audience
from easplan.outputs import addresses
from easplan.plan.model import Plan
from easplan.review.history import History
from easplan.util.templating import environment, render
from easplan.website.related import Pointer, Related

File = tuple[str, str | bytes]  # its address and its content


class Link(NamedTuple):
    text: str
    address: str = ""  # from the site's root; empty where there is no page
    detail: str = ""


@dataclass(frozen=True)
class Site:
    """The settings and facts that every page of one build shares."""

    name: str
    audience: Audience
    today: dt.date
    edit_address: str
    county_pages: Mapping[str, tuple[Link, ...]]  # every plan's page for each county, titled by the plan
    runtime: Path | None = None  # the folder that fetch-runtime filled, if it has been run
    repository: str = ""  # its address on the web, where proposals are sent
    related: Mapping[str, list[Related]] = field(default_factory=dict)  # by a plan's name
    # Of the plan whose pages are being written:
    history: History = field(default_factory=History)
    file_names: tuple[str, ...] = ()

    @property
    def has_runtime(self) -> bool:
        """Whether the site's tools can run."""
        return self.runtime is not None

    def other_plans_pages(self, plan: Plan, county: str) -> list[Link]:
        """Return the county's pages in the other plans."""
        own = addresses.county_page(plan, county)
        return [page for page in self.county_pages.get(county, ()) if page.address != own]

    def pointers(self, plan: Plan, station: str = "", county: str = "") -> list[Pointer]:
        """Return the links to a plan's local plans or its state plan: for a station or a county, or for all of it."""
        return list(filter(None, (other.pointer(station, county) for other in self.related.get(plan.name, ()))))

    def render(self, template: str, address: str, /, **values: object) -> Markup:
        """Fill a template for the page at `address`. In it, `to` turns any address into a link from that page."""
        return Markup(render(f"website/templates/{template}.html.jinja", **self._page_values(address), **values))

    def macros(self, template: str, address: str, /, **values: object) -> Any:
        """Return a template's macros as attributes. They can use the same values as with `render`."""
        source = environment().get_template(f"website/templates/{template}.html.jinja")
        return source.make_module({**self._page_values(address), **values})

    def _page_values(self, address: str) -> dict[str, object]:
        return {"site": self, "root": addresses.root_from(address), "to": partial(addresses.link, address)}


Part = Callable[[Site, Plan], Iterable[File]]  # makes some of a plan's files
