"""All that a reviewer is told about a change to one plan, and whether the gate lets it through."""

import datetime as dt
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

from easplan.analysis.editions import Audience
from easplan.plan.loader.snapshot import Snapshot
from easplan.plan.model import ChangeProcedure, Plan, Waiver
from easplan.review.diff.notices import Notice
from easplan.review.diff.reach import ReachChange, reach_changes
from easplan.review.diff.renames import with_new_area_ids
from easplan.review.diff.significance import NEW_PLAN, REMOVED_PLAN, Change, Significance, gravest
from easplan.review.findings import censored, mended, not_in
from easplan.review.gate import objections
from easplan.review.redaction import Censor
from easplan.review.revisions import Pair, as_it_is_now
from easplan.rules.check import MUCH_TO_READ_BYTES, check_plan
from easplan.util.findings import Finding
from easplan.util.parallel import parallel_map

# What cannot be compared is taken at its worst.
_OLD_UNREADABLE = Change("The earlier plan does not load, so what changes is not known", "major", ("name",))
_NEW_UNREADABLE = Change("The plan does not load, so what changes is not known", "major", ("name",))


@dataclass(frozen=True)
class Review:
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
    reach: tuple[ReachChange, ...] = ()
    waivers: tuple[Waiver, ...] = ()  # those added
    procedure: ChangeProcedure | None = None  # what the plan's governance asks for
    network_withheld: bool = False
    nobody_must_act: bool = False  # worth saying of a major change, where it is known
    effective: str = ""  # empty if the change leaves the date as it was
    notice: str = ""

    @property
    def significance(self) -> Significance:
        return gravest(self.changes)

    @property
    def is_quiet(self) -> bool:
        return not (self.changes or self.objections or self.new_findings or self.gone_findings)


def review_all(
    pairs: Sequence[Pair], audience: Audience, today: dt.date, progress: Callable[[str], None]
) -> list[Review]:
    """`progress` hears of each plan in a long run."""
    files = (data for pair in pairs for side in pair if side for data in side.files.values() if data)
    much = sum(map(len, files)) > 2 * MUCH_TO_READ_BYTES
    reviews = []
    with parallel_map(partial(_review, audience, today), pairs, worthwhile=much) as results:
        for done, found in enumerate(results, 1):
            reviews.append(found)
            if much:
                progress(f"Compared {found.name} ({done} of {len(pairs)})")
    return reviews


def _review(audience: Audience, today: dt.date, pair: Pair) -> Review:
    """One of the two is None for a plan that is new or removed. What the plan restricts now is withheld too."""
    (old, new), now = pair, as_it_is_now(pair)
    if old and new and (old.files, old.unread, old.plan.name) == (new.files, new.unread, new.plan.name):
        old = new
    sides = [side for side in (old, new) if side]
    censor = Censor(latest=(now or sides[-1]).plan)
    for side in filter(None, (now, new, old)) if audience == "public" else ():
        censor = censor.minding(side.plan)
    after = check_plan(new.reading, today) if new else []
    before = after if old is new else check_plan(old.reading, today) if old and new else []
    fresh = not_in(before, after)
    comparable = bool(old and new and old.loads and new.loads)

    def shown(findings: list[Finding]) -> tuple[Finding, ...]:
        return tuple(censored(findings, sides, censor) if audience == "public" else findings)

    changes = _changes(old, new, censor)
    versions = [side.plan.about.version if side else "" for side in (old, new)]
    errors = [finding for finding in after if finding.blocks]
    latest = sides[-1].plan
    found = Review(
        name=latest.name,
        title=censor.blot(latest.short_title or latest.name),
        old_version=versions[0],
        new_version=versions[1],
        loads=new is None or new.loads,
        changes=tuple(changes),
        objections=tuple(objections(versions[0], versions[1], gravest(changes) if comparable else "none", len(errors))),
        new_findings=shown(fresh),
        # A plan that does not load is spared some of the rules, which is not to say that it passes them.
        gone_findings=shown(mended(before, after) if new and new.loads else []),
        standing_errors=shown(not_in(fresh, errors)),
        procedure=_procedure(sides[0].plan, gravest(changes), censor),
        effective=latest.about.effective if latest.about.effective != sides[0].plan.about.effective else "",
        notice=censor.blot(latest.notice),
    )
    return _with_effects(found, old.plan, new.plan, censor) if old and new and comparable and changes else found


def _changes(old: Snapshot | None, new: Snapshot | None, censor: Censor) -> list[Change]:
    if old is None or new is None:
        return [NEW_PLAN if new else REMOVED_PLAN]
    if old is new:
        return []
    if not (old.loads and new.loads):
        return [_OLD_UNREADABLE if new.loads else _NEW_UNREADABLE]
    return censor.changes(old.plan, new.plan)[0]


def _procedure(plan: Plan, significance: Significance, censor: Censor) -> ChangeProcedure | None:
    """The earlier plan's, so that a change cannot choose its own approvers."""
    asked = {"major": plan.governance.major_change, "minor": plan.governance.minor_change}.get(significance)
    if asked is None:
        return None
    return ChangeProcedure(approvers=(*map(censor.blot, asked.approvers),), steps=(*map(censor.blot, asked.steps),))


def _with_effects(found: Review, old: Plan, new: Plan, censor: Censor) -> Review:
    old, new = censor.network(with_new_area_ids(old, new)), censor.network(new)
    known = {(waiver.rule, waiver.subject) for waiver in old.waivers}
    added = (waiver for waiver in new.waivers if (waiver.rule, waiver.subject) not in known)
    notices, major = tuple(censor.notices(old, new)), found.significance == "major"
    return replace(
        found,
        notices=notices,
        nobody_must_act=major and not notices and not censor.monitoring,
        reach=() if censor.monitoring else tuple(reach_changes(old, new)),
        waivers=tuple(Waiver(one.rule, one.subject, censor.blot(one.reason), expires=one.expires) for one in added),
        network_withheld=major and censor.monitoring,
    )
