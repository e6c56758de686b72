"""Sum up an audit in one sentence, which leaves out no kind of thing that its report has."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from easplan.audit import Audit
from easplan.audit.checks import PASSING, Check
from easplan.audit.log_findings import log_findings
from easplan.util.findings import Finding
from easplan.util.wording import counted, series

Level = Literal["missed", "open", "found"]


class Verdict(NamedTuple):
    sentence: str
    level: Level  # "missed" where there is an error, and "open" where anything else is short of found


class _Kind(NamedTuple):
    level: Level
    singular: str
    plural: str


# In the order in which a sentence gives them.
_KINDS = {
    "miss": _Kind("missed", "miss that needs its cause written down", "misses that need their causes written down"),
    "explained lapse": _Kind("missed", "explained lapse", "explained lapses"),
    "against the plan": _Kind("missed", "airing against the plan", "airings against the plan"),
    "error": _Kind("missed", "file or stretch of time with no usable log", "files or stretches with no usable log"),
    "explained": _Kind("open", "test not received but explained", "tests not received but explained"),
    "unexpected": _Kind("open", "unexpected airing", "unexpected airings"),
    "not known": _Kind("open", "duty not known", "duties not known"),
    "partial": _Kind("open", "duty not judged for want of a whole log", "duties not judged for want of a whole log"),
    "off the air": _Kind("open", "week off the air", "weeks off the air"),
    "warning": _Kind("open", "other thing to look into", "other things to look into"),
}


def verdict_of(audit: Audit) -> Verdict:
    counts, weeks = _counts([audit]), audit.weeks
    if not weeks:
        return Verdict(f"The logs of {audit.station.label} have no record that can be read.", "missed")
    return _verdict(f"From {weeks[0].first} to {weeks[-1].last}, the logs of {audit.station.label} show", counts)


def verdict_of_stations(audits: Sequence[Audit], left_out: Sequence[Finding]) -> Verdict:
    """Return the verdict on several stations. `left_out` has a finding for each file that is none of theirs."""
    counts = _counts(audits) + Counter(error=len(left_out))
    verdict = _verdict(f"The logs of {counted(len(audits), 'station')} show", counts)
    if at_fault := [audit.station.label for audit in audits if verdict_of(audit).level == "missed"]:
        return verdict._replace(sentence=f"{verdict.sentence[:-1]}: start with {series(at_fault, most=6)}.")
    return verdict


def _verdict(opening: str, counts: Counter[str]) -> Verdict:
    found = [(counts[name], kind) for name, kind in _KINDS.items() if counts[name]]
    if not found:
        return Verdict(f"{opening} every test and relay that was due.", "found")
    words, level = [counted(count, kind.singular, kind.plural) for count, kind in found], found[0][1].level
    no_miss = ["no miss"] * (level == "open" and not counts["explained"])
    return Verdict(f"{opening} {series([*no_miss, *words])}.", level)


def _counts(audits: Iterable[Audit]) -> Counter[str]:
    counts = Counter[str]()
    for audit in audits:
        counts.update(_kind_of(check) for check in audit.checks if check.status not in PASSING)
        counts.update(finding.severity for finding in log_findings(audit))
        counts.update(week.downtime for week in audit.weeks)
        counts["warning"] += len(audit.evidence.duties.unknowns)
    return counts


def _kind_of(check: Check) -> str:
    if not check.is_miss:
        return check.status
    return "explained" if check.is_settled else "explained lapse" if check.cause else "miss"
