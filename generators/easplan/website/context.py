"""What a page knows beyond its own plan."""

import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from markupsafe import Markup

from easplan.analysis.editions import Audience
from easplan.outputs import addresses
from easplan.plan.model import Plan
from easplan.review.history import History
from easplan.util.templating import render


class Link(NamedTuple):
    text: str
    address: str = ""  # from the site's root; empty where there is no page
    detail: str = ""


@dataclass(frozen=True)
class Site:
    name: str
    audience: Audience
    today: dt.date
    edit_address: str
    county_pages: Mapping[str, tuple[Link, ...]]  # every plan's page for each county, titled by the plan
    # Of the plan whose pages are being written:
    history: History = field(default_factory=History)
    file_names: tuple[str, ...] = ()

    def elsewhere(self, plan: Plan, county: str) -> list[Link]:
        """The county's pages in the other plans."""
        own = addresses.county_page(plan, county)
        return [page for page in self.county_pages.get(county, ()) if page.address != own]

    def render(self, template: str, address: str, /, **values: object) -> Markup:
        """Fill a template for the page at `address`. In it, `to` turns any address into a link from that page."""
        text = render(
            f"website/templates/{template}.html.jinja",
            site=self,
            root=addresses.root_from(address),
            to=lambda target: addresses.link(address, target),
            **values,
        )
        return Markup(text)
