"""Normalize the ways people write a value to the one spelling that the schemas describe.

A function returns what it does not recognize unchanged, for the schema to refuse, and raises
`InvalidValueError` where it can name the cause better. The names are those of common.schema.json.
"""

import datetime as dt
import re
from collections.abc import Callable
from decimal import Decimal

from easplan.eas.broadcast import canonical_call_sign
from easplan.util.encoding import plain_dashes

MONTH_NAMES = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
MONTHS = tuple(name[:3] for name in MONTH_NAMES)
WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")

_ORDINALS = {"1st": "first", "2nd": "second", "3rd": "third", "4th": "fourth"}
_FLAGS = {"true": True, "yes": True, "false": False, "no": False}
_UNITS = {"s": 1, "m": 60, "h": 3600}


class InvalidValueError(ValueError):
    def __init__(self, message: str, fix: str) -> None:
        super().__init__(message, fix)
        self.message = message
        self.fix = fix

    def __str__(self) -> str:
        return f"{self.message}. {self.fix}".strip()


def plain(text: str) -> str:
    """Return the text with plain hyphens and single spaces."""
    return " ".join(plain_dashes(text).split())


def keyword(text: str) -> str:
    return plain(text).lower()


def code(text: str) -> str:
    return plain(text).upper()


def call_sign(text: str) -> str:
    return canonical_call_sign(plain(text)) or text


def flag(text: str) -> bool | str:
    return _FLAGS.get(text.lower(), text)


def count(text: str) -> int | str:
    return int(found[1]) if (found := re.fullmatch(r"([0-9]{1,9})(\.0+)?", text)) else text


def location(text: str) -> str:
    if re.fullmatch("[0-9]{4}", text):
        fix = f'A spreadsheet may have dropped leading zeros. If so, write "00{text}".'
        raise InvalidValueError(f"{text} has four digits, and a location code has six", fix)
    return f"0{text}" if re.fullmatch("[0-9]{5}", text) else text


def role(text: str) -> str:
    found = re.fullmatch(r"(LP|SP)[ -]?([1-9])", code(text))
    return f"{found[1]}-{found[2]}" if found else code(text)


def is_key_role(text: str) -> bool:
    """Return whether the text is a role other than PN, in its usual spelling."""
    return re.fullmatch("PEP|NP|SR|(SP|LP)(-[1-9])?", text) is not None


def frequency(text: str, service: str = "") -> str:
    """Return a frequency in the service's own unit: kHz for AM, otherwise MHz."""
    found = re.fullmatch(r"([0-9]{1,6})(?:([.,])([0-9]{1,6}))? ?(khz|mhz|am|fm)?", keyword(text))
    if not found:
        return text
    whole, mark, fraction, unit = found.groups()
    own_unit = "khz" if service == "am" else "mhz"
    unit = {"am": "khz", "fm": "mhz", None: own_unit}.get(unit, unit)
    thousands = mark == "," and unit == "khz" and len(fraction) == 3
    value = Decimal(whole + fraction if thousands else f"{whole}.{fraction or 0}")
    if unit != own_unit:
        value = value * 1000 if unit == "mhz" else value / 1000
    return f"{value.normalize():f}"


def duration(text: str) -> str:
    words = keyword(text)
    if words in ("0", "immediately", "immediate", "at once"):
        return "0s"
    if words.isdecimal():
        raise InvalidValueError(f"{text} has no unit", f"Write {text}m for minutes, or {text}s for seconds.")
    part = r"([0-9]{1,6}(?:\.[0-9]{1,3})?) ?(s(?:ec(?:ond)?s?)?|m(?:in(?:ute)?s?)?|h(?:(?:ou)?rs?)?)\.? ?"
    if not re.fullmatch(f"(?:{part}){{1,3}}", words):
        return text
    seconds = sum(Decimal(number) * _UNITS[unit[0]] for number, unit in re.findall(part, words))
    return f"{int(seconds)}s" if seconds == int(seconds) else text


def seconds_in(canonical: str) -> int:
    return int(canonical[:-1]) * _UNITS[canonical[-1]]


def time(text: str) -> str:
    words = keyword(text)
    found = re.fullmatch(r"([0-9]{1,2})(?:[:.]?([0-9]{2})(?::00)?)? ?(?:([ap])\.? ?m\.?)?", words)
    if not found or not (found[2] or found[3]):
        return {"noon": "12:00", "midnight": "00:00"}.get(words, text)
    hour = int(found[1])
    if found[3]:
        if not 1 <= hour <= 12:
            return text
        hour = hour % 12 + (12 if found[3] == "p" else 0)
    return f"{hour:02}:{found[2] or '00'}"


def month(text: str) -> str:
    word = keyword(text).removesuffix(".")
    return word[:3] if len(word) >= 3 and any(name.startswith(word) for name in MONTH_NAMES) else text


def day(text: str) -> str:
    words = re.sub(r"^the | of (the|each|every) month$", "", keyword(text).removesuffix("."))
    if found := re.fullmatch(r"(\w+)\.? (?:of|in) (?:the )?(\w+ full) week", words):
        return f"{name} of the {week(found[2])} week" if (name := _weekday(found[1])) else text
    ordinal, _, word = words.partition(" ")
    return f"{_ORDINALS.get(ordinal, ordinal)} {name}" if (name := _weekday(word)) else text


def _weekday(word: str) -> str | None:
    return next((name for name in WEEKDAYS if len(word) >= 3 and name.startswith(word)), None)


def week(text: str) -> str:
    return " ".join(_ORDINALS.get(word, word) for word in keyword(text).removesuffix(" week").split())


def window(text: str) -> str:
    return re.sub("[ -]?time$", "", keyword(text))


def date(text: str) -> str:
    """Return a date as year-month-day, or as year-month where no day is written."""
    parts = _date_parts(text)
    if parts is None:
        return text
    try:
        whole = dt.date(parts[0], parts[1], parts[2] if len(parts) > 2 else 1)
    except ValueError:
        raise InvalidValueError(f"{text} is not a day of the calendar", "Write it as year-month-day.") from None
    return whole.isoformat()[: 10 if len(parts) > 2 else 7]


def _date_parts(text: str) -> tuple[int, ...] | None:
    words = re.sub(r"(?<=[0-9])(st|nd|rd|th)\b|[ t]00:00(:00)?$", "", keyword(text))
    parts = re.split(r"[ ,./-]+", words)
    if not 2 <= len(parts) <= 3:
        return None
    named = [MONTHS.index(month(part)) + 1 for part in parts if month(part) in MONTHS]
    numbers = [part for part in parts if re.fullmatch("[0-9]{1,4}", part)]
    if len(named) > 1 or len(named) + len(numbers) != len(parts):
        return None
    if len(numbers[0]) == 4:
        return (int(numbers[0]), *named, *map(int, numbers[1:]))
    if len(numbers[-1]) != 4:
        raise InvalidValueError(
            f"{text} does not give its year in full", "Write it as year-month-day, like 2026-10-01."
        )
    *rest, year = map(int, numbers)
    if named or len(rest) == 1:
        return (year, *named, *rest)
    first, second = rest
    if first != second and 0 < min(rest) <= max(rest) <= 12:
        readings = f"{MONTH_NAMES[first - 1].title()} {second} or {first} {MONTH_NAMES[second - 1].title()}"
        fix = f"Write {year}-{first:02}-{second:02} or {year}-{second:02}-{first:02}."
        raise InvalidValueError(f"{text} is ambiguous: it could be {readings}", fix)
    return (year, min(rest), max(rest))


def timezone(text: str) -> str:
    import zoneinfo  # slow to import, and only tests.yaml needs it

    try:
        zoneinfo.ZoneInfo(text)
    except (KeyError, ValueError, OSError):
        known = {name.lower(): name for name in zoneinfo.available_timezones()}
        text = known.get(keyword(text).replace(" ", "_"), text)
        if text not in known.values():
            fix = "Write one such as America/New_York, America/Chicago, America/Denver or America/Los_Angeles."
            raise InvalidValueError(f"{text} is not a time zone", fix) from None
    if "/" not in text:
        fix = "Name a place, such as America/New_York, so that its daylight saving is followed."
        raise InvalidValueError(f"{text} is an abbreviation, not a time zone", fix)
    return text


def version(text: str) -> str:
    return re.sub("^[vV] ?(?=[0-9])", "", text)


NORMALIZERS: dict[str, Callable[[str], str | int | bool]] = {
    "callSign": call_sign,
    "count": count,
    "date": date,
    "day": day,
    "duration": duration,
    "event": code,
    "flag": flag,
    "id": keyword,
    "location": location,
    "looseDate": date,
    "month": month,
    "originator": code,
    "role": role,
    "state": code,
    "time": time,
    "timezone": timezone,
    "version": version,
    "week": week,
    "window": window,
}


def version_key(version: str) -> tuple[int, ...]:
    """Return a key for comparing versions, which is equal for 2, 2.0 and 2.0.0."""
    parts = [int(part) for part in re.findall("[0-9]+", version)]
    while len(parts) > 1 and parts[-1] == 0:
        parts.pop()
    return tuple(parts) or (0,)
