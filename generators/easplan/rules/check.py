"""Run the rule book over plans."""

import datetime as dt
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from pathlib import Path
from typing import NamedTuple

from easplan.plan.loader.folder import REQUIRED_FILES
from easplan.plan.loader.ids import id_key
from easplan.plan.loader.load import LoadedPlan, read_folder
from easplan.plan.model import Plan, Waiver
from easplan.rules.agreement import DISAGREE, Facts, disagreements, facts_of, namesakes
from easplan.rules.registry import all_rules
from easplan.rules.waivers import EXPIRED, Written, apply_waivers, waivers_of
from easplan.util.findings import Finding, InputError, Position, in_file_order

# These arise from the passing of time alone, which must never fail somebody's pull request.
_CALENDAR_RULES = (EXPIRED.id, "review-overdue")
_UNKNOWN_IDS = ("source-unknown", "area-unknown")

# About a second's work. With less, starting processes costs more than it saves.
MUCH_TO_READ_BYTES = 1_000_000


class _Checked(NamedTuple):
    """All that is kept of a plan while the others are checked."""

    findings: list[Finding]
    facts: Facts
    shared_waivers: list[Written]  # those that can only be judged beside the other plans


_Map = Callable[[Callable[[Path], _Checked], list[Path]], AbstractContextManager[Iterator[_Checked]]]


def check_plan(reading: LoadedPlan, today: dt.date) -> list[Finding]:
    """Every finding about one plan, waived ones included."""
    findings = [*reading.findings, *_judge(reading, today)]
    waivers = [written for written in waivers_of(reading) if not _is_shared(written)]
    # An id that is misspelt or set aside may be all that hides a waiver's finding.
    is_sound = reading.is_whole(*REQUIRED_FILES) and not any(f.rule in _UNKNOWN_IDS for f in findings)

    def was_judged(waiver: Waiver) -> bool:
        rule = all_rules()[waiver.rule.lower()]
        return rule.judge is None or rule.id in _UNKNOWN_IDS or (is_sound and reading.is_whole(*rule.needs))

    return in_file_order(apply_waivers(findings, waivers, today, was_judged))


def _judge(reading: LoadedPlan, today: dt.date) -> Iterator[Finding]:
    for rule in all_rules().values():
        if rule.judge and reading.is_whole(*rule.needs):
            for problem in rule.judge(reading, today):
                at = problem.at if isinstance(problem.at, Position) else reading.locate(problem.at)
                yield Finding(
                    rule.id, at, problem.message, problem.fix, rule.severity, problem.subject, problem.affected
                )


def check_plans(
    folders: Iterable[Path],
    today: dt.date,
    progress: Callable[[str], None] | None = None,
    parallel_map: _Map | None = None,
) -> list[Finding]:
    """Every finding about these plans, and about how they agree. `progress` hears of each plan in a long run."""
    plans = list(dict.fromkeys(folders))
    much = sum(map(_size, plans)) > MUCH_TO_READ_BYTES
    work = partial(_check_folder, today=today, compare=len(plans) > 1)
    checked = {}
    with parallel_map(work, plans) if parallel_map and much else nullcontext(map(work, plans)) as outcomes:
        for folder, outcome in zip(plans, outcomes, strict=True):
            checked[folder] = outcome
            if much and progress:
                progress(f"Checked {folder.as_posix()} ({len(checked)} of {len(plans)})")
    between = _between(checked, today)
    return [finding for folder in plans for finding in in_file_order([*checked[folder].findings, *between[folder]])]


def _size(folder: Path) -> int:
    return sum(file.lstat().st_size for file in folder.glob("*.y*ml"))


def _check_folder(folder: Path, today: dt.date, compare: bool) -> _Checked:
    reading = read_folder(folder)
    shared = list(filter(_is_shared, waivers_of(reading)))
    return _Checked(check_plan(reading, today), facts_of(reading) if compare else {}, shared)


def _is_shared(written: Written) -> bool:
    return written.waiver.rule.lower() == DISAGREE.id


def _between(checked: Mapping[Path, _Checked], today: dt.date) -> dict[Path, list[Finding]]:
    findings: dict[Path, list[Finding]] = defaultdict(list)
    compared: dict[Path, set[str]] = defaultdict(set)
    for folder, station, finding in disagreements({folder: plan.facts for folder, plan in checked.items()}):
        compared[folder].add(id_key(station))
        findings[folder] += [finding] if finding else []
    for folder, finding in namesakes(list(checked)):
        findings[folder].append(finding)
    return {
        folder: apply_waivers(findings[folder], plan.shared_waivers, today, partial(_is_among, compared[folder]))
        for folder, plan in checked.items()
    }


def _is_among(stations: Collection[str], waiver: Waiver) -> bool:
    return id_key(waiver.subject) in stations


def fails(findings: Iterable[Finding], *, strict: bool = False) -> bool:
    """Whether these fail the check. Unwaived errors do, and when `strict` so do unwaived warnings."""
    return any(f.blocks or (strict and not f.waived and f.rule not in _CALENDAR_RULES) for f in findings)


def load_checked_plan(folder: Path, today: dt.date) -> Plan:
    """A plan fit to make presets and pages from. Raises InputError with its unwaived errors."""
    reading = read_folder(folder)
    if errors := [finding for finding in check_plan(reading, today) if finding.blocks]:
        raise InputError(*errors)
    return reading.plan
