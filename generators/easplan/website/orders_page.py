"""What the template of a station's orders needs besides the orders: links, and the parts that many pages share."""

import datetime as dt
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from operator import itemgetter
from urllib.parse import urlencode

from markupsafe import Markup

from easplan.analysis.schedule.dates import coming_tests
from easplan.eas.locations import describe, whole
from easplan.outputs import addresses
from easplan.outputs.calendar import table
from easplan.outputs.orders.events import DEFAULT_NOTE, EventOrder, grouped
from easplan.outputs.orders.orders import Orders
from easplan.outputs.orders.reception import Estimate
from easplan.outputs.orders.settings import AreaName
from easplan.outputs.orders.sources import MonitoredSource
from easplan.plan.model import Plan
from easplan.util.memoize import memoize
from easplan.util.templating import environment
from easplan.website.context import Site
from easplan.website.downloads import CALENDAR

_TESTS_SHOWN = 3
_ELSEWHERE = Markup('<p class="callout">{} is also covered. It is in the {} plan, so read that too.</p>')


@dataclass(frozen=True)
class OrdersPage:
    """A station's orders, on the page at `address`."""

    site: Site
    plan: Plan
    orders: Orders
    address: str

    @property
    def _root(self) -> str:
        return addresses.root_from(self.address)

    @property
    def form(self) -> str:
        return addresses.link(self.address, addresses.form_page(self.plan))

    @property
    def calendar(self) -> str:
        return addresses.link(self.address, addresses.plan_file(self.plan, CALENDAR))

    @property
    def form_details(self) -> dict[str, str]:
        """What the form need not ask of this station."""
        orders = self.orders
        area = {"area": orders.areas[0].id} if orders.areas else {}
        kind = orders.station_kind.id if orders.station_kind else ""
        return {"call": orders.id, "kind": kind, "county": whole(orders.locations.own[0]), **area}

    @property
    def further_counties(self) -> list[tuple[str, str]]:
        """The code and name of each county that is suggested, in order of name."""
        return sorted(((code, describe(code)) for code in self.orders.suggested_coverage.further), key=itemgetter(1))

    @property
    def contour(self) -> str:
        """The address of the map, opened at this station's contour."""
        page = addresses.link(self.address, addresses.plan_file(self.plan, "map.html"))
        return f"{page}?{urlencode({'station': self.orders.suggested_coverage.call_sign})}"

    def area(self, area: AreaName) -> str:
        return _link(self._root, addresses.area_page(self.plan, area.id), area.name)

    def chapter(self, id: str) -> str:
        return addresses.link(self.address, addresses.chapter_page(self.plan, id))

    @property
    def source(self) -> Callable[[MonitoredSource], str]:
        """A function that links a source's name. Pages at one depth share it, so it can be part of a cache's key."""
        return _source_linker(self.plan, self._root)

    @property
    def events(self) -> str:
        return _events_html(self.orders.events)

    @property
    def locations(self) -> tuple[str, ...]:
        return self.orders.locations.each(_location_link, self.plan, self._root)

    @property
    def other_plans(self) -> tuple[str, ...]:
        """A pointer for each covered county that is in another plan of this site."""
        return self.orders.locations.each(_other_plans, self.site, self.plan, self._root)

    @cached_property
    def tests(self) -> tuple[table.CalendarRow, ...]:
        return tuple(table.coming_rows(self.plan, self.site.today, _TESTS_SHOWN, self.orders))

    @property
    def tests_end(self) -> dt.date:
        """The last day on which one of those tests may fall."""
        return _tests_end(self.plan, self.site.today)

    @property
    def test_notes(self) -> tuple[str, ...]:
        return tuple(table.footnotes(self.tests))


@memoize
def _tests_end(plan: Plan, today: dt.date) -> dt.date:
    return max((test.days[1] for test in coming_tests(plan, today, _TESTS_SHOWN)), default=today)


@memoize
def _source_linker(plan: Plan, root: str) -> Callable[[MonitoredSource], str]:
    def link(source: MonitoredSource) -> str:
        has_page = source.id in plan.sources
        return _link(root, addresses.station_page(plan, source.id), source.name) if has_page else source.name

    return link


@lru_cache(maxsize=4096)
def _link(root: str, target: str, text: str) -> str:
    return Markup('<a href="{}{}">{}</a>').format(root, target, text)


def _location_link(code: str, plan: Plan, root: str) -> list[str]:
    return [_location_html(plan, root, code)]


@memoize
def _location_html(plan: Plan, root: str, code: str) -> str:
    name = describe(code)
    link = _link(root, addresses.county_page(plan, code), name) if whole(code) in plan.counties else name
    return Markup("{} <small>{}</small>").format(link, code)


def _other_plans(code: str, site: Site, plan: Plan, root: str) -> list[str]:
    others = () if whole(code) in plan.counties else site.other_plans_pages(plan, whole(code))
    return [_ELSEWHERE.format(describe(whole(code)), _link(root, other.address, other.text)) for other in others]


@lru_cache(maxsize=256)
def _events_html(events: tuple[EventOrder, ...]) -> str:
    """Return the longest part of a page, which is the same for most stations."""
    return _macro("event_groups", grouped(events), DEFAULT_NOTE)


def signal_html(estimate: Estimate) -> str:
    """Return what stands beside a source to say how well it can be heard."""
    return _macro("signal", estimate)


def _macro(name: str, *arguments: object) -> str:
    macros = environment().get_template("website/templates/orders.html.jinja").module
    return Markup(vars(macros)[name](*arguments))
