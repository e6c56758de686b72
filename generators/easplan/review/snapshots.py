"""Plans as a commit holds them, and which plan became which."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from easplan.plan.loader.folder import PROCEDURES, REQUIRED_FILES, is_ignored, kind_of
from easplan.plan.loader.snapshot import Snapshot
from easplan.review.git import Item, Repository
from easplan.util.findings import Finding, Position


def in_commit(repository: Repository, commit: str, path: str, shown_as: Path | None = None) -> Snapshot | None:
    """The plan at a path, or None if no plan is there."""
    top = repository.folder(commit, path)
    items = dict(_items(repository, top)) if top else {}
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
    return Snapshot(folder, files, tuple(unread))


def all_in_commit(repository: Repository, commit: str, path: str, shown_as: Path) -> list[Snapshot]:
    """The plan at a path, or those in the folder of plans that is there."""
    if single := in_commit(repository, commit, path, shown_as):
        return [single]
    top = repository.folder(commit, path)
    names = sorted(name for name in (repository.listing(top) if top else ()) if not is_ignored(name))
    return [found for name in names if (found := in_commit(repository, commit, f"{path}/{name}", shown_as / name))]


def _items(repository: Repository, top: Item) -> Iterator[tuple[str, Item]]:
    for name, item in repository.listing(top).items():
        if name.lower() == PROCEDURES and item.is_folder:
            inner = repository.listing(item).items()
            yield from ((f"{name}/{file}", each) for file, each in inner if not is_ignored(file))
        elif not is_ignored(name):
            yield name, item


def paired(old: Sequence[Snapshot], new: Sequence[Snapshot]) -> list[tuple[Snapshot | None, Snapshot | None]]:
    """Each plan with its earlier self: by name, or else as a renamed plan. None stands for a new or a removed one."""
    names = {snapshot.name for snapshot in new}
    namesakes = {snapshot.name: snapshot for snapshot in old}
    gone = [snapshot for snapshot in old if snapshot.name not in names]
    pairs: list[tuple[Snapshot | None, Snapshot | None]] = []
    for snapshot in new:
        earlier = namesakes.get(snapshot.name) or earlier_self(snapshot, gone)
        gone = [other for other in gone if other is not earlier]
        pairs.append((earlier, snapshot))
    return [*pairs, *((snapshot, None) for snapshot in gone)]


def earlier_self(snapshot: Snapshot, gone: Iterable[Snapshot]) -> Snapshot | None:
    """Of the plans that went as this one came, the one with its title or most of its counties."""

    def likeness(other: Snapshot) -> float:
        ours, theirs = snapshot.plan, other.plan
        shared = len(ours.counties.keys() & theirs.counties) / max(1, len(ours.counties.keys() | theirs.counties))
        return shared + (ours.about.title == theirs.about.title != "")

    return max((other for other in gone if likeness(other) > 0.5), key=likeness, default=None)
