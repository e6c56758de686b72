"""Read and write a cell of sources to monitor: `WTTS-FM; WKKG-FM or WCSI-AM`, or `2 of A, B or C (input 3)`."""

import re
from collections.abc import Callable, Iterator
from typing import Any

from easplan.eas.broadcast import canonical_call_sign
from easplan.plan.model import Entry
from easplan.plan.values import InvalidValueError, plain
from easplan.tables.importing.records import Data
from easplan.tables.importing.station_cell import parse_station

# A comma before a number is a decimal comma, or sets off a frequency.
_AND = re.compile(r"(?i)(?!(?<=[0-9]),[0-9]),(?! ?[0-9]+(?![\w.,]* [KW](?!hz\b)))(?: and )?| (?:and|&|\+) ")
_LINE = re.compile(
    r"(?i);|\n(?!(?:\(|ch[. ]|[0-9.]+(?: ?[km]hz)?$))", re.MULTILINE
)  # a frequency goes with the line above
_OR = re.compile(r"(?i),? or ")
_COUNTS = {"one": 1, "any": 1, "either": 1, "two": 2, "three": 3}
_CHOICE = re.compile(r"(?i)(?:(?:any |choose )?(one|two|three|any|either|[1-9]) of:? |(either) )(.+)")
_INPUT = re.compile(r"(?i)(.+?) ?\(inputs? ([1-9][0-9]?(?:(?:, ?| and )[1-9][0-9]?)*)\)")
# Plans number their sources, and say where each is: "#1 - WLW(AM), 700 kHz, Cincinnati, OH #2 - ..."
_NUMBER = re.compile(r"(?:^|\s)(?:#[1-9]\b ?[-\N{EN DASH}:.)]?|[1-9][.)](?=\s))\s*")
_CITY = re.compile(r"(?<=[KkMm][Hh]z),(?: [A-Z][a-z.]+)+(?:, [A-Z][A-Za-z]+)?(?= or |$)")
_VIA = re.compile(r"(?i)(.+?),? (?:via|through) (.+)")
_NOTE = re.compile(r"(?i)\s+note:\s*")


def entry_text(entry: Entry) -> str:
    """Return the cell that `parse_entries` reads back as this entry."""
    count = f"{entry.choose} of " if entry.choose > 1 else ""
    inputs = f" (input {', '.join(map(str, entry.inputs))})" if entry.inputs else ""
    via = f" via {entry.via}" if entry.via else ""
    return f"{count}{' or '.join(entry.named)}{via}{inputs}{f' Note: {entry.note}' if entry.note else ''}"


def split_stations(text: str, *, slashes: bool = False) -> list[str]:
    """Split a plain list of stations. With `slashes`, WIBA AM/FM and WIBA/WMAD are two each."""
    names = [name.strip() for line in _LINE.split(text) for name in _AND.split(plain(line)) if name.strip()]
    names = [each for name in names for each in _split_at_spaces(name)]
    return [each for name in names for each in _split_at_slashes(name)] if slashes else names


def _split_at_spaces(name: str) -> list[str]:
    """Split call signs that only a space separates, as they are once a PDF's lines are joined."""
    parts = re.split(r"(?:(?<=[)])|(?<=[AF]M|TV|LP|Hz)) (?=[KW][A-Z]{2,3}\b)", name)
    return parts if all(map(parse_station, parts)) else [name]


def _split_at_slashes(name: str) -> list[str]:
    if both := re.fullmatch(r"(?i)([KW][A-Z]{2,3})[ (-]*AM ?[/&-] ?FM\)?", name):
        return [f"{both[1]}-AM", f"{both[1]}-FM"]
    return [name] if canonical_call_sign(name) else [each.strip() for each in re.split("/(?= ?[KWkw])", name)]


def parse_entries(text: str, source_of: Callable[[str], str], is_known: Callable[[str], object]) -> list[Data]:
    """Return a cell's entries. They have the keys of monitoring.yaml."""
    listed, *note = _NOTE.split(text, maxsplit=1)
    if (numbered := _NUMBER.match(listed)) and "1" not in numbered[0] and len(listed) > numbered.end():
        raise InvalidValueError(
            f"{listed} does not start at 1, so it may be the end of another row's list",
            "Put the whole list in one cell.",
        )
    if numbered:
        listed = ";".join(_CITY.sub("", plain(item)) for item in _NUMBER.split(listed))
    lines = _LINE.split(re.sub(r"(?i)\s+or\s+", " or ", listed))
    entries = [entry for line in lines if line.strip() for entry in _entries(plain(line), source_of, is_known)]
    if note and entries:
        entries[-1]["note"] = note[0]
    return entries


def _entries(text: str, source_of: Callable[[str], str], is_known: Callable[[str], object]) -> Iterator[Data]:
    details: dict[str, Any] = {}
    if found := _INPUT.fullmatch(text):
        text, details["input"] = found[1], list(dict.fromkeys(map(int, re.findall("[0-9]+", found[2]))))
    if not is_known(text) and (found := _VIA.fullmatch(text)):
        if len(_plain_choices(found[1])) > 1 or _OR.search(text) or len(split_stations(found[2])) > 1:
            raise InvalidValueError(
                f"it is not clear what is heard through what in {text}", "Put a semicolon after each."
            )
        text, details["via"] = found[1], source_of(found[2])
    if is_known(text):
        choices = [[text]]
    elif found := _CHOICE.fullmatch(text):
        word = (found[1] or found[2]).lower()
        details["choose"] = _COUNTS.get(word) or int(word)
        choices = [[name for option in _OR.split(found[3]) for name in split_stations(option, slashes=True)]]
    else:
        choices = _plain_choices(text)
    if details.get("input") and len(choices) > 1:
        raise InvalidValueError(f"it is not clear which of {text} the input is for", "Put a semicolon between them.")
    for names in choices:
        options = list(dict.fromkeys(map(source_of, names)))
        if details.get("choose", 1) > len(options):
            raise InvalidValueError(f"{text} asks for more sources than it offers", "Ask for fewer, or list more.")
        entry: Data = {"any_of": options} if options[1:] else {"source": options[0]}
        yield entry | {key: value for key, value in details.items() if value != 1}


def _plain_choices(text: str) -> list[list[str]]:
    options = _OR.split(text)
    if len(options) > 1 and any(len(split_stations(option)) > 1 for option in options):
        fix = "Put a semicolon after each source that must be monitored, or start a single choice with: one of"
        raise InvalidValueError(f"{text} could be one choice, or a source and a choice", fix)
    if len(options) == 1 and len(split_stations(text, slashes=True)) > len(split_stations(text)):
        raise InvalidValueError(
            f"{text} could mean both, or either", 'Write "and" or "or" between the full call signs.'
        )
    if len(options) > 1:
        return [[name for option in options for name in split_stations(option, slashes=True)]]
    return [[name] for name in split_stations(text)]


def sources_of(entry: Data | str) -> list[str]:
    """Return the sources that one item of an assignment's lists names."""
    return [entry] if isinstance(entry, str) else entry.get("any_of") or [entry["source"]]
