"""Lay out the yearly packet for the FCC: each element of 47 CFR 11.21(b), with its text or its gap."""

import datetime as dt
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from easplan.analysis.editions import Audience, edition
from easplan.analysis.filings import last_filing
from easplan.analysis.network.resilience import redundancy, resilience
from easplan.analysis.participants.roster import participants
from easplan.outputs.document import Document, part
from easplan.outputs.document.blocks import (
    BLANK,
    Blanks,
    Block,
    Items,
    Paragraph,
    Section,
    section,
    subsection,
    wide_table,
)
from easplan.outputs.printed_plan import administration, alerts, network, roster, schedule
from easplan.outputs.steps import Reader
from easplan.plan.loader.snapshot import Snapshot
from easplan.plan.model import Plan, Review, Source
from easplan.review.diff.significance import Change
from easplan.review.review import redactor_for
from easplan.rules.check import check_plan
from easplan.rules.contents import is_over_a_year_old, missing_contents
from easplan.util.findings import Finding, UsageError
from easplan.util.wording import counted, series

_PURPOSE = "This packet is for copying into the FCC's Alert Reporting System, and is not itself a filing."
_RESTRICTED = "It holds what the plan restricts. Do not publish it."
_WITHHELD = "This public edition leaves out what the plan restricts. File from the participants' edition."
_MOST_NAMED = 8


class Element(NamedTuple):
    """One thing that a state plan must have."""

    id: str  # the subject of its plan-contents warning
    paragraph: str
    title: str
    topics: tuple[str, ...] = ()  # of the procedures that give it


ELEMENTS = (
    Element("header-codes", "(b)(1)", "Header codes and messages", ("protocol", "script")),
    Element("distribution", "(b)(2)", "How alerts get out", ("distribution", "national", "weather", "backup")),
    Element("activation", "(b)(3)", "State and local activation", ("activation", "authentication", "amber-blue")),
    Element("authorities", "(b)(3)", "Originators"),
    Element("monitoring", "(b)(4)", "Monitoring matrix"),
    Element("cap", "(b)(4)", "State CAP messages", ("cap",)),
    Element("boosters", "(b)(4)", "Program-originating FM boosters", ("boosters",)),
    Element("testing", "(b)(5)", "Monthly and special tests", ("testing",)),
    Element("satellite", "(b)(6)", "Satellite sources"),
    Element("governance", "(b)(7)", "The committee's governance"),
    Element("multilingual", "(b)", "Alerts in other languages", ("multilingual",)),
    Element("certification", "(b)(8)", "The chair's certification"),
)
_CERTIFICATION = ELEMENTS[-1]

# What stands for an element that the plan need not give.
_NOT_NEEDED = {
    "cap": "The plan lists no CAP server of the state's own. If the state can originate CAP, describe how.",
    "boosters": "This edition shows no FM station that is monitored.",
}


@dataclass(frozen=True)
class Packet:
    """All that a committee files in a year."""

    plan: Plan  # the audience's edition
    today: dt.date
    gaps: dict[str, list[str]]  # by element
    errors: int  # that the check finds
    since: str  # a sentence on what `changes` are counted from, or on why they are not known
    changes: Sequence[Change] | None
    caution: str
    doubts: str = ""  # a sentence on the stations that the license records put in doubt

    @cached_property
    def open_points(self) -> list[str]:
        """What to settle before filing."""
        errors = [f"The check finds {counted(self.errors, 'error')} in the plan."] if self.errors else []
        return [*errors, *(f"{each.paragraph} {gap}" for each in ELEMENTS for gap in self.gaps[each.id])]

    @property
    def verdict(self) -> str:
        if lacking := sum(map(bool, self.gaps.values())):
            return f"Not ready to file: there are gaps in {lacking} of the {len(ELEMENTS)} elements."
        if self.errors:
            return "Not ready to file: the plan has errors."
        return "Every element is there. Whether each says enough is for a reader to judge."


def packet_of(now: Snapshot, earlier: Snapshot | None, audience: Audience, today: dt.date) -> Packet:
    """Return a state plan's packet. `earlier` is the plan as it was last filed, if that is at hand."""
    whole = now.loaded.require_plan()
    if whole.about.kind != "state":
        raise UsageError(f"{whole.short_title} is a local plan. Only a state plan is filed with the FCC.")
    plan, gaps = edition(whole, audience), {element.id: list[str]() for element in ELEMENTS}
    for id, gap in _gaps(whole, plan, today):
        gaps[id].append(gap)
    changes = None
    if earlier:
        found, _ = redactor_for((earlier, now), audience).changes(earlier.loaded.require_plan(), whole)
        changes = [change for change in found if change.significance != "none"]
    # Without its assignments, a plan would seem to be full of errors.
    findings = [] if whole.monitoring.withheld else check_plan(now.loaded, today)
    restricts = any(
        [
            whole.monitoring.restricted,
            *(each.restricted for each in whole.contacts.contacts),
            *(each.restricted for each in whole.procedures),
        ]
    )
    caution = (_WITHHELD if audience == "public" else _RESTRICTED) if restricts else ""
    errors, doubts = sum(each.blocks for each in findings), "" if plan.monitoring.withheld else _doubts(findings)
    return Packet(plan, today, gaps, errors, _since(plan, earlier), changes, caution, doubts)


def _doubts(findings: Iterable[Finding]) -> str:
    doubted = (each.subject for each in findings if each.rule.startswith(("license-", "reception")) and not each.waived)
    who = series(dict.fromkeys(doubted), most=_MOST_NAMED)
    return who and f"The paths are as the plan gives them. Check the license, or the reception, of {who}."


def _gaps(whole: Plan, plan: Plan, today: dt.date) -> Iterator[tuple[str, str]]:
    """Yield each gap with its element's id. A waiver does not close one, since the FCC does not know of waivers."""
    reasons = {
        waiver.subject: f" The committee's note: {waiver.reason}"
        for waiver in plan.waivers
        if waiver.rule == "plan-contents"
    }
    for missing in missing_contents(whole):
        if not (missing.subject == "monitoring" and plan.monitoring.withheld):
            yield missing.subject, f"{plan.our_text} does not give {missing.what}.{reasons.get(missing.subject, '')}"
    yield from (("monitoring", gap) for gap in _path_gaps(plan))
    if (met := (plan.governance.review or Review()).last_met) and not _met_in_time(plan, today):
        yield _CERTIFICATION.id, f"The committee's last meeting, on {met}, is not within the 12 months up to {today}."


def _path_gaps(plan: Plan) -> Iterator[str]:
    if plan.monitoring.withheld:
        yield "The assignments are withheld from this edition."
        return
    survey = resilience(plan)
    for paths, fault in (
        ("none", "No path"),
        ("one", "No backup path"),
        ("unknown", "No known path"),
        ("one-confirmed", "No known backup path"),
    ):
        if who := [participants(plan)[id].label for id, reach in survey.judged.items() if redundancy(reach) == paths]:
            yield f"{fault} for the national alert: {series(who, most=_MOST_NAMED).replace('Unlisted', 'unlisted')}."
    if unassigned := len(plan.areas.unassigned):
        yield f"No operational area is given for {counted(unassigned, 'county', 'counties')}."


def _met_in_time(plan: Plan, today: dt.date) -> bool:
    met = (plan.governance.review or Review()).last_met
    return met is not None and met <= today and not is_over_a_year_old(met.isoformat(), today)


def _since(plan: Plan, earlier: Snapshot | None) -> str:
    filing = last_filing(plan)
    last = f"Version {filing.version} was filed on {filing.filed}." if filing else "The plan records no earlier filing."
    if earlier:
        return f"{last} This compares version {plan.about.version} with version {earlier.plan.about.version}."
    return f"{last} {'That version is not at hand, so what' if filing else 'What'} has changed is not known."


def packet_document(packet: Packet, *cautions: str) -> Document:
    """Return the packet: its gaps, what has changed, each element, the contacts, and last the page to sign."""
    plan = packet.plan
    texts = {each: [*filter(None, _tables(plan, each.id, packet.today)), *_procedures(plan, each)] for each in ELEMENTS}
    states = (
        (
            each.paragraph,
            each.title,
            "\n".join(packet.gaps[each.id]) or ("Given" if text else _NOT_NEEDED.get(each.id, "")),
        )
        for each, text in texts.items()
    )
    summary = section(
        "Summary",
        Paragraph(packet.verdict, "warning"),
        Paragraph(packet.open_points[0] if packet.errors else ""),
        Paragraph(packet.doubts),
        wide_table(("47 CFR 11.21", "Element", "In the plan"), states),
    )
    changes = section(
        "Changes since the last filing",
        Paragraph(packet.since),
        Items(tuple(map(str, packet.changes or ()))),
        Paragraph("Nothing has changed." if packet.changes == [] else ""),
    )
    contacts = list(_subsections(administration.contacts(plan))) or [Paragraph("The plan lists none.", "warning")]
    *elements, certification = (_element(each, packet.gaps[each.id], text) for each, text in texts.items())
    parts = (
        part(summary, changes, administration.filings(plan)),
        part(*elements, section("Contacts", *contacts), new_page=True),
        part(certification, new_page=True),
    )
    notice = " ".join(filter(None, [_PURPOSE, *cautions, packet.caution, plan.notice]))
    return Document("Yearly filing with the FCC", f"{plan.edition}. Made {packet.today}.", notice, parts, dense=True)


def _element(element: Element, gaps: list[str], text: list[Block]) -> Section:
    blocks = [*(Paragraph(f"Gap: {gap}", "warning") for gap in gaps), *text]
    title = f"{element.title}: 47 CFR 11.21{element.paragraph}"
    return section(title, *blocks or [Paragraph(_NOT_NEEDED.get(element.id, ""))])


def _procedures(plan: Plan, element: Element) -> Iterator[Block]:
    """Yield an element's procedures. One that serves several stands whole under that of its first topic."""
    for procedure in plan.procedures:
        homes = [each for topic in procedure.topics for each in ELEMENTS if topic in each.topics]
        if homes[:1] == [element]:
            yield from _subsections([administration.procedure(plan, procedure)])
        elif element in homes:
            yield Paragraph(f"See “{procedure.heading}”, under “{homes[0].title}”.")


def _tables(plan: Plan, id: str, today: dt.date) -> Iterable[Block]:
    """Return what the plan's data gives of an element."""
    sources = plan.sources.values()
    match id:
        case "header-codes":
            senders = _sources(plan, "What key sources send", [each for each in sources if each.sends])
            return [senders, *_subsections(alerts.events(plan))]
        case "authorities":
            return _subsections([alerts.authorities(Reader(plan, words_a_line=0))])
        case "activation":
            who = alerts.authorities(Reader(plan, words_a_line=0))
            return _subsections(each for each in alerts.activation(plan) if each != who)
        case "monitoring":
            key = _sources(plan, "Key sources", [each for each in sources if each.key_roles])
            counties = ((area.name, series(area.counties.values())) for area in plan.areas.values())
            areas = subsection("Operational areas", wide_table(("Area", "Counties"), counties))
            return [areas, key, *_subsections(network.monitoring(plan))]
        case "cap":
            return [_sources(plan, "CAP servers", [each for each in sources if each.service == "cap"])]
        case "boosters":
            return [_sources(plan, "What the stations state", [each for each in sources if each.boosters])]
        case "testing":
            return _subsections(schedule.tests(plan))
        case "satellite":
            return [_sources(plan, "Feeds", [each for each in sources if "satellite" in each.medium.lower()])]
        case "governance":
            return _subsections(administration.governance(plan))
        case "certification":
            return _certification(plan, today)
    return ()


def _sources(plan: Plan, title: str, sources: Iterable[Source]) -> Block:
    return subsection(title, roster.sources_table(plan, sources))


def _subsections(sections: Iterable[Section]) -> Iterator[Block]:
    return (subsection(each.title, *each.blocks) for each in sections if each.blocks)


def _certification(plan: Plan, today: dt.date) -> Iterator[Block]:
    """Yield the statement to sign. A date that would make it untrue is left blank."""
    review = plan.governance.review or Review()
    committee = next((each.name for each in plan.governance.committees), "State Emergency Communications Committee")
    met = review.last_met if _met_in_time(plan, today) else BLANK
    yield Paragraph(
        f"I certify that the {committee.removeprefix('The ')} met on {met}, "
        f"within the 12 months before this filing, to review and update this plan: {plan.about.title}, "
        f"version {plan.about.version}."
    )
    yield Paragraph(f"Chair or vice-chair: {review.certified_by or BLANK * 3}")
    yield Blanks(("Signature", "Date"))


def packet_data(packet: Packet) -> dict[str, object]:
    """Return what `easplan filing --format json` prints. `changes` is null if they are not known."""
    return {
        "plan": packet.plan.name,
        "version": packet.plan.about.version,
        "ready": not packet.open_points,
        "errors": packet.errors,
        "elements": [
            {"id": each.id, "paragraph": f"11.21{each.paragraph}", "title": each.title, "gaps": packet.gaps[each.id]}
            for each in ELEMENTS
        ],
        "changes": None if packet.changes is None else [change.data() for change in packet.changes],
    }
