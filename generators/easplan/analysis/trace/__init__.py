"""If this alert is sent, who airs it?"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from easplan.analysis.duties import duties
from easplan.analysis.event_duties import locations_of
from easplan.analysis.participants import Participant, county_group, listed_participant, participants
from easplan.analysis.trace.relay import Assuming, Relay, Start
from easplan.analysis.trace.start import start_of
from easplan.eas.header import Header
from easplan.eas.locations import is_marine, is_statewide, matches, whole
from easplan.plan.model import Action, Level, Plan

Condition = Literal["recommended", "choice", "gap"]

# Each takes more for granted than the one before.
_HOPES: dict[Condition, Assuming] = {
    "recommended": Assuming(recommended=True),
    "choice": Assuming(recommended=True, best_choice=True),
    "gap": Assuming(recommended=True, best_choice=True, gaps_filled=True),
}


@dataclass(frozen=True, slots=True)
class Outcome:
    participant: Participant
    action: Action | Literal["unreached"]  # what is sure to happen
    would: Action  # what its filter does with the alert, if it hears it
    heard_from: str | None
    latest: int | None  # seconds after it was sent, if everyone on the way waits until their deadline
    may_expire: bool
    hears_if: Condition | None  # for the unreached: what it would take for it to hear after all


@dataclass(frozen=True, slots=True)
class CountyOutcome:
    code: str
    aired: Literal["by all", "by some", "perhaps", "no"]  # by all: by its unlisted stations as well
    aired_by: tuple[str, ...]  # the listed stations that cover it and air the alert


@dataclass(frozen=True, slots=True)
class Trace:
    header: Header
    level: Level
    start: tuple[str, ...]
    down: tuple[str, ...]
    allowed: bool | None  # whether the plan lets this originator send this event; None if it does not list the event
    outcomes: tuple[Outcome, ...]
    counties: tuple[CountyOutcome, ...]  # the plan's counties that the alert is for
    unplaced: tuple[str, ...]  # those taken not to relay it only because their county is not known


def trace(
    plan: Plan, header: Header, *, by_cap: bool = False, senders: Sequence[str] = (), down: Collection[str] = ()
) -> Trace:
    start = Start(senders=tuple(senders)) if senders else start_of(plan, header, by_cap=by_cap)
    sure = Relay(plan, header, start, down, Assuming())
    hopes = {condition: Relay(plan, header, start, down, assuming) for condition, assuming in _HOPES.items()}
    outcomes = tuple(_outcome(participant, sure, hopes) for participant in participants(plan).values())
    counties = tuple(_counties(outcomes, sure, hopes))
    policy = plan.events.get(header.event)
    return Trace(
        header=header,
        level=sure.level,
        start=start.senders + start.entries,
        down=tuple(down),
        allowed=None if policy is None else not policy.originators or header.originator in policy.originators,
        outcomes=outcomes,
        counties=counties,
        unplaced=tuple(each.participant.id for each in outcomes if counties and _lacks_a_county(plan, header, each)),
    )


def _lacks_a_county(plan: Plan, header: Header, outcome: Outcome) -> bool:
    """Whether only a statewide code stands in for its county, and it would relay this alert for that code."""
    if outcome.would == "relay" or outcome.participant.county:
        return False
    own = duties(plan, outcome.participant)
    stand_ins = [code for code in own.locations if is_statewide(code) and not is_marine(code)]
    return own.response(header.originator, header.event, stand_ins).action == "relay"


def _outcome(participant: Participant, sure: Relay, hopes: Mapping[Condition, Relay]) -> Outcome:
    would = "relay" if participant.id in sure.start.senders else sure.response(participant).action
    heard, latest = sure.hearing(participant), sure.airing(participant)
    if heard is None:
        source = participant.source
        if source and source.parent and would != "relay" and participant.id not in sure.down:
            # A repeater has no decoder: it does as the station whose decoder heard the alert.
            *_, operator = sure.plan.lineage(source.id)
            if not operator.parent and sure.hearing(listed_participant(sure.plan, operator)):
                return Outcome(participant, would, would, source.parent, None, False, None)
        condition = next((condition for condition, relay in hopes.items() if relay.hearing(participant)), None)
        return Outcome(participant, "unreached", would, None, None, False, condition)
    late = latest is not None and latest >= sure.header.valid_for.total_seconds()
    return Outcome(participant, would if latest is None else "relay", would, heard.source, latest, late, None)


def _counties(outcomes: Sequence[Outcome], sure: Relay, hopes: Mapping[Condition, Relay]) -> Iterator[CountyOutcome]:
    plan = sure.plan
    airing: dict[str, list[Outcome]] = {}
    for outcome in outcomes:
        if outcome.participant.source and outcome.would == "relay":
            for code in dict.fromkeys(map(whole, locations_of(plan, outcome.participant))):
                airing.setdefault(code, []).append(outcome)
    for county in plan.counties:
        if any(matches(code, [county]) for code in sure.header.locations):
            unlisted = _outcome(county_group(plan, county), sure, hopes)
            stations = airing.get(county, [])
            aired_by = tuple(outcome.participant.id for outcome in stations if outcome.action == "relay")
            hope = any(outcome.hears_if and outcome.would == "relay" for outcome in (unlisted, *stations))
            if unlisted.action == "relay":
                yield CountyOutcome(county, "by all", aired_by)
            else:
                yield CountyOutcome(county, "by some" if aired_by else "perhaps" if hope else "no", aired_by)
