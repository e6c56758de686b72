"""Lay out a station's orders as the document that `easplan station` prints."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from easplan.outputs.document import Document, part
from easplan.outputs.document.blocks import Facts, Items, Paragraph, Section, Table, Verbatim, joined, labeled, section
from easplan.outputs.orders.cautions import Caution
from easplan.outputs.orders.estimates import remedies
from easplan.outputs.orders.events import DEFAULT_NOTE, OTHER_EVENTS, conditions_on, for_each_sender, grouped
from easplan.outputs.orders.locations import Locations, locations_text
from easplan.outputs.orders.orders import Orders
from easplan.outputs.orders.reception import Estimate, Reception
from easplan.outputs.orders.sheets import explained, too_many_inputs
from easplan.outputs.orders.sources import Input, MonitoredSource
from easplan.util.wording import counted, length_of_time, series

_MOST_LINES = 60
_ESTIMATE_HEAD = ("Source", "Tuning", "Reception", "Estimate")


def orders_report(orders: Orders, *, full: bool = False) -> Document:
    """Return what could change a station's settings, or with `full`, all of its orders that bear on its unit."""
    unlisted = " (not listed in the plan)" if orders.kind == "unlisted" else ""
    title = f"{orders.name}{unlisted}: {orders.designation}, area {series(map(str, orders.areas)) or 'not known'}"

    def document(*sections: Section) -> Document:
        return Document(title, orders.edition.title, orders.edition.warning, (part(*sections),))

    if orders.is_exempt:
        return document(_station(orders, full=True))
    in_range = () if orders.suggested else (_relays_in_range(orders.reception),)
    opening = (*in_range, _station(orders, full=full))
    if full:
        return document(*explained(_monitor(orders), *opening, _event_table(orders), *_background(orders)))
    questions = [counted(len(orders.questions), "open question")] if orders.questions else []
    more = section(
        "", Paragraph(f"Add --full for {series(['a table of the events', *questions, 'where facts come from'])}.")
    )
    # To fit, the events lose their names, then the questions their reasons. Conditions and doubts always stay.
    coded = _event_lines(orders, by_name=False)
    conditions = ["There is no room to list them here.", *conditions_on(orders.events)]
    run_on = [". ".join(coded)]
    with_reasons = ((lines, True) for lines in (_event_lines(orders, by_name=True), coded, run_on))
    for lines, reasons in (*with_reasons, (run_on, False), (conditions, False)):
        events = section("Events", *map(Paragraph, lines), *_event_caveats(orders, reasons=reasons))
        brief = document(_monitor(orders, reasons=reasons), *opening, events, more)
        if brief.as_text().count("\n") < _MOST_LINES:
            break
    return brief


def _doubts(cautions: Iterable[Caution], *, reasons: bool = True) -> Items:
    """Return the cautions that stand beside some settings."""
    return Items(tuple(f"Check: {caution.text if reasons else caution.brief}" for caution in cautions))


def _monitor(orders: Orders, *, reasons: bool = True) -> Section:
    leading = orders.leading
    rows = tuple(
        ("Suggested" if orders.is_suggested(input) else input.label, str(_with_estimates(input, leading.reception)))
        for input in leading.to_monitor
    )
    how = f"{orders.suggestion} To accept it, here or in a file, add --accept-tuning."
    advice = (*remedies(leading.monitoring, leading.reception), *(each.advice for each in leading.reception.known))
    return section(
        "Monitor",
        Paragraph(how if orders.suggested else orders.missing_sources),
        Facts(rows),
        Paragraph(" ".join(filter(None, [*advice, too_many_inputs(leading)]))),
        _doubts(orders.source_doubts, reasons=reasons),
        Paragraph(" ".join(orders.source_notes)),
    )


def _with_estimates(input: Input, reception: Reception) -> Input:
    def described(source: MonitoredSource) -> MonitoredSource:
        estimate = reception.of(source)
        verdict = f"estimated {estimate.verdict}" if estimate and estimate.signal.verdict != "unknown" else ""
        return replace(source, condition=", ".join(filter(None, [source.condition, verdict])))

    (ranked,) = reception.ranked([input])
    return replace(ranked, sources=tuple(map(described, ranked.sources)))


def _station(orders: Orders, *, full: bool) -> Section:
    license, coverage = orders.license, orders.suggested_coverage
    signal = length_of_time(orders.attention_signal) if orders.attention_signal else ""
    facts = (
        labeled("Kind", orders.station_kind.title if orders.station_kind else ""),
        labeled("Sender ID", f'"{orders.sender_id}"' if orders.sender_id else ""),
        labeled("Attention signal", signal),
    )
    suggested = locations_text(Locations(coverage.further), orders.edition.states)
    how = f"{coverage.basis} To do so" if full else "It is an estimate, and in no preset. To accept it"
    return section(
        "Station",
        Paragraph(joined(facts, "   ")),
        Paragraph(labeled("License", license.text if license else "")),
        Paragraph(" ".join([*(license.remarks if license else ()), *orders.notes.station])),
        Paragraph(
            labeled("Locations", "" if orders.is_exempt else locations_text(orders.locations, orders.edition.states))
        ),
        _doubts((*orders.cautions_on("station"), *orders.cautions_on("locations"))),
        Paragraph(
            labeled(
                "Suggested coverage",
                suggested and f"{suggested}. {how}, add these flags, less any county that you do not serve:",
            )
        ),
        Verbatim(" ".join(coverage.flags) if suggested else ""),
    )


def _event_lines(orders: Orders, *, by_name: bool) -> list[str]:
    lines = [f"{group.title}: {'; '.join(group.listing(by_name=by_name))}" for group in grouped(orders.events)]
    return [*lines, OTHER_EVENTS]


def _event_table(orders: Orders) -> Section:
    rows = tuple(
        (
            event.code,
            event.name,
            f"{event.instruction} *" if event.by_default else event.instruction,
            ", ".join(filter(None, [event.obligation if event.action == "relay" else "", event.remarks])),
        )
        for event in for_each_sender(orders.events)
    )
    default = Paragraph(f"* {DEFAULT_NOTE}") if any(event.by_default for event in orders.events) else None
    return section(
        "Events",
        Table(("Code", "Event", "Action", "Remarks"), rows),
        Paragraph(OTHER_EVENTS),
        default,
        *_event_caveats(orders),
    )


def _event_caveats(orders: Orders, *, reasons: bool = True) -> tuple[Paragraph, Items]:
    return Paragraph(" ".join(orders.notes.events)), _doubts(orders.cautions_on("events"), reasons=reasons)


def _background(orders: Orders) -> Iterator[Section]:
    reception = orders.reception
    if orders.suggested:
        choices = Facts(tuple((input.label, str(input)) for input in reception.ranked(orders.to_monitor)))
        yield section(
            "What the plan itself assigns", Paragraph(orders.missing_sources), choices, _doubts(orders.doubts_of_choice)
        )
    if reception.known or reception.areas:
        rows = tuple(map(_estimate_row, reception.known))
        yield section("Reception", Table(_ESTIMATE_HEAD, rows), Paragraph(reception.basis, "aside"))
    if orders.suggested:
        yield _relays_in_range(reception)
    yield section("Open questions", Items(tuple(caution.text for caution in orders.questions)))
    yield section("Where this comes from", *map(Paragraph, orders.notes.background))


def _relays_in_range(reception: Reception) -> Section:
    rows = tuple(
        ("" if place else f"--area {area.id}", *_estimate_row(estimate))
        for area, estimates in reception.areas
        for place, estimate in enumerate(estimates)
    )
    note = Paragraph(reception.areas_note if rows else "")
    return section("Relays in range", note, Table(("Area", *_ESTIMATE_HEAD), rows))


def _estimate_row(estimate: Estimate) -> tuple[str, ...]:
    return estimate.source.name, estimate.source.tuning, estimate.verdict, estimate.signal.figures
