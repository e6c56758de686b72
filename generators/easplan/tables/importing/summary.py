"""Put what became of an import's rows, and what it inferred, into words and into JSON."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from textwrap import shorten

from easplan.tables.importing.merging import MergeResult
from easplan.tables.importing.report import Inference, Outcome, RowOutcome
from easplan.util.wording import counted, series

_OUTCOMES: dict[Outcome, str] = {
    "read": "read",
    "headings": "of headings",
    "passed_over": "passed over",
    "refused": "refused",
}
_FEW = 8


def tally_of_rows(rows: Sequence[RowOutcome]) -> str:
    """Return words such as "12 rows (9 read, 2 of headings and 1 refused)". The parts add up to the whole."""
    counts = Counter(row.outcome for row in rows)
    parts = series(f"{counts[outcome]:,} {words}" for outcome, words in _OUTCOMES.items() if counts[outcome])
    return f"{counted(len(rows), 'row')} ({parts})" if rows else "No rows"


def passed_over_lines(rows: Sequence[RowOutcome]) -> Iterator[str]:
    """Yield a line for each run of rows that were passed over for one reason."""
    several_files = len({row.at.file for row in rows}) > 1
    for (outcome, reason, *_), group in groupby(rows, lambda row: (row.outcome, row.reason, *row.at[:2])):
        if outcome == "passed_over":
            top, *others = group
            place = _place(top, several_files)
            place = place.replace(f"row {top.at.row}", f"rows {top.at.row} to {others[-1].at.row}") if others else place
            yield f"  - {place}, {reason}: {_start(top.text)}"


def refused_lines(rows: Sequence[RowOutcome]) -> Iterator[str]:
    several_files = len({row.at.file for row in rows}) > 1
    for row in rows:
        if row.outcome == "refused":
            yield f"  - {_place(row, several_files)}: {_start(row.text)}"
            yield f"    {row.reason}"


def _start(text: str) -> str:
    return shorten(text, 60, placeholder=" ...")


def _place(row: RowOutcome, with_file: bool) -> str:
    return f"{row.at.file}, {row.at.label}" if with_file else row.at.label


def inferred_lines(inferences: Sequence[Inference]) -> Iterator[str]:
    """Yield each way of inferring, and under it each value with a few of the stations that got it."""
    found: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for how, subject, value in inferences:
        found[how][value].append(subject)
    for how, values in found.items():
        yield f"  {how}"
        yield from (f"    - {value}: {series(subjects, most=_FEW)}" for value, subjects in values.items())


def import_data(merged: MergeResult) -> dict[str, object]:
    """Return the same for scripts, with nothing left out."""
    counts = Counter(row.outcome for row in merged.rows)

    def rows(outcome: Outcome) -> list[dict[str, object]]:
        found = (row for row in merged.rows if row.outcome == outcome)
        return [{**row.at._asdict(), "text": row.text, "reason": row.reason} for row in found]

    return {
        "rows": {"total": len(merged.rows), **{str(outcome): counts[outcome] for outcome in _OUTCOMES}},
        "passed_over": rows("passed_over"),
        "refused": rows("refused"),
        "inferred": [inference._asdict() for inference in merged.inferences],
        "no_longer_listed": merged.comparison.missing,
        "likely_renames": merged.comparison.renamed,
    }
