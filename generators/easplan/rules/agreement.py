"""Check that plans agree about the stations that they share."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from easplan.analysis.licenses.matching import call_sign_of
from easplan.eas import locations
from easplan.plan.loader.load import LoadedPlan
from easplan.plan.model import Source
from easplan.rules.registry import declare
from easplan.rules.sources import path_of, station_key
from easplan.util.findings import Finding, Position
from easplan.util.wording import series

DISAGREE = declare(
    "plans-disagree",
    "warning",
    """Two plans describe one station in different ways.

    Stations are matched by call sign and service, and compared on frequency, channel, county and facility ID where
    both plans give them. Roles may differ. When the plans are checked together, each gets the finding.

    A local plan is also compared with the state plan that it is `part_of`, on all that a station sets: required
    sources, events, sender ID, locations and the monthly tests. The local plan gets those findings.
    """,
)

SAME_NAME = declare(
    "plan-name",
    "warning",
    """Two plans have the same name.

    A plan's name is its folder's, and becomes its address on the site, where letter case may not tell two apart.
    """,
)

_COMPARED = {
    "frequency": "frequency",
    "channel": "channel",
    "rf_channel": "RF channel",
    "county": "county",
    "facility_id": "facility ID",
}


class Fact(NamedTuple):
    """One thing that a plan says of a station. It is small, since it outlives the plan in memory."""

    value: str
    id: str
    at: Position


Facts = Mapping[tuple[str, str, str], Fact]  # by call sign, service and key


def facts_of(loaded: LoadedPlan) -> Facts:
    """Return what a plan says of its stations that another plan could contradict."""
    return {
        (*station_key(source), key): Fact(_value(source, key), source.id, loaded.locate(path_of(source, key)))
        for source in loaded.plan.as_written.sources.values()
        if call_sign_of(source) and not (source.repeats and source.call_sign)  # a repeater may bear its parent's
        for key in _COMPARED
        if getattr(source, key) is not None
    }


def _value(source: Source, key: str) -> str:
    if key == "county" and source.county:
        return locations.describe(locations.whole(source.county))
    return source.tuning if key == "frequency" else str(getattr(source, key))


def disagreements(plans: Mapping[Path, Facts]) -> Iterator[tuple[Path, str, Finding | None]]:
    """Yield, for each fact that two plans give, the plan, the station, and a finding unless they agree."""
    folders_by_fact = defaultdict(list)
    for folder, facts in plans.items():
        for about in facts:
            folders_by_fact[about].append(folder)
    for about, folders in folders_by_fact.items():
        for folder in folders if len(folders) > 1 else ():
            own = plans[folder][about]
            others = {other: plans[other][about] for other in folders if plans[other][about].value != own.value}
            yield folder, own.id, _disagreement(_COMPARED[about[2]], own, others) if others else None


def _disagreement(what: str, own: Fact, others: Mapping[Path, Fact]) -> Finding:
    theirs = series((f"{fact.value} in {folder.resolve().name}" for folder, fact in others.items()), most=3)
    fix = f"Check the station's license, and correct this or {next(iter(others.values())).at}."
    return DISAGREE.finding(own.at, f"the {what} of {own.id} is {own.value} here, but {theirs}", fix, own.id)


def duplicate_names(folders: Sequence[Path]) -> Iterator[tuple[Path, Finding]]:
    """Yield each plan that has an earlier one's name, with its finding."""
    named: dict[str, Path] = {}
    for folder in folders:
        if (first := named.setdefault(folder.resolve().name.casefold(), folder)) != folder:
            at = Position((folder / "plan.yaml").as_posix())
            yield folder, SAME_NAME.finding(at, f"this plan has the name of {first.as_posix()}", "Rename one folder.")
