"""List every change in meaning between two plans."""

from collections import defaultdict
from collections.abc import Iterator

from msgspec.structs import replace

from easplan.analysis.licenses.changes import license_changes, weather_radio_changes
from easplan.analysis.participants.roster import listed_participant
from easplan.eas import locations
from easplan.plan.inheriting import inherit
from easplan.plan.model import IPAWS, LEVELS, AreasFile, MonthlyTest, Plan, Source
from easplan.plan.values import MONTH_NAMES, MONTHS
from easplan.review.diff.monitoring import assignment_changes
from easplan.review.diff.records import area_name, entry_changes, record_changes
from easplan.review.diff.renames import new_area_ids, new_call_signs, with_new_area_ids, with_new_call_signs
from easplan.review.diff.significance import STATE_PLAN, Change, most_significant_first
from easplan.util.wording import counted, series

_MONTHS = dict(zip(MONTHS, map(str.title, MONTH_NAMES), strict=True))


def changes(old: Plan, new: Plan) -> list[Change]:
    """Return the changes, most significant first and not redacted. Order and spelling are not changes."""
    found: list[Change] = []
    if old.state_plan and new.state_plan and old.state_plan != new.state_plan:
        found += _inherited_changes(old.state_plan, new)
        old = inherit(old.as_written, new.state_plan)  # so that the rest are the local plan's own
    found += _renames(old, new)
    extracts = list(_extract_changes(old, new))
    old = with_new_area_ids(with_new_call_signs(old, new), new)
    found += [*_county_changes(old, new), *assignment_changes(old, new), *_monthly_changes(old, new)]
    found += record_changes(_plain_fields(old, new), _plain_fields(new, old), (), "The plan")
    if pictures := {picture.name for picture in set(old.pictures) ^ set(new.pictures)}:
        found.append(Change(f"{counted(len(pictures), 'picture')} added, changed or removed", "minor", ("procedures",)))
    return most_significant_first([*found, *extracts])


def _inherited_changes(old_state: Plan, new: Plan) -> Iterator[Change]:
    """Yield the changes to the parts of a state plan that a local plan takes."""
    taken = [("areas",), ("sources",), ("monitoring",), ("events",), ("about", "sender_ids"), ("about", "messages")]
    taken += [("tests", "other"), ("tests", "off_air")] if new.as_written.tests.monthly else [("tests",)]
    for change in changes(old_state, new.state_plan or old_state):
        if change.fields[:1] in taken or change.fields[:2] in taken:
            yield Change(f"In the state plan: {change.summary}", change.significance, (STATE_PLAN, *change.fields))


def _extract_changes(old: Plan, new: Plan) -> Iterator[Change]:
    """Yield the changes to the extracts. The committee does not adopt those, so they need no new version."""
    old, new = (plan.without_extracts() if plan.licenses.is_inherited else plan for plan in (old, new))
    for summary in license_changes(old.licenses, new.licenses):
        yield Change(summary, "none", ("licenses",))
    for summary in weather_radio_changes(old.weather_radio, new.weather_radio):
        yield Change(summary, "none", ("weather_radio",))


def _renames(old: Plan, new: Plan) -> Iterator[Change]:
    for was, now in new_call_signs(old, new).items():
        yield Change(f"{was} becomes {now}", "major", ("sources", "sources", "id"))
    for was, now in new_area_ids(old, new).items():
        summary = f"{area_name(new.areas[now])} changes its id from {was} to {now}"
        yield Change(summary, "minor", ("areas", "areas", "id"))
    if old.name != new.name:
        yield Change(f"The plan's folder is renamed from {old.name} to {new.name}", "none", ("name",))


def _plain_fields(plan: Plan, other: Plan) -> Plan:
    """Return a plan without the parts that are compared by their effect, to be compared field by field."""
    areas = {id: replace(area, counties={}) for id, area in plan.areas.items()}
    sources = {
        id: source if source == other.sources.get(id, source) else _without_defaults(plan, id, other)
        for id, source in plan.sources.items()
    }
    events = {
        code: replace(event, primary_within=None) if event.primary_within == event.within else event
        for code, event in plan.events.items()
    }
    return replace(
        plan.without_extracts(),
        name="",
        inherited=None,
        areas=replace(plan.areas, areas=areas, unassigned={}),
        sources=replace(plan.sources, sources=sources),
        monitoring=replace(plan.monitoring, assignments=(), cap=tuple(dict.fromkeys((IPAWS.id, *plan.monitoring.cap)))),
        events=replace(plan.events, events=events),
        tests=replace(plan.tests, monthly=()),
    )


def _without_defaults(plan: Plan, id: str, other: Plan) -> Source:
    """Return a source without the values that only repeat a default."""
    source = plan.sources[id]
    implied = replace(source, origin_of=())
    by_default = listed_participant(plan, replace(source, decoder_only=None)).decoder_only
    same_areas = set(listed_participant(plan, source).areas) == set(listed_participant(other, other.sources[id]).areas)
    return replace(
        source,
        call_sign="" if source.call_sign == source.id else source.call_sign,
        coverage=tuple(code for code in source.coverage if code != source.county),
        state="" if source.state == replace(source, state="").home_state else source.state,
        decoder_only=None if source.decoder_only == by_default else source.decoder_only,
        areas=() if same_areas else source.areas,
        roles=source.key_roles,
        origin_of=tuple(level for level in source.origin_of if not implied.originates(level)),
        carries=tuple(x for x in LEVELS if x in source.carries and (x, source.service) != ("national", "nwr")),
    )


def _county_changes(old: Plan, new: Plan) -> Iterator[Change]:
    if old.areas == new.areas:
        return
    fields = ("areas", "areas", "counties")
    was_called, is_called = _county_names(old.areas), _county_names(new.areas)
    for code in sorted(old.counties.keys() | new.counties.keys()):
        place = locations.lookup(code)
        county = place.full_name if place and len(new.about.states) == 1 else locations.describe(code)
        if code not in old.counties:
            yield Change(f"{county} joins the plan, in {_areas_of(new, code)}", "major", fields)
        elif code not in new.counties:
            yield Change(f"{county} leaves {_areas_of(old, code)} and the plan", "major", fields)
        elif set(old.counties[code]) != set(new.counties[code]):
            yield Change(f"{county} moves from {_areas_of(old, code)} to {_areas_of(new, code)}", "major", fields)
        elif (code in old.areas.unassigned) != (code in new.areas.unassigned):
            listed = "also" if code in new.areas.unassigned else "no longer"
            yield Change(f"{county} is {listed} listed as unassigned", "minor", fields)
        elif was_called[code] != is_called[code]:
            was, now = (series(sorted(names[code])) for names in (was_called, is_called))
            yield Change(f"The name given for {code} changes from {was} to {now}", "minor", fields)


def _county_names(areas_file: AreasFile) -> dict[str, set[str]]:
    names = defaultdict(set)
    for counties in (areas_file.unassigned, *(area.counties for area in areas_file.areas.values())):
        for code, name in counties.items():
            names[code].add(name)
    return names


def _areas_of(plan: Plan, county: str) -> str:
    return series(plan.areas[area].name for area in plan.counties[county]) or "no area"


def _monthly_changes(old: Plan, new: Plan) -> Iterator[Change]:
    """Yield changes to the monthly tests month by month, since a year can be written as one entry or as twelve."""
    if old.tests.monthly == new.tests.monthly:
        return
    months = defaultdict(list)
    for month, name in _MONTHS.items():
        months[_tests_in(old, month), _tests_in(new, month)].append(name)
    for (before, after), names in months.items():
        owner = "The monthly test" + ("" if len(names) == len(_MONTHS) else f" in {series(names)}")
        yield from entry_changes(before, after, ("tests", "monthly"), owner)


def _tests_in(plan: Plan, month: str) -> tuple[MonthlyTest, ...]:
    return tuple(replace(test, months=()) for test in plan.tests.monthly if month in test.months)
