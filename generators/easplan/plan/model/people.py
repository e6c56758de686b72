"""contacts.yaml and governance.yaml: who acts, and who decides."""

import datetime as dt
from typing import Literal

from easplan.plan.model.base import Cited, Level, LooseDate


class Contact(Cited, frozen=True):
    role: str
    organization: str = ""
    group: str = ""
    name: str = ""
    phone: str = ""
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


class Authority(Cited, frozen=True):
    role: str
    organization: str = ""
    levels: tuple[Level, ...] = ()
    events: tuple[str, ...] = ()
    locations: tuple[str, ...] = ()
    through: tuple[str, ...] = ()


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
    distribution: tuple[Recipient, ...] = ()
    revisions: tuple[Revision, ...] = ()
