"""Which findings a change brings or mends, and what may be said of them in public."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import PurePosixPath

from easplan.plan.loader.folder import kind_of
from easplan.plan.loader.snapshot import Snapshot
from easplan.review.redaction import Censor
from easplan.rules.registry import all_rules
from easplan.util.findings import Finding, Position

_WITHHELD = "the details are withheld, since they may tell what the plan restricts"
_FIX = "Run easplan check to see them."
_TELL_OF_MONITORING = ("monitoring", "waivers", "errata")


def not_in(known: Iterable[Finding], findings: Iterable[Finding]) -> list[Finding]:
    """A finding that has only moved in its file, or become waived, is the same finding. One that is unwaived is not."""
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


def mended(before: Iterable[Finding], after: Iterable[Finding]) -> list[Finding]:
    """Those that are there no longer, waived or not."""
    return not_in((replace(finding, waived=False) for finding in after), before)


def _identity(finding: Finding) -> object:
    return finding.rule, finding.subject or re.sub(r"(line|\.ya?ml:) ?[0-9]+", "", finding.message)


def censored(findings: Iterable[Finding], sides: Sequence[Snapshot], censor: Censor) -> Iterator[Finding]:
    """A message quotes its file. One about a file with restricted parts keeps just its rule and severity."""
    guarded = _guarded_kinds(sides, censor)
    for finding in findings:
        file, rule = PurePosixPath(finding.position.file), all_rules().get(finding.rule)
        kind = kind_of(file.name) or kind_of(f"{file.parent.name}/{file.name}")
        from_monitoring = kind in _TELL_OF_MONITORING or (rule and "monitoring" in rule.needs)
        if kind in guarded or ("monitoring" in guarded and from_monitoring):
            at = Position(str(file.parent if kind == "procedure" else file))
            yield Finding(finding.rule, at, _WITHHELD, _FIX, finding.severity, waived=finding.waived)
        else:
            blot = censor.blot
            at = finding.position._replace(file=blot(finding.position.file))
            yield replace(finding, position=at, message=blot(finding.message), fix=blot(finding.fix))


def _guarded_kinds(sides: Sequence[Snapshot], censor: Censor) -> set[str | None]:
    kinds = {"contacts": censor.contacts, "procedure": censor.procedures, "monitoring": censor.monitoring}
    # A file that does not load cannot say what it restricts, so the word alone, in any encoding, is enough.
    unsure = {
        kind_of(name)
        for side in sides
        for name, data in side.files.items()
        if data and not side.loads and b"restri" in data.replace(b"\0", b"").lower()
    }
    return {kind for kind, restricted in kinds.items() if restricted or kind in unsure}
