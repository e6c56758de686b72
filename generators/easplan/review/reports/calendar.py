"""Tell the calendar feed what a plan's history knows."""

from easplan.outputs.calendar.ics import Revision
from easplan.review.history import History


def calendar_revision(history: History) -> Revision:
    """Return how often the tests have been changed, counting what is not yet committed, and when the plan last was."""
    number = sum(any(change.topic == "tests" for change in entry.changes) for entry in history.entries)
    return Revision(number, max((entry.credit.time for entry in history.entries if entry.credit), default=None))
