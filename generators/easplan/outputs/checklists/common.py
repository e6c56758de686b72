"""What the stations' and the originators' checklists both show."""

import re
import textwrap
from collections.abc import Iterable, Iterator
from functools import lru_cache

from easplan.analysis.questions import OpenQuestion
from easplan.outputs.document.blocks import Items, Paragraph, Section, section
from easplan.plan.model import Contact, Plan

_QUESTION_LENGTH = 200
_KINDS = {"question": "", "gap": "Missing: ", "waiver": "Known weakness: "}
_SENTENCE_END = re.compile(r"(?<=[a-z0-9)A-Z]{3}[.?]) (?=[A-Z])")  # not after St. or Mt.


def own_checklists(plan: Plan, reader: str, preface: str = "") -> Iterator[Section]:
    for checklist in plan.checklists.checklists:
        if checklist.reader == reader:
            yield section(
                checklist.title, aside(preface), Items(checklist.items, "tick"), aside(checklist.note, checklist.cite)
            )


def aside(note: str, cite: str = "") -> Paragraph:
    return Paragraph(" ".join(filter(None, [note, f"(Plan: {cite})" if cite else ""])), "aside")


def contact_list(contacts: Iterable[Contact]) -> Items:
    return Items(tuple(dict.fromkeys(map(_contact_text, contacts))))


def _contact_text(contact: Contact) -> str:
    who = ", ".join(filter(None, [contact.name, contact.role, contact.organization]))
    hotline = f"hotline {contact.hotline}" if contact.hotline else ""
    ways = [contact.phone, hotline, contact.hours, contact.email, contact.radio, contact.url, contact.unknown]
    return ": ".join(filter(None, [who, ", ".join(dict.fromkeys(filter(None, ways)))]))


def open_questions(questions: Iterable[OpenQuestion]) -> Section:
    """Each is named in a line or two. The plan's site has them in full, with what is used meanwhile."""
    lines = tuple(dict.fromkeys(map(_briefly, questions)))
    where = Paragraph("The plan's site gives each in full. Ask the committee.", "aside") if lines else None
    return section("Open questions", Items(lines, small=True), where)


@lru_cache(maxsize=4096)
def _briefly(question: OpenQuestion) -> str:
    """A question may need what leads up to it. A gap or a weakness is named in its first sentence."""
    text = question.text if question.kind == "question" else _SENTENCE_END.split(question.text)[0]
    return _KINDS[question.kind] + textwrap.shorten(text, _QUESTION_LENGTH, placeholder=" \N{HORIZONTAL ELLIPSIS}")
