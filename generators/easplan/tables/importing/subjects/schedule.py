"""Read the schedule of tests as committees print it."""

import datetime as dt
import re
from collections import defaultdict
from collections.abc import Sequence
from types import MappingProxyType
from zoneinfo import ZoneInfo

from easplan.plan import values
from easplan.plan.values import MONTHS, InvalidValueError
from easplan.tables.importing.readers.stream import Cell
from easplan.tables.importing.records import Data
from easplan.tables.importing.report import Report
from easplan.tables.importing.source_ids import SourceIndex
from easplan.tables.importing.subjects.subject import Columns, Row, Subject, SubjectEntry, agreed, amend

_HALF_DAY = r"[ap]\.? ?m\b\.?"
_DAY_THEN_TIME = re.compile(rf"(?i)(.+?),? (?:at |@ )?([0-9]{{1,2}}(?::[0-9]{{2}}| ?{_HALF_DAY}).*)")
_WINDOW = re.compile(r"(?i)(day|night)(?:[ -]?time)?(?:$| ?[:(-].*sunset.*)")
_ZONE = re.compile(r"(?i) \(?(local(?: time)?|[A-Z][SD]?T|eastern|central|mountain|pacific)(?: time)?\)?$")
_MONTH_WORDS = {"odd": MONTHS[::2], "even": MONTHS[1::2], "all": MONTHS, "every": MONTHS, "each": MONTHS}
_NO_SCHEDULE = ("unknown", "kept_in")
# What each key of a row takes the place of, unless the row gives that too.
_REPLACES = {
    "day": ("week", *_NO_SCHEDULE),
    "week": ("day", *_NO_SCHEDULE),
    "time": ("window", *_NO_SCHEDULE),
    "window": ("time", *_NO_SCHEDULE),
    "kept_in": ("unknown",),
}


class _MonthlyTests(Subject):
    synonyms = MappingProxyType(
        {
            "months": "(test )?month",
            "day": "(test )?(day|date)( of (the )?(month|week))?|(day|date)( and)? time",
            "time": "(test |local |start )?time( of day| frame| local)?|day night",
            "originator": "(test )?origin(ator|ation|ated by|ating( source| station| agency)?)|sent by|sender|source",
            "relays": "relay(s|ed by|ing station| station)?|stations?",
            "note": "notes|remarks?|comments?",
        }
    )

    def recognizes(self, columns: Columns, others: Sequence[Cell]) -> bool:
        is_other = any(re.fullmatch("(?i)name|when|.*(change|revision|meeting).*", cell.text) for cell in others)
        return "months" in columns and not is_other and not {"time", "window", "week", "originator"}.isdisjoint(columns)

    def parse(self, row: Row, columns: Columns, index: SourceIndex) -> Data:
        texts = {key: cell.text for key, cell in row.items()}
        if words := re.fullmatch(r"(\w+)(?:[ -]numbered)?(?: months?)?", values.keyword(texts.get("months", ""))):
            texts["months"] = ", ".join(_MONTH_WORDS.get(words[1], ())) or texts["months"]
        if "time" not in texts and (both := _DAY_THEN_TIME.fullmatch(values.plain(texts.get("day", "")))):
            texts["day"], texts["time"] = both.groups()
        if re.fullmatch(r"(?i)\w+( full)? week", texts.get("day", "")):
            texts["week"] = texts.pop("day")
        if "day" in texts:  # a raised ordinal may stand apart from its number
            texts["day"] = re.sub(r"(?<=[0-9])\s+(?=(st|nd|rd|th)\b)", "", texts["day"])
        if window := _WINDOW.fullmatch(values.plain(texts.get("time", ""))):
            texts["window"] = window[1]
            del texts["time"]
        elif "time" in texts:
            texts["time"] = _clock_time(texts["time"], columns.get("time", ()), index.plan.tests.timezone)
        if relays := values.plain(texts.pop("relays", "")):
            said = f"Relayed by {relays}." if "originator" in columns else f"Station: {relays}."
            texts["note"] = f"{said} {texts.get('note', '')}".strip()
        start = next(iter(row.values()), None)
        return super().parse({key: start._replace(text=text) for key, text in texts.items() if start}, columns, index)

    def merge(self, rows: list[Data], entries: Sequence[SubjectEntry], report: Report) -> list[Data]:
        """Merge rows month by month. The months that a row changes leave the entry that they shared with others."""
        by_month = defaultdict(list)
        for entry in entries:
            for month in entry.values["months"]:
                by_month[month].append(entry._replace(values=entry.values | {"months": None}))
        added: dict[object, Data] = {}
        for month, own in by_month.items():
            given = agreed(own, f"the test of {month.title()}", report)
            old = next((test for test in rows if month in test["months"]), {"months": [month]})
            new = dict(old)
            amend(new, {other: None for key in given if given[key] for other in _REPLACES.get(key, ())} | given)
            if old != new | {"months": old["months"]}:
                old["months"].remove(month)
                added.setdefault((own[0].cell, repr(new)), {"months": [], **new})["months"].append(month)
        if added:
            tests = (test for test in (*rows, *added.values()) if test["months"])
            rows[:] = sorted(tests, key=lambda test: MONTHS.index(test["months"][0]))
        return [test for test in rows if not by_month.keys().isdisjoint(test["months"])]


def _clock_time(text: str, column: Sequence[Cell], timezone: str) -> str:
    """Return a time without its zone, which must be the plan's. Refuse one that lacks the a.m. that others have."""
    text = values.plain(text)
    if zone := _ZONE.search(text):
        own = dt.datetime(2026, 1, 1, tzinfo=ZoneInfo(timezone)).tzname() or ""
        if not zone[1].upper().startswith(("LOCAL", own[:1])):
            raise InvalidValueError(f"{text} is not in the plan's time zone, {timezone}", "Give it in that zone.")
        text = text[: zone.start()]
    if re.fullmatch("([1-9]|1[0-2]):[0-9]{2}", text) and any(
        re.search(f"(?i){_HALF_DAY}", each.text) for each in column
    ):
        raise InvalidValueError(f"{text} could be a.m. or p.m.", "Say which.")
    return re.sub("(?i) ?h(ou)?rs?\\.?$", "", text)


MONTHLY_TESTS = _MonthlyTests("Monthly tests", ("tests", "monthly"), ("months", "day", "time", "window", "originator"))
