"""Every distinct set of orders that the form can lead to, each written once for a stand-in.

Most counties of an area are alike but for their names, and coverage matters only to events that have `only_in`. So a
plan has some hundreds of variants, however many counties it has and however they are combined.
"""

from collections.abc import Collection, Hashable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from markupsafe import Markup

from easplan.analysis.assignments import fitting
from easplan.analysis.concerns import contacts_for, open_questions
from easplan.analysis.duties import Duties
from easplan.analysis.memo import per_plan
from easplan.analysis.participants import Participant, county_group, place
from easplan.eas import locations
from easplan.outputs import addresses
from easplan.outputs.checklists.render import as_html, section_html
from easplan.outputs.checklists.station import monthly_tests, station_sheet
from easplan.outputs.presets.preset import Preset, build_preset, lists_of
from easplan.outputs.site import places
from easplan.outputs.site.context import Site
from easplan.outputs.site.downloads import preset_files
from easplan.outputs.site.unlisted.stand_ins import StandIns
from easplan.outputs.site.unlisted.stencils import Stencils
from easplan.plan.model import Plan, Service

KINDS: tuple[Service, ...] = ("fm", "am", "tv", "lpfm", "lptv", "cable")

_ANY_CALL_SIGN = "ANY"
_MOST_COMBINATIONS = 16  # of `only_in` limits. For the rarer ones beyond these, the page gives the command.


@per_plan
def county_classes(plan: Plan) -> Mapping[str, str]:
    """For each county, the first of which the plan says just the same."""
    first: dict[Hashable, str] = {}
    subjects = [each.about for each in open_questions(plan)] + [each.about for each in plan.directory.contacts]

    def said_of(code: str) -> Hashable:
        return plan.counties[code], fitting(plan, county_group(plan, code)), tuple(code in each for each in subjects)

    return {code: first.setdefault(said_of(code), code) for code in plan.counties}


@per_plan
def unplaced_near(plan: Plan) -> Mapping[str, list[Participant]]:
    """For each county, the listed stations that may be licensed there: those of its area or the next, or of none."""
    found: dict[str, list[Participant]] = {code: [] for code in plan.counties}
    for station in places.unplaced(plan).values():
        within = filter(None, (locations.lookup(code) for area in station.areas for code in plan.areas[area].counties))
        near = {code for county in within for code in (county.code, *county.neighbours)}
        for code, areas in plan.counties.items():
            if code in near or not near or not areas:
                found[code].append(station)
    return found


def limits_met(plan: Plan, code: str) -> int:
    """A bit for each of the plan's `only_in` limits, set where covering this location meets it."""
    met = (any(locations.matches(each, [code]) for each in limit) for limit in _limits(plan))
    return sum(1 << bit for bit, meets in enumerate(met) if meets)


def area_choices(plan: Plan, county: str) -> tuple[str, ...]:
    return plan.counties[county] or tuple(plan.areas)


class Variants:
    def __init__(self, site: Site, plan: Plan, offered: Collection[str]) -> None:
        self.site, self.plan = site, plan
        self.stand_ins = StandIns.unlike(plan, offered)
        self.stencils = Stencils(self.stand_ins.texts)
        self._combinations = _combinations({limits_met(plan, code) for code in offered})
        self._presets: dict[Hashable, dict[str, Any]] = {}
        self._pages: dict[Hashable, int] = {}
        self._variants: dict[Hashable, dict[str, Any]] = {}

    def table(self) -> dict[str, dict[str, Any]]:
        """Each variant's stencils, by `kind or listed station|county's class|areas|limits met`."""
        if not _has_plain_additions(self.plan):
            return {}
        return {
            f"{who}|{county}|{' '.join(participant.areas)}|{met}": self._variant(participant, met)
            for county in dict.fromkeys(county_classes(self.plan).values())
            for who, participant in self._licensed_in(county)
            for met in self._combinations
        }

    def _licensed_in(self, county: str) -> Iterator[tuple[str, Participant]]:
        plan = self.plan
        for area in area_choices(plan, county):
            unlisted = replace(county_group(plan, county), id=_ANY_CALL_SIGN, kind="unlisted", areas=(area,))
            yield from ((f"kind:{kind}", replace(unlisted, service=kind)) for kind in KINDS)
        alike = (code for code, first in county_classes(plan).items() if first == county)
        for id, station in {each.id: each for code in alike for each in unplaced_near(plan)[code]}.items():
            for given in [None] if station.areas else area_choices(plan, county):
                yield id, place(plan, id, [county], given)

    def _variant(self, participant: Participant, met: int) -> dict[str, Any]:
        plan = self.plan
        covered = [event for bit, events in enumerate(_limits(plan).values()) if met >> bit & 1 for event in events]
        answer = self.stand_ins.duties(participant, covered)
        preset = build_preset(plan, answer)
        settings = (answer.participant.id, answer.sender_id, met, preset.inputs, preset.cap, preset.attention_signal)
        same_presets = (*settings, preset.notes, preset.unknowns, tuple(preset.questions))
        same_page = (same_presets, participant.areas, fitting(plan, participant), tuple(contacts_for(plan, answer)))
        same = (same_page, participant.service)
        if same_presets not in self._presets:
            self._presets[same_presets] = self._cut_presets(preset)
        if same_page not in self._pages:
            self._pages[same_page] = self.stencils.cut(str(self._page(answer)))
        if same not in self._variants:
            own = {"page": self._pages[same_page], "checklist": self.stencils.cut(self._checklist(answer))}
            self._variants[same] = own | self._presets[same_presets]
        return self._variants[same]

    def _cut_presets(self, preset: Preset) -> dict[str, Any]:
        """`further` has the filters' other locations, and `rest` those that only a plan-wide list has."""
        lists = lists_of(preset.filters)
        further = {code for where in lists for code in where.codes} - {*self.stand_ins.own}
        rest = further.difference(*(where.added for where in lists))
        return {
            "presets": [self.stencils.cut(file) for file in preset_files(preset)],
            "further": self.stencils.cut(" ".join(sorted(further))),
            "rest": self.stencils.cut(" ".join(sorted(rest))),
        }

    def _checklist(self, answer: Duties) -> str:
        tests = section_html(monthly_tests(self.plan, answer.participant, self.site.today))
        sheet = as_html(station_sheet(self.plan, answer, self.site.today))
        return sheet.replace(str(tests), self.stand_ins.text("station", "sheet_tests"))

    def _page(self, answer: Duties) -> Markup:
        values = places.plan_values(self.site, self.plan) | places.order_values(self.site, self.plan, answer)
        return self.site.render("unlisted/orders", addresses.own_page(self.plan), blank=self.stand_ins.text, **values)


@per_plan
def _limits(plan: Plan) -> Mapping[tuple[str, ...], list[str]]:
    """The events under each `only_in` list."""
    limits: dict[tuple[str, ...], list[str]] = {}
    for event, policy in plan.events.items():
        if policy.only_in:
            limits.setdefault(policy.only_in, []).append(event)
    return limits


def _combinations(singles: set[int]) -> list[int]:
    """What one location meets, then what two meet between them, and so on."""
    found = sorted(singles)
    for met in found:  # which grows as it is read
        found += sorted({met | single for single in singles} - {*found})
        if len(found) >= _MOST_COMBINATIONS:
            break
    return found[:_MOST_COMBINATIONS]


def _has_plain_additions(plan: Plan) -> bool:
    """How a device writes a whole state or part of a county depends on what else is in the list."""
    added = (code for policy in plan.events.values() for code in policy.locations if not locations.is_marine(code))
    return all(code == locations.whole(code) and not locations.is_statewide(code) for code in added)
