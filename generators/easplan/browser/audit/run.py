"""Choose the audit that some files call for, and run it with the user's answers."""

from __future__ import annotations

import datetime as dt
from calendar import SUNDAY
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from easplan.analysis.participants.kinds import KINDS
from easplan.analysis.participants.roster import Participant
from easplan.analysis.station.lookup import UnplacedError, find_participant
from easplan.audit import Audit, audit_files
from easplan.audit.logs import read_logs
from easplan.audit.owners import logs_by_station, place_question
from easplan.audit.questions import AuditQuestion
from easplan.audit.rules import LOG_UNREADABLE
from easplan.audit.stations import StationAudits, audit_stations
from easplan.browser.audit.choices import SEVERAL, Choices
from easplan.browser.request import Request
from easplan.eas import locations
from easplan.plan import values
from easplan.plan.model import Plan
from easplan.util.findings import InputError, UsageError

if TYPE_CHECKING:
    from easplan.audit.network import NetworkAudit

_MOST_STATIONS = 12  # that one engineer is taken to look after. More are a committee's, until the user says otherwise.


class UnplacedStationError(UsageError):
    """The audit waits for the answer to a question."""

    def __init__(self, reason: str, question: AuditQuestion) -> None:
        super().__init__(reason)
        self.reason, self.question = reason, question


def run_audit(request: Request, choices: Choices) -> Audit | StationAudits | NetworkAudit:
    """Audit the files as one station's, several stations' or the network's. They tell which, unless the user does."""
    plan, call, mode = request.plan, values.call_sign(choices.get("call")), choices.get("mode")
    paths = list(dict.fromkeys(Path(file.parts[0]) for file in request.files))  # a folder stays whole
    if call and (mode == "one" or (not mode and len(request.files) == 1)):
        return _audit_one(request, choices, call, paths)
    placed = _placed(plan, choices)
    found = logs_by_station(plan, paths, placed, choices.each("station"))
    own = logs_by_station(plan, paths[:1], placed, {paths[0].name: call}).stations if call else {}
    # Any word may look like call letters, so only those with a suffix are taken for another station's.
    unplaced = {each.name for each in found.questions if each.option == "place" and "-" in each.name}
    others = {*found.stations, *unplaced} - {call, *own}
    if call and not mode and not others:
        return _audit_one(request, choices, call, paths)
    if len(request.files) == 1 and not found.stations:
        _require_a_log(paths[0])
    if not call and mode in ("", "one") and len(found.stations) == 1 and (mode or not found.findings):
        return _audit_one(request, choices, next(iter(found.stations)), paths)
    if mode == "one":
        raise UsageError("Give the call sign of the station whose logs these are.")
    options = choices.options(SEVERAL, request.today)
    if mode == "network" or (not mode and len(others) > _MOST_STATIONS):
        from easplan.audit.network import audit_network  # few visits need it

        return audit_network(plan, found, replace(options, first_weekday=SUNDAY), request.progress)
    answers = {id: choices.about(plan, id) for id in found.stations}
    return audit_stations(plan, found, options, answers, request.progress)


def _require_a_log(path: Path) -> None:
    """Raise InputError for a file that is no log, so that nobody is asked whose it is."""
    for log in read_logs([path], dt.UTC):
        if not log.layout:
            raise InputError(*(LOG_UNREADABLE.finding(line.at, line.reason, line.fix) for line in log.unread))


def _audit_one(request: Request, choices: Choices, call: str, paths: Sequence[Path]) -> Audit:
    plan = request.plan
    try:
        station = _station(plan, choices, call)
    except UnplacedError as error:
        raise UnplacedStationError(error.reason, place_question(plan, call)) from None
    options, answers = choices.options(station.id, request.today), choices.about(plan, station.id)
    return audit_files(plan, station, paths, options, answers, request.progress)


def _station(plan: Plan, choices: Choices, call: str) -> Participant:
    """Return a station as the plan, the licenses and the user place it."""
    place = [county] if (county := choices.get("place", call)) in plan.counties else []
    kind = service if (service := choices.get("service", call)) in KINDS else None
    station = find_participant(plan, call, place, kind=kind)
    # These are kept under the station's id, which may not be the call sign as it was typed.
    covered = list(filter(locations.lookup, choices.each("county", station.id)))
    area = id if (id := choices.get("area", station.id)) in plan.areas else None
    counties = [station.county, *covered] if station.county and covered else place
    return find_participant(plan, call, counties, area, kind)


def _placed(plan: Plan, choices: Choices) -> Mapping[str, Participant]:
    """Return each station of whose county, coverage, area or kind the user has said anything, by call sign."""
    names = (name for option in ("place", "county", "area", "service") for name in choices.each(option))
    placed = {}
    for call in {name.partition("|")[0] for name in names}:
        with suppress(UsageError):  # a remembered station that the plan no longer places is asked about again
            placed[call] = _station(plan, choices, call)
    return placed
