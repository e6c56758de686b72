"""Review a draft as a pull request would be, and make the proposal that asks for it."""

import datetime as dt
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from textwrap import shorten
from urllib.parse import quote, urlencode

from msgspec import Struct

from easplan.analysis.editions import Audience
from easplan.analysis.secrets import Secrets, secrets_of
from easplan.browser.editor.draft import PlanDraft
from easplan.browser.editor.wording import in_page_words, with_names
from easplan.outputs.findings import findings_data, waiver_for
from easplan.plan.edit.editing import Editing
from easplan.plan.edit.proposal import FORMAT, MAX_TITLE, Proposal, proposal_text, read_proposal
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import Plan
from easplan.review.applying import raise_version
from easplan.review.diff.significance import Change
from easplan.review.new_findings import findings_not_in
from easplan.review.reports.diff import HeadedList, review_data, review_lists
from easplan.review.review import PlanReview, review_pair
from easplan.rules.check import check_plan
from easplan.rules.registry import check_rules
from easplan.tables.questions import question_data, questions
from easplan.util.findings import Finding
from easplan.util.wording import counted

MAX_ADDRESS = 7_000  # GitHub takes about 8,000 bytes, and a sign-in adds some
MAX_ISSUE = 60_000  # of its 65,536 characters

_NEXT_SENTENCE = re.compile(r"(?<=\.)(?<!\bSt\.)(?<!\b[AFM]t\.)\s+")
_ANSWERED_BY_FINDINGS = ("contents", "errors", "site")  # of the questions that an import leaves
_LISTS = ("What changes", "Withheld", "Reach", "Who must act", "Approval")  # findings are shown at their fields


class Remark(Struct):
    """A finding, at the path of its value."""

    path: KeyPath
    severity: str
    gist: str
    more: str
    waived: bool
    is_new: bool
    waiver: Mapping[str, object]  # that would accept it, but for a reason


def remark(plan: Plan, path: KeyPath, finding: Finding, *, is_new: bool = True) -> Remark:
    """Return a finding for the page, with its first sentence apart and in the page's words."""
    text = _plain(plan, f"{finding.message.rstrip('.')}. {finding.fix}".strip())
    gist, *rest = _NEXT_SENTENCE.split(text, maxsplit=1)
    return Remark(path, finding.severity, gist, "".join(rest), finding.waived, is_new, waiver_for(finding))


def _plain(plan: Plan, text: str) -> str:
    return with_names(plan, in_page_words(text))


class DraftReview(Struct):
    verdict: str
    passes: bool
    title: str  # for its proposal
    remarks: list[Remark]
    lists: list[HeadedList]
    questions: list[dict[str, object]]  # those that an import leaves
    check: Mapping[str, object]  # as `easplan check --format json` would print it, but for the positions
    diff: dict[str, object]  # as `easplan apply --format json` would print it


@lru_cache(maxsize=2)  # so that a proposal, a notice or an undo needs no second check
def versioned(draft: PlanDraft) -> tuple[PlanDraft, PlanDraft]:
    """Return the unedited draft, and this one with the version that `apply` would give it."""
    *_, original = draft.lineage()
    raise_version(editing := draft.editing.continued(), original.plan, draft.plan)
    return original, PlanDraft(draft.edition, editing, draft) if editing.edits else original


def review_draft(draft: PlanDraft, today: dt.date) -> DraftReview:
    """Return what the check and the review say of a draft."""
    original, draft = versioned(draft)
    before, after = findings_of(original, today), findings_of(draft, today)
    new = findings_not_in(before, after)
    if draft.edition.monitoring.withheld:  # and so are the waivers of any errors that were there
        after = [finding for finding in after if finding in new or not finding.blocks]
    # The public review says that the network is withheld. The other also shows what the user has typed.
    audience: Audience = "public" if draft.edition.monitoring.withheld else "participants"
    review = review_pair((original.snapshot, draft.snapshot), audience, before, after, today)
    errors = sum(finding.blocks for finding in after)
    changes = tuple(change for change in review.changes if change.fields != ("about", "version"))  # the verdict has it
    lists = review_lists(replace(review, changes=changes))
    asked = [] if draft.edition.monitoring.withheld else questions(draft.plan, after)
    asked = [one._replace(text=in_page_words(one.text)) for one in asked if one.id not in _ANSWERED_BY_FINDINGS]
    return DraftReview(
        _verdict(review, errors),
        not errors,
        title_of(draft.plan, changes),
        [remark(draft.plan, path, finding, is_new=finding in new) for path, finding in draft.placed(after)],
        [_plainer(draft.plan, each) for title in _LISTS for each in lists if each.title == title],
        list(map(question_data, asked)),
        findings_data(after),
        review_data([review]),
    )


def _plainer(plan: Plan, said: HeadedList) -> HeadedList:
    items = [item._replace(text=_plain(plan, item.text)) for item in said.items]
    return HeadedList("Who loses or gains a path" if said.title == "Reach" else said.title, items)


def findings_of(draft: PlanDraft, today: dt.date) -> list[Finding]:
    """Return the check's findings, apart from those that depend on what the edition withholds."""
    if today not in draft.findings:
        found = check_plan(draft.snapshot.loaded, today)
        if draft.edition.monitoring.withheld:
            found = [each for each in found if "monitoring" not in check_rules()[each.rule].needs]
        draft.findings[today] = found
    return draft.findings[today]


def _verdict(review: PlanReview, errors: int) -> str:
    if review.significance == "none":
        change = "This needs no new version." if review.changes else "Nothing is changed."
    else:
        change = f"A {review.significance} change, to version {review.new_version}."
    if errors:
        return f"{change} The review would stop it, for {counted(errors, 'error')}."
    return f"{change} The check finds no error{' in what this edition shows' * review.network_withheld}."


def title_of(plan: Plan, changes: Sequence[Change]) -> str:
    """Return a line that names some changes by one. A station or a county comes first, as the rest mostly follow."""
    summaries = [each.summary for each in sorted(changes, key=lambda each: each.topic not in ("sources", "areas"))]
    more = f", and {counted(len(summaries) - 1, 'more change')}" if summaries[1:] else ""
    return shorten(with_names(plan, "".join(summaries[:1])), MAX_TITLE - 40, placeholder="…") + more


class Proposed(Struct):
    """A proposal's file, and the issue form to open for it, or why there is none."""

    file: str
    text: str
    address: str
    is_filled: bool
    advice: str


def proposed(draft: PlanDraft, title: str, why: str, repository: str, today: dt.date) -> Proposed:
    """Return the proposal of a draft. Raise InputError if it is past a limit."""
    title = shorten(title, MAX_TITLE, placeholder="…") or "A change to the plan"
    plan, file = draft.edition, f"{draft.edition.name}-proposal-{today}.json"
    text = proposal_text(Proposal(format=FORMAT, plan=plan.name, title=title, edits=tuple(draft.edits), why=why))
    read_proposal(text.encode(), "This proposal")
    changes = [item.text for each in review_draft(draft, today).lists[:1] for item in each.items[:10]]
    summary = "\n".join([why, "", *(f"- {shorten(line, 200, placeholder='…')}" for line in changes)]).strip()
    send = "Save it as a file, and send that to the committee's secretary."
    if _is_restricted(draft, f"{text}\n{summary}"):
        return Proposed(file, text, "", False, f"It has restricted values, so it must not go in an issue. {send}")
    if not repository or len(text) > MAX_ISSUE:
        return Proposed(file, text, "", False, f"It is too long for an issue. {send}" if repository else send)
    form = {"template": "proposal.yml", "title": title}
    empty, filled = (
        f"{repository}/issues/new?{urlencode(fields, quote_via=quote)}"
        for fields in (form, form | {"changes": summary, "proposal": text})
    )
    if len(filled) > MAX_ADDRESS:
        return Proposed(file, text, empty, False, f"It is too long to fill in for you. {send} Or paste in its text.")
    return Proposed(file, text, filled, True, f"This sends it to GitHub, where you choose Create. No account? {send}")


def _is_restricted(draft: PlanDraft, text: str) -> bool:
    """Return whether a proposal holds anything that the plan restricts, before or after it."""
    plans = (draft.edition, draft.plan)
    if any(plan.monitoring.restricted and not plan.monitoring.withheld for plan in plans):
        return True
    editing = Editing(draft.edition)
    for edit in draft.edits:
        path = editing.carry_out(edit)
        for depth in range(1, len(path)):
            marked = holder.get("restricted") if isinstance(holder := editing[path[:depth]], dict) else None
            if marked is True or path[depth] in ("restricted", *(marked or ())):
                return True
    secrets = Secrets().including(secret for plan in plans for secret in secrets_of(plan))
    return '"restricted":' in text or secrets.appear_in(text)
