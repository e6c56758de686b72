"""Follow a file's headings, to tell which area and which kind of station the rows under them are about."""

import re
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from easplan.plan.values import InvalidValueError, is_key_role, plain
from easplan.tables.importing.area_names import area_key
from easplan.tables.importing.readers.stream import PLAIN, RUNNING, Cell
from easplan.tables.importing.station_cell import has_primary, parse_roles, parse_services

_CONTINUED = re.compile(r"(?i)[ ,(-]+cont(inued|'?d|\.)\.?\)?$|^\(?continued\)?$")
_NUMBERING = re.compile(
    r"(?i:(appendix|attachment|annex|exhibit|section|table|tab) +[A-Z0-9]{1,4}([.-]\d+)*\b[ .:-]*)"
    r"|(\d+(\.\d+)+\.?|\w{1,3}[.)]) +(?<!St\. )(?<!Ft\. )(?<!Mt\. )"
)
_PARTS = re.compile(r"(?i) - |: |, | \(|\)| (?:in|of|for) (?:the )?")
_AREA_WORD = "(?:(?:eas|local|operational) )*(?:area|region|district|zone)"
_AREA_TITLE = re.compile(rf"(?i)(?P<name>\S+(?: \S+){{0,4}}?)(?<!census) {_AREA_WORD}|{_AREA_WORD} #?([0-9]+|[IVX]+)")
_AREA_NUMBER = re.compile(rf"(?i){_AREA_WORD}(?: #?(?:[0-9]+|[IVX]+))?")
_AREA_FIRST = re.compile(rf"(?i){_AREA_WORD}(?: #?(?:[0-9]+|[IVX]+))?(?::| -) (?P<name>.+)")
_AREA_THEN_MORE = re.compile(r"(?i)(.+ (?:area|region|district|zone)(?: [0-9]+)?) (.+)")
_NOT_A_NAME = re.compile(
    r"(?i)\b(by|each|per|in|for|this|your|our|any|every|all|an?|its|to|with|serves?|coverage|service|listening)\b"
    r"|^(the|eas|local|operational| )+$"
)
_LISTED = re.compile(r"(?i)\b(stations?|sources?|systems?|operators?|providers?|participants?|broadcasters?)\b(\(s\))?")
_FILLER = re.compile(
    r"(?i)\b(eas|key|all|other|list|of|the|and|broadcast|participating|full[ -]power|(non-?)?commercial|monitoring"
    r"|monitor|assignments?|counties|(operational |local )?areas|roster|designations?)\b|&"
)
_LONGEST_TITLE = 12  # words


class Subheading(NamedTuple):
    """A subheading such as "FM Stations" or "State Relay Sources" gives services or roles to the rows under it."""

    services: tuple[str, ...] = ()
    roles: tuple[str, ...] = ()


_ANY = Subheading()


class Title(NamedTuple):
    """A title is a heading once parsed: the area and the kind of station that it names, if any."""

    area: str = ""
    group: Subheading | None = None
    is_continued: bool = False

    @property
    def is_understood(self) -> bool:
        return self != Title()


class RowContext(NamedTuple):
    """A row's context is what the headings above it say of it."""

    area: Cell | None = None
    group: Subheading = _ANY
    title: Cell | None = None  # a heading that is not understood, and that has left the rows without an area


def parse_title(text: str, areas: Collection[str]) -> Title:
    """Return what a heading says. `areas` has the keys of those that are known, which need no word like Area."""
    words, is_continued = _CONTINUED.subn("", plain(text).rstrip(":*"))
    words = without_numbering(words)
    if not words or is_prose(words):
        return Title(is_continued=bool(is_continued))
    parts = [part.strip() for part in _PARTS.split(words) if part.strip()]
    parts = [each for part in parts for each in _area_and_group(part, areas)]
    area = words if _is_known(words, areas) else _area_among(parts, areas)
    if not area and (found := _AREA_FIRST.fullmatch(words)) and _group(found["name"]) is None:
        area = found["name"]
    groups = [group for part in (words, *(parts if area else ())) if (group := _group(part)) is not None]
    return Title(area, max(groups, default=None), bool(is_continued))


def _is_known(text: str, areas: Collection[str]) -> bool:
    return not text.isdecimal() and area_key(text) in areas


def _area_among(parts: list[str], areas: Collection[str]) -> str:
    """Return the part of a heading that names its area. Upper Peninsula - Western is not the area named Western."""
    unexplained = [part for part in parts if _group(part) is None and not _AREA_NUMBER.fullmatch(part)]
    if len(unexplained) == 1 and _is_known(unexplained[0], areas):
        return unexplained[0]
    titled = [part for part in unexplained[:1] or parts if _is_area_title(part)]
    return titled[0] if titled else ""


def is_prose(text: str) -> bool:
    count = len(text.split())
    return count > _LONGEST_TITLE or (count > 2 and text.endswith(".")) or text[:1].islower()


def without_numbering(text: str) -> str:
    return text[found.end() :] if (found := _NUMBERING.match(text)) else text


def _area_and_group(part: str, areas: Collection[str]) -> list[str]:
    """Split words such as "North Area FM Stations" in two."""
    if (found := _AREA_THEN_MORE.fullmatch(part)) and _group(found[2]) is not None:
        return [found[1], found[2]]
    words = part.split()
    for count in range(len(words) - 1, 0, -1):
        area, rest = " ".join(words[:count]), " ".join(words[count:])
        if area_key(area) in areas and _group(rest) is not None:
            return [area, rest]
    return [part]


def _is_area_title(text: str) -> bool:
    found = _AREA_TITLE.fullmatch(text)
    return found is not None and not _NOT_A_NAME.search(found["name"] or "")


def _group(text: str) -> Subheading | None:
    """Return what a heading says of the kind of station, or None if it is not a heading of that sort."""
    rest = " ".join(_FILLER.sub(" ", _LISTED.sub(" ", text)).split()).strip(" ,-")
    if not rest:
        return Subheading()
    with suppress(InvalidValueError):
        singular = rest.lower().replace("primaries", "primary").replace("relays", "relay")
        return Subheading(roles=tuple(filter(is_key_role, parse_roles(singular))))
    with suppress(InvalidValueError):
        return Subheading(tuple(parse_services(rest.removesuffix("s").removesuffix("S"))))
    with suppress(InvalidValueError):
        words = re.findall(r"\w+", rest)
        return Subheading(tuple(dict.fromkeys(each for word in words for each in parse_services(word.rstrip("sS")))))
    return None


@dataclass
class _ActiveHeading:
    cell: Cell
    level: int
    group: Subheading = _ANY
    has_rows: bool = False  # directly under it, for a group


class Outline:
    """The outline holds the headings that are in force. One lasts until another of its rank, or above, ends it."""

    def __init__(self) -> None:
        self._area: _ActiveHeading | None = None
        self._group: _ActiveHeading | None = None
        self._group_is_outer = False  # it came before the area, as when each band's list is divided by area
        self._title: Cell | None = None

    def add(self, cell: Cell, title: Title, level: int) -> None:
        if level == RUNNING:
            self._add_running(cell, title)
            return
        if title.area:
            self._add_area(cell._replace(text=title.area), level, title.is_continued)
        if title.group is not None and (any(title.group) or not title.is_continued):
            self._add_group(cell, title.group, level)
        if not title.is_understood and (level < PLAIN or not is_prose(cell.text)):
            self._add_other(cell, level)

    def _add_running(self, cell: Cell, title: Title) -> None:
        """Take what a page's header says, unless the text itself has said otherwise."""
        if title.area and (self._area is None or self._area.level == RUNNING or title.is_continued):
            self._add_area(cell._replace(text=title.area), RUNNING, is_continued=True)
        if title.group and any(title.group):
            self._group, self._group_is_outer = _ActiveHeading(cell, PLAIN, title.group), False

    def _add_area(self, cell: Cell, level: int, is_continued: bool) -> None:
        if is_continued and self._area and area_key(self._area.cell.text) == area_key(cell.text):
            return
        if (group := self._group) and (group.level > level or (group.has_rows and group.level >= min(level, PLAIN))):
            self._group = None
        if self._area and not self._group_is_outer:
            self._group = None
        self._area, self._group_is_outer, self._title = _ActiveHeading(cell, level), True, None

    def _add_group(self, cell: Cell, group: Subheading, level: int) -> None:
        if (area := self._area) and area.level != RUNNING:
            outer = self._group if self._group_is_outer else None
            is_next_section = outer is not None and any(outer.group) and outer.level == level
            is_statewide = bool(group.roles) and not has_primary(group.roles)
            if not area.has_rows:
                area.level = min(area.level, level)
            elif area.level > level or is_next_section or (is_statewide and area.level == level):
                self._area, self._title = None, cell
        self._group, self._group_is_outer = _ActiveHeading(cell, level, group), self._area is None

    def _add_other(self, cell: Cell, level: int) -> None:
        area, group = self._area, self._group
        if area and (min(area.level, PLAIN) > level or (area.level == level and area.has_rows)):
            self._area = None
        if group and (group.level > level or group.has_rows or group.group.roles):
            self._group = None
        if self._area is None:
            self._title = cell

    def context_of_row(self) -> RowContext:
        """Return what the headings say of the next row."""
        if self._area:
            self._area.has_rows = True
        if self._group and not (self._area and self._group_is_outer):
            self._group.has_rows = True
        return RowContext(
            self._area.cell if self._area else None, self._group.group if self._group else _ANY, self._title
        )
