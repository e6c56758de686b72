"""Tell which findings a change brings, and which it clears."""

import datetime as dt
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from easplan.review.revisions import pairs_between
from easplan.rules.check import check_plan
from easplan.util.findings import Finding, in_folder


def findings_not_in(known: Iterable[Finding], findings: Iterable[Finding]) -> list[Finding]:
    """Return the findings that are not among `known`.

    One that has only moved in its file, or become waived, is known. One that has lost its waiver is not.
    """
    unwaived, waived = Counter[object](), Counter[object]()
    for finding in known:
        (waived if finding.waived else unwaived)[_identity(finding)] += 1
    found = []
    for finding in sorted(findings, key=lambda finding: not finding.waived):
        pools = (waived, unwaived) if finding.waived else (unwaived,)
        if pool := next((pool for pool in pools if pool[_identity(finding)]), None):
            pool[_identity(finding)] -= 1
        else:
            found.append(finding)
    return sorted(found, key=lambda finding: (not finding.blocks, finding.position))


def resolved(before: Iterable[Finding], after: Iterable[Finding]) -> list[Finding]:
    """Return the findings of `before` that `after` no longer has, waived or not."""
    return findings_not_in((replace(finding, waived=False) for finding in after), before)


def _identity(finding: Finding) -> object:
    return finding.rule, finding.subject or re.sub(r"(line|\.ya?ml:) ?[0-9]+", "", finding.message)


def new_first(findings: Sequence[Finding], folders: Iterable[Path], base: str, today: dt.date) -> list[Finding]:
    """Return the findings with those that `base` lacks first, then the rest of the changed plans', then the others.

    GitHub marks only the first ten warnings of a step.
    """
    new: list[Finding] = []
    in_changed_plans: list[Finding] = []
    for folder in folders:
        for old, now in pairs_between(base, None, folder):
            if now and (old is None or not old.is_same(now)):
                own = in_folder(findings, folder)
                new += findings_not_in(check_plan(old.loaded, today) if old else (), own)
                in_changed_plans += own
    return list(dict.fromkeys([*new, *in_changed_plans, *findings]))
