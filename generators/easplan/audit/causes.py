"""Put to each miss the cause that the log or the engineer gives for it (47 CFR 11.35(a))."""

import datetime as dt
from collections.abc import Iterator, Sequence
from dataclasses import replace

from easplan.audit.checks import PASSING, Check, Week
from easplan.audit.evidence import Evidence
from easplan.audit.logs.log import StatedMiss


def with_causes(evidence: Evidence, weeks: Sequence[Week]) -> tuple[tuple[Week, ...], tuple[StatedMiss, ...]]:
    """Return the weeks with an id and any cause on each check, and the causes in the logs that fit no one miss."""
    logged: dict[str, list[str]] = {}
    unused = []
    for stated in (stated for log in evidence.logs for stated in log.stated_misses if stated.cause):
        if week := next((week for week in weeks if week.span.start <= stated.time <= week.span.end), None):
            ids = set(_ids_meant(evidence, weeks, week, stated))
            if len(ids) == 1:
                logged.setdefault(ids.pop(), []).append(stated.cause)
            else:
                unused.append(stated)

    def explained(week: Week, check: Check) -> Check:
        id = _id_of(week, check)
        causes = dict.fromkeys([*logged.get(id, ()), " ".join(evidence.options.answers.causes.get(id, "").split())])
        return replace(check, id=id, cause="" if check.status in PASSING else " ".join(filter(None, causes)))

    return tuple(replace(w, checks=tuple(explained(w, check) for check in w.checks)) for w in weeks), tuple(unused)


def _id_of(week: Week, check: Check) -> str:
    """Return a name for a check that stays the same whichever logs and dates are audited."""
    if check.duty.startswith("weekly"):
        return " ".join([check.duty, str(week.first), *check.receiver])
    if check.duty == "monthly-received":
        return check.subject
    header = check.alert and check.alert.header
    codes = (header.event, *sorted(header.locations)) if header else ()
    return " ".join([check.duty, f"{check.time:%Y-%m-%dT%H:%MZ}", *codes])


def _ids_meant(evidence: Evidence, weeks: Sequence[Week], own: Week, stated: StatedMiss) -> Iterator[str]:
    """Yield the id of each miss that a row of the log may be about. `own` is the week of the row's date."""
    sources = evidence.matcher.sources_named(stated.label, stated.input)
    day = stated.time.astimezone(evidence.options.zone).date()

    def fits(week: Week, check: Check) -> bool:
        if stated.sent is not None and stated.sent == check.duty.endswith("received"):
            return False
        if check.duty == "monthly-received":
            time = check.time.astimezone(evidence.options.zone)
            return stated.event == "RMT" and (time.year, time.month) == (day.year, day.month)
        if check.duty == "relay" and (alert := check.alert):
            if stated.header:
                return alert.header.identity == stated.header.identity
            days_later = day - alert.time.astimezone(evidence.options.zone).date()
            return stated.event == alert.header.event and dt.timedelta() <= days_later and week is own
        if week is not own or stated.event not in ("", "RWT"):
            return False
        if check.duty == "weekly-received":
            return not (stated.label or stated.input) or not set(sources).isdisjoint(check.receiver)
        return check.duty in ("weekly-sent", "off-air-test") and (bool(stated.sent) or not stated.label)

    found = ((week, check) for week in weeks for check in week.checks if check.status not in PASSING)
    return (_id_of(week, check) for week, check in found if fits(week, check))
