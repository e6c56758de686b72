"""Describe the control for each value of a plan, from its schema alone, and the choices of the pick lists."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal

from msgspec import Struct

from easplan.browser.editor.wording import in_page_words, label_of, name_of, words_for
from easplan.eas import locations
from easplan.eas.events import EVENTS, ORIGINATORS
from easplan.outputs.orders.terms import TERMS
from easplan.plan.edit.contents import Contents, schema_at
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import CALL_SIGN_SERVICES, IPAWS, PARTICIPANT_SERVICES, schemas
from easplan.plan.model.schemas import Schema
from easplan.rules.registry import check_rules

Choices = list[tuple[Any, str]]  # each value, with its words

_PICKED = ("area", "event", "location", "originator", "role", "source", "state")
_PICKED_IDS = ("authorities", "question", "rule", "script")  # keys whose value is the id of something in a pick list
_PROSE = ("note", "text", "summary", "why", "reason", "question", "incomplete", "unknown")
_ROLES = ("PEP", "NP", "SP", "SR", "LP", *(f"LP-{number}" for number in range(1, 6)), "PN")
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


def field_at(path: KeyPath, description: str = "", *, required: bool = False) -> Field:
    """Return the field for the value at a path of a plan's contents."""
    kind, schema = schema_at(path)
    key = next(step for step in reversed(path) if isinstance(step, str))
    for keyword in schema.get("enum", ()):
        description = description.replace(f"`{keyword}`", words_for(keyword))
    field = Field(key, label_of(key), "text", in_page_words(description), required)
    if "properties" in schema:
        field.control, field.fields = "record", _fields_of(path, schema)
    elif "additionalProperties" in schema:
        field.control, field.name = "map", name_field(path)
        field.item = None if is_list_of_counties(path) else field_at((*path, "value"))
    elif "array" in schemas.types(schema):
        _describe_list(field, path, schema)
    elif "enum" in schema:
        field.control, field.choices = "choice", [(each, words_for(each)) for each in schema["enum"]]
    elif "boolean" in schemas.types(schema):
        field.control, field.choices = "choice", _YES_OR_NO
    elif kind in _PICKED or (kind == "id" and key in _PICKED_IDS):
        field.control, field.choices = "choice", key if kind == "id" else kind
    elif kind in ("party", "subject"):
        field.choices = kind
    elif kind == "date" or key in _PROSE:
        field.control = "date" if kind == "date" else "prose"
    elif kind == "duration":
        field.help = f"{field.help} For example: 15m for 15 minutes, 30s for 30 seconds, or 0s for at once.".strip()
    elif kind not in ("frequency", "id") and (examples := schema.get("examples")):
        field.help = f"{field.help} For example: {' or '.join(map(str, examples))}.".strip()
    return field


def _fields_of(path: KeyPath, schema: Schema) -> list[Field]:
    fields = [
        field_at((*path, key), member.get("description", ""), required=key in schema.get("required", ()))
        for key, member in schema["properties"].items()
        if "const" not in member and key != "imported"  # nobody chooses a format or a checksum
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
    return Field(kind, "Call sign or name" if kind == "source" else "Name", "text", required=True)


def is_list_of_counties(path: KeyPath) -> bool:
    """Return whether a mapping only gives each county's name, which nobody need type."""
    return path[0] == "areas" and path[-1] in ("counties", "unassigned")


def pick_lists(contents: Contents, inherited: Contents | None = None) -> dict[str, Choices]:
    """Return the choices of each pick list, by its name. An `inherited` plan's sources can only be named."""
    sources, areas = contents["sources"]["sources"], contents["areas"]["areas"]
    states = [place for postal in contents["plan"]["states"] if (place := locations.state(postal))]
    counties = [county for postal in contents["plan"]["states"] for county in locations.counties_of(postal)]
    bordering = {code for county in counties for code in county.neighbors} - {county.code for county in counties}
    named = {IPAWS.id: {"name": IPAWS.name}} | sources | (inherited["sources"]["sources"] if inherited else {})
    listed = _by_words((id, _source_words(id, source)) for id, source in sources.items())
    every = _by_words((id, _source_words(id, source)) for id, source in named.items())
    area_names: Choices = [(id, area["name"]) for id, area in areas.items()]
    roles = [(role, f"{role}: {TERMS[role.partition('-')[0]]}") for role in _ROLES]
    authorities, errata = contents["contacts"].get("authorities", ()), contents["errata"]
    doubts = errata.get("questions", {}) | errata.get("gaps", {})
    return {
        "source": every,
        "listed": listed,
        "station": [
            each for each in listed if sources[each[0]]["service"] in (*PARTICIPANT_SERVICES, *CALL_SIGN_SERVICES)
        ],
        "primary": [each for each in listed if any(role[:2] == "LP" for role in sources[each[0]].get("roles", ()))],
        "party": [*roles, *every],
        "subject": [("all", "Every station"), *area_names, *every],
        "area": area_names,
        "county": [(place.code, place.label) for place in counties],
        "location": [
            *((place.code, place.label) for place in (*counties, *states)),
            *((code, locations.describe(code)) for code in sorted(bordering)),
        ],
        "event": [(code, f"{code}: {event.name}") for code, event in sorted(EVENTS.items())],
        "originator": [(code, f"{code}: {name}") for code, name in ORIGINATORS.items()],
        "role": roles,
        "state": [(place.state, place.name) for place in locations.states()],
        "authorities": [(each["id"], _authority_words(each)) for each in authorities if "id" in each],
        "script": [(id, each.get("title", id)) for id, each in contents["activation"].get("scripts", {}).items()],
        "question": [(id, each.get("question") or each["missing"]) for id, each in doubts.items()],
        "rule": [(id, in_page_words(rule.summary)) for id, rule in check_rules().items()],
    }


def _source_words(id: str, source: Mapping[str, Any]) -> str:
    details = ", ".join(filter(None, [source.get("city"), *source.get("roles", ())]))
    return name_of(id, source.get("name")) + (f" ({details})" if details else "")


def _authority_words(authority: Mapping[str, Any]) -> str:
    return ", ".join(filter(None, [authority["role"], authority.get("organization")]))


def _by_words(choices: Iterable[tuple[str, str]]) -> Choices:
    return sorted(choices, key=lambda choice: choice[1].casefold())
