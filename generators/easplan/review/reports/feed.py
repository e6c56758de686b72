"""The record of change as an Atom feed (RFC 4287)."""

import re
import uuid
from typing import NamedTuple

from easplan.plan.model import Plan
from easplan.review.history import History
from easplan.review.reports.changes import change_text
from easplan.review.reports.history import credit_lines, step_title, subject_of, who_had_to_act
from easplan.util.templating import render

_MOST_ENTRIES = 100
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class _Entry(NamedTuple):
    id: str
    title: str
    updated: str
    authors: tuple[str, ...]
    text: str


def atom(plan: Plan, history: History, page: str) -> str:
    """`page` is the record's address from the feed's. Nothing here depends on the clock or on where the site is."""
    entries = []
    for step in history.steps[:_MOST_ENTRIES]:
        if credit := step.credit:
            lines = [subject_of(step), *map(change_text, step.changes), who_had_to_act(step), *credit_lines(step)]
            text = "\n".join(filter(None, [*lines, plan.notice]))
            id = _id(plan, credit.commit)
            entries.append(_Entry(id, step_title(step), credit.time.isoformat(), credit.authors, text))
    effective = f"{plan.about.effective}-01-01"[:10]  # a plan may give only its year or its month
    feed = render(
        "review/reports/feed.xml.jinja",
        id=_id(plan, "changes"),
        plan=plan,
        subtitle=" ".join(filter(None, [f"{plan.edition}.", plan.notice, history.partial])),
        updated=entries[0].updated if entries else f"{effective}T00:00:00Z",
        page=page,
        entries=entries,
    )
    return _NOT_XML.sub("\ufffd", feed)


def _id(plan: Plan, part: str) -> str:
    return uuid.uuid5(uuid.NAMESPACE_URL, f"easplan:{'+'.join(sorted(plan.about.states))}:{plan.name}:{part}").urn
