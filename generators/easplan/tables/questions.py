"""List what a plan still needs after an import, as questions in order. An answer is offered, and never assumed."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from easplan.analysis.editions import WITHHELD
from easplan.analysis.participants.roster import county_of, participants
from easplan.eas.events import EVENTS
from easplan.plan.edit.editing import SOURCES, Editing
from easplan.plan.loader.folder import PROCEDURES
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import Plan
from easplan.rules.counties import stations_without_county
from easplan.util.findings import Finding, UsageError
from easplan.util.wording import counted, series

_MONITORS = ("Monitor 1", "Monitor 2")
_ACTIONS = {
    "required": ("They must relay them", {"action": "relay", "obligation": "required"}),
    "voluntary": ("They may relay them", {"action": "relay"}),
    "log": ("They only log them", {"action": "log"}),
}


class Answer(NamedTuple):
    id: str
    words: str
    changes: Mapping[KeyPath, Any]  # of the plan's contents. None removes a value.


class PlanQuestion(NamedTuple):
    id: str
    text: str
    answers: Sequence[Answer] = ()  # without any, its text says what to do


def questions(plan: Plan, findings: Sequence[Finding] = ()) -> list[PlanQuestion]:
    """Return the questions, given what the check finds. A later one often depends on the answers to the earlier."""
    found = [finding for finding in findings if not finding.waived]
    to_do = {finding.subject for finding in found if finding.rule == "to-do"}
    asked = [*_about_counties(plan), *_about_stations(plan, found), *_about_assignments(plan)]
    asked += (groups := list(_about_events(plan)))
    if "events" in to_do and not groups:
        asked.append(PlanQuestion("events", f"Say which events stations relay: {_table('Code', 'Action', 'Within')}"))
    if "tests" in to_do:
        asked.append(
            PlanQuestion("tests", f"Schedule the monthly tests: {_table('Month', 'Day', 'Time', 'Originator')}")
        )
    asked += (*_about_topics(plan), *_about_contacts(plan))
    if any(finding.rule == "plan-contents" for finding in found):
        text = "Add the rest of what the FCC asks of a state plan. `easplan check` lists it, under plan-contents."
        asked.append(PlanQuestion("contents", text))
    if errors := [finding.rule for finding in found if finding.blocks]:
        left = f"{counted(len(errors), 'error')} ({series(dict.fromkeys(errors), most=4)})"
        return [*asked, PlanQuestion("errors", f"Correct or waive what is then left of {left}: run `easplan check`.")]
    return [*asked, PlanQuestion("site", "Look at the site: run `easplan serve`.")]


def question_data(question: PlanQuestion) -> dict[str, object]:
    answers = [{"choice": f"{question.id}={each.id}", "words": each.words} for each in question.answers]
    return {"id": question.id, "text": question.text, "answers": answers}


def answered(plan: Plan, choices: Sequence[str]) -> Editing:
    """Return the plan's contents as these answers edit them. Each is written as in national=yes."""
    offered = {f"{each.id}={answer.id}": answer for each in questions(plan) for answer in each.answers}
    editing = Editing(plan)
    if len({choice.partition("=")[0] for choice in set(choices)}) < len(set(choices)):
        raise UsageError("Give each question only one answer.")
    for choice in choices:
        if choice not in offered:
            hint = f"Those on offer are {series(offered)}." if offered else "None is on offer."
            raise UsageError(f"{choice} is not an answer to an open question. {hint}")
        for path, value in offered[choice].changes.items():
            editing.put(path, value)
    return editing


def _table(*columns: str) -> str:
    return f"import a table with the columns {series(columns)}."


def _about_counties(plan: Plan) -> Iterator[PlanQuestion]:
    """Offer to put each unassigned county in the area of its stations, if they all have the same one."""
    unassigned, areas_by_county, names = plan.areas.unassigned, defaultdict[str, set[str]](set), defaultdict(list)
    for source in plan.sources.values():
        if source.is_participant and (county := county_of(plan, source) or "") in unassigned:
            areas_by_county[county] |= set(source.areas)
    changes: dict[KeyPath, Any] = {}
    for county, areas in sorted(areas_by_county.items()):
        if len(areas) == 1 and (area := min(areas)) in plan.areas:
            names[plan.areas[area].name].append(unassigned[county].removesuffix(" County"))
            changes["areas", "areas", area, "counties", county] = unassigned[county]
            changes["areas", "unassigned", county] = None
    if (placed := len(changes) // 2) and placed == len(unassigned):
        changes["areas", "unassigned"] = None
    if names:
        listed = "; ".join(f"{series(counties)} in {area}" for area, counties in names.items())
        text = f"Is each county in the area that its stations are listed under? That would put {listed}."
        yield PlanQuestion("areas", text, [Answer("yes", "Put them there", changes)])
    if left := len(unassigned) - placed:
        yield PlanQuestion(
            "counties", f"Put {counted(left, 'county', 'counties')} in areas: {_table('Area', 'County')}"
        )


def _about_stations(plan: Plan, findings: Sequence[Finding]) -> Iterator[PlanQuestion]:
    if not plan.sources:
        yield PlanQuestion("stations", f"List the stations: {_table('Call sign', 'Frequency', 'City', 'Role')}")
        return
    # Plans do not give a cable system's county, and its area is enough.
    if unplaced := [id for id in stations_without_county(plan) if plan.sources[id].service != "cable"]:
        fix = "import a table of them with a City or County column"
        fix += "" if plan.licenses else f", or run `easplan update-licenses {plan.name}`"
        yield PlanQuestion(
            "places", f"Give {counted(len(unplaced), 'station')} a county ({series(unplaced, most=3)}): {fix}."
        )
    if areas := [finding.subject.removeprefix("area:") for finding in findings if finding.rule == "area-primary"]:
        yield PlanQuestion(
            "primaries", f"Name a Local Primary for {series((plan.areas[id].name for id in areas), most=3)}."
        )
    if any(source.originates("national") for source in plan.sources.values()):
        return
    if primaries := [source for source in plan.sources.values() if "NP" in source.roles]:
        text = f"Does the national alert enter at {series(each.id for each in primaries)}, called National Primary?"
        changes: dict[KeyPath, Any] = {
            (*SOURCES, one.id, "origin_of"): ["national", *one.origin_of] for one in primaries
        }
        yield PlanQuestion("national", text, [Answer("yes", "It enters there", changes)])
    else:
        yield PlanQuestion(
            "national", "Say where the national alert enters: import that station with the role PEP or NP."
        )


def _about_assignments(plan: Plan) -> Iterator[PlanQuestion]:
    scopes = [assignment.scope for assignment in plan.monitoring.assignments]
    areas, counties = {id for one in scopes for id in one.areas}, {code for one in scopes for code in one.counties}
    waiting = [
        one.name for one in plan.areas.values() if one.id not in areas and not counties >= set(one.counties) > set()
    ]
    if waiting and plan.sources:
        yield PlanQuestion(
            "monitoring", f"Say what stations monitor in {series(waiting, most=3)}: {_table('Area', *_MONITORS)}"
        )
    assigned = {id for scope in scopes for id in scope.stations}
    keys = [
        each.id
        for each in participants(plan).values()
        if each.roles and each.source and not (each.id in assigned or each.source.parent or each.source.incomplete)
    ]
    if keys:
        yield PlanQuestion(
            "key-stations", f"Say what {series(keys, most=3)} must monitor: {_table('Station', *_MONITORS)}"
        )


def _about_events(plan: Plan) -> Iterator[PlanQuestion]:
    groups = defaultdict(list)
    for code, policy in plan.events.items():
        if policy.group and not policy.action and not (code in EVENTS and EVENTS[code].national):
            groups[policy.group].append(code)
    for group, codes in groups.items():
        answers = [
            Answer(id, words, {("events", "events", code, key): value for code in codes for key, value in keys.items()})
            for id, (words, keys) in _ACTIONS.items()
        ]
        text = f"What do stations do with {series(codes, most=8)}? They are listed under “{group}”."
        yield PlanQuestion(f"events-{codes[0].lower()}", text, answers)


def _about_topics(plan: Plan) -> Iterator[PlanQuestion]:
    if guessed := [each for each in plan.procedures if each.topics_inferred]:
        listed = "; ".join(f"{each.title}: {series(each.topics)}" for each in guessed)
        changes: dict[KeyPath, Any] = {(PROCEDURES, each.id, "topics_inferred"): None for each in guessed}
        text = f"Are these topics right? They were guessed from the titles. {listed}."
        yield PlanQuestion("topics", text, [Answer("yes", "They are right", changes)])


def _about_contacts(plan: Plan) -> Iterator[PlanQuestion]:
    """Ask only while nobody has chosen, which is while every number and address is restricted."""
    contacts = plan.as_written.contacts.contacts
    ways = [(one, key) for one in contacts for key in ("phone", "mobile", "hotline", "email") if getattr(one, key)]
    if ways and all(
        isinstance(one.restricted, tuple) and key in one.restricted and getattr(one, key) != WITHHELD
        for one, key in ways
    ):
        listed = [(index, one) for index, one in enumerate(contacts) if isinstance(one.restricted, tuple)]
        changes: dict[KeyPath, Any] = {
            ("contacts", "contacts", index, "restricted"): ["mobile"] if one.mobile else None for index, one in listed
        }
        text = f"May the public see the details of {counted(len(listed), 'contact')}? While they are restricted, "
        text += "keep the plan's repository private."
        yield PlanQuestion("contacts", text, [Answer("yes", "Publish all but mobile numbers", changes)])
