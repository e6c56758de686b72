"""Describe the control for each value of a plan, from its schema alone, and the choices of the pick lists."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, Literal

from msgspec import Struct

from easplan.eas import locations
from easplan.eas.events import EVENTS, ORIGINATORS
from easplan.plan.edit.contents import Contents, schema_at
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import IPAWS, Plan, schemas
from easplan.plan.model.schemas import Schema
from easplan.plan.values import MONTH_NAMES, MONTHS

Choices = list[tuple[Any, str]]  # each value, with its words

# Any other key is shown as it is spelled, with spaces.
_LABELS = {
    "for": "For whom",
    "any_of": "Or a choice among",
    "about": "Shown for",
    "choose": "How many of the choice",
    "cite": "Where in the published plan",
    "county": "County of license",
    "coverage": "Also covers",
    "email": "E-mail",
    "except": "Except these stations",
    "facility_id": "FCC facility ID",
    "incomplete": "What is not known",
    "input": "Decoder inputs",
    "lp_accepts_coverage": "Its LPs alert for all that its stations cover",
    "origin_of": "Alerts that start here",
    "primary_obligation": "Obligation of key stations",
    "primary_within": "Deadline of key stations",
    "psid": "Cable system ID",
    "rf_channel": "RF channel",
    "role_within": "Deadlines by role",
    "sender_id": "Sender ID",
    "sender_ids": "Sender IDs",
    "cap": "CAP servers",
    "timezone": "Time zone",
    "unknown": "What is not known",
    "url": "Web address",
    "via": "Heard through",
    "wea": "Wireless Emergency Alert",
    "within": "Deadline",
}
_WORDS = {
    **{code: code.upper() for code in ("am", "fm", "tv", "cap")},
    **dict(zip(MONTHS, map(str.title, MONTH_NAMES), strict=True)),
    "lpfm": "Low-power FM",
    "lptv": "Low-power TV",
    "nwr": "Weather Radio",
}
_PICKED = ("area", "event", "location", "originator", "role", "source", "state")
_PROSE = ("note", "text", "summary", "why", "reason", "question", "incomplete", "unknown")
_YES_OR_NO: Choices = [(True, "Yes"), (False, "No")]


class Field(Struct, omit_defaults=True):
    """The control for one value. The page lays it out, and knows nothing of what it means."""

    key: str
    label: str
    control: Literal["text", "prose", "date", "choice", "ticks", "list", "map", "record"]
    help: str = ""
    required: bool = False
    usual: bool = True  # otherwise it is folded away until it has a value
    choices: Choices | str = ""  # or the name of one of the pick lists. Beside text, they are suggestions.
    instead: tuple[Any, str] | None = None  # a value that stands in place of any ticks
    item: "Field | None" = None  # of a list, or of a map whose values are asked for
    name: "Field | None" = None  # the key of each of a map's values
    fields: Sequence["Field"] = ()


def label_of(key: str) -> str:
    return _LABELS.get(key) or key.replace("_", " ").capitalize()


def field_at(path: KeyPath, description: str = "", *, required: bool = False) -> Field:
    """Return the field for the value at a path of a plan's contents."""
    kind, schema = schema_at(path)
    key = str(path[-1])
    for keyword in schema.get("enum", ()):
        description = description.replace(f"`{keyword}`", words_for(keyword))
    field = Field(key, label_of(key), "text", description.replace("`", ""), required)
    if "properties" in schema:
        field.control, field.fields = "record", _fields_of(path, schema)
    elif "additionalProperties" in schema:
        field.control, field.name = "map", name_field(path)
        field.item = None if is_list_of_counties(path) else field_at((*path, "value"))
    elif "array" in schemas.types(schema):
        _describe_list(field, path, schema)
    elif "enum" in schema or kind == "flag":
        field.control, field.choices = (
            "choice",
            [(each, words_for(each)) for each in schema.get("enum", ())] or _YES_OR_NO,
        )
    elif kind in _PICKED:
        field.control, field.choices = "choice", kind
    elif kind in ("party", "subject"):
        field.choices = "source"
    elif kind == "date" or key in _PROSE:
        field.control = "date" if kind == "date" else "prose"
    elif kind != "frequency" and (examples := schema.get("examples")):
        field.help = f"{field.help} For example: {' or '.join(map(str, examples))}.".strip()
    return field


def _fields_of(path: KeyPath, schema: Schema) -> list[Field]:
    fields = [
        field_at((*path, key), member.get("description", ""), required=key in schema.get("required", ()))
        for key, member in schema["properties"].items()
        if "const" not in member
    ]
    for field in fields[1:]:  # an entry of a list mostly has only its first key
        field.usual = field.required or (isinstance(path[-1], str) and field.key not in ("cite", "note"))
    return fields


def _describe_list(field: Field, path: KeyPath, schema: Schema) -> None:
    item = field_at((*path, 0))
    if "enum" not in schema_at((*path, 0))[1]:
        field.control, field.item = "list", item
        return
    field.control, field.choices = "ticks", item.choices
    if "boolean" in schemas.types(schema):
        field.instead = True, "All of it"
    elif field.key == "carries":  # no tick leaves the default, which is not none
        field.instead = [], "None"


def name_field(mapping: KeyPath) -> Field:
    """Return the field for a key of a mapping."""
    kind, _ = schemas.resolve(schema_at(mapping)[1].get("propertyNames", {}), str(mapping[0]))
    if kind in _PICKED and kind not in ("source", "area"):  # those two are being declared here
        return Field(kind, label_of(kind), "choice", required=True, choices=kind)
    return Field(kind, {"source": "Call sign or id", "id": "Short name"}.get(kind, "Name"), "text", required=True)


def is_list_of_counties(path: KeyPath) -> bool:
    """Return whether a mapping only gives each county's name, which nobody need type."""
    return path[0] == "areas" and path[-1] in ("counties", "unassigned")


def words_for(keyword: str) -> str:
    return _WORDS.get(keyword) or keyword.replace("-", " ").capitalize()


def with_group_names(plan: Plan, text: str, escape: Callable[[str], str] = str) -> str:
    """Return a report's text with the name of each area and county in place of an id such as `area:north`."""

    def name(found: re.Match[str]) -> str:
        area, county = plan.areas.get(found[1]), found[2]
        return escape(f"the {area.name} area" if area else locations.describe(county)) if area or county else found[0]

    return re.sub(r"\barea:([\w.-]*\w)|\bcounty:([0-9]{6})", name, text)


def pick_lists(contents: Contents, inherited: Contents | None = None) -> dict[str, Choices]:
    """Return the choices of each pick list, by its name. An `inherited` plan's sources can only be named."""
    sources, areas = contents["sources"]["sources"], contents["areas"]["areas"]
    states = [place for postal in contents["plan"]["states"] if (place := locations.state(postal))]
    counties = [county for postal in contents["plan"]["states"] for county in locations.counties_of(postal)]
    bordering = {code for county in counties for code in county.neighbors} - {county.code for county in counties}
    named = {IPAWS.id: {"name": IPAWS.name}} | sources | (inherited["sources"]["sources"] if inherited else {})
    return {
        "source": _by_words((id, _source_words(id, source)) for id, source in named.items()),
        "listed": _by_words((id, _source_words(id, source)) for id, source in sources.items()),
        "area": [(id, area["name"]) for id, area in areas.items()],
        "location": [
            *((place.code, place.label) for place in (*counties, *states)),
            *((code, locations.describe(code)) for code in sorted(bordering)),
        ],
        "event": [(code, f"{code}: {event.name}") for code, event in sorted(EVENTS.items())],
        "originator": [(code, f"{code}: {name}") for code, name in ORIGINATORS.items()],
        "role": [(role, role) for role in ("PEP", "NP", "SP", "SR", "LP", *(f"LP-{n}" for n in range(1, 6)), "PN")],
        "state": [(place.state, place.name) for place in locations.states()],
    }


def _source_words(id: str, source: Mapping[str, Any]) -> str:
    details = ", ".join(filter(None, [source.get("city"), *source.get("roles", ())]))
    return (source.get("name") or id) + (f" ({details})" if details else "")


def _by_words(choices: Iterable[tuple[str, str]]) -> Choices:
    return sorted(choices, key=lambda choice: choice[1].casefold())
