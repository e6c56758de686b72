"""Find whose log each file in a folder is, by its name, and audit each station."""

import datetime as dt
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from easplan.analysis.participants.roster import Participant
from easplan.analysis.station.duties import duties
from easplan.analysis.station.lookup import find_participant
from easplan.audit import Audit, audit_logs, rules, station_zone
from easplan.audit.alerts import known_locations, with_locations
from easplan.audit.evidence import AuditOptions
from easplan.audit.log_findings import unreadable_files
from easplan.audit.logs import Progress, entries_of, read_logs
from easplan.plan import values
from easplan.plan.model import Plan
from easplan.util.findings import Finding, Position, UsageError, in_file_order
from easplan.util.memoize import memoize
from easplan.util.wording import series

_CALL_SIGN = re.compile(
    r"(?<![A-Z0-9])([KW][A-Z]{2,3}?|[KW][0-9]{2,3}[A-Z]{2})(?:[-_ .]?(AM|FM|TV|DT|LP|LD|CD))?(?![A-Z])"
)
_STATIONS_BETWEEN_REPORTS = 100
_RENAME = "Name it for its station's call sign, as in WXYZ-FM.txt."


def audit_folder(
    plan: Plan,
    folder: Path,
    counties: Mapping[str, Sequence[str]],
    log_zone: dt.tzinfo | None,
    today: dt.date,
    since: dt.date | None,
    until: dt.date | None,
    progress: Progress,
) -> tuple[dict[str, Audit], tuple[Finding, ...]]:
    """Return each station's audit by id, and a finding for each file that is no station's or cannot be read."""
    if folder.is_file():
        raise UsageError(f"{folder} is a file. Give the folder that holds all the logs, or use easplan audit for one.")
    if not (entries := entries_of(folder)):
        raise UsageError(f"{folder} has no logs. Put in it a file or a folder for each station, named by call sign.")
    placed = {values.call_sign(name): find_participant(plan, name, codes) for name, codes in counties.items()}
    stations, paths, findings = dict[str, Participant](), defaultdict[str, list[Path]](list), []
    for path in entries:
        if isinstance(station := _station_of(plan, path, placed), Finding):
            findings.append(station)
        else:
            stations.setdefault(station.id, station)
            paths[station.id].append(path)

    read = {}
    for number, (id, station) in enumerate(stations.items(), 1):
        if number % _STATIONS_BETWEEN_REPORTS == 0:
            progress(f"Reading the logs of station {number:,} of {len(stations):,}")
        # A committee cannot vouch for the days that each log covers, so its dates only choose the weeks.
        options = AuditOptions(
            station_zone(plan, station, log_zone), today, since=since, until=until, logs_cover_dates=False
        )
        read[id] = read_logs(paths[id], log_zone or options.zone, options.wanted, progress), options

    # One station's log may give the locations that another's leaves out.
    known = known_locations(record for logs, _ in read.values() for log in logs for record in log.records)
    audits = {}
    for id, (logs, options) in read.items():
        completed = [replace(log, records=with_locations(log.records, known)) for log in logs]
        try:
            audits[id] = audit_logs(plan, stations[id], completed, options)
        except UsageError as error:
            findings.append(rules.LOG_UNPLACED.finding(Position(str(paths[id][0])), str(error).removesuffix(".")))
        else:
            findings += unreadable_files(audits[id].evidence)
    return audits, tuple(in_file_order(findings))


def _station_of(plan: Plan, path: Path, placed: Mapping[str, Participant]) -> Participant | Finding:
    """Return the station that a file or folder is named for. For one that has no unit, return the one whose it uses."""
    names, stations, reasons = _names_in(plan, path.name), {}, []
    for name in names:
        try:
            station = placed.get(values.call_sign(name)) or find_participant(plan, name)
            if through := duties(plan, station).through:
                station = find_participant(plan, through.id)
            stations[station.id] = station
        except UsageError as error:
            reasons.append(re.split(" To place an| Give ", str(error))[0].removesuffix("."))
    if len(stations) == 1:
        return stations.popitem()[1]
    at = Position(str(path))
    if stations or not names:
        whose = f"could be that of {series(stations, 'or')}" if stations else "has no call sign"
        return rules.LOG_UNPLACED.finding(at, f"This log is left out: its name {whose}", _RENAME)
    licenses = "" if plan.licenses else ", or run easplan update-licenses to place every licensed station"
    fix = f"Correct its name, or give --county {names[0]}=COUNTY{licenses}."
    return rules.LOG_UNPLACED.finding(at, f"This log is left out: {reasons[0]}", fix)


def _names_in(plan: Plan, file_name: str) -> list[str]:
    """Return the call signs in a file's name, or the id with which it starts, as a cable system's does."""
    words, ids = _words(file_name), _other_ids(plan)
    starts = (words[:count] for count in range(len(words), 0, -1))
    if id := next(filter(None, map(ids.get, starts)), None):
        return [id]
    return ["-".join(filter(None, found)) for found in _CALL_SIGN.findall(file_name.upper())]


@memoize
def _other_ids(plan: Plan) -> Mapping[tuple[str, ...], str]:
    """Return the stations' ids that are not plain call signs, by their words."""
    return {
        _words(id): id for id, source in plan.sources.items() if source.is_participant and not _CALL_SIGN.fullmatch(id)
    }


def _words(text: str) -> tuple[str, ...]:
    return tuple(re.findall("[a-z0-9]+", text.lower()))
