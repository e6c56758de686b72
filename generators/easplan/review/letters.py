"""Write a letter to each station that a change concerns, with only its own changes. Nothing here sends one."""

import datetime as dt
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from easplan.analysis.editions import WITHHELD, Audience
from easplan.analysis.licenses.placement import unlisted_licenses
from easplan.analysis.participants.roster import Participant, participants
from easplan.outputs import addresses
from easplan.outputs.orders.standing import standing_text
from easplan.plan.model import Contact, Plan
from easplan.review.diff.notices import Setting, notices_by_station
from easplan.review.review import PlanReview, redactor_for
from easplan.review.revisions import Pair
from easplan.util.findings import UsageError
from easplan.util.wording import counted, series

_ADDRESS = re.compile(r"[\w'+%-]+(?:\.[\w'+%-]+)*@[a-z0-9-]+(?:\.[a-z0-9-]+)+", re.ASCII | re.IGNORECASE)
_PROPOSED = "This change is only proposed. Change nothing until the committee confirms it."


@dataclass(frozen=True)
class Letter:
    """What one station, or the rest of a group, is told."""

    plan: Plan
    station: Participant
    contacts: tuple[Contact, ...]
    version: str  # empty if the change has none of its own yet
    effective: str  # empty if the change leaves the date as it was
    standing: str  # why the station must wait, if it must
    settings: tuple[Setting, ...]
    tests: tuple[Setting, ...]
    page: str

    @property
    def to(self) -> list[str]:
        """The e-mail addresses of its contacts. The plan's field is free text, which may hold several or none."""
        return list(dict.fromkeys(found for contact in self.contacts for found in _ADDRESS.findall(contact.email)))


class Mailing(NamedTuple):
    """The letters about one plan's change, and what their sender should know first."""

    letters: tuple[Letter, ...] = ()
    remarks: tuple[str, ...] = ()


def mailing(pair: Pair, review: PlanReview, audience: Audience, today: dt.date, site: str) -> Mailing:
    """Return the letters for a reviewed change. `site` is the address of the published site, or is empty."""
    before, after = pair
    if review.significance != "major":
        return Mailing()
    if not (before and after and before.loads and after.loads):
        return Mailing(remarks=(f"{review.title} has no two versions to compare, so it gets no notices.",))
    redactor = redactor_for(pair, audience)
    if redactor.monitoring:
        raise UsageError(
            f"{review.title} restricts its assignments, so its notices need the participants' edition: "
            "use that edition of the site, or --audience participants."
        )
    plan, is_adopted = redactor.public(after.plan), not review.objections
    letters = tuple(
        Letter(
            plan=plan,
            station=station,
            contacts=tuple(each for each in plan.contacts.contacts if _is_contact_for(station, each)),
            version=review.new_version if review.new_version != review.old_version else "",
            effective=review.effective,
            standing=standing_text(plan, today) if is_adopted else _PROPOSED,
            settings=redactor.redact_notice(notice).settings,
            tests=review.tests,
            page=f"{site.rstrip('/')}{site and '/'}{_page(plan, station)}",
        )
        for station, notice in notices_by_station(before.plan, after.plan)
        if notice.settings or (review.tests and _follows(plan, station))
    )
    return Mailing(letters, tuple(_remarks(plan, review, letters)) if letters else ())


def one_for_each(letters: Sequence[Letter]) -> list[Letter]:
    """Return letters without a state plan's to anyone whose local plan writes too, since that one tells it all."""
    told = {(state.name, each.station.id) for each in letters if (state := each.plan.state_plan)}
    return [each for each in letters if (each.plan.name, each.station.id) not in told or each.station.kind == "area"]


def _is_contact_for(station: Participant, contact: Contact) -> bool:
    """Return whether a contact is about a station or works at it, or is about a group's county or area."""
    if station.is_group:
        return station.id.partition(":")[2] in contact.about
    named = re.findall(r"[A-Z0-9-]{3,}", contact.organization)
    return station.id in (*contact.about, *named) or station.id.partition("-")[0] in named


def _follows(plan: Plan, station: Participant) -> bool:
    """Return whether a station or a group follows the plan, and so takes part in its tests."""
    if station.kind == "county":
        return station.county in plan.counties
    return station.id in participants(plan) or station.id in unlisted_licenses(plan)


def _page(plan: Plan, station: Participant) -> str:
    if station.source or station.kind == "area" or (station.is_group and station.county in plan.counties):
        return addresses.participant_page(plan, station)
    if license := unlisted_licenses(plan).get(station.id):
        return addresses.license_page(plan, license)
    return addresses.form_page(plan)


def _remarks(plan: Plan, review: PlanReview, letters: tuple[Letter, ...]) -> Iterator[str]:
    if review.objections:
        yield "The review stops this change, so each notice says that it is only proposed."
    elif review.needs_fcc_approval and not plan.governance.filings:
        yield "The plan records no filings, so no notice says whether the FCC has approved. Send them once it has."
    if not review.effective and any(letter.settings for letter in letters):
        yield f"The effective date of {review.title} is as it was, so its notices say that no date is set."
    if any(WITHHELD in (contact.email, contact.role) for contact in plan.contacts.contacts):
        yield "Restricted e-mail addresses are left out. The participants' edition has them."
    if not any(letter.station.is_group for letter in letters):
        return
    told = {letter.station.id for letter in letters}
    if not plan.licenses:
        yield "The plan has no license records, so unlisted stations get one notice for each group, to pass on."
    elif unplaced := [
        id for id, row in unlisted_licenses(plan).items() if row.is_participant and not row.county and id not in told
    ]:
        stations = counted(len(unplaced), "licensed station")
        yield f"The county of {stations} is not known, so pass on any group's notice that fits: {series(unplaced)}."
