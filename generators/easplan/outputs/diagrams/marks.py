"""The verdicts on a card of a relay diagram. Each has a sign of its own shape, and words."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from easplan.analysis.resilience import STANDINGS, Standing, resilience, standing
from easplan.outputs.diagrams.cards import Card, Node, graph
from easplan.outputs.diagrams.labels import name_of, sources
from easplan.plan.model import Plan
from easplan.util.wording import counted, series

Sign = Literal["two", "one", "point", "unknown", "none"]

_VERDICTS: dict[Standing, tuple[Sign, str]] = {
    "two": ("two", STANDINGS["two"]),
    "one-confirmed": ("unknown", STANDINGS["one-confirmed"]),
    "one": ("one", "one path only"),
    "unknown": ("unknown", "not known to be reached"),
    "none": ("none", "not reached"),
}


class Mark(NamedTuple):
    sign: Sign
    words: str


def marks(plan: Plan, card: Card, area: str | None) -> list[Mark]:
    """In an area's diagram, a source is a single point of failure only if it is one for somebody in that area."""
    standings = _area_standings(plan, card) if card.area else _own_standing(plan, card.members[0])
    return [*standings, *_gaps(plan, card), *_single_points(plan, card, area)]


def _single_points(plan: Plan, card: Card, area: str | None) -> Iterator[Mark]:
    scope = {*graph(plan).in_area.get(area, ()), *plan.areas[area].counties} if area else None

    def within(ids: Iterable[str]) -> set[str]:
        return set(ids) if scope is None else scope.intersection(ids)

    losses = [(node, resilience(plan).loss_of(node.who.id)) for node in card.members]
    certain = [node for node, loss in losses if within(loss.certain.participants)]
    if certain:
        counties = within(code for _, loss in losses for code in loss.certain.counties)
        cut_off = within(id for _, loss in losses for id in loss.certain.participants)
        yield Mark(
            "point", _about(plan, card, certain, f"single point of failure for {_tally(plan, counties, cut_off)}")
        )
    if possible := [node for node, loss in losses if within(loss.unconfirmed.participants) and node not in certain]:
        yield Mark("one", _about(plan, card, possible, "may be a single point of failure"))


def _own_standing(plan: Plan, node: Node) -> Iterator[Mark]:
    """Those who share a card share a standing."""
    verdict = standing(node.reach)
    if not (node.origin or (node.open_ended and verdict == "unknown") or (node.repeats and verdict == "one")):
        sign, words = _verdict(plan, verdict, [node])
        yield Mark(sign, _opening(words))


def _area_standings(plan: Plan, card: Card) -> Iterator[Mark]:
    """How the area's ordinary stations stand, and then any listed ones that are worse off."""
    order = list(STANDINGS)
    groups = [node for node in card.members if node.who.is_group]
    stations = [node for node in card.members if not (node.who.is_group or node.repeats)]
    for verdict in order:
        if these := [node for node in groups if standing(node.reach) == verdict]:
            sign, words = _verdict(plan, verdict, these)
            yield Mark(sign, f"{'Unlisted' if these == groups else 'Some unlisted'} stations: {words}")
    worst = max((order.index(standing(node.reach)) for node in groups), default=0)
    for verdict in (verdict for verdict in order[worst + 1 :] if verdict in ("one", "none")):
        if these := [node for node in stations if standing(node.reach) == verdict]:
            sign, words = _VERDICTS[verdict]
            yield Mark(sign, _about(plan, card, these, words))


def _gaps(plan: Plan, card: Card) -> Iterator[Mark]:
    if these := [node for node in card.members if node.open_ended]:
        words = "not all feeds are known" if any(node.feeds for node in these) else "feeds not known"
        yield Mark("unknown", _about(plan, card, these, words))


def _verdict(plan: Plan, verdict: Standing, nodes: Sequence[Node]) -> Mark:
    sign, words = _VERDICTS[verdict]
    points = dict.fromkeys(id for node in nodes for id in node.reach.single_points)
    return Mark(sign, f"{words}, through {sources(plan, points, 3)}" if verdict == "one" else words)


def _about(plan: Plan, card: Card, nodes: Sequence[Node], words: str) -> str:
    """Names those it is true of, unless the card's own heading does."""
    if len(nodes) == len(card.members) and not card.area:
        return _opening(words)
    return f"{series((name_of(plan, node).words for node in nodes), most=2)}: {words}"


def _opening(words: str) -> str:
    return words[0].upper() + words[1:]


def _tally(plan: Plan, counties: set[str], participants: set[str]) -> str:
    parts = [counted(len(counties), "county", "counties")] if counties else []
    if stations := sum(id in plan.sources for id in participants):
        parts.append(counted(stations, "station"))
    return series(parts) or "unlisted stations"
