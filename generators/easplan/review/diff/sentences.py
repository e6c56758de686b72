"""A difference between two records, in the committee's words.

A text is quoted whole or not at all: one that was cut short could carry half of a restricted value past the censor.
"""

from typing import Any

from easplan.eas import locations
from easplan.eas.events import EVENTS
from easplan.plan.model import Area, Duration, EventPolicy, Record, Source
from easplan.review.diff.significance import Fields, topic_of
from easplan.util.wording import counted, length_of_time, series

_LONGEST_QUOTATION = 100
_LOCATION_FIELDS = ("county", "coverage", "supports", "only_in", "locations")

_FIELDS = {
    "about": "subjects",
    "after_missed": "steps after a missed test",
    "carries": "levels carried",
    "cite": "citation",
    "covers": "scope",
    "effective": "effective date",
    "incomplete": "account of what is not known",
    "issued_by": "issuing bodies",
    "major_change": "procedure for major changes",
    "minor_change": "procedure for minor changes",
    "messages": "rule on the length of messages",
    "longest": "longest message",
    "part_of": "parent plan",
    "cap": "CAP servers",
    "missing": "description",
    "off_air": "rule for stations off the air",
    "on_holiday": "originator on a holiday",
    "only_in": "limit to certain locations",
    "origin_of": "levels originated",
    "primary_obligation": "obligation for stations with a role",
    "primary_within": "deadline for stations with a role",
    "repeats": "parent station",
    "restricted": "restriction",
    "sender_id": "sender ID",
    "sender_ids": "rule for sender IDs",
    "supports": "supported counties",
    "through": "way in for alerts",
    "unknown": "account of what is not known",
    "unofficial": "notice of transcription",
    "used": "value used",
    "why": "reason",
    "within": "deadline",
}

# What an entry of each list or mapping is called, from its key or its fields.
_ENTRIES = {
    "approvals": "The approval by {role}, {organization}",
    "authorities": "The activating authority {role}, {organization}",
    "checklists": "The checklist “{title}”",
    "committees": "The committee {name}",
    "contacts": "The contact {role}, {organization}",
    "distribution": "The copy for {to}",
    "errata": "The erratum {key}",
    "examples": "The example sender ID “{id}”",
    "exceptions": "The test moved to {date}",
    "forms": "The form “{title}”",
    "gaps": "The gap {key}",
    "originators": "The description of originator {key}",
    "other": "The test “{name}”",
    "parts": "{owner}'s part of {key}",
    "procedures": "The procedure “{title}”",
    "questions": "The open question {key}",
    "revisions": "The published revision {version} {date}",
    "role_within": "The deadline of {key} stations for {owner}",
    "rules": "The testing rule “{title}”",
    "sources": "{key}",
    "terms": "The glossary's “{key}”",
    "waivers": "The waiver of {rule} for {subject}",
}


def part_name(fields: Fields) -> str:
    if len(fields) > 1:
        return f"The {_field_name(fields[-1])}"
    return "The plan" if topic_of(fields) == "plan" else f"The {topic_of(fields)} file"


def area_name(area: Area) -> str:
    return area.name if area.name.lower().endswith(" area") else f"The {area.name} area"


def entry_name(fields: Fields, key: str, value: object, owner: str) -> str:
    if isinstance(value, Area):
        return area_name(value)
    if isinstance(value, EventPolicy):
        return f"{key} ({EVENTS[key].name})" if key in EVENTS else key
    key = locations.describe(key) if fields[-1] == "parts" else key
    return _ENTRIES.get(fields[-1], "{owner}'s entry {key}").format(key=key, owner=owner)


def record_name(fields: Fields, record: Record) -> str:
    values = {field: getattr(record, field) for field in record.__struct_fields__}
    name = _ENTRIES.get(fields[-1], f"An entry of {_field_name(fields[-1])}").format_map(values)
    return " ".join(name.split()).rstrip(",")


def entry_changed(name: str, before: object, after: object) -> str:
    if after is None:
        return f"{name} is removed"
    if before is None:
        return f"{name} is added{f': {gist}' if (gist := _gist(after)) else ''}"
    was, now = _shown(before), _shown(after)
    return f"{name} changes from {was} to {now}" if was and now else f"{name} is reworded"


def field_changed(owner: str, field: str, old: Record, new: Record, *, ordered: bool) -> str:
    before, after, name = getattr(old, field), getattr(new, field), _field_name(field)
    was, now = _shown(before, field, old), _shown(after, field, new)
    if before in (None, "", ()):
        return f"{owner} sets its {name} to {now}" if now else f"{owner} gains its {name}"
    if after in (None, "", ()):
        return f"{owner} drops its {name}{f', until now {was}' if was else ''}"
    if was and now:
        return f"{owner} changes its {name} from {was} to {now}"
    if isinstance(before, tuple) and isinstance(after, tuple):
        if ordered and sorted(before) == sorted(after):
            return f"{owner} reorders its {name}"
        if edits := _edits(before, after, field):
            return f"{owner} changes its {name}, {edits}"
    return f"{owner} rewords its {name}"


def _edits(before: tuple[str, ...], after: tuple[str, ...], field: str) -> str:
    edits = []
    for verb, these, those in (("adding", after, set(before)), ("dropping", before, set(after))):
        if items := [_shown(item, field) for item in these if item not in those]:
            edits.append(f"{verb} {series(items, most=6) if all(items) else counted(len(items), 'entry', 'entries')}")
    return ", and ".join(edits)


def _field_name(field: str) -> str:
    return _FIELDS.get(field, field.replace("_", " "))


def _gist(value: object) -> str:
    if isinstance(value, Source):
        where = locations.describe(value.county) if value.county else ""
        return ", ".join(filter(None, [*value.key_roles, value.tuning, where]))
    if isinstance(value, EventPolicy):
        deadline = "" if value.within is None else f" within {length_of_time(value.within)}"
        return f"{value.action}{deadline}" if value.action else ""
    return _shown(value)


def _shown(value: Any, field: str = "", record: Record | None = None) -> str:
    """A value as a sentence would give it, or nothing if it is too long to quote."""
    if isinstance(value, Record) or value is None:
        return ""
    if isinstance(value, tuple):
        items = [_shown(item, field) for item in value]
        return text if all(items) and len(text := series(items)) <= _LONGEST_QUOTATION else ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Duration):
        return length_of_time(value)
    if isinstance(record, Source) and field == "frequency":
        return record.tuning
    if field in _LOCATION_FIELDS:
        return locations.describe(value)
    text = str(value)
    if len(text) > _LONGEST_QUOTATION or "\n" in text:
        return ""
    return f"“{text}”" if " " in text else text
