"""Lay out a station's orders as the checklist that hangs by its equipment."""

import datetime as dt
from collections import defaultdict

from easplan.outputs.checklists import common
from easplan.outputs.document import Document, part
from easplan.outputs.document.blocks import BLANK, Blanks, Facts, Items, Paragraph, Section, Table, section
from easplan.outputs.orders.events import EventGroup, EventOrder, grouped
from easplan.outputs.orders.orders import Orders
from easplan.util.wording import length_of_time, series

_NO_ENCODER = "You need no encoder, so pass over anything here about one, or about sending tests."
_LOG_HEAD = ("Test or alert", "Week 1", "Week 2", "Week 3", "Week 4", "Week 5")


def station_checklist(orders: Orders, today: dt.date) -> Document:
    """Return a station's checklist, with the twelve monthly tests from this month on."""
    edition, procedures, title = orders.edition, orders.procedures, f"EAS checklist: {orders.name}"
    duties = section("Federal duties (47 CFR)", Items(procedures.federal, "tick"))
    if orders.is_exempt:
        return Document(title, edition.title, edition.notice, (part(duties),))
    equipped = "repeater" not in orders.traits
    preface = _NO_ENCODER if "weekly-logger" in orders.traits else ""
    reference = part(
        section("Check these first", Paragraph("\n".join(f"• {one.text}" for one in orders.urgent), "warning")),
        _station(orders),
        _monitoring(orders),
        _relaying(orders),
        _route(orders),
        *(common.own_checklist(each, preface) for each in orders.checklists if equipped),
        duties,
        section(
            "After a missed test", Items(procedures.missed_test_steps, "number"), Items(procedures.missed_test_duties)
        ),
        section("After a false alert", Items(procedures.after_false_alert)),
        section(
            "Whom to contact",
            Items(orders.contacts),
            Blanks(("Our engineer", "Our committee contact"), side_by_side=True),
        ),
        common.open_questions(orders.questions),
        columns=2 if equipped else 1,
    )
    records = part(_monthly_tests(orders, today), *([_log(orders)] if equipped else []), at_foot=equipped)
    return Document(title, edition.title, edition.notice, (reference, records), dense=True)


def _station(orders: Orders) -> Section:
    rows = [
        ("Station", orders.description),
        ("Designation", orders.designation),
        ("Area", series(map(str, orders.areas)) or "Not known"),
        *([] if orders.through else [("Sender ID", orders.sender_id or "")]),
        *([("Attention signal", length_of_time(orders.attention_signal))] if orders.attention_signal else []),
        ("Locations", common.locations_text(orders.locations, orders.edition.states)),
    ]
    return section("Your station", Facts(tuple(rows)), *map(Paragraph, orders.notes.station))


def _monitoring(orders: Orders) -> Section:
    blanks = (("Required", ""),) * 2 if orders.missing_sources else ()
    inputs = Facts((*blanks, *((input.label, str(input)) for input in orders.monitoring)))
    return section("Monitor", Paragraph(orders.missing_sources), inputs, *map(common.aside, orders.notes.monitoring))


def _relaying(orders: Orders) -> Section:
    title = f"What {orders.through.name} relays for you" if orders.through else "Relay"
    return section(title, _event_facts(orders.events), *map(common.aside, orders.notes.events))


def _event_facts(events: tuple[EventOrder, ...]) -> Facts:
    """Give each instruction one line, the soonest first, on which events with the same remarks stand together."""
    lines: dict[str, list[str]] = defaultdict(list)
    for instruction, obligation, alike in sorted(grouped(events), key=_soonest_first):
        codes = defaultdict(list)
        for event in alike:
            codes[", ".join(filter(None, [obligation, event.remarks]))].append(event.code)
        label = instruction.removeprefix("relay").lstrip(", ").capitalize()
        lines[label] += (" ".join(each) + (f" ({remarks})" if remarks else "") for remarks, each in codes.items())
    lines["Log only"].append("any other event")
    return Facts(tuple((label, "; ".join(parts)) for label, parts in lines.items()))


def _soonest_first(group: EventGroup) -> tuple[bool, float]:
    return not group.obligation, group.events[0].deadline


def _route(orders: Orders) -> Section:
    route = orders.route
    paths = (
        f"{title}: " + " \N{RIGHTWARDS ARROW} ".join([*(source.name for source in sources), "you"])
        for title, sources in route.paths
    )
    weak = (f"{title}: {series(source.name for source in sources)}" for title, sources in route.weak_points)
    verdict = Paragraph(route.verdict, "warning" if route.standing == "none" else "plain")
    return section("How the national alert arrives", verdict, Items((*paths, *weak)))


def _monthly_tests(orders: Orders, today: dt.date) -> Section:
    tests = orders.monthly_tests(today.replace(day=1), 12)
    rows = tuple((row.month, row.day, row.time, row.sender) for row in tests.rows)
    notes = (common.aside(" ".join(sentences)) for sentences in (tests.notes, orders.procedures.other_tests))
    return section("Monthly tests", Table(("Month", "Day", "Time", "Sent by"), rows), *notes)


def _log(orders: Orders) -> Section:
    sent = ["RWT sent"] if "weekly-sender" in orders.traits else []
    labels = [*_weekly_sources(orders), *sent, "RMT received / aired", "Alerts and faults", "Checked by"]
    grid = Table(_LOG_HEAD, tuple((label, *[""] * (len(_LOG_HEAD) - 1)) for label in labels), to_fill_in=True)
    signature = Blanks(("Month", "Signature (chief operator or designee)", "Date"), side_by_side=True)
    return section("Weekly log: write the date and time of each", grid, signature)


def _weekly_sources(orders: Orders) -> list[str]:
    """Return a line for each receiver, with a blank where the station makes a choice or the plan is silent."""
    names = []
    for input in orders.required:
        over_the_air = [source.name for source in input.sources if source.service != "cap"]
        names += [BLANK] * input.choose if input.is_choice else over_the_air
    names += [BLANK] * (2 - len(names))
    return [f"RWT from {name}" for name in (*names, "IPAWS")]
