"""Lay out a station's orders as the document that `easplan station` prints."""

from collections.abc import Iterable, Iterator

from easplan.eas.locations import describe
from easplan.outputs.document import Document, part
from easplan.outputs.document.blocks import Facts, Items, Paragraph, Section, Table, Text, Verbatim, labeled, section
from easplan.outputs.orders.cautions import Caution
from easplan.outputs.orders.coverage import SuggestedCoverage
from easplan.outputs.orders.events import DEFAULT_NOTE, OTHER_EVENTS, for_each_sender
from easplan.outputs.orders.orders import Orders
from easplan.outputs.orders.reception import Estimate, Reception
from easplan.util.wording import length_of_time, series

_ESTIMATE_HEAD = ("Source", "Tuning", "Reception", "Estimate")


def orders_report(orders: Orders) -> Document:
    """Return all of a station's orders that bear on setting its unit."""
    unlisted = " (not listed in the plan)" if orders.kind == "unlisted" else ""
    title = f"{orders.name}{unlisted}: {orders.designation}, area {series(map(str, orders.areas)) or 'not known'}"
    sections = part(_station(orders), *(() if orders.is_exempt else _settings(orders)))
    return Document(title, orders.edition.title, orders.edition.notice, (sections,))


def caution_list(title: str, cautions: Iterable[Caution]) -> Section:
    """Return a section that lists cautions."""
    return section(title, Items(tuple(caution.text for caution in cautions)))


def _station(orders: Orders) -> Section:
    lines: list[Text] = [
        labeled("License", orders.license.text if orders.license else ""),
        *(orders.license.remarks if orders.license else ()),
        labeled("Kind", orders.station_kind.title if orders.station_kind else ""),
        labeled("Sender ID", f'"{orders.sender_id}"' if orders.sender_id else ""),
        labeled("Attention signal", length_of_time(orders.attention_signal) if orders.attention_signal else ""),
    ]
    return section("", *map(Paragraph, lines), *map(Paragraph, orders.notes.station))


def _settings(orders: Orders) -> Iterator[Section]:
    inputs = Facts(tuple((input.label, str(input)) for input in orders.reception.ranked(orders.monitoring)))
    yield caution_list("Check these first", orders.urgent)
    yield section("Monitor", Paragraph(orders.missing_sources), inputs, *map(Paragraph, orders.notes.monitoring))
    yield from _reception(orders.reception)
    yield section("Locations", _named(orders.locations))
    if orders.suggested_coverage.further:
        yield _suggestion(orders.suggested_coverage)
    yield _events(orders)
    yield caution_list("Open questions", orders.questions)


def _reception(reception: Reception) -> Iterator[Section]:
    basis = Paragraph(reception.basis, "aside")
    if known := reception.known:
        advice = (Paragraph(estimate.advice) for estimate in known)
        yield section("Reception", Table(_ESTIMATE_HEAD, tuple(map(_estimate_row, known))), *advice, basis)
    if reception.areas:
        rows = tuple(
            ("" if place else f"--area {area.id}", *_estimate_row(estimate))
            for area, estimates in reception.areas
            for place, estimate in enumerate(estimates)
        )
        yield section("Relays in range", Paragraph(reception.areas_note), Table(("Area", *_ESTIMATE_HEAD), rows), basis)


def _estimate_row(estimate: Estimate) -> tuple[str, ...]:
    return estimate.source.name, estimate.source.tuning, estimate.verdict, estimate.signal.figures


def _suggestion(coverage: SuggestedCoverage) -> Section:
    how = Paragraph(f"{coverage.basis} To do so, add these flags, less any county that you do not serve:")
    return section("Suggested coverage", _named(coverage.further), how, Verbatim(" ".join(coverage.flags)))


def _named(codes: Iterable[str]) -> Facts:
    return Facts(tuple((code, describe(code)) for code in codes))


def _events(orders: Orders) -> Section:
    rows = tuple(
        (
            event.code,
            event.name,
            f"{event.instruction} *" if event.by_default else event.instruction,
            ", ".join(filter(None, [event.obligation if event.action == "relay" else "", event.remarks])),
        )
        for event in for_each_sender(orders.events)
    )
    return section(
        "Events",
        Table(("Code", "Event", "Action", "Remarks"), rows),
        Paragraph(OTHER_EVENTS),
        Paragraph(f"* {DEFAULT_NOTE}") if any(event.by_default for event in orders.events) else None,
        *map(Paragraph, orders.notes.events),
    )
