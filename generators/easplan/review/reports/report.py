"""A review as headed lists of sentences, which the text and the Markdown both set out."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from easplan.eas import locations
from easplan.review.diff.notices import Notice, Setting
from easplan.review.diff.reach import ReachChange
from easplan.review.diff.significance import Significance, gravest
from easplan.review.reports.changes import change_text
from easplan.review.review import Review
from easplan.util.findings import Finding
from easplan.util.wording import series

NO_CHANGE = "No change in meaning."
_WITHHELD = "The monitoring assignments are restricted, so what this does to inputs and to reach is withheld."
_NOBODY = "No station's inputs, locations or filters change."
_LONGEST_LIST = 4  # of one setting's values; past this, only what is added and removed is told

_WEAKNESSES = {
    ("unreached", True): "The national alert no longer reaches {who}",
    ("unreached", False): "The national alert comes to reach {who}",
    ("unknown", True): "It is not known whether the national alert reaches {who}",
    ("unknown", False): "The national alert becomes sure to reach {who}",
    ("single-point", True): "{source} becomes a single point of failure for {who}",
    ("single-point", False): "{source} is no longer a single point of failure for {who}",
    ("unconfirmed-point", True): "{source} may become a single point of failure, where the plan has gaps, for {who}",
    ("unconfirmed-point", False): "{source} is no longer a possible single point of failure for {who}",
}


class Item(NamedTuple):
    text: str
    details: Sequence[str] = ()


class Part(NamedTuple):
    title: str
    items: Sequence[Item]
    lead: str = ""


def overall(reviews: Sequence[Review]) -> Significance:
    return gravest(change for review in reviews for change in review.changes)


def heading(review: Review) -> str:
    weight = "no change in meaning" if review.significance == "none" else f"{review.significance} change"
    versions = " to ".join(dict.fromkeys(filter(None, (review.old_version, review.new_version))))
    return f"{review.title}: {weight}{f', version {versions}' if versions else ''}"


def parts(review: Review) -> list[Part]:
    """Those that have anything to say, the most pressing first."""
    waivers = [Item(f"{waiver.rule} for {waiver.subject}: {waiver.reason}") for waiver in review.waivers]
    every = (
        Part("Before this can be merged", [Item(objection) for objection in review.objections]),
        Part("What changes", [Item(change_text(change)) for change in review.changes]),
        Part("Approval", list(_approval(review))),
        Part("Withheld", [Item(_WITHHELD)] if review.network_withheld else []),
        Part("Reach", [Item(reach_text(change)) for change in review.reach]),
        Part("New findings", list(map(_finding, review.new_findings))),
        Part("Errors that were already there", list(map(_finding, review.standing_errors))),
        Part("Findings that are gone", [Item(f"{one.rule}: {one.message}") for one in review.gone_findings]),
        Part("Waivers added", waivers),
        Part("Who must act", list(_notices(review.notices)), _covering_note(review)),
        Part("Who must act", [Item(_NOBODY)] if review.nobody_must_act else []),
    )
    return [part for part in every if part.items]


def _approval(review: Review) -> Iterator[Item]:
    weight, procedure = review.significance, review.procedure
    if procedure and procedure.approvers:
        yield Item(f"A {weight} change needs the approval of: {'; '.join(procedure.approvers)}.", procedure.steps)
    elif procedure:
        yield Item(f"The plan names no approver for a {weight} change.", procedure.steps)
    elif weight != "none":
        yield Item(f"The plan does not say who approves a {weight} change (governance.yaml, {weight}_change).")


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


def _covering_note(review: Review) -> str:
    """A version or a date that the change has not yet raised would mislead a station, so it is left out."""
    version = f"version {review.new_version}" if review.new_version != review.old_version else "as proposed"
    edition = ", ".join(filter(None, [review.title, version, review.effective and f"effective {review.effective}"]))
    return f"{edition}: your EAS settings change as follows. {review.notice}".strip()


def _notices(notices: Sequence[Notice]) -> Iterator[Item]:
    """Those who are told the same get one notice."""
    readers: dict[tuple[str, ...], list[str]] = {}
    for notice in notices:
        readers.setdefault(tuple(map(setting_text, notice.settings)), []).append(addressee(notice))
    for lines, names in readers.items():
        yield Item(f"To: {'; '.join(names)}", lines)


def addressee(notice: Notice) -> str:
    return notice.id if notice.label == notice.id else f"{notice.label} ({notice.id})"


def setting_text(setting: Setting) -> str:
    if max(len(setting.before), len(setting.after)) <= _LONGEST_LIST:
        before, after = ("; ".join(values) or "none" for values in (setting.before, setting.after))
        return f"{setting.name}: was {before}. Now {after}."
    edits = (("Add", setting.added), ("Remove", setting.removed))
    told = " ".join(f"{verb} {'; '.join(values)}." for verb, values in edits if values)
    return f"{setting.name}: was {len(setting.before)} in all, now {len(setting.after)}. {told}"


def review_text(reviews: Sequence[Review]) -> str:
    blocks = []
    for review in (review for review in reviews if not review.is_quiet):
        blocks.append(f"{heading(review)}\n{'=' * len(heading(review))}")
        for part in parts(review):
            lines = [part.title, *([f"  {part.lead}"] if part.lead else [])]
            for item in part.items:
                lines += [f"  - {item.text}", *(f"      {detail}" for detail in item.details)]
            blocks.append("\n".join(" ".join(line.splitlines()) for line in lines))
    return "\n\n".join(blocks) or NO_CHANGE
