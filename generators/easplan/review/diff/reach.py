"""Compare how well the national alert reaches everyone in two plans."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from easplan.analysis.network.reach import Reach
from easplan.analysis.network.resilience import CutOff, resilience
from easplan.analysis.participants.roster import county_group, groups_of_county
from easplan.plan.model import Plan
from easplan.review.diff.renames import with_new_call_signs

Weakness = Literal["unreached", "unknown", "single-point", "unconfirmed-point"]
_WORST_FIRST: tuple[Weakness, ...] = ("unreached", "unknown", "single-point", "unconfirmed-point")

_Weaknesses = set[tuple[Weakness, str]]  # each with its source, if it is a point of failure
_NO_KNOWN_PATH: _Weaknesses = {("unreached", ""), ("unknown", "")}


@dataclass(frozen=True, slots=True)
class ReachChange:
    """A weakness that some participants gain or lose."""

    gained: bool  # or else removed
    weakness: Weakness
    source: str
    who: CutOff  # listed stations, and the counties whose unlisted stations it concerns


def reach_changes(old: Plan, new: Plan) -> list[ReachChange]:
    """Return the weaknesses gained and then those removed, the worst and the most widely felt first."""
    old = with_new_call_signs(old, new)
    found: dict[tuple[bool, Weakness, str], tuple[list[str], list[str]]] = defaultdict(lambda: ([], []))
    for index, weaknesses_of in enumerate((_of_stations, _of_counties)):
        before = weaknesses_of(old)
        for id, now in weaknesses_of(new).items():
            for key in _differences(before.get(id, set()), now):
                found[key][index].append(id)
    changes = (ReachChange(*key, CutOff(tuple(ids), tuple(codes))) for key, (ids, codes) in found.items())
    return sorted(changes, key=lambda c: (not c.gained, _WORST_FIRST.index(c.weakness), -c.who.people, c.source))


def _differences(was: _Weaknesses, now: _Weaknesses) -> Iterator[tuple[bool, Weakness, str]]:
    # A doubt about the backup is no loss for one that had no known path at all.
    gained = (each for each in now - was if not (each[0] == "unconfirmed-point" and was & _NO_KNOWN_PATH))
    yield from ((True, *weakness) for weakness in gained)
    # A station that has lost its only path has no single point left, and one in doubt may have: neither is a cure.
    cut_off = bool(now & _NO_KNOWN_PATH)
    remaining = {source for _, source in now if source}
    yield from ((False, kind, source) for kind, source in was - now if not cut_off and source not in remaining)


def _of_stations(plan: Plan) -> Mapping[str, _Weaknesses]:
    return {id: _weaknesses(reach) for id, reach in resilience(plan).judged.items() if id in plan.sources}


def _of_counties(plan: Plan) -> Mapping[str, _Weaknesses]:
    reach = resilience(plan).network.reach
    groups = {code: groups_of_county(plan, code) or (county_group(plan, code),) for code in plan.counties}
    return {code: set().union(*(_weaknesses(reach(group)) for group in each)) for code, each in groups.items()}


def _weaknesses(reach: Reach) -> _Weaknesses:
    found: _Weaknesses = set() if reach.reached else {("unknown" if reach.reached is None else "unreached", "")}
    found.update(("single-point", id) for id in reach.single_points)
    found.update(("unconfirmed-point", id) for id in reach.unconfirmed_points)
    return found
