"""The chapters on areas, sources, monitoring and the relay network."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from easplan.analysis.editions import WITHHELD
from easplan.analysis.network.resilience import CutOff, Redundancy, redundancy, resilience
from easplan.analysis.participants.roster import participants
from easplan.eas.locations import describe, lookup, whole_county
from easplan.outputs.document.blocks import (
    Block,
    Paragraph,
    Section,
    Span,
    Table,
    Text,
    joined,
    labeled,
    section,
    wide_table,
)
from easplan.outputs.matrix import NO_AREA, MatrixRow, entry_with_input, matrix
from easplan.outputs.orders.sources import source_text
from easplan.outputs.printed_plan.common import remark, remarks
from easplan.outputs.printed_plan.markdown import link
from easplan.plan.model import LEVELS, PARTICIPANT_SERVICES, Area, Assignment, Entry, Plan, Source
from easplan.util.wording import series

_KINDS = {
    "Stations and cable systems": PARTICIPANT_SERVICES,
    "Weather Radio": ("nwr",),
    "Feeds, agencies and CAP servers": ("feed", "agency", "cap"),
}
_BOOSTERS = {
    "none": "It has no program-originating boosters.",
    "simulcast": "Its program-originating boosters simulcast when not originating.",
    "silent": "Its program-originating boosters are silent when not originating.",
}
_LOSSES = "Who would lose the national alert if one source failed. A county stands for its unlisted stations."
_NO_LOSSES = "No single point of failure is known: losing one source cuts off nobody whom the plan shows to be reached."
_UNCONFIRMED = "“May be cut off” means that the plan leaves out a feed that might give them another path."


def _area_name(plan: Plan, id: str) -> Span:
    return Span(plan.areas[id].name if id in plan.areas else id, subject=f"area:{id}")


def _county_name(code: str) -> Span:
    return Span(describe(code), subject=f"county:{code}")


def areas(plan: Plan) -> Iterator[Section]:
    yield section("About the areas", remarks(plan.areas))
    for area in plan.areas.values():
        yield section(f"{area.name} (area {area.number})" if area.number else area.name, *_area(plan, area))
    if unassigned := plan.areas.unassigned:
        why = plan.areas.unassigned_because or f"{plan.our_text} does not give their areas."
        rows = ((_county_name(code), code) for code in unassigned)
        yield section(
            "Counties whose area is not known", Paragraph(why, "warning"), wide_table(("County", "Code"), rows)
        )


def _area(plan: Plan, area: Area) -> Iterator[Block]:
    yield Paragraph("" if area.counties else f"{plan.our_text} does not list this area's counties.", "warning")
    yield wide_table(("County", "Code", "Part"), ((_county_name(c), c, area.parts.get(c, "")) for c in area.counties))
    yield Paragraph(labeled("Its local primaries also alert for", joined(map(_county_name, area.supports), "; ")))
    accepts = "Its local primaries also alert for every county that its listed stations cover."
    yield Paragraph(accepts if area.lp_accepts_coverage else "")
    yield remarks(area)


def sources(plan: Plan) -> Iterator[Section]:
    yield section("About the sources", remarks(plan.sources))
    for title, services in _KINDS.items():
        yield section(title, sources_table(plan, (each for each in plan.sources.values() if each.service in services)))


def sources_table(plan: Plan, listed: Iterable[Source]) -> Table:
    rows = (
        (
            Span(source.label, subject=source.id),
            ", ".join(source.designations or source.roles),
            source.tuning or source.medium,
            joined([source.city, _county_name(source.county) if source.county else source.state]),
            joined(_area_name(plan, area) for area in source.areas),
            remark(source, *_details(plan, source)),
        )
        for source in listed
    )
    return wide_table(("Source", "Role", "Found on", "Place", "Areas", "Notes"), rows)


def _details(plan: Plan, source: Source) -> Iterator[str | Span]:
    facts = {
        "Repeats {}.": source.repeats and source_text(plan, source.repeats),
        "Shares the encoder/decoder of {}.": source.shares_unit,
        "Run by {}.": source.operator,
        "Broadcasts in {}.": source.language,
        "RF channel {}.": source.channel and source.rf_channel,
        "Facility ID {}.": source.facility_id,
        "PSID {}.": source.psid,
        "Also covers {}.": "; ".join(_county_text(source.home_state, code) for code in source.coverage),
        "Originates {} alerts.": series(source.origin_of),
        "Carries {} alerts only.": set(source.carries) != set(LEVELS) and (series(source.carries) or "no"),
        "Sends as {}.": source.originator,
        "Sends {}.": series(source.sends),
        "Sender ID {}.": source.sender_id,
        "Decoder only.": source.decoder_only,
        "Daytime only.": source.daytime_only,
        "{}": source.boosters and _BOOSTERS[source.boosters],
        "Not known: {}": source.incomplete,
    }
    yield from (sentence.format(value) for sentence, value in facts.items() if value)
    yield link(source.url)


def _county_text(state: str, code: str) -> str:
    """Return a county's name, with its state unless that is the station's own."""
    county = whole_county(code)
    return county.full_name if county and county.state == state else describe(code)


def monitoring(plan: Plan) -> Iterator[Section]:
    if plan.monitoring.withheld:
        yield section("Assignments", Paragraph(f"{WITHHELD}. Participants can get them from the committee.", "warning"))
        return
    yield section("Assignments", *_assignments(plan))
    for area, rows in matrix(plan).items():
        yield section(f"National alert paths: {plan.areas[area].name if area else NO_AREA}", *_paths(rows))


def weak_points(plan: Plan) -> Section:
    """Return who may never get the national alert, and whom the loss of each source would cut off, the worst first."""
    rows = (
        (
            Span(plan.sources[loss.source].label, "strong", subject=loss.source),
            _stations(plan, loss.certain),
            _counties(plan, loss.certain),
            _stations_and_counties(plan, loss.unconfirmed),
        )
        for loss in resilience(plan).losses
    )
    table = wide_table(("Source lost", "Stations cut off", "Counties cut off", "May be cut off"), rows)
    return section(
        "Weak points",
        Paragraph(labeled("The national alert does not reach", _those_with(plan, "none")), "warning"),
        Paragraph(_LOSSES if table else _NO_LOSSES),
        table,
        Paragraph(_UNCONFIRMED if table and "May be cut off" in table.head else "", "aside"),
        Paragraph(labeled("Not known to get the national alert at all", _those_with(plan, "unknown")), "warning"),
    )


def _those_with(plan: Plan, paths: Redundancy) -> Text:
    survey = resilience(plan)
    ids = (id for id, reach in survey.judged.items() if redundancy(reach) == paths)
    counties = (code for code, each in survey.counties.items() if each == paths)
    return _stations_and_counties(plan, CutOff(tuple(ids), tuple(counties)))


def _stations_and_counties(plan: Plan, who: CutOff) -> Text:
    return joined([_stations(plan, who), _counties(plan, who)], "\n")


def _stations(plan: Plan, who: CutOff) -> Text:
    """Return the names of the listed stations, and of any group that has no counties to be named by."""
    everyone = map(participants(plan).__getitem__, who.participants)
    named = (one for one in everyone if not (one.is_group and (one.county or one.coverage)))
    return joined(Span(one.label, subject=one.id) for one in named)


def _counties(plan: Plan, who: CutOff) -> Text:
    """Return the counties' number and population, then their names, with their states if the plan has several."""
    if not who.counties:
        return ""
    one_state = len(plan.about.states) == 1
    names = {code: place.name if one_state and (place := lookup(code)) else describe(code) for code in who.counties}
    links = (Span(names[code], subject=f"county:{code}") for code in sorted(names, key=names.__getitem__))
    return labeled(who.extent, joined(links, ", " if one_state else "; "))


def _paths(rows: Iterable[MatrixRow]) -> Iterator[Block]:
    """Yield a table of paths. Most of an area's stations have the same ones, and share a row."""
    alike = defaultdict(list)
    for row in rows:
        who = Span(row.participant.label, subject=row.participant.id)
        alike[row.designation, row.primary, row.backup, row.single_points].append(who)
    head = ("Participant", "Role", "Primary path", "Backup path", "Single points of failure")
    yield wide_table(head, ((joined(names, "; "), *shared) for shared, names in alike.items()))


def _assignments(plan: Plan) -> Iterator[Block]:
    yield remarks(plan.monitoring)
    yield Paragraph(f"Every participant also polls {series(source_text(plan, id) for id in plan.cap_servers)}.")
    rows = (
        (
            _scope(plan, assignment),
            _entries(plan, assignment.required),
            _entries(plan, assignment.recommended),
            joined((source_text(plan, id) for id in assignment.alternates), "\n"),
            remark(assignment, assignment.incomplete and f"Not known: {assignment.incomplete}"),
        )
        for assignment in plan.monitoring.assignments
    )
    yield wide_table(("For", "Required", "Recommended", "Alternates", "Notes"), rows)


def _scope(plan: Plan, assignment: Assignment) -> Text:
    scope = assignment.scope
    stations = joined(Span(plan.sources[id].label if id in plan.sources else id, subject=id) for id in scope.stations)
    places = joined([*map(_county_name, scope.counties), *(_area_name(plan, area) for area in scope.areas)], "; ")
    roles = series(scope.roles) and f"{series(scope.roles)} stations with no other assignment"
    excepted = series(scope.excepted) and f"except {series(scope.excepted)}"
    return joined([stations, places and "Stations in", places, roles, excepted], " ")


def _entries(plan: Plan, entries: tuple[Entry, ...]) -> Text:
    return joined((entry_with_input(plan, entry) for entry in entries), "\n")
