"""Who is drawn in a relay diagram, who shares a card, and in what order."""

from collections import defaultdict, deque
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from easplan.analysis.memo import per_plan
from easplan.analysis.participants import Participant, as_listed, participants
from easplan.analysis.reach import Feed, Reach, network
from easplan.plan.model import Plan

ORIGINS = "Where the national alert enters"
_BACKBONE_AREAS = 3  # a station that this many other areas hear is drawn apart from its own


@dataclass(frozen=True, slots=True)
class Node:
    """A source or a group, with the feeds that are worth drawing."""

    who: Participant
    origin: bool
    feeds: tuple[Feed, ...]
    open_ended: bool  # the plan does not give all its feeds
    reach: Reach

    @property
    def hears(self) -> list[str]:
        return [id for feed in self.feeds for id in feed.carriers]


@dataclass(frozen=True, slots=True)
class Card:
    section: str
    members: tuple[Node, ...]
    area: str = ""  # if it stands for a whole area


class Graph(NamedTuple):
    nodes: Mapping[str, Node]  # nearest to an origin first
    listeners: Mapping[str, list[str]]
    in_area: Mapping[str, list[str]]
    rank: Mapping[str, int]


@per_plan
def graph(plan: Plan) -> Graph:
    """Leaves out the feeds and agencies that never have the national alert, and whatever an origin monitors."""
    paths = network(plan)
    everyone = {id: as_listed(plan, plan.sources[id]) for id in paths.links if id in plan.sources} | {
        **participants(plan)
    }
    reaches = {id: paths.reach(who) for id, who in everyone.items()}
    silent = {id for id, source in plan.sources.items() if not source.is_participant and reaches[id].reached is False}
    drawn = (participants(plan).keys() | paths.relays) - silent
    nodes, listeners, in_area = {}, defaultdict(list), defaultdict(list)
    for id, who in everyone.items():
        link = paths.links[id]
        if id in drawn or (link.origin and who.service != "cap"):
            heard = (
                feed._replace(carriers=tuple(each for each in feed.carriers if each != id and each not in silent))
                for feed in link.feeds
            )
            feeds = () if link.origin else tuple(feed for feed in heard if feed.carriers)
            nodes[id] = Node(who, link.origin, feeds, bool(link.gap) and not link.origin, reaches[id])
            for source in nodes[id].hears:
                listeners[source].append(id)
            for area in who.areas or plan.counties.get(who.county or "", ()):
                in_area[area].append(id)
    order = _downstream(nodes, listeners)
    return Graph({id: nodes[id] for id in order}, listeners, in_area, {id: rank for rank, id in enumerate(order)})


def plan_cards(plan: Plan) -> list[Card]:
    """A card for each area, under the sources that serve many or belong to none."""
    nodes, listeners, _, _ = graph(plan)
    areas, apart = defaultdict(list), []
    for id, node in nodes.items():
        served = {area for listener in listeners.get(id, ()) for area in nodes[listener].who.areas}
        statewide = node.who.source and node.who.source.has_role("SP")
        backbone = node.origin or statewide or len(served - set(node.who.areas)) >= _BACKBONE_AREAS
        if backbone or len(node.who.areas) != 1 or node.who.areas[0] not in plan.areas:
            apart.append(node)
        else:
            areas[node.who.areas[0]].append(node)
    return [
        *_merged(plan, ORIGINS, (node for node in apart if node.origin)),
        *_merged(plan, "Relays", (node for node in apart if not node.origin and node.who.id in listeners)),
        *(Card("Operational areas", tuple(members), area) for area, members in areas.items()),
        *_merged(plan, "In no one area", (node for node in apart if not node.origin and node.who.id not in listeners)),
    ]


def area_cards(plan: Plan, area: str) -> list[Card]:
    """Everyone in the area, under everything that feeds them."""
    nodes, listeners, in_area, rank = graph(plan)
    inside = set(in_area.get(area, ()))
    found, queue = set(inside), list(inside)
    while queue:
        fresh = set(nodes[queue.pop()].hears) - found
        found |= fresh
        queue.extend(fresh)
    sections: dict[str, list[Node]] = {ORIGINS: [], "Relays outside the area": [], "Relays in the area": []}
    sections["Everyone else in the area"] = []
    for id in sorted(found, key=rank.__getitem__):
        level = 0 if nodes[id].origin else 1 if id not in inside else 2 if id in listeners else 3
        list(sections.values())[level].append(nodes[id])
    return [card for section, members in sections.items() for card in _merged(plan, section, members)]


def _merged(plan: Plan, section: str, nodes: Iterable[Node]) -> list[Card]:
    """Those with the same feeds and the same listeners share a card."""
    alike: defaultdict[Hashable, list[Node]] = defaultdict(list)
    for node in nodes:
        listeners = frozenset(graph(plan).listeners.get(node.who.id, ()))
        repeats = bool(node.who.source and node.who.source.parent)
        alone = node.who.id if node.origin else ""
        alike[frozenset(node.feeds), listeners, node.open_ended, node.reach, repeats, alone].append(node)
    return [Card(section, tuple(members)) for members in alike.values()]


def _downstream(nodes: Mapping[str, Node], listeners: Mapping[str, list[str]]) -> list[str]:
    """Breadth first from the origins, then from the feeds that are not known, then whatever is left."""
    order: dict[str, None] = {}
    origins = [id for id, node in nodes.items() if node.origin]
    for starts in (origins, [id for id, node in nodes.items() if node.open_ended], list(nodes)):
        queue = deque(starts)
        while queue:
            if (id := queue.popleft()) not in order:
                order[id] = None
                queue.extend(listeners.get(id, ()))
    return list(order)
