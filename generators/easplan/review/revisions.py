"""The two sides of a comparison, as a person names them: a folder, a git revision, or the working tree."""

import os
from collections.abc import Iterable
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path, PurePosixPath

from easplan.plan.loader.folder import PLANS, is_plan, kind_of, plan_folders
from easplan.plan.loader.snapshot import Snapshot, snapshot_folder
from easplan.review.git import Repository, repository_at
from easplan.review.snapshots import all_in_commit, earlier_self, paired
from easplan.util.findings import UsageError

Pair = tuple[Snapshot | None, Snapshot | None]


def pairs_between(old: str, new: str | None, path: Path | None = None) -> list[Pair]:
    """Without `new`, the working tree. `path` is where the plans are in it, and so in a revision."""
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


def as_it_is_now(pair: Pair) -> Snapshot | None:
    """The plan in the working tree, if it is there and is neither of the two sides."""
    sides = [side for side in pair if side]
    if not sides[-1].folder.is_dir():
        return None
    now = snapshot_folder(sides[-1].folder)
    return None if any(side.files == now.files for side in sides) else now


def _holds_plans(folder: Path) -> bool:
    """A branch may be named like a folder, such as `site`, so only a folder with plans is taken as one."""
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
    """One plan that is asked for by its folder may have had another, and is no new plan for that."""
    inside = repository.path_of(path)
    found = all_in_commit(repository, commit, inside, path)
    if found or not path.is_dir() or not is_plan(path):
        return found
    beside = all_in_commit(repository, commit, str(PurePosixPath(inside).parent), path.parent)
    former = earlier_self(snapshot_folder(path), (one for one in beside if not _holds_plans(one.folder)))
    return [former] if former else []


def _commit(repository: Repository, revision: str) -> str:
    if commit := repository.commit_id(revision):
        return commit
    hint = " This clone is shallow: try git fetch --unshallow." if repository.is_shallow else ""
    if len(ends := revision.split("..")) == 2 and all(map(repository.commit_id, ends)):
        hint = f" For a range, give its two ends: easplan diff {' '.join(ends)}"
    raise UsageError(f"{revision} is neither a folder of plans nor a git revision.{hint}")


def _plans_in(repository: Repository, commits: Iterable[str]) -> Path:
    """The nearest plans/ at or above this folder, or else the one folder of plans that the repository has."""
    nearest = _nearest_plans()
    if _holds_plans(nearest) and nearest.resolve().is_relative_to(repository.root):
        return nearest
    files = {PurePosixPath(file) for commit in commits for file in repository.files(commit)}
    plans = {file.parent for file in files if kind_of(file.name) == "plan"}
    homes = {plan.parent for plan in plans if plan.parent.name == PLANS.name} or {plan.parent for plan in plans}
    if len(homes) > 1:
        raise UsageError("This repository has plans in several places. Give one of them with --path.")
    return Path(os.path.relpath(repository.root / homes.pop())) if homes else PLANS
