"""The sections that stations' and originators' checklists share."""

from collections.abc import Iterable

from easplan.outputs.document.blocks import Items, Paragraph, Section, section
from easplan.outputs.orders.cautions import Caution
from easplan.outputs.orders.checklists import OwnChecklist


def own_checklist(checklist: OwnChecklist, preface: str = "") -> Section:
    """Return one of the plan's own checklists."""
    title, items, note, cite = checklist
    return section(title, aside(preface), Items(items, "tick"), aside(note, cite))


def aside(note: str, cite: str = "") -> Paragraph:
    """Return a note in small type, with the place in the plan that it comes from."""
    return Paragraph(" ".join(filter(None, [note, f"(Plan: {cite})" if cite else ""])), "aside")


def open_questions(cautions: Iterable[Caution]) -> Section:
    """Return the section that lists what is not settled."""
    return section("Open questions", Items(tuple(caution.text for caution in cautions), small=True))
