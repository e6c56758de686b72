"""Answer the requests of the editor, edit.html.

The page keeps the draft, as a list of edits, and sends it with each request. A request that changes the draft answers
with a `Step`, whose edits the page adds to its list.
"""

import re
from collections.abc import Iterator, Sequence
from typing import Any

import msgspec
from msgspec import Struct

from easplan.browser.editor import tasks
from easplan.browser.editor.draft import WITHHELD_MARKS, FaultyEditError, PlanDraft
from easplan.browser.editor.fields import is_list_of_counties, pick_lists
from easplan.browser.editor.reviewing import DraftReview, Proposed, proposed, remark, review_draft, title_of
from easplan.browser.editor.tables import part_of
from easplan.browser.editor.wording import PARTS
from easplan.browser.request import Request
from easplan.eas import locations
from easplan.plan.edit import jobs
from easplan.plan.edit.contents import contents_of, schema_at
from easplan.plan.edit.editing import SOURCES, Editing, StaleEditError
from easplan.plan.edit.proposal import Edit, read_proposal
from easplan.plan.loader.folder import PROCEDURES
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import Plan
from easplan.plan.model.texts import texts
from easplan.review.diff.changes import changes
from easplan.tables.questions import answered
from easplan.util.findings import UsageError
from easplan.util.limits import read_limited
from easplan.util.wording import series

_NO_NETWORK = (
    "This public site withholds who monitors whom. To change monitoring, move an LP role, remove a station, ask for "
    "suggestions or see who loses a path, use the participants' edition, which the committee has."
)
_OPENS_AS_JSON = re.compile(rb"\W*\{\W*\w")  # in any encoding

_latest: list[PlanDraft] = []  # the last one made, and through it the earlier ones, since loading a plan is slow here


class EditorStep(Struct):
    """What one action adds to a draft, or the faults that stop it."""

    title: str = ""
    edits: Sequence[Edit] = ()
    faults: Sequence[object] = ()
    notes: Sequence[str] = ()
    path: KeyPath = ()  # of the entry that was put


def draft_of(request: Request, edits: list[Any]) -> PlanDraft:
    """Return the draft that the page's edits make."""
    if not _latest or _latest[0].edition is not request.plan:
        _latest[:] = [PlanDraft(request.plan, Editing(request.plan))]
    wanted, known = msgspec.convert(edits, list[Edit]), list(_latest[0].lineage())
    if (draft := next((each for each in known if each.edits == wanted), None)) is None:
        try:
            _latest[0] = draft = PlanDraft(request.plan, Editing(request.plan, wanted), known[-1])
        except StaleEditError as error:
            raise UsageError(f"{error}.") from None
    return draft


def step_of(draft: PlanDraft, edits: Sequence[Edit], path: KeyPath = (), notes: Sequence[str] = ()) -> EditorStep:
    """Return the step that adds some edits to a draft."""
    try:
        _latest[0] = new = draft.then(edits)
    except FaultyEditError as error:
        return EditorStep(faults=[remark(draft.plan, *fault) for fault in error.faults], path=path)
    except StaleEditError as error:
        raise UsageError(f"That does not fit the plan as it is here: {error}.") from None
    title = title_of(new.plan, changes(draft.plan, new.plan)) or "A change of order or wording"
    notes = [*notes, *_still_named(draft.plan, new.plan)]
    return EditorStep(title, new.edits[len(draft.edits) :], notes=notes, path=path)


def _still_named(old: Plan, new: Plan) -> Iterator[str]:
    """Yield a line for each call sign that has left the lists but not the prose, which only a person can mend."""
    gone = {id.partition("-")[0] for id in old.sources} - {id.partition("-")[0] for id in new.sources}
    for letters in sorted(filter(str.isupper, gone)):
        kinds = (str(path[0]) for path, text in texts(new) if re.search(rf"\b{re.escape(letters)}\b", text))
        if parts := dict.fromkeys(PARTS.get(kind, PARTS[PROCEDURES]) for kind in kinds):
            yield f"{letters} is still written in the text of {series(parts)}. Correct what is not history."


def show(request: Request, edits: list[Any], part: str = "") -> dict[str, object]:
    """Return what the page lays out: the parts, the jobs, the pick lists, and the tables and forms of one part."""
    contents, is_blind = draft_of(request, edits).editing.contents, request.plan.monitoring.withheld
    lists = pick_lists(contents, contents_of(state) if (state := request.plan.state_plan) else None)
    return {
        "parts": PARTS,
        "jobs": {name: job.form for name, job in tasks.JOBS.items() if not (is_blind and job.needs_network)},
        "questions": {} if is_blind else tasks.QUESTIONS,
        "suggestions": {} if is_blind else tasks.SUGGESTIONS,
        "lists": lists,
        "marks": WITHHELD_MARKS,
        "part": part_of(contents, part, lists) if part in PARTS and not (is_blind and part == "monitoring") else None,
        "notice": _NO_NETWORK if is_blind else "",
    }


def put(request: Request, edits: list[Any], path: list[str | int], value: Any, name: str | None = None) -> EditorStep:
    """Put a form's value at a path, or None to remove an entry. With a `name`, even an empty one, add it there."""
    draft, at = draft_of(request, edits), tuple(path)
    if at == SOURCES and name is not None:
        added = jobs.add_station(draft.plan, name, **{"service": ""} | value)
        return step_of(draft, added, (*at, str(added[0].at[-1])))
    if at[:-1] == SOURCES and value is None:
        return step_of(draft, jobs.remove_station(draft.plan, str(at[-1])))
    if name is not None:
        at = (*at, _new_key(draft.editing[at] or (), at, name, value))
    editing = draft.editing.continued()
    editing.put(at, _with_county_names(value, at))
    return step_of(draft, editing.edits[len(draft.edits) :], at)


def _new_key(entries: Any, holder: KeyPath, name: str, value: dict[str, Any]) -> str | int:
    """Return the place of a new entry. If no name was asked for, one is made from the entry's first words."""
    if "items" in schema_at(holder)[1]:
        return len(entries)
    if name in entries:
        raise UsageError(f"The plan already has {name}. Change that entry.")
    stem = jobs.id_from(str(next(iter(value.values()), "")))
    names = (stem, *(f"{stem}-{number}" for number in range(2, len(entries) + 3)))
    return name or next(each for each in names if each not in {*map(str.lower, entries), "readme"})


def _with_county_names(value: Any, path: KeyPath) -> Any:
    if not isinstance(value, dict):
        return value
    if is_list_of_counties(path):
        return {code: name or getattr(locations.lookup(code), "name", code) for code, name in value.items()}
    return {key: _with_county_names(item, (*path, key)) for key, item in value.items()}


def do(request: Request, edits: list[Any], job: str, values: dict[str, Any]) -> EditorStep:
    """Do one of the usual jobs."""
    draft = draft_of(request, edits)
    return step_of(draft, tasks.JOBS[job].function(draft.plan, **values))


def choose(request: Request, edits: list[Any], choice: str) -> EditorStep:
    """Take an offered answer to one of the questions that an import leaves."""
    draft = draft_of(request, edits)
    return step_of(draft, answered(draft.plan, [choice]).edits)


def take(request: Request, edits: list[Any], prune: bool = False, skip_errors: bool = False) -> EditorStep:
    """Take in the files that were chosen: a saved proposal, or tables as `easplan import` reads them."""
    from easplan.browser.editor.importing import imported

    draft, (first, *others) = draft_of(request, edits), request.files
    if others or not _OPENS_AS_JSON.match(data := read_limited(first)):
        more, notes = imported(draft, request, prune=prune, skip_errors=skip_errors)
        return step_of(draft, more, notes=notes)
    proposal = read_proposal(data, first.name)
    if proposal.plan != request.plan.name:
        raise UsageError(f"That proposal is for the plan {proposal.plan}. Open it in that plan's editor.")
    return step_of(draft, proposal.edits, notes=list(filter(None, [proposal.title, proposal.why])))


def papers(request: Request, edits: list[Any], paper: str, site: str) -> object:
    """Return one of the files that can be saved from a draft."""
    from easplan.browser.editor.saved import paper_of

    return paper_of(request, draft_of(request, edits), paper, site)


def review(request: Request, edits: list[Any]) -> DraftReview:
    """Return what the check and the review say of the draft."""
    return review_draft(draft_of(request, edits), request.today)


def ask(request: Request, edits: list[Any], question: str, values: dict[str, Any]) -> str:
    """Answer a question about the draft, in HTML."""
    return tasks.answer(draft_of(request, edits).plan, request.today, question, **values)


def propose(request: Request, edits: list[Any], title: str, why: str, repository: str) -> Proposed:
    """Return the draft as a proposal, with the way to send it."""
    return proposed(draft_of(request, edits), title, why, repository, request.today)
