"""Merge dropped tables into a draft, as `easplan import` does into a plan's files."""

from pathlib import Path

from easplan.browser.editor.draft import PlanDraft
from easplan.browser.editor.wording import in_page_words
from easplan.browser.request import Request
from easplan.plan.edit.editing import Editing
from easplan.plan.edit.proposal import Edit
from easplan.tables.importing.merging import merge
from easplan.tables.importing.summary import inferred_lines, refused_lines, shortened, tally_of_rows, unread_lines
from easplan.util.findings import Finding, UsageError
from easplan.util.limits import read_limited

_CANNOT_READ = "A browser cannot read a Word file or a PDF. Copy its table into Excel, and choose that file."


def imported(draft: PlanDraft, request: Request, *, prune: bool, skip_errors: bool) -> tuple[list[Edit], list[str]]:
    """Return the edits that the chosen files make, and what there is to say of them. Raise UsageError at an error."""
    files = {path.as_posix(): read_limited(path) for path in request.files}
    try:
        merged = merge(draft.snapshot, files, prune=prune, skip_errors=skip_errors, progress=request.progress)
    except ModuleNotFoundError as error:
        if error.name not in ("docx", "lxml", "pdfminer", "pdfplumber"):
            raise
        raise UsageError(_CANNOT_READ) from None

    def in_words(finding: Finding) -> str:
        is_in_table = finding.position.file in files  # a line of the draft's own files would mean nothing
        place = f"{Path(finding.position.file).name}, row {finding.position.line}: " * is_in_table
        return f"{place}{finding.message}. {finding.fix}"

    if merged.result is None:
        errors = shortened([in_words(finding) for finding in merged.findings if finding.blocks])
        raise UsageError(in_page_words("\n".join(["Nothing is taken from the file.", *errors])))
    (editing := Editing(draft.plan)).put_plan(merged.result.plan)
    lines = (
        *shortened(list(map(in_words, merged.findings))),
        *(f"Left out: {line.strip()}" for line in shortened(list(refused_lines(merged.rows)))),
        *(f"In no row that was read: {line.strip()}" for line in unread_lines(merged.unread, full=False)),
        *inferred_lines(merged.inferences, full=False),
    )
    return editing.edits, [in_page_words(line.strip()) for line in (f"It has {tally_of_rows(merged.rows)}.", *lines)]
