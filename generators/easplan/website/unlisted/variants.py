"""Each distinct set of orders for a batch of stations, written once for a stand-in and cut into stencils."""

from collections.abc import Hashable, Sequence
from typing import Any

from easplan.analysis.assignments import matching_assignments
from easplan.analysis.duties import Duties
from easplan.analysis.participants import Participant
from easplan.analysis.questions import contacts_for
from easplan.outputs import addresses
from easplan.outputs.checklists.station import monthly_tests, station_checklist
from easplan.outputs.document import section_html
from easplan.outputs.presets.preset import Preset, build_preset, lists_of
from easplan.website import places
from easplan.website.context import Site
from easplan.website.downloads import preset_files
from easplan.website.unlisted.cases import county_classes, events_under
from easplan.website.unlisted.stand_ins import StandIns
from easplan.website.unlisted.stencils import Stencils


class Variants:
    def __init__(self, site: Site, stand_ins: StandIns) -> None:
        self.site, self.plan, self.stand_ins = site, stand_ins.plan, stand_ins
        self.stencils = Stencils(stand_ins.texts)
        self._presets: dict[Hashable, dict[str, Any]] = {}
        self._pages: dict[Hashable, int] = {}
        self._variants: dict[Hashable, dict[str, Any]] = {}

    def data(self, stations: Sequence[Participant], combinations: Sequence[int]) -> dict[str, Any]:
        """A variant is found by `station|county's class|limits met`."""
        classes = county_classes(self.plan)
        distinct = {f"{station.id}|{classes[station.county or '']}": station for station in stations}
        return {
            "variants": {
                f"{key}|{met}": self._variant(station, met) for key, station in distinct.items() for met in combinations
            },
            "tests": {county: self._tests(one) for county, one in {each.county: each for each in stations}.items()},
            "pieces": self.stencils.pieces,
        }

    def _variant(self, participant: Participant, met: int) -> dict[str, Any]:
        plan = self.plan
        answer = self.stand_ins.duties(participant, events_under(plan, met))
        preset = build_preset(plan, answer)
        settings = (answer.participant.id, answer.sender_id, met, preset.inputs, preset.cap, preset.attention_signal)
        same_presets = (*settings, preset.notes, preset.unknowns, tuple(preset.questions))
        same_page = (same_presets, matching_assignments(plan, participant), tuple(contacts_for(plan, answer)))
        same = (same_page, participant.service)
        if same_presets not in self._presets:
            self._presets[same_presets] = self._cut_presets(preset)
        if same_page not in self._pages:
            self._pages[same_page] = self.stencils.cut(self._page(answer))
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
        sheet = station_checklist(self.plan, answer, self.site.today).as_html()
        return sheet.replace(self._sheet_tests(answer.participant), self.stand_ins.text("station", "sheet_tests"))

    def _page(self, answer: Duties) -> str:
        values = places.order_values(self.site, self.plan, answer)
        return self._render("unlisted/orders", blank=self.stand_ins.text, **values)

    def _tests(self, station: Participant) -> list[int]:
        """For the checklist and for the page. They are blanks, as sunset differs from county to county."""
        page = self._render("orders/tests", **places.test_values(self.site, self.plan, station))
        return [self.stencils.cut(self._sheet_tests(station)), self.stencils.cut(page)]

    def _sheet_tests(self, station: Participant) -> str:
        return str(section_html(monthly_tests(self.plan, station, self.site.today)))

    def _render(self, template: str, **values: object) -> str:
        common = places.plan_values(self.site, self.plan)
        return str(self.site.render(template, addresses.form_page(self.plan), **common, **values))
