"""Gather the lists that a plan needs, from the agencies or from a folder of saved files."""

import datetime as dt
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from easplan.licenses.addresses import Addresses
from easplan.licenses.download import NotFoundError, Progress, download
from easplan.licenses.records import TITLES, ListName, Records
from easplan.licenses.selection import states_and_bands
from easplan.licenses.text import BadListError
from easplan.plan.loader.folder import is_ignored
from easplan.plan.model import Plan
from easplan.util.findings import UsageError
from easplan.util.wording import series

_DAYS_LATE = 2  # that the daily list of facilities may be
_MAINTENANCE = ". The FCC's lists are down each week from Wednesday 18:00 to Thursday 08:00, Eastern time"


class GatherError(Exception):
    """The lists cannot be used. `place` is the address or file at fault."""

    def __init__(self, place: str, message: str) -> None:
        super().__init__(message)
        self.place = place


def fetch(plan: Plan, records: Records, addresses: Addresses, today: dt.date, progress: Progress) -> None:
    """Download the lists into `records`. That of facilities comes first, since it tells which states to ask for."""
    days = (today - dt.timedelta(days=late) for late in range(_DAYS_LATE + 1))
    _fetch("facilities", list(dict.fromkeys(map(addresses.of_facilities, days))), records, progress)
    for state, band in states_and_bands(plan, records):
        _fetch(band, [addresses.of_stations(band, state)], records, progress, state)
    _fetch("weather", [addresses.weather], records, progress)


def _fetch(name: ListName, addresses: list[str], records: Records, progress: Progress, state: str = "") -> None:
    """Read a list from the first of these addresses that has it."""
    title = TITLES[name] + (f" for {state}" if state else "")
    progress(f"Fetching {title}")
    for address in addresses:
        with _blaming(address, title), tempfile.TemporaryFile() as file:
            try:
                download(address, file, progress)
            except NotFoundError:
                if address != addresses[-1]:
                    continue
                raise
            if name not in records.read(file):
                cause = "the server sent no such list, but perhaps a maintenance page"
                raise BadListError(cause + _MAINTENANCE * bool(state))
            return


def read_folder(plan: Plan, records: Records, folder: Path, progress: Progress) -> dt.date:
    """Read the lists saved in a folder into `records`, and return the day on which the oldest was saved."""
    if not folder.is_dir():
        raise UsageError(f"{folder} is not a folder. Give the one that holds the saved lists.")
    saved = []
    for path in sorted(path for path in folder.iterdir() if path.is_file() and not is_ignored(path.name)):
        with _blaming(path.as_posix(), "this file"), path.open("rb") as file:
            titles = [TITLES[name] for name in sorted(records.read(file))]
        progress(f"Read {path.name}: {series(titles)}" if titles else f"Passed over {path.name}, which holds no list")
        saved += [path.stat().st_mtime] if titles else []
    needed = {"facilities", "weather", *(band for _, band in states_and_bands(plan, records))}
    if missing := [title for name, title in TITLES.items() if name in needed - records.lists]:
        raise GatherError(folder.as_posix(), f"no file here holds {series(missing, 'or')}")
    return dt.datetime.fromtimestamp(min(saved)).astimezone().date()


@contextmanager
def _blaming(place: str, title: str) -> Iterator[None]:
    try:
        yield
    except BadListError as error:
        raise GatherError(place, f"{title} cannot be used: {error}") from None
