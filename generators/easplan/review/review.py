"""Review the change to each plan: what changes, which findings come and go, and whether the gate lets it through.

A version is dotted whole numbers and never a decimal: 1.10 follows 1.9, and 8.01 is 8.1.
"""

import datetime as dt
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

from easplan.analysis.editions import Audience
from easplan.plan.loader.snapshot import Snapshot
from easplan.plan.model import ChangeProcedure, Plan, Waiver
from easplan.plan.values import version_key
from easplan.review.diff.notices import Notice, Setting
from easplan.review.diff.reach import ReachChange, reach_changes
from easplan.review.diff.renames import with_new_area_ids
from easplan.review.diff.schedule import schedule_changes
from easplan.review.diff.significance import (
    NEW_PLAN,
    REMOVED_PLAN,
    Change,
    Significance,
    highest_significance,
    own_significance,
)
from easplan.review.new_findings import findings_not_in, resolved
from easplan.review.redaction import Redactor, redact_findings
from easplan.review.revisions import Pair, working_copy
from easplan.rules.check import PARALLEL_MIN_BYTES, check_plan
from easplan.util.findings import Finding
from easplan.util.parallel import parallel_map
from easplan.util.wording import counted

# What cannot be compared is taken at its worst.
_OLD_UNREADABLE = Change("The earlier plan does not load, so what changes is not known", "major", ("name",))
_NEW_UNREADABLE = Change("The plan does not load, so what changes is not known", "major", ("name",))


@dataclass(frozen=True)
class PlanReview:
    """Everything that `easplan diff` reports about one plan."""

    name: str
    title: str
    old_version: str  # either is empty if there is no such plan, or it cannot be read
    new_version: str
    loads: bool
    changes: tuple[Change, ...]
    objections: tuple[str, ...]  # why the gate stops it
    new_findings: tuple[Finding, ...]
    gone_findings: tuple[Finding, ...]
    standing_errors: tuple[Finding, ...]  # those that the earlier plan had too
    notices: tuple[Notice, ...] = ()
    tests: tuple[Setting, ...] = ()  # the coming ones that change, which concern every station
    reach: tuple[ReachChange, ...] = ()
    waivers: tuple[Waiver, ...] = ()  # those added
    procedure: ChangeProcedure | None = None  # what the plan's governance asks for
    network_withheld: bool = False
    nobody_must_act: bool = False  # worth saying of a major change, where it is known
    effective: str = ""  # empty if the change leaves the date as it was
    notice: str = ""
    needs_fcc_approval: bool = False

    @property
    def significance(self) -> Significance:
        return highest_significance(self.changes)

    @property
    def is_empty(self) -> bool:
        return not (self.changes or self.objections or self.new_findings or self.gone_findings)


def review_all(
    pairs: Sequence[Pair], audience: Audience, today: dt.date, progress: Callable[[str], None]
) -> list[PlanReview]:
    """Review each pair of plans. In a long run, `progress` is called after each."""
    files = (data for pair in pairs for side in pair if side for data in side.files.values() if data)
    is_large = sum(map(len, files)) > 2 * PARALLEL_MIN_BYTES
    reviews = []
    with parallel_map(partial(_review, audience, today), pairs, worthwhile=is_large) as results:
        for done, found in enumerate(results, 1):
            reviews.append(found)
            if is_large:
                progress(f"Compared {found.name} ({done} of {len(pairs)})")
    return reviews


def _review(audience: Audience, today: dt.date, pair: Pair) -> PlanReview:
    old, new = pair
    if old and new and old.is_same(new) and old.plan.name == new.plan.name:
        old = new
    after = check_plan(new.loaded, today) if new else []
    before = after if old is new else check_plan(old.loaded, today) if old and new else []
    return review_pair((old, new), audience, before, after, today)


def review_pair(
    pair: Pair, audience: Audience, before: list[Finding], after: list[Finding], today: dt.date
) -> PlanReview:
    """Review one plan, given each side's findings. One side is None if the plan is new or removed."""
    old, new = pair
    sides, redactor = [side for side in pair if side], redactor_for(pair, audience)
    new_findings = findings_not_in(before, after)
    comparable = bool(old and new and old.loads and new.loads)

    def shown(findings: list[Finding]) -> tuple[Finding, ...]:
        return tuple(redact_findings(findings, sides, redactor) if audience == "public" else findings)

    changes = _changes(old, new, redactor)
    versions = [side.plan.about.version if side else "" for side in (old, new)]
    errors = [finding for finding in after if finding.blocks]
    latest = sides[-1].plan
    found = PlanReview(
        name=latest.name,
        title=redactor.redact(latest.short_title or latest.name),
        old_version=versions[0],
        new_version=versions[1],
        loads=new is None or new.loads,
        changes=tuple(changes),
        objections=tuple(
            objections(versions[0], versions[1], own_significance(changes) if comparable else "none", len(errors))
        ),
        new_findings=shown(new_findings),
        # A plan that does not load is spared some of the rules, which is not to say that it passes them.
        gone_findings=shown(resolved(before, after) if new and new.loads else []),
        standing_errors=shown(findings_not_in(new_findings, errors)),
        procedure=change_procedure(sides[0].plan, own_significance(changes), redactor),
        effective=_new_date(sides[0].plan, latest),
        notice=redactor.redact(latest.notice),
        needs_fcc_approval=bool(new)
        and highest_significance(changes) == "major"
        and any(side.plan.about.kind == "state" for side in sides),
    )
    if old and new and comparable and changes:
        return _with_effects(found, old.plan, new.plan, redactor, today)
    return found


def _new_date(old: Plan, new: Plan) -> str:
    """Return the effective date that a change gives a plan, or else the plan that it inherits, or "" if neither."""
    if new.about.effective != old.about.effective:
        return new.about.effective
    return _new_date(old.state_plan, new.state_plan) if old.state_plan and new.state_plan else ""


def redactor_for(pair: Pair, audience: Audience) -> Redactor:
    """Return what withholds from an audience all that either side restricts, or that the plan restricts now."""
    newest_first = [side for side in (working_copy(pair), *reversed(pair)) if side]
    redactor = Redactor(latest=newest_first[0].plan)
    for side in newest_first if audience == "public" else ():
        redactor.read(side)
    return redactor


def _changes(old: Snapshot | None, new: Snapshot | None, redactor: Redactor) -> list[Change]:
    if old is None or new is None:
        return [NEW_PLAN if new else REMOVED_PLAN]
    if old is new:
        return []
    if not (old.loads and new.loads):
        return [_OLD_UNREADABLE if new.loads else _NEW_UNREADABLE]
    return redactor.changes(old.plan, new.plan)[0]


def change_procedure(plan: Plan, significance: Significance, redactor: Redactor) -> ChangeProcedure | None:
    """Return who must approve a change. Pass the earlier plan, so that a change cannot choose its own approvers."""
    asked = {"major": plan.governance.major_change, "minor": plan.governance.minor_change}.get(significance)
    if asked is None:
        return None
    return ChangeProcedure(
        approvers=(*map(redactor.redact, asked.approvers),), steps=(*map(redactor.redact, asked.steps),)
    )


def _with_effects(found: PlanReview, old: Plan, new: Plan, redactor: Redactor, today: dt.date) -> PlanReview:
    """Return the review with who must act, the changes to reach, and the waivers added."""
    old, new = redactor.network(with_new_area_ids(old, new)), redactor.network(new)
    known = {(waiver.rule, waiver.subject) for waiver in old.waivers}
    added = (waiver for waiver in new.waivers if (waiver.rule, waiver.subject) not in known)
    notices, major = tuple(redactor.notices(old, new)), found.significance == "major"
    tests = tuple(map(redactor.redact_setting, schedule_changes(old, new, today))) if major else ()
    return replace(
        found,
        notices=notices,
        tests=tests,
        nobody_must_act=major and not (notices or tests or redactor.monitoring),
        reach=() if redactor.monitoring else tuple(reach_changes(old, new)),
        waivers=tuple(Waiver(one.rule, one.subject, redactor.redact(one.reason), expires=one.expires) for one in added),
        network_withheld=major and redactor.monitoring,
    )


def objections(old: str, new: str, significance: Significance, errors: int) -> Iterator[str]:
    """Yield each reason to stop a change, with its remedy. A version is empty where there is none to compare."""
    if errors:
        yield f"The plan has {counted(errors, 'error')}. Run easplan check, and fix or waive each."
    if not old or not new:
        return
    moves = f"stays at {old}" if new == old else f"goes from {old} to {new}"
    faults = {
        "major": f"This is a major change, and the version {moves}.",
        "minor": f"The plan changes, and the version {moves}, which is no rise.",
        "none": f"The version falls from {old} to {new}.",
    }
    if (required := version_required(old, new, significance)) != new:
        yield f'{faults[significance]} Set version: "{required}" in plan.yaml.'


def version_required(old: str, new: str, significance: Significance) -> str:
    """Return the new version if it rises enough for a change of this significance, or else the lowest that does."""
    if significance == "major" and version_key(new)[0] <= version_key(old)[0]:
        return f"{version_key(old)[0] + 1}.0"
    if significance == "minor" and version_key(new) <= version_key(old):
        head, _, last = (old if "." in old else f"{old}.0").rpartition(".")
        return f"{head}.{int(last) + 1:0{len(last)}}"  # with any leading zeros
    return old if version_key(new) < version_key(old) else new
