"""Make one slip at a time in real plans, and count how many of them `easplan check` catches.

Run it as `python scripts/mutate.py [PATH...]`. The same seed and plans give the same table. It exits 1 on a crash.
"""

import argparse
import datetime as dt
import random
import re
import string
import sys
import traceback
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import msgspec

from easplan.plan.loader.folder import REQUIRED_FILES, kind_of, plan_folders, read_files
from easplan.plan.loader.load import LoadedPlan, load_files
from easplan.plan.model import Plan
from easplan.rules.check import check_plan

TODAY = dt.date(2026, 12, 1)
OUTCOMES = ("caught", "missed", "same meaning", "crashed")

# Free text, which people read and no rule or preset acts on.
_WORDING = frozenset({
    "cite", "note", "name", "title", "short_title", "summary", "city", "operator", "medium", "language", "part_of",
    "unofficial", "unassigned_because", "priority", "priorities", "use", "when", "rules", "after_missed",
})  # fmt: skip
_REASONS = frozenset({"incomplete", "unknown", "kept_in"})  # only whether there is one matters

_KEY = re.compile(r"\b[a-z_]{3,}(?=:( |$))")


@dataclass(frozen=True)
class Mutant:
    kind: str
    file: str
    line: int
    before: str
    after: str
    outcome: str
    detail: str = ""  # the rules that caught it, or the traceback


# Given a line and the next, a slip gives the lines to put in place of both, or None if it cannot be made there.
Mutation = Callable[[str, str, random.Random], list[str] | None]


def mutations(plan: Plan) -> dict[str, Mutation]:
    ids = sorted({*plan.sources, *plan.areas, *plan.events}, key=lambda id: (-len(id), id))
    return {
        "changed digit": _retype(re.compile("[0-9]")),
        "misspelled id": _retype(re.compile(rf"(?<![\w-])({'|'.join(map(re.escape, ids))})(?![\w-])")),
        "misspelled key": _retype(_KEY),
        "swapped lines": lambda line, following, _: [following, line] if following.strip() else None,
        "dropped line": lambda line, following, _: [following],
        "doubled line": lambda line, following, _: [line, line, following],
    }


def _retype(pattern: re.Pattern[str]) -> Mutation:
    """Change one character of one match to another of its sort."""

    def mutate(line: str, following: str, rng: random.Random) -> list[str] | None:
        offsets = [at for found in pattern.finditer(line) for at in range(*found.span()) if line[at] in _ALPHABETS]
        if not offsets:
            return None
        at = rng.choice(offsets)
        return [line[:at] + rng.choice(_ALPHABETS[line[at]].replace(line[at], "")) + line[at + 1 :], following]

    return mutate


_ALPHABETS = {
    each: alphabet for alphabet in (string.digits, string.ascii_lowercase, string.ascii_uppercase) for each in alphabet
}


def mutants(folder: Path, seed: int, each: int, kinds: Collection[str] = REQUIRED_FILES) -> Iterator[Mutant]:
    """Yield `each` mutants of every sort, on lines drawn evenly from the files of these kinds."""
    files, _ = read_files(folder)
    clean = load_files(folder, files)
    known, meant = _finding_counts(clean), _meaning(clean.plan)
    texts = {name: [*data.decode().splitlines(), ""] for name, data in files.items() if data and kind_of(name) in kinds}
    places = [(name, n) for name in sorted(texts) for n, line in enumerate(texts[name]) if re.match(r"\s*[^#\s]", line)]
    for kind, mutate in mutations(clean.plan).items():
        rng = random.Random(f"{seed} {folder.name} {kind}")
        drawn = (
            (name, n, mutate(texts[name][n], texts[name][n + 1], rng)) for name, n in rng.sample(places, len(places))
        )
        for _, (name, n, lines) in zip(range(each), (draw for draw in drawn if draw[2]), strict=False):
            assert lines
            text = "\n".join([*texts[name][:n], *lines, *texts[name][n + 2 :]])
            outcome = _try(folder, files | {name: text.encode()}, known, meant)
            yield Mutant(kind, f"{folder.name}/{name}", n + 1, texts[name][n].strip(), lines[0].strip(), *outcome)


def _try(
    folder: Path, files: dict[str, bytes | None], known: Counter[tuple[str, str]], meant: object
) -> tuple[str, str]:
    try:
        loaded = load_files(folder, files)
        fresh = _finding_counts(loaded) - known
    except Exception:
        return "crashed", traceback.format_exc()
    if fresh:
        return "caught", " ".join(rule for rule, _ in fresh.elements())
    return ("same meaning" if _meaning(loaded.plan) == meant else "missed"), ""


def _finding_counts(loaded: LoadedPlan) -> Counter[tuple[str, str]]:
    return Counter((finding.rule, finding.subject) for finding in check_plan(loaded, TODAY) if not finding.waived)


def _meaning(plan: Plan) -> object:
    parts = (plan.about, plan.areas, plan.sources, plan.monitoring, plan.events.events, plan.tests)
    return [_without_wording(msgspec.to_builtins(part, enc_hook=int)) for part in parts], set(plan.events.originators)


def _without_wording(data: object) -> object:
    if isinstance(data, dict):
        keys = (key for key in data if key not in _WORDING)
        return frozenset((key, key in _REASONS or _without_wording(data[key])) for key in keys)
    return frozenset(map(_without_wording, data)) if isinstance(data, list | tuple) else data


def table(results: Sequence[Mutant]) -> Iterator[str]:
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for mutant in results:
        counts[mutant.kind][mutant.outcome] += 1
    counts["all"] = Counter(mutant.outcome for mutant in results)
    yield f"| Slip | Made | {' | '.join(outcome.capitalize() for outcome in OUTCOMES)} | Share caught |"
    yield "|---|" + "--:|" * (len(OUTCOMES) + 2)
    for kind, count in counts.items():
        harmful = count.total() - count["same meaning"]
        share = f"{count['caught'] / harmful:.0%}" if harmful else ""
        yield f"| {kind.capitalize()} | {count.total()} | {' | '.join(str(count[o]) for o in OUTCOMES)} | {share} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, metavar="PATH", help="plans; by default, those in plans/")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--each", type=int, default=30, help="slips of each sort in each plan")
    parser.add_argument("--show", choices=OUTCOMES, action="append", default=["crashed"], help="list these on stderr")
    arguments = parser.parse_args()
    results = [m for folder in plan_folders(arguments.paths) for m in mutants(folder, arguments.seed, arguments.each)]
    for m in results:
        if m.outcome in arguments.show:
            print(f"{m.file}:{m.line}: {m.kind}, {m.outcome}: {m.before} -> {m.after} {m.detail}", file=sys.stderr)
    print("\n".join(table(results)))
    sys.exit(any(mutant.outcome == "crashed" for mutant in results))


if __name__ == "__main__":
    main()
