"""Marks on the fields of a station's settings. They tell `diff` how to word a change, and what to pass over."""

from collections.abc import Callable, Iterable
from dataclasses import fields, is_dataclass
from typing import Any, NamedTuple

NO_SETTING = {"is_setting": False}  # for a field that only describes: when it changes, nobody must act


class Wording(NamedTuple):
    """What a notice of change calls a setting, and how it writes the value."""

    title: str
    words: Callable[[Any], Iterable[str]] = lambda values: map(str, values)


def set_differently(was: object, now: object) -> bool:
    """Return whether two values differ by more than descriptions, or the order of a list."""
    return was != now and _settings_in(was) != _settings_in(now)


def _settings_in(value: object) -> object:
    if is_dataclass(value):
        return tuple(_settings_in(getattr(value, each.name)) for each in fields(value) if each.metadata != NO_SETTING)
    return frozenset(map(_settings_in, value)) if isinstance(value, tuple) else value
