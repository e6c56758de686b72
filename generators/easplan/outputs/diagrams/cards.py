"""Decide who is drawn in a relay diagram, who shares a card, and in what order."""

from collections import Counter, defaultdict, deque
from collections.abc import Collection, Hashable, Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from easplan.analysis.network.reach import Feed, Reach, network
from easplan.analysis.network.resilience import resilience
from easplan.analysis.participants.roster import Participant, participants, sources_and_groups
from easplan.plan.model import Plan
from easplan.util.memoize import memoize

ORIGINS = "Where the national alert enters"
_ON_THE_WAY = "Relays on the way"
_KEY_STATIONS = "Key stations and relays in the area"
_OTHERS = "Everyone else in the area"
_BACKBONE_AREAS = 3  # a station that this many other areas hear is drawn apart from its own


@dataclass(frozen=True, slots=True)
class RelayNode:
    """A source or a group, with the feeds that are worth drawing."""

    participant: Participant
    origin: bool
    feeds: tuple[Feed, ...]
    has_unknown_feeds: bool  # the plan does not give all its feeds
    reach: Reach

    @property
    def repeats(self) -> bool:
        return bool(self.participant.source and self.participant.source.parent)

    @property
    def hears(self) -> list[str]:
        """Return the ids of the sources in its feeds."""
        return [id for feed in self.feeds for id in feed.carriers]


@dataclass(frozen=True, slots=True)
class Card:
    """One box of a diagram: an area, or sources and groups that are fed alike."""

    section: str
    members: tuple[RelayNode, ...]
    area: str = ""  # if it stands for a whole area


class RelayGraph(NamedTuple):
    nodes: Mapping[str, RelayNode]  # nearest to an origin first
    listeners: Mapping[str, list[str]]
    in_area: Mapping[str, list[str]]
    rank: Mapping[str, int]


@memoize
def graph(plan: Plan) -> RelayGraph:
    """Return who feeds whom, without the feeds and agencies that never have the national alert.

    An origin is shown as fed only by other origins.
    """
    paths = network(plan)
    everyone = sources_and_groups(plan)
    origins = {id for id, link in paths.links.items() if link.origin and everyone[id].service != "cap"}
    reaches = {id: paths.reach(everyone[id]) for id in {*origins, *paths.relays} - participants(plan).keys()}
    reaches |= resilience(plan).reaches
    silent = {id for id in paths.relays if reaches[id].reached is False and not plan.sources[id].is_participant}
    drawn = reaches.keys() - silent
    nodes, listeners, in_area = {}, defaultdict(list), defaultdict(list)
    for id, participant in ((id, participant) for id, participant in everyone.items() if id in drawn):
        link = paths.links[id]
        feeds = _feeds_among(link.feeds, origins if link.origin else drawn, id)
        nodes[id] = RelayNode(participant, link.origin, feeds, bool(link.gap) and not link.origin, reaches[id])
        for source in nodes[id].hears:
            listeners[source].append(id)
        for area in participant.areas or plan.counties.get(participant.county or "", ()):
            in_area[area].append(id)
    order = _downstream_order(nodes, listeners)
    return RelayGraph({id: nodes[id] for id in order}, listeners, in_area, {id: rank for rank, id in enumerate(order)})


def plan_cards(plan: Plan) -> list[Card]:
    """Return a card for each area, under cards for the sources that serve many areas or belong to none."""
    nodes, listeners, _, _ = graph(plan)
    areas, outside_areas = defaultdict(list), []
    for id, node in nodes.items():
        if node.repeats and id not in listeners:
            continue
        served = {area for listener in listeners.get(id, ()) for area in nodes[listener].participant.areas}
        statewide = node.participant.source and node.participant.source.has_role("SP")
        backbone = node.origin or statewide or len(served - set(node.participant.areas)) >= _BACKBONE_AREAS
        if backbone or len(node.participant.areas) != 1 or node.participant.areas[0] not in plan.areas:
            outside_areas.append(node)
        else:
            areas[node.participant.areas[0]].append(node)
    return [
        *_shared_cards(plan, ORIGINS, (node for node in outside_areas if node.origin)),
        *_shared_cards(
            plan, "Relays", (node for node in outside_areas if not node.origin and node.participant.id in listeners)
        ),
        *(Card("Operational areas", tuple(members), area) for area, members in areas.items()),
        *_shared_cards(
            plan,
            "Other stations",
            (node for node in outside_areas if not node.origin and node.participant.id not in listeners),
        ),
    ]


def area_cards(plan: Plan, area: str) -> list[Card]:
    """Return cards for everyone in the area, under cards for everything that feeds them."""
    nodes, listeners, in_area, rank = graph(plan)
    inside = set(in_area.get(area, ()))
    found, queue = set(inside), list(inside)
    while queue:
        fresh = set(nodes[queue.pop()].hears) - found
        found |= fresh
        queue.extend(fresh)
    sections: dict[str, list[RelayNode]] = {ORIGINS: [], _ON_THE_WAY: [], _KEY_STATIONS: [], _OTHERS: []}
    for id in sorted(found, key=rank.__getitem__):
        node = nodes[id]
        if node.origin:
            sections[ORIGINS].append(node)
        elif id not in inside:
            sections[_ON_THE_WAY].append(node)
        else:
            sections[_KEY_STATIONS if node.participant.roles or id in listeners else _OTHERS].append(node)
    return [card for section, members in sections.items() for card in _shared_cards(plan, section, members)]


def limit_cards(plan: Plan, count: int, cards: list[Card]) -> list[Card]:
    """Return `count` cards, cutting the longest sections short. Groups and single points of failure go last."""
    seen: Counter[str] = Counter()
    priorities = []
    for index, card in enumerate(cards):
        seen[card.section] += 1
        vital = any(
            node.participant.is_group or resilience(plan).loss_of(node.participant.id).certain for node in card.members
        )
        priorities.append((not vital, seen[card.section], index))
    return [cards[index] for index in sorted(index for *_, index in sorted(priorities)[:count])]


def _feeds_among(feeds: Iterable[Feed], sources: Collection[str], listener: str) -> tuple[Feed, ...]:
    """Return the feeds narrowed to these sources, without the listener itself."""
    narrowed = (f._replace(carriers=tuple(id for id in f.carriers if id in sources and id != listener)) for f in feeds)
    return tuple(feed for feed in narrowed if feed.carriers)


def _shared_cards(plan: Plan, section: str, nodes: Iterable[RelayNode]) -> list[Card]:
    """Return cards for the nodes. Those with the same feeds and the same listeners share one."""
    alike: defaultdict[Hashable, list[RelayNode]] = defaultdict(list)
    for node in nodes:
        listeners = frozenset(graph(plan).listeners.get(node.participant.id, ()))
        alone = node.participant.id if node.origin else ""
        alike[frozenset(node.feeds), listeners, node.has_unknown_feeds, node.reach, node.repeats, alone].append(node)
    return [Card(section, tuple(members)) for members in alike.values()]


def _downstream_order(nodes: Mapping[str, RelayNode], listeners: Mapping[str, list[str]]) -> list[str]:
    """Return the ids breadth first from the origins, then from those with unknown feeds, then the rest."""
    order: dict[str, None] = {}
    origins = [id for id, node in nodes.items() if node.origin]
    for starts in (origins, [id for id, node in nodes.items() if node.has_unknown_feeds], list(nodes)):
        queue = deque(starts)
        while queue:
            if (id := queue.popleft()) not in order:
                order[id] = None
                queue.extend(listeners.get(id, ()))
    return list(order)
