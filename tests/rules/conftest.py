import pytest

GOVERNANCE = """\
committees:
  - name: State committee
    duties: [Keeps the plan]
    selection: Each member body names one person.
    structure: A chair and a vice-chair.
review:
  last_met: 2026-09-15
  certified_by: The chair
"""

CONTACTS = "authorities:\n  - role: Dispatch\n    levels: [local]\n    through: [ipaws]\n"

PROCEDURE = """\
---
title: How alerts are sent
topics: [distribution, activation, multilingual, testing, boosters]
---
The State Police send them.
"""


@pytest.fixture
def clean_draft(draft):
    """The made-up plan with all that the FCC asks for, so that it has no finding at all."""
    draft.write("governance.yaml", GOVERNANCE).write("procedures/alerts.md", PROCEDURE)
    return draft.write("contacts.yaml", CONTACTS)
