"""Run the rules over plans, and apply their waivers."""

import datetime as dt
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, nullcontext
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from msgspec import structs

from easplan.analysis.local_plans import PlanOutline, local_and_state, outline_of
from easplan.plan.loader.folder import REQUIRED_FILES, YAML_ENDINGS
from easplan.plan.loader.ids import id_key
from easplan.plan.loader.load import LoadedPlan, load_folder, state_folder, with_local_plans
from easplan.plan.model import Plan, Waiver
from easplan.rules.agreement import DISAGREE, Facts, disagreements, duplicate_names, facts_of
from easplan.rules.local_plans import differences, is_inherited
from easplan.rules.registry import Problem, Rule, check_rules
from easplan.rules.waivers import EXPIRED, LocatedWaiver, apply_waivers, waivers_of
from easplan.util.findings import Finding, InputError, Position, in_file_order

# These arise from the passing of time alone, which must never fail somebody's pull request.
_CALENDAR_RULES = (EXPIRED.id, "review-overdue")
_UNKNOWN_IDS = ("source-unknown", "area-unknown")

# About a second's work. With less, starting processes costs more than it saves.
PARALLEL_MIN_BYTES = 1_000_000


class _Checked(NamedTuple):
    """What is remembered of a plan while the others are checked."""

    findings: list[Finding]
    facts: Facts
    outline: PlanOutline
    cross_plan_waivers: list[LocatedWaiver]  # those that can only be judged beside the other plans


_Map = Callable[[Callable[[Path], _Checked], list[Path]], AbstractContextManager[Iterator[_Checked]]]


def check_plan(loaded: LoadedPlan, today: dt.date) -> list[Finding]:
    """Return every finding about one plan, waived ones included."""
    findings = [*loaded.findings, *_run_rules(loaded, today)]
    waivers = [located for located in waivers_of(loaded) if not _is_cross_plan(located)]
    # An id that is misspelled or set aside may be all that hides a waiver's finding.
    is_intact = loaded.is_complete(*REQUIRED_FILES) and not any(f.rule in _UNKNOWN_IDS for f in findings)

    def was_checked(waiver: Waiver) -> bool:
        rule = check_rules()[waiver.rule.lower()]
        return rule.function is None or rule.id in _UNKNOWN_IDS or (is_intact and loaded.is_complete(*rule.needs))

    return in_file_order(apply_waivers(findings, waivers, today, was_checked))


def _run_rules(loaded: LoadedPlan, today: dt.date) -> Iterator[Finding]:
    for rule in check_rules().values():
        if rule.function and loaded.is_complete(*rule.needs):
            for problem in rule.function(loaded, today):
                if isinstance(problem.at, Position) or not is_inherited(loaded.plan, problem.at):
                    yield _finding(loaded, rule, problem)


def _finding(loaded: LoadedPlan, rule: Rule, problem: Problem) -> Finding:
    at = problem.at if isinstance(problem.at, Position) else loaded.locate(problem.at)
    # A weakness that the state's committee has accepted is not the local one's to answer for.
    accepted = loaded.plan.state_plan.waivers if loaded.plan.state_plan else ()
    is_waived = any(
        (each.rule.lower(), id_key(each.subject)) == (rule.id, id_key(problem.subject)) for each in accepted
    )
    found = Finding(rule.id, at, problem.message, problem.fix, rule.severity, problem.subject, problem.affected)
    return replace(found, waived=True) if is_waived else found


def check_plans(
    folders: Iterable[Path],
    today: dt.date,
    progress: Callable[[str], None] | None = None,
    parallel_map: _Map | None = None,
) -> list[Finding]:
    """Return every finding about these plans and how they agree. In a long run, `progress` is called after each."""
    plans = list(dict.fromkeys(folders))
    is_large = sum(map(_size, plans)) > PARALLEL_MIN_BYTES
    work = partial(_check_folder, today=today, compare=len(plans) > 1)
    checked = {}
    with parallel_map(work, plans) if parallel_map and is_large else nullcontext(map(work, plans)) as outcomes:
        for folder, outcome in zip(plans, outcomes, strict=True):
            checked[folder] = outcome
            if is_large and progress:
                progress(f"Checked {folder.as_posix()} ({len(checked)} of {len(plans)})")
    cross_plan = _cross_plan_findings(checked, today)
    return [finding for folder in plans for finding in in_file_order([*checked[folder].findings, *cross_plan[folder]])]


def _size(folder: Path) -> int:
    return sum(file.lstat().st_size for file in folder.glob("*.y*ml"))


def _check_folder(folder: Path, today: dt.date, compare: bool) -> _Checked:
    loaded = load_folder(folder)
    shared = list(filter(_is_cross_plan, waivers_of(loaded)))
    return _Checked(check_plan(loaded, today), facts_of(loaded) if compare else {}, outline_of(loaded.plan), shared)


def _is_cross_plan(located: LocatedWaiver) -> bool:
    return located.waiver.rule.lower() == DISAGREE.id


def _cross_plan_findings(checked: Mapping[Path, _Checked], today: dt.date) -> dict[Path, list[Finding]]:
    findings: dict[Path, list[Finding]] = defaultdict(list)
    compared: dict[Path, set[str]] = defaultdict(set)
    for folder, station, finding in disagreements({folder: plan.facts for folder, plan in checked.items()}):
        compared[folder].add(id_key(station))
        findings[folder] += [finding] if finding else []
    folders = list(checked)
    for indexes in local_and_state([plan.outline for plan in checked.values()]):
        local, state = (load_folder(folders[index]) for index in indexes)
        if not (local.findings or state.findings):
            findings[local.folder] += (_finding(local, DISAGREE, each) for each in differences(local.plan, state.plan))
            compared[local.folder].update(id_key(waiver.subject) for waiver in local.plan.waivers)
    for folder, finding in duplicate_names(folders):
        findings[folder].append(finding)
    return {
        folder: apply_waivers(findings[folder], plan.cross_plan_waivers, today, partial(_is_among, compared[folder]))
        for folder, plan in checked.items()
    }


def _is_among(stations: Collection[str], waiver: Waiver) -> bool:
    return id_key(waiver.subject) in stations


def fails(findings: Iterable[Finding], *, strict: bool = False) -> bool:
    """Return whether these findings fail the check. Unwaived errors do, and when `strict` so do unwaived warnings."""
    return any(f.blocks or (strict and not f.waived and f.rule not in _CALENDAR_RULES) for f in findings)


def load_checked_plan(folder: Path, today: dt.date, *, allow_draft: bool = False) -> Plan:
    """Return a plan fit to make presets and pages from, as `checked_plan` does."""
    loaded = load_folder(folder)
    findings = check_plan(loaded, today)
    if state := loaded.plan.state_plan:  # its errors would be in these orders too
        findings += check_plan(load_folder(state_folder(folder, state.name)), today)
    return checked_plan(loaded, findings, allow_draft=allow_draft)


def checked_plan(loaded: LoadedPlan, findings: Iterable[Finding], *, allow_draft: bool) -> Plan:
    """Return a plan that has no unwaived errors. Raise InputError with any, or return a draft if that is allowed."""
    errors = [finding for finding in findings if finding.blocks]
    if errors and (not allow_draft or any(_may_lose_a_restriction(each, loaded) for each in loaded.findings)):
        raise InputError(*errors)
    plan = with_local_plans(loaded.plan, loaded.folder)
    return structs.replace(plan, is_draft=True) if errors else plan


def _may_lose_a_restriction(finding: Finding, loaded: LoadedPlan) -> bool:
    """Return whether what could not be read may be, or may hold, something that the plan restricts."""
    kind = next((each.kind for each in loaded.documents.values() if each.file == finding.position.file), None)
    if kind is None:  # it may be contacts.yaml, misspelled
        return finding.position.file.lower().endswith(YAML_ENDINGS)
    is_misplaced = kind != "procedure" and "restricted" in finding.message.lower()  # a faulty procedure is left out
    return is_misplaced or kind == "contacts" or (kind == "monitoring" and not loaded.plan.monitoring.restricted)
