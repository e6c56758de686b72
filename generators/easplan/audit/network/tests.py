"""Find each monthly test, national alert and statewide alert in the logs, and what each station did with it."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal
from zoneinfo import ZoneInfo

from easplan.analysis.participants.senders import state_codes
from easplan.analysis.schedule.dates import is_local_role, monthly_entry
from easplan.analysis.station.duties import Duties
from easplan.audit import Audit
from easplan.audit.alerts import Alert, event_name
from easplan.audit.checks import Check
from easplan.audit.excuses import Missing
from easplan.audit.logs.log import SHORTEST_VALIDITY, UNSTATED_VALIDITY, TimeRange
from easplan.audit.network.stations import NetworkStations
from easplan.audit.relays import why_not_aired
from easplan.audit.turns import is_required_test, whose_monthly_test
from easplan.eas import locations
from easplan.eas.events import NATIONAL_ALERTS
from easplan.eas.header import EARLIEST_ARRIVAL, Header
from easplan.plan.model import Plan

Status = Literal["relayed", "received", "missed", "unknown"]

NO_LOG = "It sent no log."
NOT_COVERED = "Its log does not cover that time."

_PASSED_ON_WITHIN = dt.timedelta(hours=2)  # for an alert that is valid for longer
_UNREADABLE = "Its log cannot be read."
_OFF_AIR = "It was off the air."
_VOLUNTARY = "The plan does not require it to relay this."
_HEARD_BY_OTHERS = "Its log does not show that it aired, but other stations heard it from this one."


@dataclass(frozen=True, slots=True)
class StationResult:
    """A result says what one station did with a test, by its own log."""

    id: str
    status: Status
    source: str | None = None  # from which it first had the test: an id, or else the log's own name for the sender
    delay: dt.timedelta | None = None  # from then until it aired
    is_fault: bool = False  # its own audit calls the relay late or not found
    is_sure: bool = True  # for one that received the test: it did not air it
    remark: str = ""


@dataclass(slots=True, eq=False)
class Test:
    """A test is one monthly test, national alert or statewide alert, as all the logs have it."""

    header: Header
    issued: dt.datetime  # on the plan's clock
    copies: dict[str, Alert] = field(default_factory=dict)  # by station
    heard_from: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))  # by unit: who heard it there
    senders: list[str] = field(default_factory=list)  # the stations that aired it before they had it from anyone
    outcomes: dict[str, StationResult] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return event_name(self.header.event)

    @property
    def aired(self) -> set[str]:
        """Return the sources that are known to have passed it on, by their own logs or by their listeners'.

        One that aired it after it had expired is not among them, since decoders refuse such a header.
        """
        return {*self.heard_from, *(id for id, alert in self.copies.items() if alert.aired_while_valid)}

    def with_status(self, status: Status) -> list[StationResult]:
        return [outcome for outcome in self.outcomes.values() if outcome.status == status]


def network_tests(stations: NetworkStations, since: dt.date | None, until: dt.date | None) -> list[Test]:
    """Return the tests that were issued on these days, in order, each with the outcome at every station it is for."""
    tests = [
        test
        for test in _tests_in_logs(stations)
        if (since or dt.date.min) <= test.issued.date() <= (until or dt.date.max)
    ]
    for test in tests:
        _note_who_aired(stations, test)
        aired = test.aired
        test.outcomes = {id: _outcome(stations, test, id, aired) for id in _audience(stations, test)}
    return sorted((test for test in tests if test.outcomes), key=lambda test: (test.issued, test.header.identity))


def months_without_test(stations: NetworkStations, tests: Sequence[Test]) -> Mapping[str, Sequence[str]]:
    """Return, for each month's test, the stations that lack it and to which no log shows that one was addressed."""
    zone = ZoneInfo(stations.plan.tests.timezone)
    monthly = (test for test in tests if test.header.event in ("RMT", "NPT"))
    addressed = {(id, f"{test.issued:%Y-%m}") for test in monthly for id in test.outcomes}
    lacking = defaultdict(list)
    for id, audit in stations.audits.items():
        for check in (check for check in audit.checks if check.duty == "monthly-received"):
            if check.status == "not found" and (id, month := f"{check.time.astimezone(zone):%Y-%m}") not in addressed:
                lacking[month, check.subject].append(id)
    return {subject: ids for (_, subject), ids in sorted(lacking.items())}


def is_statewide(plan: Plan, header: Header) -> bool:
    """Return whether an alert is for a whole state of the plan, or for every one of its counties."""
    codes = header.locations
    return any(locations.matches(code, state_codes(plan)) for code in codes) or plan.counties.keys() <= set(codes)


def counties_of(plan: Plan, header: Header) -> list[str]:
    """Return the plan's counties that an alert is for."""
    codes = header.locations or ((locations.NATION,) if header.event in NATIONAL_ALERTS else ())
    return [county for county in plan.counties if any(locations.matches(code, [county]) for code in codes)]


def _tests_in_logs(stations: NetworkStations) -> Iterator[Test]:
    zone = ZoneInfo(stations.plan.tests.timezone)
    by_event: dict[str, dict[object, Test]] = defaultdict(dict)
    copies = ((id, alert) for id, audit in stations.audits.items() for alert in audit.evidence.alerts)
    for id, alert in sorted(copies, key=lambda copy: (not copy[1].header.locations, copy[1].time)):
        if alert.issued is None:
            continue
        header, tests = alert.header, by_event[alert.header.event]
        test = None if header.locations else _test_of_unlocated_copy(tests.values(), stations.duties[id], alert)
        if test is None and _is_followed(stations.audits[id], alert):
            key = header.originator, alert.issued, frozenset(header.locations)
            test = tests.setdefault(key, Test(header, alert.issued.astimezone(zone)))
        if test and (id not in test.copies or alert.airings):
            test.copies[id] = alert
    return (test for tests in by_event.values() for test in tests.values())


def _test_of_unlocated_copy(tests: Iterable[Test], duties: Duties, alert: Alert) -> Test | None:
    """Return the test of which a record with no locations is a copy. Areas may test in the same minute.

    A row that was written by hand has only the time at which it was logged, so any test that was then valid will do.
    """
    header = alert.header

    def fits(test: Test) -> bool:
        if header.originator and (test.header.originator, test.issued) == (header.originator, alert.issued):
            return True
        is_by_hand = header.valid_for == UNSTATED_VALIDITY
        return is_by_hand and -EARLIEST_ARRIVAL <= alert.first.time - test.issued < test.header.valid_for

    def is_served(test: Test) -> bool:
        return not test.header.locations or duties.serves(header.event, test.header.locations)

    candidates = (test for test in tests if fits(test) and is_served(test))
    return min(candidates, key=lambda test: abs(test.issued - alert.time), default=None)


def _is_followed(audit: Audit, alert: Alert) -> bool:
    header, evidence = alert.header, audit.evidence
    if header.event == "RMT":
        return is_required_test(evidence, alert) or (bool(alert.airings) and bool(counties_of(evidence.plan, header)))
    is_wide = header.event in NATIONAL_ALERTS or is_statewide(evidence.plan, header)
    return is_wide and header.event != "RWT" and (bool(alert.airings) or evidence.response(header).action == "relay")


def _note_who_aired(stations: NetworkStations, test: Test) -> None:
    for id, alert in test.copies.items():
        evidence = stations.audits[id].evidence
        for sources in map(evidence.matcher.sources, alert.valid_receipts):
            if len(sources) == 1 and id not in test.heard_from[unit := stations.unit_of(sources[0])]:
                test.heard_from[unit].append(id)
        is_first = alert.first.sent and evidence.received_coverage.overlaps(
            TimeRange(alert.first.time, alert.first.time)
        )
        test.senders += [id] * is_first


def _audience(stations: NetworkStations, test: Test) -> list[str]:
    """Return the stations that a test was for. One that a local station started is for none but those below it."""
    sources = [stations.duties[id].participant.source for id in test.senders]
    is_the_states = any(source and (source.has_role("SP") or source.originates("state")) for source in sources)
    below = {*test.copies, *stations.below(test.senders)}
    has_other_way_in = not below.issuperset(test.aired)
    is_local = test.senders and not (is_the_states or has_other_way_in or test.header.event in NATIONAL_ALERTS)
    return [id for id in stations.duties if (id in below or not is_local) and _is_for(stations, test, id)]


def _is_for(stations: NetworkStations, test: Test, id: str) -> bool:
    header, duties = test.header, stations.duties[id]
    if id in test.copies or not header.locations:
        return id in test.copies or header.event in NATIONAL_ALERTS
    if duties.response(header.originator, header.event, header.locations).action != "relay":
        return False
    return header.event != "RMT" or whose_monthly_test(stations.plan, duties, header, test.issued.month) == "own"


def _outcome(stations: NetworkStations, test: Test, id: str, aired: set[str]) -> StationResult:
    if (audit := stations.audits.get(id)) is None:
        return StationResult(id, "unknown", remark=NO_LOG)
    if alert := test.copies.get(id):
        return _outcome_of_copy(audit, alert, is_heard=id in test.heard_from)
    came_by_air = any(receiver.hears(aired) for receiver in stations.receivers[id])
    reason = _why_not_logged(audit, test, came_by_air=came_by_air) or (_HEARD_BY_OTHERS if id in aired else "")
    return StationResult(id, "unknown" if reason else "missed", remark=reason)


def _outcome_of_copy(audit: Audit, alert: Alert, *, is_heard: bool) -> StationResult:
    evidence, id = audit.evidence, audit.station.id
    heard = alert.accepted if alert.valid_receipts else None
    sources = evidence.matcher.sources(heard) if heard else ()
    source = sources[0] if len(sources) == 1 else evidence.heard_from(heard) if heard else None
    check = _relay_check(audit, alert)
    if alert.airings:
        if heard is None or alert.airings[0].time < heard.time:
            return StationResult(id, "relayed")
        delay, is_late = alert.airings[0].time - heard.time, check is not None and check.status == "late"
        return StationResult(
            id, "relayed", source, delay, is_late, remark=check.advice if check and not is_late else ""
        )
    if is_heard:
        return StationResult(id, "received", source, is_sure=False, remark=_HEARD_BY_OTHERS)
    if evidence.hours.is_off(alert.accepted.time):
        return StationResult(id, "received", source, remark=_OFF_AIR)
    if doubt := why_not_aired(audit.excuses, alert):
        return StationResult(id, "received", source, is_sure=False, remark=doubt)
    is_fault = check is not None and check.status == "not found"
    return StationResult(
        id, "received", source, None, is_fault, remark="" if is_fault else check.advice if check else _VOLUNTARY
    )


def _relay_check(audit: Audit, alert: Alert) -> Check | None:
    return next((check for check in audit.checks if check.alert is alert and check.duty == "relay"), None)


def _why_not_logged(audit: Audit, test: Test, *, came_by_air: bool) -> str:
    """Return why a station's log may lack a test, or "". `came_by_air` says that one of its sources aired it."""
    evidence, header, issued = audit.evidence, test.header, test.issued.astimezone(dt.UTC)
    valid = TimeRange(issued, issued + min(max(header.valid_for, SHORTEST_VALIDITY), _PASSED_ON_WITHIN))
    if not evidence.records:
        return _UNREADABLE
    if not evidence.coverage.covers(valid):
        return NOT_COVERED
    by_cap = not came_by_air and not test.aired.isdisjoint(evidence.duties.cap)
    period = TimeRange(issued - EARLIEST_ARRIVAL, valid.end)
    by_each_area = is_local_role(monthly_entry(evidence.plan, test.issued.month).originator)
    is_local = header.event == "RMT" and (by_each_area or not is_statewide(evidence.plan, header))
    missing = Missing(sent=False, event=header.event, period=period, times=(valid,), by_cap=by_cap, header=header)
    return audit.excuses.why(replace(missing, may_be_another_areas=is_local and not came_by_air))
