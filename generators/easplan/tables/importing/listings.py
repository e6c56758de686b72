"""Decide each station's roles and areas from all the rows that list it. A roster may list one several times."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from easplan.analysis.participants.roster import area_of_county, listed_participant
from easplan.plan.model import Plan
from easplan.tables.importing.draft import ConflictError, Draft
from easplan.tables.importing.readers.stream import Cell
from easplan.tables.importing.station_cell import has_primary
from easplan.tables.importing.tables import ImportedTable
from easplan.util.wording import series

_INFERRED = {"heading": "Area, from a heading", "above": "Area, from a row above"}


class StationListing(NamedTuple):
    """A listing is what one row says of a station's place in the plan. None is what it leaves blank."""

    id: str
    cell: Cell
    table: ImportedTable
    areas: Sequence[str] | None
    area_from: str
    roles: Sequence[str] | None
    only_adds: bool = False  # the row gives one role, by a heading, and says nothing of the station's others


def set_roles_and_areas(draft: Draft, listings: Sequence[StationListing]) -> None:
    """Set the roles and areas of the stations that are listed."""
    by_id = defaultdict(list)
    for listing in listings:
        by_id[listing.id].append(listing)
    plan = draft.as_plan()
    for id, own in by_id.items():
        _set_roles(draft, plan, id, [each for each in own if each.roles is not None])
        _set_areas(draft, plan, id, [each for each in own if each.areas is not None])


def areas_of(plan: Plan, id: str) -> tuple[str, ...]:
    """Return the areas of a station: those that it gives, or else that of its county."""
    return listed_participant(plan, plan.sources[id]).areas if id in plan.sources else ()


def area_names(plan: Plan, ids: Sequence[str]) -> str:
    return series(plan.areas[id].name if id in plan.areas else id for id in ids) or "no area"


def _set_roles(draft: Draft, plan: Plan, id: str, listings: list[StationListing]) -> None:
    if not listings:
        return
    distinct = {(tuple(each.roles or ()), tuple(each.areas or ())): each for each in listings}
    for earlier, later in combinations(distinct.values(), 2):
        with draft.reporting_at(later.cell):
            _require_one_rank(earlier, later)
    source = draft.sources[id]
    roles = [role for each in listings for role in each.roles or ()]
    if all(each.only_adds for each in listings):
        is_restated = set(areas_of(plan, id)) <= {area for each in listings for area in each.areas or ()}
        is_restated |= not any(each.areas for each in listings) and len(areas_of(plan, id)) == 1
        ranked = _ranks(roles) if is_restated else {}
        roles = [*(own for own in source.get("roles", ()) if own in roles or own[:2] not in ranked), *roles]
    if len(distinct) > 1 or listings[0].only_adds:  # among the LPs it is LP-1, and by band just "participating"
        roles = [role for role in roles if role not in _ranks(roles) and (role != "PN" or set(roles) == {"PN"})]
    if set(roles) != set(source.get("roles", ())):
        draft.set_value(id, source, "roles", list(dict.fromkeys(roles)) or None, listings[0].cell)


def _ranks(roles: Sequence[str]) -> Mapping[str, set[str]]:
    """Return the numbered roles by their kind, LP or SP."""
    return {kind: found for kind in ("LP", "SP") if (found := {role for role in roles if role.startswith(f"{kind}-")})}


def _require_one_rank(earlier: StationListing, later: StationListing) -> None:
    is_elsewhere = earlier.areas and later.areas and set(earlier.areas).isdisjoint(later.areas)
    for kind, ranks in _ranks(later.roles or ()).items():
        others = _ranks(earlier.roles or ()).get(kind)
        if others and ranks.isdisjoint(others) and not (kind == "LP" and is_elsewhere):
            here, there = series(sorted(ranks)), series(sorted(others))
            message = f"{later.id} is {here} here, and {there} in {earlier.cell.label_from(later.cell)}"
            fix = "Correct the one that is wrong. If they are for different areas, give each row's area."
            raise ConflictError(message, fix, earlier.cell)


def _set_areas(draft: Draft, plan: Plan, id: str, listings: list[StationListing]) -> None:
    if not listings:
        return
    source, current = draft.sources[id], areas_of(plan, id)
    chosen = _deciding_listings(draft, plan, id, listings)
    areas = list(dict.fromkeys(area for each in chosen for area in each.areas or ()))
    if chosen and all(each.only_adds for each in chosen):
        was_primary = id in draft.before.sources and draft.before.sources[id].has_role("LP")
        areas = list(dict.fromkeys([*(areas_of(draft.before, id) if was_primary else ()), *areas]))
    for each in listings:
        if each not in chosen and not set(each.areas or ()) <= set(areas or current):
            _warn_of_other_area(draft, plan, each, areas or current)
    if not chosen:
        return
    if set(areas) != set(source.get("areas", ())) and not _is_implied_by_county(draft, plan, id, areas):
        with draft.reporting_at(chosen[0].cell):
            draft.set_value(id, source, "areas", areas or None, chosen[0].cell)
    if all(each.area_from for each in chosen) and set(areas) != set(areas_of(draft.before, id)):
        draft.infer(_INFERRED[chosen[0].area_from], id, area_names(plan, areas))


def _is_implied_by_county(draft: Draft, plan: Plan, id: str, areas: list[str]) -> bool:
    """Return whether a station's county gives these areas. Left unwritten, they follow the county if it ever moves."""
    source = draft.sources[id]
    is_new_key_station = id not in draft.before.sources and set(source.get("roles", ())) - {"PN"}
    if "areas" in source or is_new_key_station:
        return False
    return tuple(areas) == areas_of(plan, id)


def _deciding_listings(draft: Draft, plan: Plan, id: str, listings: list[StationListing]) -> list[StationListing]:
    """Return the listings that decide a station's areas.

    An area copied down from a row above counts only for a station that has no area yet. An LP is LP for each of its
    areas, so only the rows that call it an LP decide them. If no row does, those that state its area do.
    """
    source = plan.sources[id]
    placed = areas_of(draft.before, id) or source.areas or area_of_county(plan, source.county)
    stated = {each.table for each in listings if each.area_from != "above"}

    def may_place(listing: StationListing) -> bool:
        agrees = id not in draft.before.sources and set(listing.areas or ()) <= set(placed)
        return listing.area_from != "above" or (stated <= {listing.table} and (not placed or agrees))

    firm = list(filter(may_place, listings))
    if as_primary := [each for each in firm if has_primary(each.roles or ())]:
        return as_primary
    is_in_several = len({area for each in firm for area in each.areas or ()}) > 1
    if has_primary(draft.sources[id].get("roles", ())) and (placed or (is_in_several and areas_of(plan, id))):
        return [each for each in firm if not each.area_from]
    return firm


def _warn_of_other_area(draft: Draft, plan: Plan, listing: StationListing, kept: Sequence[str]) -> None:
    message = f"{listing.id} is left in {area_names(plan, kept)}, not put in {area_names(plan, listing.areas or ())}"
    if listing.area_from == "above":
        draft.warn(listing.cell, f"{message}, which is only written above it", "To move it, write the area in its row.")
    else:
        fix = "An LP is LP for every area that it is in. If it is one here too, give that role in this row."
        draft.warn(listing.cell, message, fix)
