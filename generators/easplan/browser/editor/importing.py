"""Merge dropped tables into a draft, as `easplan import` does into a plan's files."""

from pathlib import Path

from easplan.browser.editor.draft import Draft
from easplan.browser.request import Request
from easplan.plan.edit.contents import contents_of
from easplan.plan.edit.editing import Editing
from easplan.plan.edit.proposal import Edit
from easplan.tables.importing.merging import merge
from easplan.tables.importing.summary import inferred_lines, refused_lines, tally_of_rows
from easplan.util.findings import Finding, InputError, UsageError
from easplan.util.limits import read_limited

_CANNOT_READ = "A browser cannot read a Word file or a PDF. Copy its table into Excel, and choose that file."


def imported(draft: Draft, request: Request, *, prune: bool, skip_errors: bool) -> tuple[list[Edit], list[str]]:
    """Return the edits that the chosen files make, and what there is to say of them. Raise InputError at an error."""
    files = {path.as_posix(): read_limited(path) for path in request.files}
    try:
        merged = merge(draft.snapshot, files, prune=prune, skip_errors=skip_errors, progress=request.progress)
    except ModuleNotFoundError:
        raise UsageError(_CANNOT_READ) from None
    if merged.result is None:
        raise InputError(*(finding for finding in merged.findings if finding.blocks))
    editing = Editing(draft.plan)
    for kind, data in contents_of(merged.result.plan).items():
        editing.put((kind,), data)

    def in_words(finding: Finding) -> str:
        is_in_table = finding.position.file in files  # a line of the draft's own files would mean nothing
        place = f"{Path(finding.position.file).name}, row {finding.position.line}: " * is_in_table
        return f"{place}{finding.message}. {finding.fix}"

    lines = (
        *map(in_words, merged.findings),
        *refused_lines(merged.rows),
        *inferred_lines(merged.inferences, full=False),
    )
    return editing.edits, [f"It has {tally_of_rows(merged.rows)}.", *map(str.strip, lines)]
