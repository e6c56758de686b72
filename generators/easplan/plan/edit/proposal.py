"""Read and write a proposal: a small JSON file of edits to one plan. Its form is kept, as a plan's is."""

import re
from typing import Annotated, Any

import msgspec
from msgspec import Meta, Struct

from easplan.plan.edit.contents import KINDS
from easplan.plan.loader.folder import PROCEDURES, is_ignored
from easplan.util.encoding import decode
from easplan.util.findings import InputError
from easplan.util.limits import require_within, unreadable

FORMAT = 1
MAX_BYTES = 1_000_000
MAX_EDITS = 2_000
MAX_TITLE = 200

_FILE_NAME = re.compile(r"\w[\w ,()&'.-]{0,99}")
_FENCED = re.compile(r"^```json *\n(.*?)^``` *$", re.DOTALL | re.MULTILINE)
_AGAIN = "Make it again with Change the plan, on the plan's website, or with easplan suggest."
_SPLIT = "Split it into several."

# An entry of a list is named by some of its keys, never by its place, which another change may shift.
Step = str | dict[str, Any]


class Edit(Struct, frozen=True, omit_defaults=True, forbid_unknown_fields=True):
    """One change: where, what it expects to find there, and what to put. None stands for nothing.

    With `rename`, the source at that place takes a new id in every file, those that the proposer could not see too.
    """

    at: Annotated[tuple[Step, ...], Meta(min_length=2, max_length=12)]
    expect: Any = None
    put: Any = None
    rename: str = ""


class Proposal(Struct, frozen=True, omit_defaults=True, forbid_unknown_fields=True, kw_only=True):
    """The edits to one plan, which are carried out in order, and all or none."""

    format: int = msgspec.field(name="proposal")
    plan: str
    title: Annotated[str, Meta(pattern=r"\A[^\x00-\x1f]+\Z", max_length=MAX_TITLE)]
    edits: tuple[Edit, ...]
    why: str = ""


def proposal_text(proposal: Proposal) -> str:
    """Return a proposal as its file holds it, with one edit to a line."""
    head = msgspec.json.encode({key: value for key, value in msgspec.to_builtins(proposal).items() if key != "edits"})
    edits = b",\n".join(map(msgspec.json.encode, proposal.edits))
    return f'{head.decode()[:-1]},"edits":[\n{edits.decode()}\n]}}\n'


def read_proposal(data: bytes, file: str) -> Proposal:
    """Return the proposal in a file, or in the block of JSON that an issue's text has. Raise InputError if none is."""
    require_within(MAX_BYTES, len(data), "bytes for a proposal", file, _SPLIT)
    text = decode(data, file)
    try:
        fields = msgspec.json.decode(fenced[1] if (fenced := _FENCED.search(text)) else text)
        _require_known_format(fields, file)
        proposal = msgspec.convert(fields, Proposal)
    except (msgspec.DecodeError, RecursionError) as error:
        raise _no_proposal(file, str(error)) from None
    require_within(MAX_EDITS, len(proposal.edits), "edits", file, _SPLIT)
    for number, edit in enumerate(proposal.edits, 1):
        if not _is_inside_plan(edit):
            raise unreadable(file, f"edit {number} is of something that is no part of a plan", _AGAIN)
    return proposal


def _require_known_format(fields: Any, file: str) -> None:
    if not isinstance(fields, dict) or not isinstance(format := fields.get("proposal"), int) or format < 1:
        raise _no_proposal(file, 'it does not have "proposal": 1')
    if format > FORMAT:
        message = f"this proposal is in format {format}, which is newer than this easplan reads (format {FORMAT})"
        raise unreadable(file, message, "Upgrade easplan.")


def _no_proposal(file: str, cause: str) -> InputError:
    return unreadable(file, f"this is not a proposal, or only part of one: {cause}", _AGAIN)


def _is_inside_plan(edit: Edit) -> bool:
    """Return whether an edit names one of a plan's own files. Only a procedure's name is the proposer's to choose."""
    kind, name, *rest = edit.at
    if edit.rename:
        return kind == name == "sources" and list(map(type, rest)) == [str]
    if kind == PROCEDURES:
        return isinstance(name, str) and bool(_FILE_NAME.fullmatch(name)) and not is_ignored(f"{name}.md")
    return kind in KINDS
