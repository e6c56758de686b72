"""What all records share. The meaning of each key is in schema/, once."""

from typing import Literal

from msgspec import Struct

Level = Literal["national", "state", "local", "weather"]
LEVELS: tuple[Level, ...] = ("national", "state", "local", "weather")

LooseDate = str  # 2026-10-01, 2026-10 or 2026


class Duration(int):
    """Seconds."""


class Record(Struct, frozen=True, omit_defaults=True):
    pass


class Cited(Record, frozen=True, kw_only=True):
    cite: str = ""
    note: str = ""
