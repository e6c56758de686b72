"""What an assignment asks for, in words that are the same however it was written."""

from collections.abc import Callable, Iterable

from easplan.plan.model import Entry
from easplan.util.wording import series


def asked_for(entries: Iterable[Entry], name: Callable[[str], str] = str) -> tuple[str, ...]:
    asked = set()
    for entry in entries:
        names = sorted(map(name, set(entry.any_of)))
        inputs = f" on input {series(map(str, sorted(entry.inputs)))}" if entry.inputs else ""
        if entry.choose < len(names):
            asked.add(f"{'one' if entry.choose == 1 else entry.choose} of {series(names, 'or')}{inputs}")
        else:
            asked.update([series(names) + inputs] if inputs else names)
    return tuple(sorted(asked))
