"""Slips within one monitoring assignment's list of sources."""

import datetime as dt
from collections.abc import Iterator

from easplan.plan.loader.load import LoadedPlan
from easplan.rules.registry import Problem, rule
from easplan.util.wording import counted, series


@rule("entry-twice", "warning", slip=True)
def entry_twice(reading: LoadedPlan, today: dt.date) -> Iterator[Problem]:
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


@rule("input-shared", "warning", slip=True)
def input_shared(reading: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """An assignment puts two sources on one decoder input, so a station could hear only one of them.

    An entry with more inputs than it needs leaves the station a choice, and is not compared. It cannot be waived.
    """
    for index, assignment in enumerate(reading.plan.monitoring.assignments):
        taken: dict[int, str] = {}
        for need, entries in (("required", assignment.required), ("recommended", assignment.recommended)):
            for number, entry in enumerate(entries):
                at = ("monitoring", "assignments", index, need, number, "input")
                if 0 < len(entry.inputs) < entry.choose:
                    message = f"this asks for {entry.choose} sources on {counted(len(entry.inputs), 'input')}"
                    yield Problem(at, "", message, "Give an input for each, as in input: [1, 2].")
                for input in entry.inputs if len(entry.inputs) <= entry.choose else ():
                    if input in taken:
                        yield Problem(at, "", f"input {input} already has {taken[input]}", "Give each its own input.")
                    taken.setdefault(input, series(entry.any_of, "or", most=3))
