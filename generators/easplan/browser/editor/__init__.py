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
from easplan.browser.editor.draft import NOT_SHOWN, WITHHELD_MARKS, FaultyEditError, PlanDraft
from easplan.browser.editor.fields import is_list_of_counties, pick_lists
from easplan.browser.editor.tables import PARTS, part_of
from easplan.browser.request import Request
from easplan.eas import locations
from easplan.plan.edit import jobs
from easplan.plan.edit.contents import contents_of, schema_at, value_at
from easplan.plan.edit.editing import SOURCES, Editing, StaleEditError
from easplan.plan.edit.proposal import Edit, read_proposal
from easplan.plan.loader.folder import PROCEDURES
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import Plan
from easplan.plan.model.texts import texts
from easplan.tables.questions import answered, question_data, questions
from easplan.util.findings import UsageError
from easplan.util.limits import read_limited
from easplan.util.wording import series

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
        _latest[:] = [PlanDraft(request.plan)]
    wanted, known = msgspec.convert(edits, list[Edit]), list(_latest[0].lineage())
    if (draft := next((each for each in known if list(each.edits) == wanted), None)) is None:
        try:
            Editing(request.plan, wanted)
        except StaleEditError as error:
            raise UsageError(f"{error}.") from None
        _latest[0] = draft = PlanDraft(request.plan, wanted, known[-1])
    return draft


def step_of(draft: PlanDraft, edits: Sequence[Edit], path: KeyPath = (), notes: Sequence[str] = ()) -> EditorStep:
    """Return the step that adds some edits to a draft."""
    from easplan.browser.editor.reviewing import remark, title_of
    from easplan.review.diff.changes import changes

    try:
        _latest[0] = new = draft.then(edits)
    except FaultyEditError as error:
        return EditorStep(faults=[remark(draft.plan, *fault) for fault in error.faults], path=path)
    except StaleEditError as error:
        raise UsageError(f"That does not fit the plan as it is here: {error}.") from None
    title = title_of(changes(draft.plan, new.plan)) or "A change of order or wording"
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
    contents, is_blind = draft_of(request, edits).contents, request.plan.monitoring.withheld
    lists = pick_lists(contents, contents_of(state) if (state := request.plan.state_plan) else None)
    asked = [] if part else questions(draft_of(request, edits).plan)
    is_withheld = is_blind and part == "monitoring"
    return {
        "parts": PARTS,
        "jobs": {name: job.form for name, job in tasks.JOBS.items()},
        "questions": {} if is_blind else tasks.QUESTIONS,
        "suggestions": {} if is_blind else tasks.SUGGESTIONS,
        "open": [question_data(each) for each in asked if each.answers],
        "lists": lists,
        "marks": WITHHELD_MARKS,
        "part": part_of(contents, part, lists) if part in PARTS and not is_withheld else None,
        "notice": NOT_SHOWN if is_withheld else "",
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
        at = (*at, _new_key(value_at(draft.contents, at) or (), at, name, value))
    editing = Editing(draft.edition, draft.edits)
    editing.put(at, _with_county_names(value, at))
    return step_of(draft, editing.edits[len(draft.edits) :], at)


def _new_key(entries: Any, holder: KeyPath, name: str, value: dict[str, Any]) -> str | int:
    """Return the place of a new entry. If no name was asked for, one is made from the entry's first words."""
    if "items" in schema_at(holder)[1]:
        return len(entries)
    if name in entries:
        raise UsageError(f"The plan already has {name}. Change that entry.")
    stem = "-".join(re.findall("[a-z0-9]{1,11}", str(next(iter(value.values()), "")).lower())[:5]) or "entry"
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
    """Return a file to save: the draft's "notices" or their e-mail "drafts", or its "filing" or that one's "matrix"."""
    from easplan.browser.editor.saved import paper_of

    return paper_of(request, draft_of(request, edits), paper, site)


def review(request: Request, edits: list[Any]) -> object:
    """Return what the check and the review say of the draft."""
    from easplan.browser.editor.reviewing import review_draft

    return review_draft(draft_of(request, edits), request.today)


def ask(request: Request, edits: list[Any], question: str, values: dict[str, Any]) -> str:
    """Answer a question about the draft, in HTML."""
    return tasks.answer(draft_of(request, edits).plan, request.today, question, **values)


def propose(request: Request, edits: list[Any], title: str, why: str, repository: str) -> object:
    """Return the draft as a proposal, with the way to send it."""
    from easplan.browser.editor.reviewing import proposed

    return proposed(draft_of(request, edits), title, why, repository, request.today)
