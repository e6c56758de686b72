"""Lay out a guide: a page to key in from, for a unit whose settings file is undocumented."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache

from msgspec import structs

from easplan.analysis.station.federal import CAP_DUTIES
from easplan.eas.locations import whole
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
from easplan.outputs.orders import sheets
from easplan.outputs.orders.events import conditions_on
from easplan.outputs.orders.orders import Orders
from easplan.outputs.presets.codes import with_name
from easplan.outputs.presets.device import Device, Difference, Preset
from easplan.outputs.presets.differences import RELAY_BY_HAND, state_as_sender
from easplan.outputs.presets.filtering import Filtering
from easplan.outputs.presets.sample_headers import Sample, sample_headers
from easplan.util.wording import length_of_time

_BY_HAND_ONLY = (
    "Key these settings in by hand: this guide is not a file that the unit can load. Back up the unit first."
)
_CAP_UNCONFIRMED = "We could not confirm where this unit sets these. If you do not find both, ask its maker."
_WEEKLY_TEST_UNCONFIRMED = "We could not confirm where this unit sets it. If you do not find it, ask its maker."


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
    weekly_test: str = _WEEKLY_TEST_UNCONFIRMED,
    inputs: tuple[int, str] = (sheets.USUAL_INPUTS, "We could not confirm how many this unit has"),
) -> Device:
    """Declare a device whose preset is a guide.

    Its `steps` begin with the locations. `weekly_test` says where the unit sets a station's own, and `inputs` is how
    many audio inputs it can be counted on to have, with how we know.
    """

    @lru_cache(maxsize=256)  # these are most of a guide, and the stations of a county mostly filter alike
    def device_sections(filtering: Filtering) -> tuple[tuple[Section, ...], tuple[Section, ...]]:
        departures = (*state_as_sender(filtering, by_hand), *differences(filtering))
        return tuple(steps(filtering)), (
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
        (locations, *others), closing = device_sections(preset.filtering)
        caveats = filter(None, [Paragraph(orders.estimates.locations), sheets.warning(orders, "locations")])
        numbered = part(
            _station_and_sources(orders, sheets.too_many_inputs(orders, *inputs)),
            structs.replace(locations, blocks=(*locations.blocks, *caveats)),
            *others,
            _event_caveats(orders),
            _own_weekly_test(orders, weekly_test),
        ).sections
        sections = sheets.explained(
            section("", Paragraph(_BY_HAND_ONLY)),
            *(structs.replace(step, title=f"{number}. {step.title}") for number, step in enumerate(numbered, 1)),
            *closing,
            *sheets.background(orders),
        )
        return Document(f"{orders.name}: {title}", orders.edition.on_paper, orders.edition.warning, (part(*sections),))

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


def _station_and_sources(orders: Orders, inputs_warning: str) -> Section:
    sender_id = Span(f'"{orders.sender_id}"', "code") if orders.sender_id else Span(BLANK)
    inputs = ((input.connection or "Any free", input.label, input.what) for input in orders.to_monitor)
    return section(
        "Station and sources",
        Paragraph(labeled("Sender ID", (sender_id, Span(" (eight characters, counting spaces)")))),
        Paragraph(
            labeled("Attention signal", length_of_time(orders.attention_signal) if orders.attention_signal else "")
        ),
        Paragraph(" ".join(orders.notes.station)),
        sheets.warning(orders, "station"),
        Table(("Input", "Need", "Source"), (*sheets.blank_inputs(orders), *inputs)),
        *sheets.source_caveats(orders, inputs_warning),
        id="inputs",
    )


def _event_caveats(orders: Orders) -> Section:
    conditions = Items((*conditions_on(orders.events), *orders.notes.events))
    return section("Review the events", conditions, sheets.warning(orders, "events"))


def _own_weekly_test(orders: Orders, how: str) -> Section:
    """Return the step that sets up the test which a station sends itself. It is for its county of license alone."""
    if orders.through or "weekly-sender" not in orders.traits:
        return section("")
    county = orders.locations.first(_whole_county) if orders.has_county else f"{BLANK} your county of license"
    fields = (
        ("Event", "Required Weekly Test (RWT)"),
        ("Originator", "EAS, which is any station or cable system"),
        ("Location", county),
        ("When", "Every week, on a random day and at a random time (47 CFR 11.61(a)(2))"),
    )
    return section("Your own weekly test", Paragraph(how), Table(("Setting", "Value"), fields), id="weekly-test")


def _whole_county(code: str) -> str:
    return with_name(whole(code))
