"""Check event and originator codes against the FCC's, and the plan's deadlines against the federal ones."""

import datetime as dt
from collections.abc import Iterator

from easplan.analysis.participants.senders import STATE_ORIGINATORS
from easplan.eas import locations
from easplan.eas.events import EVENTS, FEDERAL_DEADLINES, MAX_DELAY, ORIGINATORS, EventStatus
from easplan.plan.loader.load import LoadedPlan
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import EventPolicy, FromState, Plan
from easplan.rules.counties import is_plan_county
from easplan.rules.references import uses
from easplan.rules.registry import Problem, rule
from easplan.util.wording import length_of_time, series


@rule("event-unknown", "error", "11.31(e)", typo=True)
def event_unknown(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """An event code is not in the FCC's table.

    A plan cannot define codes of its own, and no decoder would act on one.
    """
    for code, at in uses(loaded, "event"):
        if code not in EVENTS:
            near = [f"{each} ({EVENTS[each].name})" for each in _similar_codes(code)]
            fix = f"Did you mean {series(near, 'or')}?" if near else "Use a code from 47 CFR 11.31(e), or remove it."
            yield Problem(at, code, f"{code} is not an event code", fix)


def _similar_codes(code: str) -> list[str]:
    """Return current codes with the same letters in another order, or with one letter changed."""
    current = [event.code for event in EVENTS.values() if event.status == "current"]
    shuffled = [each for each in current if sorted(each) == sorted(code)]
    return [*shuffled, *(each for each in current if sum(map(str.__eq__, each, code)) == 2)][:4]


@rule("originator-unknown", "error", "11.31(d)", typo=True)
def originator_unknown(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """An originator code is not one of the four: PEP, CIV, WXR and EAS."""
    instead = {"EAN": "A national alert comes from PEP.", "NWS": "The Weather Service sends as WXR."}
    codes = series((f"{code} ({name})" for code, name in ORIGINATORS.items()), "or")
    for code, at in loaded.mentions("originator"):
        if code not in ORIGINATORS:
            yield Problem(at, code, f"{code} is not an originator code", instead.get(code, f"Use {codes}."))


@rule("event-retired", "warning", "11.31(e)")
def event_retired(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """The plan uses an event code that the FCC has withdrawn: EAT or NIC."""
    return _out_of_use(loaded, "retired", "is retired")


@rule("event-not-federal", "warning", "11.31(e)")
def event_not_federal(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """The plan uses a Weather Service code that is not in the FCC's table, such as SQW.

    Decoders need not know it, so some will not relay it.
    """
    return _out_of_use(loaded, "not-federal", "is not an FCC event code")


def _out_of_use(loaded: LoadedPlan, status: EventStatus, verdict: str) -> Iterator[Problem]:
    """Yield one problem for each code with this status, at its policy if it has one."""
    first = dict(reversed(list(loaded.mentions("event"))))
    for code, at in first.items():
        if (event := EVENTS.get(code)) and event.status == status:
            place = loaded.locate(("events", "events", code), key=True) if code in loaded.plan.events else at
            yield Problem(place, code, f"{code} ({event.name}) {verdict}", f"{event.remark} Consider removing it.")


@rule("event-federal", "error", "11.51(m), 11.61(a)", typo=True)
def event_federal(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """The plan asks less than the FCC does for EAN, NPT, RMT or RWT.

    Every participant relays EAN and NPT at once and RMT within 60 minutes, and logs RWT. Presets and checklists do so
    whatever the plan says. A list of `originators` on these only describes who sends them.
    """
    events = loaded.plan.events
    if "RWT" in events and events["RWT"].action == "ignore":
        yield Problem(
            _path("RWT", "action"), "RWT", "RWT cannot be ignored: stations must log it", "Write action: log."
        )
    for code, limit in FEDERAL_DEADLINES.items():
        if code in events:
            duty = f"Every participant must relay {code} {f'within {length_of_time(limit)}' if limit else 'at once'}."
            for keys, fault, fix in _federal_shortfalls(loaded, code, limit):
                yield Problem(_path(code, *keys), code, f"{code} cannot be {fault}", f"{duty} {fix}")


def _federal_shortfalls(loaded: LoadedPlan, code: str, limit: int) -> Iterator[tuple[KeyPath, str, str]]:
    """Yield each way in which an event's policy asks less than the FCC does: its keys, the fault and the fix."""
    policy = loaded.plan.events[code]
    if policy.action in ("log", "ignore"):
        yield ("action",), "only logged" if policy.action == "log" else "ignored", "Write action: relay."
    for keys, seconds in _deadlines(policy):
        if seconds > limit:
            yield keys, f"held for {length_of_time(seconds)}", f"Write {f'{limit // 60}m or less' if limit else '0s'}."
    for key in ("obligation", "primary_obligation"):
        is_written = loaded.locate(_path(code, key)) != loaded.locate(_path(code))
        if is_written and getattr(policy, key) == "voluntary":
            yield (key,), "voluntary", f"Write {key}: required."
    if policy.only_in:
        yield ("only_in",), "limited to some counties", "Remove only_in."
    if policy.local_plan:
        yield ("local_plan",), "left to a local plan", "Remove local_plan."
    if (state := policy.from_state) and (state.action not in (None, "relay") or state.obligation == "voluntary"):
        yield ("from_state",), "waived when the State sends it", "Remove from_state."


@rule("event-delay", "error", "11.51(n)", typo=True)
def event_delay(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A deadline is longer than the 15 minutes that a decoder may hold an alert.

    Only the monthly test may wait longer.
    """
    for code, policy in loaded.plan.events.items():
        for keys, seconds in _deadlines(policy):
            if seconds > MAX_DELAY and code not in FEDERAL_DEADLINES:
                message = f"{code} cannot be held for {length_of_time(seconds)}"
                fix = (
                    f"A decoder may hold it for at most {length_of_time(MAX_DELAY)}. Write {MAX_DELAY // 60}m or less."
                )
                yield Problem(_path(code, *keys), code, message, fix)


@rule("event-conflict", "warning", needs=("events",), typo=True)
def event_conflict(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """An event's policy says two things at once, so part of it has no effect or not the one meant.

    It gives a deadline to an event that is not relayed, gives key stations longer than the rest, limits the event
    to places outside the plan, or has `from_state` for an event that the State may not send.
    """
    plan = loaded.plan
    for code, policy in plan.events.items():
        limit = FEDERAL_DEADLINES.get(code, MAX_DELAY)
        yield from _deadline_conflicts(code, policy, policy, limit)
        if (state := policy.from_state) and (state_policy := policy.state_policy):
            yield from _deadline_conflicts(code, state, state_policy, limit)
            if policy.originators and set(policy.originators).isdisjoint(STATE_ORIGINATORS):
                message = f"{code} comes only from {series(policy.originators, 'or')}, so the State never sends it"
                yield Problem(_path(code, "from_state"), code, message, "Add CIV to originators, or remove from_state.")
        if loaded.is_complete("areas", "sources"):
            for index, place in enumerate(policy.only_in):
                if not _is_covered(plan, place):
                    message = f"{code} is limited to {locations.describe(place)}, which no one in this plan covers"
                    yield Problem(_path(code, "only_in", index), code, message, "Correct the code.")


def _deadline_conflicts(
    code: str, written: EventPolicy | FromState, policy: EventPolicy, limit: int
) -> Iterator[Problem]:
    """Yield the faults in the deadlines of one part of an entry, given the whole policy that it comes to."""
    deadlines = [(keys, seconds) for keys, seconds in _own_deadlines(written) if seconds <= limit]
    if deadlines and policy.action in ("log", "ignore") and code not in FEDERAL_DEADLINES:
        message = f"{code} has a deadline for relaying, but its action is {policy.action}"
        yield Problem(_path(code, *deadlines[0][0]), code, message, "Remove the deadline, or write action: relay.")
        return
    for keys, seconds in deadlines:
        if policy.within is not None and seconds > policy.within:
            message = f"{code} gives key stations {length_of_time(seconds)}, longer than the rest have"
            yield Problem(_path(code, *keys), code, message, "Others wait for them. Are the two deadlines swapped?")


def _is_covered(plan: Plan, code: str) -> bool:
    if (place := locations.lookup(code)) is None or is_plan_county(plan, place):
        return True  # an unknown code has its own finding
    if not plan.counties.keys().isdisjoint(place.neighbors):
        return True  # stations that the plan does not list may well reach over the border
    covered = {*plan.counties, *(each for source in plan.sources.values() for each in source.coverage)}
    return locations.is_marine(code) or locations.matches(code, covered)


def _deadlines(policy: EventPolicy) -> Iterator[tuple[KeyPath, int]]:
    yield from _own_deadlines(policy)
    yield from _own_deadlines(policy.from_state) if policy.from_state else ()


def _own_deadlines(policy: EventPolicy | FromState) -> Iterator[tuple[KeyPath, int]]:
    under = ("from_state",) if isinstance(policy, FromState) else ()
    for key, seconds in (("within", policy.within), ("primary_within", policy.primary_within)):
        if seconds is not None:
            yield (*under, key), seconds
    yield from (((*under, "role_within", role), seconds) for role, seconds in policy.role_within.items())


def _path(code: str, *keys: str | int) -> KeyPath:
    return ("events", "events", code, *keys)
