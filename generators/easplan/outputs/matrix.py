"""Makes the monitoring matrix of 47 CFR 11.21(b)(4): each participant's designation, sources and two paths."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from easplan.analysis.network.paths import paths
from easplan.analysis.network.reach import Reach, network
from easplan.analysis.participants.roster import Participant, participants
from easplan.analysis.station.duties import Duties, duties
from easplan.outputs.orders.sources import input_of, source_text
from easplan.plan.model import Entry, Plan
from easplan.util.wording import series

NO_AREA = "Area not given"


@dataclass(frozen=True, slots=True)
class MatrixRow:
    participant: Participant
    designation: str
    required: tuple[str, ...]
    recommended: tuple[str, ...]
    alternates: tuple[str, ...]
    cap: tuple[str, ...]
    primary: str
    backup: str
    single_points: str
    unknown: str


def matrix(plan: Plan, name: Callable[[str], str] = str) -> Mapping[str, list[MatrixRow]]:
    """Return the rows by area id, key stations first, or under "" if no area is known. `name` words a path's ids."""
    rows: dict[str, list[MatrixRow]] = {area: [] for area in (*plan.areas, "")}
    for participant in sorted(participants(plan).values(), key=lambda p: (not p.roles, p.roles)):
        row = _row(plan, duties(plan, participant), name)
        for area in participant.areas or [""]:
            rows[area if area in rows else ""].append(row)
    return {area: members for area, members in rows.items() if members}


def entry_with_input(plan: Plan, entry: Entry) -> str:
    """Return a monitoring entry and its condition, after the decoder input that it goes on, if the plan says."""
    input = input_of(plan, entry)
    return ": ".join(filter(None, [input.where.capitalize(), input.what]))


def _row(plan: Plan, answer: Duties, name: Callable[[str], str]) -> MatrixRow:
    participant = answer.participant
    reach, route = network(plan).reach(participant), paths(network(plan), participant)
    gap = network(plan).link(participant).gap
    required = tuple(entry_with_input(plan, entry) for entry in answer.required)
    primary = _path_text(route.primary, participant, name)
    return MatrixRow(
        participant=participant,
        designation=participant.designation or "PN",
        required=(f"Airs what {answer.through.label} relays",) if answer.through else required,
        recommended=tuple(entry_with_input(plan, entry) for entry in answer.recommended),
        alternates=tuple(source_text(plan, id) for id in answer.alternates),
        cap=tuple(source_text(plan, id) for id in answer.cap),
        primary=(primary or "None") if route.confirmed else "Not known" if gap else f"Not known before {primary}",
        backup=_path_text(route.backup, participant, name) or _why_no_backup(reach),
        single_points=series(map(name, reach.single_points)),
        unknown=gap.reason if gap else "",
    )


def _path_text(path: tuple[str, ...], participant: Participant, name: Callable[[str], str]) -> str:
    return "National origin" if path == (participant.id,) else " → ".join(map(name, path[:-1]))


def _why_no_backup(reach: Reach) -> str:
    if reach.single_points or reach.reached is False:
        return "None"
    return "Not known" if reach.reached is None or reach.unconfirmed_points else "Not needed"
