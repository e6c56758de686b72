"""Compare two records field by field, and describe each difference in a sentence.

Every field is visited, so nothing in the model can differ unseen. A text is quoted in full or not at all, since the
redactor would not recognize half of a restricted value.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

from easplan.eas import locations
from easplan.eas.events import EVENTS
from easplan.plan.model import (
    Area,
    ChecklistItem,
    Discretion,
    Duration,
    EventPolicy,
    Filing,
    MovedTest,
    Record,
    Source,
    Step,
)
from easplan.review.diff.significance import Change, Fields, significance_of, topic_of
from easplan.util.wording import counted, length_of_time, series

# Any other list is a set.
_ORDERED = frozenset({"steps", "priorities", "through", "call", "after_missed", "items", "fields", "topics"})

_MAX_QUOTE_LENGTH = 100
_LOCATION_FIELDS = ("county", "counties", "coverage", "supports", "only_in", "locations")

_FIELD_NAMES = {
    "about": "subjects",
    "affects": "effect on stations",
    "after_missed": "steps after a missed test",
    "approved": "date of approval",
    "boosters": "use of boosters",
    "cap": "CAP servers",
    "carries": "levels carried",
    "caught_by": "catching rule",
    "certified_by": "certifier",
    "cite": "citation",
    "covers": "scope",
    "dated": "date",
    "discretion": "rule on what stations may choose to relay",
    "effective": "effective date",
    "email": "e-mail address",
    "expires": "expiry date",
    "facility_id": "facility ID",
    "from_state": "rule for when the State sends it",
    "incomplete": "account of what is not known",
    "issued_by": "issuing bodies",
    "kept_in": "schedule's location",
    "last_met": "last meeting",
    "longest": "longest message",
    "major_change": "procedure for major changes",
    "messages": "rule on messages",
    "minor_change": "procedure for minor changes",
    "missing": "description",
    "of": "source",
    "off_air": "rule for stations off the air",
    "on_holiday": "rule for holidays",
    "only_in": "limit to certain locations",
    "origin_of": "levels originated",
    "part_of": "parent plan",
    "inherits": "inherited plan",
    "primary_obligation": "obligation for stations with a role",
    "primary_within": "deadline for stations with a role",
    "printed": "printed value",
    "psid": "PSID",
    "recommended": "recommended length",
    "repeats": "parent station",
    "restricted": "restriction",
    "returned": "date of return",
    "rf_channel": "RF channel",
    "sender_id": "sender ID",
    "sender_ids": "rule for sender IDs",
    "sends": "events sent",
    "shares_unit": "shared unit",
    "supports": "supported counties",
    "through": "way in for alerts",
    "timezone": "time zone",
    "unassigned_because": "reason that some counties have no area",
    "uncaught_because": "reason that no rule catches it",
    "unknown": "account of what is not known",
    "unofficial": "notice of transcription",
    "url": "web address",
    "used": "value used",
    "when": "schedule",
    "why": "reason",
    "within": "deadline",
}

# What to say when a field gains its value, and when it loses it, where "sets its ..." would be hard to follow.
_GAINED_AND_LOST = {
    "daytime_only": ("is now daytime only", "is no longer daytime only"),
    "decoder_only": ("is now decoder only", "is no longer listed as decoder only"),
    "doubtful_roles": ("is now in doubt as {}", "is no longer in doubt as {}"),
    "incomplete": ("is now marked as incomplete: {}", "is no longer marked as incomplete"),
    "local_plan": ("is now left to local plans", "is no longer left to local plans"),
    "lp_accepts_coverage": (
        "now has its LPs alert for all that its stations cover",
        "no longer has its LPs alert for all that its stations cover",
    ),
    "model_wording": ("is now marked as model wording", "is no longer marked as model wording"),
    "no_call_signs": ("now forbids call letters and frequencies", "no longer forbids call letters and frequencies"),
    "only_in": ("is now limited to stations that cover {}", "is no longer limited to stations that cover {}"),
    "origin_of": ("now originates {} alerts", "no longer originates {} alerts"),
    "repeats": ("now repeats {}", "no longer repeats {}"),
    "roles": ("is now {}", "is no longer {}"),
    "sends": ("now sends {}", "no longer sends {}"),
    "shares_unit": ("now shares a unit with {}", "no longer shares a unit with {}"),
    "unknown": ("is now marked as not known: {}", "is no longer marked as not known"),
    "whole_counties": ("now forbids parts of counties", "no longer forbids parts of counties"),
    "wea": ("now goes to phones too, as a Wireless Emergency Alert", "is no longer listed as going to phones"),
}

# What an entry of each list or mapping is called, from its key or its fields.
_ENTRY_NAMES = {
    "approvals": "The approval by {role}, {organization}",
    "authorities": "The activating authority {role}, {organization}",
    "checklists": "The checklist “{title}”",
    "committees": "The committee {name}",
    "criteria": "The rule on when to send an alert",
    "contacts": "The contact {role}, {organization}",
    "distribution": "The copy for {to}",
    "errata": "The erratum {key}",
    "examples": "The example sender ID “{id}”",
    "exceptions": "The move of a monthly test to {date}",
    "filings": "The filing of version {version} on {filed}",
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
    "scripts": "The script {key}",
    "situations": "The situation {when} {title}",
    "sources": "{key}",
    "terms": "The glossary's “{key}”",
    "waivers": "The waiver of {rule} for {subject}",
}


def record_changes(old: Record, new: Record, fields: Fields, owner: str) -> Iterator[Change]:
    """Yield the changes between two records. `fields` is their path in the plan, and `owner` what to call them."""
    for field in old.__struct_fields__:
        before, after, inner = getattr(old, field), getattr(new, field), (*fields, field)
        if before == after:
            continue
        if isinstance(before, Record) and isinstance(after, Record):
            yield from record_changes(before, after, inner, _nested_record_name(inner, owner))
        elif isinstance(before, Mapping):
            yield from _mapping_changes(before, after, inner, owner)
        elif isinstance(before, tuple) and field not in ("items", "steps") and isinstance((before or after)[0], Record):
            yield from entry_changes(before, after, inner)
        elif canonical(before, field) != canonical(after, field):
            summary = f"{owner} {_field_change(field, old, new)}"
            yield Change(summary, significance_of(inner, reworded=bool(before and after)), inner)


def canonical(value: Any, field: str = "") -> Any:
    """Return a form that is equal for two ways of writing one value, ignoring line breaks within a paragraph."""
    if isinstance(value, tuple):
        return (tuple if field in _ORDERED else frozenset)(map(canonical, value))
    return re.sub(r"(?<=\S) *\n *(?=\S)", " ", value.strip("\n")) if isinstance(value, str) else value


def _mapping_changes(old: Mapping[str, Any], new: Mapping[str, Any], fields: Fields, owner: str) -> Iterator[Change]:
    for key in {**new, **old}:
        before, after = old.get(key), new.get(key)
        if before != after:
            yield from _pair_changes(before, after, fields, _entry_name(fields, key, after or before, owner))


def entry_changes(old: tuple[Record, ...], new: tuple[Record, ...], fields: Fields, name: str = "") -> Iterator[Change]:
    """Yield the changes between two lists of records with no ids, pairing them by name and then by similarity."""
    gone: dict[str, list[Record]] = defaultdict(list)
    for record in (Counter(old) - Counter(new)).elements():
        gone[name or _record_name(fields, record)].append(record)
    for record in (Counter(new) - Counter(old)).elements():
        called = name or _record_name(fields, record)
        options = [list(record_changes(other, record, fields, called)) for other in gone[called]]
        if options:
            nearest = min(options, key=len)
            del gone[called][options.index(nearest)]
            yield from nearest
        else:
            yield from _pair_changes(None, record, fields, called)
    for called, records in gone.items():
        for record in records:
            yield from _pair_changes(record, None, fields, called)


def _pair_changes(before: Any, after: Any, fields: Fields, name: str) -> Iterator[Change]:
    if isinstance(before, Record) and isinstance(after, Record):
        yield from record_changes(before, after, fields, name)
    elif canonical(before) != canonical(after):
        yield Change(_entry_sentence(name, before, after), significance_of(fields), fields)


def _nested_record_name(fields: Fields, owner: str) -> str:
    if fields[-1] == "from_state":
        return f"{owner}, when the State sends it,"
    if len(fields) > 1:
        return f"The {_field_name(fields[-1])}"
    return "The plan" if topic_of(fields) == "plan" else f"The {topic_of(fields)} file"


def area_name(area: Area) -> str:
    return area.name if area.name.lower().endswith(" area") else f"The {area.name} area"


def _entry_name(fields: Fields, key: str, value: object, owner: str) -> str:
    if isinstance(value, Area):
        return area_name(value)
    if isinstance(value, EventPolicy):
        return f"{key} ({EVENTS[key].name})" if key in EVENTS else key
    key = locations.describe(key) if fields[-1] == "parts" else key
    return _ENTRY_NAMES.get(fields[-1], "{owner}'s entry {key}").format(key=key, owner=owner)


def _record_name(fields: Fields, record: Record) -> str:
    if isinstance(record, MovedTest) and record.cancelled:
        return f"The cancellation of the test of {record.date:%B %Y}"
    values = {field: getattr(record, field) for field in record.__struct_fields__}
    name = _ENTRY_NAMES.get(fields[-1], f"An entry of {_field_name(fields[-1])}").format_map(values)
    return " ".join(name.split()).rstrip(",")


def _entry_sentence(name: str, before: object, after: object) -> str:
    if after is None:
        return f"{name} is removed"
    if before is None:
        return f"{name} is added{f': {summary}' if (summary := _summary(after)) else ''}"
    was, now = _value_text(before), _value_text(after)
    return f"{name} changes from {was} to {now}" if was and now else f"{name} is reworded"


def _field_change(field: str, old: Record, new: Record) -> str:
    """Return what happens to a field, as the rest of a sentence whose subject is its record."""
    before, after, name = getattr(old, field), getattr(new, field), _field_name(field)
    was, now = _value_text(before, field, old), _value_text(after, field, new)
    has_own_words = field in _GAINED_AND_LOST and not isinstance(old, Discretion)  # whose roles are not its own
    if has_own_words and bool(before) != bool(after) and (value := now if after else was):
        gained, lost = _GAINED_AND_LOST[field]
        return (gained if after else lost).format(value)
    if before in (None, "", ()):
        return f"sets its {name} to {now}" if now else f"gains its {name}"
    if after in (None, "", ()):
        return f"no longer gives its {name}{was and f' as {was}'}"
    if was and now:
        return f"changes its {name} from {was} to {now}"
    if isinstance(before, tuple) and isinstance(after, tuple):
        return f"changes its {name}, {edits}" if (edits := _edits(before, after, field)) else f"reorders its {name}"
    return f"rewords its {name}"


def _edits(before: tuple[str, ...], after: tuple[str, ...], field: str) -> str:
    """Return what a list gains and loses, or "" if it has the same items."""
    edits = []
    for verb, extra in (("adding", Counter(after) - Counter(before)), ("dropping", Counter(before) - Counter(after))):
        if items := [_value_text(item, field) for item in extra.elements()]:
            edits.append(f"{verb} {series(items, most=6) if all(items) else counted(len(items), 'entry', 'entries')}")
    return ", and ".join(edits)


def _field_name(field: str) -> str:
    return _FIELD_NAMES.get(field, field.replace("_", " "))


def _summary(value: object) -> str:
    """Return the main facts of a new entry, or ""."""
    if isinstance(value, Source):
        where = locations.describe(value.county) if value.county else ""
        return ", ".join(filter(None, [*value.key_roles, value.tuning, where]))
    if isinstance(value, Filing):
        return f"approved {value.approved}" if value.approved else ""
    if isinstance(value, EventPolicy):
        deadline = "" if value.within is None else f" within {length_of_time(value.within)}"
        return f"{value.action}{deadline}" if value.action else ""
    return _value_text(value)


def _value_text(value: Any, field: str = "", record: Record | None = None) -> str:
    """Return a value as a sentence would give it, or "" if it is too long to quote."""
    if isinstance(value, ChecklistItem):
        value = f"{value.text} (for {series((*value.roles, *value.services))})"
    if isinstance(value, Step):
        beside = series(filter(None, [value.script, *value.call, value.only, *value.areas, value.question]))
        value = f"{value.text} ({beside})" if beside else value.text
    if isinstance(value, Record) or value is None:
        return ""
    if isinstance(value, tuple):
        items = [_value_text(item, field) for item in value]
        return text if all(items) and len(text := series(items)) <= _MAX_QUOTE_LENGTH else ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Duration):
        return length_of_time(value)
    if isinstance(record, Source) and field == "frequency":
        return record.tuning
    if field in _LOCATION_FIELDS:
        return locations.describe(value)
    text = str(value)
    if len(text) > _MAX_QUOTE_LENGTH or "\n" in text:
        return ""
    return f"“{text}”" if " " in text else text
