"""Give the editor its draft's spreadsheet, notices to stations and packet for the FCC, as files to save."""

import io
import zipfile

from easplan.analysis.editions import Audience
from easplan.analysis.filings import last_filing
from easplan.browser.editor.draft import PlanDraft
from easplan.browser.editor.reviewing import findings_of, versioned
from easplan.browser.request import Request
from easplan.outputs.spreadsheet import xlsx
from easplan.outputs.workbook import workbook
from easplan.plan.values import version_key
from easplan.review.filing import packet_document, packet_of
from easplan.review.letters import mailing
from easplan.review.reports.letters import letters_document, notice_files
from easplan.review.review import review_pair
from easplan.tables.export import plan_sheets
from easplan.util.findings import UsageError

_UNADOPTED = "This is made from a draft, which the committee has not adopted."


def paper_of(request: Request, draft: PlanDraft, paper: str, site: str) -> dict[str, object]:
    """Return a file's name and bytes, with what to know before using it."""
    original, draft = versioned(draft)
    if paper == "tables":
        file, remarks = "tables.xlsx", ["Change it in Excel, then bring it in here."]
        content = xlsx(plan_sheets(draft.plan.as_written), f"{draft.plan.edition}. {draft.plan.notice}".strip())
    elif paper in ("notices", "drafts"):
        file, content, remarks = _notices(request, original, draft, site, to_print=paper == "notices")
    else:
        file, content, remarks = _filing(request, original, draft, to_print=paper == "filing")
    return {"file": f"{request.plan.name}-{file}", "content": content, "remarks": remarks}


def _notices(
    request: Request, original: PlanDraft, draft: PlanDraft, site: str, *, to_print: bool
) -> tuple[str, bytes, list[str]]:
    # The edition has already lost what it withholds, and what the user has typed is theirs to see.
    audience: Audience = "public" if request.plan.monitoring.withheld else "participants"
    pair, today = (original.snapshot, draft.snapshot), request.today
    review = review_pair(pair, audience, findings_of(original, today), findings_of(draft, today), today)
    mail = mailing(pair, review, audience, today, site)
    if not mail.letters:
        raise UsageError("Your draft changes no station's settings or tests, so there are no notices.")
    remarks = [_UNADOPTED, *mail.remarks]
    if to_print:
        return "notices.html", letters_document(mail.letters, remarks).as_html().encode(), remarks
    with zipfile.ZipFile(zipped := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in notice_files(mail.letters).items():
            archive.writestr(name, content)
    return "notices.zip", zipped.getvalue(), remarks


def _filing(request: Request, original: PlanDraft, draft: PlanDraft, *, to_print: bool) -> tuple[str, bytes, list[str]]:
    """Return the packet or its workbook. A site has only today's plan, so changes are known only if that was filed."""
    last = last_filing(draft.plan)
    was_filed = last and version_key(last.version) == version_key(original.plan.about.version)
    packet = packet_of(draft.snapshot, original.snapshot if was_filed else None, request.audience, request.today)
    unadopted = [_UNADOPTED] if draft.edits else []
    if not to_print:
        return "matrix.xlsx", workbook(packet.plan), unadopted
    return "filing.html", packet_document(packet, *unadopted).as_html().encode(), [packet.verdict, *unadopted]
