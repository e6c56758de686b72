"""Find which of a plan's open questions and contacts concern one participant."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

from msgspec import Struct, structs

from easplan.analysis.network.reach import network
from easplan.analysis.participants.units import with_roles_of_sharers
from easplan.analysis.station.duties import Duties
from easplan.analysis.station.events import locations_of
from easplan.plan.model import Affects, Contact, Plan
from easplan.util.memoize import memoize


class OpenQuestion(Struct, frozen=True):
    """A question for the committee, a gap in the published plan, or a waived finding."""

    id: str
    kind: Literal["question", "gap", "waiver"]
    text: str
    meanwhile: str  # what the plan uses until it is settled
    cite: str
    about: tuple[str, ...]
    affects: Affects | None = None
    urgent: bool = False  # for one participant: it could put a receiver on the wrong frequency


@memoize
def open_questions(plan: Plan) -> tuple[OpenQuestion, ...]:
    """Return the plan's waived findings, questions and gaps."""
    waived = (
        OpenQuestion(
            f"{w.rule}-{w.subject}".replace(":", "-"),
            "waiver",
            w.reason,
            "",
            w.cite,
            (w.subject, *w.covers),
            "frequency" if w.rule == "frequency" else None,
        )
        for w in plan.waivers
    )
    asked = (
        OpenQuestion(id, "question", q.question, q.used, q.cite, q.about, q.affects)
        for id, q in plan.errata.questions.items()
    )
    missing = (OpenQuestion(id, "gap", g.missing, "", g.cite, g.about, g.affects) for id, g in plan.errata.gaps.items())
    return (*waived, *asked, *missing)


def questions_for(plan: Plan, duties: Duties) -> tuple[OpenQuestion, ...]:
    """Return the open questions that touch a participant.

    The urgent ones come first. Then come those about itself or its place, its sources, its events, and everyone.
    """
    if not (subjects := _subjects(plan)):
        return ()
    single_points = network(plan).reach(duties.participant).single_points
    relayed = (event for event, duty in duties.events.items() if duty.action == "relay")
    return _ranked(
        plan, *map(subjects.intersection, (_own_subjects(plan, duties), _monitored(duties), single_points, relayed))
    )


@memoize
def _subjects(plan: Plan) -> frozenset[str]:
    return frozenset(subject for question in open_questions(plan) for subject in question.about)


@memoize
def _ranked(
    plan: Plan, own: frozenset[str], monitored: frozenset[str], single_points: frozenset[str], relayed: frozenset[str]
) -> tuple[OpenQuestion, ...]:
    urgent_for = {"assignment": {"all", *own}, "frequency": {"all", *monitored}, None: set()}
    ranked = []
    for question in open_questions(plan):
        # A weakness of a source's own assignment is its concern, and that of those who hang on it alone.
        is_of_assignment = question.kind == "waiver" and not question.affects
        circles = (own, single_points if is_of_assignment else monitored | single_points, relayed, {"all"})
        if ranks := [rank for rank, subjects in enumerate(circles) if not subjects.isdisjoint(question.about)]:
            urgent = not urgent_for[question.affects].isdisjoint(question.about)
            ranked.append(((not urgent, ranks[0]), structs.replace(question, urgent=True) if urgent else question))
    return tuple(question for _, question in sorted(ranked, key=lambda pair: pair[0]))


def contacts_for(plan: Plan, duties: Duties) -> list[Contact]:
    """Return the contacts for everyone, and for this participant's place and sources."""
    subjects = {"all", *_own_subjects(plan, duties), *_monitored(duties)}
    return [contact for contact in plan.contacts.contacts if not subjects.isdisjoint(contact.about)]


def _own_subjects(plan: Plan, duties: Duties) -> Iterator[str]:
    participant = duties.participant
    yield from (participant.id, *participant.areas, *_given_locations(plan, duties))
    yield from (name for role in participant.roles or ["PN"] for name in (role, role.partition("-")[0]))
    if assignment := duties.assignment:
        yield from (f"area:{area}" for area in assignment.scope.areas)
        yield from (f"county:{county}" for county in assignment.scope.counties)
        yield from assignment.scope.stations[:1]  # a finding about a shared assignment names its first station


def _given_locations(plan: Plan, duties: Duties) -> tuple[str, ...]:
    """Return the locations that the plan gives it, or else its county. Those that it adds change only its filters."""
    participant, source = duties.participant, duties.participant.source
    if participant.is_group or duties.through:
        return duties.locations
    county = source.county if source and source.areas else participant.county
    given = replace(participant, county=county, coverage=source.coverage if source else ())
    return locations_of(plan, with_roles_of_sharers(plan, given))


def _monitored(duties: Duties) -> Iterator[str]:
    yield from (id for entry in duties.required + duties.recommended for id in entry.any_of)
    yield from (*duties.alternates, *duties.cap, *([duties.through.id] if duties.through else []))
