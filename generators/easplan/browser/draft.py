"""The check of a drafted alert, as `easplan draft` makes it."""

import datetime as dt
from collections.abc import Mapping, Sequence

from easplan.analysis.alerts.draft import check_draft
from easplan.browser.request import Request
from easplan.eas.message import PARTS, Message
from easplan.outputs.document.html import section_html
from easplan.outputs.draft import DraftReport


def draft(
    request: Request, event: str, counties: Sequence[str], duration: str, sender: str, words: Mapping[str, str]
) -> dict[str, object]:
    """Return the report as HTML, and each county's shade. `words` has the form's fields and the three texts."""
    parts = {part: words.get(part, "") for part in PARTS}
    message = Message(words.get("text", ""), words.get("short_phone", ""), words.get("long_phone", ""), parts)
    now = dt.datetime.now(dt.UTC)
    checked = check_draft(request.plan, event, counties, message, now, duration=duration, sender_id=sender)
    report = DraftReport(request.plan, checked, request.today)
    return {
        "html": "".join(section_html(section) for part in report.document().parts for section in part.sections),
        "shades": {code: {"paint": shade.paint, "label": shade.label} for code, shade in report.view().shades.items()},
    }
