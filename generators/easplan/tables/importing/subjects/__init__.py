"""Read what a plan says besides its network: events, tests, contacts, governance and all its other lists.

The schema gives each one's columns. A row that cannot be read is left out with a warning, and stops nothing.
"""

from easplan.tables.importing.subjects.contacts import CONTACTS
from easplan.tables.importing.subjects.events import EVENT_POLICIES
from easplan.tables.importing.subjects.glossary import TERMS
from easplan.tables.importing.subjects.others import Approvals, InnerList, Revisions, SingleValues
from easplan.tables.importing.subjects.schedule import MONTHLY_TESTS
from easplan.tables.importing.subjects.subject import Subject

_SITUATIONS = Subject("Situations", ("activation", "situations"), ("when", "title"), ("when", "title"))
_CHECKLISTS = Subject("Checklists", ("checklists", "checklists"), ("for", "title"), ("for", "title"))

# They are exported and merged in this order.
SUBJECTS = (
    EVENT_POLICIES,
    MONTHLY_TESTS,
    Subject("Moved tests", ("tests", "exceptions"), ("date", "cancelled")),
    Subject("Other tests", ("tests", "other"), ("name", "when")),
    Subject("Test rules", ("tests", "rules"), ("title", "text", "cite")),
    CONTACTS,
    Subject("Authorities", ("contacts", "authorities"), ("role", "levels"), ("role", "organization")),
    Subject("Criteria", ("activation", "criteria"), ("text", "authorities")),
    Subject("Scripts", ("activation", "scripts"), ("script", "title", "text")),
    _SITUATIONS,
    InnerList("Steps", _SITUATIONS, "steps", "situation"),
    _CHECKLISTS,
    InnerList("Checklist items", _CHECKLISTS, "items", "checklist"),
    Subject("Forms", ("checklists", "forms"), ("title", "fields")),
    Subject("Committees", ("governance", "committees"), ("name", "duties")),
    Approvals("Approvals", ("governance", "approvals"), ("role",), ("role", "organization")),
    Subject("Filings", ("governance", "filings"), ("version", "filed")),
    Subject("Distribution", ("governance", "distribution"), ("to", "date")),
    Revisions("Revisions", ("governance", "revisions"), ("version", "summary"), ("version", "date")),
    Subject("Sender IDs", ("plan", "sender_ids", "examples"), ("id", "use")),
    TERMS,
    Subject("Errata", ("errata", "errata"), ("erratum", "printed", "used")),
    Subject("Open questions", ("errata", "questions"), ("id", "question")),
    Subject("Gaps", ("errata", "gaps"), ("gap", "missing")),
    Subject("Waivers", ("waivers", "waivers"), ("rule", "subject"), ("rule", "subject")),
    SingleValues(),
)
