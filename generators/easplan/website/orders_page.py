"""Give the template of a station's page what its orders do not hold: links, and what is folded."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import accumulate
from operator import itemgetter
from urllib.parse import urlencode

from markupsafe import Markup

from easplan.eas.locations import describe, whole
from easplan.outputs import addresses
from easplan.outputs.orders import sheets
from easplan.outputs.orders.cautions import Caution
from easplan.outputs.orders.estimates import remedies
from easplan.outputs.orders.events import OTHER_EVENTS, EventOrder, conditions_on, grouped
from easplan.outputs.orders.orders import Orders
from easplan.outputs.orders.procedures import MonthlyTests
from easplan.outputs.orders.reception import Estimate
from easplan.outputs.orders.settings import AreaName
from easplan.outputs.orders.sources import Input, MonitoredSource
from easplan.outputs.orders.terms import TERMS, key_to, terms_in
from easplan.plan.model import Plan
from easplan.util.templating import environment
from easplan.website.context import Link, Site
from easplan.website.related import Pointer

_TESTS_SHOWN = 3
_MOST_OPEN_CHOICES = 6
_MOST_OPEN_LOCATIONS = 4
_MOST_WORDS = 325  # that vary with the orders. With its headings and links, a page then shows under 500.
_ELSEWHERE = Markup('<p class="callout">{} is also covered. It is in the {} plan, so read that too.</p>')


@dataclass(frozen=True)
class OrdersPage:
    """A station's orders, on the page at `address`. The plan is here only to tell where links lead."""

    site: Site
    plan: Plan
    orders: Orders
    address: str

    other_events = OTHER_EVENTS
    terms = sorted(TERMS.items(), key=lambda term: term[0].upper())
    heading_over = staticmethod(sheets.heading_over)

    @property
    def tools(self) -> Iterator[Link]:
        """The links that follow the downloads: what else a station can do on this site."""
        if not self.orders.is_exempt:
            audit = addresses.audit_page(self.plan)
            yield Link("Check my log", f"{audit}?{urlencode(self._audit_details)}".rstrip("?"), "Find missed tests")

    @property
    def _audit_details(self) -> dict[str, str]:
        """What Check my log need not ask. On the form, its script supplies that."""
        orders = self.orders
        if not self.has_own_address:
            return {}
        area = {"area": orders.areas[0].id} if orders.is_tuned and orders.areas else {}
        kind, _, member = orders.id.partition(":")
        return area | ({kind: member} if kind in ("county", "area") else {"call": orders.id})

    @property
    def has_own_address(self) -> bool:
        """Whether this is the page of a station, county or area, and not the form's copy of one."""
        return self.address != addresses.form_page(self.plan)

    @property
    def tuned(self) -> str:
        """The address that accepts the suggested tuning. On the form, its script does that."""
        return self.link(addresses.tuned_page(self.address)) if self.has_own_address else "#accept-tuning"

    def is_folded(self, input: Input) -> bool:
        """Return whether an input is an optional choice among so many sources that they would hide what follows."""
        return input.need != "required" and input.is_choice and len(input.sources) > _MOST_OPEN_CHOICES

    def split_doubts(self, cautions: Sequence[Caution]) -> tuple[list[Caution], list[Caution]]:
        """Return the cautions to show, and those to fold."""
        shown, folded = ([each for each in cautions if (each in self._no_room) == lacks] for lacks in (False, True))
        return shown, folded

    @cached_property
    def _doubts(self) -> tuple[Caution, ...]:
        """All that stand beside a setting, the urgent ones first."""
        on = self.orders.cautions_on
        doubts = (*on("station"), *self.orders.source_doubts, *on("locations"), *on("events"))
        return tuple(sorted(doubts, key=lambda doubt: not doubt.urgent))

    @cached_property
    def _room(self) -> int:
        """How many words are left for doubts and for the notes on the sources, after all else that varies."""
        orders, leading = self.orders, self.orders.leading
        return _MOST_WORDS - _words(
            *(orders.edition.title, orders.edition.warning, orders.description, orders.designation, orders.suggestion),
            *(orders.license.remarks if orders.license else ()),
            *(f"{input.label} {input}" for input in leading.to_monitor if not self.is_folded(input)),
            *(f"{each.verdict} {each.signal.figures} {each.advice}" for each in leading.reception.known),
            *(*self.advice, self.source_terms, *orders.notes.station, *self.conditions),
        )

    @cached_property
    def _no_room(self) -> list[Caution]:
        """The doubts that would make the page too long to read. No urgent one is ever among them."""
        totals = zip(self._doubts, accumulate(_words(doubt.brief) for doubt in self._doubts), strict=True)
        return [doubt for doubt, total in totals if total > self._room and not doubt.urgent]

    @property
    def has_room_for_notes(self) -> bool:
        """Whether the plan's notes on the sources fit. They are folded before any doubt is."""
        return _words(*self.orders.source_notes, *(doubt.brief for doubt in self._doubts)) <= self._room

    def link(self, target: str) -> str:
        return addresses.link(self.address, target)

    @property
    def advice(self) -> list[str]:
        """What to do about a source that may be too weak, and about too many of them."""
        orders = self.orders.leading
        return list(filter(None, [*remedies(orders.monitoring, orders.reception), sheets.too_many_inputs(orders)]))

    @property
    def source_terms(self) -> str:
        """A key to the abbreviations in and under the list of sources, which is where most are first met."""
        orders = self.orders
        details = (" ".join([one.name, *one.details]) for input in orders.leading.to_monitor for one in input.sources)
        figures = (each.signal.figures for each in orders.leading.reception.known)
        doubts = (each.text for each in orders.source_doubts)
        return key_to(terms_in(" ".join([*details, *figures, *doubts, *orders.source_notes])))

    @property
    def conditions(self) -> list[str]:
        return conditions_on(self.orders.events)

    @property
    def root(self) -> str:
        return addresses.root_from(self.address)

    @property
    def form(self) -> str:
        return addresses.link(self.address, addresses.form_page(self.plan))

    @property
    def calendar(self) -> str:
        return addresses.link(self.address, addresses.plan_file(self.plan, addresses.CALENDAR))

    @property
    def form_details(self) -> dict[str, str]:
        """What the form need not ask of this station."""
        orders = self.orders
        area = {"area": orders.areas[0].id} if orders.areas else {}
        area |= {"tuning": "accept"} if orders.is_tuned else {}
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
        return _link(self.root, addresses.area_page(self.plan, area.id), area.name)

    def chapter(self, id: str) -> str:
        return addresses.link(self.address, addresses.chapter_page(self.plan, id))

    def source(self, source: MonitoredSource) -> str:
        """Return a source's name, as a link if it has a page."""
        has_page = source.id in self.plan.sources
        return _link(self.root, addresses.station_page(self.plan, source.id), source.name) if has_page else source.name

    @property
    def events(self) -> str:
        return _events_html(self.orders.events)

    @property
    def has_few_locations(self) -> bool:
        return len(self.locations) <= _MOST_OPEN_LOCATIONS

    @property
    def locations(self) -> tuple[str, ...]:
        return self.orders.locations.each(_location_link, self.plan, self.root)

    @property
    def other_plans(self) -> tuple[str, ...]:
        """A pointer for each covered county that is in another plan of this site."""
        return self.orders.locations.each(_other_plans, self.site, self.plan, self.root)

    @property
    def pointers(self) -> list[Pointer]:
        """The links to the same station or county in the local plan or the state plan."""
        orders = self.orders
        if not self.has_own_address or orders.kind == "area":
            return self.site.pointers(self.plan)
        return self.site.pointers(self.plan, orders.id, orders.locations.own[0] if orders.has_county else "")

    @property
    def tests(self) -> MonthlyTests:
        return self.orders.monthly_tests(self.site.today, _TESTS_SHOWN)


@lru_cache(maxsize=256)  # this is the longest part of a page, and the same for most stations
def _events_html(events: tuple[EventOrder, ...]) -> str:
    return Markup().join(_macro("event_group", group) for group in grouped(events))


def _words(*texts: str) -> int:
    return sum(len(text.split()) for text in texts)


def _link(root: str, target: str, text: str) -> str:
    return Markup('<a href="{}{}">{}</a>').format(root, target, text)


def _location_link(code: str, plan: Plan, root: str) -> list[str]:
    name = describe(code)
    link = _link(root, addresses.county_page(plan, code), name) if whole(code) in plan.counties else name
    return [Markup("{} <small>{}</small>").format(link, code)]


def _other_plans(code: str, site: Site, plan: Plan, root: str) -> list[str]:
    others = () if whole(code) in plan.counties else site.other_plans_pages(plan, whole(code))
    return [_ELSEWHERE.format(describe(whole(code)), _link(root, other.address, other.text)) for other in others]


def signal_html(estimate: Estimate) -> str:
    """Return what stands beside a source to say how well it can be heard."""
    return _macro("signal", estimate)


def _macro(name: str, *arguments: object) -> str:
    macros = environment().get_template("website/templates/orders.html.jinja").module
    return Markup(vars(macros)[name](*arguments))
