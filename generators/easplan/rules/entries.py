"""Slips within one monitoring assignment's list of sources."""

import datetime as dt
from collections.abc import Iterator

from easplan.plan.reading import Reading
from easplan.plan.wording import series
from easplan.rules.registry import Problem, rule


@rule("entry-twice", "warning", slip=True)
def entry_twice(reading: Reading, today: dt.date) -> Iterator[Problem]:
    """An assignment asks for the same source, or the same choice, twice.

    One of the two was probably meant to be another source. To ask for two out of a list, give `choose: 2`. It cannot be
    waived.
    """
    for index, assignment in enumerate(reading.plan.monitoring.assignments):
        seen = set()
        for need, entries in (("required", assignment.required), ("recommended", assignment.recommended)):
            for number, entry in enumerate(entries):
                # One list under both headings is a fair way to say "one of these, and a second if you can".
                key = (frozenset(entry.any_of), need if entry.any_of[1:] else "")
                if key in seen:
                    message = f"this assignment already asks for {series(entry.any_of, 'or', most=3)}"
                    at = ("monitoring", "assignments", index, need, number)
                    yield Problem(at, "", message, "Remove one, or correct it.")
                seen.add(key)
