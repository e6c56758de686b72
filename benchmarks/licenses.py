"""What the extracts cost: making them from made-up lists of the whole nation, and commands with and without them."""

import itertools
import random
import shutil
import string
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from benchmarks.bench import Bench, Row
from benchmarks.measure import Command
from easplan.analysis.licenses.matching import call_letters, own_call_sign
from easplan.eas import locations
from easplan.eas.cities import City, cities_of
from easplan.plan.loader.load import load_plan
from easplan.plan.model import Plan

# About the sizes of the real lists, and of Michigan's share.
STATIONS, STATIONS_AT_HOME, FACILITIES = 35_000, 900, 181_000

_SERVICES = {"FM": 33, "FX": 25, "AM": 13, "FL": 6, "DTV": 5, "LPD": 18}  # shares of the stations
_CODES = {"fm": "FM", "am": "AM", "tv": "DTV", "lpfm": "FL", "lptv": "LPD"}
_UNREAD = "|".join(["2026-01-01 00:00:00.0"] * 4 + ["0" * 32] * 3)  # as wide as the columns that are passed over
_READ_ONLY = """
import csv, io, pathlib, sys, zipfile
folder = pathlib.Path(sys.argv[1])
with_bars = zipfile.ZipFile(folder / "facility.zip").open("facility.dat")
files = [with_bars, (folder / "stations.txt").open("rb"), (folder / "CCL.js").open("rb")]
rows = [list(csv.reader(io.TextIOWrapper(file, "latin-1"), delimiter="|", quoting=csv.QUOTE_NONE)) for file in files]
"""


class _Station(NamedTuple):
    call_sign: str
    service: str
    dial: str
    city: City


def rows(bench: Bench) -> Iterator[Row]:
    easplan, without = bench.current.easplan, bench.current.plans / "michigan"
    plan, lists = Path(shutil.copytree(without, bench.folder() / "michigan")), bench.folder()
    write_lists(lists, load_plan(plan), STATIONS, FACILITIES)
    update: Command = [easplan, "update-licenses", plan, "--from", lists]
    read_only: Command = [sys.executable, "-c", _READ_ONLY, lists]
    yield bench.compare("`update-licenses --from`, the nation's lists", [update], "Python's csv, reading", [read_only])
    for command, *rest in (["check"], ["station", "WKAR-FM"]):
        ours: Command = [easplan, command, plan, *rest]
        theirs: Command = [easplan, command, without, *rest]
        yield bench.compare(f"`{command}`, Michigan with extracts", [ours], "without them", [theirs])


def write_lists(folder: Path, plan: Plan, stations: int, facilities: int) -> None:
    """Write seeded lists as the agencies lay them out. They have the plan's sources, but for every twentieth."""
    chosen = list(_stations(plan, stations))
    (folder / "stations.txt").write_text("".join(itertools.starmap(_query_row, enumerate(chosen, 1))), "utf-8")
    heading = "facility_id|callsign|service_code|facility_status|primary_station|community_served_city"
    lines = [f"{heading}|community_served_state|frequency|active_ind{'|unread' * 7}"]
    for id, (call_sign, service, dial, city) in enumerate(itertools.islice(itertools.cycle(chosen), facilities), 1):
        status = "LICEN" if id <= len(chosen) else "LICAN" if id % 5 == 0 else "FVOID"
        lines.append(f"{id}|{call_sign}|{service}|{status}||{city.name.upper()}|{city.state}|{dial}|Y|{_UNREAD}")
    with zipfile.ZipFile(folder / "facility.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("facility.dat", "".join(f"{line}|^|\r\n" for line in lines))
    (folder / "CCL.js").write_text("".join(_weather_lines()), "utf-8")


def _stations(plan: Plan, count: int) -> Iterator[_Station]:
    draw = random.Random(0)
    home = [city for state in plan.about.states for city in cities_of(state)]
    away = [
        city for state in locations.states() if state.state not in plan.about.states for city in cities_of(state.state)
    ]

    def station(call_sign: str, service: str, dial: object, cities: list[City]) -> _Station:
        dials = {"AM": range(540, 1700, 10), "DTV": range(2, 37), "LPD": range(2, 37)}
        any_dial = draw.choice(dials[service]) if service in dials else draw.randrange(881, 1080, 2) / 10
        return _Station(call_sign, service, str(dial or any_dial), draw.choice(cities))

    named = [
        (call_letters(own_call_sign(plan, each)), each) for each in plan.sources.values() if each.service in _CODES
    ]
    for number, (letters, source) in enumerate(named):
        counties = (
            [source.county] if source.county else [code for id in source.areas for code in plan.areas[id].counties]
        )
        if letters and number % 20:
            near = [city for city in home if city.county in counties] or home
            yield station(letters, _CODES[source.service], source.frequency or source.channel, near)
    taken = {letters for letters, _ in named}
    calls = (call for call in map("".join, itertools.product("KW", *[string.ascii_uppercase] * 3)) if call not in taken)
    for number, call_sign in enumerate(itertools.islice(calls, count)):
        (service,) = draw.choices(list(_SERVICES), list(_SERVICES.values()))
        yield station(call_sign, service, None, home if number < STATIONS_AT_HOME else away)


def _query_row(id: int, station: _Station) -> str:
    call_sign, service, dial, city = station
    is_tv = service in ("DTV", "LPD")
    frequency = "-" if is_tv else f"{dial} {'kHz' if service == 'AM' else 'MHz'}"
    head = [
        call_sign,
        frequency,
        service,
        dial if is_tv else "",
        "ND",
        "",
        "A",
        "-",
        "LIC",
        city.name.upper(),
        city.state,
    ]
    position = [
        f"{city.center.latitude:.4f}",
        "0",
        "0",
        "E" if city.center.longitude > 0 else "W",
        f"{abs(city.center.longitude):.4f}",
    ]
    antenna = ["US", "", "25. kW", "25. kW", "150.0", "150.0", str(id), "N", *position, "0", "0", " " * 76]
    return "|" + "".join(f"{field:6}|" for field in (*head, *antenna, *["-"] * 10, dial if is_tv else "-")) + "\n"


def _weather_lines() -> Iterator[str]:
    counties = (county for state in locations.states() for county in locations.counties_of(state.state))
    for number, (county, turn) in enumerate(itertools.product(counties, range(2))):
        site = {
            "CALLSIGN": f"KX{'AB'[turn]}{number // 6:03}",
            "FREQ": "162.400",
            "SITENAME": county.name,
            "REMARKS": "",
        }
        place = {"ST": county.state, "SAME": county.code, "SITESTATE": county.state, "LAT": "", "LON": ""}
        yield from (f'{key}[{number}] = "{value}";\n' for key, value in (place | site).items())
