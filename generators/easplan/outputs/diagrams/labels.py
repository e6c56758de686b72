"""What a card of a relay diagram says. It names its feeds, so that nobody has to follow a line."""

from collections.abc import Iterable
from typing import NamedTuple

from easplan.analysis.reach import Feed
from easplan.eas import locations
from easplan.outputs import addresses
from easplan.outputs.diagrams.cards import Card, Node, graph
from easplan.plan.model import Plan
from easplan.util.wording import counted, series

_MOST_NAMES = 12


class Name(NamedTuple):
    words: str
    address: str = ""


def names(plan: Plan, card: Card) -> list[Name]:
    if card.area:
        return [Name(plan.areas[card.area].name, addresses.area_page(plan, card.area))]
    return _some([name_of(plan, node) for node in card.members])


def key_members(plan: Plan, card: Card) -> list[Name]:
    """For an area's card, its stations that have a role or that others monitor."""
    nodes, listeners, in_area, _ = graph(plan)
    return _some(
        [name_of(plan, nodes[id]) for id in in_area.get(card.area, ()) if nodes[id].who.roles or id in listeners]
    )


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
        return f"Fed by {sources(plan, outside)}" if outside else "No known feed from outside the area"
    if first.origin:
        return f"National origin. Also monitors {sources(plan, first.hears)}" if first.feeds else "National origin"
    if not first.feeds:
        return "" if first.open_ended else "Monitors nothing that carries the national alert"
    if first.who.source and first.repeats:
        return f"{'Repeats' if first.who.source.repeats else 'Shares the unit of'} {sources(plan, first.hears)}"
    joiner = "; and " if any(feed.needed > 1 for feed in first.feeds) else ""
    entries = [_entry(plan, feed) for feed in first.feeds]
    return f"Monitors {joiner.join(entries) if joiner else series(entries, most=6)}"


def name_of(plan: Plan, node: Node) -> Name:
    who = node.who
    if who.source:
        return Name(who.label, addresses.station_page(plan, who.id) if who.source.is_participant else "")
    county = locations.lookup(who.county) if who.county else None
    return Name(f"Unlisted stations{f' in {county.name}' if county else ''}", addresses.page_of(plan, who))


def _some(names: list[Name]) -> list[Name]:
    if len(names) <= _MOST_NAMES + 1:
        return names
    return [*names[:_MOST_NAMES], Name(f"and {len(names) - _MOST_NAMES:,} more")]


def sources(plan: Plan, ids: Iterable[str], most: int = 6, joiner: str = "and") -> str:
    return series((plan.sources[id].label for id in ids), joiner, most)


def _entry(plan: Plan, feed: Feed) -> str:
    if feed.needed == 1:
        return sources(plan, feed.carriers)
    without = feed.needed + feed.choose - 1 - len(feed.carriers)
    others = f" (or {counted(without, 'other')} without the national alert)" if without else ""
    return f"{'one' if feed.choose == 1 else f'any {feed.choose}'} of {sources(plan, feed.carriers, 3)}{others}"
