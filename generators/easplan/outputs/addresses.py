"""Every address on the site, from its root. People bookmark these and scripts fetch them, so they do not change."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable, Mapping

from easplan.analysis.licenses.matching import sources_by_facility
from easplan.analysis.participants.roster import Participant
from easplan.eas import locations
from easplan.plan.model import License, Plan
from easplan.util.memoize import memoize

HOME = "index.html"
CATALOG = "plans.json"
ARCHIVE = "site.zip"
CALENDAR = "tests.ics"
CHANGES = "changes.atom"
ASSETS = "assets"
LEAFLET = "assets/leaflet"
ENGINE = "engine"

_LONGEST_NAME = 48
_WINDOWS_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)\d")


def link(page: str, target: str) -> str:
    """Return the link from the page at one address to another. It is relative, so the site works from any folder."""
    folders, parts = page.split("/")[:-1], target.split("/")
    while folders and len(parts) > 1 and folders[0] == parts[0]:
        del folders[0], parts[0]
    return "../" * len(folders) + "/".join(parts)


def root_from(page: str) -> str:
    """Return the way up from a page to the site's root."""
    return "../" * page.count("/")


@memoize
def plan_folder(plan: Plan) -> str:
    """Return a plan's folder. A name that had to be changed gets a hash, lest it clash with another plan's."""
    return f"plans/{plan.name if plan.name == _safe_name(plan.name) else _hashed_name(plan.name)}"


def plan_page(plan: Plan) -> str:
    return f"{plan_folder(plan)}/index.html"


def plan_file(plan: Plan, name: str) -> str:
    """Return the address of a file in the plan's folder, such as plan.pdf or map.svg."""
    return f"{plan_folder(plan)}/{name}"


def network_page(plan: Plan) -> str:
    return plan_file(plan, "network.html")


def finder_data(plan: Plan) -> str:
    return plan_file(plan, "finder.js")


def passages_data(plan: Plan) -> str:
    return plan_file(plan, "passages.js")


def engine_data(plan: Plan) -> str:
    """Return the address of the edition's data, which the engine in a browser works from."""
    return plan_file(plan, "engine.js")


def draft_page(plan: Plan) -> str:
    return plan_file(plan, "draft.html")


def audit_map(plan: Plan) -> str:
    """Return the address of the blank map that a network's audit colors."""
    return plan_file(plan, "audit-map.js")


def audit_page(plan: Plan) -> str:
    return plan_file(plan, "audit.html")


def editor_page(plan: Plan) -> str:
    return plan_file(plan, "edit.html")


def form_page(plan: Plan) -> str:
    """Where a station that the plan does not list, or does not place, enters its own details."""
    return plan_file(plan, "unlisted.html")


def form_data_file(plan: Plan, batch: int | None = None) -> str:
    """What that page needs for any station, or for one batch of stations."""
    return plan_file(plan, "unlisted.js" if batch is None else f"unlisted/{batch}.js")


def chapter_page(plan: Plan, chapter: str) -> str:
    return f"{plan_folder(plan)}/chapters/{chapter}.html"


def station_page(plan: Plan, id: str) -> str:
    """Return a source's page. Every source has one, be it a station, a Weather Radio transmitter or a feed."""
    return f"{plan_folder(plan)}/stations/{_station_names(plan)[id]}.html"


def license_page(plan: Plan, license: License) -> str:
    """Return a licensed station's page: that of its entry, or the one that it would have if the plan listed it."""
    if source := sources_by_facility(plan).get(license.facility_id):
        return station_page(plan, source.id)
    name = _safe_name(license.id)
    return f"{plan_folder(plan)}/stations/{_hashed_name(license.id) if name in _taken_names(plan) else name}.html"


def county_page(plan: Plan, code: str) -> str:
    """Return a county's page. Every county in `plan.counties` has one."""
    return f"{plan_folder(plan)}/counties/{locations.whole(code)}.html"


def send_page(plan: Plan, code: str) -> str:
    """Return the page for those who send a county's alerts."""
    return page_file(county_page(plan, code), "send.html")


def area_page(plan: Plan, id: str) -> str:
    return f"{plan_folder(plan)}/areas/{_area_names(plan)[id]}.html"


def participant_page(plan: Plan, participant: Participant) -> str:
    """Return a listed station's page, or that of a group's county or area."""
    if participant.kind == "area":
        return area_page(plan, participant.areas[0])
    if participant.kind == "county":
        return county_page(plan, participant.id.removeprefix("county:"))
    return station_page(plan, participant.id)


def tuned_page(page: str) -> str:
    """Return the address of a page's orders with the suggested tuning accepted."""
    return page_file(page, "tuned.html")


def page_file(page: str, name: str) -> str:
    """Return the address of a file that belongs to a page. It sits in a folder named like the page."""
    return f"{page.removesuffix('.html')}/{name}"


@memoize
def _station_names(plan: Plan) -> Mapping[str, str]:
    return distinct_names(plan.sources)


@memoize
def _taken_names(plan: Plan) -> frozenset[str]:
    return frozenset(_station_names(plan).values())


@memoize
def _area_names(plan: Plan) -> Mapping[str, str]:
    return distinct_names(plan.areas)


def distinct_names(ids: Iterable[str]) -> dict[str, str]:
    """Return file names that differ on every file system, even where the ids differ only in case or punctuation."""
    plain = {id: _safe_name(id) for id in ids}
    uses = Counter(plain.values())
    return {id: name if uses[name] == 1 else _hashed_name(id) for id, name in plain.items()}


def _safe_name(text: str) -> str:
    """Return the text as a file name that is safe on every system."""
    name = re.sub(r"[^a-z0-9]+", "-", text.lower())[:_LONGEST_NAME].strip("-")
    return f"{name}-x".lstrip("-") if not name or _WINDOWS_DEVICE.fullmatch(name) else name


def _hashed_name(text: str) -> str:
    return f"{_safe_name(text)}_{hashlib.sha256(text.encode(errors='replace')).hexdigest()[:8]}"
