"""Make the site's links to the things in a plan."""

from collections.abc import Mapping
from urllib.parse import quote, urlencode

from easplan.analysis.participants import kinds
from easplan.analysis.participants.roster import Participant
from easplan.eas import locations
from easplan.outputs import addresses
from easplan.plan.loader.folder import kind_of
from easplan.plan.model import KIND_NAMES, License, Plan, Service, Source
from easplan.website.context import Link, Site

_OTHER_SOURCES: Mapping[Service, str] = {
    "nwr": "Weather Radio transmitter",
    "feed": "Feed",
    "agency": "Agency",
    "cap": "CAP server",
}


def kind_title(source: Source) -> str:
    """Return what kind of station or other source this is."""
    return kind.title if (kind := kinds.kind_of(source)) else _OTHER_SOURCES[source.service]


def source_link(plan: Plan, id: str) -> Link:
    source = plan.source(id)
    address = addresses.station_page(plan, id) if id in plan.sources else ""
    return Link(source.label, address, source_detail(source)) if source else Link(id)


def source_detail(source: Source) -> str:
    return " · ".join(filter(None, [source.tuning or source.medium, source.city, ", ".join(source.key_roles)]))


def license_link(plan: Plan, license: License) -> Link:
    detail = " · ".join(filter(None, [license.tuning, license.city]))
    return Link(license.id, addresses.license_page(plan, license), detail)


def kind_of_license(license: License) -> str:
    """Return words like "Low-power FM station"."""
    name = KIND_NAMES[license.kind].partition(" ")[2]
    return name[0].upper() + name[1:]


def county_link(plan: Plan, code: str) -> Link:
    address = addresses.county_page(plan, code) if locations.whole(code) in plan.counties else ""
    return Link(locations.describe(code), address, code)


def area_link(plan: Plan, id: str) -> Link:
    return Link(plan.areas[id].name, addresses.area_page(plan, id))


def form_link(plan: Plan) -> Link:
    return Link(plan.short_title, addresses.form_page(plan))


def participant_link(plan: Plan, participant: Participant) -> Link:
    if participant.source:
        return source_link(plan, participant.id)
    return Link(participant.label, addresses.participant_page(plan, participant))


def subject_address(plan: Plan, subject: str) -> str:
    """Return the page of a source's id, `area:x`, `county:x` or `chapter:x`, or an empty string."""
    kind, _, member = subject.partition(":")
    if subject in plan.sources:
        return addresses.station_page(plan, subject)
    if kind == "area" and member in plan.areas:
        return addresses.area_page(plan, member)
    if kind == "chapter":
        return addresses.chapter_page(plan, member)
    return county_link(plan, member).address if kind == "county" else ""


def editor_link(plan: Plan, text: str, **entry: str) -> Link:
    """Return a link that opens the editor, at a `station`, `area`, `county` or `part` if one is given."""
    return Link(text, f"{addresses.editor_page(plan)}?{urlencode(entry)}".removesuffix("?"))


def edit_link(site: Site, plan: Plan, file: str) -> str:
    """Return where to change one of the plan's files in the browser, if the repository's address is known."""
    if not site.edit_address:
        return ""
    # It may be spelled otherwise, as areas.yml. If the plan has no such file, the link is to the plan's folder.
    name = next((name for name in site.file_names if (kind_of(name) or name.lower()) == (kind_of(file) or file)), "")
    base = site.edit_address if "." in name else site.edit_address.replace("/edit/", "/tree/")  # a folder is browsed
    return f"{base}/plans/{quote(plan.name)}/{name}"
