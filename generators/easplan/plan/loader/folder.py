"""Find plans on disk and read their files, never anything outside a plan's folder."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path, PurePosixPath

from easplan.util.findings import Finding, Position, UsageError
from easplan.util.saving import finish_saving
from easplan.util.wording import did_you_mean, series

PLANS = Path("plans")
REQUIRED_FILES = ("plan", "areas", "sources", "monitoring", "events", "tests")
OPTIONAL_FILES = ("contacts", "activation", "governance", "checklists", "glossary", "errata", "waivers")
EXTRACTS = {"licenses.csv": "licenses", "weather-radio.csv": "weather_radio"}  # each with its field of the plan
PROCEDURES = "procedures"
PICTURE = "picture"
YAML_ENDINGS = (".yaml", ".yml")
MAX_FILE_BYTES = 8_000_000

# Files that an operating system or an editor leaves behind, and the folder's own notes.
_IGNORED = ("thumbs.db", "desktop.ini", "readme", "readme.md", "readme.txt")


def is_ignored(name: str) -> bool:
    """Return whether a file, named from the plan's folder, is no part of the plan."""
    return any(part.startswith((".", "~$")) or part.lower() in _IGNORED for part in PurePosixPath(name).parts)


def kind_of(name: str) -> str | None:
    """Return the kind of a file that is named from the plan's folder, or None. A YAML file's kind names its schema."""
    path = PurePosixPath(name.lower())
    if path.suffix == ".md" and str(path.parent) == PROCEDURES:
        return "procedure"
    if path.suffix in (".png", ".jpg", ".jpeg") and str(path.parent) == PROCEDURES:
        return PICTURE
    if path.suffix in YAML_ENDINGS and len(path.parts) == 1 and path.stem in REQUIRED_FILES + OPTIONAL_FILES:
        return path.stem
    return EXTRACTS.get(str(path))


def is_plan(folder: Path) -> bool:
    """Return whether a folder has any required file, so that a plan that lacks another is still reported."""
    return folder.is_dir() and any(kind_of(entry.name) in REQUIRED_FILES for entry in folder.iterdir())


def refuse_inside_a_plan(path: Path) -> None:
    """Raise UsageError if writing to a path would replace a plan's file, or leave a file that breaks the plan."""
    target = Path(os.path.realpath(path))
    for folder in (target, *target.parents):
        name = target.relative_to(folder).as_posix()
        if kind_of(name) and is_plan(folder):
            raise UsageError(
                f"{path} is a file of the plan {folder.name}, so nothing was written. Choose another name."
            )
        # A folder that only happens to hold a tests.yaml is no reason to refuse.
        if all(any(os.path.lexists(folder / f"{kind}{end}") for end in YAML_ENDINGS) for kind in REQUIRED_FILES):
            raise UsageError(
                f"{path} is inside the plan {folder.name}, whose folder may hold only the plan's own files. "
                "Nothing was written. Choose a place outside it."
            )


def plan_folders(paths: Iterable[Path] = ()) -> list[Path]:
    """Return the plans at these paths. Each is a plan's folder, a folder of plans, or a file in a plan."""
    found: dict[Path, Path] = {}
    for path in list(paths) or [PLANS]:
        for folder in _plans_at(path):
            found.setdefault(folder.resolve(), folder)
    return list(found.values())


def _plans_at(path: Path) -> list[Path]:
    if path.is_file():
        for folder in (path.parent, path.parent.parent):
            if is_plan(folder):
                return [folder]
        raise UsageError(f"{path} is a file outside any plan. Give a plan's folder.")
    if not path.is_dir():
        if path == PLANS:
            raise UsageError("There is no plans folder here. Go to the folder that holds it, or give its path.")
        return [plan_folder(str(path))]
    if is_plan(path):
        return [path]
    folders = sorted(entry for entry in path.iterdir() if entry.is_dir() and not is_ignored(entry.name))
    if not any(map(is_plan, folders)):
        raise UsageError(f"{path} holds no plan. A plan is a folder with plan.yaml in it.")
    return [folder for folder in folders if any(folder.glob("*.y*ml*")) or is_plan(folder)]


def plan_folder(name: str) -> Path:
    """Return a plan's folder, given that or its name under plans/. Raise UsageError if there is none."""
    for folder in (Path(name), PLANS / name, PLANS / name.lower().replace(" ", "-")):
        if is_plan(folder):
            return folder
    known = sorted(folder.name for folder in PLANS.glob("*") if is_plan(folder))
    if not known:
        raise UsageError(f"There is no plan at {name}. Go to the folder that holds plans/, or give the plan's path.")
    hint = did_you_mean(name, known) or f"The plans here are {series(known, most=8)}."
    raise UsageError(f"There is no plan at {name}. {hint}")


def read_files(folder: Path) -> tuple[dict[str, bytes | None], list[Finding]]:
    """Return each file's bytes by its name from the folder, and the findings. An unknown or refused file is None."""
    finish_saving(folder)
    files: dict[str, bytes | None] = {}
    findings = []
    for path in _paths(folder):
        name = path.relative_to(folder).as_posix()
        files[name] = None
        if kind_of(name):
            try:
                files[name] = _read(path, folder)
            except OSError as error:
                message = f"this file cannot be read: {error.strerror or error}"
                findings.append(Finding("syntax", Position(path.as_posix()), message))
    return files, findings


def _paths(folder: Path) -> Iterator[Path]:
    for path in sorted(folder.iterdir()):
        if path.name.lower() == PROCEDURES and path.is_dir() and not path.is_symlink():
            yield from (inner for inner in sorted(path.iterdir()) if not is_ignored(inner.name))
        elif not is_ignored(path.name):
            yield path


def _read(path: Path, folder: Path) -> bytes:
    if path.is_symlink() and not Path(os.path.realpath(path)).is_relative_to(folder.resolve()):
        raise OSError("it is a link that leads outside the plan's folder")
    if not path.is_file():
        raise OSError("it is not an ordinary file")
    with path.open("rb") as stream:
        return stream.read(MAX_FILE_BYTES + 1)
