"""Which of a plan's open questions and contacts concern one participant."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from easplan.analysis.duties import Duties, with_roles_of_sharers
from easplan.analysis.event_duties import locations_of
from easplan.analysis.memoize import memoize
from easplan.analysis.reach import network
from easplan.plan.model import Contact, Plan


@dataclass(frozen=True, slots=True)
class OpenQuestion:
    id: str
    kind: Literal["question", "gap", "waiver"]
    text: str
    meanwhile: str  # what the plan uses until it is settled
    cite: str
    about: tuple[str, ...]


@memoize
def open_questions(plan: Plan) -> tuple[OpenQuestion, ...]:
    """Waived findings, questions for the committee, and what the published plan lacks."""
    waived = (
        OpenQuestion(f"{w.rule}-{w.subject}".replace(":", "-"), "waiver", w.reason, "", w.cite, (w.subject, *w.covers))
        for w in plan.waivers
    )
    asked = (
        OpenQuestion(id, "question", q.question, q.used, q.cite, q.about) for id, q in plan.errata.questions.items()
    )
    missing = (OpenQuestion(id, "gap", g.missing, "", g.cite, g.about) for id, g in plan.errata.gaps.items())
    return (*waived, *asked, *missing)


def questions_for(plan: Plan, duties: Duties) -> list[OpenQuestion]:
    """Those about the participant itself or its place come first, then its sources, then its events, then everyone."""
    closeness: dict[str, int] = {}
    for rank, subjects in enumerate((_own(plan, duties), _sources(plan, duties), _relayed(duties), ["all"])):
        for subject in subjects:
            closeness.setdefault(subject, rank)
    touching = [question for question in open_questions(plan) if not closeness.keys().isdisjoint(question.about)]
    return sorted(touching, key=lambda question: min(closeness[s] for s in question.about if s in closeness))


def contacts_for(plan: Plan, duties: Duties) -> list[Contact]:
    subjects = {"all", *_own(plan, duties), *_monitored(duties)}
    return [contact for contact in plan.contacts.contacts if not subjects.isdisjoint(contact.about)]


def _places(plan: Plan, duties: Duties) -> tuple[str, ...]:
    """Those that the plan gives it, or else its county. Places that a station adds change only its filters."""
    participant, source = duties.participant, duties.participant.source
    if participant.is_group or duties.through:
        return duties.locations
    county = source.county if source and source.areas else participant.county
    given = replace(participant, county=county, coverage=source.coverage if source else ())
    return locations_of(plan, with_roles_of_sharers(plan, given))


def _own(plan: Plan, duties: Duties) -> Iterator[str]:
    participant = duties.participant
    yield from (participant.id, *participant.areas, *_places(plan, duties))
    yield from (name for role in participant.roles for name in (role, role.partition("-")[0]))
    if assignment := duties.assignment:
        yield from (f"area:{area}" for area in assignment.scope.areas)
        yield from (f"county:{county}" for county in assignment.scope.counties)
        yield from assignment.scope.stations[:1]  # a finding about a shared assignment names its first station


def _monitored(duties: Duties) -> Iterator[str]:
    yield from (id for entry in duties.required + duties.recommended for id in entry.any_of)
    yield from (*duties.alternates, *duties.cap, *([duties.through.id] if duties.through else []))


def _sources(plan: Plan, duties: Duties) -> Iterator[str]:
    yield from _monitored(duties)
    yield from network(plan).reach(duties.participant).single_points


def _relayed(duties: Duties) -> Iterator[str]:
    return (event for event, duty in duties.events.items() if duty.action == "relay")
