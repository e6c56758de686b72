"""The duty card: what the operator in a station's control room does, by what has just happened."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from msgspec.structs import replace

from easplan.analysis.participants.roster import listed_participant
from easplan.analysis.participants.senders import state_codes
from easplan.analysis.participants.units import with_roles_of_sharers
from easplan.analysis.schedule.dates import coming_tests
from easplan.analysis.station.federal import federal_duties
from easplan.eas.events import EVENTS, FEDERAL_DEADLINES
from easplan.eas.locations import describe, is_marine, is_statewide, matches, whole_county
from easplan.outputs.calendar.table import NOT_FIXED, NOT_KNOWN, CalendarRow, footnotes
from easplan.outputs.document import Document, part
from easplan.outputs.document.blocks import (
    BLANK,
    Facts,
    Group,
    Items,
    Paragraph,
    Section,
    Span,
    Text,
    joined,
    labeled,
    section,
    subsection,
)
from easplan.outputs.orders.events import EventOrder, for_each_sender
from easplan.outputs.orders.locations import Locations, locations_text
from easplan.outputs.orders.orders import Orders
from easplan.outputs.steps import TITLES, Reader
from easplan.plan.model import Authority, MonthlyTest, Occasion, Plan, Situation, holds_any
from easplan.util.wording import length_of_time, series

_WORDS_IN_A_COLUMN, _WORDS_ACROSS = 9, 17


def duty_card(plan: Plan, orders: Orders, today: dt.date) -> Document:
    """Return a station's card. What only a key station does is on the back."""
    card = _Card(plan, orders, today)
    title = f"EAS duty card: {orders.name}" + (f" ({', '.join(orders.roles)})" if orders.roles else "")
    if "repeater" in orders.traits:
        parts = (part(card.repeating(), card.false_alert()), part())
    else:
        back = part(card.official_calls(), card.our_turn(), new_page=True)
        turn_over = section("On the back", Items(tuple(each.title for each in back.sections)))
        front = (card.national(), card.alert(), card.monthly_test(), card.amber(), card.failure(), card.false_alert())
        parts = (part(*front, turn_over, columns=2), back)
    used = tuple(each for each in parts if each.sections)
    return Document(title, orders.edition.title, orders.edition.warning, used, large=True)


class _Turn(NamedTuple):
    entry: MonthlyTest
    row: CalendarRow
    is_stand_in: bool  # the station sends the test only if it does not come


@dataclass(frozen=True)
class _Card:
    plan: Plan
    orders: Orders
    today: dt.date

    def repeating(self) -> Section:
        parent = self.orders.through.name if self.orders.through else "the station that you rebroadcast"
        steps = (f"It comes with the signal of {parent}. You send none.", f"If it does not, call {parent}: {BLANK}")
        return section(TITLES["alert"], Items(steps, "number"))

    def national(self) -> Section:
        return self._section(
            "national-alert",
            (Span("Air it at once.", "strong"), Span(" Its code is EAN, or NPT for the national test.")),
            "Stay with it until it ends, and log when it came.",
        )

    def alert(self) -> Section:
        unit = f"the unit of {self.orders.through.name}" if self.orders.through else "the unit"
        places = ", ".join(self.orders.locations.each(_place_name)) or f"{BLANK} (write in your counties)"
        is_plan_wide = any(event.plan_wide for event in for_each_sender(self.orders.events))
        whole = "a state alert" if is_plan_wide else "statewide"
        first = Paragraph(f"Read its code on {unit}. If it is {whole}, or is for {places}:")
        codes = Group((first, *_by_duty(self.orders.events), Paragraph("Other codes need not air.")))
        return self._section("alert", codes, after=("Log it.",))

    def monthly_test(self) -> Section:
        what = "its script" if "monthly-script" in self.orders.traits else "it unchanged"
        (test,) = (event for event in self.orders.events if event.code == "RMT")
        deadline = Span(f"Air {what} {_deadline(test)}.", "strong")
        return self._section("monthly-test", (deadline, Span(" Its code is RMT. Log it in and out.")))

    def amber(self) -> Section:
        event = next((each for each in self.orders.events if each.code == "CAE" and each.action == "relay"), None)
        if event is None:
            return self._section("amber-alert")
        duty = "You must air it" if event.obligation == "required" else "If you choose to air it, do so"
        return self._section("amber-alert", (Span(f"{duty} {_deadline(event)}.", "strong"), Span(" Its code is CAE.")))

    def failure(self) -> Section:
        federal = (duty.text for duty in federal_duties(self.orders.traits, "unit-fails"))
        return self._section("unit-fails", after=(f"Call your engineer: {BLANK}", *federal))

    def false_alert(self) -> Section:
        return self._section("false-alert", *(duty.text for duty in federal_duties(self.orders.traits, "false-alert")))

    def official_calls(self) -> Section:
        """Return who calls, the plan's steps for a caller, and the location codes that the operator must key in."""
        if not self._takes_calls:
            return section("")
        callers = labeled("Those who send through you", "; ".join(each.label for each in self._callers))
        steps = self._section("official-calls").blocks or [Paragraph("The plan gives no steps. Ask the committee.")]
        codes = labeled("Your location codes", self._served)
        return section(TITLES["official-calls"], Paragraph(callers, "aside"), *steps, Paragraph(codes))

    @cached_property
    def _callers(self) -> list[Authority]:
        """The authorities that send through this station. One that names a role has the holder in its own county."""
        ours = (each for each in self.plan.contacts.authorities if any(map(self._is_us, each.through)))
        return [each for each in ours if "national" not in each.levels and self._serves(each)]

    def _serves(self, authority: Authority) -> bool:
        is_named = self.orders.id in authority.through or not authority.counties
        return is_named or any(matches(code, self.orders.locations.own) for code in authority.counties)

    @property
    def _takes_calls(self) -> bool:
        return bool(self._callers or self._situations("official-calls"))

    @property
    def _served(self) -> str:
        """The station's locations, and for a State Primary the whole state."""
        whole = state_codes(self.plan) if holds_any(self._roles, ["SP"]) else ()
        return locations_text(self.orders.locations.plus(whole), self.orders.edition.states)

    def our_turn(self) -> Section:
        """Return the station's turns in the next twelve months, with the header and the plan's steps."""
        if not self.orders.listed:
            return section("")
        first = self.today.replace(day=1)
        tests = zip(coming_tests(self.plan, first), self.orders.monthly_tests(first, 12).rows, strict=True)
        turns = [
            _Turn(test.entry, row, is_stand_in=not self._is_us(test.originator))
            for test, row in tests
            if isinstance(test.entry, MonthlyTest)
            and not test.cancelled
            and (self._is_us(test.originator) or self._is_us(test.entry.fallback))
        ]
        if not turns:
            return section("")
        entries = list(dict.fromkeys(turn.entry for turn in turns))
        facts = Facts((("When", "\n".join(_dates(turns))), ("Header", self._header(entries)), *self._places(entries)))
        steps = self._section("our-monthly-test").blocks or (Paragraph("The plan gives no steps or script."),)
        return section(TITLES["our-monthly-test"], facts, *steps)

    def _header(self, entries: list[MonthlyTest]) -> Text:
        valid = series(dict.fromkeys(length_of_time(each.duration) for each in entries if each.duration), "or")
        values = {
            "Originator": self.plan.sources[self.orders.id].originator or "EAS",
            "event": "RMT",
            "sender ID": (self.orders.sender_id or BLANK).strip(),
            "valid for": valid or BLANK,
        }
        return joined((Span(f"{name} "), Span(value, "strong")) for name, value in values.items())

    def _places(self, entries: list[MonthlyTest]) -> Iterator[tuple[str, str]]:
        """Yield the test's locations, with their months if those differ. By 11.51(m) they are the ones served."""
        months: dict[tuple[str, ...], list[str]] = {}
        for entry in entries:
            months.setdefault(entry.locations, []).extend(month.title() for month in entry.months)
        served = "The plan gives none. Use your own" + (", above." if self._takes_calls else f": {self._served}")
        for codes, names in months.items():
            label = f"For {series(names)}" if len(months) > 1 else "Locations"
            yield label, locations_text(Locations(codes), self.orders.edition.states) if codes else served

    def _is_us(self, party: str) -> bool:
        roles = (*self._roles, *self.orders.doubtful_roles)
        return self.orders.listed and (party == self.orders.id or holds_any(roles, [party]))

    @cached_property
    def _roles(self) -> tuple[str, ...]:
        """The station's roles, and those of the stations whose unit it runs."""
        source = self.plan.sources.get(self.orders.id) if self.orders.listed else None
        return with_roles_of_sharers(self.plan, listed_participant(self.plan, source)).roles if source else ()

    def _situations(self, when: Occasion) -> list[Situation]:
        roles = (*self._roles, *self.orders.doubtful_roles)
        every = (each for each in self.plan.activation.situations if not each.is_for_authorities)
        return [each for each in every if each.when == when and (not each.roles or holds_any(roles, each.roles))]

    def _section(self, when: Occasion, *first: Text | Group, after: tuple[Text, ...] = ()) -> Section:
        """Return the plan's steps for a situation, between those that hold under any plan."""
        areas, is_back = self.orders.areas, when in ("official-calls", "our-monthly-test")
        slots = {"call_sign": "" if self.orders.is_group else self.orders.name, "area": series(map(str, areas))}
        ids, width = tuple(area.id for area in areas), _WORDS_ACROSS if is_back else _WORDS_IN_A_COLUMN
        reader = Reader(self.plan, slots | {"agency": slots["call_sign"]}, ids, "", self.orders.traits, width)
        lists: dict[str, list[Text | Group]] = {"": list(first)}
        for situation in self._situations(when):
            is_sure = not situation.roles or holds_any(self._roles, situation.roles)
            doubt = "" if is_sure else f"If you are {series(situation.roles, 'or')}, which the plan leaves in doubt"
            title = ". ".join(filter(None, [situation.title, doubt]))
            lists.setdefault(title, []).extend(reader.steps(situation.steps))
        lists[""] += after
        groups = (subsection(title, Items(tuple(steps), "number")) for title, steps in lists.items())
        return section(TITLES[when], *groups)


def _dates(turns: list[_Turn]) -> Iterator[str]:
    """Yield the lines that say when. Months of which no more is known share one."""
    undated = [turn for turn in turns if turn.row.day == turn.row.time == NOT_KNOWN]
    for row in (turn.row for turn in turns if turn not in undated):
        yield f"{row.month}: {row.time if row.day == NOT_FIXED else row.when}"
    if any(turn.row.day == NOT_FIXED for turn in turns):
        yield "The plan fixes no day. Get it from your committee."
    if undated:
        months = "Every month" if len(undated) == 12 else series(turn.row.month for turn in undated)
        yield f"{months}. Get the days and times from {undated[0].entry.kept_in or 'the committee'}."
    if stand_ins := [turn.row for turn in turns if turn.is_stand_in]:
        months = "" if len(stand_ins) == len(turns) else f" in {series(row.month for row in stand_ins)}"
        senders = series(dict.fromkeys(row.sender for row in stand_ins), "or")
        yield f"Send it{months} only if it does not come from {senders}."
    yield from footnotes([replace(turn.row, remarks=tuple(filter(None, [turn.entry.note]))) for turn in turns])


@lru_cache(maxsize=64)  # most stations of a plan relay the same events
def _by_duty(events: tuple[EventOrder, ...]) -> tuple[Paragraph, ...]:
    """Return a line of events for each duty, the most pressing first. Those with their own heading are left out."""
    current = (each for each in events if each.code not in EVENTS or EVENTS[each.code].status != "retired")
    shown = [each for each in current if each.code not in FEDERAL_DEADLINES]
    lines: dict[str, list[str]] = {}
    for event in sorted(shown, key=lambda event: (event.obligation != "required", event.deadline)):
        if event.action == "relay" and event.code != "CAE":
            name = _short_name(event) + (" (as your local plan says)" if event.condition else "")
            lines.setdefault(_duty(event).capitalize(), []).append(name)
    for event in sorted(shown, key=lambda event: (event.from_state or event).deadline):
        state = event.from_state
        if state and state.action == "relay" and (event.action, _duty(event)) != ("relay", _duty(state)):
            lines.setdefault(f"From the State, {_duty(state)}", []).append(state.code)
    for event in shown:
        if event.action != "relay" and event.condition:
            lines[_short_name(event)] = [event.condition]
        elif event.action != "relay" and event.basis == "plan":
            lines.setdefault("Do not air", []).append(event.code)
    return tuple(Paragraph(labeled(label, ", ".join(names) + ".")) for label, names in lines.items())


def _place_name(code: str) -> list[str]:
    """Return a location's name. A state's code only stands in for counties that are not known."""
    if is_statewide(code) and not is_marine(code):
        return []
    return [place.name if (place := whole_county(code)) else describe(code)]


def _short_name(event: EventOrder) -> str:
    return f"{event.code}\N{NO-BREAK SPACE}{event.name.removesuffix(' Warning').removesuffix(' Emergency').lower()}"


def _duty(event: EventOrder) -> str:
    return f"{'must' if event.obligation == 'required' else 'may'} air {_deadline(event)}"


def _deadline(event: EventOrder) -> str:
    if event.within is None:
        return "without delay"
    return f"within {length_of_time(event.within)}" if event.within else "at once"
