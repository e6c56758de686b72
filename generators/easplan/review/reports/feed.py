"""Write a plan's history as an Atom feed (RFC 4287)."""

import re
import uuid
from typing import NamedTuple

from easplan.plan.model import Plan
from easplan.review.history import History
from easplan.review.reports.changes import change_text
from easplan.review.reports.history import credit_lines, entry_title, subject_of, who_had_to_act
from easplan.util.templating import render

_MAX_ENTRIES = 100
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class _FeedEntry(NamedTuple):
    id: str
    title: str
    updated: str
    authors: tuple[str, ...]
    text: str


def atom(plan: Plan, history: History, page: str) -> str:
    """Return the feed, which depends on no clock or host. `page` is the history's address, relative to the feed."""
    entries = []
    for entry in history.entries[:_MAX_ENTRIES]:
        if credit := entry.credit:
            lines = [subject_of(entry), *map(change_text, entry.changes), who_had_to_act(entry), *credit_lines(entry)]
            text = "\n".join(filter(None, [*lines, plan.notice]))
            id = _id(plan, credit.commit)
            entries.append(_FeedEntry(id, entry_title(entry), credit.time.isoformat(), credit.authors, text))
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
