"""Find whose log each file is: by the call sign in its name, or else by the sender ID on what it sent."""

import datetime as dt
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from easplan.analysis.participants.roster import Participant
from easplan.analysis.station.duties import duties
from easplan.analysis.station.lookup import UnplacedError, find_participant
from easplan.audit import rules
from easplan.audit.logs import entries_of, read_logs
from easplan.audit.questions import AuditQuestion, Choice
from easplan.eas import locations
from easplan.plan import values
from easplan.plan.model import Plan
from easplan.util.findings import Finding, Position, UsageError
from easplan.util.memoize import memoize
from easplan.util.wording import series

_CALL_SIGN = re.compile(
    r"(?<![A-Z0-9])([KW][A-Z]{2,3}?|[KW][0-9]{2,3}[A-Z]{2})(?:[-_ ./]?(AM|FM|TV|DT|LP|LD|CD))?(?![A-Z])"
)
_RENAME = "Name it for its station's call sign, as in WXYZ-FM.txt."


@dataclass(slots=True)
class StationLogs:
    """Some files, sorted by station. Each that is no station's has a finding, and a question that would place it."""

    stations: dict[str, Participant] = field(default_factory=dict)
    paths: dict[str, list[Path]] = field(default_factory=lambda: defaultdict(list))
    findings: list[Finding] = field(default_factory=list)
    questions: list[AuditQuestion] = field(default_factory=list)

    def leave_out(self, path: Path, reason: str, fix: str = "") -> None:
        message = f"This log is left out: {reason.removesuffix('.')}"
        self.findings.append(rules.LOG_UNPLACED.finding(Position(str(path)), message, fix))


def logs_by_station(
    plan: Plan, paths: Sequence[Path], placed: Mapping[str, Participant], owners: Mapping[str, str] = {}
) -> StationLogs:
    """Sort files and folders by station. A station that has no unit goes with the one whose unit it uses.

    `placed` has the stations whose places the user has given, by call sign. `owners` gives call signs to files.
    """
    found = StationLogs()
    for path in _entries(paths):
        names = [owners[path.name]] if path.name in owners else _call_signs_of(plan, path)
        stations, errors = dict[str, Participant](), []
        for name in names:
            try:
                station = placed.get(values.call_sign(name)) or find_participant(plan, name)
                if through := duties(plan, station).through:
                    station = find_participant(plan, through.id)
                stations[station.id] = placed.get(station.id, station)
            except UsageError as error:
                errors.append(error)
        if len(stations) == 1:
            id, station = stations.popitem()
            found.stations.setdefault(id, station)
            found.paths[id].append(path)
        elif not stations and errors and isinstance(errors[0], UnplacedError):
            licenses = "" if plan.licenses else "; easplan update-licenses places every licensed station"
            fix = f"Correct its name, or give its county (--county {names[0]}=COUNTY{licenses})."
            found.leave_out(path, errors[0].reason, fix)
            found.questions.append(place_question(plan, names[0]))
        else:
            whose = f"could be that of {series(stations, 'or')}" if stations else "has no call sign"
            found.leave_out(path, str(errors[0]) if errors and not stations else f"its name {whose}", _RENAME)
            choices = tuple(Choice(id, station.label) for id, station in stations.items())
            found.questions.append(AuditQuestion("station", f"Whose log is {path.name}?", choices, path.name))
    return found


def place_question(plan: Plan, call_sign: str) -> AuditQuestion:
    choices = tuple(Choice(code, locations.describe(code), False) for code in plan.counties)
    return AuditQuestion("place", f"In which county is {call_sign}?", choices, call_sign)


def _entries(paths: Sequence[Path]) -> Sequence[Path]:
    """Return the paths, or what is in a folder that is given by itself."""
    for path in paths:
        path.lstat()  # a path that is mistyped is wrong usage
    if len(paths) > 1 or not paths[0].is_dir():
        return paths
    if not (entries := entries_of(paths[0])):
        raise UsageError(f"{paths[0]} has no logs. Put in it a file or a folder for each station, named by call sign.")
    return entries


def _call_signs_of(plan: Plan, path: Path) -> list[str]:
    """Return whom a file may belong to. Letters with no suffix may be several stations', so the log itself is asked."""
    names = call_signs_in(plan, path.name)
    if any("-" in name or plan.source(name) for name in names):
        return names
    senders = {record.sender for log in read_logs([path], dt.UTC) for record in log.records if record.sent}
    aired = sorted({name for sender in senders for name in call_signs_in(plan, sender)})
    agreeing = [name for name in aired if not names or name.partition("-")[0] in names]
    return [_only_station(plan, name) for name in agreeing or names]


def _only_station(plan: Plan, name: str) -> str:
    """Return the one listed station with these letters, or else the letters. Licenses, where there are any, decide."""
    listed = [id for id, source in plan.sources.items() if source.is_participant and id.partition("-")[0] == name]
    return listed[0] if len(listed) == 1 and not plan.licenses else name


def call_signs_in(plan: Plan, file_name: str) -> list[str]:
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
