"""Hold a local plan to its state's: what it inherits may not be loosened, and what it restates should agree."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from msgspec import structs

from easplan.analysis.licenses.matching import call_sign_of
from easplan.analysis.participants.roster import (
    Participant,
    counterpart,
    county_group,
    follows_plan,
    listed_participant,
    participants,
)
from easplan.analysis.schedule.dates import month_names, monthly_entry
from easplan.analysis.station.duties import Duties, duties
from easplan.analysis.station.events import EventDuty
from easplan.eas import locations
from easplan.plan.inheriting import ADDED_TO, LIMITS, UNLISTED
from easplan.plan.loader.load import LoadedPlan
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import Entry, EventPolicy, Plan, Source
from easplan.plan.values import MONTHS
from easplan.rules.assignments import name_list, place_to_change
from easplan.rules.registry import Problem, rule
from easplan.rules.sources import station_key
from easplan.util.wording import length_of_time, series

_DEADLINES = ("within", "primary_within")


@rule("plan-loosens", "error", needs=("plan", "sources", "events"), typo=True)
def plan_loosens(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A local plan loosens or contradicts the state plan that it inherits.

    It may add events, sources and locations, shorten a deadline, or require what is voluntary. Otherwise the state
    plan's value holds, so this cannot be waived.
    """
    if (state := loaded.plan.state_plan) is None:
        return
    for path in (*_overruled_events(loaded, state), *_overruled_sources(loaded.plan), *_overruled_rules(loaded)):
        what = f"{path[-1]} of {path[2] if path[1] in ('events', 'sources') else path[1]}" if path[2:] else path[-1]
        message = f"the {what} would loosen or contradict {state.about.title}, which holds instead"
        yield Problem(path, "", message, f"Remove it, or have it changed in {state.name}.")


def _written(loaded: LoadedPlan, kind: str) -> dict[str, Any]:
    """Return a file's data, in which a default that was typed can be told from one that was left out."""
    root = loaded.documents[kind].root
    return root.data() if root and isinstance(root.value, dict) else {}


def _overruled_events(loaded: LoadedPlan, state: Plan) -> Iterator[KeyPath]:
    own, typed = loaded.plan.as_written.events, _written(loaded, "events").get("events", {})
    if own.discretion and own.discretion.roles != (state.events.discretion and state.events.discretion.roles):
        yield "events", "discretion"
    for code, policy in own.items():
        held, path = loaded.plan.events[code], ("events", "events", code)
        yield from ((*path, key) for key in _looser(policy, held) if key in typed[code])
        yield from ((*path, key) for key in LIMITS if getattr(policy, key) and not getattr(held, key))
        if policy.local_plan and not held.local_plan and state.events.get(code, UNLISTED).action == "relay":
            yield *path, "local_plan"
        if policy.state_policy and held.state_policy:
            keys = _looser(policy.state_policy, held.state_policy)
            yield from ((*path, "from_state", key) for key in keys if key in typed[code]["from_state"])


def _looser(own: EventPolicy, held: EventPolicy) -> Iterator[str]:
    """Yield each key of a local policy whose value is not the one that holds."""
    for_key_stations = {
        "primary_within": held.within if held.primary_within is None else held.primary_within,
        "primary_obligation": held.primary_obligation or held.obligation,
    }
    for key in ("action", *_DEADLINES, "obligation", "primary_obligation", "level"):
        if getattr(own, key) != for_key_stations.get(key, getattr(held, key)):
            yield key
    if not own.role_within.items() <= held.role_within.items():
        yield "role_within"


def _overruled_sources(plan: Plan) -> Iterator[KeyPath]:
    for id, own in plan.as_written.sources.items():
        unset = structs.asdict(Source(id, plan.sources[id].service))
        for key, value in structs.asdict(own).items():
            if key not in (*ADDED_TO, "note") and value not in (unset[key], getattr(plan.sources[id], key)):
                yield "sources", "sources", id, key


def _overruled_rules(loaded: LoadedPlan) -> Iterator[KeyPath]:
    held, own, typed = loaded.plan.about, loaded.plan.as_written.about, _written(loaded, "plan")
    for group in ("sender_ids", "messages"):
        for key in typed.get(group, ()):
            differs = getattr(getattr(own, group), key) != getattr(getattr(held, group), key)
            if differs and key not in ("examples", "cite", "note"):
                yield "plan", group, key


def is_inherited(plan: Plan, path: KeyPath) -> bool:
    """Return whether the value at a path is wholly the state plan's, whose own check judges it."""
    if plan.inherited is None:
        return False
    own = plan.inherited
    match path:
        case ("sources", "sources", str(id), *_):
            return id in plan.sources and id not in own.sources
        case ("events", "events", str(code), *_):
            return code in plan.events and code not in own.events
        case ("tests" | "contacts" as file, "exceptions" | "other" | "contacts" | "authorities" as key, int(index), *_):
            return index >= len(getattr(getattr(own, file), key))
    return path[:2] == ("tests", "monthly") and not own.tests.monthly


class _Difference(NamedTuple):
    """One thing that a station would set in two ways."""

    what: str
    here: str
    there: str
    event: str = ""


def differences(local: Plan, state: Plan) -> Iterator[Problem]:
    """Yield each way in which two plans would have one station set its unit differently. What is not known agrees."""
    yield from _test_differences(local, state)
    if local.inherited:  # all the rest is one set of orders
        return
    affected: dict[_Difference, dict[str, Participant]] = defaultdict(dict)
    for here, there in _in_both(local, state):
        for difference in _differences(local, duties(local, here), state, duties(state, there)):
            affected[difference][here.id] = here
    for (what, here_value, there_value, event), who in affected.items():
        first = next(iter(who.values()))
        whom = name_list(
            locations.describe(one.county) if one.is_group and one.county else id for id, one in who.items()
        )
        message = f"{what}: {here_value} here, but {there_value} in {state.name}, for {whom}"
        yield Problem(_place(local, first, what, event), event or first.id, message, _fix(state), tuple(who))


def _fix(state: Plan) -> str:
    return f"Make the two agree, or add inherits: {state.name} to plan.yaml and keep only what this plan adds."


def _place(plan: Plan, participant: Participant, what: str, event: str) -> KeyPath:
    if event:
        return "events", "events", event
    if what == "required sources":
        return place_to_change(plan, participant)
    is_by_rule = what == "sender ID" and not (participant.source and participant.source.sender_id)
    return ("plan", "sender_ids") if is_by_rule else ("sources", "sources", participant.id)


def _in_both(local: Plan, state: Plan) -> Iterator[tuple[Participant, Participant]]:
    """Yield each station that either plan lists, and each county's others, as both plans see them."""
    theirs = {_key(source): source for source in state.sources.values() if follows_plan(state, source)}
    ours = set(map(_key, local.sources.values()))
    for here in participants(local).values():
        entry = theirs.get(_key(here.source)) if here.source else None
        if entry:
            yield here, listed_participant(state, entry)
        elif here.source and here.county and (there := counterpart(state, here, None)):
            yield here, there
    for there in (listed_participant(state, source) for key, source in theirs.items() if key not in ours):
        if there.county and (unlisted := counterpart(local, there, None)):
            yield unlisted, there
    for code in (code for code in local.counties if code in state.counties):
        yield county_group(local, code), county_group(state, code)


def _key(source: Source) -> tuple[str, str]:
    return station_key(source) if call_sign_of(source) else (source.id, source.service)


def _differences(local: Plan, here: Duties, state: Plan, there: Duties) -> Iterator[_Difference]:
    open_topics = {unknown.topic for unknown in (*here.left_open, *there.left_open)}
    if "sources" not in open_topics and _required(local, here) != _required(state, there):
        yield _Difference("required sources", _sources_text(here), _sources_text(there))
    if here.sender_id and there.sender_id and here.sender_id != there.sender_id:
        yield _Difference("sender ID", here.sender_id.strip(), there.sender_id.strip())
    # A local plan has no word on the counties beyond it, nor a state plan on those of another state.
    shared = local.counties.keys() & state.counties.keys()
    ours, theirs = (
        [code for code in sorted(each.locations) if locations.whole(code) in shared] for each in (here, there)
    )
    if "locations" not in open_topics and ours != theirs:
        yield _Difference("locations", *(series(map(locations.describe, codes)) or "none" for codes in (ours, theirs)))
    for event in dict.fromkeys([*here.events, *there.events]):
        was, now = (_duty_text(each.events.get(event, EventDuty("log"))) for each in (here, there))
        if was != now and "events" not in open_topics:
            yield _Difference(event, was, now, event)


def _required(plan: Plan, own: Duties) -> set[object]:
    def key(id: str) -> object:
        return _key(source) if (source := plan.source(id)) else id

    return {(frozenset(map(key, entry.any_of)), entry.choose) for entry in own.required}


def _sources_text(own: Duties) -> str:
    def text(entry: Entry) -> str:
        return entry.any_of[0] if len(entry.any_of) == 1 else f"{entry.choose} of {series(entry.any_of, 'or', most=4)}"

    return series(map(text, own.required)) or "none"


def _duty_text(duty: EventDuty) -> str:
    words = [f"{duty.obligation} relay" if duty.action == "relay" else duty.action]
    if duty.action == "relay":
        words += [] if duty.within is None else [f"within {length_of_time(duty.within)}" if duty.within else "at once"]
        words += [f"from {series(sorted(duty.originators), 'or')}"] if duty.originators else []
        words += [f"also for {series(sorted(duty.added))}"] if duty.added else []
    return " ".join([*words, *([f"(from the State, {_duty_text(duty.from_state)})"] if duty.from_state else [])])


def _test_differences(local: Plan, state: Plan) -> Iterator[Problem]:
    months: dict[tuple[str, str], list[str]] = defaultdict(list)
    for number, month in enumerate(MONTHS, 1):
        ours, theirs = _when(local, number), _when(state, number)
        if keys := [key for key in ours if ours[key] and theirs[key] and ours[key] != theirs[key]]:
            months[" ".join(ours[key] for key in keys), " ".join(theirs[key] for key in keys)].append(month)
    for (here, there), names in months.items():
        message = f"the monthly test in {month_names(names)}: {here} here, but {there} in {state.name}"
        index = next(index for index, test in enumerate(local.tests.monthly) if names[0] in test.months)
        yield Problem(
            ("tests", "monthly", index), "RMT", message, "Make the two agree, so that stations expect one test."
        )


def _when(plan: Plan, month: int) -> Mapping[str, str]:
    test = monthly_entry(plan, month)
    time = test.time and f"{test.time} {plan.tests.timezone}"
    return {"week": test.week, "day": test.day, "time": time, "window": test.window or ""}
