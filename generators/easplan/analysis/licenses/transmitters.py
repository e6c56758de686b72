"""Find a station's transmitter in the license records, and estimate how far it carries and which counties it covers."""

from decimal import Decimal
from functools import cache
from typing import Literal, NamedTuple

from easplan.analysis.licenses.matching import license_of
from easplan.analysis.participants.roster import Participant
from easplan.eas import locations, propagation
from easplan.eas.cities import City, cities_of
from easplan.eas.geodesy import Point, point_at
from easplan.plan.model import License, Plan
from easplan.util.memoize import memoize

Verdict = Literal["good", "fringe", "unknown", "unlikely"]  # from best to worst
_SHARE = 0.1  # of a county's townspeople, or of the contour's: less is a corner clipped
_VILLAGE = 100  # people, for a place whose population is not known


class Standard(NamedTuple):
    """The field strengths, in dBu, by which one band is judged."""

    curve: propagation.Curve
    good: int
    fringe: int
    service: int  # at the edge of the service contour
    low_power_service: int  # the same for Class A, low-power TV and translators: 47 CFR 73.6010(c)

    def verdict(self, dbu: float) -> Verdict:
        return "good" if dbu >= self.good else "fringe" if dbu >= self.fringe else "unlikely"


# A monitoring receiver with an outdoor antenna hears FM well beyond the service contour.
_FM = Standard(propagation.FM, good=54, fringe=34, service=60, low_power_service=60)
_COMMERCIAL_SERVICE_DBU = {"B": 54, "B1": 57}  # 47 CFR 73.215(a)(1)
_LOWEST_COMMERCIAL = Decimal("92.1")
# By the highest RF channel of each band. Digital TV fails outright near its noise-limited contour.
_TV = {
    6: Standard(propagation.LOW_VHF, good=35, fringe=18, service=28, low_power_service=43),
    13: Standard(propagation.HIGH_VHF, good=43, fringe=26, service=36, low_power_service=48),
    69: Standard(propagation.UHF, good=48, fringe=31, service=41, low_power_service=51),
}
_TALL_TOWER_M = 300

# AM goes by the soil and the antenna's pattern, so that 1 kW carries 28 to 160 km. These lie well outside that range.
_AM_SURE_KM, _AM_HOPELESS_KM = 10, 250
_AM_RANGE_BY_POWER = 0.2  # range grows about as this power of the kilowatts


class Contour(NamedTuple):
    """A station's estimated service contour. It is a circle, since neither terrain nor antenna patterns are known."""

    center: Point
    km: float
    dbu: int

    def holds(self, latitude: float, longitude: float) -> bool:
        return self.center.km_to(latitude, longitude) <= self.km


class Transmitter(NamedTuple):
    license: License
    at: Point

    @property
    def standard(self) -> Standard | None:
        """Return how its field is judged, or None for AM and for TV on an unknown channel."""
        if self.license.band == "fm":
            return _FM
        channel = self.license.rf_channel
        return next((standard for last, standard in _TV.items() if channel and channel <= last), None)

    def estimate(self, km: float) -> tuple[float | None, Verdict]:
        """Return the field strength at a distance, if it can be estimated, and what that means for a receiver."""
        power, height = self.license.power_kw, self.license.haat_m
        if power and self.license.band == "am":
            return None, self._am_verdict(km / power**_AM_RANGE_BY_POWER)
        if not power or not (standard := self.standard):
            return None, "unknown"
        if km > propagation.FARTHEST_KM:
            return None, "unlikely"
        dbu = round(standard.curve.dbu(power, height or propagation.LOWEST_M, km), 1)
        verdict = standard.verdict(dbu)
        if verdict == "unlikely" and not height and standard.curve.dbu(power, _TALL_TOWER_M, km) >= standard.fringe:
            return None, "unknown"  # most translators' heights are not on record
        return dbu, verdict

    def _am_verdict(self, km_at_1_kw: float) -> Verdict:
        if km_at_1_kw > _AM_HOPELESS_KM:
            return "unlikely"
        # Class D has little or no power at night.
        return "good" if km_at_1_kw < _AM_SURE_KM and self.license.station_class != "D" else "unknown"

    @property
    def contour(self) -> Contour | None:
        license, standard = self.license, self.standard
        if not standard or not license.power_kw:
            return None
        dbu = standard.service if license.kind in ("fm", "tv") else standard.low_power_service
        if license.kind == "fm" and (license.frequency or 0) >= _LOWEST_COMMERCIAL:
            dbu = _COMMERCIAL_SERVICE_DBU.get(license.station_class, dbu)
        return Contour(self.at, standard.curve.contour_km(license.power_kw, license.haat_m or 0, dbu), dbu)


def transmitter_of(license: License | None) -> Transmitter | None:
    """Return a license's transmitter, or None if its position is not on record."""
    at = license and point_at(license.latitude, license.longitude)
    return Transmitter(license, at) if license and at else None


@memoize
def source_transmitter(plan: Plan, id: str) -> Transmitter | None:
    """Return the transmitter of one of the plan's sources, or None if the records do not tell which it is."""
    return transmitter_of(license_of(plan, plan.sources[id])) if id in plan.sources else None


def own_transmitter(plan: Plan, participant: Participant) -> Transmitter | None:
    """Return a participant's transmitter, whether or not the plan lists the station."""
    return source_transmitter(plan, participant.id) if participant.source else transmitter_of(participant.license)


def counties_inside(contour: Contour, home: str) -> tuple[str, ...]:
    """Return the counties inside a contour, in order of code. The search spreads out from the county `home`.

    A county is inside if its middle is, or a real share of its townspeople, or of all those whom the contour holds.
    """
    home = locations.whole(home)
    found, people, seen = set(), {}, {home}
    waiting = list(filter(None, [locations.lookup(home)]))
    while waiting:
        county = waiting.pop()
        towns = _towns(county.state).get(county.code, [])
        inside = _people([town for town in towns if contour.holds(*town.center)])
        middle = point_at(county.latitude, county.longitude)
        if (middle and contour.holds(*middle)) or inside > _SHARE * _people(towns):
            found.add(county.code)
        people[county.code] = inside
        if inside or county.code in found or county.code == home:
            waiting += filter(None, map(locations.lookup, set(county.neighbors) - seen))
            seen.update(county.neighbors)
    everyone = sum(people.values())
    return tuple(sorted(found.union(code for code, inside in people.items() if inside > _SHARE * everyone)))


def _people(towns: list[City]) -> int:
    return sum(town.population or _VILLAGE for town in towns)


@cache
def _towns(state: str) -> dict[str, list[City]]:
    by_county: dict[str, list[City]] = {}
    for city in cities_of(state):
        by_county.setdefault(city.county, []).append(city)
    return by_county
