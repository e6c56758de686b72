"""Put to each miss the cause that the log or the engineer gives for it (47 CFR 11.35(a))."""

import datetime as dt
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from easplan.audit.checks import PASSING, Check, Week
from easplan.audit.evidence import Evidence
from easplan.audit.logs.log import StatedMiss

_WRITE_CAUSE = "The log says so itself. Write the cause beside that."
_LOCATIONS_IN_AN_ID = 3  # enough to tell apart two alerts of one event and minute
_NO_CAUSE = re.compile(r"\W*(?:(?:cause |reason )?(?:unknown|not known)|none|n/?a|tb[ad]|no idea|not sure|x)?\W*", re.I)
_SAME_DAY = dt.timedelta(hours=12)  # a row with only a date is taken to be of noon


def with_causes(evidence: Evidence, weeks: Sequence[Week]) -> tuple[tuple[Week, ...], tuple[StatedMiss, ...]]:
    """Return the weeks with an id and any cause on each check, and the stated misses that fit no one check."""
    weeks = [
        replace(week, checks=tuple(replace(c, id=_id_of(evidence, week, c)) for c in week.checks)) for week in weeks
    ]
    stated: dict[str, list[str]] = defaultdict(list)
    unused = []
    for row in (row for log in evidence.logs for row in log.stated_misses):
        if check := _check_meant(evidence, weeks, row):
            stated[check.id].append(row.cause)
        elif not row.is_remark and any(_holds(week, row) for week in weeks):
            unused.append(row)

    def explained(check: Check) -> Check:
        if check.status in PASSING:
            return check
        if check.id in stated and not (check.is_miss or (check.alert and check.alert.airings)):
            check = replace(check, status="not found", advice=_WRITE_CAUSE)  # the log has settled the doubt
        typed = " ".join(evidence.answers.causes.get(check.id, "").split())
        causes = dict.fromkeys([*stated.get(check.id, ()), typed])
        return replace(check, cause=" ".join(cause for cause in causes if not _NO_CAUSE.fullmatch(cause)))

    return tuple(replace(week, checks=tuple(map(explained, week.checks))) for week in weeks), tuple(unused)


def _id_of(evidence: Evidence, week: Week, check: Check) -> str:
    """Return a name for a check that a shell takes as it is, and that is the same whichever weeks are audited."""
    if check.duty.startswith("weekly"):
        return "/".join([check.duty, str(week.first), *check.receiver])
    if check.duty == "monthly-received":
        return f"{check.duty}/{check.time.astimezone(evidence.plan_zone):%Y-%m}"
    header = check.alert and check.alert.header
    codes = (header.event, *sorted(header.locations)[:_LOCATIONS_IN_AN_ID]) if header else ()
    return "/".join([check.duty, f"{check.time:%Y-%m-%dT%H%MZ}", *codes])


def _check_meant(evidence: Evidence, weeks: Sequence[Week], row: StatedMiss) -> Check | None:
    """Return the one check that a row is about. Of several alerts of its event, that is the nearest in time."""
    fitting = [c for week in weeks for c in week.checks if c.status not in PASSING and _fits(evidence, week, c, row)]
    if row.event and all(check.duty in ("relay", "monthly-aired") for check in fitting):
        return min(fitting, key=lambda check: abs(check.time - row.time), default=None)
    fitting = [check for check in fitting if check.is_miss] or fitting
    return fitting[0] if len(fitting) == 1 else None


def _fits(evidence: Evidence, week: Week, check: Check, row: StatedMiss) -> bool:
    if row.sent is not None and row.sent == check.duty.endswith("received"):
        return False
    if check.duty == "monthly-received":
        months = {f"{time.astimezone(evidence.zone):%Y-%m}" for time in (check.time, row.time)}
        return row.event == "RMT" and len(months) == 1
    if check.duty in ("relay", "monthly-aired"):
        if (alert := check.alert) is None or alert.header.event != row.event:
            return False
        if row.header:
            return (row.header.day, row.header.time) == (alert.header.day, alert.header.time)
        if row.is_remark:
            return any(record.at == row.at for record in alert.records)
        return _holds(week, row) and check.time <= row.time + _SAME_DAY
    if not _holds(week, row) or row.event not in ("", "RWT") or row.is_remark:
        return False
    is_named = bool(row.label or row.input)
    if check.duty == "weekly-received":
        return not is_named or not set(check.receiver).isdisjoint(evidence.matcher.sources_named(row.label, row.input))
    return check.duty in ("weekly-sent", "off-air-test") and (bool(row.sent) or not is_named)


def _holds(week: Week, row: StatedMiss) -> bool:
    return week.span.start <= row.time <= week.span.end
