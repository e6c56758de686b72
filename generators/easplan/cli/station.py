import textwrap
from collections.abc import Iterable, Iterator

from easplan.analysis.station.lookup import find_participant
from easplan.cli.options import (
    AreaId,
    CityName,
    Counties,
    IgnoredToday,
    PlanName,
    StationId,
    StationService,
    TextOrJson,
)
from easplan.cli.printing import columns, print_json, print_lines, print_sections, wrapped
from easplan.eas.locations import describe
from easplan.outputs.orders.cautions import Caution
from easplan.outputs.orders.coverage import SuggestedCoverage
from easplan.outputs.orders.data import orders_data
from easplan.outputs.orders.events import DEFAULT_NOTE, for_each_sender
from easplan.outputs.orders.orders import Orders, orders_for
from easplan.outputs.orders.reception import Estimate, Reception
from easplan.plan.loader.load import load_plan
from easplan.util.wording import length_of_time, series


def station(
    plan_name: PlanName,
    id: StationId,
    city: CityName = None,
    counties: Counties = None,
    area: AreaId = None,
    service: StationService = None,
    format: TextOrJson = "text",
    today: IgnoredToday = None,
) -> None:
    """Show what a station must monitor and relay."""
    plan = load_plan(plan_name)
    orders = orders_for(plan, find_participant(plan, id, counties or (), area, service, city))
    if format == "json":
        print_json(orders_data(orders))
    else:
        print_orders(orders)


def print_orders(orders: Orders) -> None:
    print_lines(*_heading(orders), *wrapped(orders.notes.station, ""))
    if orders.is_exempt:
        return
    print_sections(
        {
            "Check these first": _bullets(orders.urgent),
            "Monitor": [*_monitoring(orders), *wrapped(orders.notes.monitoring)],
            "Reception": list(_reception(orders.reception)),
            "Relays in range": list(_relays_in_range(orders.reception)),
            "Locations": _named(orders.locations),
            "Suggested coverage": list(_suggestion(orders.suggested_coverage)),
            "Events": [*_events(orders), *wrapped(orders.notes.events)],
            "Open questions": _bullets(orders.questions),
        }
    )


def _heading(orders: Orders) -> Iterator[str]:
    unlisted = " (not listed in the plan)" if orders.kind == "unlisted" else ""
    yield f"{orders.name}{unlisted}: {orders.designation}, area {series(map(str, orders.areas)) or 'not known'}"
    yield from filter(None, [orders.edition.title, orders.edition.notice])
    if orders.license:
        yield from wrapped([f"License: {orders.license.text}", *orders.license.remarks], "")
    if orders.station_kind:
        yield f"Kind: {orders.station_kind.title}"
    if orders.sender_id:
        yield f'Sender ID: "{orders.sender_id}"'
    if orders.attention_signal:
        yield f"Attention signal: {length_of_time(orders.attention_signal)}"


def _bullets(cautions: Iterable[Caution]) -> list[str]:
    return [_hanging("-", caution.text) for caution in cautions]


def _hanging(label: str, text: str) -> str:
    start = f"  {label} "
    return textwrap.fill(
        text,
        100,
        initial_indent=start,
        subsequent_indent=" " * len(start),
        break_on_hyphens=False,
        break_long_words=False,
    )


def _monitoring(orders: Orders) -> Iterator[str]:
    inputs = orders.reception.ranked(orders.inputs)
    rows = [*((input.need, input) for input in inputs), *(("CAP", source) for source in orders.cap)]
    yield from (_hanging(f"{need:12}", str(what)) for need, what in rows if not orders.through)


def _reception(reception: Reception) -> Iterator[str]:
    if known := reception.known:
        yield from columns(list(map(_estimate_row, known)))
        yield from wrapped([*(each.advice for each in known if each.advice), reception.basis])


def _relays_in_range(reception: Reception) -> Iterator[str]:
    if reception.areas:
        yield from wrapped([reception.areas_note])
        yield from columns(
            [
                ("" if place else f"--area {area.id}", *_estimate_row(estimate))
                for area, estimates in reception.areas
                for place, estimate in enumerate(estimates)
            ]
        )
        yield from wrapped([reception.basis])


def _estimate_row(estimate: Estimate) -> tuple[str, ...]:
    return estimate.source.name, estimate.source.tuning, estimate.verdict, estimate.signal.figures


def _suggestion(coverage: SuggestedCoverage) -> Iterator[str]:
    if coverage.further:
        yield from _named(coverage.further)
        yield from wrapped([f"{coverage.basis} To do so, add these flags, less any county that you do not serve:"])
        yield f"    {' '.join(coverage.flags)}"  # on one line, to be copied


def _named(codes: Iterable[str]) -> list[str]:
    return columns([(code, describe(code)) for code in codes])


def _events(orders: Orders) -> Iterator[str]:
    rows = [
        (
            event.code,
            event.name,
            event.instruction + " *" * event.by_default,
            ", ".join(filter(None, [event.obligation if event.action == "relay" else "", event.remarks])),
        )
        for event in for_each_sender(orders.events)
    ]
    yield from (*columns(rows), "  Log any other event.")
    if any(event.by_default for event in orders.events):
        yield f"  * {DEFAULT_NOTE}"
