"""Lay out a guide: a page to key in from, for a unit whose settings file is undocumented."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache

from msgspec import structs

from easplan.analysis.station.federal import CAP_DUTIES
from easplan.outputs.document import Document, part
from easplan.outputs.document.blocks import (
    BLANK,
    Group,
    Items,
    Paragraph,
    Section,
    Span,
    Table,
    Text,
    joined,
    labeled,
    section,
    subsection,
)
from easplan.outputs.orders.report import caution_list
from easplan.outputs.presets.device import Device, Difference, Preset
from easplan.outputs.presets.differences import RELAY_BY_HAND, state_as_sender
from easplan.outputs.presets.filtering import Filtering
from easplan.outputs.presets.sample_headers import Sample, sample_headers
from easplan.util.wording import length_of_time

_BY_HAND_ONLY = (
    "Key these settings in by hand: this guide is not a file that the unit can load. Back up the unit first."
)
_CAP_UNCONFIRMED = "We could not confirm where this unit sets these. If you do not find both, ask its maker."


def _header_checks(samples: Sequence[Sample]) -> tuple[Paragraph, Table]:
    rows = tuple((joined([Span(each.header, "code"), each.meaning], "\n"), each.outcome) for each in samples)
    how = Paragraph("Follow each header through your settings. Never air one, or turn one into tones (47 CFR 11.45).")
    return how, Table(("Header", "The unit must"), rows)


def guide(
    name: str,
    title: str,
    steps: Callable[[Filtering], Iterable[Section]],
    differences: Callable[[Filtering], Iterable[Difference]],
    *,
    checks: Callable[[Sequence[Sample]], tuple[Paragraph, Table]] = _header_checks,
    one_list: bool = False,
    by_hand: str = RELAY_BY_HAND,
    cap_note: str = "",
) -> Device:
    """Declare a device whose preset is a guide. Its `steps` are numbered, after the one for the station's sources."""

    @lru_cache(maxsize=256)  # these are most of a guide, and the stations of a county mostly filter alike
    def device_sections(filtering: Filtering) -> tuple[Section, ...]:
        departures = (*state_as_sender(filtering, by_hand), *differences(filtering))
        return (
            *(
                structs.replace(step, title=f"{number}. {step.title}")
                for number, step in enumerate(steps(filtering), 2)
            ),
            section(
                "CAP: what the unit must also do",
                Items(tuple(f"{duty.text} (47 CFR {duty.paragraph})" for duty in CAP_DUTIES)),
                Paragraph(f"{cap_note} {_CAP_UNCONFIRMED}".lstrip()),
            ),
            section(
                "Where the unit may differ from the plan",
                Items(tuple(labeled(each.subject, each.text) for each in departures)),
                id="differences",
            ),
            section("Check the set-up", *checks(sample_headers(filtering, one_list=one_list)), id="checks"),
        )

    def document(preset: Preset) -> Document:
        orders = preset.orders
        sections = part(
            section("", Paragraph(_BY_HAND_ONLY)),
            caution_list("Check these first", orders.urgent),
            _station_and_sources(preset),
            *device_sections(preset.filtering),
            caution_list("Open questions", orders.questions),
        )
        return Document(f"{orders.name}: {title}", orders.edition.title, orders.edition.notice, (sections,))

    return Device(name, title, ".html", lambda preset: document(preset).as_html(), document)


def location_list(title: str, places: Sequence[str], filtering: Filtering, note: str = "") -> Group:
    """Return a list of locations to enter, with blanks for a station whose county is not known."""
    blanks = (
        () if filtering.has_county else (f"{BLANK} your county of license", f"{BLANK} other counties that you cover")
    )
    return subsection(title, Paragraph(note), Items((*blanks, *places), layout="columns"))


def code_list(codes: Sequence[str]) -> Text:
    """Return the event or originator codes to enter in a field, where none stands for any."""
    return (Span(" ".join(codes), "code"),) if codes else "any"


def minutes(seconds: int) -> str:
    """Return a hold as a unit takes it, in whole minutes."""
    return f"{seconds // 60} min"


def _station_and_sources(preset: Preset) -> Section:
    orders = preset.orders
    sender_id = Span(f'"{orders.sender_id}"', "code") if orders.sender_id else Span(BLANK)
    missing = [("Any free", "Required", f"{BLANK} and {BLANK}. {orders.missing_sources}")]
    inputs = ((input.connection or "Any free", input.label, input.what) for input in orders.monitoring)
    return section(
        "1. Station and sources",
        Paragraph(labeled("Sender ID", (sender_id, Span(" (eight characters, counting spaces)")))),
        Paragraph(
            labeled("Attention signal", length_of_time(orders.attention_signal) if orders.attention_signal else "")
        ),
        Table(("Input", "Need", "Source"), (*(missing if orders.missing_sources else ()), *inputs)),
        *map(Paragraph, preset.notes),
        id="inputs",
    )
