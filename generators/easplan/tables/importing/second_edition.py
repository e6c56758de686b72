"""Compare a roster with the plan: which stations it no longer lists, and which seem to have a new call sign."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from easplan.analysis.participants.roster import county_of, follows_plan
from easplan.eas.county_names import fold
from easplan.plan.edit.contents import NAMING_SOURCES, Contents, with_ids
from easplan.plan.loader.load import LoadedPlan
from easplan.plan.model import BAND_OF_SERVICE, Plan, Source
from easplan.tables.importing.accounting import Account
from easplan.tables.importing.entries import sources_of
from easplan.tables.importing.listings import areas_of
from easplan.tables.importing.plan_files import SOURCE_LISTS, scope_of
from easplan.tables.importing.records import StationListing
from easplan.util.findings import Finding, Severity
from easplan.util.wording import counted, series

_EDITED = ("sources", "monitoring")


class Comparison(NamedTuple):
    """A comparison names the plan's stations that a roster no longer lists."""

    missing: Sequence[str] = ()  # of the stations that the files cover
    renamed: Mapping[str, str] = {}  # the likely new call sign of some of those
    mentioned: Sequence[str] = ()  # would be missing, if their letters were not somewhere in the files


def compare(
    before: Plan, plan: Plan, listings: Sequence[StationListing], account: Account, *, is_whole: bool
) -> Comparison:
    """Compare the stations that rosters list with the plan's. One that the files mention at all is not missing.

    Rosters cover the kinds of station and the areas that they list. If they list only key stations, they cover only
    their roles. Unless they are said to be whole, rosters that lack most of what they cover are taken for additions.
    """
    named, listed = {each.id for each in listings}, {each.id: None for each in listings if each.table.is_roster}
    sources = [plan.sources[id] for id in listed if plan.sources[id].is_participant]
    covers = _coverage(plan, sources)
    theirs = before.state_plan.sources if before.state_plan else {}  # which a local roster need not list
    own = {id: source for id, source in before.sources.items() if id not in theirs}
    covered = [
        source
        for source in own.values()
        if source.is_participant and source.id not in named and _is_covered(plan, plan.sources[source.id], covers)
    ]
    missing = [each for each in covered if not account.mentions(each)]
    renamed = dict(matches(plan, [each for id, each in own.items() if id not in named], sources))
    ids = dict.fromkeys(source.id for source in missing)
    renamed = {old: new for old, new in renamed.items() if new not in before.sources or old in ids}
    is_whole |= sum(id in before.sources for id in listed) + len(renamed) >= max(2, len(covered))
    mentioned = [each.id for each in covered if each.id not in ids]
    return Comparison(list(ids), renamed, mentioned) if is_whole else Comparison(renamed=renamed)


def _kind(source: Source) -> str:
    """Return the kind of list that a station is on. Many rosters leave out translators and low-power stations."""
    is_translator = bool(source.repeats) or bool(re.match(r"[KW][0-9]", source.id))
    return f"{source.service} translator" if is_translator else source.service


def _coverage(plan: Plan, listed: Sequence[Source]) -> set[tuple[str, str, str]]:
    """Return each kind of station, area and role that the rosters cover. No area is "", and so is no role."""
    areas = {area for source in listed for area in _places(plan, source)}
    return set(product(set(map(_kind, listed)), areas, {role for source in listed for role in _roles(source)}))


def _roles(source: Source) -> set[str]:
    return {role.partition("-")[0] for role in source.key_roles} or {""}


def _places(plan: Plan, source: Source) -> Sequence[str]:
    return areas_of(plan, source.id) or [""] * follows_plan(plan, source)


def _is_covered(plan: Plan, source: Source, covers: set[tuple[str, str, str]]) -> bool:
    kind, areas = _kind(source), _places(plan, source)
    by_role = (all((kind, area, role) in covers for area in areas) for role in _roles(source))
    return bool(areas) and (all(by_role) or all((kind, area, "") in covers for area in areas))


def matches(plan: Plan, unlisted: Iterable[Source], listed: Iterable[Source]) -> Iterator[tuple[str, str]]:
    """Yield the id of each unlisted station with that of the one listed station that is evidently the same."""
    by_identifier = defaultdict(list)
    for source in listed:
        for identifier in _identifiers(plan, source):
            by_identifier[identifier].append(source)
    for old in unlisted:
        found = {
            new.id
            for identifier in _identifiers(plan, old)
            for new in by_identifier[identifier]
            if is_same_station(plan, old, new)
        }
        if len(found) == 1:
            yield old.id, found.pop()


def is_same_station(plan: Plan, one: Source, other: Source) -> bool:
    """Return whether two entries have one facility id, or else the same frequency or channel in the same place."""
    if one.facility_id and other.facility_id:
        return one.facility_id == other.facility_id
    return not set(_identifiers(plan, one)).isdisjoint(_identifiers(plan, other))


def _identifiers(plan: Plan, source: Source) -> Iterator[object]:
    if source.facility_id:
        yield source.facility_id
    if source.service in BAND_OF_SERVICE and (tuning := source.frequency or source.channel or source.rf_channel):
        county = county_of(plan, source)
        places = [place for place in (fold(source.city), county) if place] or source.areas
        yield from ((BAND_OF_SERVICE[source.service], tuning, place) for place in places)


def comparison_findings(
    loaded: LoadedPlan, plan: Plan, comparison: Comparison, *, is_pruned: bool
) -> Iterator[Finding]:
    """Yield a warning for each likely new call sign, and one for all the other stations that are in no row."""
    if kept := comparison.mentioned:
        message = f"no row that was read lists {series(kept, most=30)}, but the letters are elsewhere in the files"
        yield _finding(loaded, kept[0], message, "--prune keeps such a station. If it is gone, remove it by hand.")
    if is_pruned:
        return
    for old, new in comparison.renamed.items():
        source = plan.sources[new]
        is_by_id = source.facility_id and source.facility_id == loaded.plan.sources[old].facility_id
        shared = f"facility id {source.facility_id}" if is_by_id else f"{source.tuning} in the same place"
        fix = f"If so, import again with --rename {old}={new}. Until then the plan has both."
        yield _finding(loaded, old, f"{old} may now be {new}: both have {shared}", fix)
    if gone := [id for id in comparison.missing if id not in comparison.renamed]:
        message = f"{counted(len(gone), 'station')} of the plan {'is' if len(gone) == 1 else 'are'} no longer listed"
        yield _finding(
            loaded, gone[0], f"{message}: {series(gone, most=30)}", "To remove what is no longer listed, add --prune."
        )


def _finding(loaded: LoadedPlan, id: str, message: str, fix: str, severity: Severity = "warning") -> Finding:
    return Finding("sheet", loaded.locate(("sources", "sources", id), key=True), message, fix, severity)


def prune(contents: Contents, loaded: LoadedPlan, comparison: Comparison) -> Iterator[Finding]:
    """Remove the missing stations, with their own assignments. Yield an error for each that must stay."""
    gone = set(comparison.missing)
    reasons = {id: f"it may now be {new}" for id, new in comparison.renamed.items() if id in gone}
    while used := {id: why for id, why in _uses(contents, loaded, gone) if id in gone} | reasons:
        for id, why in used.items():
            fix = "Change that first, or give --rename if it has a new call sign."
            fix = f"If so, add --rename {id}={comparison.renamed[id]}." if id in reasons else fix
            yield _finding(loaded, id, f"{id} is no longer listed, but is not removed: {why}", fix, "error")
        gone, reasons = gone - used.keys(), {}
    contents |= {kind: with_ids(contents[kind], (kind,), dict.fromkeys(gone)) for kind in _EDITED if gone}


def _uses(contents: Contents, loaded: LoadedPlan, gone: Collection[str]) -> Iterator[tuple[str, str]]:
    """Yield each source that something depends on once these stations are gone, and what that is."""
    edited = {loaded.documents[kind].file for kind in _EDITED}
    mentions = (mention for kind in NAMING_SOURCES for mention in loaded.mentions(kind))
    yield from ((id, f"{at.file} names it on line {at.line}") for id, at in mentions if at.file not in edited)
    for id, source in contents["sources"]["sources"].items():
        yield from ((source.get(key), f"{id} airs it") for key in ("repeats", "shares_unit") if id not in gone)
    for assignment in contents["monitoring"]["assignments"]:
        if staying := [each for each in scope_of(assignment)[1] if each not in gone]:
            why = f"the assignment of {series(staying, most=3)} has it as a source"
            entries = (entry for key in SOURCE_LISTS for entry in assignment.get(key, ()))
            yield from ((id, why) for entry in entries for id in sources_of(entry))
