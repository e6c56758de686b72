"""Assignments are compared by their effect, so splitting, merging or moving them between levels is no change."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from msgspec.structs import replace

from easplan.analysis.assignments import matching_assignments
from easplan.analysis.participants import Participant, county_group, listed_participant, participants
from easplan.eas import locations
from easplan.plan.model import Assignment, Plan, Source
from easplan.review.diff.inputs import asked_for
from easplan.review.diff.records import meaning
from easplan.review.diff.significance import Change
from easplan.util.wording import series

_FIELDS = ("monitoring", "assignments")


class _Effect(NamedTuple):
    """All that the assignments say to one station or group."""

    orders: frozenset[tuple[tuple[str, ...], ...]]  # required, recommended, alternates; several are a conflict
    gaps: frozenset[str]
    remarks: frozenset[tuple[object, ...]]


def assignment_changes(old: Plan, new: Plan) -> Iterator[Change]:
    """Both are tried on the new areas and stations, so that a county's move is not told again here."""
    if old.monitoring.assignments == new.monitoring.assignments:
        return
    before = replace(new, monitoring=old.monitoring)
    everyone = {one.id: one for one in _everyone(before, new)}
    was, now = _effects(before, everyone), _effects(new, everyone)
    names: dict[tuple[_Effect, _Effect], list[str]] = defaultdict(list)
    for id, one in everyone.items():
        step = was[id], now[id]
        if was[id] != now[id] and not any((was.get(group), now.get(group)) == step for group in _groups_of(one)):
            names[step].append(one.label)
    for step, labels in names.items():
        yield from _told(series(labels, most=6), *step)


def _everyone(before: Plan, after: Plan) -> Iterator[Participant]:
    """An area whose counties each have their own assignment on one side has no group there, and needs none."""
    scopes = [assignment.scope for plan in (before, after) for assignment in plan.monitoring.assignments]
    kept = participants(before).keys() & participants(after).keys()
    for id in dict.fromkeys([*after.areas, *(id for scope in scopes for id in scope.areas)]):
        if id not in after.areas or f"area:{id}" in kept:
            name = after.areas[id].name if id in after.areas else id
            yield Participant(f"area:{id}", "area", f"stations in {name}", areas=(id,))
    for code in dict.fromkeys([*after.counties, *(locations.whole(c) for scope in scopes for c in scope.counties)]):
        areas = county_group(after, code).areas
        yield Participant(f"county:{code}", "county", f"stations in {locations.describe(code)}", code, areas=areas)
    for id in dict.fromkeys([*after.sources, *(id for scope in scopes for id in scope.stations)]):
        yield listed_participant(after, after.sources.get(id) or Source(id, "feed"))
    for scope in scopes:
        for id in sorted(set(scope.excepted) - after.sources.keys()):
            yield Participant(id, "unlisted", id, next(iter(scope.counties), None), areas=scope.areas)


def _groups_of(one: Participant) -> list[str]:
    """Those whose change, if it is the same, speaks for this one too."""
    if one.kind == "area" or one.roles:
        return []
    county = [f"county:{locations.whole(one.county)}"] if one.county and not one.is_group else []
    return county + [f"area:{area}" for area in one.areas]


def _effects(plan: Plan, everyone: dict[str, Participant]) -> dict[str, _Effect]:
    fits = {id: matching_assignments(plan, one) for id, one in everyone.items()}
    effects = {fit: _effect([plan.monitoring.assignments[index] for index in fit]) for fit in set(fits.values())}
    return {id: effects[fit] for id, fit in fits.items()}


def _effect(assignments: list[Assignment]) -> _Effect:
    remarks: set[tuple[object, ...]] = set()
    for one in assignments:
        remarks |= {("note", meaning(one.note)), ("cite", meaning(one.cite))}
        remarks |= {(meaning(entry.any_of), meaning(entry.note)) for entry in one.required + one.recommended}
    return _Effect(
        frozenset((asked_for(a.required), asked_for(a.recommended), (*sorted({*a.alternates}),)) for a in assignments),
        frozenset(meaning(one.incomplete) for one in assignments if one.incomplete),
        frozenset(remark for remark in remarks if remark[1]),
    )


def _told(who: str, was: _Effect, now: _Effect) -> Iterator[Change]:
    subject = f"The assignment of {who}"
    if was.orders != now.orders:
        yield from (Change(summary, "major", _FIELDS) for summary in _orders_changed(who, was, now))
    if bool(was.gaps) != bool(now.gaps):
        yield Change(f"{subject} is {'marked' if now.gaps else 'no longer marked'} incomplete", "major", _FIELDS)
    elif was.gaps != now.gaps:
        yield Change(f"{subject} rewords its account of what is not known", "minor", _FIELDS)
    if was.remarks != now.remarks and was.orders == now.orders:
        yield Change(f"{subject} changes its notes or citation", "minor", _FIELDS)


def _orders_changed(who: str, was: _Effect, now: _Effect) -> Iterator[str]:
    if len(was.orders) > 1 or len(now.orders) > 1:
        yield f"The assignments of {who} change, and {'conflict' if len(now.orders) > 1 else 'no longer conflict'}"
    elif not now.orders:
        yield f"The assignment of {who} is removed"
    elif not was.orders:
        yield f"An assignment is added for {who}, requiring {series(min(now.orders)[0]) or 'nothing'}"
    else:
        needs = ("required", "recommended", "alternate")
        for need, before, after in zip(needs, min(was.orders), min(now.orders), strict=True):
            if before != after:
                yield f"The {need} sources of {who} change from {series(before) or 'none'} to {series(after) or 'none'}"
