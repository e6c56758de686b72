"""Put into words what is suggested to a station from estimates. None of it is a setting until it is accepted."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from easplan.analysis.station.duties import Duties
from easplan.eas.locations import describe, whole
from easplan.outputs.orders.reception import Reception
from easplan.outputs.orders.settings import Settings
from easplan.outputs.orders.sources import Input, alternates_in
from easplan.plan.model import Plan
from easplan.util.wording import ascii_line, series

ADD_COUNTIES = "Add any other county that you serve."
_STILL_A_CHOICE = " Where none stands out, choose by ear."
NOT_ACCEPTED = " Suggested by an estimate of your contour, and not in these settings: "


class EstimateNotes(NamedTuple):
    """The lines on a station's signals and its coverage that its files carry. The form has a slot for each."""

    sources: str = ""
    locations: str = ""


class SuggestedCoverage(NamedTuple):
    """The counties inside a station's estimated service contour."""

    counties: tuple[str, ...] = ()
    further: tuple[str, ...] = ()  # those that are not yet among its locations
    accepted: tuple[str, ...] = ()  # its county of license, its coverage so far, and the further ones
    basis: str = ""
    call_sign: str = ""  # of the transmitter

    @property
    def flags(self) -> tuple[str, ...]:
        """The flags that accept the suggestion."""
        return tuple(f"--county {code}" for code in self.accepted)


def suggested_coverage(plan: Plan, duties: Duties) -> SuggestedCoverage:
    """Return what is suggested to a station that has a decoder of its own, a county and a contour."""
    if not plan.licenses or duties.through:
        return SuggestedCoverage()
    # Imported here, so that a plan with no licenses does not wait for them.
    from easplan.analysis.licenses.transmitters import counties_inside, own_transmitter

    station = duties.participant
    transmitter = own_transmitter(plan, station)
    if not transmitter or not station.county or not (contour := transmitter.contour):
        return SuggestedCoverage()
    counties = counties_inside(contour, transmitter.license.county or station.county)
    # A part of a county was chosen with care, so the whole is not urged in its place.
    own = set(map(whole, duties.locations))
    further = tuple(code for code in counties if code not in own)
    listed = station.source.coverage if station.source else ()
    given = (code for code in station.coverage if code not in listed)
    basis = (
        f"This is an estimate: counties inside your {contour.dbu} dBu contour, taken as a circle that reaches "
        f"{contour.km:.0f} km. They are in no preset until you accept them."
    )
    accepted = (whole(station.county), *given, *further)
    return SuggestedCoverage(counties, further, accepted, basis, transmitter.license.id)


def sources_note(inputs: Sequence[Input], reception: Reception, suggested: Sequence[Input]) -> str:
    """Return a line that names the suggested tuning, and each source that may be hard to hear."""
    sentences = ["Listen to each source before you rely on it."]
    if picks := picked(inputs, suggested):
        tunings = (
            ": ".join(filter(None, [one.where, series(source.brief for source in one.sources)])) for one in picks
        )
        sentences.append(f"Suggested by estimated signal, and not yet accepted: {'; '.join(tunings)}.")
    for verdict in ("fringe", "unlikely"):
        if names := series(each.source.name for each in reception.estimates if each.verdict == verdict):
            sentences.append(f"Estimated to be {verdict}: {names}.")
    advice = (each.advice for each in reception.estimates)
    return ascii_line(" ".join([*sentences, *remedies(inputs, reception), *advice]))


def picked(inputs: Sequence[Input], suggested: Sequence[Input]) -> list[Input]:
    """Return the suggested inputs in which a choice was made for the station."""
    return [input for input in suggested if not (input.is_choice or input.is_cap or input in inputs)]


def suggestion_text(given: Settings, suggested: Settings) -> str:
    """Return the sentences that stand over a suggested tuning."""
    area = series(map(str, suggested.areas))
    doubt = f" Your area is not known, and is taken to be {area}." if suggested.areas != given.areas else ""
    left = _STILL_A_CHOICE if any(one.is_choice for one in suggested.inputs) else ""
    return f"This tuning is an estimate of the strongest signals.{doubt}{left}"


def remedies(inputs: Sequence[Input], reception: Reception) -> Iterator[str]:
    """Yield what to do if a source that a station has no choice but to monitor is estimated to be weak."""
    weak = {each.source.id for each in reception.estimates if each.verdict in ("fringe", "unlikely")}
    needed = [
        source.name
        for input in inputs
        if input.need == "required" and sum(source.id not in weak for source in input.sources) < input.choose
        for source in input.sources
        if source.id in weak
    ]
    if needed:
        others = series((source.brief for source in alternates_in(inputs) if source.id not in weak), "or")
        remedy = f"try the plan's alternate, {others}" if others else "tell the committee"
        yield f"If you cannot hear {series(needed, 'or')}, {remedy}."


def locations_note(coverage: SuggestedCoverage) -> str:
    """Return a line that names the suggested counties that were not accepted."""
    return ADD_COUNTIES + (
        f"{NOT_ACCEPTED}{'; '.join(map(county_text, coverage.further))}." if coverage.further else ""
    )


def county_text(code: str) -> str:
    return ascii_line(f"{code} {describe(code)}")
