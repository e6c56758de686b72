"""Compare monitoring assignments by their effect, so that splitting, merging or moving them is no change."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from msgspec.structs import replace

from easplan.analysis.participants.assignments import matching_assignments
from easplan.analysis.participants.roster import Participant, county_group, listed_participant, participants
from easplan.eas import locations
from easplan.plan.model import Assignment, Entry, Plan, Source
from easplan.review.diff.records import canonical
from easplan.review.diff.significance import Change
from easplan.util.wording import series

_FIELDS = ("monitoring", "assignments")


class _Effect(NamedTuple):
    """All that the assignments say to one station or group."""

    sources: frozenset[tuple[tuple[str, ...], ...]]  # required, recommended, alternates; several are a conflict
    gaps: frozenset[str]
    remarks: frozenset[tuple[object, ...]]


def assignment_changes(old: Plan, new: Plan) -> Iterator[Change]:
    """Yield the changes to assignments.

    Both sets are applied to the new areas and stations, so that a county's move is not reported again here.
    """
    if old.monitoring.assignments == new.monitoring.assignments:
        return
    before = replace(new, monitoring=old.monitoring)
    everyone = {one.id: one for one in _everyone(before, new)}
    was, now = _effects(before, everyone), _effects(new, everyone)
    names: dict[tuple[_Effect, _Effect], list[str]] = defaultdict(list)
    for id, one in everyone.items():
        transition = was[id], now[id]
        if was[id] != now[id] and not any((was.get(group), now.get(group)) == transition for group in _groups_of(one)):
            is_newcomer = id in new.sources and id not in old.sources and now[id].sources  # so it had none to change
            names[(_effect([], {}), now[id]) if is_newcomer else transition].append(one.label)
    for transition, labels in names.items():
        yield from _effect_changes(series(labels, most=6), *transition)


def _everyone(before: Plan, after: Plan) -> Iterator[Participant]:
    """Yield every area, county and station that either set of assignments may apply to.

    An area is left out if, on one side, each of its counties has its own assignment.
    """
    scopes = [assignment.scope for plan in (before, after) for assignment in plan.monitoring.assignments]
    in_both = participants(before).keys() & participants(after).keys()
    for id in dict.fromkeys([*after.areas, *(id for scope in scopes for id in scope.areas)]):
        if id not in after.areas or f"area:{id}" in in_both:
            name = after.areas[id].name if id in after.areas else id
            yield Participant(f"area:{id}", "area", f"stations in {name}", areas=(id,))
    for code in dict.fromkeys([*after.counties, *(locations.whole(c) for scope in scopes for c in scope.counties)]):
        areas = county_group(after, code).areas
        yield Participant(f"county:{code}", "county", f"stations in {locations.describe(code)}", code, areas=areas)
    for id in dict.fromkeys([*after.sources, *(id for scope in scopes for id in scope.stations)]):
        yield listed_participant(after, after.sources.get(id) or Source(id, "feed"))
    for role in dict.fromkeys(role for scope in scopes for role in scope.roles):
        holder = Source(f"role:{role}", "fm", roles=(role,))  # a default counts even while nobody follows it
        yield Participant(holder.id, "listed", f"{role} stations with no other assignment", source=holder)
    for scope in scopes:
        for id in sorted(set(scope.excepted) - after.sources.keys()):
            yield Participant(id, "unlisted", id, next(iter(scope.counties), None), areas=scope.areas)


def _groups_of(one: Participant) -> list[str]:
    """Return the ids of the groups whose change, if it is the same, covers this participant too."""
    if one.kind == "area" or one.roles:
        return []
    county = [f"county:{locations.whole(one.county)}"] if one.county and not one.is_group else []
    return county + [f"area:{area}" for area in one.areas]


def _effects(plan: Plan, everyone: dict[str, Participant]) -> dict[str, _Effect]:
    matches = {id: matching_assignments(plan, one) for id, one in everyone.items()}
    uses = Counter(source.label for source in plan.sources.values())
    names = {id: each.label for id, each in plan.sources.items() if not id.isupper() and uses[each.label] == 1}
    assignments = plan.monitoring.assignments
    effects = {indexes: _effect([assignments[index] for index in indexes], names) for indexes in set(matches.values())}
    return {id: effects[indexes] for id, indexes in matches.items()}


def _effect(assignments: list[Assignment], names: Mapping[str, str]) -> _Effect:
    """Return what some assignments say. `names` has what to call each source whose id is only a key."""
    remarks: set[tuple[object, ...]] = set()
    for one in assignments:
        remarks |= {("note", canonical(one.note)), ("cite", canonical(one.cite))}
        remarks |= {(canonical(entry.any_of), canonical(entry.note)) for entry in one.required + one.recommended}
    return _Effect(
        frozenset(
            (_entry_texts(a.required, names), _entry_texts(a.recommended, names), (*sorted({*a.alternates}),))
            for a in assignments
        ),
        frozenset(canonical(one.incomplete) for one in assignments if one.incomplete),
        frozenset(remark for remark in remarks if remark[1]),
    )


def _effect_changes(who: str, was: _Effect, now: _Effect) -> Iterator[Change]:
    subject = f"The assignment of {who}"
    if was.sources != now.sources:
        yield from (Change(summary, "major", _FIELDS) for summary in _source_changes(who, was, now))
    if bool(was.gaps) != bool(now.gaps):
        yield Change(f"{subject} is {'marked' if now.gaps else 'no longer marked'} incomplete", "major", _FIELDS)
    elif was.gaps != now.gaps:
        yield Change(f"{subject} rewords its account of what is not known", "minor", _FIELDS)
    if was.remarks != now.remarks and was.sources == now.sources:
        yield Change(f"{subject} changes its notes or citation", "minor", _FIELDS)


def _source_changes(who: str, was: _Effect, now: _Effect) -> Iterator[str]:
    if len(was.sources) > 1 or len(now.sources) > 1:
        yield f"The assignments of {who} change, and {'conflict' if len(now.sources) > 1 else 'no longer conflict'}"
    elif not now.sources:
        yield f"The assignment of {who} is removed"
    elif not was.sources:
        yield f"An assignment is added for {who}, requiring {series(min(now.sources)[0]) or 'nothing'}"
    else:
        needs = ("required", "recommended", "alternate")
        for need, before, after in zip(needs, min(was.sources), min(now.sources), strict=True):
            gone, new = series(x for x in before if x not in after), series(x for x in after if x not in before)
            if gone or new:
                edit = f"have {new} in place of {gone}" if gone and new else f"gain {new}" if new else f"lose {gone}"
                yield f"The {need} sources of {who} {edit}"


def _entry_texts(entries: Iterable[Entry], names: Mapping[str, str]) -> tuple[str, ...]:
    """Return what the entries ask for, in words that are the same however the entries are written."""
    asked = set()
    for entry in entries:
        sources = sorted(names.get(id, id) + (entry.via and f" via {entry.via}") for id in set(entry.named))
        inputs = f" on input {series(map(str, sorted(entry.inputs)))}" if entry.inputs else ""
        if entry.choose < len(sources):
            asked.add(f"{'one' if entry.choose == 1 else entry.choose} of {series(sources, 'or')}{inputs}")
        else:
            asked.update([series(sources) + inputs] if inputs else sources)
    return tuple(sorted(asked))
