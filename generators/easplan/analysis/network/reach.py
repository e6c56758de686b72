"""Work out whether the national alert gets through, and whose loss would stop it.

Every "what if this one source is lost?" is answered at once. Each source has a bit mask of the cases in which
it is reached: bit 0 is the case with nothing lost, and each source that others depend on has a bit for its own
loss. The masks grow from the origins until nothing changes, so a loop delivers nothing by itself.
"""

from collections import deque
from collections.abc import Collection, Iterable, Mapping
from functools import cached_property
from types import MappingProxyType
from typing import NamedTuple

from msgspec import Struct, structs

from easplan.analysis.participants.assignments import Gap, assignment_of, gap_of
from easplan.analysis.participants.roster import Participant, sources_and_groups
from easplan.plan.loader.ids import Ids
from easplan.plan.model import IPAWS, Plan
from easplan.util.findings import UsageError
from easplan.util.memoize import memoize
from easplan.util.wording import did_you_mean, series


class Feed(NamedTuple):
    """One entry of an assignment, as it bears on the national alert."""

    carriers: tuple[str, ...]  # its sources that pass the alert on over the air
    needed: int  # how many of them must have it, for the worst choice to deliver
    choose: int


class Feeds(Struct, frozen=True):
    """The ways in which one source or group gets the national alert."""

    origin: bool
    feeds: tuple[Feed, ...]
    gap: Gap | None


class Reach(Struct, frozen=True):
    reached: bool | None  # None: it hangs on something that is not known
    single_points: tuple[str, ...]  # certain, whatever the gaps turn out to hide
    unconfirmed_points: tuple[str, ...]  # single points only if the gaps hide nothing


class Network:
    """The over-the-air paths of the national alert, with some sources down or some links changed if asked."""

    def __init__(
        self,
        plan: Plan,
        down: Collection[str] = (),
        *,
        recommended: bool = False,
        unheard: Collection[tuple[str, str]] = (),
        heard: Mapping[str, Collection[str]] = MappingProxyType({}),
    ) -> None:
        self.plan = plan
        self.down = frozenset(down)
        self.recommended = recommended
        self._unheard = frozenset(unheard)  # each a listener and its source
        self._passing = {id for id in plan.sources if _passes_on(plan, id)}
        # By listener: the sources that it is known to hear, assigned or not.
        self._heard = {id: sorted(self._passing.intersection(sources)) for id, sources in heard.items()}
        self._everyone = sources_and_groups(plan)
        self.links = {id: self._link(participant) for id, participant in self._everyone.items()}
        carriers = {id for link in self.links.values() for feed in link.feeds for id in feed.carriers}
        self.relays = sorted(carriers.union(*self._heard.values()))
        self._bits = {id: 2 << index for index, id in enumerate(self.relays)}
        self._all = (2 << len(self.relays)) - 1
        self._known_masks = self._propagate(optimistic=False)
        self._optimistic_masks = (
            self._propagate(optimistic=True) if any(link.gap for link in self.links.values()) else self._known_masks
        )

    def link(self, participant: Participant) -> Feeds:
        """Return how a participant, listed or not, gets the national alert."""
        is_known = self._everyone.get(participant.id) == participant
        return self.links[participant.id] if is_known else self._link(participant)

    def _link(self, participant: Participant) -> Feeds:
        plan, source = self.plan, participant.source
        feeds = []
        if source and source.parent:
            feeds.append(Feed((source.parent,) if source.parent in plan.sources else (), 1, 1))
        elif assignment := assignment_of(plan, participant):
            for entry in assignment.required + (assignment.recommended if self.recommended else ()):
                if self._unheard:  # nobody picks what they cannot hear
                    heard = (id for id in entry.any_of if (participant.id, id) not in self._unheard)
                    entry = structs.replace(entry, named=tuple(heard), via="")
                carriers = tuple(id for id in entry.any_of if id in self._passing)
                feeds.append(Feed(carriers, entry.sources_needed, entry.choose))
        feeds += [Feed((id,), 1, 1) for id in self._heard.get(participant.id, ())]
        return Feeds(bool(source and source.originates("national")), tuple(feeds), gap_of(plan, participant))

    def reach(self, participant: Participant) -> Reach:
        """Return whether the alert reaches a participant, listed or not, and its single points of failure."""
        link = self.link(participant)
        known, optimistic = self._known_and_optimistic(participant.id, link)
        certain = self._single_point_bits(participant.id, optimistic)
        reached = True if known & 1 else None if optimistic & 1 else False
        return Reach(
            reached, self._ids_of(certain), self._ids_of(self._single_point_bits(participant.id, known) & ~certain)
        )

    def delivering_feeds(self, link: Feeds, *, optimistic: bool) -> list[Feed]:
        """Return the feeds that are sure to deliver, each with just its sources that have the alert."""
        if link.gap:
            return []
        masks = self._masks(optimistic)
        feeds = (feed._replace(carriers=tuple(id for id in feed.carriers if masks[id] & 1)) for feed in link.feeds)
        return [feed for feed in feeds if len(feed.carriers) >= feed.needed]

    def passes_on(self, id: str) -> bool:
        """Return whether a source that has the national alert hands it to those who monitor it."""
        return id in self._passing

    @cached_property
    def listeners(self) -> Mapping[str, list[str]]:
        """Return, for each relay, the sources and groups that may get the alert from it."""
        listeners: dict[str, list[str]] = {id: [] for id in self.relays}
        for id, link in self.links.items():
            for carrier in dict.fromkeys(carrier for feed in link.feeds for carrier in feed.carriers):
                listeners[carrier].append(id)
        return listeners

    def is_unreached(self, id: str) -> bool:
        """Return whether a source or group goes without the alert, whatever the gaps hide."""
        return not self._cases(id, self.links[id], self._optimistic_masks, optimistic=True) & 1

    def depends_on_gaps(self, id: str) -> bool:
        """Return whether any answer about a source or group depends on what the gaps hide."""
        known, optimistic = self._known_and_optimistic(id, self.links[id])
        return known != optimistic

    def _known_and_optimistic(self, id: str, link: Feeds) -> tuple[int, int]:
        """Return the cases in which a link delivers if the gaps hide nothing, and if each hides an origin."""
        known = self._cases(id, link, self._known_masks, optimistic=False)
        has_gaps = link.gap or self._optimistic_masks is not self._known_masks
        return known, self._cases(id, link, self._optimistic_masks, optimistic=True) if has_gaps else known

    def _masks(self, optimistic: bool) -> Mapping[str, int]:
        return self._optimistic_masks if optimistic else self._known_masks

    def _propagate(self, *, optimistic: bool) -> dict[str, int]:
        listeners = {id: [each for each in heard if each in self._bits] for id, heard in self.listeners.items()}
        masks = dict.fromkeys(self.relays, 0)
        queue, waiting = deque(self.relays), set(self.relays)
        while queue:
            waiting.remove(id := queue.popleft())
            if (mask := self._cases(id, self.links[id], masks, optimistic=optimistic)) != masks[id]:
                masks[id] = mask
                queue.extend(listener for listener in listeners[id] if listener not in waiting)
                waiting.update(listeners[id])
        return masks

    def _cases(self, id: str, link: Feeds, masks: Mapping[str, int], *, optimistic: bool) -> int:
        if id in self.down:
            return 0
        cases = self._all if link.origin or (link.gap and optimistic) else 0
        for feed in () if link.gap else link.feeds:
            cases |= at_least(feed.needed, (masks[carrier] for carrier in feed.carriers))
        return cases & ~self._bits.get(id, 0)

    def _single_point_bits(self, id: str, cases: int) -> int:
        """Return the bits of the other sources whose loss leaves this one unreached."""
        return self._all & ~cases & ~self._bits.get(id, 0) if cases & 1 else 0

    def _ids_of(self, bits: int) -> tuple[str, ...]:
        ids = []
        while bits:
            lowest = bits & -bits
            ids.append(self.relays[lowest.bit_length() - 2])
            bits ^= lowest
        return tuple(ids)


@memoize
def network(plan: Plan) -> Network:
    """Return the plan's network with nothing down."""
    return Network(plan)


def resolve_sources(plan: Plan, texts: Iterable[str]) -> list[str]:
    """Return the ids of the sources that a person means, however spelled. Raise UsageError for an unlisted one."""
    ids = Ids([IPAWS.id, *plan.sources])
    resolved = []
    for text in texts:
        id = ids.source(text.strip())
        # Call letters alone will do where just one station has them.
        matches = [id] if plan.source(id) else [each for each in plan.sources if each.startswith(f"{id}-")]
        if len(matches) != 1:
            hint = f"Did you mean {series(matches, 'or')}?" if matches else did_you_mean(text, plan.sources)
            raise UsageError(f"{plan.name} has no source {text}. {hint}".strip())
        resolved += matches
    return resolved


def _passes_on(plan: Plan, id: str) -> bool:
    return plan.carries(id, "national") and all(source.service != "cap" for source in plan.parent_chain(id))


def at_least(needed: int, masks: Iterable[int]) -> int:
    """Return the bits that are set in at least `needed` of the masks."""
    counts = [-1] + [0] * needed
    for mask in masks:
        for count in range(needed, 0, -1):
            counts[count] |= counts[count - 1] & mask
    return counts[needed]


@memoize
def network_without(plan: Plan, id: str) -> Network:
    """Return the plan's network with one source off the air."""
    return Network(plan, [id])
