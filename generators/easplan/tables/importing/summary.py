"""Say what became of an import's rows and paragraphs, and what it inferred."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from textwrap import shorten

from easplan.tables.importing.accounting import UnreadCallSigns
from easplan.tables.importing.merging import MergeResult
from easplan.tables.importing.report import LOOKS_LIKE_STATIONS, Inference, Outcome, RowOutcome
from easplan.util.findings import Finding
from easplan.util.wording import counted, series

_OUTCOMES: dict[Outcome, str] = {
    "read": "read",
    "headings": "of headings",
    "passed_over": "passed over",
    "refused": "refused",
}
_FEW = 8
_MOST_WHOLE, _MOST_SHOWN = 20, 6  # a list that is longer than the first is cut to the second


def tally_of_rows(rows: Sequence[RowOutcome], unit: str = "row") -> str:
    """Return words such as "12 rows (9 read, 2 of headings and 1 refused)". The parts add up to the whole."""
    counts = Counter(row.outcome for row in rows)
    parts = series(f"{counts[outcome]:,} {words}" for outcome, words in _OUTCOMES.items() if counts[outcome])
    return f"{counted(len(rows), unit)} ({parts})" if rows else "No rows"


def shortened(lines: Sequence[str]) -> Sequence[str]:
    """Return the first lines of a long section, and a count of the rest."""
    if len(lines) <= _MOST_WHOLE:
        return lines
    rest = sum(line.lstrip().startswith("- ") for line in lines[_MOST_SHOWN:])
    return [*lines[:_MOST_SHOWN], f"  ... and {rest:,} more. Add --full for all."]


def gravest_first(findings: Sequence[Finding]) -> list[Finding]:
    """Return the findings that a long report opens with: errors, stations that are lost or gone, and a few others."""
    if len(findings) <= 2 * _MOST_SHOWN:
        return list(findings)
    grave = [each for each in findings if each.blocks]
    grave += (each for each in findings if LOOKS_LIKE_STATIONS in each.message or each.position.file.endswith("yaml"))
    others = [each for each in findings if each not in grave]
    return [*dict.fromkeys(grave), *others[:_MOST_SHOWN]][: 2 * _MOST_SHOWN]


def unread_lines(unread: Sequence[UnreadCallSigns], *, full: bool) -> Iterator[str]:
    several_files = len({each.at.file for each in unread}) > 1
    for at, reason, call_signs in unread:
        place = ", ".join(filter(None, (at.file if several_files else "", at.part, reason)))
        yield f"  - {place}: {series(call_signs, most=None if full else _FEW)}"


def new_errors(before: Sequence[Finding], after: Sequence[Finding]) -> list[Finding]:
    """Return the errors that `check` finds after an import, and did not find before it."""
    known = {(each.rule, each.message) for each in before}
    return [each for each in after if each.blocks and (each.rule, each.message) not in known]


def passed_over_lines(rows: Sequence[RowOutcome]) -> Iterator[str]:
    """Yield a line for each run of rows that were passed over for one reason."""
    several_files = len({row.at.file for row in rows}) > 1
    for (outcome, reason, *_), group in groupby(rows, lambda row: (row.outcome, row.reason, *row.at[:2])):
        if outcome == "passed_over":
            top, *others = group
            place = _place(top, several_files)
            place = place.replace(f"row {top.at.row}", f"rows {top.at.row} to {others[-1].at.row}") if others else place
            yield f"  - {place}, {reason}{', and kept as text' * top.is_kept}: {_start(top.text)}"


def prose_lines(merged: MergeResult) -> Iterator[str]:
    """Yield what the files gave besides the network, and what became of their paragraphs."""
    if merged.brought:
        yield f"  - {', '.join(f'{name}: {count:,}' for name, count in merged.brought.items()).capitalize()}"
    if merged.paragraphs:
        yield f"  - {tally_of_rows(merged.paragraphs, 'paragraph')}"
    skipped = Counter(each.reason for each in merged.paragraphs if each.outcome == "passed_over")
    yield from (f"  - {count:,} passed over, {reason}" for reason, count in skipped.items())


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


def inferred_lines(inferences: Sequence[Inference], *, full: bool) -> Iterator[str]:
    """Yield each way of inferring, and under it each value with the stations that got it. Many are only counted."""
    found: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for _, how, subject, value in inferences:
        found[how][value].append(subject)
    is_whole = full or len(found) + sum(map(len, found.values())) <= _MOST_WHOLE
    for how, values in found.items():
        yield f"  {how}" if is_whole else f"  {how}: {counted(sum(map(len, values.values())), 'time')}"
        for value, subjects in values.items() if is_whole else ():
            yield f"    - {value}: {series(subjects, most=None if full else _FEW)}"


def import_data(merged: MergeResult) -> dict[str, object]:
    """Return what became of every row, and every inference, as data for JSON."""
    counts = Counter(row.outcome for row in merged.rows)

    def rows(outcome: Outcome) -> list[dict[str, object]]:
        found = (row for row in merged.rows if row.outcome == outcome)
        return [{**row.at._asdict(), "text": row.text, "reason": row.reason} for row in found]

    return {
        "rows": {"total": len(merged.rows), **{str(outcome): counts[outcome] for outcome in _OUTCOMES}},
        "passed_over": rows("passed_over"),
        "refused": rows("refused"),
        "brought": merged.brought,
        "paragraphs": dict(Counter(each.outcome for each in merged.paragraphs)),
        "paragraphs_left_out": [
            {"file": at.file, "part": at.part, "text": text, "reason": reason}
            for at, text, _, reason, _ in merged.paragraphs
            if reason
        ],
        "unread_call_signs": [
            {"file": at.file, "part": at.part, "reason": reason, "call_signs": call_signs}
            for at, reason, call_signs in merged.unread
        ],
        "inferred": [{"how": how, "subject": subject, "value": value} for _, how, subject, value in merged.inferences],
        "no_longer_listed": merged.comparison.missing,
        "likely_renames": merged.comparison.renamed,
    }
