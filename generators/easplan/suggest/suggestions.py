"""Hold what is suggested, and work out what follows from taking some or all of it."""

import datetime as dt
from collections import defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from msgspec import structs

from easplan.outputs.document import Document
from easplan.plan.edit.contents import Contents, contents_of, files_of
from easplan.plan.edit.proposal import FORMAT, MAX_TITLE, Proposal
from easplan.plan.loader.folder import PLANS
from easplan.plan.loader.ids import id_key
from easplan.plan.loader.snapshot import Snapshot
from easplan.plan.model import Plan
from easplan.rules.check import check_plan
from easplan.suggest.reassigning import WAIVERS, Reassigning
from easplan.util.findings import Finding
from easplan.util.wording import series


class SuggestedChange(NamedTuple):
    """One suggestion, which can be taken or left."""

    summary: str
    reasons: Sequence[str]
    make: Callable[[Reassigning], None]


class Candidate(NamedTuple):
    """A station that could be chosen, with its cells in the table and its fields in the JSON."""

    id: str
    cells: Mapping[str, str]
    fields: Mapping[str, Any]


class Unsolved(NamedTuple):
    id: str
    why: str  # whole sentences that name it


@dataclass(frozen=True)
class Suggestions:
    plan: Plan
    title: str
    answer: str
    changes: Sequence[SuggestedChange]
    unsolved: Sequence[Unsolved]
    caveats: Sequence[str]
    candidates: Sequence[Candidate] = ()  # the best first
    down: Sequence[str] = ()  # taken as off the air, both before and after
    letter: Document | None = None


class SuggestionResult(NamedTuple):
    """What comes of taking some suggestions."""

    proposal: Proposal
    plan: Plan
    left: Collection[int]  # the indexes of the changes that are not taken
    waivers: Sequence[str] = ()  # what is done to them, in words
    errors: Sequence[Finding] = ()  # that the check would newly report


def outcome_of(suggestions: Suggestions, today: dt.date, left: Collection[int] = ()) -> SuggestionResult:
    """Return what comes of making the changes, but for those at the indexes `left`."""
    plan, editing = suggestions.plan, Reassigning(suggestions.plan)
    taken = [change for index, change in enumerate(suggestions.changes) if index not in left]
    for change in taken:
        change.make(editing)
    title = suggestions.title[:MAX_TITLE]
    proposal = Proposal(format=FORMAT, plan=plan.name, title=title, edits=(), why=suggestions.answer * (not left))
    if not editing.edits:
        return SuggestionResult(proposal, plan, left)
    old = _snapshot(plan, contents_of(plan))
    before, new = check_plan(old.loaded, today), _snapshot(plan, editing.contents, old)
    after = check_plan(new.loaded, today)
    if waivers := _tidy_waivers(editing, before, after):
        new = _snapshot(plan, editing.contents, new)
        after = check_plan(new.loaded, today)
    known = {(each.rule, editing.renamed.get(each.subject, each.subject)) for each in before if each.blocks}
    errors = [each for each in after if each.blocks and (each.rule, each.subject) not in known]
    return SuggestionResult(structs.replace(proposal, edits=tuple(editing.edits)), new.plan, left, waivers, errors)


def _snapshot(plan: Plan, contents: Contents, like: Snapshot | None = None) -> Snapshot:
    """Return some contents loaded, with a plan's extracts."""
    snapshot = Snapshot(PLANS / plan.name, files_of(contents), state=plan.state_plan)
    if like:
        snapshot.load_reusing(like)
    whole = structs.replace(snapshot.plan, licenses=plan.licenses, weather_radio=plan.weather_radio)
    snapshot.loaded = replace(snapshot.loaded, plan=whole)
    return snapshot


def _tidy_waivers(editing: Reassigning, before: Sequence[Finding], after: Sequence[Finding]) -> list[str]:
    """Remove each waiver whose finding has gone, fit the others to whom they now cover, and return what was done.

    A waiver gains only stations that are newly listed, and that it already covered as members of a group.
    """

    def key_of(rule: str, subject: str) -> tuple[str, str]:
        return rule.lower(), id_key(editing.renamed.get(subject, subject))

    # One that matched nothing before is not for these changes to judge: it may be about another plan.
    idle = {key_of(each.rule, each.subject) for each in editing.plan.waivers}
    idle -= {key_of(each.rule, each.subject) for each in before}
    listed = {*editing.plan.sources, *editing.renamed.values()}
    assigned = {id for each in editing["monitoring", "assignments"] or () for id in each["for"].get("stations", ())}
    done: dict[tuple[str, str], list[str]] = defaultdict(list)
    for index, waiver in reversed(list(enumerate(editing[WAIVERS] or ()))):
        key = waiver["rule"].lower(), id_key(waiver["subject"])
        found = [each for each in after if (each.rule, id_key(each.subject)) == key]
        if not found and key not in idle:
            editing.put((*WAIVERS, index), None)
            done["Removed as needless", key[0]].insert(0, waiver["subject"])
        elif covers := waiver.get("covers"):
            affected = [id for each in found for id in each.affected]
            members = [id for id in affected if id not in listed | assigned and ":" not in id]
            fitted = [id for id in covers if id in affected] + members
            if fitted and fitted != covers:
                editing.put((*WAIVERS, index, "covers"), fitted)
                done["Kept, for just those whom it now concerns", key[0]].insert(0, waiver["subject"])
    return [f"{what}: {rule} for {series(subjects)}." for (what, rule), subjects in done.items()]
