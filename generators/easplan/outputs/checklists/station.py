"""Lay out a station's orders as the checklist that hangs by its equipment."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache

from easplan.analysis.station.federal import Situation, Trait, federal_duties
from easplan.outputs.calendar import table
from easplan.outputs.checklists import common
from easplan.outputs.document import Document, part
from easplan.outputs.document.blocks import Blanks, Facts, Items, Paragraph, Section, Table, section
from easplan.outputs.orders.events import EventGroup, EventOrder, grouped
from easplan.outputs.orders.licenses import source_on_record
from easplan.outputs.orders.orders import Orders
from easplan.plan.model import Plan
from easplan.util.wording import length_of_time, series

_NO_ENCODER = "You need no encoder, so pass over anything here about one, or about sending tests."
_LOG_HEAD = ("Test or alert", "Week 1", "Week 2", "Week 3", "Week 4", "Week 5")
_BLANK = "_" * 12


def station_checklist(plan: Plan, orders: Orders, today: dt.date) -> Document:
    """Return a station's checklist, with the twelve monthly tests from this month on."""
    edition, title = orders.edition, f"EAS checklist: {orders.name}"
    duties = section("Federal duties (47 CFR)", Items(_federal(orders.traits, "always"), "tick"))
    if orders.is_exempt:
        return Document(title, edition.title, edition.notice, (part(duties),))
    equipped = "repeater" not in orders.traits
    reference = part(
        section("Check these first", Paragraph("\n".join(f"• {one.text}" for one in orders.urgent), "warning")),
        _station(plan, orders),
        _monitoring(orders),
        _relaying(orders),
        _route(orders),
        *(
            common.own_checklist(each, _NO_ENCODER * ("weekly-logger" in orders.traits))
            for each in orders.checklists
            if equipped
        ),
        duties,
        _after_missed_test(plan, orders),
        section("After a false alert", Items((*_federal(orders.traits, "false-alert"), *_on_false_alerts(plan)))),
        section(
            "Whom to contact",
            Items(orders.contacts),
            Blanks(("Our engineer", "Our committee contact"), side_by_side=True),
        ),
        common.open_questions(orders.questions),
        columns=2 if equipped else 1,
    )
    records = part(_monthly_tests(plan, orders, today), *([_log(orders)] if equipped else []), at_foot=equipped)
    return Document(title, edition.title, edition.notice, (reference, records), dense=True)


def _station(plan: Plan, orders: Orders) -> Section:
    name = str(source_on_record(plan, orders.id)) if orders.listed else f"{orders.name}, not listed in the plan"
    rows = [
        ("Station", "" if orders.is_group else name),
        ("Designation", orders.designation),
        ("Area", series(map(str, orders.areas)) or "Not known"),
        *([] if orders.through else [("Sender ID", orders.sender_id or "")]),
        *([("Attention signal", length_of_time(orders.attention_signal))] if orders.attention_signal else []),
        ("Locations", common.locations_text(plan, orders.locations)),
    ]
    return section("Your station", Facts(tuple(rows)), *map(Paragraph, orders.notes.station))


def _monitoring(orders: Orders) -> Section:
    rows = [] if orders.required else [("Required", "")] * 2
    rows += [(input.need.capitalize(), str(input)) for input in orders.inputs]
    rows.append(("CAP", series(map(str, orders.cap))))
    return section(
        "Monitor", None if orders.through else Facts(tuple(rows)), *map(common.aside, orders.notes.monitoring)
    )


def _relaying(orders: Orders) -> Section:
    title = f"What {orders.through.name} relays for you" if orders.through else "Relay"
    return section(title, _event_facts(orders.events), *map(common.aside, orders.notes.events))


@lru_cache(maxsize=256)
def _event_facts(events: tuple[EventOrder, ...]) -> Facts:
    """Give each instruction one line, the soonest first, on which events with the same remarks stand together."""
    lines: dict[str, list[str]] = defaultdict(list)
    for instruction, obligation, alike in sorted(grouped(events), key=_soonest_first):
        codes = defaultdict(list)
        for event in alike:
            codes[", ".join(filter(None, [obligation, event.remarks]))].append(event.code)
        label = instruction.removeprefix("relay").lstrip(", ").capitalize()
        lines[label] += (" ".join(each) + (remarks and f" ({remarks})") for remarks, each in codes.items())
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


@cache
def _federal(traits: frozenset[Trait], situation: Situation) -> tuple[str, ...]:
    return tuple(f"{duty.text} (§{duty.paragraph})" for duty in federal_duties(traits, situation))


def _on_false_alerts(plan: Plan) -> Iterator[str]:
    titles = (procedure.title for procedure in plan.procedures if "false" in procedure.title.lower().split())
    return (f"See also the plan's section “{title}”." for title in titles)


def _after_missed_test(plan: Plan, orders: Orders) -> Section:
    title, off_air = "After a missed test", plan.tests.off_air
    if "repeater" in orders.traits and orders.through:
        return section(title, Paragraph(f"Tell {orders.through.name}, and check that you are airing its signal."))
    rule = (table.off_air_text(off_air),) if off_air and (orders.may_sign_off or not off_air.daytime_only) else ()
    federal = _federal(orders.traits, "missed-test")
    return section(title, Items(plan.tests.after_missed, "number"), Items((*rule, *federal)))


def _monthly_tests(plan: Plan, orders: Orders, today: dt.date) -> Section:
    rows = table.coming_rows(plan, today.replace(day=1), 12, orders)
    grid = Table(("Month", "Day", "Time", "Sent by"), tuple((row.month, row.day, row.time, row.sender) for row in rows))
    others = [f"{entry.name}: {table.other_text(entry)}" for entry in plan.tests.other]
    if "weekly-logger" in orders.traits and any("RWT" in entry.events for entry in plan.tests.other):
        others.append("You send no weekly test of your own.")
    return section("Monthly tests", grid, common.aside(" ".join(table.footnotes(rows))), common.aside(" ".join(others)))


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
        names += [_BLANK] * input.choose if input.is_choice else over_the_air
    names += [_BLANK] * (2 - len(names))
    return [f"RWT from {name}" for name in (*names, "IPAWS")]
