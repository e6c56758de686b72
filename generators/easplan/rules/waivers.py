"""Apply waivers to findings, and report waivers that are unused or expired."""

import datetime as dt
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from easplan.plan.loader.ids import id_key
from easplan.plan.loader.load import LoadedPlan
from easplan.plan.model import Waiver
from easplan.rules.registry import check_rules, declare
from easplan.util.findings import Finding, Position
from easplan.util.wording import did_you_mean, series

UNUSED = declare(
    "waiver-unused",
    "error",
    """A waiver matches no finding, or repeats another.

    Remove a waiver once its weakness is fixed, so that it cannot hide the same weakness if it comes back. It cannot
    be waived.
    """,
)

EXPIRED = declare(
    "waiver-expired",
    "warning",
    """A waiver is past its `expires` date.

    It still waives, and this warning does not fail `--strict`: the calendar alone never fails a pull request.
    """,
)


class LocatedWaiver(NamedTuple):
    """A waiver, and where its values are."""

    waiver: Waiver
    rule_at: Position
    subject_at: Position
    expires_at: Position


def waivers_of(loaded: LoadedPlan) -> list[LocatedWaiver]:
    return [
        LocatedWaiver(
            waiver, *(loaded.locate(("waivers", "waivers", index, key)) for key in ("rule", "subject", "expires"))
        )
        for index, waiver in enumerate(loaded.plan.waivers)
    ]


def waives(waiver: Waiver, finding: Finding) -> bool:
    """Return whether a waiver accepts a finding."""
    return _key(waiver) == _key(finding) and not _not_covered(waiver, finding)


def _not_covered(waiver: Waiver, finding: Finding) -> list[str]:
    """Return the ids that the finding affects and the waiver's `covers` does not list."""
    covered = set(waiver.covers)
    return [id for id in finding.affected if id not in covered] if covered else []


def apply_waivers(
    findings: Iterable[Finding], waivers: Sequence[LocatedWaiver], today: dt.date, was_checked: Callable[[Waiver], bool]
) -> list[Finding]:
    """Mark what is waived, and add the findings about the waivers. A waiver is unused only if its rule was run."""
    by_key = {_key(located.waiver): located for located in reversed(waivers)}
    marked = [
        _with_waiver(by_key[_key(finding)], finding) if _key(finding) in by_key else finding for finding in findings
    ]
    return [*marked, *_waiver_findings(marked, waivers, today, was_checked)]


def _with_waiver(located: LocatedWaiver, finding: Finding) -> Finding:
    if waives(located.waiver, finding):
        return replace(finding, waived=True)
    uncovered = series(_not_covered(located.waiver, finding), most=12)
    advice = f"Its waiver, on line {located.rule_at.line} of waivers.yaml, does not list {uncovered} under covers."
    return replace(finding, fix=f"{finding.fix}\n{advice}".strip())


def _waiver_findings(
    findings: Sequence[Finding], waivers: Sequence[LocatedWaiver], today: dt.date, was_checked: Callable[[Waiver], bool]
) -> Iterator[Finding]:
    used = set(map(_key, findings))
    seen: dict[tuple[str, str], LocatedWaiver] = {}
    for located in waivers:
        waiver = located.waiver
        name = f"the waiver of {waiver.rule} for {waiver.subject}"
        if (first := seen.setdefault(_key(waiver), located)) is not located:
            yield UNUSED.finding(located.rule_at, f"{name} is already on line {first.rule_at.line}", "Remove one.")
        elif waiver.rule.lower() not in check_rules():
            fix = did_you_mean(waiver.rule, check_rules()) or "Run easplan rules to list them."
            yield UNUSED.finding(located.rule_at, f"{waiver.rule} is not a rule of the check", fix)
        elif _key(waiver) not in used and was_checked(waiver):
            yield UNUSED.finding(located.subject_at, f"{name} matches no finding", _unused_fix(waiver, findings))
        elif waiver.expires and waiver.expires < today:
            fix = "Fix the weakness, or have the committee set a new date."
            yield EXPIRED.finding(located.expires_at, f"{name} expired on {waiver.expires}", fix)


def _unused_fix(waiver: Waiver, findings: Sequence[Finding]) -> str:
    unwaived = [finding for finding in findings if finding.rule == waiver.rule.lower() and not finding.waived]
    if subjects := sorted({finding.subject for finding in unwaived if finding.subject}):
        return f"Remove it, or correct its subject: the rule has findings for {series(subjects, most=5)}."
    return "Remove it: this kind of fault cannot be waived." if unwaived else "Remove it."


def _key(item: Waiver | Finding) -> tuple[str, str]:
    return item.rule.lower(), id_key(item.subject)
