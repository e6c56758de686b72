"""The record of change: for the terminal, for scripts and for a station's page."""

from collections.abc import Iterator
from typing import NamedTuple

from easplan.analysis.participants import Participant, groups_in
from easplan.plan.model import Plan
from easplan.review.history import History, Step
from easplan.review.reports.changes import change_data, changes_text
from easplan.review.reports.report import setting_text
from easplan.util.wording import series

_MOST_NAMES = 12
_NETWORK_WITHHELD = "Changes to restricted monitoring assignments are withheld."


def date_text(step: Step) -> str:
    return step.credit.time.date().isoformat() if step.credit else "not yet committed"


def _version_and_date(step: Step) -> str:
    return f"Version {step.version or 'not known'}, {date_text(step)}"


def step_title(step: Step) -> str:
    return _version_and_date(step) + ("" if step.significance == "none" else f", {step.significance} change")


def credit_lines(step: Step) -> list[str]:
    if (credit := step.credit) is None:
        return []
    people = (("By", credit.authors), ("Reviewed by", credit.reviewed_by), ("Approved by", credit.approved_by))
    where = f"Pull request {credit.pull_request}, commit" if credit.pull_request else "Commit"
    return [*(f"{verb} {series(names)}" for verb, names in people if names), f"{where} {credit.commit[:10]}"]


def subject_of(step: Step) -> str:
    return step.credit.subject if step.credit else ""


def who_had_to_act(step: Step) -> str:
    names = [notice.label for notice in step.notices[:_MOST_NAMES]]
    if left := len(step.notices[_MOST_NAMES:]):
        names.append(f"and {left:,} more")
    return f"Had to act: {'; '.join(names)}" if names else ""


def record_text(plan: Plan, history: History) -> Iterator[str]:
    yield from filter(None, [f"Record of change: {plan.edition}", plan.notice, history.partial])
    for step in history.steps:
        yield from ("", step_title(step))
        yield from (f"  {line}" for line in (subject_of(step), ". ".join(credit_lines(step))) if line)
        yield from changes_text(step.changes)
        if step.notices:
            yield f"  {who_had_to_act(step)}"
    if revisions := plan.governance.revisions:
        yield from ("", "Revisions of the published plan")
        for one in reversed(revisions):
            facts = ", ".join(filter(None, [one.version and f"Version {one.version}", one.date, one.sections]))
            yield f"  - {facts}{facts and ': '}{one.summary}"


def record_data(plan: Plan, history: History) -> dict[str, object]:
    """What `easplan history --format json` prints. Both lists are newest first."""
    published = [
        {"version": one.version or None, "date": one.date or None, "sections": one.sections, "summary": one.summary}
        for one in reversed(plan.governance.revisions)
    ]
    return {
        "plan": plan.name,
        "notice": plan.notice,
        "partial": bool(history.partial),
        "revisions": list(map(_step_data, history.steps)),
        "published": published,
    }


def _step_data(step: Step) -> dict[str, object]:
    credit = step.credit
    return {
        "version": step.version or None,
        "date": date_text(step) if credit else None,
        "commit": credit.commit if credit else None,
        "subject": subject_of(step) or None,
        "authors": credit.authors if credit else (),
        "pull_request": credit.pull_request if credit else None,
        "reviewed_by": credit.reviewed_by if credit else (),
        "approved_by": credit.approved_by if credit else (),
        "loads": step.loads,
        "significance": step.significance,
        "changes": list(map(change_data, step.changes)),
        "affected": [notice.id for notice in step.notices],
    }


class LastChange(NamedTuple):
    when: str
    settings: list[str]
    caveat: str


def last_change(plan: Plan, history: History, participant: Participant) -> LastChange | None:
    """When a station or group last had to act, and what it had to set. None where there is no record."""
    if not history.steps:
        return None
    caveat = " ".join(filter(None, [history.partial, _NETWORK_WITHHELD if history.network_withheld else ""]))
    groups = groups_in(plan, participant.county) if participant.is_group and participant.county else ()
    if found := history.last_for([participant.id, *(group.id for group in groups)]):
        step, notice = found
        return LastChange(f"{_version_and_date(step)}:", list(map(setting_text, notice.settings)), caveat)
    since = _version_and_date(history.steps[-1]).lower()
    return LastChange(f"The record, which starts at {since}, has no change to these settings.", [], caveat)
