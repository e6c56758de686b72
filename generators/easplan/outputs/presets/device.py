"""What a device's module declares, and the vendor-neutral preset that it is handed."""

import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import msgspec

from easplan.outputs.document import Document
from easplan.outputs.orders.events import conditions_on
from easplan.outputs.orders.orders import Orders
from easplan.outputs.presets.filtering import filtering_of
from easplan.util.findings import UsageError


class Difference(NamedTuple):
    """Where a device departs from the plan, or where we could not confirm that it does not."""

    subject: str
    text: str

    def __str__(self) -> str:
        return f"{self.subject}: {self.text}"


class Preset:
    """A station's orders, with its events arranged as ordered filters. It knows nothing else of the plan."""

    def __init__(self, orders: Orders) -> None:
        if orders.is_exempt:
            raise UsageError(f"{orders.name} has no unit to set. {orders.exemption}")
        self.orders = orders
        self.filtering = filtering_of(orders)
        self.filters = self.filtering.filters
        self.notes = (*filter(None, orders.estimates), *orders.notes.all(), *conditions_on(orders.events))

    def remarks(self) -> Iterator[str]:
        """Yield all that is not a filter, for a file that can hold it only as remarks."""
        orders = self.orders
        yield f"For {orders.name}."
        edition = orders.edition
        yield from filter(None, [edition.standing, edition.local_plan, edition.on_paper, edition.notice])
        doubts = (caution for caution in orders.cautions if caution.topic not in ("background", "repeat"))
        yield from (f"Check first: {caution.text}" for caution in doubts)
        yield from filter(None, [orders.missing_sources])
        yield from (f"{input.label} source: {input}" for input in orders.to_monitor)
        yield from self.notes
        yield from (f"Open question: {caution.text}" for caution in orders.questions)


@dataclass(frozen=True, slots=True)
class Device:
    """A make of encoder/decoder, or a program that takes a preset."""

    name: str  # as given to --device
    title: str
    ending: str  # of its file, with the dot
    write: Callable[[Preset], str]
    guide: Callable[[Preset], Document] | None = None  # what it writes, if that is a page to key in from

    @property
    def is_guide(self) -> bool:
        """Whether a person keys it in, as opposed to a program loading it."""
        return self.guide is not None

    def render(self, orders: Orders) -> str:
        """Return the text of a station's file for this device."""
        return self.write(Preset(orders))


def as_json(data: object) -> str:
    """Return indented JSON in ASCII, which every reader takes. The standard library is several times slower."""
    compact = msgspec.json.encode(data, enc_hook=str).decode()
    return msgspec.json.format(compact if compact.isascii() else json.dumps(data), indent=2) + "\n"
