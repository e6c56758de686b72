"""Write what a card of a relay diagram says: its names, its feeds and the verdicts on it."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from easplan.analysis.network.reach import Feed
from easplan.analysis.network.resilience import REDUNDANCY_LABELS, Redundancy, redundancy, resilience
from easplan.eas import locations
from easplan.outputs import addresses
from easplan.outputs.diagrams.cards import Card, RelayNode, graph
from easplan.plan.model import Plan
from easplan.util.wording import counted, series

_MOST_NAMES = 12
Symbol = Literal["two", "one", "point", "unknown", "none"]

_VERDICTS: dict[Redundancy, tuple[Symbol, str]] = {
    "two": ("two", REDUNDANCY_LABELS["two"]),
    "one-confirmed": ("unknown", REDUNDANCY_LABELS["one-confirmed"]),
    "one": ("one", "one path only"),
    "unknown": ("unknown", "not known to be reached"),
    "none": ("none", "not reached"),
}


class Name(NamedTuple):
    text: str
    address: str = ""


def heading_names(plan: Plan, card: Card) -> list[Name]:
    """Return the names that head a card."""
    if card.area:
        return [Name(plan.areas[card.area].name, addresses.area_page(plan, card.area))]
    return _first_names([_name_of(plan, node) for node in card.members])


def key_members(plan: Plan, card: Card) -> list[Name]:
    """Return the stations to name on an area's card: those that have a role or that others monitor."""
    nodes, listeners, in_area, _ = graph(plan)
    return _first_names(
        [
            _name_of(plan, nodes[id])
            for id in in_area.get(card.area, ())
            if nodes[id].participant.roles or id in listeners
        ]
    )


def detail_text(card: Card) -> str:
    """Return roles and tuning, as in 'SP, LP-1, 90.5 MHz', or for several stations the roles that they share."""
    if card.area:
        return ""
    first, *others = (node.participant for node in card.members)
    roles = [role for role in first.roles if all(role in other.roles for other in others)]
    tuning = first.source.tuning or first.source.medium if first.source and not others else ""
    return ", ".join(filter(None, (*roles, tuning)))


def feeds_text(plan: Plan, card: Card) -> str:
    """Return a sentence that names a card's feeds, so that nobody has to follow a line."""
    first = card.members[0]
    if card.area:
        inside = {node.participant.id for node in card.members}
        outside = dict.fromkeys(id for node in card.members for id in node.hears if id not in inside)
        return f"Fed by {_source_names(plan, outside)}" if outside else "No known feed from outside the area"
    if first.origin:
        return (
            f"National origin. Also monitors {_source_names(plan, first.hears)}" if first.feeds else "National origin"
        )
    if not first.feeds:
        return "" if first.has_unknown_feeds else "Monitors nothing that carries the national alert"
    if first.participant.source and first.repeats:
        verb = "Repeats" if first.participant.source.repeats else "Shares the unit of"
        return f"{verb} {_source_names(plan, first.hears)}"
    joiner = "; and " if any(feed.needed > 1 for feed in first.feeds) else ""
    entries = [_feed_text(plan, feed) for feed in first.feeds]
    return f"Monitors {joiner.join(entries) if joiner else series(entries, most=6)}"


def _name_of(plan: Plan, node: RelayNode) -> Name:
    participant = node.participant
    if participant.source:
        return Name(
            participant.label, addresses.station_page(plan, participant.id) if participant.source.is_participant else ""
        )
    county = locations.lookup(participant.county) if participant.county else None
    return Name(
        f"Unlisted stations{f' in {county.name}' if county else ''}", addresses.participant_page(plan, participant)
    )


def _first_names(names: list[Name]) -> list[Name]:
    """Return the first names of a long list, and a count of the rest."""
    if len(names) <= _MOST_NAMES + 1:
        return names
    return [*names[:_MOST_NAMES], Name(f"and {len(names) - _MOST_NAMES:,} more")]


def _source_names(plan: Plan, ids: Iterable[str], most: int = 6, joiner: str = "and") -> str:
    return series((plan.sources[id].label for id in ids), joiner, most)


def _feed_text(plan: Plan, feed: Feed) -> str:
    if feed.needed == 1:
        return _source_names(plan, feed.carriers)
    without = feed.needed + feed.choose - 1 - len(feed.carriers)
    others = f" (or {counted(without, 'other')} without the national alert)" if without else ""
    return f"{'one' if feed.choose == 1 else f'any {feed.choose}'} of {_source_names(plan, feed.carriers, 3)}{others}"


class ReachLabel(NamedTuple):
    """A verdict on a card, shown both as a symbol with a shape of its own and in words."""

    symbol: Symbol
    text: str


def verdicts_on(plan: Plan, card: Card, area: str | None) -> list[ReachLabel]:
    """Return a card's verdicts. In an area's diagram, only single points of failure for that area count."""
    standings = _area_standings(plan, card) if card.area else _own_standing(plan, card.members[0])
    return [*standings, *_gaps(plan, card), *_single_points(plan, card, area)]


def _single_points(plan: Plan, card: Card, area: str | None) -> Iterator[ReachLabel]:
    scope = {*graph(plan).in_area.get(area, ()), *plan.areas[area].counties} if area else None

    def within(ids: Iterable[str]) -> set[str]:
        return set(ids) if scope is None else scope.intersection(ids)

    losses = [(node, resilience(plan).loss_of(node.participant.id)) for node in card.members]
    certain = [node for node, loss in losses if within(loss.certain.participants)]
    if certain:
        counties = within(code for _, loss in losses for code in loss.certain.counties)
        cut_off = within(id for _, loss in losses for id in loss.certain.participants)
        yield ReachLabel(
            "point",
            _with_names(plan, card, certain, f"single point of failure for {_cut_off_text(plan, counties, cut_off)}"),
        )
    if possible := [node for node, loss in losses if within(loss.unconfirmed.participants) and node not in certain]:
        yield ReachLabel("one", _with_names(plan, card, possible, "may be a single point of failure"))


def _own_standing(plan: Plan, node: RelayNode) -> Iterator[ReachLabel]:
    """Yield how well a node is reached, which holds for all who share its card."""
    level = redundancy(node.reach)
    if not (node.origin or (node.has_unknown_feeds and level == "unknown") or (node.repeats and level == "one")):
        symbol, text = _verdict(plan, level, [node])
        yield ReachLabel(symbol, _capitalized(text))


def _area_standings(plan: Plan, card: Card) -> Iterator[ReachLabel]:
    """Yield how well the area's unlisted stations are reached, then any listed ones that are worse off."""
    order = list(REDUNDANCY_LABELS)
    groups = [node for node in card.members if node.participant.is_group]
    stations = [node for node in card.members if not (node.participant.is_group or node.repeats)]
    for level in order:
        if these := [node for node in groups if redundancy(node.reach) == level]:
            symbol, text = _verdict(plan, level, these)
            yield ReachLabel(symbol, f"{'Unlisted' if these == groups else 'Some unlisted'} stations: {text}")
    worst = max((order.index(redundancy(node.reach)) for node in groups), default=0)
    for level in (level for level in order[worst + 1 :] if level in ("one", "none")):
        if these := [node for node in stations if redundancy(node.reach) == level]:
            symbol, text = _VERDICTS[level]
            yield ReachLabel(symbol, _with_names(plan, card, these, text))


def _gaps(plan: Plan, card: Card) -> Iterator[ReachLabel]:
    if these := [node for node in card.members if node.has_unknown_feeds]:
        text = "not all feeds are known" if any(node.feeds for node in these) else "feeds not known"
        yield ReachLabel("unknown", _with_names(plan, card, these, text))


def _verdict(plan: Plan, level: Redundancy, nodes: Sequence[RelayNode]) -> ReachLabel:
    symbol, text = _VERDICTS[level]
    points = dict.fromkeys(id for node in nodes for id in node.reach.single_points)
    return ReachLabel(symbol, f"{text}, through {_source_names(plan, points, 3)}" if level == "one" else text)


def _with_names(plan: Plan, card: Card, nodes: Sequence[RelayNode], text: str) -> str:
    """Return the words after the names of those they are true of, unless they are true of the entire card."""
    if len(nodes) == len(card.members) and not card.area:
        return _capitalized(text)
    return f"{series((_name_of(plan, node).text for node in nodes), most=2)}: {text}"


def _capitalized(text: str) -> str:
    return text[0].upper() + text[1:]


def _cut_off_text(plan: Plan, counties: set[str], participants: set[str]) -> str:
    parts = [counted(len(counties), "county", "counties")] if counties else []
    if stations := sum(id in plan.sources for id in participants):
        parts.append(counted(stations, "station"))
    return series(parts) or "unlisted stations"
