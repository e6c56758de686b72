"""Start a plan with its counties and the federal event codes, and a repository to keep it in."""

import datetime as dt
import json
import os
import re
from collections import Counter
from collections.abc import Sequence
from importlib.metadata import distribution
from itertools import groupby
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlsplit

from easplan.eas import locations
from easplan.eas.events import EVENTS
from easplan.eas.locations import Place
from easplan.plan.edit.splice import inline
from easplan.plan.loader.folder import PLANS, REQUIRED_FILES
from easplan.plan.model import FORMAT
from easplan.plan.values import InvalidValueError
from easplan.tables.importing.areas import county_name
from easplan.tables.importing.counties import parse_state, parse_whole_counties
from easplan.tables.wheel import wheel, wheel_name
from easplan.util import resources
from easplan.util.findings import UsageError
from easplan.util.saving import finish_saving, save_all
from easplan.util.templating import render
from easplan.util.wording import series

_REQUIREMENTS = ".github/requirements.txt"
_FILES = (*REQUIRED_FILES, "contacts", "governance")
_HEADINGS = {
    "warning": "Warnings",
    "emergency": "Emergencies",
    "watch": "Watches",
    "statement": "Statements",
    "test": "Tests",
    "administrative": "Administrative messages",
}
_COPIED = (".github/**/*", ".vscode/*.json", ".gitattributes", "schema/*.json")
_NOT_COPIED = (".github/workflows/tests.yml", _REQUIREMENTS)
_TEMPLATES = {
    "README.md": "README.md",
    "mkdocs.yml": "mkdocs.yml",
    ".gitignore": "gitignore",
    _REQUIREMENTS: "requirements",
}
_DOCUMENT_SUFFIXES = (
    ".csv",
    ".tsv",
    ".xls",
    ".xlsx",
    ".ods",
    ".doc",
    ".docx",
    ".pdf",
    ".txt",
    ".md",
    ".ini",
    ".db",
    ".zip",
)


class StartedPlan(NamedTuple):
    folder: Path
    added: list[str]  # the repository's files that were written
    existing: list[str]  # those that were already there, and were left alone


def start_plan(
    name: str, states: Sequence[str], counties: Sequence[str], today: dt.date, *, force_repository: bool = False
) -> StartedPlan:
    """Write a plan under plans/, or at `name` if that is a path. An unused working folder also becomes a repository."""
    folder = Path(name) if len(Path(name).parts) > 1 else PLANS / name
    texts = new_plan(folder.name if Path(name).parts else name, states, counties, today)
    for started in (Path(), folder):
        finish_saving(started)
    if os.path.lexists(folder) and not (folder.is_dir() and not any(folder.iterdir())):
        raise UsageError(f"{folder.as_posix()} is already there. Choose another name, or move it away.")
    wants_repository = force_repository or (folder.parent == PLANS and _is_unused(Path()))
    repository = new_repository(folder.name) if wants_repository else {}
    existing = [path for path in repository if os.path.lexists(path)]
    added = [path for path in repository if path not in existing]
    plan_files = {folder / file: text.encode() for file, text in texts.items()}
    files = plan_files | {Path(path): repository[path] for path in added}
    save_all(files, as_read=dict.fromkeys(files))
    return StartedPlan(folder, added, existing)


def new_plan(name: str, states: Sequence[str], counties: Sequence[str], today: dt.date) -> dict[str, str]:
    """Return a new plan's files by name. With `counties` it is local, and `states` only tell where to find them."""
    if not re.fullmatch("[A-Za-z0-9][A-Za-z0-9_-]*", name):
        raise UsageError(f"{name} cannot be a plan's name. Use letters, digits and dashes, as in west-virginia.")
    places = _counties(states, counties)
    plan_states = [state for postal in dict.fromkeys(p.state for p in places) if (state := locations.state(postal))]
    title = re.sub("[-_]", " ", name).title() if counties else series(state.name for state in plan_states)
    optional = (event for event in EVENTS.values() if event.status == "current" and not event.national)
    values = {
        "name": name,
        "format": FORMAT,
        "title": inline(f"{title} EAS Plan (draft)"),
        "short_title": inline(title),
        "kind": "local" if counties else "state",
        "states": inline([state.state for state in plan_states]),
        "today": today,
        "counties": [(place.code, inline(county_name(place), in_brackets=False)) for place in places],
        "events": [(_HEADINGS[kind], list(events)) for kind, events in groupby(optional, lambda event: event.kind)],
        "zones": _time_zones(places),
    }
    return {f"{kind}.yaml": render(f"tables/templates/plan/{kind}.yaml.jinja", **values) for kind in _FILES}


def _counties(states: Sequence[str], counties: Sequence[str]) -> list[Place]:
    if not states and not counties:
        raise UsageError("Give --state for a state plan, or --counties for a local one.")
    try:
        postals = tuple(dict.fromkeys(parse_state(each.strip()) for text in states for each in text.split(",")))
        codes = sorted({code for text in counties for code in parse_whole_counties(text, postals)})
    except InvalidValueError as error:
        raise UsageError(str(error)) from None
    if not counties:
        return [county for postal in postals for county in locations.counties_of(postal)]
    places = list(filter(None, map(locations.whole_county, codes)))
    if others := [code for code in codes if not locations.whole_county(code)]:
        raise UsageError(f"{others[0]} is {locations.describe(others[0])}, which is not a county.")
    if not places:
        raise UsageError("--counties names no county.")
    return places


def _time_zones(counties: Sequence[Place]) -> list[str]:
    """Return the counties' time zones, the most populous first."""
    people: Counter[str] = Counter()
    for county in counties:
        people[county.timezones[0]] += county.population or 1
    return [zone for zone, _ in people.most_common()]


def _is_unused(folder: Path) -> bool:
    """Return whether a folder holds only a committee's documents and what comes with a new GitHub repository."""
    entries = (entry for entry in folder.iterdir() if not entry.name.startswith(".") and entry.name != "LICENSE")
    return all(_is_unused(entry) if entry.is_dir() else entry.suffix.lower() in _DOCUMENT_SUFFIXES for entry in entries)


def new_repository(name: str) -> dict[str, bytes]:
    """Return a repository's files by path. The workflows and editor settings are copies of easplan's own."""
    found = (file for pattern in _COPIED for file in sorted(resources.ROOT.glob(pattern)) if file.is_file())
    copied = {file.relative_to(resources.ROOT).as_posix(): file.read_bytes() for file in found}
    copied[".github/constraints.txt"] = resources.CONSTRAINTS.read_bytes()
    if not (requirement := _requirement()):
        requirement = f"./.github/{wheel_name()}"
        copied[requirement.removeprefix("./")] = wheel()
    written = {
        path: render(f"tables/templates/repository/{template}.jinja", name=name, requirement=requirement).encode()
        for path, template in _TEMPLATES.items()
    }
    return {path: content for path, content in copied.items() if path not in _NOT_COPIED} | written


def _requirement() -> str:
    """Return the line that installs this easplan, or "" if it did not come from an address that others can use."""
    origin = json.loads(distribution("easplan").read_text("direct_url.json") or "{}")
    address = urlsplit(origin.get("url", ""))
    if address.scheme != "https":
        return ""
    public = f"https://{address.netloc.rpartition('@')[2]}{address.path}"  # never a login or a token
    commit = origin.get("vcs_info", {}).get("commit_id")
    return f"easplan @ git+{public}@{commit}" if commit else f"easplan @ {public}"
