"""Write a plan's lists as the tables that `import` reads back."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

import msgspec

from easplan.analysis.editions import WITHHELD, Audience, edition
from easplan.analysis.secrets import PLACEHOLDER
from easplan.eas import locations
from easplan.outputs.spreadsheet import Sheet, csv_bytes, xlsx
from easplan.plan.edit.contents import contents_of
from easplan.plan.loader.load import load_plan
from easplan.plan.model import LEVELS, Area, Assignment, Plan, Source
from easplan.plan.values import plain
from easplan.tables.importing.areas import UNASSIGNED, county_name
from easplan.tables.importing.columns import NONE_WORD, source_keys
from easplan.tables.importing.entries import entry_text
from easplan.tables.importing.subjects import SUBJECTS
from easplan.tables.importing.subjects.subject import Subject
from easplan.util.findings import UsageError
from easplan.util.saving import finish_saving, save_all
from easplan.util.wording import series

_ACRONYMS = {"rf_channel": "RF channel", "psid": "PSID", "url": "URL"}
_ALWAYS_SHOWN = ("service", "frequency", "channel", "city", "county", "coverage", "areas", "roles", "repeats", "note")
RECORD = ".easplan-export.json"


class ExportedPlan(NamedTuple):
    paths: list[Path]
    withholds_assignments: bool
    restricted_beside: list[Path]  # earlier exports in the folder of a public one, which hold restricted text


def export_plan(name: str, out: Path, audience: Audience, *, force: bool = False) -> ExportedPlan:
    """Write an audience's edition of a plan to a workbook if `out` ends in .xlsx, or else to a folder of CSV files."""
    whole = load_plan(name)
    plan = edition(whole, audience)
    sheets = plan_sheets(plan.as_written)
    is_restricted = plan.monitoring.restricted and not plan.monitoring.withheld
    warning = "Restricted: not for publishing." if is_restricted else ""
    if out.suffix.lower() == ".xlsx":
        files = {out: xlsx(sheets, " ".join(filter(None, [f"{plan.edition}.", plan.notice, warning])))}
    elif out.suffix.lower() in (".csv", ".xls", ".ods", ".tsv"):
        raise UsageError("There are several tables. Give a name that ends in .xlsx, or a folder for the CSV files.")
    else:
        files = {out / f"{_file_stem(sheet)}.csv": csv_bytes(sheet, warning) for sheet in sheets}
    record = ExportRecord(next(iter(files)).parent)
    if not force and (others := [path.as_posix() for path in files if record.would_lose(path, files[path])]):
        raise UsageError(
            f"Nothing is written, since that would replace {series(others)}, which export did not write or which "
            "somebody has since edited. Choose another place, or add --force."
        )
    public = {sheet.title: sheet for sheet in plan_sheets(edition(whole, "public").as_written)}
    secret = {_file_stem(sheet) for sheet in sheets if sheet != public.get(sheet.title)}
    record.save(files, restricted=[path for path in files if secret and (path == out or path.stem in secret)])
    beside = set(record.restricted_files()) if audience == "public" else set()
    if plan.monitoring.withheld and (out / "assignments.csv").is_file():  # whoever wrote it
        beside.add(out / "assignments.csv")
    return ExportedPlan(list(files), bool(plan.monitoring.withheld), sorted(beside))


def plan_sheets(plan: Plan) -> list[Sheet]:
    """Return a sheet for each table, leaving out the assignments if the edition withholds them."""
    return [
        _areas(list(plan.areas.values())),
        Sheet("Counties", ("Area", "County", "State", "Code", "Part"), list(_counties(plan))),
        _stations(list(plan.sources.values())),
        *([] if plan.monitoring.withheld else [_assignments(plan.monitoring.assignments)]),
        *(_subject_sheet(subject, plan) for subject in SUBJECTS),
    ]


def _file_stem(sheet: Sheet) -> str:
    return sheet.title.lower().replace(" ", "-")


def _subject_sheet(subject: Subject, plan: Plan) -> Sheet:
    rows = [dict(_cells(entry)) for entry in subject.exported(contents_of(plan))]
    keys = dict.fromkeys((*subject.columns, *(key for row in rows for key in row)))
    head = tuple(key.replace(".", ": ").replace("_", " ") for key in keys)
    cells = [tuple(row.get(key, "") for key in keys) for row in rows]
    return Sheet(subject.title, tuple(text[0].upper() + text[1:] for text in head), cells)


def _cells(entry: Mapping[str, object], within: str = "") -> Iterator[tuple[str, str]]:
    """Yield an entry's values as text. What an edition withholds is blank, so that importing it changes nothing."""
    for key, value in entry.items():
        if isinstance(value, dict):
            yield from _cells(value, f"{within}{key}.")
        elif isinstance(value, bool):
            yield within + key, "yes" if value else "no"
        elif isinstance(value, list) and any(isinstance(item, dict) for item in value):
            continue  # they have a sheet of their own
        elif WITHHELD not in (text := _text(value)):
            yield within + key, "" if PLACEHOLDER in text else text


def _text(value: object) -> str:
    """Return a value as a cell has it. A list has a line for each item."""
    if isinstance(value, list):
        return "\n".join(map(plain, value))
    return "" if value is None else str(value)


def _areas(areas: Sequence[Area]) -> Sheet:
    """Return the sheet of areas. A key that few plans use has a column only where one does."""
    rare = {
        "Other states": ["; ".join(area.other_states) for area in areas],
        "LP accepts coverage": ["yes" if area.lp_accepts_coverage else "" for area in areas],
    }
    columns = {
        "Area id": [area.id for area in areas],
        "Area name": [area.name for area in areas],
        "Area number": [str(area.number or "") for area in areas],
        "Supports": [_locations_text(area.supports) for area in areas],
        **{heading: cells for heading, cells in rare.items() if any(cells)},
        "Cite": [area.cite for area in areas],
        "Note": [area.note for area in areas],
    }
    return Sheet("Areas", tuple(columns), list(zip(*columns.values(), strict=True)))


def _counties(plan: Plan) -> Iterator[tuple[str, ...]]:
    groups = [(area.id, area.counties, area.parts) for area in plan.areas.values()]
    for area, counties, parts in (*groups, (UNASSIGNED, plan.areas.unassigned, {})):
        for code, name in counties.items():
            place = locations.lookup(code)
            name = county_name(place) if place and place.name == name else name
            yield area, name, place.state if place else "", code, parts.get(code, "")


def _locations_text(codes: Iterable[str]) -> str:
    """List counties by name and code. Waters and states have names that read like lists, so they go by code."""
    places = ((code, locations.lookup(code)) for code in codes)
    return "; ".join(f"{place.name} ({code})" if place and place.kind == "county" else code for code, place in places)


def _stations(sources: Sequence[Source]) -> Sheet:
    keys = [key for key in source_keys() if key in _ALWAYS_SHOWN or any(_cell(source, key) for source in sources)]
    head = ("Source id", *(_ACRONYMS.get(key) or key.replace("_", " ").capitalize() for key in keys))
    return Sheet("Stations", head, [(source.id, *(_cell(source, key) for key in keys)) for source in sources])


def _cell(source: Source, key: str) -> str:
    value = getattr(source, key)
    if key in ("county", "coverage"):
        return _locations_text([value] if isinstance(value, str) else value or ())
    if key == "carries":
        return "" if value == LEVELS else "; ".join(value) or NONE_WORD
    if isinstance(value, bool):
        return "yes" if value else "no" if key == "decoder_only" else ""
    return "; ".join(value) if isinstance(value, tuple) else "" if value is None else str(value)


def _assignments(assignments: Sequence[Assignment]) -> Sheet:
    """Return the sheet of assignments. Each entry has a cell to itself, so that its note can hold anything."""
    required = max([2, *(len(assignment.required) for assignment in assignments)])
    recommended = max([1, *(len(assignment.recommended) for assignment in assignments)])
    head = (
        *("For area", "For counties", "For stations", "For roles", "Except"),
        *(f"Required {number + 1}" for number in range(required)),
        *(f"Recommended {number + 1}" for number in range(recommended)),
        *("Alternates", "Incomplete", "Cite", "Note"),
    )
    rows = [
        (
            *("; ".join(each.scope.areas), _locations_text(each.scope.counties)),
            *("; ".join(each.scope.stations), "; ".join(each.scope.roles), "; ".join(each.scope.excepted)),
            *(*map(entry_text, each.required), *[""] * (required - len(each.required))),
            *(*map(entry_text, each.recommended), *[""] * (recommended - len(each.recommended))),
            *("; ".join(each.alternates), each.incomplete, each.cite, each.note),
        )
        for each in assignments
    ]
    return Sheet("Assignments", head, rows)


class _Written(msgspec.Struct):
    sha256: str
    restricted: bool


class ExportRecord:
    """The record is a hidden file beside the tables. If it is lost or damaged, they count as somebody else's."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        finish_saving(folder)
        try:
            self._written = msgspec.json.decode((folder / RECORD).read_bytes(), type=dict[str, _Written])
        except (OSError, msgspec.DecodeError):
            self._written = {}

    def would_lose(self, path: Path, content: bytes) -> bool:
        """Return whether writing this would replace anything but an unedited export."""
        if not path.is_file() or (present := path.read_bytes()) in (content, b""):
            return False
        return path.name not in self._written or self._written[path.name].sha256 != sha256(present).hexdigest()

    def save(self, files: Mapping[Path, bytes], restricted: Collection[Path]) -> None:
        """Write the files together with their record."""
        for path, content in files.items():
            self._written[path.name] = _Written(sha256(content).hexdigest(), path in restricted)
        save_all({**files, self.folder / RECORD: msgspec.json.encode(self._written)})

    def restricted_files(self) -> list[Path]:
        """Return the files still in the folder that held restricted text when they were written."""
        paths = (self.folder / name for name, written in self._written.items() if written.restricted)
        return [path for path in paths if path.is_file()]
