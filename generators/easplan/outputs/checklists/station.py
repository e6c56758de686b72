"""The checklist that hangs by a station's equipment."""

import datetime as dt
from collections.abc import Iterator
from functools import cache

from easplan.analysis.duties import Duties
from easplan.analysis.federal import Situation, Trait, federal_duties, traits_of
from easplan.analysis.memoize import memoize
from easplan.analysis.participants import Participant
from easplan.analysis.questions import contacts_for, questions_for
from easplan.outputs.calendar import table
from easplan.outputs.checklists import common, settings
from easplan.outputs.document import Document, part
from easplan.outputs.document.blocks import Blanks, Items, Paragraph, Section, Table, section
from easplan.plan.model import Plan

_NO_ENCODER = "You need no encoder, so pass over anything here about one, or about sending tests."
_LOG_HEAD = ("Test or alert", "Week 1", "Week 2", "Week 3", "Week 4", "Week 5")


def station_checklist(plan: Plan, duties: Duties, today: dt.date) -> Document:
    """Its tests are the twelve from this month on."""
    traits = traits_of(duties)
    equipped = "repeater" not in traits
    reference = part(
        settings.identity(plan, duties),
        settings.monitoring(plan, duties),
        settings.relaying(plan, duties),
        settings.national_path(plan, duties),
        *(common.own_checklists(plan, "station", _NO_ENCODER if "decoder-only" in traits else "") if equipped else ()),
        section("Federal duties (47 CFR)", Items(_federal(traits, "always"), "tick")),
        _after_missed_test(plan, duties, traits),
        section("After a false alert", Items(_federal(traits, "false-alert") + _on_false_alerts(plan))),
        _contacts(plan, duties),
        columns=2 if equipped else 1,
    )
    questions = common.open_questions(questions_for(plan, duties))
    records = part(
        questions,
        monthly_tests(plan, duties.participant, today),
        *([_log(plan, duties)] if equipped else []),
    )
    return Document(f"EAS checklist: {duties.participant.label}", plan.edition, plan.notice, (reference, records), True)


@cache
def _federal(traits: frozenset[Trait], situation: Situation) -> tuple[str, ...]:
    return tuple(f"{duty.text} (§{duty.paragraph})" for duty in federal_duties(traits, situation))


@memoize
def _on_false_alerts(plan: Plan) -> tuple[str, ...]:
    titles = (procedure.title for procedure in plan.procedures if "false" in procedure.title.lower().split())
    return tuple(f"See also the plan's section “{title}”." for title in titles)


def _after_missed_test(plan: Plan, duties: Duties, traits: frozenset[Trait]) -> Section:
    title = "After a missed test"
    if "repeater" in traits and duties.through:
        return section(title, Paragraph(f"Tell {duties.through.label}, and check that you are airing its signal."))
    off_air, source = plan.tests.off_air, duties.participant.source
    # The plan need not say which stations sign off at night, so only a service that cannot is spared this.
    by_day = duties.participant.service in ("am", None) or (source is not None and source.daytime_only)
    rule = (table.off_air_text(off_air),) if off_air and (by_day or not off_air.daytime_only) else ()
    return section(title, Items(plan.tests.after_missed, "number"), Items((*rule, *_federal(traits, "missed-test"))))


def _contacts(plan: Plan, duties: Duties) -> Section:
    listed = common.contact_list(contacts_for(plan, duties))
    return section("Whom to contact", listed, Blanks(("Our engineer", "Our committee contact"), side_by_side=True))


def monthly_tests(plan: Plan, participant: Participant, today: dt.date) -> Section:
    rows = table.coming_rows(plan, today.replace(day=1), 12, participant)
    head = ("Month", "Day", "Time", "Sent by")
    grid = Table(head, tuple((row.month, row.day, row.time, row.sender) for row in rows))
    others = (f"{entry.name}: {entry.when}" for entry in plan.tests.other)
    return section(
        "Monthly tests", grid, Paragraph(" ".join(table.footnotes(rows)), "aside"), Paragraph(" ".join(others), "aside")
    )


def _log(plan: Plan, duties: Duties) -> Section:
    sent = [] if duties.participant.decoder_only else ["RWT sent"]
    labels = [*_weekly_sources(plan, duties), *sent, "RMT received / aired", "Alerts and faults", "Checked by"]
    grid = Table(_LOG_HEAD, tuple((label, *[""] * (len(_LOG_HEAD) - 1)) for label in labels), to_fill_in=True)
    signature = Blanks(("Month", "Signature (chief operator or designee)", "Date"), side_by_side=True)
    return section("Weekly log: write the date and time of each", grid, signature)


def _weekly_sources(plan: Plan, duties: Duties) -> Iterator[str]:
    """A line for each receiver, with a blank where the station makes a choice or the plan is silent."""
    names = []
    for entry in duties.required:
        sources = [source.label for source in filter(None, map(plan.source, entry.any_of)) if source.service != "cap"]
        names += sources if entry.choose == len(entry.any_of) else ["_" * 12] * entry.choose
    names += ["_" * 12] * (2 - len(names))
    yield from (f"RWT from {name}" for name in names)
    yield "RWT from IPAWS"
