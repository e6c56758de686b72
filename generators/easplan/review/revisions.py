"""Load the two sides of a comparison from folders, git revisions or the working tree, and pair up their plans."""

import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path, PurePosixPath

from easplan.plan.loader.folder import PLANS, PROCEDURES, REQUIRED_FILES, is_ignored, is_plan, kind_of, plan_folders
from easplan.plan.loader.load import inherited_name
from easplan.plan.loader.snapshot import Snapshot, snapshot_folder
from easplan.review.git import Repository, TreeEntry, repository_at
from easplan.util.findings import Finding, Position, UsageError

Pair = tuple[Snapshot | None, Snapshot | None]


def pairs_between(old: str, new: str | None, path: Path | None = None) -> list[Pair]:
    """Return each plan's old and new snapshot. `new` is by default the working tree; `path` is where the plans are."""
    sides = (old, new)
    revisions = [side for side in sides if side is not None and not (side and _holds_plans(Path(side)))]
    commits: dict[str | None, list[Snapshot]] = {}
    if revisions:
        path, commits = _read_revisions(revisions, path)
    path = path or _nearest_plans()
    folders = [path if side is None or side in commits else Path(side) for side in sides]
    before, after = (
        commits[side] if side in commits else _on_disk(folder, may_be_gone=bool(revisions))
        for side, folder in zip(sides, folders, strict=True)
    )
    if not before and not after:
        raise UsageError(f"Neither side has a plan at {path}. Give the plans' folder with --path.")
    one_before, one_after = (
        [snapshot.folder for snapshot in side] == [folder]
        for side, folder in zip((before, after), folders, strict=True)
    )
    if one_before and one_after:  # a copy of a plan may be kept in a folder of any name
        return [(replace(before[0], folder=after[0].folder), after[0])]
    # One plan set against a folder of plans says nothing about the others there.
    return [(was, now) for was, now in paired(before, after) if (was or not one_before) and (now or not one_after)]


def working_copy(pair: Pair) -> Snapshot | None:
    """Return the plan in the working tree, if it is there and differs from both sides."""
    sides = [side for side in pair if side]
    if not sides[-1].folder.is_dir():
        return None
    now = snapshot_folder(sides[-1].folder)
    return None if any(side.is_same(now) for side in sides) else now


def _holds_plans(folder: Path) -> bool:
    """Return whether a folder is a plan or holds one. Any other folder, such as `site`, may be a branch's name."""
    return folder.is_dir() and (is_plan(folder) or any(map(is_plan, folder.iterdir())))


def _on_disk(folder: Path, *, may_be_gone: bool) -> list[Snapshot]:
    return [] if may_be_gone and not _holds_plans(folder) else list(map(snapshot_folder, plan_folders([folder])))


def _nearest_plans() -> Path:
    above = (Path(os.path.relpath(folder / PLANS)) for folder in (Path.cwd(), *Path.cwd().parents))
    return next(filter(_holds_plans, above), PLANS)


def _read_revisions(revisions: list[str], path: Path | None) -> tuple[Path, dict[str | None, list[Snapshot]]]:
    with ExitStack() as stack:
        try:
            repository = stack.enter_context(repository_at(path if path and path.is_dir() else Path.cwd()))
        except UsageError as error:
            raise UsageError(f"{revisions[0]} is not a folder of plans, and cannot be a revision: {error}") from None
        commits = {revision: _commit(repository, revision) for revision in revisions}
        path = path or _plans_in(repository, commits.values())
        return path, {name: _in_revision(repository, commit, path) for name, commit in commits.items()}


def _in_revision(repository: Repository, commit: str, path: Path) -> list[Snapshot]:
    """Return the plans at a path in a commit. A single plan is also looked for under an earlier folder name."""
    inside = repository.path_of(path)
    found = plans_in_commit(repository, commit, inside, path)
    if found or not path.is_dir() or not is_plan(path):
        return found
    beside = plans_in_commit(repository, commit, str(PurePosixPath(inside).parent), path.parent)
    former = predecessor(snapshot_folder(path), (one for one in beside if not _holds_plans(one.folder)))
    return [former] if former else []


def _commit(repository: Repository, revision: str) -> str:
    if commit := repository.commit_id(revision):
        return commit
    hint = " This clone is shallow: try git fetch --unshallow." if repository.is_shallow else ""
    if len(ends := revision.split("..")) == 2 and all(map(repository.commit_id, ends)):
        hint = f" For a range, give its two ends: easplan diff {' '.join(ends)}"
    raise UsageError(f"{revision} is neither a folder of plans nor a git revision.{hint}")


def _plans_in(repository: Repository, commits: Iterable[str]) -> Path:
    """Return the nearest plans/ at or above this folder, or else the repository's one folder of plans."""
    nearest = _nearest_plans()
    if _holds_plans(nearest) and nearest.resolve().is_relative_to(repository.root):
        return nearest
    files = {PurePosixPath(file) for commit in commits for file in repository.files(commit)}
    plans = {file.parent for file in files if kind_of(file.name) == "plan"}
    homes = {plan.parent for plan in plans if plan.parent.name == PLANS.name} or {plan.parent for plan in plans}
    if len(homes) > 1:
        raise UsageError("This repository has plans in several places. Give one of them with --path.")
    return Path(os.path.relpath(repository.root / homes.pop())) if homes else PLANS


def plan_in_commit(
    repository: Repository, commit: str, path: str, shown_as: Path | None = None, *, is_inherited: bool = False
) -> Snapshot | None:
    """Return the plan at a path in a commit, or None if no plan is there."""
    top = repository.folder(commit, path)
    items = dict(_plan_entries(repository, top)) if top else {}
    if top is None or not any(kind_of(name) in REQUIRED_FILES for name in items):
        return None
    folder = shown_as or Path(path)
    files: dict[str, bytes | None] = dict.fromkeys(items)
    unread = []
    for name in filter(kind_of, items):
        item = items[name] if items[name].is_file else repository.find(top, name)
        if item and item.is_file:
            files[name] = repository.read(item)
        else:
            why = "it is not an ordinary file" if item else "it is a link that leads outside the plan's folder"
            unread.append(Finding("syntax", Position((folder / name).as_posix()), f"this file cannot be read: {why}"))
    name = "" if is_inherited else inherited_name(files)
    beside = (PurePosixPath(path).parent / name).as_posix()
    state = plan_in_commit(repository, commit, beside, is_inherited=True) if name else None
    return Snapshot(folder, files, tuple(unread), state.plan if state and state.loads else None)


def plans_in_commit(repository: Repository, commit: str, path: str, shown_as: Path) -> list[Snapshot]:
    """Return the plan at a path in a commit, or those in the folder of plans that is there."""
    if single := plan_in_commit(repository, commit, path, shown_as):
        return [single]
    top = repository.folder(commit, path)
    names = sorted(name for name in (repository.listing(top) if top else ()) if not is_ignored(name))
    return [found for name in names if (found := plan_in_commit(repository, commit, f"{path}/{name}", shown_as / name))]


def _plan_entries(repository: Repository, top: TreeEntry) -> Iterator[tuple[str, TreeEntry]]:
    for name, item in repository.listing(top).items():
        if name.lower() == PROCEDURES and item.is_folder:
            inner = repository.listing(item).items()
            yield from ((f"{name}/{file}", each) for file, each in inner if not is_ignored(file))
        elif not is_ignored(name):
            yield name, item


def paired(old: Sequence[Snapshot], new: Sequence[Snapshot]) -> list[tuple[Snapshot | None, Snapshot | None]]:
    """Pair old plans with new ones, by name or else by similarity. None stands for a new or a removed plan."""
    names = {snapshot.name for snapshot in new}
    by_name = {snapshot.name: snapshot for snapshot in old}
    gone = [snapshot for snapshot in old if snapshot.name not in names]
    pairs: list[tuple[Snapshot | None, Snapshot | None]] = []
    for snapshot in new:
        earlier = by_name.get(snapshot.name) or predecessor(snapshot, gone)
        gone = [other for other in gone if other is not earlier]
        pairs.append((earlier, snapshot))
    return [*pairs, *((snapshot, None) for snapshot in gone)]


def predecessor(snapshot: Snapshot, gone: Iterable[Snapshot]) -> Snapshot | None:
    """Return the removed plan that this one was renamed from: the one with its title or most of its counties."""

    def similarity(other: Snapshot) -> float:
        ours, theirs = snapshot.plan, other.plan
        shared = len(ours.counties.keys() & theirs.counties) / max(1, len(ours.counties.keys() | theirs.counties))
        return shared + (ours.about.title == theirs.about.title != "")

    return max((other for other in gone if similarity(other) > 0.5), key=similarity, default=None)
