"""Find where a plan's sources differ from its extracts. The plan wins, so each is only something to look into."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from easplan.analysis.licenses.matching import (
    call_letters,
    gives_rf_as_channel,
    is_another_station,
    is_beside,
    is_far_away,
    licenses_by_letters,
    likely_license,
    named_license,
    own_call_sign,
    planned_counties,
    planned_county,
    same_tuning,
)
from easplan.analysis.licenses.weather_radio import transmitter_named
from easplan.eas import locations
from easplan.eas.broadcast import canonical_call_sign
from easplan.eas.county_names import fold
from easplan.plan.model import BAND_OF_SERVICE, License, Plan, Source
from easplan.util.memoize import memoize
from easplan.util.wording import series

Kind = Literal["missing", "differs", "silent"]
_PASSED_ON = "The call sign may have passed to another station, so nothing is taken from that license."


class Discrepancy(NamedTuple):
    kind: Kind
    key: str  # of the source's entry that is in question, or "" for the whole
    brief: str  # a few words, to stand beside the source's name
    message: str  # a sentence with no full stop, which names the source
    hint: str = ""  # sentences on what may have happened
    is_lost: bool = True  # a receiver tuned as the plan says may hear nothing, or another station

    @property
    def rule(self) -> str:
        return f"license-{self.kind}"


@memoize
def discrepancies(plan: Plan, id: str) -> tuple[Discrepancy, ...]:
    """Return the ways in which the extracts contradict one source."""
    if (source := plan.sources.get(id)) is None:
        return ()
    if source.service == "nwr":
        return tuple(_of_weather_radio(plan, source)) if plan.weather_radio else ()
    return tuple(_of_station(plan, source)) if plan.licenses and source.service in BAND_OF_SERVICE else ()


def unwaived_discrepancies(plan: Plan, id: str) -> list[Discrepancy]:
    """Return a source's discrepancies that the committee has not answered with a waiver."""
    waived = {waiver.rule.lower() for waiver in plan.waivers if waiver.subject == id}
    return [found for found in discrepancies(plan, id) if found.rule not in waived]


def _of_station(plan: Plan, source: Source) -> Iterator[Discrepancy]:
    call_sign, license = canonical_call_sign(own_call_sign(plan, source)), named_license(plan, source)
    records = f"the FCC's records of {plan.licenses.as_of}"
    if license is None:
        if call_sign:  # one that is not shaped like a US call sign may be Canada's or Mexico's
            hint = _likely(plan, source) or _namesakes(plan, call_sign)
            yield Discrepancy("missing", "", "no license found", f"{source.id} has no license in {records}", hint)
        return
    if license.status == "cancelled":
        message = f"{source.id} has its license cancelled in {records}"
        yield Discrepancy("missing", "", "license cancelled", message, _likely(plan, source))
        return
    if call_sign and call_letters(call_sign) != call_letters(license.call_sign):
        message = f"{source.id}, facility {license.facility_id}, is {license.description} in {records}"
        hint = "It may have a new call sign."
        yield Discrepancy("differs", "facility_id", f"licensed as {license.id}", message, hint, is_lost=False)
    is_another = is_another_station(plan, source, license)
    hint = (_likely(plan, source) or _PASSED_ON) if is_another else ""
    if same_tuning(source, license) is False:
        yield _on_another_frequency(source, license, records, hint)
    if gives_rf_as_channel(source, license):
        message = f"{source.id} is channel {license.channel} to viewers in {records}, and the plan has {source.channel}"
        advice = "That is the RF channel, on which it transmits."
        yield Discrepancy("differs", "channel", f"channel {license.channel} to viewers", message, advice, is_lost=False)
    # The warning of another frequency already names the other station's community.
    if not (is_another and same_tuning(source, license) is False) and (where := _elsewhere(plan, source, license)):
        (key, planned), place = where, _place(license.city, license.county) or license.community
        message = f"{source.id} is licensed to {place} in {records}, and the plan has it in {planned}"
        is_namesake = fold(source.city) == fold(license.city)
        brief = f"licensed to {place if is_namesake else license.community}"
        yield Discrepancy("differs", key, brief, message, hint, is_lost=is_another)
    if not (license.is_on_air or is_another):
        state = "silent" if license.status == "silent" else "off the air with its license suspended"
        yield Discrepancy("silent", "", "reported off the air", f"{source.id} is {state} in {records}")


def _on_another_frequency(source: Source, license: License, records: str, hint: str) -> Discrepancy:
    key, planned, licensed = "frequency" if source.frequency else "channel", source.tuning, license.tuning
    if license.band == "tv" and source.rf_channel not in (None, license.rf_channel) and license.rf_channel:
        key, planned, licensed = "rf_channel", f"RF channel {source.rf_channel}", f"RF channel {license.rf_channel}"
    message = f"{source.id} is on {licensed} ({license.community}) in {records}, and the plan has it on {planned}"
    return Discrepancy("differs", key, f"licensed on {licensed}", message, hint)


def _elsewhere(plan: Plan, source: Source, license: License) -> tuple[str, str] | None:
    """Return the key and the words by which the plan puts a source somewhere other than its license does."""
    county, planned = planned_county(plan, source), planned_counties(plan, source)
    if county and license.county:
        # A city may straddle a county line. Farther off, it is another city of that name.
        straddles = fold(source.city) == fold(license.city) and is_beside(license, planned)
        if county in (license.county, *license.other_counties) or straddles:
            return None
    elif source.home_state not in ("", license.state):
        return "county" if source.county else "state", source.home_state
    # A station often serves the area next to its own.
    elif not (is_far_away(plan, source, license) or (planned and license.county and not is_beside(license, planned))):
        return None
    if county:
        return "county" if source.county else "city", _place(source.city, county)
    if source.areas:
        return "areas", series(plan.areas[id].name if id in plan.areas else id for id in source.areas)
    return "", series(plan.about.states, "or")


def _place(city: str, county: str | None) -> str:
    name = locations.describe(county) if county else ""
    return f"{city} ({name})" if city and name else name


def _likely(plan: Plan, source: Source) -> str:
    likely = likely_license(plan, source)
    return f"{likely.description} is on that frequency, and may be the station that is meant." if likely else ""


def _namesakes(plan: Plan, call_sign: str) -> str:
    alike = [row for row in licenses_by_letters(plan).get(call_letters(call_sign), ()) if row.is_participant]
    return f"Those letters are now only those of {series(row.description for row in alike)}." if alike else ""


def _of_weather_radio(plan: Plan, source: Source) -> Iterator[Discrepancy]:
    listed = f"the Weather Service's list of {plan.weather_radio.as_of}"
    if not (call_sign := canonical_call_sign(own_call_sign(plan, source))):
        return
    if (site := transmitter_named(plan, call_sign)) is None:
        yield Discrepancy("missing", "", "not in the Weather Service's list", f"{source.id} is not in {listed}")
    elif source.frequency and site.frequency and source.frequency != site.frequency:
        message = f"{source.id} is on {site.tuning} in {listed}, and the plan has it on {source.tuning}"
        yield Discrepancy("differs", "frequency", f"listed on {site.tuning}", message)
