"""Format what `easplan diff` prints: text, a pull-request comment in Markdown, or JSON."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from easplan.analysis.filings import REVIEW_DAYS
from easplan.eas import locations
from easplan.outputs.findings import findings_data
from easplan.review.diff.notices import Notice, Setting
from easplan.review.diff.reach import ReachChange
from easplan.review.diff.significance import STATE_PLAN, highest_significance, own_significance
from easplan.review.review import PlanReview
from easplan.util.findings import Finding
from easplan.util.wording import counted, series

NO_CHANGE = "No change in meaning."
_WITHHELD = "The monitoring assignments are restricted, so what this does to inputs and to reach is withheld."
_NOBODY = "No station's inputs, locations or filters change."
_FCC_APPROVAL = (
    f"The FCC must approve a state plan before it is used, which takes up to {REVIEW_DAYS} days (47 CFR 11.21(a)). "
    "File this version, and have stations change nothing until it is approved."
)
_MOST_INHERITED = 5
_NO_DATE = "The effective date is as it was. Give the day on which stations are to change as effective in plan.yaml."

_WEAKNESSES = {
    ("unreached", True): "The national alert no longer reaches {who}",
    ("unreached", False): "The national alert comes to reach {who}",
    ("unknown", True): "It is not known whether the national alert reaches {who}",
    ("unknown", False): "The national alert becomes sure to reach {who}",
    ("single-point", True): "{source} becomes a single point of failure for {who}",
    ("single-point", False): "{source} is no longer a single point of failure for {who}",
    ("unconfirmed-point", True): "{source} may be a single point of failure, where the plan has gaps, for {who}",
    ("unconfirmed-point", False): "{source} is no longer a possible single point of failure for {who}",
}

MARKER = "<!-- easplan-review -->"  # how a workflow finds its own comment, to edit it
MAX_BYTES = 60_000  # GitHub refuses a comment of more than 65,536 characters

_MAX_LINE_LENGTH = 2000
_SEE_FULL_DIFF = "Run `easplan diff` for all of it."
# A backslash does not stop a mention, an issue's number, a link or an emoji. A code span does, as does a joiner.
_LINKED = re.compile(r"@.|#\d|://|\bwww\.|\bGH-\d|:[a-z+][\w+-]*:", re.IGNORECASE)
_JOINER = "\u2060"
_TAG = re.compile(r"[<>|`\]]")
_MARKUP = re.compile(r"[\\`*_\[\]|~$#]")
_OPENS_A_BLOCK = re.compile(r"^(\d*)((?<=\d)[.)]|(?<!\d)[-+=])")
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})


class Item(NamedTuple):
    text: str
    details: Sequence[str] = ()


class HeadedList(NamedTuple):
    """A headed list of sentences, which the text and the Markdown both lay out."""

    title: str
    items: Sequence[Item]
    lead: str = ""


def heading(review: PlanReview) -> str:
    significance = "no change in meaning" if review.significance == "none" else f"{review.significance} change"
    versions = " to ".join(dict.fromkeys(filter(None, (review.old_version, review.new_version))))
    return f"{review.title}: {significance}{f', version {versions}' if versions else ''}"


def review_lists(review: PlanReview) -> list[HeadedList]:
    """Return the lists of a review that are not empty, the most pressing first."""
    waivers = [Item(f"{waiver.rule} for {waiver.subject}: {waiver.reason}") for waiver in review.waivers]
    tests = [Item("To: every station", list(map(setting_text, review.tests)))] if review.tests else []
    every = (
        HeadedList("Before this can be merged", [Item(objection) for objection in review.objections]),
        HeadedList("What changes", list(_changes(review))),
        HeadedList("Approval", list(_approval(review))),
        HeadedList("Withheld", [Item(_WITHHELD)] if review.network_withheld else []),
        HeadedList("Reach", [Item(reach_text(change)) for change in review.reach]),
        HeadedList("New findings", list(map(_finding, review.new_findings))),
        HeadedList("Errors that were already there", list(map(_finding, review.standing_errors))),
        HeadedList("Findings that are gone", [Item(f"{one.rule}: {one.message}") for one in review.gone_findings]),
        HeadedList("Waivers added", waivers),
        HeadedList("Who must act", [*_notices(review.notices), *tests], _notice_preface(review)),
        HeadedList("Who must act", [Item(_NOBODY)] if review.nobody_must_act else []),
    )
    return [part for part in every if part.items]


def _changes(review: PlanReview) -> Iterator[Item]:
    """Yield the changes. A long list of the state plan's is left to that plan's own review."""
    inherited = [change for change in review.changes if change.topic == STATE_PLAN]
    is_long = len(inherited) > _MOST_INHERITED
    yield from (Item(str(change)) for change in review.changes if not (is_long and change in inherited))
    if is_long:
        yield Item(f"The state plan has {len(inherited):,} changes, which its own review lists")


def _approval(review: PlanReview) -> Iterator[Item]:
    significance, procedure = own_significance(review.changes), review.procedure
    if procedure and procedure.approvers:
        yield Item(f"A {significance} change needs the approval of: {'; '.join(procedure.approvers)}.", procedure.steps)
    elif procedure:
        yield Item(f"The plan names no approver for a {significance} change.", procedure.steps)
    elif significance != "none":
        yield Item(
            f"The plan does not say who approves a {significance} change (governance.yaml, {significance}_change)."
        )
    if review.needs_fcc_approval:
        yield Item(_FCC_APPROVAL)
    if review.notices and review.new_version != review.old_version and not review.effective:
        yield Item(_NO_DATE)


def reach_text(change: ReachChange) -> str:
    cut = change.who
    places = [place for place in map(locations.lookup, cut.counties) if place]
    one_state = len(places) == len(cut.counties) and len({place.state for place in places}) == 1
    names = [place.full_name for place in places] if one_state else map(locations.describe, cut.counties)
    counties = series(names, most=3)
    who = [series(cut.participants, most=8), counties and f"the unlisted stations of {counties} ({cut.extent})"]
    return _WEAKNESSES[change.weakness, change.gained].format(source=change.source, who="; ".join(filter(None, who)))


def _finding(finding: Finding) -> Item:
    head, *fix = str(finding).split("\n")
    return Item(head, [] if finding.waived else [line.strip() for line in fix])


def _notice_preface(review: PlanReview) -> str:
    """Return the line above the notices. A version or date not yet raised would mislead, so it is left out."""
    unnumbered = "by the state plan" if own_significance(review.changes) == "none" else "as proposed"
    version = f"version {review.new_version}" if review.new_version != review.old_version else unnumbered
    edition = ", ".join(filter(None, [review.title, version, review.effective and f"effective {review.effective}"]))
    what = "your EAS settings" if review.notices else "the tests"
    return f"{edition}: {what} change as follows. {review.notice}".strip()


def _notices(notices: Sequence[Notice]) -> Iterator[Item]:
    """Yield the notices, with one item for all the stations that have the same changes."""
    addressees: dict[tuple[str, ...], list[str]] = {}
    for notice in notices:
        name = notice.id if notice.label == notice.id else f"{notice.label} ({notice.id})"
        addressees.setdefault(tuple(map(setting_text, notice.settings)), []).append(name)
    for lines, names in addressees.items():
        yield Item(f"To: {'; '.join(names)}", lines)


def setting_text(setting: Setting) -> str:
    """Return what to alter in a setting. The values that stay would bury it, and are left out."""
    added, removed = "; ".join(setting.added), "; ".join(setting.removed)
    if set(setting.before).isdisjoint(setting.after) or not (added or removed):
        before, after = ("; ".join(values) or "none" for values in (setting.before, setting.after))
        return f"{setting.name}: was {before}. Now {after}."
    edit = f"was {removed}. Now {added}" if added and removed else f"add {added}" if added else f"remove {removed}"
    return f"{setting.name}: {edit}. The rest stay."


def review_text(reviews: Sequence[PlanReview]) -> str:
    blocks = []
    for review in (review for review in reviews if not review.is_empty):
        blocks.append(f"{heading(review)}\n{'=' * len(heading(review))}")
        for part in review_lists(review):
            lines = [part.title, *([f"  {part.lead}"] if part.lead else [])]
            for item in part.items:
                lines += [f"  - {item.text}", *(f"      {detail}" for detail in item.details)]
            blocks.append("\n".join(" ".join(line.splitlines()) for line in lines))
    return "\n\n".join(blocks) or NO_CHANGE


def review_markdown(reviews: Sequence[PlanReview]) -> str:
    """Return the reviews as one pull-request comment. Lists are cut, evenly and saying so, until it fits."""
    reported = [review for review in reviews if not review.is_empty]
    for most in (1000, 300, 100, 30, 10, 3, 1):
        text = _comment([line for review in reported for line in _markdown_lines(review, most)] or [NO_CHANGE])
        if len(text.encode()) <= MAX_BYTES:
            return text
    headings = [f"- {_truncated(heading(review), 120)}" for review in reported[:80]]
    return _comment([*headings, "", f"{counted(len(reported), 'plan')} in all. {_SEE_FULL_DIFF}"])


def _comment(lines: list[str]) -> str:
    return "\n".join([MARKER, "", *lines]).rstrip()


def _markdown_lines(review: PlanReview, most: int) -> Iterator[str]:
    yield from (f"## {_truncated(heading(review))}", "")
    for part in review_lists(review):
        yield from (f"### {part.title}", "")
        if part.lead:
            yield from (_truncated(part.lead), "")
        for item in part.items[:most]:
            yield from _markdown_item(item, most)
        if left := len(part.items[most:]):
            yield f"- And {left:,} more. {_SEE_FULL_DIFF}"
        yield ""


def _markdown_item(item: Item, most: int) -> Iterator[str]:
    yield f"- {_truncated(item.text)}"
    yield from (f"  - {_truncated(detail)}" for detail in item.details[:most])
    if left := len(item.details[most:]):
        yield f"  - And {left:,} more."


def _truncated(text: str, longest: int = _MAX_LINE_LENGTH) -> str:
    return escape_markdown(text) if len(text) <= longest else f"{escape_markdown(text[:longest])} … {_SEE_FULL_DIFF}"


def escape_markdown(text: str) -> str:
    """Return text on one line that Markdown shows as typed, with no mention and no link."""
    line = " ".join(map(_escape_word, text.split()))
    return _OPENS_A_BLOCK.sub(r"\1\\\2", line)


def _escape_word(word: str) -> str:
    if _LINKED.search(word) and not _TAG.search(word):
        return f"`{word}`"
    escaped = _MARKUP.sub(r"\\\g<0>", word).translate(_ENTITIES)
    return _LINKED.sub(lambda link: f"{link[0][0]}{_JOINER}{link[0][1:]}", escaped)


def review_data(reviews: Sequence[PlanReview]) -> dict[str, object]:
    """Return what `easplan diff --format json` prints."""
    return {
        "significance": highest_significance(change for one in reviews for change in one.changes),
        "changes": [{"plan": one.name, **change.data()} for one in reviews for change in one.changes],
        "affected": list(dict.fromkeys(notice.id for one in reviews for notice in one.notices)),
        "passes_gate": not any(one.objections for one in reviews),
        "plans": [_plan_data(one) for one in reviews if not one.is_empty],
    }


def _plan_data(review: PlanReview) -> dict[str, object]:
    return {
        "plan": review.name,
        "significance": review.significance,
        "old_version": review.old_version or None,
        "new_version": review.new_version or None,
        "objections": list(review.objections),
        "approvers": list(review.procedure.approvers) if review.procedure else None,
        "needs_fcc_approval": review.needs_fcc_approval,
        "notices": list(map(notice_data, review.notices)),
        "tests": [setting._asdict() for setting in review.tests],
        "network_withheld": review.network_withheld,
        "reach": list(map(_reach_data, review.reach)),
        "new_findings": findings_data(review.new_findings)["findings"],
        "gone_findings": findings_data(review.gone_findings)["findings"],
        "standing_errors": findings_data(review.standing_errors)["findings"],
        "waivers_added": [{"rule": one.rule, "subject": one.subject, "reason": one.reason} for one in review.waivers],
    }


def notice_data(notice: Notice) -> dict[str, object]:
    return {"id": notice.id, "label": notice.label, "settings": [setting._asdict() for setting in notice.settings]}


def _reach_data(change: ReachChange) -> dict[str, object]:
    return {
        "summary": reach_text(change),
        "change": "gained" if change.gained else "removed",
        "weakness": change.weakness,
        "source": change.source or None,
        "stations": change.who.participants,
        "counties": change.who.counties,
        "people": change.who.people,
    }
