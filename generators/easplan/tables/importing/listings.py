"""Decide each station's roles and areas from all the rows that list it. A roster may list one several times."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from easplan.analysis.participants.roster import area_of_county, listed_participant
from easplan.plan.model import Plan
from easplan.tables.importing.plan_files import set_key
from easplan.tables.importing.records import Data, RowRecords, StationListing
from easplan.tables.importing.report import Inference
from easplan.tables.importing.station_cell import has_primary
from easplan.util.wording import series

_INFERRED = {"heading": "Area, from a heading", "above": "Area, from a row above"}


def set_roles_and_areas(sources: Data, before: Plan, plan: Plan, records: RowRecords) -> None:
    """Set the roles and areas of the stations that are listed. `plan` has their new cities and counties."""
    by_id = defaultdict(list)
    for listing in records.of(StationListing):
        by_id[listing.id].append(listing)
    for id, own in by_id.items():
        roles = _roles(plan, id, [each for each in own if each.roles is not None])
        areas = _areas(before, plan, id, roles, [each for each in own if each.areas is not None], records)
        for key, value in (("roles", roles), ("areas", areas)):
            if set(value) != set(sources[id].get(key, ())):
                set_key(sources[id], key, list(dict.fromkeys(value)) or None)


def areas_of(plan: Plan, id: str) -> tuple[str, ...]:
    """Return the areas of a station: those that it gives, or else that of its county."""
    return listed_participant(plan, plan.sources[id]).areas if id in plan.sources else ()


def area_names(plan: Plan, ids: Sequence[str]) -> str:
    return series(plan.areas[id].name if id in plan.areas else id for id in ids) or "no area"


def _roles(plan: Plan, id: str, listings: list[StationListing]) -> Sequence[str]:
    roles = [role for each in listings for role in each.roles or ()]
    if all(each.only_adds for each in listings):
        is_restated = set(areas_of(plan, id)) <= {area for each in listings for area in each.areas or ()}
        is_restated |= not any(each.areas for each in listings) and len(areas_of(plan, id)) == 1
        ranked = ranks(roles) if is_restated else {}
        roles = [*(own for own in plan.sources[id].roles if own in roles or own[:2] not in ranked), *roles]
    distinct = {(tuple(each.roles or ()), tuple(each.areas or ())) for each in listings}
    if len(distinct) > 1 or (listings and listings[0].only_adds):  # as an LP it is LP-1, and by band "participating"
        return [role for role in roles if role not in ranks(roles) and (role != "PN" or set(roles) == {"PN"})]
    return roles


def ranks(roles: Sequence[str]) -> Mapping[str, set[str]]:
    """Return the numbered roles by their kind, LP or SP."""
    return {kind: found for kind in ("LP", "SP") if (found := {role for role in roles if role.startswith(f"{kind}-")})}


def _areas(
    before: Plan, plan: Plan, id: str, roles: Sequence[str], listings: list[StationListing], records: RowRecords
) -> Sequence[str]:
    """Return the areas to write. Left unwritten where its county gives them, they follow the county if it moves."""
    own, current, had = plan.sources[id].areas, areas_of(plan, id), areas_of(before, id)
    chosen = _deciding_listings(before, plan, id, roles, listings)
    areas = list(dict.fromkeys(area for each in chosen for area in each.areas or ()))
    if chosen and all(each.only_adds for each in chosen) and had and before.sources[id].has_role("LP"):
        areas = list(dict.fromkeys([*had, *areas]))
    for each in listings:
        if each not in chosen and not set(each.areas or ()) <= set(areas or current):
            records.warn(each.cell, *_left_in(plan, each, areas or current))
    if chosen and all(each.area_from for each in chosen) and set(areas) != set(had):
        records.add(Inference(chosen[0].cell, _INFERRED[chosen[0].area_from], id, area_names(plan, areas)))
    is_new_key_station = id not in before.sources and set(roles) - {"PN"}
    return own if not chosen or (not own and not is_new_key_station and tuple(areas) == current) else areas


def _deciding_listings(
    before: Plan, plan: Plan, id: str, roles: Sequence[str], listings: list[StationListing]
) -> list[StationListing]:
    """Return the listings that decide a station's areas.

    An area copied down from a row above counts only for a station that has no area yet. An LP is LP for each of its
    areas, so only the rows that call it an LP decide them. If no row does, those that state its area do.
    """
    source = plan.sources[id]
    placed = areas_of(before, id) or source.areas or area_of_county(plan, source.county)
    stated = {each.table for each in listings if each.area_from != "above"}

    def may_place(listing: StationListing) -> bool:
        agrees = id not in before.sources and set(listing.areas or ()) <= set(placed)
        return listing.area_from != "above" or (stated <= {listing.table} and (not placed or agrees))

    firm = list(filter(may_place, listings))
    if as_primary := [each for each in firm if has_primary(each.roles or ())]:
        return as_primary
    is_in_several = len({area for each in firm for area in each.areas or ()}) > 1
    if has_primary(roles) and (placed or (is_in_several and areas_of(plan, id))):
        return [each for each in firm if not each.area_from]
    return firm


def _left_in(plan: Plan, listing: StationListing, kept: Sequence[str]) -> tuple[str, str]:
    message = f"{listing.id} is left in {area_names(plan, kept)}, not put in {area_names(plan, listing.areas or ())}"
    if listing.area_from == "above":
        return f"{message}, which is only written above it", "To move it, write the area in its row."
    return message, "An LP is LP for every area that it is in. If it is one here too, give that role in this row."
