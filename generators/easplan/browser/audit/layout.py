"""Lay out an audit for the page, with a control for each question and a box for each miss's cause."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from markupsafe import Markup

from easplan.audit import Audit, rules
from easplan.audit.checks import Check, Week
from easplan.audit.findings import other_findings, status_text
from easplan.audit.owners import call_signs_in, place_question
from easplan.audit.questions import ZONES, AuditQuestion, Choice, dates_question, questions
from easplan.audit.report import LEGEND, summary_rows, week_grid
from easplan.audit.stations import GRID_LEGEND, StationAudits, stations_grid
from easplan.audit.verdict import Verdict, verdict_of
from easplan.browser.audit.choices import SEVERAL, Choices, name_of
from easplan.eas import locations
from easplan.outputs.document.blocks import Facts, Paragraph
from easplan.outputs.document.html import blocks_html, section_html
from easplan.plan.values import WEEKDAYS
from easplan.util.findings import Finding
from easplan.util.templating import environment

if TYPE_CHECKING:
    from easplan.audit.network import NetworkAudit

_MOST_MISSES = 200
_MOST_FINDINGS = 40


class Control(NamedTuple):
    kind: Literal["select", "checkbox", "text"]
    name: str
    label: str
    value: str
    choices: Sequence[Choice] = ()
    unset: str = "I do not know"  # what stands for no answer
    is_remembered: bool = True


@dataclass(frozen=True)
class _StationView:
    """One station's part of the page."""

    audit: Audit
    choices: Choices
    scope: str  # under which the week's first day and the zone are kept

    @property
    def id(self) -> str:
        return self.audit.station.id

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self.audit)

    @property
    def other_call_signs(self) -> list[str]:
        """Return the call signs of other stations in the logs' names, which suggest that the wrong file was chosen."""
        evidence = self.audit.evidence
        own = {id.partition("-")[0] for id in (self.id, evidence.duties.participant.id)}
        named = {call for log in evidence.logs for call in call_signs_in(evidence.plan, log.file)}
        return sorted(call for call in named if "-" in call and call.partition("-")[0] not in own)

    @property
    def grid(self) -> Markup:
        return blocks_html([week_grid(self.audit)] if self.audit.weeks else [])

    @property
    def summary(self) -> Markup:
        return blocks_html([Facts(tuple(summary_rows(self.audit)))])

    @property
    def misses(self) -> list[tuple[Week, Check, Control]]:
        def box(check: Check) -> Control:
            return self._control("text", "The cause, and what was done", "cause", check.id)

        return [(week, check, box(check)) for week in self.audit.weeks for check in week.checks if check.is_miss]

    @property
    def findings(self) -> list[Finding]:
        """Return the findings that are neither a miss nor a question, errors first."""
        found = other_findings(self.audit)
        is_asked = rules.SOURCE_UNMATCHED.id
        shown = (each for each in found if each.rule != is_asked or "--source" not in each.fix)
        return sorted(shown, key=lambda finding: not finding.blocks)

    @property
    def questions(self) -> list[AuditQuestion]:
        """Return the questions that have controls. The dates have theirs at the top of the page."""
        return [question for question in questions(self.audit) if question.option != "dates"]

    @property
    def dates_question(self) -> AuditQuestion | None:
        return dates_question(self.audit)

    def controls(self, question: AuditQuestion) -> list[Control]:
        """Return the controls that answer a question."""
        if question.option == "county":
            return [self._control("checkbox", each.label, "county", each.value) for each in question.choices]
        name = name_of("source", self.id, question.name) if question.name else name_of(question.option, self.scope)
        return [Control("select", name, question.text, self.choices.values.get(name, ""), question.choices)]

    @property
    def area_control(self) -> Control | None:
        """Return the question of the station's area, if that is all that keeps its sources from being known."""
        plan, station = self.audit.evidence.plan, self.audit.station
        areas = plan.counties.get(locations.whole(station.county or ""), ())
        is_open = self.choices.get("area", self.id) or (
            len(areas) != 1 and not (station.source and station.source.areas)
        )
        if not station.county or not is_open:
            return None
        choices = [Choice(id, plan.areas[id].name, False) for id in areas or plan.areas]
        return self._control("select", f"In which operational area is {station.label}?", "area", choices=choices)

    @property
    def answered(self) -> Iterator[Control]:
        """Yield a control for each remembered answer, which is no longer asked, so that it can be changed."""
        evidence = self.audit.evidence
        if self.choices.get("place", self.id):
            yield _place_control(place_question(evidence.plan, self.id), self.choices)
        sources = [Choice(id, evidence.source_name(id), False) for id in evidence.matcher.assigned]
        for name in self.choices.each("source", self.id):
            yield self._control("select", f"Which of your sources is {name}?", "source", name, choices=sources)
        for code in self.choices.each("county", self.id):
            yield self._control("checkbox", f"It also covers {locations.describe(code)}", "county", code)
        yield self._control("checkbox", "It is off the air from sunset to sunrise", "daytime")

    def _control(self, kind: Any, label: str, option: str, *about: str, choices: Sequence[Choice] = ()) -> Control:
        name = name_of(option, self.id, *about)
        return Control(kind, name, label, self.choices.values.get(name, ""), choices)


def result_html(result: Audit | StationAudits | NetworkAudit, choices: Choices, blank_map: str) -> tuple[Verdict, str]:
    """Return an audit's verdict, and all that follows it on the page."""
    if isinstance(result, Audit):
        view = _StationView(result, choices, result.station.id)
        return view.verdict, macros().one(view, list(_settings(choices, view.scope)), LEGEND)
    left_out = macros().left_out(result.findings, [_place_control(each, choices) for each in result.questions])
    answered = [*_placed(result, choices), *_settings(choices, SEVERAL)]
    if isinstance(result, StationAudits):
        views = [_StationView(audit, choices, SEVERAL) for audit in result.audits.values()]
        grid = blocks_html([stations_grid(result)] if views else [])
        return result.verdict, macros().several(views, left_out, grid, GRID_LEGEND, answered)

    from easplan.audit.network import report, wording  # few visits need it

    verdict = wording.verdict(result)
    parts = report.network_report(result, blank_map).parts
    sections = Markup().join(section_html(each) for part in parts for each in part.sections)
    sections = sections.replace(blocks_html([Paragraph(verdict.sentence)]), Markup(), 1)  # the page opens with it
    return verdict, macros().network(left_out, sections, [each for each in answered if "week_starts" not in each.name])


def question_html(question: AuditQuestion, choices: Choices) -> str:
    return str(macros().asked([_place_control(question, choices)]))


def _place_control(question: AuditQuestion, choices: Choices) -> Control:
    """Return the control that says whose a file is, or where a station is."""
    name = name_of(question.option, question.name)
    value = choices.values.get(name, "")
    if question.option == "station":  # another day's file of this name may be another station's
        return Control("text", name, f"{question.text} Type its call sign.", value, is_remembered=False)
    return Control("select", name, question.text, value, sorted(question.choices, key=lambda choice: choice.label))


def _placed(result: StationAudits | NetworkAudit, choices: Choices) -> Iterable[Control]:
    """Return the controls for the files and stations that the user has placed."""
    asked = {each.name for each in result.questions}
    files = [AuditQuestion("station", f"Whose log is {name}?", (), name) for name in choices.each("station")]
    is_network = not isinstance(result, StationAudits)  # or else each station has its own
    places = [place_question(result.plan, id) for id in result.audits if is_network and choices.get("place", id)]
    return [_place_control(each, choices) for each in (*files, *places) if each.name not in asked]


def _settings(choices: Choices, scope: str) -> Iterator[Control]:
    days = [Choice(day, day.title(), False) for day in WEEKDAYS if day != "sunday"]
    zones = [Choice(zone, label, False) for zone, label in ZONES.items()]
    for option, label, among, unset in (
        ("week_starts", "The week starts on", days, "Sunday"),
        ("timezone", "The log's clock is set to", zones, "The station's own time"),
    ):
        yield Control("select", name_of(option, scope), label, choices.get(option, scope), among, unset)


def macros() -> Any:
    """Return the macros of result.html.jinja, which is compiled on the first call."""
    limits = {"most_misses": _MOST_MISSES, "most_findings": _MOST_FINDINGS, "status_text": status_text}
    return environment().get_template("browser/audit/result.html.jinja").make_module(limits)
