"""Orders with slots where the call sign, the sender ID and the locations would go.

A slot is a mark such as [[1f2e:name]]. A list is two marks, and whatever an output writes between them is what it puts
between any two items.
"""

from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

from markupsafe import Markup

from easplan.eas import locations
from easplan.outputs.orders.estimates import EstimateNotes
from easplan.outputs.orders.locations import Locations
from easplan.outputs.orders.notes import Notes
from easplan.outputs.orders.orders import Orders
from easplan.outputs.orders.weather_radio import WeatherRadio, weather_radio_text, weather_radio_tuning
from easplan.plan.model import Plan


class LocationColumn(NamedTuple):
    """One way of writing a location, which some output asked for."""

    write: Callable[..., Any]
    arguments: tuple[Any, ...]

    def cell(self, code: str) -> list[object]:
        """Return a location's texts. One that is already HTML is marked, so that the script does not escape it."""
        written = self.write(code, *self.arguments)
        texts = [written] if isinstance(written, str) else written
        return [{"html": text} if isinstance(text, Markup) else text for text in texts]


class Slot(NamedTuple):
    """What a numbered mark stands for: one of the methods of `Locations`, applied to a column."""

    method: Literal["each", "first", "outside"]
    column: int
    added: tuple[str, ...]


@dataclass(eq=False)
class Slots:
    """The slots of one plan's form, and the columns that fill them."""

    key: str  # in every mark; a plan's own text cannot hold it
    columns: list[LocationColumn] = field(default_factory=list)
    slots: dict[Slot, int] = field(default_factory=dict)

    def mark(self, name: object) -> str:
        """Return the text that stands for a slot in an output."""
        return f"[[{self.key}:{name}]]"

    def number(
        self, method: Literal["each", "first", "outside"], column: LocationColumn, added: tuple[str, ...]
    ) -> int:
        """Return a slot's number, and record the slot and its column if they are new."""
        if column not in self.columns:
            self.columns.append(column)
        return self.slots.setdefault(Slot(method, self.columns.index(column), added), len(self.slots))

    def insert_into(self, orders: Orders, plan: Plan) -> Orders:
        """Return these orders with slots. They are then equal for all the stations that they would do for."""
        first, *others = orders.locations.notable
        state = locations.counties_of(place.state) if (place := locations.lookup(first)) else ()
        blank = _SlotLocations((state[0].code if state else first, *others), slots=self)
        if text := orders.weather_radio.text:
            radio = WeatherRadio((), blank.first(weather_radio_text, plan), blank.first(weather_radio_tuning, plan))
            notes = Notes(*(tuple(radio.text if note == text else note for note in part) for part in orders.notes))
            orders = replace(orders, weather_radio=radio, notes=notes)
        if plan.licenses and orders.monitoring:
            orders = replace(orders, estimates=EstimateNotes(self.mark("signals"), self.mark("coverage")))
        if orders.listed:
            return replace(orders, locations=blank)
        name, sender_id = self.mark("name"), orders.sender_id and self.mark("sender")
        return replace(orders, locations=blank, id=name, name=name, sender_id=sender_id)

    def row(self, code: str, methods: Container[str]) -> dict[int, list[object]]:
        """Return a location's texts, in each column that these methods use."""
        columns = sorted({slot.column for slot in self.slots if slot.method in methods})
        return {column: self.columns[column].cell(code) for column in columns}


@dataclass(frozen=True)
class _SlotLocations(Locations):
    slots: Slots = field(kw_only=True)

    def each(self, write: Callable[..., Sequence[str]], *arguments: Any) -> tuple[str, ...]:
        number = self.slots.number("each", LocationColumn(write, arguments), self.added)
        return self.slots.mark(number), self.slots.mark("end")

    def first(self, write: Callable[..., str], *arguments: Any) -> str:
        return self.slots.mark(self.slots.number("first", LocationColumn(write, arguments), ()))

    def outside(self, write: Callable[..., str], *arguments: Any) -> str:
        return self.slots.mark(self.slots.number("outside", LocationColumn(write, arguments), self.added))
