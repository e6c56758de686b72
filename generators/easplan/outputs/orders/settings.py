"""The part of a station's orders that it sets in its unit."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import starmap
from typing import Annotated

from easplan.analysis.station.duties import Duties
from easplan.analysis.station.events import EventDuty
from easplan.eas.locations import describe
from easplan.outputs.orders.events import EventOrder, event_order
from easplan.outputs.orders.fields import NO_SETTING, Wording
from easplan.outputs.orders.locations import Locations
from easplan.outputs.orders.sources import Input, MonitoredSource, input_of, monitored_source
from easplan.plan.model import Entry, Plan
from easplan.util.wording import length_of_time

_ATTENTION_SIGNAL = 8  # seconds: 47 CFR 11.32(a)(9)(iv)


@dataclass(frozen=True, slots=True)
class AreaName:
    id: str
    name: str = field(metadata=NO_SETTING)

    def __str__(self) -> str:
        return self.name


def _yes_or_no(flag: bool) -> list[str]:
    return ["yes" if flag else "no"]


def _named(codes: Iterable[str]) -> list[str]:
    return [f"{code} ({describe(code)})" for code in codes]


@dataclass(frozen=True)
class Settings:
    """What a station sets in its unit. `diff` tells a station of every field here that changes."""

    areas: Annotated[tuple[AreaName, ...], Wording("Area")]
    listed: Annotated[bool, Wording("Listed in the plan", _yes_or_no)]
    id: Annotated[str, Wording("Call sign", lambda id: [id])]
    roles: Annotated[tuple[str, ...], Wording("Role", lambda roles: roles or ["PN"])]
    decoder_only: Annotated[bool, Wording("Needs no encoder", _yes_or_no)]
    # For a repeater or a shared unit: the station whose decoder does all of this for it.
    through: Annotated[
        MonitoredSource | None, Wording("Decoder", lambda unit: [f"that of {unit}" if unit else "its own"])
    ]
    required: Annotated[tuple[Input, ...], Wording("Required sources")]
    recommended: Annotated[tuple[Input, ...], Wording("Recommended sources")]
    alternates: Annotated[tuple[Input, ...], Wording("Alternate sources")]
    cap: Annotated[tuple[MonitoredSource, ...], Wording("CAP servers")]
    sender_id: Annotated[str | None, Wording("Sender ID", lambda id: [f"“{id}”"] if id else [])]
    attention_signal: Annotated[
        int | None, Wording("Attention signal", lambda time: [length_of_time(time)] if time else [])
    ]
    locations: Annotated[Locations, Wording("Locations", _named)]
    plan_counties: Annotated[tuple[str, ...], Wording("Locations for state events", _named)]
    state_codes: Annotated[tuple[str, ...], Wording("Locations for events relayed only from the State", _named)]
    events: Annotated[tuple[EventOrder, ...], Wording("Filter")]

    @property
    def inputs(self) -> tuple[Input, ...]:
        return (*self.required, *self.recommended, *self.alternates)


def settings_of(plan: Plan, duties: Duties) -> Settings:
    """Return a participant's settings, from the plan alone: the license records add nothing to them here."""
    participant = duties.participant
    attention_signal = int(plan.about.messages.attention_signal or _ATTENTION_SIGNAL)
    return Settings(
        areas=tuple(AreaName(id, plan.areas[id].name if id in plan.areas else id) for id in participant.areas),
        listed=participant.source is not None,
        id=participant.id,
        roles=participant.roles,
        decoder_only=participant.decoder_only,
        through=monitored_source(plan, duties.through.id) if duties.through else None,
        required=tuple(input_of(plan, entry, "required") for entry in duties.required),
        recommended=tuple(input_of(plan, entry, "recommended") for entry in duties.recommended),
        alternates=tuple(input_of(plan, Entry((id,)), "alternate") for id in duties.alternates),
        cap=tuple(monitored_source(plan, id) for id in duties.cap),
        sender_id=duties.sender_id,
        attention_signal=None if participant.decoder_only else attention_signal,
        locations=Locations(duties.locations),
        plan_counties=duties.plan_counties,
        state_codes=duties.state_codes if any(map(_is_only_from_state, duties.events.values())) else (),
        events=tuple(starmap(event_order, duties.events.items())),
    )


def _is_only_from_state(duty: EventDuty) -> bool:
    return duty.from_state is not None and duty.from_state.action == "relay" != duty.action
