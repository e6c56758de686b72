"""The records of activation.yaml: when to send an alert, what to say, and who does what."""

from collections.abc import Mapping
from typing import Literal

from easplan.plan.model.base import Cited, Record

Occasion = Literal[
    "alert",
    "national-alert",
    "monthly-test",
    "amber-alert",
    "unit-fails",
    "false-alert",
    "official-calls",
    "our-monthly-test",
    "send",
    "backup",
    "afterwards",
]
SENDING: tuple[Occasion, ...] = ("send", "backup", "afterwards")


class Criteria(Cited, frozen=True):
    text: str
    authorities: tuple[str, ...] = ()
    questions: tuple[str, ...] = ()
    examples: tuple[str, ...] = ()
    question: str = ""


class Script(Cited, frozen=True):
    title: str
    text: str = ""
    slots: tuple[str, ...] = ()
    words: int | None = None


class Step(Record, frozen=True):
    text: str
    script: str = ""
    call: tuple[str, ...] = ()
    only: Literal["encoder", "decoder-only", "video", "television"] | None = None
    areas: tuple[str, ...] = ()
    question: str = ""


class Situation(Cited, frozen=True):
    when: Occasion
    steps: tuple[Step, ...]
    title: str = ""
    roles: tuple[str, ...] = ()
    authorities: tuple[str, ...] = ()

    @property
    def is_for_authorities(self) -> bool:
        return bool(self.authorities) or self.when in SENDING


class ActivationFile(Cited, frozen=True):
    criteria: tuple[Criteria, ...] = ()
    scripts: Mapping[str, Script] = {}
    situations: tuple[Situation, ...] = ()
