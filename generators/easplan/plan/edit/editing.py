"""Edit a plan's contents, either by carrying out a proposal's edits or by making edits for one."""

from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from typing import Any, Self

from easplan.plan.edit.contents import Contents, contents_of, schema_at, value_at, with_ids
from easplan.plan.edit.proposal import Edit, Step
from easplan.plan.edit.splice import aligned_items, inline
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import Plan
from easplan.util.findings import UsageError

SOURCES = ("sources", "sources")


class StaleEditError(Exception):
    """An edit does not find what it expects. `path` leads to the place, or as near to it as the plan now goes."""

    def __init__(self, edit: Edit, path: KeyPath, cause: str, found: Any = None) -> None:
        super().__init__(f"{place_of(edit)} {cause}")
        self.path = path
        self.found = found


def place_of(edit: Edit) -> str:
    """Return where an edit is, in words."""
    return " > ".join(dict.fromkeys(step if isinstance(step, str) else inline(step)[1:-1] for step in edit.at))


class Editing:
    """A plan's contents, and the edits that have brought them there. Each edit makes new contents."""

    def __init__(self, plan: Plan, edits: Iterable[Edit] = ()) -> None:
        self.contents: Contents = contents_of(plan)
        self.edits: list[Edit] = []
        self.renamed: dict[str, str] = {}  # each source's present id, by its first
        for edit in edits:
            self.carry_out(edit)

    def continued(self, edits: Iterable[Edit] = ()) -> Self:
        """Return a copy with more edits carried out, and leave this one as it is."""
        other = copy(self)
        other.edits, other.renamed = list(self.edits), dict(self.renamed)
        for edit in edits:
            other.carry_out(edit)
        return other

    def __getitem__(self, path: KeyPath) -> Any:
        return value_at(self.contents, path)

    def carry_out(self, edit: Edit) -> KeyPath:
        """Carry out an edit and return its path. Raise StaleEditError if the contents are not as it expects."""
        path = self._path_of(edit)
        found = self[path]
        if edit.rename:
            self._rename(edit, path)
        elif found is None and edit.expect is not None:
            raise StaleEditError(edit, path, "is no longer in the plan")
        elif found != edit.expect:
            cause = "is already in the plan" if edit.expect is None else f"is no longer {inline(edit.expect)}"
            raise StaleEditError(edit, path, cause, found)
        else:
            self.contents = _with_value(self.contents, path, edit.put)
        self.edits.append(edit)
        return path

    def _path_of(self, edit: Edit) -> KeyPath:
        path: KeyPath = ()
        for step in edit.at:
            holder = self[path]
            if not isinstance(holder, dict if isinstance(step, str) else list):
                raise StaleEditError(edit, path, "is no longer in the plan")
            if isinstance(step, str):
                path = (*path, step)
                continue
            indexes = [index for index, entry in enumerate(holder) if _is_named(entry, step)]
            if len(indexes) > 1:
                raise StaleEditError(edit, path, "could mean more than one entry")
            path = (*path, indexes[0] if indexes else len(holder))
        return path

    def _rename(self, edit: Edit, path: KeyPath) -> None:
        old, new = str(path[-1]), edit.rename
        if self[path] is None:
            raise StaleEditError(edit, path, "is no longer in the plan")
        if self[*SOURCES, new] is not None:
            raise StaleEditError(edit, path, f"cannot become {new}, which is already in the plan")
        self.contents = {kind: with_ids(data, (kind,), {old: new}) for kind, data in self.contents.items()}
        self.renamed[next((first for first, last in self.renamed.items() if last == old), old)] = new

    def put(self, path: KeyPath, value: Any) -> None:
        """Put a value at a path, or None to remove it, by edits of only those parts that differ.

        One past the end of a list adds an entry. Raise UsageError if an entry cannot be told from another.
        """
        found = self[path]
        if value == found:
            return
        if self[path[:-1]] is None:
            self.put(path[:-1], [value] if isinstance(path[-1], int) else {path[-1]: value})
        elif isinstance(found, dict) and isinstance(value, dict):
            # New keys go in first, so that an entry has at every step something to be known by.
            for key in {**value, **found}:
                self.put((*path, key), value.get(key))
        elif isinstance(found, list) and isinstance(value, list) and _naming_keys((*path, 0)):
            self._put_entries(path, found, value)
        else:
            self.carry_out(Edit(tuple(self._steps(path, value)), found, value))

    def put_plan(self, plan: Plan) -> None:
        """Make the edits that give these contents the meaning of a plan."""
        for kind, data in contents_of(plan).items():
            self.put((kind,), data)

    def _put_entries(self, path: KeyPath, found: list[Any], entries: list[Any]) -> None:
        pairs = list(aligned_items(found, entries))
        for old, new in reversed(pairs):  # from the end, so that a removal shifts nothing that is still to do
            if old is not None:
                self.put((*path, old), None if new is None else entries[new])
        for old, new in pairs:
            if old is None and new is not None:
                self.put((*path, len(self[path])), entries[new])

    def _steps(self, path: KeyPath, new_entry: Any) -> Iterator[Step]:
        for depth, step in enumerate(path):
            if isinstance(step, str):
                yield step
            else:
                entries, keys = self[path[:depth]], _naming_keys(path[: depth + 1])
                entry = entries[step] if step < len(entries) else new_entry
                yield _name_among(entry, [*entries[:step], *entries[step + 1 :]], keys)


def _naming_keys(entry: KeyPath) -> Sequence[str]:
    """Return the keys that say what an entry of a list is for, which are those that it must have."""
    required: Sequence[str] = schema_at(entry)[1].get("required", ())
    return required


def _name_among(entry: dict[str, Any], others: Sequence[dict[str, Any]], keys: Sequence[str]) -> dict[str, Any]:
    """Return enough of an entry's keys to tell it from the others, without any value that an edition may withhold."""
    name = {key: entry.get(key) for key in (*keys[:2], *["restricted"] * (entry.get("restricted") is True))}
    hidden = entry["restricted"] if isinstance(entry.get("restricted"), list) else ()
    for other in others:
        if _is_named(other, name):
            telling = (key for key in (*keys, *entry, *other) if key not in hidden and entry.get(key) != other.get(key))
            if (key := next(telling, None)) is None:
                raise UsageError(f"Two entries for {inline(name)[1:-1]} cannot be told apart. Make one differ.")
            name[key] = entry.get(key)
    return name


def _is_named(entry: Any, name: dict[str, Any]) -> bool:
    """Return whether an entry has these keys. A wholly restricted one must be named as such, since few can see it."""
    if not isinstance(entry, dict) or (entry.get("restricted") is True and "restricted" not in name):
        return False
    return all(entry.get(key) == value for key, value in name.items())


def _with_value(holder: Any, path: KeyPath, value: Any) -> Any:
    """Return a copy of a list or mapping with a value put at a path, or with None removed from there."""
    step = path[0]
    if len(path) > 1:
        value = _with_value(holder[step], path[1:], value)
    if isinstance(step, int):
        return [*holder[:step], *([] if value is None else [value]), *holder[step + 1 :]]
    return {key: item for key, item in (holder | {step: value}).items() if item is not None}
