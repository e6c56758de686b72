"""What a device's module provides."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import msgspec

from easplan.outputs.presets.preset import Preset


@dataclass(frozen=True, slots=True)
class Device:
    name: str  # as given to --device
    title: str
    ending: str  # of its file, with the dot
    render: Callable[[Preset], str]

    @property
    def is_sheet(self) -> bool:
        """Whether a person keys it in, as opposed to a program loading it."""
        return self.ending == ".html"


class Difference(NamedTuple):
    """Where a device departs from the plan, or where we could not confirm that it does not."""

    subject: str
    text: str

    def __str__(self) -> str:
        return f"{self.subject}: {self.text}"


def as_json(data: object) -> str:
    """In ASCII, which every reader takes. The standard library's own indenting is several times slower."""
    return msgspec.json.format(json.dumps(data), indent=2) + "\n"
