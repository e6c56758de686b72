"""Answer the editor's requests for suggestions, each of which can be ticked or left."""

import json
from functools import lru_cache
from typing import Any

from easplan.analysis.station.lookup import UnplacedError, find_participant
from easplan.browser.editor import EditorStep, draft_of, step_of
from easplan.browser.editor.draft import PlanDraft
from easplan.browser.request import Request
from easplan.outputs.document.html import section_html
from easplan.suggest import suggestions_for
from easplan.suggest.report import candidates_section, closing_sections, outcome_sections
from easplan.suggest.suggestions import Suggestions, outcome_of
from easplan.util.findings import UsageError


def find(request: Request, edits: list[Any], values: dict[str, Any]) -> dict[str, object]:
    """Return the suggestions for a draft. Those sections that do not depend on the ticks are HTML."""
    request.progress("Looking for suggestions…")
    found = _suggestions(draft_of(request, edits), json.dumps(values))
    return {
        "answer": found.answer,
        "changes": [{"summary": each.summary, "reasons": each.reasons} for each in found.changes],
        "candidates": [each.id for each in found.candidates],
        "rest": "".join(
            section_html(each) for each in (candidates_section(found), *closing_sections(found)) if each.blocks
        ),
        "letter": found.letter and found.letter.as_html(),
    }


def foresee(request: Request, edits: list[Any], values: dict[str, Any], left: list[int]) -> str:
    """Return, as HTML, what would come of the suggestions that are ticked."""
    found = _suggestions(draft_of(request, edits), json.dumps(values))
    sections = outcome_sections(found, outcome_of(found, request.today, left))
    return "".join(section_html(each) for each in sections if each.blocks)


def take(request: Request, edits: list[Any], values: dict[str, Any], left: list[int]) -> EditorStep:
    """Add the suggestions that are ticked to the draft."""
    draft = draft_of(request, edits)
    return step_of(draft, outcome_of(_suggestions(draft, json.dumps(values)), request.today, left).proposal.edits)


@lru_cache(maxsize=1)  # each tick asks again, and a search takes seconds here
def _suggestions(draft: PlanDraft, question: str) -> Suggestions:
    values = json.loads(question)
    county, area, limit = values.pop("county", None), values.pop("area", None), str(values.pop("max_inputs", ""))
    if limit and not (limit.isdecimal() and int(limit) >= 2):
        raise UsageError("The most inputs must be a whole number, and at least 2.")
    if id := values.get("station"):
        try:
            values["station"] = find_participant(draft.plan, id, [county] if county else (), area)
        except UnplacedError as error:
            raise UsageError(f"{error.reason} Choose its county.") from None
    return suggestions_for(draft.plan, max_inputs=int(limit or 0) or None, **values)
