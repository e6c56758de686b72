"""Lay out a station's orders as the checklist that its engineer works down, to set the station up and prove it."""

import datetime as dt
from collections.abc import Iterator
from itertools import starmap

from easplan.outputs.checklists import common
from easplan.outputs.document import Document, part
from easplan.outputs.document.blocks import BLANK, Blanks, Items, Paragraph, Section, Table, labeled, section
from easplan.outputs.orders import sheets
from easplan.outputs.orders.events import OTHER_EVENTS, grouped
from easplan.outputs.orders.locations import locations_text
from easplan.outputs.orders.orders import Orders
from easplan.util.wording import length_of_time, series

_NO_ENCODER = "You need no encoder, so pass over anything here about one, or about sending tests."
_LOG_HEAD = ("Test or alert", "Week 1", "Week 2", "Week 3", "Week 4", "Week 5")


def station_checklist(orders: Orders, today: dt.date) -> Document:
    """Return a station's checklist, and after its signature what to keep by the unit."""
    edition, title = orders.edition, f"EAS checklist: {orders.name}"
    if orders.is_exempt:
        answer = section("There is nothing to set", Paragraph(orders.exemption))
        return Document(title, edition.on_paper, edition.warning, (part(*sheets.explained(answer)),))
    equipped = "repeater" not in orders.traits
    sections = sheets.explained(
        _station(orders),
        _monitoring(orders),
        _settings(orders),
        _relaying(orders),
        section("Prove it", Items(tuple(_proofs(orders)), "tick")),
        *(_own_checklists(orders) if equipped else ()),
        section("Meet the federal rules (47 CFR)", Items(orders.procedures.federal, "tick")),
        section("", Blanks(("Set up and proved by", "Date"), side_by_side=True)),
        _monthly_tests(orders, today),
        *([_log(orders)] if equipped else []),
        _reference(orders),
    )
    return Document(title, edition.on_paper, edition.warning, (part(*sections),))


def _station(orders: Orders) -> Section:
    who = orders.description and f"{orders.description}. "
    area = series(map(str, orders.areas)) or "not known"
    summary = Paragraph(f"{who}Designation: {orders.designation}. Area: {area}.")
    return section("", summary, Paragraph(" ".join(orders.notes.station)), sheets.warning(orders, "station"))


def _monitoring(orders: Orders) -> Section:
    blanks = (labeled("Required", f"{title.lower()}: {BLANK}" if title else BLANK) for title in orders.blank_inputs)
    inputs = (
        labeled(input.label, str(input) + (f" We took: {' and '.join([BLANK] * input.choose)}" * input.is_choice))
        for input in orders.to_monitor
    )
    caveats = sheets.source_caveats(orders, sheets.too_many_inputs(orders))
    return section(
        "Connect your sources" if orders.monitoring else "Sources", Items((*blanks, *inputs), "tick"), *caveats
    )


def _settings(orders: Orders) -> Section:
    locations = locations_text(orders.locations, orders.edition.states)
    signal = length_of_time(orders.attention_signal) if orders.attention_signal else ""
    if orders.through:
        return section("Locations", Paragraph(locations), sheets.warning(orders, "locations"))
    sender_id = orders.sender_id or ("" if orders.decoder_only else BLANK)
    items = (
        labeled("Sender ID", sender_id),
        labeled("Attention signal", signal),
        labeled("Locations", " ".join(filter(None, [f"{locations}.", orders.estimates.locations]))),
    )
    return section("Set the unit", Items(tuple(filter(None, items)), "tick"), sheets.warning(orders, "locations"))


def _relaying(orders: Orders) -> Section:
    # Logging is what a unit does with any event that is not listed.
    events = (event for event in orders.events if event.action != "log" or event.remarks or event.from_state)
    groups = tuple(labeled(group.title, "\n".join(group.listing(by_name=True))) for group in grouped(events))
    return section(
        f"What {orders.through.name} relays for you" if orders.through else "Set what it relays",
        Items(groups, "bullet" if orders.through else "tick"),
        sheets.warning(orders, "events"),
        common.aside(" ".join([OTHER_EVENTS, *orders.notes.events])),
    )


def _proofs(orders: Orders) -> Iterator[str]:
    if orders.through:
        yield f"A test that {orders.through.name} relayed was heard on this station, on {BLANK}"
        return
    yield "The unit's clock and time zone are right."
    yield from (f"A weekly test from {name} is in the unit's log, dated {BLANK}" for name in _weekly_sources(orders))
    if "weekly-sender" in orders.traits:
        yield f"Our own weekly test, for our county of license, was heard on the air on {BLANK}"
    what = "The monthly test's script" if "monthly-script" in orders.traits else "The monthly test"
    yield f"{what} was heard on our air on {BLANK}"
    yield "The duty card, with the operator's steps, hangs in the control room with its blanks filled in."


def _own_checklists(orders: Orders) -> Iterator[Section]:
    for each in orders.checklists:
        assumes_encoder = any("encoder" in item.lower() or " send " in item for item in each.items)
        yield common.own_checklist(each, _NO_ENCODER if assumes_encoder and "weekly-logger" in orders.traits else "")


def _reference(orders: Orders) -> Section:
    """Return what is looked up when something goes wrong, an item for each subject."""
    procedures, route = orders.procedures, orders.route
    steps = (f"{number}. {step}" for number, step in enumerate(procedures.missed_test_steps, 1))
    paths = (
        f"{title}: " + " \N{RIGHTWARDS ARROW} ".join([*(source.name for source in sources), "you."])
        for title, sources in route.paths
    )
    weak = (f"{title}: {series(source.name for source in sources)}." for title, sources in route.weak_points)
    subjects = {
        "After a missed test": "\n".join([*steps, *procedures.missed_test_duties]),
        "After a false alert": " ".join(procedures.after_false_alert),
        "Whom to contact": "; ".join(orders.contacts),
        "How the national alert arrives": " ".join([route.verdict, *paths, *weak]),
        "Open questions": "\n".join(caution.text for caution in orders.questions),
        "Where this comes from": " ".join(orders.notes.background),
    }
    return section("For reference", Items(tuple(filter(None, starmap(labeled, subjects.items()))), small=True))


def _monthly_tests(orders: Orders, today: dt.date) -> Section:
    tests = orders.monthly_tests(today.replace(day=1), 12)
    rows = tuple((row.month, row.day, row.time, row.sender) for row in tests.rows)
    notes = (common.aside(" ".join(sentences)) for sentences in (tests.notes, orders.procedures.other_tests))
    return section("To keep by the unit: monthly tests", Table(("Month", "Day", "Time", "Sent by"), rows), *notes)


def _log(orders: Orders) -> Section:
    sent = ["Weekly test sent"] if "weekly-sender" in orders.traits else []
    heard = (f"From {name}" for name in _weekly_sources(orders))
    labels = [*heard, *sent, "Monthly test", "Alerts and faults", "Checked by"]
    grid = Table(_LOG_HEAD, tuple((label, *[""] * (len(_LOG_HEAD) - 1)) for label in labels), to_fill_in=True)
    signer = "Signature (chief operator or designee)" if "chief-operator" in orders.traits else "Signature"
    signature = Blanks(("Month", signer, "Date"), side_by_side=True)
    return section("Weekly log: write the date and time of each test", grid, signature)


def _weekly_sources(orders: Orders) -> list[str]:
    """Return a name for each required receiver, with a blank where the station makes a choice or the plan is silent."""
    names = [BLANK] * len(orders.blank_inputs)
    for input in (input for input in orders.to_monitor if input.need == "required"):
        over_the_air = [source.name for source in input.sources if source.service != "cap"]
        names += [BLANK] * input.receivers if input.is_choice else over_the_air
    return [*names, "IPAWS"]
