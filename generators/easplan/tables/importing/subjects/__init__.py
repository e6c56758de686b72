"""Read what a plan says besides its network: events, tests, contacts, authorities and terms.

Each is a list in one of the plan's files, and the schema gives its columns. No row depends on another, so one that
cannot be read is left out with a warning, and stops nothing.
"""

from easplan.tables.importing.subjects.contacts import AUTHORITIES, CONTACTS
from easplan.tables.importing.subjects.events import EVENT_POLICIES
from easplan.tables.importing.subjects.glossary import TERMS
from easplan.tables.importing.subjects.schedule import MONTHLY_TESTS, MOVED_TESTS, OTHER_TESTS

# A table is about the first that recognizes it. Others have columns of events too, so those come last.
SUBJECTS = (MONTHLY_TESTS, MOVED_TESTS, OTHER_TESTS, CONTACTS, AUTHORITIES, TERMS, EVENT_POLICIES)
