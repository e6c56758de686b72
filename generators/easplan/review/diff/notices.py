"""Who must act: each station and group whose duties differ between two plans, and how."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

from easplan.analysis.duties import Duties, duties
from easplan.analysis.event_duties import EventDuty
from easplan.analysis.participants import Participant, area_group, county_group, listed_participant, participants
from easplan.eas import locations
from easplan.plan.model import CALL_SIGN_SERVICES, Plan
from easplan.review.diff.inputs import asked_for
from easplan.review.diff.renames import new_call_signs, with_new_area_ids
from easplan.review.diff.touched import common_rules, was_touched
from easplan.util.wording import length_of_time, series

_LOGGED = EventDuty("log")


class Setting(NamedTuple):
    """One thing that is set differently, in words."""

    name: str
    before: tuple[str, ...]
    after: tuple[str, ...]

    @property
    def added(self) -> list[str]:
        return [value for value in self.after if value not in self.before]

    @property
    def removed(self) -> list[str]:
        return [value for value in self.before if value not in self.after]


@dataclass(frozen=True, slots=True)
class Notice:
    id: str
    label: str
    settings: tuple[Setting, ...]


def notices(old: Plan, new: Plan) -> list[Notice]:
    """Listed stations, then counties, then areas. A county has its own only where its area's would not do."""
    old = with_new_area_ids(old, new)
    if _network(old) == _network(new):
        return []
    compare = partial(_notice, old, new, common_rules(old) == common_rules(new))
    stations = [compare(*pair) for pair in _stations(old, new)]
    areas = {was.id: compare(was, now) for was, now in _areas(old, new)}
    counties = []
    for code in sorted(old.counties.keys() | new.counties.keys()):
        notice = compare(county_group(old, code), group := county_group(new, code))
        of_area = areas.get(f"area:{group.areas[0]}") if group.areas and group.id not in participants(new) else None
        if of_area is None or of_area.settings != notice.settings:
            counties.append(notice)
    return [notice for notice in (*stations, *counties, *areas.values()) if notice.settings]


def _network(plan: Plan) -> object:
    return plan.areas, plan.sources, plan.monitoring, plan.events.events, plan.about.sender_ids, plan.about.states


def _stations(old: Plan, new: Plan) -> Iterator[tuple[Participant, Participant]]:
    present = new_call_signs(old, new)
    for id in (id for id in {**new.sources, **old.sources} if id not in present.values()):
        was, now = _listed(old, id), _listed(new, present.get(id, id))
        if either := now or was:
            yield was or _unlisted(old, either), now or _unlisted(new, either)


def _listed(plan: Plan, id: str) -> Participant | None:
    source = plan.sources.get(id)
    return listed_participant(plan, source) if source and source.is_participant else None


def _unlisted(plan: Plan, station: Participant) -> Participant:
    """A station that a plan does not list follows it all the same."""
    areas = county_group(plan, station.county).areas if station.county else ()
    areas = areas or tuple(area for area in station.areas if area in plan.areas)
    return replace(station, kind="unlisted", source=None, areas=areas)


def _areas(old: Plan, new: Plan) -> Iterator[tuple[Participant, Participant]]:
    """Over the counties that stay: one that joins or leaves changes nothing for the stations of the others."""
    for area in new.areas:
        if f"area:{area}" in participants(old) and f"area:{area}" in participants(new):
            was, now = area_group(old, area), area_group(new, area)
            staying = tuple(code for code in now.coverage if code in was.coverage)
            yield replace(was, coverage=staying), replace(now, coverage=staying)


def _notice(old: Plan, new: Plan, same_rules: bool, was: Participant, now: Participant) -> Notice:
    if same_rules and was == now and not was_touched(old, new, now):
        return Notice(now.id, now.label, ())
    answers = duties(old, was), duties(new, now)
    before, after = _settings(old, answers[0]), _settings(new, answers[1])
    settings = [
        Setting(name, tuple(before[name].values()), tuple(after[name].values()))
        for name in after
        if before[name].keys() != after[name].keys()
    ]
    return Notice(now.id, now.label, (*settings, *_filters(*answers)))


def _settings(plan: Plan, answer: Duties) -> dict[str, dict[str, str]]:
    """All but the event filters. Each setting's values are by what is compared, and give what is said."""
    participant, tuned = answer.participant, partial(_tuned, plan)
    plain = {
        "Listed in the plan": ["yes" if participant.source else "no"],
        "Call sign": [] if participant.is_group else [participant.id],
        "Role": participant.roles or ["PN"],
        "Decoder": [f"that of {answer.through.id}" if answer.through else "its own"],
        "Required sources": asked_for(answer.required, tuned),
        "Recommended sources": asked_for(answer.recommended, tuned),
        "Alternate sources": sorted(map(tuned, answer.alternates)),
        "CAP servers": sorted(map(tuned, answer.cap)),
        "Sender ID": [f"“{answer.sender_id}”"] if answer.sender_id else [],
    }
    return {
        "Area": {id: plan.areas[id].name if id in plan.areas else id for id in participant.areas},
        **{name: {value: value for value in values} for name, values in plain.items()},
        "Locations": {code: _place(code) for code in answer.locations},
    }


def _tuned(plan: Plan, id: str) -> str:
    source = plan.source(id)
    where = source and (source.tuning or (source.url if source.service == "cap" else source.medium))
    if source and not where and source.service in CALL_SIGN_SERVICES:
        where = "Weather Radio, frequency not given" if source.service == "nwr" else "frequency not given"
    return f"{id} ({where})" if where else id


def _place(code: str) -> str:
    return f"{code} ({locations.describe(code)})"


def _filters(before: Duties, after: Duties) -> Iterator[Setting]:
    """Events that change alike share one setting."""
    own = {*before.locations, *after.locations}
    events: dict[tuple[tuple[str, ...], tuple[str, ...]], list[str]] = {}
    for event in sorted(before.events.keys() | after.events.keys()):
        was, now = before.events.get(event, _LOGGED), after.events.get(event, _LOGGED)
        if was != now and (step := (_filter(was, own), _filter(now, own)))[0] != step[1]:
            events.setdefault(step, []).append(event)
    for step, codes in events.items():
        yield Setting(f"Filter for {series(codes)}", *step)


def _filter(duty: EventDuty, own: set[str]) -> tuple[str, ...]:
    if duty.action != "relay":
        return (duty.action,)
    when = f"within {length_of_time(duty.within)}" if duty.within else "at once"
    senders = f" from {series(sorted(duty.originators), 'or')}" if duty.originators else ""
    further = (f"also for {_place(code)}" for code in sorted(set(duty.locations) - own))
    return (f"relay {'with no hold' if duty.within is None else when}{senders} ({duty.obligation})", *further)
