"""Checklists, procedures, the glossary, and what is wrong or in doubt."""

import datetime as dt
from collections.abc import Mapping
from typing import Literal

from msgspec import field

from easplan.plan.model import schemas
from easplan.plan.model.base import Cited, Record

TOPICS: tuple[str, ...] = tuple(schemas.load("procedure")["properties"]["topics"]["items"]["enum"])


class Checklist(Cited, frozen=True):
    reader: Literal["station", "originator"] = field(name="for")
    title: str
    items: tuple[str, ...]


class Form(Cited, frozen=True):
    title: str
    fields: tuple[str, ...]
    incomplete: str = ""


class ChecklistsFile(Cited, frozen=True):
    checklists: tuple[Checklist, ...] = ()
    forms: tuple[Form, ...] = ()


class Glossary(Cited, frozen=True):
    terms: Mapping[str, str] = {}


class Procedure(Record, frozen=True):
    id: str  # its file's name, as typed: not safe in an address
    title: str
    topics: tuple[str, ...]
    text: str  # Markdown, from the plan's authors and not to be trusted
    model_wording: bool = False
    restricted: bool = False
    cite: str = ""


class Erratum(Record, frozen=True):
    cite: str
    printed: str
    used: str
    why: str
    caught_by: str
    uncaught_because: str = ""
    about: tuple[str, ...] = ()


class Question(Record, frozen=True):
    question: str
    cite: str
    readings: tuple[str, ...] = ()
    used: str = ""
    about: tuple[str, ...] = ()


class Omission(Record, frozen=True):
    missing: str
    cite: str
    about: tuple[str, ...] = ()


class ErrataFile(Record, frozen=True):
    errata: Mapping[str, Erratum] = {}
    questions: Mapping[str, Question] = {}
    gaps: Mapping[str, Omission] = {}


class Waiver(Record, frozen=True):
    rule: str
    subject: str
    reason: str
    covers: tuple[str, ...] = ()
    expires: dt.date | None = None
    cite: str = ""
