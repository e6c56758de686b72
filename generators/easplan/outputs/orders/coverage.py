"""Put into words the coverage that is suggested to a station. It enters no setting until the engineer accepts it."""

from dataclasses import dataclass

from easplan.analysis.station.duties import Duties
from easplan.eas import locations
from easplan.plan.model import Plan


@dataclass(frozen=True, slots=True)
class SuggestedCoverage:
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


NO_SUGGESTION = SuggestedCoverage()


def suggested_coverage(plan: Plan, duties: Duties) -> SuggestedCoverage:
    """Return what is suggested to a station that has a decoder of its own, a county and a contour."""
    if not plan.licenses or duties.through:
        return NO_SUGGESTION
    # Imported here, so that a plan with no licenses does not wait for them.
    from easplan.analysis.licenses.transmitters import counties_inside, own_transmitter

    station = duties.participant
    transmitter = own_transmitter(plan, station)
    if not transmitter or not station.county or not (contour := transmitter.contour):
        return NO_SUGGESTION
    counties = counties_inside(contour, transmitter.license.county or station.county)
    # A part of a county was chosen with care, so the whole is not urged in its place.
    own = set(map(locations.whole, duties.locations))
    further = tuple(code for code in counties if code not in own)
    listed = station.source.coverage if station.source else ()
    given = (code for code in station.coverage if code not in listed)
    basis = (
        f"This is an estimate: counties inside your {contour.dbu} dBu contour, taken as a circle that reaches "
        f"{contour.km:.0f} km. They are in no preset until you accept them."
    )
    accepted = (locations.whole(station.county), *given, *further)
    return SuggestedCoverage(counties, further, accepted, basis, transmitter.license.id)
