"""The chapters on areas, monitoring and the relay network."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from easplan.analysis.editions import WITHHELD
from easplan.analysis.network.resilience import CutOff, Redundancy, redundancy, resilience
from easplan.analysis.participants.assignments import assignment_of, gap_of, local_assignment
from easplan.analysis.participants.roster import Participant, participants
from easplan.eas.locations import describe, lookup
from easplan.outputs.document.blocks import (
    Block,
    Figure,
    Items,
    Paragraph,
    Section,
    Span,
    Text,
    TextLike,
    joined,
    labeled,
    section,
    subsection,
    wide_table,
)
from easplan.outputs.matrix import NO_AREA, MatrixRow, entry_with_input, matrix
from easplan.outputs.orders.sources import source_text
from easplan.outputs.printed_plan.common import area_name, county_name, remark, remarks
from easplan.plan.model import Area, Assignment, Entry, Plan
from easplan.util.wording import series

AreaMap = Callable[[Plan, str, Sequence[Participant]], str | None]

_ASSIGNMENT_HEAD = ("For", "Required", "Recommended", "Alternates", "Notes")
_LOSSES = "Who would lose the national alert if one source failed. A county stands for its unlisted stations."
_NO_LOSSES = "No single point of failure is known: losing one source cuts off nobody whom the plan shows to be reached."
_UNCONFIRMED = "“May be cut off” means that the plan leaves out a feed that might give them another path."


def areas(plan: Plan) -> Iterator[Section]:
    yield section("About the areas", remarks(plan.areas))
    for area in plan.areas.values():
        yield section(f"{area.name} (area {area.number})" if area.number else area.name, *_area(plan, area))
    if unassigned := plan.areas.unassigned:
        why = plan.areas.unassigned_because or f"{plan.our_text} does not give their areas."
        yield section("Counties whose area is not known", Paragraph(why, "warning"), _county_list(unassigned, {}))


def _county_list(codes: Iterable[str], parts: Mapping[str, str]) -> Items:
    """Return counties side by side, each with its code, and with the part that is meant if not all of it is."""
    named = (joined([code, county_name(code), f"({parts[code]})" if code in parts else ""], " ") for code in codes)
    return Items(tuple(named), layout="columns")


def _area(plan: Plan, area: Area) -> Iterator[Block]:
    yield Paragraph("" if area.counties else f"{plan.our_text} does not list this area's counties.", "warning")
    yield _county_list(area.counties, area.parts)
    yield Paragraph(labeled("Its local primaries also alert for", joined(map(county_name, area.supports), "; ")))
    accepts = "Its local primaries also alert for every county that its listed stations cover."
    yield Paragraph(accepts if area.lp_accepts_coverage else "")
    yield remarks(area)


def monitoring(plan: Plan, draw: AreaMap | None = None) -> Iterator[Section]:
    """Yield what holds for everyone, and then who monitors whom in each area, under its map if given `draw`."""
    if plan.monitoring.withheld:
        yield section("Assignments", Paragraph(f"{WITHHELD}. Participants can get them from the committee.", "warning"))
        return
    # An assignment by role is a rule of its own, and one that nobody follows would otherwise be left out.
    followed = {local_assignment(plan, one) for one in participants(plan).values()}
    general = [one for one in plan.monitoring.assignments if one.scope.roles or one not in followed]
    yield section(
        "Assignments",
        Paragraph(f"These include the assignments of {state.about.title}." if (state := plan.state_plan) else ""),
        remarks(plan.monitoring),
        Paragraph(f"Every participant also polls {series(source_text(plan, id) for id in plan.cap_servers)}."),
        wide_table(_ASSIGNMENT_HEAD, (_assignment_row(plan, _scope(plan, one), one) for one in general)),
    )
    for area, rows in matrix(plan, plan.label_of).items():
        members = [row.participant for row in rows]
        yield section(
            f"Who monitors whom: {plan.areas[area].name if area else NO_AREA}",
            Figure(draw(plan, area, members) or "") if draw else None,
            wide_table(_ASSIGNMENT_HEAD, _who_monitors_whom(plan, members)),
            subsection("National alert paths", *_paths(rows)),
        )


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


def _who_monitors_whom(plan: Plan, members: Iterable[Participant]) -> Iterator[tuple[TextLike, ...]]:
    """Yield a row for those who share an assignment, or who have none for the same reason."""
    alike: defaultdict[Assignment | str, list[Participant]] = defaultdict(list)
    for member in members:
        alike[assignment_of(plan, member) or _why_unassigned(plan, member)].append(member)
    for shared, who in alike.items():
        stations = (
            Span(f"{one.label} ({', '.join(one.roles)})" if one.roles else one.label, subject=one.id)
            for one in who
            if not one.is_group
        )
        places = joined(
            (county_name(one.county) if one.county else area_name(plan, one.areas[0]) for one in who if one.is_group),
            "; ",
        )
        names = joined([*stations, places and joined(["Unlisted stations in", places], " ")], "; ")
        yield (names, shared, "", "", "") if isinstance(shared, str) else _assignment_row(plan, names, shared)


def _why_unassigned(plan: Plan, participant: Participant) -> str:
    if participant.source and (parent := participant.source.parent):
        return f"Airs what {source_text(plan, parent)} relays"
    return "Not known" if gap_of(plan, participant) else "None is assigned"


def _assignment_row(plan: Plan, who: Text, assignment: Assignment) -> tuple[TextLike, ...]:
    return (
        who,
        _entries(plan, assignment.required),
        _entries(plan, assignment.recommended),
        joined((source_text(plan, id) for id in assignment.alternates), "\n"),
        remark(assignment, assignment.incomplete and f"Not known: {assignment.incomplete}"),
    )


def _scope(plan: Plan, assignment: Assignment) -> Text:
    scope = assignment.scope
    stations = joined(Span(plan.label_of(id), subject=id) for id in scope.stations)
    places = joined([*map(county_name, scope.counties), *(area_name(plan, area) for area in scope.areas)], "; ")
    roles = series(scope.roles) and f"{series(scope.roles)} stations with no other assignment"
    excepted = series(scope.excepted) and f"except {series(scope.excepted)}"
    return joined([stations, places and "Stations in", places, roles, excepted], " ")


def _entries(plan: Plan, entries: tuple[Entry, ...]) -> Text:
    return joined((entry_with_input(plan, entry) for entry in entries), "\n")
