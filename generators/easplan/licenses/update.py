"""Make a plan's two extracts anew from fetched or saved lists, or refuse to if those look incomplete."""

import datetime as dt
import tempfile
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace

from easplan.analysis.licenses.changes import license_changes, weather_radio_changes
from easplan.eas import locations
from easplan.licenses.addresses import Addresses
from easplan.licenses.download import Progress, download
from easplan.licenses.records import TITLES, ListName, Records
from easplan.licenses.rules import LIST
from easplan.licenses.selection import licenses_of, states_and_bands, weather_radio_of
from easplan.licenses.text import BadListError
from easplan.plan.loader.extracts import extract_csv, read_extract
from easplan.plan.loader.folder import EXTRACTS, is_ignored
from easplan.plan.loader.load import load_folder
from easplan.plan.model import Extract, License, Plan, WeatherCoverage
from easplan.util.findings import InputError, Position, UsageError
from easplan.util.wording import series

_ENOUGH = 0.8  # of a list's stations. Two lists of one day differ a little, and so do two months.
_FEW = 2  # stations, which even a short list may well lack
_KEPT = "The extracts are left as they were."
_DAYS_LATE = 2  # that the daily list of facilities may be
_MAINTENANCE = ". The FCC's lists are down each week from Wednesday 18:00 to Thursday 08:00, Eastern time"


class Update(NamedTuple):
    plan: Plan  # with its new extracts
    changes: list[str]
    files: dict[Path, bytes]
    incomplete: list[License]  # the stations in force that one of the FCC's lists lacks


def update(
    folder: Path, saved: Path | None, addresses: Addresses, today: dt.date, progress: Progress, *, dated_today: bool
) -> Update:
    """Return the extracts for the plan in a folder, from the `saved` lists or else by download. Nothing is written."""
    loaded = load_folder(folder)
    if faults := [each for each in loaded.findings if Path(each.position.file).name.lower() not in EXTRACTS]:
        raise InputError(*faults)
    old = loaded.plan.without_extracts() if loaded.plan.licenses.is_inherited else loaded.plan
    records = Records()
    try:
        if saved:
            read_folder(old, records, saved, today, progress, dated_today=dated_today)
        else:
            fetch(old, records, addresses, today, progress)
        as_of = min(day for name, day in records.dates.items() if name != "weather")
        new = replace(
            old,
            licenses=Extract(as_of, licenses_of(old, records)),
            weather_radio=Extract(records.dates["weather"], weather_radio_of(old, records.weather)),
        )
        if shortfall := next(_shortfalls(old, new, records), None):
            raise UnusableListsError((saved or folder).as_posix(), shortfall)
    except UnusableListsError as error:
        fix = "\n".join([_KEPT, *_manual_download_steps(old, records, addresses, today, folder)])
        raise InputError(LIST.finding(Position(error.place), str(error), fix)) from None
    changes = license_changes(old.licenses, new.licenses) + weather_radio_changes(old.weather_radio, new.weather_radio)
    in_both = records.described().keys() & records.facilities.keys()
    incomplete = [row for row in new.licenses.rows if row.status != "cancelled" and row.facility_id not in in_both]
    return Update(new, changes, _files(new, folder), incomplete)


def _is_short(found: int, expected: int) -> bool:
    return found < _ENOUGH * expected and expected - found > _FEW


def _shortfalls(old: Plan, new: Plan, records: Records) -> Iterator[str]:
    """Yield each sign that a list has ended early: against the FCC's other list, or the last extracts."""
    in_query = {row.license.facility_id for row in records.rows}
    at_home = [row for row in new.licenses.rows if row.state in new.about.states and row.status != "cancelled"]
    for (state, band), count in Counter((row.state, row.band) for row in at_home).items():
        ids = {row.facility_id for row in at_home if (row.state, row.band) == (state, band)}
        if _is_short(found := len(ids & in_query), count):
            yield f"{TITLES[band]} has only {found:,} of the {count:,} stations that are licensed here in {state}"
        if _is_short(found := len(ids & records.facilities.keys()), count):
            yield f"{TITLES['facilities']} has only {found:,} of the {count:,} {band.upper()} stations here in {state}"
    if not any(row.county in new.counties for row in at_home):
        yield "the FCC's lists have no station in this plan's counties"
    if not any(locations.whole(row.county) in new.counties for row in new.weather_radio.rows):
        yield f"{TITLES['weather']} has none of this plan's counties"
    before, now = _sizes(old), _sizes(new)
    for title, count in before.items():
        if _is_short(now[title], count):
            shrunk = f"{title} has shrunk from {count:,} rows for this plan's counties to {now[title]:,}"
            yield f"{shrunk}. If that is right, delete the old extracts first"


def _sizes(plan: Plan) -> Counter[str]:
    """Count each list's rows in the plan's counties of today, so that a plan that gives up counties is not refused."""
    stations = (row for row in plan.licenses.rows if row.county in plan.counties and row.status != "cancelled")
    coverage = (row for row in plan.weather_radio.rows if locations.whole(row.county) in plan.counties)
    return Counter([*(TITLES[row.band] for row in stations), *(TITLES["weather"] for _ in coverage)])


def _manual_download_steps(
    plan: Plan, records: Records, addresses: Addresses, today: dt.date, folder: Path
) -> Iterator[str]:
    yield "Try again later, or save each of these into one folder with a browser:"
    yield f"  {addresses.of_facilities(today - dt.timedelta(days=1))}"
    yield from (f"  {addresses.of_stations(band, state)}" for state, band in states_and_bands(plan, records))
    yield f"  {addresses.weather}"
    yield f"Then run: easplan update-licenses {folder.as_posix()} --from FOLDER"


def _files(plan: Plan, folder: Path) -> dict[Path, bytes]:
    """Return the files, each read back first, so that no odd row leaves a plan that cannot be opened."""
    contents = extract_csv(plan.licenses, License), extract_csv(plan.weather_radio, WeatherCoverage)
    existing = {path.name.lower(): path for path in folder.iterdir()}
    files = {}
    for (name, kind), content in zip(EXTRACTS.items(), contents, strict=True):
        path = existing.get(name, folder / name)
        try:
            read_extract(kind, content, path.as_posix())
        except InputError as error:
            fault = error.findings[0]
            row = content.decode().splitlines()[fault.position.line - 1]
            message = f"a list has a row that cannot be right: {fault.message}"
            raise InputError(LIST.finding(Position(path.as_posix()), message, f"{row}\n{_KEPT}")) from None
        files[path] = content
    return files


class UnusableListsError(Exception):
    """The lists cannot be used. `place` is the address or file at fault."""

    def __init__(self, place: str, message: str) -> None:
        super().__init__(message)
        self.place = place


def fetch(plan: Plan, records: Records, addresses: Addresses, today: dt.date, progress: Progress) -> None:
    """Download the lists into `records`. That of facilities comes first, since it tells which states to ask for."""
    days = (today - dt.timedelta(days=late) for late in range(_DAYS_LATE + 1))
    # An address with no day in it is tried once, as today's.
    dated: dict[str, dt.date] = {}
    for day in days:
        dated.setdefault(addresses.of_facilities(day), day)
    _fetch_first("facilities", dated, records, progress)
    for state, band in states_and_bands(plan, records):
        _fetch_first(band, {addresses.of_stations(band, state): today}, records, progress, state)
    _fetch_first("weather", {addresses.weather: today}, records, progress)


def _fetch_first(
    name: ListName, dated: Mapping[str, dt.date], records: Records, progress: Progress, state: str = ""
) -> None:
    """Read a list from the first of these addresses that gives it. Each comes with the day of its list."""
    title = TITLES[name] + (f" for {state}" if state else "")
    progress(f"Fetching {title}")
    for address, day in dated.items():
        try:
            with _errors_reported_at(address, title), tempfile.TemporaryFile() as file:
                download(address, file, progress)
                if name not in records.read(file, day):
                    cause = "the server sent no such list, but perhaps a maintenance page"
                    raise BadListError(cause + _MAINTENANCE * bool(state))
                return
        except UnusableListsError as error:
            if day == min(dated.values()):
                raise
            progress(f"  Trying the day before {day}, since {error}")


def read_folder(
    plan: Plan, records: Records, folder: Path, today: dt.date, progress: Progress, *, dated_today: bool
) -> None:
    """Read the lists saved in a folder into `records`. With `dated_today`, the days of saving are not looked at."""
    if not folder.is_dir():
        raise UsageError(f"{folder} is not a folder. Give the one that holds the saved lists.")
    for path in sorted(path for path in folder.iterdir() if path.is_file() and not is_ignored(path.name)):
        saved = today if dated_today else dt.datetime.fromtimestamp(path.stat().st_mtime).astimezone().date()
        with _errors_reported_at(path.as_posix(), "this file"), path.open("rb") as file:
            titles = [TITLES[name] for name in sorted(records.read(file, min(today, saved)))]
        progress(f"Read {path.name}: {series(titles)}" if titles else f"Passed over {path.name}, which holds no list")
    needed = {"facilities", "weather", *(band for _, band in states_and_bands(plan, records))}
    if missing := [title for name, title in TITLES.items() if name in needed - records.dates.keys()]:
        raise UnusableListsError(folder.as_posix(), f"no file here holds {series(missing, 'or')}")


@contextmanager
def _errors_reported_at(place: str, title: str) -> Iterator[None]:
    try:
        yield
    except BadListError as error:
        raise UnusableListsError(place, f"{title} cannot be used: {error}") from None
