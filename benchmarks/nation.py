"""Write a seeded, made-up repository of valid state plans, on the real counties."""

import itertools
import math
import random
import string
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import yaml

from easplan.eas import locations
from easplan.eas.events import EVENTS
from easplan.eas.locations import Place

PARTICIPANTS = 26_000

_COUNTIES_IN_AN_AREA = 7
_SERVICES = {"fm": 48, "am": 18, "tv": 7, "lpfm": 8, "lptv": 7, "cable": 12}  # shares of the ordinary participants
_SUFFIXES = {"fm": "FM", "am": "AM", "tv": "TV", "lpfm": "LP", "lptv": "LD"}
_PACIFIC = ("AS", "GU", "MP")
_DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)


def write_nation(folder: Path, states: Sequence[Place], participants: int, *, revised: bool = False) -> None:
    """Write a plan for each state, sharing out participants by counties. `revised` retunes each State Primary."""
    calls = ("".join(letters) for letters in itertools.product("KW", *[string.ascii_uppercase] * 3))
    sizes = [len(locations.counties_of(state.state)) + 4 for state in states]
    shares = [0, *(round(participants * done / sum(sizes)) for done in itertools.accumulate(sizes))]
    for state, (start, end) in zip(states, itertools.pairwise(shares), strict=True):
        files = _State(state, calls).files(end - start)
        if revised:
            files["plan"]["version"] = "2.0"
            primary = next(s for s in files["sources"]["sources"].values() if "SP" in s.get("roles", ()))
            primary["frequency"] = 88.1 if primary["frequency"] != 88.1 else 88.3
        (plan := folder / state.state.lower()).mkdir(parents=True)
        for kind, data in files.items():
            text = yaml.dump(data, Dumper=_DUMPER, sort_keys=False, allow_unicode=True)
            (plan / f"{kind}.yaml").write_text(text, encoding="utf-8")


class _Code(str):
    """A location code, which is written in quotes as in the shipped plans."""


_DUMPER.add_representer(_Code, lambda dumper, code: dumper.represent_scalar("tag:yaml.org,2002:str", str(code), '"'))


class _State:
    def __init__(self, state: Place, calls: Iterator[str]) -> None:
        self.state = state
        self.calls = calls
        self.random = random.Random(state.code)
        self.counties = locations.counties_of(state.state)
        self.sources: dict[str, dict[str, Any]] = {
            "satellite": {"service": "feed", "medium": "satellite", "origin_of": ["national"], "carries": ["national"]},
            "state-eoc": {"service": "agency", "name": "State Emergency Operations Center", "origin_of": ["state"]},
        }
        self.assignments: list[dict[str, Any]] = []
        self.primaries: dict[str, list[str]] = {}  # by county

    def files(self, participants: int) -> dict[str, Any]:
        areas = self.areas()
        pep = self.station("am", self.counties[0], roles=["PEP"])
        primary = self.station("fm", self.counties[0], roles=["SP"])
        self.assign(pep, [primary, "satellite"])
        self.assign(primary, [pep, "satellite", "state-eoc"])
        relays = [pep, primary]
        for number, (area, counties) in enumerate(areas.items()):
            self.serve_area(area, counties, relays, number)
        while len(self.sources) - 2 - len(areas) < participants:
            self.ordinary_station()
        return {
            "plan": {
                "format": 1,
                "title": f"Made-up {self.state.name} EAS Plan",
                "kind": "state",
                "states": [self.state.state],
                "version": "1.0",
                "effective": "2026-10",
            },
            "areas": {
                "areas": {
                    id: {"name": f"{counties[0].name} area", "counties": {_Code(c.code): c.name for c in counties}}
                    for id, counties in areas.items()
                }
            },
            "sources": {"sources": self.sources},
            "monitoring": {"assignments": self.assignments},
            "events": {"events": _events()},
            "tests": {
                "timezone": self.state.timezones[0],
                "monthly": [
                    {"months": ["jan", "mar", "may", "jul", "sep", "nov"], "window": "day", "originator": "state-eoc"},
                    {"months": ["feb", "apr", "jun", "aug", "oct", "dec"], "window": "night", "originator": "LP-1"},
                ],
            },
        }

    def areas(self) -> dict[str, list[Place]]:
        """Return areas made by joining each county to the nearest of some centers picked at random."""
        centers = self.random.sample(self.counties, math.ceil(len(self.counties) / _COUNTIES_IN_AN_AREA))
        areas: dict[str, list[Place]] = {}
        for county in self.counties:
            center = min(centers, key=lambda center: math.dist(_point(center), _point(county)))
            areas.setdefault(f"area-{center.code[3:]}", []).append(county)
        return areas

    def serve_area(self, area: str, counties: Sequence[Place], relays: list[str], number: int) -> None:
        """Add two local primaries that hear each other and two relays upstream. Every third is a relay in its turn."""
        weather = f"KXA{self.state.code[1:3]}{number:02}"
        self.sources[weather] = {"service": "nwr", "frequency": round(162.4 + 0.025 * self.random.randrange(7), 3)}
        is_relay = number % 3 == 0
        first = self.station("fm", self.random.choice(counties), roles=["LP-1", "SR"] if is_relay else ["LP-1"])
        second = self.station("am", self.random.choice(counties), roles=["LP-2"])
        upstream = self.random.sample(relays[-6:], 2)
        self.assign(first, [*upstream, second, weather])
        self.assign(second, [first, upstream[0]])
        self.assignments.append({"for": {"area": area}, "required": [first, second], "recommended": [weather]})
        self.primaries |= {county.code: [first, second] for county in counties}
        relays += [first] if is_relay else []

    def ordinary_station(self) -> None:
        county = self.random.choice(self.counties)
        (service,) = self.random.choices(list(_SERVICES), list(_SERVICES.values()))
        reach = self.random.randrange(len(county.neighbors) + 1) if service in ("fm", "am", "tv") else 0
        coverage = [_Code(code) for code in sorted(self.random.sample(county.neighbors, reach))]
        id = self.station(service, county, **({"coverage": coverage} if coverage else {}))
        draw, (first, second) = self.random.random(), self.primaries[county.code]
        if draw < 0.05 and service == "fm":
            self.sources[id]["repeats"] = first
        elif draw > 0.9:
            self.assign(id, [second, {"any_of": [first, "satellite"]}])

    def station(self, service: str, county: Place, **more: object) -> str:
        call = next(self.calls)
        id = f"{call}-{_SUFFIXES[service]}" if service in _SUFFIXES else f"cable-{call.lower()}"
        tuning: dict[str, object] = {"name": f"{county.name} Cable {call}"}
        if service in ("fm", "lpfm"):
            tuning = {"frequency": round(88.1 + 0.2 * self.random.randrange(100), 1)}
        elif service == "am":
            step = 9 if self.state.state in _PACIFIC else 10
            tuning = {"frequency": 540 + step * self.random.randrange(117)}
        elif service != "cable":
            tuning = {"channel": self.random.randint(2, 36)}
        self.sources[id] = {"service": service, **tuning, "city": county.name, "county": _Code(county.code), **more}
        return id

    def assign(self, id: str, required: Sequence[object]) -> None:
        self.assignments.append({"for": {"stations": [id]}, "required": list(required)})


def _point(county: Place) -> tuple[float, float]:
    return county.latitude or 0, county.longitude or 0


def _events() -> dict[str, dict[str, object]]:
    events: dict[str, dict[str, object]] = {"RMT": {"action": "relay", "within": "60m", "primary_within": "15m"}}
    for number, event in enumerate(e for e in EVENTS.values() if e.kind == "warning" and e.status == "current"):
        events[event.code] = {"action": "relay", "within": ("1m", "5m", "15m")[number % 3], "obligation": "required"}
    return events | {"CAE": {"action": "relay", "within": "15m", "originators": ["CIV"], "level": "state"}}
