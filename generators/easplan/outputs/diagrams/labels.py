"""What a card of a relay diagram says. The words give everything that the lines do."""

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from easplan.analysis.reach import Feed
from easplan.analysis.resilience import resilience
from easplan.eas import locations
from easplan.outputs import addresses
from easplan.outputs.diagrams.cards import Card, Node, graph
from easplan.plan.model import Plan
from easplan.plan.wording import counted, series

Sign = Literal["point", "one", "unknown", "none"]
_MOST_NAMES = 12


class Name(NamedTuple):
    words: str
    address: str = ""


class Mark(NamedTuple):
    sign: Sign
    words: str


def names(plan: Plan, card: Card) -> list[Name]:
    if card.area:
        return [Name(plan.areas[card.area].name, addresses.area_page(plan, card.area))]
    return _some([_name(plan, node) for node in card.members])


def key_members(plan: Plan, card: Card) -> list[Name]:
    """Of an area's card, those that have a role or that others monitor."""
    members = card.members if card.area else ()
    return _some([_name(plan, node) for node in members if node.who.roles or node.who.id in graph(plan).listeners])


def detail(card: Card) -> str:
    """'SP, LP-1, 90.5 MHz', or of several the roles that they share."""
    if card.area:
        return ""
    first, *others = (node.who for node in card.members)
    roles = [role for role in first.roles if all(role in other.roles for other in others)]
    dial = first.source.tuning or first.source.medium if first.source and not others else ""
    return ", ".join(filter(None, (*roles, dial)))


def feeds(plan: Plan, card: Card) -> str:
    first = card.members[0]
    if card.area:
        inside = {node.who.id for node in card.members}
        outside = dict.fromkeys(id for node in card.members for id in node.hears if id not in inside)
        return f"Fed by {_sources(plan, outside)}" if outside else "No known feed from outside the area"
    if first.origin:
        return "National origin"
    if not first.feeds:
        return "No known feed carries the national alert"
    if first.who.source and first.who.source.parent:
        return f"{'Repeats' if first.who.source.repeats else 'Shares the unit of'} {_sources(plan, first.hears)}"
    joiner = "; and " if any(feed.needed > 1 for feed in first.feeds) else ""
    entries = [_entry(plan, feed) for feed in first.feeds]
    return f"Monitors {joiner.join(entries) if joiner else series(entries, most=6)}"


def marks(plan: Plan, card: Card) -> Iterator[Mark]:
    def whom(nodes: list[Node]) -> str:
        everyone = len(nodes) == len(card.members)
        return "" if everyone else f": {series((_name(plan, node).words for node in nodes), most=3)}"

    members = card.members
    losses = [(node, resilience(plan).loss_of(node.who.id)) for node in members]
    if points := [node for node, loss in losses if loss.certain]:
        yield Mark("point", f"Single point of failure{whom(points)}")
    if points := [node for node, loss in losses if loss.unconfirmed and not loss.certain]:
        yield Mark("one", f"May be a single point of failure{whom(points)}")
    if hanging := [node for node in members if node.reach.single_points]:
        through = dict.fromkeys(id for node in hanging for id in node.reach.single_points)
        yield Mark("one", f"One path only, through {_sources(plan, through, 3)}{whom(hanging)}")
    if unreached := [node for node in members if node.reach.reached is False]:
        yield Mark("none", f"Not reached{whom(unreached)}")
    if open_ended := [node for node in members if node.open_ended]:
        yield Mark("unknown", f"Not all feeds are known{whom(open_ended)}")
    if unsure := [node for node in members if node.reach.reached is None and not node.open_ended]:
        yield Mark("unknown", f"Not known to be reached{whom(unsure)}")


def _name(plan: Plan, node: Node) -> Name:
    who = node.who
    if who.source:
        return Name(who.label, addresses.station_page(plan, who.id) if who.source.is_participant else "")
    county = locations.lookup(who.county) if who.county else None
    return Name(f"Unlisted stations{f' in {county.name}' if county else ''}", addresses.page_of(plan, who))


def _some(names: list[Name]) -> list[Name]:
    if len(names) <= _MOST_NAMES + 1:
        return names
    return [*names[:_MOST_NAMES], Name(f"and {len(names) - _MOST_NAMES:,} more")]


def _sources(plan: Plan, ids: Iterable[str], most: int = 6, joiner: str = "and") -> str:
    return series((plan.sources[id].label for id in ids), joiner, most)


def _entry(plan: Plan, feed: Feed) -> str:
    if feed.needed == 1:
        return _sources(plan, feed.carriers)
    without = feed.needed + feed.choose - 1 - len(feed.carriers)
    others = f" (or {counted(without, 'other')} without the national alert)" if without else ""
    return f"any {feed.choose} of {_sources(plan, feed.carriers, 3)}{others}"
