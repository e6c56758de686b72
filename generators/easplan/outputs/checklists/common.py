"""The sections that stations' and originators' checklists share."""

from collections.abc import Iterable

from easplan.eas import locations
from easplan.outputs.document.blocks import Items, Paragraph, Section, section
from easplan.outputs.orders.cautions import Caution
from easplan.outputs.orders.checklists import OwnChecklist
from easplan.outputs.orders.locations import Locations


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


def locations_text(codes: Locations, states: tuple[str, ...]) -> str:
    """Return codes with short names, as in '026163 Wayne, 039095 Lucas (OH)', for a plan of these states."""
    return ", ".join(codes.each(_with_short_name, states))


def _with_short_name(code: str, states: tuple[str, ...]) -> list[str]:
    if (place := locations.whole_county(code)) is None:
        name = locations.describe(code)
    else:
        name = place.name if states == (place.state,) else f"{place.name} ({place.state})"
    return [f"{code}\N{NO-BREAK SPACE}{name}"]
