"""Put into words what is not known or not settled for a station, the most dangerous first."""

from collections.abc import Collection, Iterator, Sequence
from typing import Literal

from msgspec import Struct, structs

from easplan.analysis.participants.assignments import gap_of
from easplan.analysis.participants.kinds import doubt_about_kind
from easplan.analysis.participants.roster import Participant, listed_participant
from easplan.analysis.station.contradictions import contradictions
from easplan.analysis.station.duties import Duties, inherited_duties
from easplan.analysis.station.questions import OpenQuestion, questions_for
from easplan.outputs.orders.sources import MonitoredSource, monitored_source
from easplan.plan.model import Plan
from easplan.util.wording import series

_OPENINGS = {"question": "", "gap": "Missing: ", "waiver": "Known weakness: "}
_NO_SENDER_ID = "The sender ID is not known. Enter your own: eight characters, padded with spaces, with / for any dash."

# The part of the orders that a caution stands beside. One that changes no setting is "background", and may be folded
# away. One that an event's own condition already tells is a "repeat", which only the JSON has.
Topic = Literal["station", "sources", "locations", "events", "background", "repeat"]


class Caution(Struct, frozen=True):
    """One thing that a station should not take as settled."""

    kind: Literal["unknown", "license", "question", "gap", "waiver"]  # the first two are worked out, the rest recorded
    text: str  # whole, with what is used meanwhile
    urgent: bool  # it could put a receiver on the wrong frequency, or have an alert missed
    id: str = ""
    cite: str = ""
    topic: Topic = "station"
    reason: str = ""  # the part of a question's text that only explains it

    @property
    def around_reason(self) -> tuple[str, str]:
        """The text before its reason, and after. They say what is in doubt, and what to do."""
        before, _, after = self.text.partition(self.reason) if self.reason else (self.text, "", "")
        return before.rstrip(), after

    @property
    def brief(self) -> str:
        return "".join(self.around_reason)


def cautions_for(
    plan: Plan, duties: Duties, sources: Sequence[MonitoredSource], picked: Collection[str]
) -> Iterator[Caution]:
    """Yield a participant's cautions.

    Its `sources` are as its orders describe them, with what the extracts add. Those `picked` were chosen for it.
    """
    if duties.participant.is_exempt:
        return
    yield from (Caution("unknown", text, urgent=True) for text in contradictions(plan, duties.participant))
    if (source := duties.participant.source) and (fault := doubt_about_kind(source)):
        yield Caution("unknown", f"{fault[0]} (47 CFR 11.11). Ask the committee.", urgent=True)
    yield from (Caution("unknown", doubt, urgent=True) for doubt in _doubts_of_role(duties.participant))
    whose = f"At {duties.through.label}: " if duties.through else ""
    for unknown in duties.left_open:
        is_repeat = unknown.event and duties.events[unknown.event].only_in
        yield Caution("unknown", whose + unknown.text, urgent=True, topic="repeat" if is_repeat else unknown.topic)
    state, above = plan.state_plan, inherited_duties(plan, duties.participant)
    for recorded in (*questions_for(plan, duties), *(questions_for(state, above) if state and above else ())):
        question = _with_records(plan, recorded, sources)
        yield structs.replace(caution_of(question), topic=_topic(question, duties, picked))
    yield from (Caution("unknown", doubt, False, topic="sources") for doubt in _doubts_of_picks(plan, duties, picked))
    if duties.sender_id is None and not duties.participant.decoder_only:
        yield Caution("unknown", _NO_SENDER_ID, urgent=False, topic="locations")


def _doubts_of_picks(plan: Plan, duties: Duties, picked: Collection[str]) -> Iterator[str]:
    """Yield what a station may not get from the sources that were picked for it, unless the plan's own note says."""
    for entry in (entry for entry in duties.required if not entry.note):
        for source in (plan.sources[id] for id in entry.any_of if id in picked and id in plan.sources):
            if source.is_participant and not plan.carries(source.id, "state"):
                yield f"{source.label} does not pass on state alerts. See that another of your sources does."
            elif source.is_participant and gap_of(plan, listed_participant(plan, source)):
                yield f"Not all that feeds {source.label} is known, so it may not get every alert. Ask its engineer."


def _topic(question: OpenQuestion, duties: Duties, picked: Collection[str]) -> Topic:
    """Return where a recorded question stands. Any doubt of a source that was picked is a reason to take another."""
    station, about = duties.participant, set(question.about)
    if question.kind == "gap" and station.id in about and station.source and station.source.incomplete:
        return "background"  # its own entry says what is missing
    if duties.through and station.id not in about:
        return "background"  # it is for the station whose unit does the work
    if question.urgent:
        return "sources"
    if question.kind == "waiver":
        return "background"
    if about.intersection([*duties.cap, *picked]):
        return "sources"
    return "events" if question.kind == "question" and about.intersection(duties.events) else "background"


def _with_records(plan: Plan, question: OpenQuestion, sources: Sequence[MonitoredSource]) -> OpenQuestion:
    """Return a gap in frequencies with what the extracts give meanwhile. It is urgent only while one is lacking."""
    if (question.kind, question.affects) != ("gap", "frequency"):
        return question
    left_out = [
        source
        for source in sources
        if not {"all", source.id}.isdisjoint(question.about) and monitored_source(plan, source.id).lacks_frequency
    ]
    if not (found := [source.name for source in left_out if not source.lacks_frequency]):
        return question
    meanwhile = f"The frequency on public record for {series(found)}."
    return structs.replace(question, meanwhile=meanwhile, urgent=len(found) < len(left_out))


def _doubts_of_role(participant: Participant) -> Iterator[str]:
    for role in participant.source.doubtful_roles if participant.source else ():
        doubt = f"The plan makes this station {role} in one place and not in another."
        if role in participant.roles:
            yield f"{doubt} These orders take it that it is. Ask the committee."
        else:
            yield (
                f"{doubt} These orders take it that it is not. Ask the committee: as {role} it would have other "
                "locations and duties, and other stations would rely on it."
            )


def caution_of(question: OpenQuestion) -> Caution:
    """Return a recorded question, gap or waiver as a caution."""
    meanwhile = f" Used meanwhile: {question.meanwhile}" if question.meanwhile else ""
    text = " ".join(f"{_OPENINGS[question.kind]}{question.text}{meanwhile}".split())
    asked, _, reason = " ".join(question.text.split()).rpartition("? ")
    is_explained = asked and question.meanwhile and not reason.endswith("?")
    return Caution(
        question.kind, text, question.urgent, question.id, question.cite, reason=reason if is_explained else ""
    )
