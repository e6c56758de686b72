"""Check that a plan has all of its parts: what 47 CFR 11.21 asks of a state plan, and what a new plan still lacks."""

import datetime as dt
from collections.abc import Iterator
from typing import NamedTuple

from easplan.eas.events import EVENTS
from easplan.plan.loader.load import LoadedPlan
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import Committee, Plan, Review
from easplan.plan.values import version_key
from easplan.rules.registry import Problem, rule
from easplan.util.wording import series

_FILES = ("plan", "sources", "monitoring", "events", "tests", "contacts", "activation", "governance", "procedure")


class MissingContent(NamedTuple):
    subject: str
    paragraph: str
    what: str
    fix: str
    at: KeyPath = ("plan", "kind")


@rule("plan-contents", "warning", "11.21(b)", needs=_FILES)
def plan_contents(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A state plan lacks something that the FCC requires of it.

    Each element is its own subject: `header-codes`, `distribution`, `activation`, `authorities`, `monitoring`, `cap`,
    `boosters`, `testing`, `satellite`, `governance`, `certification` and `multilingual`. The check sees that an element
    is there, from the plan's keys and its procedures' `topics`, once confirmed. A reader must judge whether it
    says enough.
    """
    plan = loaded.plan
    if plan.about.kind == "state":
        for omission in missing_contents(plan):
            at = omission.at if omission.at[0] in loaded.documents else ("plan", "kind")
            message = f"the plan does not give {omission.what} (47 CFR 11.21{omission.paragraph})"
            yield Problem(at, omission.subject, message, omission.fix)


def missing_contents(plan: Plan) -> list[MissingContent]:
    """Return what a plan lacks of the elements that a state's must have."""
    return [*_missing_procedures(plan), *_missing_network(plan), *_missing_committee(plan)]


def _has_procedure(plan: Plan, topic: str) -> bool:
    return any(topic in one.topics and one.text and not one.topics_inferred for one in plan.procedures)


def _procedure_fix(topic: str) -> str:
    return f"Describe it in a file in procedures/, with topics: [{topic}]."


def _missing_procedures(plan: Plan) -> Iterator[MissingContent]:
    has_steps = any(situation.when == "send" for situation in plan.activation.situations)
    for topic, paragraph, what in (
        ("distribution", "(b)(2)", "the way that state, local and weather alerts get out"),
        ("activation", "(b)(3)", "the steps of a state or local activation"),
        ("multilingual", "(b)", "what is done to reach people who do not speak English"),
    ):
        if not (_has_procedure(plan, topic) or (topic == "activation" and has_steps)):
            yield MissingContent(topic, paragraph, what, _procedure_fix(topic))
    if not (plan.events or _has_procedure(plan, "protocol") or any(source.sends for source in plan.sources.values())):
        fix = "List the events in events.yaml, and what each key source sends in sources.yaml."
        yield MissingContent(
            "header-codes", "(b)(1)", "the header codes that key sources send", fix, ("events", "events")
        )
    if not plan.contacts.authorities:
        fix = "List them under authorities in contacts.yaml."
        yield MissingContent("authorities", "(b)(3)", "a list of those who may activate the system", fix, ("contacts",))
    if not (_has_procedure(plan, "testing") or plan.tests.rules or plan.tests.other):
        fix = f"{_procedure_fix('testing')} Or add rules to tests.yaml."
        yield MissingContent("testing", "(b)(5)", "procedures for monthly and special tests", fix, ("tests",))


def _missing_network(plan: Plan) -> Iterator[MissingContent]:
    sources = plan.sources.values()
    if not plan.monitoring.assignments:
        yield MissingContent(
            "monitoring", "(b)(4)", "monitoring assignments", "Add them to monitoring.yaml.", ("monitoring",)
        )
    # The rule asks this only of a state that can originate CAP, and a listed server is our one sign of that.
    if (plan.monitoring.cap or any(source.service == "cap" for source in sources)) and not _has_procedure(plan, "cap"):
        yield MissingContent(
            "cap", "(b)(4)", "the way that the state's CAP messages are delivered", _procedure_fix("cap")
        )
    assignments = plan.monitoring.assignments
    heard = {id for each in assignments for entry in each.required + each.recommended for id in entry.any_of}
    heard.update(id for each in assignments for id in each.alternates)
    unstated = [
        s.id for s in sources if s.id in heard and s.service in ("fm", "lpfm") and not (s.boosters or s.repeats)
    ]
    if unstated and not _has_procedure(plan, "boosters"):
        what = "a statement on whether monitored FM stations use program-originating boosters"
        fix = f"Give boosters: none, simulcast or silent for {series(unstated, most=3)}. Or cover them all in a "
        yield MissingContent(
            "boosters", "(b)(4)", what, f"{fix}procedure with topics: [boosters].", ("sources", "sources")
        )
    if not any("satellite" in source.medium.lower() for source in sources):
        fix = "List each in sources.yaml, with medium: satellite. If the state uses none, say so in a waiver."
        yield MissingContent(
            "satellite", "(b)(6)", "the satellite sources that stations can use", fix, ("sources", "sources")
        )


def _missing_committee(plan: Plan) -> Iterator[MissingContent]:
    committee = next(iter(plan.governance.committees), Committee(""))
    parts = {"duties": "duties", "selection": "way of choosing members", "structure": "structure"}
    if keys := [key for key in parts if not getattr(committee, key)]:
        what = f"the committee's {series((parts[key] for key in keys), 'or')}"
        fix = f"Add {series(keys)} to the first of the committees in governance.yaml."
        yield MissingContent("governance", "(b)(7)", what, fix, ("governance", "committees", 0))
    review = plan.governance.review or Review()
    if keys := [key for key in ("last_met", "certified_by") if not getattr(review, key)]:
        what = "the chair's certification that the committee met to review it"
        fix = f"Add {series(keys)} under review in governance.yaml."
        yield MissingContent("certification", "(b)(8)", what, fix, ("governance", "review"))


@rule("review-overdue", "warning", "11.21(b)(8)", needs=("plan", "governance"))
def review_overdue(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A state plan records no review by its committee within the last year.

    The year runs from `last_met` in governance.yaml, and only a new date there clears the warning. Without one, only
    a first version with no committee is spared, for its first year. This warning does not fail `--strict`: the
    calendar alone never fails a pull request.
    """
    about, governance = loaded.plan.about, loaded.plan.governance
    if about.kind != "state":
        return
    fix = "Once the committee has met, give the date as last_met under review in governance.yaml."
    if met := governance.review and governance.review.last_met:
        if is_over_a_year_old(met.isoformat(), today):
            message = f"the yearly review is overdue: the committee last met on {met}"
            yield Problem(("governance", "review", "last_met"), "review", message, fix)
        return
    dates = [about.effective, *(one.date for one in governance.revisions), *(one.date for one in governance.approvals)]
    first = min(filter(None, dates), default="")
    # The gate raises the version with any new effective date, so a plan cannot start its first year again.
    if governance.committees or version_key(about.version) > (1,) or (first and is_over_a_year_old(first, today)):
        yield Problem(("plan", "effective"), "review", "no yearly review is recorded", fix)


def is_over_a_year_old(date: str, today: dt.date) -> bool:
    # As text, so that a date with no day, or no month, lasts to the end of its month or year.
    due = f"{int(date[:4]) + 1:04}{date[4:]}"
    return today.isoformat()[: len(due)] > due


@rule("date-unlikely", "warning", typo=True)
def date_unlikely(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """The plan's effective date, or its last review, is later than the end of next year.

    A mistyped year would be printed on every page, and would hide an overdue review.
    """
    plan = loaded.plan
    met = plan.governance.review.last_met if plan.governance.review else None
    for at, date in ((("plan", "effective"), plan.about.effective), (("governance", "review", "last_met"), met)):
        if date and int(str(date)[:4]) > today.year + 1:
            yield Problem(at, at[-1], f"{date} is far in the future", "Check the year.")


@rule("filing-record", "error", "11.21(a)", needs=("plan", "governance"), typo=True)
def filing_record(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A filing with the FCC cannot have happened as it is recorded.

    Stations are told from this record whether their orders are approved.
    """
    plan = loaded.plan
    for index, filing in enumerate(plan.governance.filings):
        at, version = ("governance", "filings", index), filing.version
        if plan.about.version and version_key(version) > version_key(plan.about.version):
            message = f"version {version} is recorded as filed, but the plan is only at {plan.about.version}"
            yield Problem((*at, "version"), version, message, "Give the version that was filed.")
        for key, date in (("approved", filing.approved), ("returned", filing.returned)):
            if date and date < filing.filed:
                message = f"version {version} was {key} on {date}, before it was filed on {filing.filed}"
                yield Problem((*at, key), version, message, "Check both dates.")
        if filing.approved and filing.returned:
            message = f"one filing of version {version} is both approved and returned"
            yield Problem((*at, "approved"), version, message, "Record the second filing as an entry of its own.")


@rule("to-do", "warning", needs=("plan", "areas", "sources", "monitoring", "events", "tests"), typo=True)
def to_do(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A part of the plan has not been begun.

    The subjects are `areas`, `sources`, `assignments`, `events` and `tests`. This is the list that a plan made by
    `easplan new` starts with. A transcription is not judged: what its source leaves out stays out.
    """
    plan = loaded.plan
    if plan.about.unofficial:
        return

    def importing(columns: str) -> str:
        return f"Write them here, or run: easplan import {plan.name} FILE, with the columns {columns}."

    if not plan.areas:
        yield Problem(("areas", "areas"), "areas", "the plan has no areas yet", importing("Area and County"))
    if not plan.sources:
        fix = importing("Call sign, Frequency, County and Role")
        yield Problem(("sources", "sources"), "sources", "the plan lists no stations or other sources yet", fix)
    # plan-contents asks for a state plan's assignments.
    if not plan.monitoring.assignments and plan.about.kind == "local" and not plan.inherited:
        fix = importing("Area or Station, Monitor 1 and Monitor 2")
        yield Problem(("monitoring", "assignments"), "assignments", "the plan has no monitoring assignments yet", fix)
    optional = [policy for code, policy in plan.events.items() if code in EVENTS and not EVENTS[code].national]
    if optional and not any(policy.action for policy in optional):
        fix = "Give each that you use an action, like TOR: {action: relay, within: 1m}, and delete the others."
        yield Problem(("events", "events"), "events", "no state or local event has been given an action yet", fix)
    if plan.tests.monthly and all(test.unknown for test in plan.tests.monthly):
        fix = "Give a day and a time, or a window, or say with kept_in where the schedule is kept."
        yield Problem(("tests", "monthly"), "tests", "no monthly test has been scheduled yet", fix)
