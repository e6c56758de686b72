"""Suggest the corrections that the license records settle, and list the differences that they leave in doubt."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from msgspec import structs

from easplan.analysis.licenses.discrepancies import Discrepancy, unwaived_discrepancies
from easplan.analysis.licenses.matching import (
    gives_rf_as_channel,
    license_of,
    likely_license,
    mistaken_sources,
    named_license,
    own_call_sign,
    same_tuning,
)
from easplan.analysis.licenses.placement import participant_of, unlisted_licenses
from easplan.analysis.licenses.weather_radio import transmitter_named
from easplan.analysis.participants.assignments import assignment_of
from easplan.analysis.participants.roster import listed_participant, participants
from easplan.eas import locations
from easplan.eas.broadcast import canonical_call_sign
from easplan.eas.county_names import fold
from easplan.plan.edit.contents import KINDS, with_ids
from easplan.plan.edit.editing import SOURCES
from easplan.plan.edit.proposal import MAX_EDITS, Edit
from easplan.plan.loader.ids import id_key
from easplan.plan.model import BAND_OF_SERVICE, License, Plan, Source
from easplan.suggest.reassigning import Reassigning
from easplan.suggest.suggestions import SuggestedChange, Suggestions, Unsolved
from easplan.util.wording import counted

_FULL_ROSTER = 0.5  # a plan that lists this share of the licensed stations is taken to mean to list them all
_MOST_CHANGES = MAX_EDITS // 4  # since one change may take several edits


def follow_licenses(plan: Plan) -> Suggestions:
    """Return the changes that bring a plan's sources into line with its extracts."""
    title = "Follow the license records"
    if not (plan.licenses or plan.weather_radio):
        why = "The plan has no license records, so its stations cannot be judged. Run easplan update-licenses first."
        return Suggestions(plan, title, why, (), [Unsolved(plan.name, why)], ())
    found = [
        (source, difference, _correction(plan, source, difference))
        for source in plan.sources.values()
        if not (plan.state_plan and source.id in plan.state_plan.sources)  # which only that plan can correct
        for difference in unwaived_discrepancies(plan, source.id)
    ]
    # Two sources cannot both take one call sign. A station's other corrections come before its new id.
    renames = [change for _, _, change in found if isinstance(change, _Rename)]
    changes = [change for _, _, change in found if isinstance(change, SuggestedChange)]
    unsolved = [
        Unsolved(source.id, f"{difference.message}. {difference.hint or _advice(plan, source, difference)}")
        for source, difference, change in found
        if change is None or (isinstance(change, _Rename) and not change.is_free(plan, renames))
    ]
    changes += [each.change() for each in renames if each.is_free(plan, renames)]
    lacking = [each for each in unlisted_licenses(plan).values() if each.is_participant]
    own = (each.source for each in participants(plan).values())
    listed = sum(1 for each in own if each and each.service in BAND_OF_SERVICE and not each.repeats)
    as_of = plan.licenses.as_of or plan.weather_radio.as_of
    caveats = [f"The records are those of {as_of}. They can lag, so ask a station if in doubt."]
    if listed >= _FULL_ROSTER * (listed + len(lacking)):
        additions = list(_additions(plan, lacking))
        changes += (each for each in additions if isinstance(each, SuggestedChange))
        unsolved += (each for each in additions if isinstance(each, Unsolved))
    else:
        share = f"{listed:,} of {counted(listed + len(lacking), 'station')}"
        caveats.append(f"The plan lists only {share}, so it is not taken for a full roster, and none is added.")
    answer = f"The records support {counted(len(changes), 'change')}." if changes else "The records call for no change."
    answer += f" {counted(len(unsolved), 'difference')} cannot be settled from them." if unsolved else ""
    if len(changes) > _MOST_CHANGES:
        answer += f" One proposal holds the first {_MOST_CHANGES}: ask again once it is applied."
    return Suggestions(plan, title, answer, changes[:_MOST_CHANGES], unsolved, caveats)


class _Rename(NamedTuple):
    source: Source
    license: License
    reason: str

    def is_free(self, plan: Plan, renames: Sequence["_Rename"]) -> bool:
        others = (*plan.sources, *(each.license.id for each in renames if each is not self))
        return id_key(self.license.id) not in (id_key(id) for id in others if id != self.source.id)

    def change(self) -> SuggestedChange:
        return SuggestedChange(f"{self.source.id} is now {self.license.id}", [self.reason], self._rename)

    def _rename(self, editing: Reassigning) -> None:
        path = (*SOURCES, self.source.id)
        editing.put((*path, "facility_id"), self.license.facility_id)
        if self.source.call_sign:
            editing.put((*path, "call_sign"), self.license.id)
        if self.source.id != self.license.id:
            editing.carry_out(Edit(path, rename=self.license.id))


def _correction(plan: Plan, source: Source, difference: Discrepancy) -> SuggestedChange | _Rename | None:
    """Return what settles one difference, or None if the records leave it in doubt."""
    reasons = [f"{difference.message}."]
    if difference.kind == "missing":
        return _for_missing(plan, source, reasons[0])
    if source.service == "nwr":
        site = transmitter_named(plan, canonical_call_sign(own_call_sign(plan, source)) or "")
        return _setting(source, f"is on {site.tuning}", reasons, frequency=str(site.frequency)) if site else None
    if difference.kind == "silent" or (license := license_of(plan, source)) is None:
        return None
    if difference.key == "facility_id":
        return _Rename(source, license, reasons[0])
    if difference.key == "frequency":
        return _setting(source, f"is on {license.tuning}", reasons, frequency=str(license.frequency))
    if difference.key in ("channel", "rf_channel"):
        rf_channel = license.rf_channel if source.rf_channel or gives_rf_as_channel(source, license) else None
        channel = (license.channel or source.channel) if source.channel else None
        numbers = (f"{name} {number}" for name, number in (("channel", channel), ("RF channel", rf_channel)) if number)
        return _setting(source, f"is on {', '.join(numbers)}", reasons, channel=channel, rf_channel=rf_channel)
    return _for_place(plan, source, license, reasons) if difference.key == "county" else None


def _for_missing(plan: Plan, source: Source, reason: str) -> SuggestedChange | _Rename | None:
    if likely := likely_license(plan, source):
        # A frequency is given once in a community, so only the letters can have changed.
        is_same = source.city and fold(source.city) == fold(likely.city) and likely.service == source.service
        evidence = f"{reason} {likely.description} has its frequency and its community."
        return _Rename(source, likely, evidence) if is_same and likely.is_repeater == bool(source.repeats) else None
    if named_license(plan, source) and not _is_relied_on(plan, source):
        return SuggestedChange(
            f"{source.id} leaves the plan", [reason, "Nobody must monitor it."], partial(_remove, source.id)
        )
    return None


def _for_place(plan: Plan, source: Source, license: License, reasons: list[str]) -> SuggestedChange | None:
    """Return the move of a station to its county of license, if it is surely that station and keeps its assignment."""
    is_confirmed = source.facility_id == license.facility_id or same_tuning(source, license)
    if not (is_confirmed and source.county and license.county in plan.counties and source.id in participants(plan)):
        return None
    station = participants(plan)[source.id]
    moved = listed_participant(plan, structs.replace(source, county=license.county))
    if (moved.areas, assignment_of(plan, moved)) != (station.areas, assignment_of(plan, station)):
        return None
    reasons = [*reasons, f"It keeps its assignment, and still alerts for {locations.describe(source.county)}."]
    coverage = [code for code in dict.fromkeys([*source.coverage, source.county]) if code != license.county]
    summary = f"is licensed to {license.community}"
    return _setting(source, summary, reasons, city=license.city or None, county=license.county, coverage=coverage)


def _setting(source: Source, summary: str, reasons: list[str], **keys: Any) -> SuggestedChange:
    def make(editing: Reassigning) -> None:
        for key, value in keys.items():
            editing.put((*SOURCES, source.id, key), value)

    return SuggestedChange(f"{source.id} {summary}", reasons, make)


def _remove(id: str, editing: Reassigning) -> None:
    for kind in KINDS:
        editing.put((kind,), with_ids(editing[kind,], (kind,), {id: None}))


def _is_relied_on(plan: Plan, source: Source) -> bool:
    required = (entry for assignment in plan.monitoring.assignments for entry in assignment.required)
    is_required = any(source.id in (*entry.named, entry.via) for entry in required)
    is_parent = any(other.parent == source.id for other in plan.sources.values())
    return bool(source.key_roles) or is_required or is_parent


def _advice(plan: Plan, source: Source, difference: Discrepancy) -> str:
    if difference.kind == "differs":
        return "Following the license could change its assignment, or take it for another station. Ask the station."
    replace = " If it will not return, replace it." * _is_relied_on(plan, source)
    return f"Ask the station.{replace}" if source.is_participant else "Ask the Weather Service."


def _additions(plan: Plan, lacking: list[License]) -> Iterator[SuggestedChange | Unsolved]:
    for license in lacking:
        station, absent = participant_of(plan, license), f"{license.description} is licensed, and not in the plan"
        if entry := mistaken_sources(plan).get(license.facility_id):
            if not isinstance(_for_missing(plan, entry, ""), _Rename):
                yield Unsolved(license.id, f"{absent}, unless {entry.id} is meant for it.")
        elif not license.is_on_air:
            yield Unsolved(license.id, f"{absent}. It is off the air.")
        elif not station.areas or license.other_counties:
            yield Unsolved(license.id, f"{absent}. The records do not tell its county and area for sure.")
        else:
            reason = f"It is licensed in {locations.describe(station.county or '')}, and follows the assignment there."
            yield SuggestedChange(
                f"{license.description} joins the plan", [reason], partial(Reassigning.list_station, license=license)
            )
