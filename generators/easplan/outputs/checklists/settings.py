"""The blanks of a station's checklist, filled in: who it is, what it monitors and relays, and how alerts reach it."""

from collections import defaultdict
from collections.abc import Iterator

from easplan.analysis.duties import Duties
from easplan.analysis.paths import paths
from easplan.analysis.reach import network
from easplan.eas import locations
from easplan.outputs import orders
from easplan.outputs.document.blocks import Facts, Paragraph, Section, section
from easplan.plan.model import Plan
from easplan.util.wording import counted, series

_MOST_ADDED = 6


def identity(plan: Plan, duties: Duties) -> Section:
    participant = duties.participant
    areas = series(plan.areas[area].name if area in plan.areas else area for area in participant.areas)
    name = orders.source_text(plan, participant.id) if participant.source else participant.label
    rows = [
        ("Station", "" if participant.is_group else name + ("" if participant.source else ", not listed in the plan")),
        ("Designation", series(participant.roles) or "PN (participating national)"),
        ("Area", areas or "Not known"),
        *([] if duties.through else [("Sender ID", duties.sender_id or "")]),
        ("Locations", locations_text(plan, duties.locations)),
        *([("Shared unit", shared)] if (shared := orders.sharing_text(plan, participant)) else []),
    ]
    whose = f"At {duties.through.label}: " if duties.through else ""
    return section(
        "Your station", *(Paragraph(whose + unknown, "warning") for unknown in duties.unknowns), Facts(tuple(rows))
    )


def locations_text(plan: Plan, codes: tuple[str, ...]) -> str:
    """'026163 Wayne, 039095 Lucas (OH)'."""
    return ", ".join(f"{code}\N{NO-BREAK SPACE}{short_name(plan, code)}" for code in codes)


def short_name(plan: Plan, code: str) -> str:
    """A county's state is left out where the plan has no other."""
    if (place := locations.whole_county(code)) is None:
        return locations.describe(code)
    return place.name if plan.about.states == (place.state,) else f"{place.name} ({place.state})"


def monitoring(plan: Plan, duties: Duties) -> Section:
    if duties.through:
        unit = orders.source_text(plan, duties.through.id)
        return section("Monitor", Paragraph(f"Nothing of your own: you air what the decoder of {unit} relays."))
    rows = []
    for need, entries in (("Required", duties.required), ("Recommended", duties.recommended)):
        for entry in entries:
            text = ": ".join(filter(None, [orders.inputs_text(entry).capitalize(), orders.entry_text(plan, entry)]))
            rows.append((need, f"{text}. {entry.note}" if entry.note else text))
    if not duties.required:
        rows[:0] = [("Required", "")] * 2
    for need, ids, joiner in (("Poor reception", duties.alternates, "or"), ("CAP", duties.cap, "and")):
        rows += [(need, series((orders.source_text(plan, id) for id in ids), joiner))] if ids else []
    return section("Monitor", Facts(tuple(rows)))


def relaying(plan: Plan, duties: Duties) -> Section:
    """Events with the same deadline share a line, the most urgent first."""
    groups: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    relayed = [(event, duty) for event, duty in duties.events.items() if duty.action == "relay"]
    for event, duty in sorted(relayed, key=lambda pair: (pair[1].within is None, pair[1].within, pair[1].obligation)):
        action = orders.action_text(duty).removeprefix("relay").lstrip(", ").capitalize()
        limits = ", ".join(_limits(plan, duties, event))
        groups[action][limits].append(event + "*" * (duty.basis == "default"))
    rows = [
        (action, "; ".join(f"{' '.join(events)} ({limits})" for limits, events in alike.items()))
        for action, alike in groups.items()
    ]
    if ignored := [event for event, duty in duties.events.items() if duty.action == "ignore"]:
        rows.append(("Ignore", " ".join(ignored)))
    rows.append(("Log only", "RWT and any other event" if duties.events["RWT"].action == "log" else "Any other event"))
    by_default = any(duty.basis == "default" for _, duty in relayed)
    title = f"What {duties.through.label} relays for you" if duties.through else "Relay"
    return section(title, Facts(tuple(rows)), Paragraph(f"* {orders.DEFAULT_NOTE}", "aside") if by_default else None)


def _limits(plan: Plan, duties: Duties, event: str) -> Iterator[str]:
    duty = duties.events[event]
    yield duty.obligation
    if duty.originators:
        yield f"from {series(duty.originators, 'or')}"
    added, plan_wide = orders.further_places(plan, duties, event)
    if plan_wide:
        yield orders.PLAN_WIDE
    if added:
        more = counted(len(added), "location")
        yield f"also for {series(added) if len(added) <= _MOST_ADDED else f'{more}, as in your preset'}"


def national_path(plan: Plan, duties: Duties) -> Section:
    title = "Your path from the national source"
    if plan.monitoring.withheld:
        return section(title, Paragraph("Withheld from the public edition."))
    reach = network(plan).reach(duties.participant)
    found = paths(network(plan), duties.participant)
    if not found.primary:
        return section(title, Paragraph("The plan's assignments do not bring you the national alert.", "warning"))
    if len(found.primary) == 1:
        own = "You are where the national alert enters the plan." if found.confirmed else "Not known."
        return section(title, Paragraph(own))
    rows = [("Primary" if found.confirmed else "Unconfirmed", _chain(plan, found.primary))]
    if found.backup:
        rows.append(("Backup", _chain(plan, found.backup)))
    notes = []
    if not found.confirmed:
        notes.append(f"The plan does not say how the national alert reaches {_label(plan, found.primary[0])}.")
    for points, verb in ((reach.single_points, "would"), (reach.unconfirmed_points, "may")):
        if points:
            notes.append(f"Losing {series((_label(plan, id) for id in points), 'or')} {verb} cut you off.")
    if any(entry.choose < len(entry.any_of) for entry in duties.required):
        notes.append("You have a choice of sources, and your own path depends on which you monitor.")
    return section(title, Facts(tuple(rows)), Paragraph(" ".join(notes)))


def _chain(plan: Plan, ids: tuple[str, ...]) -> str:
    return " \N{RIGHTWARDS ARROW} ".join([*(_label(plan, id) for id in ids[:-1]), "you"])


def _label(plan: Plan, id: str) -> str:
    return source.label if (source := plan.source(id)) else id
