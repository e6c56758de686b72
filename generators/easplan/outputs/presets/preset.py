"""The vendor-neutral preset. It is built once for a participant, and each device puts it in its own terms."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from easplan.analysis.duties import Duties
from easplan.analysis.filters import Filter, LocationList, filters
from easplan.analysis.questions import OpenQuestion, questions_for
from easplan.eas.events import EVENTS
from easplan.outputs import orders
from easplan.plan.model import Entry, Plan, Source
from easplan.util.wording import series

ATTENTION_SIGNAL = 8  # seconds: 47 CFR 11.32(a)(9)(iv)


class Input(NamedTuple):
    need: Literal["required", "recommended", "alternate"]
    entry: Entry
    text: str


@dataclass(frozen=True, slots=True)
class Preset:
    plan: Plan
    duties: Duties
    inputs: tuple[Input, ...]
    cap: tuple[Source, ...]
    filters: tuple[Filter, ...]
    attention_signal: int | None  # seconds; None for a station that needs no encoder
    notes: tuple[str, ...]
    unknowns: tuple[str, ...]
    questions: Mapping[str, str]  # the open ones that touch this station, by id

    @property
    def relays(self) -> tuple[Filter, ...]:
        return tuple(filter for filter in self.filters if filter.action == "relay")

    @property
    def relayed_events(self) -> list[str]:
        return sorted({event for filter in self.relays for event in filter.events})

    @property
    def relayed_locations(self) -> tuple[str, ...]:
        """For a device with one list: too many alerts are better than a missed one."""
        return tuple(dict.fromkeys(code for where in lists_of(self.relays) for code in where.codes))

    def in_words(self) -> Iterator[str]:
        """All that is not a setting, for a file that has room only for remarks."""
        yield f"For {self.duties.participant.label}."
        yield from filter(None, [self.plan.edition, self.plan.notice])
        yield from (f"Not known: {unknown}" for unknown in self.unknowns)
        yield from self.notes
        for input in self.inputs:
            yield f"Monitor ({', '.join(filter(None, [input.need, orders.inputs_text(input.entry)]))}): {input.text}"
        yield f"CAP sources: {series(source.label for source in self.cap)}"
        yield from (f"Open question ({id}): {text}" for id, text in self.questions.items())


def build_preset(plan: Plan, duties: Duties) -> Preset:
    attention_signal = int(plan.about.messages.attention_signal or ATTENTION_SIGNAL)
    return Preset(
        plan=plan,
        duties=duties,
        inputs=tuple(_inputs(plan, duties)),
        cap=tuple(filter(None, map(plan.source, duties.cap))),
        filters=filters(plan, duties),
        attention_signal=None if duties.participant.decoder_only else attention_signal,
        notes=tuple(_notes(plan, duties)),
        unknowns=(*duties.unknowns, *_unknown_sender(duties)),
        questions={question.id: _sentence(question) for question in questions_for(plan, duties)},
    )


def lists_of(filters: tuple[Filter, ...]) -> list[LocationList]:
    """The location lists that these filters use, each once."""
    return list({filter.where.name: filter.where for filter in filters if filter.where}.values())


def _inputs(plan: Plan, duties: Duties) -> Iterator[Input]:
    yield from (Input("required", entry, orders.entry_text(plan, entry)) for entry in duties.required)
    yield from (Input("recommended", entry, orders.entry_text(plan, entry)) for entry in duties.recommended)
    yield from (Input("alternate", Entry((id,)), orders.source_text(plan, id)) for id in duties.alternates)


def _notes(plan: Plan, duties: Duties) -> Iterator[str]:
    participant = duties.participant
    if through := duties.through:
        yield (
            f"The decoder of {through.label} does the work for this station. Program that unit from the preset for "
            f"{through.id}, which has its inputs. The settings here show what this station airs."
        )
    elif participant.decoder_only and participant.service == "cable":
        yield "This system needs a decoder and no encoder (47 CFR 11.11(a))."
    elif participant.decoder_only:
        yield (
            "This station needs a decoder and no encoder (47 CFR 11.11(b)). It sends no weekly test and logs those "
            "it receives. Of a monthly test it need air only the script (11.61(a))."
        )
    if shared := orders.sharing_text(plan, participant):
        yield shared
    relayed = sorted(event for event, duty in duties.events.items() if duty.action == "relay")
    if defaults := [event for event in relayed if duties.events[event].basis == "default"]:
        yield (
            f"The plan lists {series(defaults)} and gives no action. Relaying is easplan's default for a "
            "warning or an emergency, and is voluntary."
        )
    if unusual := [event for event in relayed if event in EVENTS and EVENTS[event].status != "current"]:
        yield f"Not among the FCC's codes in use: {series(unusual)}. Leave out any that your unit does not offer."


def _sentence(question: OpenQuestion) -> str:
    return f"Missing: {question.text}" if question.kind == "gap" else question.text


def _unknown_sender(duties: Duties) -> Iterator[str]:
    if duties.sender_id is None and not duties.participant.decoder_only:
        yield "The sender ID is not known. Enter your own: eight characters, padded with spaces, with / for any dash."
