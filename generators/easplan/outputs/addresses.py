"""Every address on the site, from its root. People bookmark these and scripts fetch them, so they do not change."""

import hashlib
import posixpath
import re
from collections import Counter
from collections.abc import Iterable, Mapping

from easplan.analysis.memoize import memoize
from easplan.analysis.participants import Participant
from easplan.eas import locations
from easplan.plan.model import Plan

HOME = "index.html"
CATALOGUE = "plans.json"
ARCHIVE = "site.zip"
ASSETS = "assets"
LEAFLET = "assets/leaflet"

_LONGEST_NAME = 48
_WINDOWS_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)\d")


def link(page: str, target: str) -> str:
    """How the page at one address refers to another. Links are relative, so the site works from any folder."""
    folders, parts = page.split("/")[:-1], target.split("/")
    while folders and len(parts) > 1 and folders[0] == parts[0]:
        del folders[0], parts[0]
    return "../" * len(folders) + "/".join(parts)


def root_from(page: str) -> str:
    """The way up from a page to the site's root."""
    return "../" * page.count("/")


def plan_folder(plan: Plan) -> str:
    """A plan does not know its neighbours, so any name that had to be changed is marked."""
    return f"plans/{plan.name if plan.name == _plain(plan.name) else _marked(plan.name)}"


def plan_page(plan: Plan) -> str:
    return f"{plan_folder(plan)}/index.html"


def plan_file(plan: Plan, name: str) -> str:
    """plan.pdf, plan.xlsx, plan.json, tests.ics, map.html, map.svg, relay.svg."""
    return f"{plan_folder(plan)}/{name}"


def network_page(plan: Plan) -> str:
    return plan_file(plan, "network.html")


def finder_data(plan: Plan) -> str:
    return plan_file(plan, "finder.js")


def form_page(plan: Plan) -> str:
    """Where a station that the plan does not list, or does not place, enters its own details."""
    return plan_file(plan, "unlisted.html")


def form_data_file(plan: Plan, batch: int | None = None) -> str:
    """What that page needs for any station, or for one batch of stations."""
    return plan_file(plan, "unlisted.js" if batch is None else f"unlisted/{batch}.js")


def chapter_page(plan: Plan, chapter: str) -> str:
    return f"{plan_folder(plan)}/chapters/{chapter}.html"


def station_page(plan: Plan, id: str) -> str:
    """Every source has one, be it a station, a Weather Radio transmitter or a feed."""
    return f"{plan_folder(plan)}/stations/{_station_names(plan)[id]}.html"


def county_page(plan: Plan, code: str) -> str:
    """Every county in `plan.counties` has one."""
    return f"{plan_folder(plan)}/counties/{locations.whole(code)}.html"


def area_page(plan: Plan, id: str) -> str:
    return f"{plan_folder(plan)}/areas/{_area_names(plan)[id]}.html"


def page_of(plan: Plan, participant: Participant) -> str:
    """A listed station's page, or that of a group's county or area."""
    if participant.kind == "area":
        return area_page(plan, participant.areas[0])
    if participant.kind == "county":
        return county_page(plan, participant.id.removeprefix("county:"))
    return station_page(plan, participant.id)


def beside(page: str, name: str) -> str:
    """A file that belongs to a station, county or area sits in a folder named like its page."""
    return posixpath.join(page.removesuffix(".html"), name)


@memoize
def _station_names(plan: Plan) -> Mapping[str, str]:
    return _names(plan.sources)


@memoize
def _area_names(plan: Plan) -> Mapping[str, str]:
    return _names(plan.areas)


def _names(ids: Iterable[str]) -> dict[str, str]:
    """File names that differ on every file system, even where the ids differ only in case or punctuation."""
    plain = {id: _plain(id) for id in ids}
    uses = Counter(plain.values())
    return {id: name if uses[name] == 1 else _marked(id) for id, name in plain.items()}


def _plain(text: str) -> str:
    name = re.sub(r"[^a-z0-9]+", "-", text.lower())[:_LONGEST_NAME].strip("-")
    return f"{name}-x".lstrip("-") if not name or _WINDOWS_DEVICE.fullmatch(name) else name


def _marked(text: str) -> str:
    return f"{_plain(text)}_{hashlib.sha256(text.encode(errors='replace')).hexdigest()[:8]}"
