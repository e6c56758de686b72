"""Merge a document's sections into a plan's procedures. One that has been edited since is never overwritten."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from hashlib import sha256

from easplan.plan.loader.folder import PROCEDURES
from easplan.tables.importing.prose.sections import ProseSection
from easplan.tables.importing.records import Data
from easplan.tables.importing.report import Inference, Report
from easplan.util.wording import series

# The words of a title that suggest each topic. The narrower topics come first, since the first sets its place.
_TOPICS = {
    "amber-blue": "amber|blue alert|abduct",
    "weather": "weather|nws|noaa",
    "authentication": "authenticat",
    "multilingual": "multilingual|language|spanish",
    "boosters": "booster",
    "security": "security(?<!homeland security)",
    "training": "training",
    "agreement": "agreement|memorand|mou\\b|approvals?\\b|concurrence",
    "script": "scripts?\\b",
    "testing": "tests?\\b|testing|rmt|rwt",
    "cap": "cap\\b|ipaws|common alerting",
    "backup": "back-?up|redundan",
    "national": "national(?! weather)|presidential",
    "activation": "activat|originat",
    "protocol": "protocol|header|codes?\\b",
    "equipment": "equipment|encoder|decoder|endec",
    "distribution": "distribution|relay|monitor|delivery",
    "participation": "participation",
    "overview": "purpose|introduction|intent|overview|scope|authority|background|general",
}
_CALL_SIGN = re.compile(r"\b[KW][A-Z]{2,3}\b")


def merge_procedures(contents: Data, sections: Sequence[ProseSection], report: Report) -> dict[str, bytes]:
    """Put sections among the procedures of a plan's contents. Return their pictures, by name from the plan's folder."""
    procedures, by_id = contents[PROCEDURES], dict(zip(_ids(sections), sections, strict=True))
    is_new_edition = not by_id.keys().isdisjoint(procedures)
    start = 0 if is_new_edition else max((each.get("order", 0) for each in procedures.values()), default=0)
    pictures: dict[str, bytes] = {}
    for order, (id, section) in enumerate(by_id.items(), start + 1):
        title, own = section.cell.text, procedures.get(id)
        checksum = _checksum(title, section.text)
        if own is None:
            own = procedures[id] = _new(section, report)
            if contents["monitoring"].get("restricted") and _CALL_SIGN.search(section.text):
                own["restricted"] = True  # it may tell who monitors whom
        elif own.get("imported") != _checksum(own["title"], own["text"]):
            if checksum not in (own.get("imported"), _checksum(own["title"], own["text"])):
                message = f"the procedure {own['title']} has been edited, so the document's text does not replace it"
                fix = f"To take the document's, delete {PROCEDURES}/{id}.md and import again."
                report.warn(section.cell, message, fix)
            own |= _place(section, order, own) if "imported" in own else {}
            continue
        own |= {"title": title, **_place(section, order, own), "imported": checksum, "text": section.text}
        pictures |= {f"{PROCEDURES}/{name}": data for name, data in section.pictures.items()}
    if is_new_edition and (
        gone := [one["title"] for id, one in procedures.items() if "imported" in one and id not in by_id]
    ):
        message = f"these procedures are kept, though this document has no such section: {series(gone, most=6)}"
        report.findings.append(sections[0].cell.finding(message, "Delete any that no longer holds.", "warning"))
    return pictures


def _place(section: ProseSection, order: int, procedure: Data) -> Data:
    procedure.pop("number", None)
    return {"order": order} | ({"number": section.number} if section.number else {})


def _new(section: ProseSection, report: Report) -> Data:
    title = section.cell.text
    topics = [topic for topic, words in _TOPICS.items() if re.search(rf"(?i)\b(?:{words})", title)] or ["other"]
    report.inferences.append(Inference(section.cell, "Topic, from a title", title, series(topics)))
    report.inferences += (Inference(section.cell, "Chapter shown, from a title", title, id) for id in section.shows)
    shows = {"shows": list(section.shows)} if section.shows else {}
    return {"title": title, "topics": topics, "topics_inferred": True, **shows}


def _ids(sections: Sequence[ProseSection]) -> Iterator[str]:
    """Yield a name for each section's file. It has no number, so that it lasts when sections are numbered anew."""
    seen: Counter[str] = Counter({"readme": 1})  # which would be no part of the plan
    for section in sections:
        stem = "-".join(re.findall("[a-z0-9]+", section.cell.text.lower()))[:50].rstrip("-") or "section"
        seen[stem] += 1
        yield stem if seen[stem] == 1 else f"{stem}--{seen[stem]}"


def _checksum(title: str, text: str) -> str:
    return "sha-" + sha256(" ".join([*title.split(), *text.split()]).encode()).hexdigest()[:12]
