"""One station's year beside an earlier easplan, and a whole network's month beside a command for each station."""

import datetime as dt
import random
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from benchmarks.bench import ROOT, Bench, Row, program
from benchmarks.measure import Command
from easplan.analysis.participants.roster import participants
from easplan.analysis.participants.senders import state_codes
from easplan.analysis.station.duties import Duties, duties
from easplan.plan.loader.load import load_plan
from easplan.plan.model import Plan

STATIONS = 500

_FIRST_SUNDAY = dt.datetime(2026, 3, 1, 18, tzinfo=dt.UTC)
_MONTHLY_TEST = _FIRST_SUNDAY + dt.timedelta(days=10)
_WARNINGS_A_WEEK = 5
_MINUTE = dt.timedelta(minutes=1)


def rows(bench: Bench) -> Iterator[Row]:
    yield _year(bench)
    yield _network(bench)


def _year(bench: Bench) -> Row:
    subprocess.run([sys.executable, "-m", "tests.audit.year", folder := bench.folder()], cwd=ROOT, check=True)
    log = folder / "csv.log"
    audit: Command = [bench.current.easplan, "audit", ROOT / "tests/fixtures/granite", "WQTV-TV", log]
    floor: Command = [sys.executable, "-c", "import csv, sys; list(csv.reader(open(sys.argv[1])))", log]
    return bench.compare("`audit`, a station's year as CSV", [audit], "Python's `csv`, only reading it", [floor])


def _network(bench: Bench) -> Row:
    plan, folder = bench.made_up_plans(["TX"], STATIONS + 30) / "tx", bench.folder()  # repeaters keep no log
    logs = write_logs(load_plan(plan), folder, STATIONS)
    together: Command = [program("easplan"), "audit-network", plan, folder, "--out", bench.scratch / "network.html"]
    apart: list[Command] = [[program("easplan"), "audit", plan, log.stem, log] for log in logs]
    work = f"`audit-network` with its report, a month from {len(logs)} stations"
    return bench.compare(work, [together], "`audit` for each", apart)


def write_logs(plan: Plan, folder: Path, most: int) -> list[Path]:
    """Write a faultless March for the plan's first stations that have a unit of their own."""
    stations = [each for each in participants(plan).values() if each.source and not each.source.parent][:most]
    for station in stations:
        records = sorted(_month(plan, duties(plan, station), random.Random(station.id)))
        lines = (f"{time:%Y-%m-%d %H:%M:%S}Z,{rest}\n" for time, rest in records)
        (folder / f"{station.id}.csv").write_text("time,direction,source,header\n" + "".join(lines), encoding="utf-8")
    return [folder / f"{station.id}.csv" for station in stations]


def _month(plan: Plan, station: Duties, dice: random.Random) -> Iterator[tuple[dt.datetime, str]]:
    sources = [*(id for entry in station.required for id in entry.any_of[: entry.choose]), *station.cap]
    own, county = (station.sender_id or "CABLE").ljust(8), station.locations[0]

    def alert(issued: dt.datetime, codes: str, heard_from: list[str], aired: bool) -> Iterator[tuple[dt.datetime, str]]:
        header = f"ZCZC-{codes}+0100-{issued:%j%H%M}-"
        for id in heard_from:
            yield issued, f"received,{id},{header}{id.upper().replace('-', '/')[:8]:8}-"
        if aired:
            yield issued + dice.random() * _MINUTE, f"sent,,{header}{own}-"

    yield from alert(_MONTHLY_TEST, f"CIV-RMT-{state_codes(plan)[0]}", sources, aired=True)
    for week in range(5):
        hours = dice.sample(range(6 * 24), len(sources) + 1 + _WARNINGS_A_WEEK)
        times = (_FIRST_SUNDAY + dt.timedelta(weeks=week, hours=hour, minutes=30) for hour in hours)
        for id in sources:
            yield from alert(next(times), f"EAS-RWT-{county}", [id], aired=False)
        yield from alert(next(times), f"EAS-RWT-{county}", [], aired=True)
        for time in times:
            yield from alert(time, f"WXR-TOR-{county}", sources[:2], aired=True)
