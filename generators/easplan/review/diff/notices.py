"""Find who must act: each station and group whose settings differ between two plans, and how."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, fields, replace
from functools import partial
from typing import NamedTuple, get_args

from msgspec import structs

from easplan.analysis.licenses.matching import sources_by_facility
from easplan.analysis.licenses.placement import participant_of, unlisted_licenses, with_license
from easplan.analysis.participants.roster import Participant, area_group, county_group, listed_participant, participants
from easplan.analysis.station.duties import duties
from easplan.analysis.station.events import EventDuty
from easplan.outputs.orders.events import EventOrder, event_order
from easplan.outputs.orders.fields import set_differently
from easplan.outputs.orders.settings import Settings, settings_of
from easplan.outputs.orders.sources import Input, MonitoredSource
from easplan.plan.model import Plan
from easplan.review.diff.renames import new_call_signs, with_new_area_ids
from easplan.util.wording import series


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
    """What one station or group must set differently."""

    id: str
    label: str
    settings: tuple[Setting, ...]


def notices(old: Plan, new: Plan) -> list[Notice]:
    """Return the notices to stations, counties and areas. A county has its own only where its area's would not do."""
    old = with_new_area_ids(old, new)
    renamed = new_call_signs(old, new)
    stations = (_notice(old, new, renamed, *pair) for pair in _stations(old, new, renamed))
    groups = (notice for _, notice in _group_notices(old, new, renamed))
    return [notice for notice in (*stations, *groups) if notice.settings]


def notices_by_station(old: Plan, new: Plan) -> list[tuple[Participant, Notice]]:
    """Return everyone, with a notice that may be empty. Each licensed station has its own, as its orders place it."""
    old = structs.replace(with_new_area_ids(old, new), licenses=new.licenses)
    renamed = new_call_signs(old, new)
    pairs = [(with_license(old, was), with_license(new, now)) for was, now in _stations(old, new, renamed)]
    listed = sources_by_facility(old).keys() | sources_by_facility(new).keys()
    pairs += [
        (participant_of(old, license), participant_of(new, license))
        for id, license in {**unlisted_licenses(old), **unlisted_licenses(new)}.items()
        if license.is_participant and license.facility_id not in listed and not (old.source(id) or new.source(id))
    ]
    stations = ((now, _notice(old, new, renamed, was, now)) for was, now in pairs)
    return [*stations, *_group_notices(old, new, renamed)]


def _group_notices(old: Plan, new: Plan, renamed: Mapping[str, str]) -> Iterator[tuple[Participant, Notice]]:
    compare = partial(_notice, old, new, renamed)
    areas = {now: compare(was, now) for was, now in _areas(old, new)}
    by_id = {notice.id: notice for notice in areas.values()}
    for code in sorted(old.counties.keys() | new.counties.keys()):
        notice = compare(county_group(old, code), group := county_group(new, code))
        of_area = by_id.get(f"area:{group.areas[0]}") if group.areas and group.id not in participants(new) else None
        if of_area is None or of_area.settings != notice.settings:
            yield group, notice
    yield from areas.items()


def _stations(old: Plan, new: Plan, renamed: Mapping[str, str]) -> Iterator[tuple[Participant, Participant]]:
    taken = set(renamed.values())
    # One whose call sign has gone to another station cannot be addressed by it any more.
    pairs = [(id, renamed.get(id, id)) for id in {**new.sources, **old.sources} if id in renamed or id not in taken]
    newcomers = [("", id) for id in renamed if id in new.sources and id not in taken]
    for former, present in pairs + newcomers:
        was, now = _listed(old, former), _listed(new, present)
        if either := now or was:
            yield was or _unlisted(old, either), now or _unlisted(new, either)


def _listed(plan: Plan, id: str) -> Participant | None:
    source = plan.sources.get(id)
    if source is None or not source.is_participant or (plan.inherited and id not in participants(plan)):
        return None  # the state plan tells its other stations
    return listed_participant(plan, source)


def _unlisted(plan: Plan, station: Participant) -> Participant:
    """Return the station as an unlisted one, which follows the plan all the same."""
    areas = county_group(plan, station.county).areas if station.county else ()
    areas = areas or tuple(area for area in station.areas if area in plan.areas)
    return replace(station, kind="unlisted", source=None, areas=areas, given_kind=station.station_kind)


def _areas(old: Plan, new: Plan) -> Iterator[tuple[Participant, Participant]]:
    """Yield each area's group before and after, over the counties that stay: one that moves is told by itself."""
    for area in new.areas:
        if f"area:{area}" in participants(old) and f"area:{area}" in participants(new):
            was, now = area_group(old, area), area_group(new, area)
            staying = tuple(code for code in now.coverage if code in was.coverage)
            yield replace(was, coverage=staying), replace(now, coverage=staying)


def _notice(old: Plan, new: Plan, renamed: Mapping[str, str], was: Participant, now: Participant) -> Notice:
    before, after = settings_of(old, duties(old, was)), settings_of(new, duties(new, now))
    # A source with a new call sign is the same signal, so its listeners relabel an input and retune nothing.
    labels = [
        Setting("Call sign of a source that you monitor", (id,), (renamed[id],))
        for id in sorted(renamed.keys() & _monitored(before))
        if renamed[id] in _monitored(after)
    ]
    if labels:
        before = replace(
            before,
            required=_relabeled(before.required, renamed),
            recommended=_relabeled(before.recommended, renamed),
            alternates=_relabeled(before.alternates, renamed),
        )
    return Notice(now.id, now.label, (*(() if before == after else _differences(before, after)), *labels))


def _monitored(settings: Settings) -> set[str]:
    inputs = (*settings.required, *settings.recommended, *settings.alternates)
    return {source.id for input in inputs for source in input.sources}


def _relabeled(inputs: Iterable[Input], renamed: Mapping[str, str]) -> tuple[Input, ...]:
    def relabel(source: MonitoredSource) -> MonitoredSource:
        return replace(source, id=renamed[source.id], name=renamed[source.id]) if source.id in renamed else source

    return tuple(replace(input, sources=tuple(map(relabel, input.sources))) for input in inputs)


def _differences(before: Settings, after: Settings) -> Iterator[Setting]:
    for field in fields(Settings):
        was, now = getattr(before, field.name), getattr(after, field.name)
        _, (title, words) = get_args(field.type)
        if field.name == "events":
            yield from _event_differences(title, was, now)
        elif set_differently(was, now):
            yield Setting(title, tuple(words(was)), tuple(words(now)))


def _event_differences(title: str, before: Iterable[EventOrder], after: Iterable[EventOrder]) -> Iterator[Setting]:
    """Yield one setting for all the events that change alike."""
    old, new = ({event.code: event for event in events} for events in (before, after))
    changed: dict[tuple[tuple[str, ...], tuple[str, ...]], list[str]] = {}
    for code in sorted(old.keys() | new.keys()):
        was, now = (side.get(code) or event_order(code, EventDuty("log")) for side in (old, new))
        if set_differently(was, now):
            changed.setdefault((was.in_full(), now.in_full()), []).append(code)
    for words, codes in changed.items():
        yield Setting(f"{title} for {series(codes)}", *words)
