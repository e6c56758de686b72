"""The records of the optional files: contacts, governance, checklists, glossary, procedures, errata and waivers."""

import datetime as dt
from collections.abc import Mapping
from typing import Literal

from msgspec import field

from easplan.plan.model import schemas
from easplan.plan.model.base import Cited, Level, LooseDate, Record
from easplan.plan.model.network import ParticipantService

TOPICS: tuple[str, ...] = tuple(schemas.load("procedure")["properties"]["topics"]["items"]["enum"])

Affects = Literal["assignment", "frequency"]


class Contact(Cited, frozen=True):
    role: str
    organization: str = ""
    group: str = ""
    name: str = ""
    phone: str = ""
    mobile: str = ""
    hotline: str = ""
    hours: str = ""
    fax: str = ""
    email: str = ""
    address: str = ""
    url: str = ""
    radio: str = ""
    about: tuple[str, ...] = ()
    unknown: str = ""
    restricted: bool | tuple[str, ...] = False
    id: str = ""


class Authority(Cited, frozen=True):
    role: str
    organization: str = ""
    levels: tuple[Level, ...] = ()
    events: tuple[str, ...] = ()
    locations: tuple[str, ...] = ()
    through: tuple[str, ...] = ()
    id: str = ""
    counties: tuple[str, ...] = ()

    @property
    def label(self) -> str:
        return f"{self.role} ({self.organization})" if self.organization else self.role


class ContactsFile(Cited, frozen=True):
    contacts: tuple[Contact, ...] = ()
    authorities: tuple[Authority, ...] = ()


class Committee(Cited, frozen=True):
    name: str
    duties: tuple[str, ...] = ()
    members: tuple[str, ...] = ()
    selection: str = ""
    structure: str = ""


class Review(Cited, frozen=True):
    schedule: str = ""
    last_met: dt.date | None = None
    certified_by: str = ""


class ChangeProcedure(Cited, frozen=True):
    covers: str = ""
    approvers: tuple[str, ...] = ()
    steps: tuple[str, ...] = ()


class Approval(Cited, frozen=True):
    role: str
    organization: str = ""
    name: str = ""
    kind: Literal["approves", "concurs"] = "approves"
    date: LooseDate = ""


class Filing(Record, frozen=True):
    version: str
    filed: dt.date
    approved: dt.date | None = None
    returned: dt.date | None = None
    note: str = ""


class Recipient(Cited, frozen=True):
    to: str
    date: LooseDate = ""


class Revision(Cited, frozen=True):
    summary: str
    version: str = ""
    date: LooseDate = ""
    sections: str = ""


class Governance(Cited, frozen=True):
    committees: tuple[Committee, ...] = ()
    legal_authority: tuple[str, ...] = ()
    review: Review | None = None
    major_change: ChangeProcedure | None = None
    minor_change: ChangeProcedure | None = None
    approvals: tuple[Approval, ...] = ()
    filings: tuple[Filing, ...] = ()
    distribution: tuple[Recipient, ...] = ()
    revisions: tuple[Revision, ...] = ()


class ChecklistItem(Record, frozen=True):
    """An item that is for some stations only."""

    text: str
    roles: tuple[str, ...] = ()
    services: tuple[ParticipantService, ...] = ()
    encoder: bool | None = None


class Checklist(Cited, frozen=True):
    reader: Literal["station", "originator"] = field(name="for")
    title: str
    items: tuple[str | ChecklistItem, ...]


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
    topics_inferred: bool = False
    number: str = ""
    order: int | None = None
    imported: str = ""
    shows: tuple[str, ...] = ()

    @property
    def is_placed(self) -> bool:
        """Whether the committee gives its place in the plan. If not, its first topic does."""
        return self.order is not None or bool(self.shows)

    @property
    def heading(self) -> str:
        """Return its title, after the committee's number for it."""
        return f"{self.number}. {self.title}" if self.number else self.title


class Picture(Record, frozen=True):
    name: str  # of its file, in the folder of procedures
    media_type: str
    width: int
    height: int
    data: bytes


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
    affects: Affects | None = None


class Omission(Record, frozen=True):
    missing: str
    cite: str
    about: tuple[str, ...] = ()
    affects: Affects | None = None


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
