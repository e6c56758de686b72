"""Merge dropped tables into a draft, as `easplan import` does into a plan's files."""

import re
from pathlib import Path

from easplan.browser.editor.draft import PlanDraft
from easplan.browser.request import Request
from easplan.plan.edit.contents import contents_of
from easplan.plan.edit.editing import Editing
from easplan.plan.edit.proposal import Edit
from easplan.tables.importing.merging import merge
from easplan.tables.importing.summary import inferred_lines, refused_lines, shortened, tally_of_rows, unread_lines
from easplan.util.findings import Finding, InputError, UsageError
from easplan.util.limits import read_limited

_CONTROLS = {
    "--prune": "the tick “Remove stations that it no longer lists”",
    "--skip-errors": "the tick “Leave out rows that cannot be read”",
    "--rename": "the job “Change a call sign”, with",
}
_CANNOT_READ = "A browser cannot read a Word file or a PDF. Copy its table into Excel, and choose that file."


def imported(draft: PlanDraft, request: Request, *, prune: bool, skip_errors: bool) -> tuple[list[Edit], list[str]]:
    """Return the edits that the chosen files make, and what there is to say of them. Raise InputError at an error."""
    files = {path.as_posix(): read_limited(path) for path in request.files}
    try:
        merged = merge(draft.snapshot, files, prune=prune, skip_errors=skip_errors, progress=request.progress)
    except ModuleNotFoundError as error:
        if error.name not in ("docx", "lxml", "pdfminer", "pdfplumber"):
            raise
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
        *shortened(list(map(in_words, merged.findings))),
        *(f"Left out: {line.strip()}" for line in shortened(list(refused_lines(merged.rows)))),
        *(f"In no row that was read: {line.strip()}" for line in unread_lines(merged.unread, full=False)),
        *inferred_lines(merged.inferences, full=False),
    )
    return editing.edits, [_in_page_words(line) for line in (f"It has {tally_of_rows(merged.rows)}.", *lines)]


def _in_page_words(text: str) -> str:
    """Return a message with the page's own controls in place of the command's flags."""
    return re.sub("--[a-z-]+", lambda flag: _CONTROLS.get(flag[0], flag[0]), text.strip())
