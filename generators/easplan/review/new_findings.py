"""Put first the findings that a change brings, since GitHub marks only the first ten warnings of a step."""

import datetime as dt
from collections.abc import Iterable, Sequence
from pathlib import Path

from easplan.review.review import findings_not_in
from easplan.review.revisions import pairs_between
from easplan.rules.check import check_plan
from easplan.util.findings import Finding, in_folder


def new_first(findings: Sequence[Finding], folders: Iterable[Path], base: str, today: dt.date) -> list[Finding]:
    """Return the findings with those that `base` lacks first, then the rest of the changed plans', then the others."""
    new: list[Finding] = []
    in_changed_plans: list[Finding] = []
    for folder in folders:
        for old, now in pairs_between(base, None, folder):
            if now and (old is None or not old.is_same(now)):
                own = in_folder(findings, folder)
                new += findings_not_in(check_plan(old.loaded, today) if old else (), own)
                in_changed_plans += own
    return list(dict.fromkeys([*new, *in_changed_plans, *findings]))
