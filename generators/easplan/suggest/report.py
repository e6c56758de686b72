"""Lay out suggestions and their outcome, as data and as a document."""

from collections import Counter
from typing import Any

from easplan.analysis.network.reach import Network
from easplan.analysis.network.resilience import REDUNDANCY_LABELS, Redundancy, Resilience, population, redundancy
from easplan.outputs.document import Document, part
from easplan.outputs.document.blocks import Group, Items, Paragraph, Section, Table, section
from easplan.suggest.offers import source_label
from easplan.suggest.suggestions import SuggestionResult, Suggestions
from easplan.util.wording import counted, series


def suggestions_data(suggestions: Suggestions, outcome: SuggestionResult) -> dict[str, Any]:
    """Return what `easplan suggest --format json` prints."""
    before, after = _before_and_after(suggestions, outcome)
    return {
        "plan": suggestions.plan.name,
        "notice": suggestions.plan.notice,
        "answer": suggestions.answer,
        "changes": [
            {"summary": each.summary, "reasons": each.reasons, "taken": index not in outcome.left}
            for index, each in enumerate(suggestions.changes)
        ],
        "candidates": [{"id": each.id, **each.fields} for each in suggestions.candidates],
        "unsolved": [each._asdict() for each in suggestions.unsolved],
        "waivers": outcome.waivers,
        "new_errors": [{"rule": each.rule, "message": each.message} for each in outcome.errors],
        "down": suggestions.down,
        "before": _standings(before),
        "after": _standings(after),
        "caveats": suggestions.caveats,
        "letter": suggestions.letter and suggestions.letter.as_text(),
    }


def suggestions_document(suggestions: Suggestions, outcome: SuggestionResult) -> Document:
    """Return what `easplan suggest` prints as text."""
    changes = (
        Group((Paragraph("Left out: " * (index in outcome.left) + each.summary), *map(Paragraph, each.reasons)))
        for index, each in enumerate(suggestions.changes)
    )
    sections = part(
        section("", Paragraph(suggestions.answer)),
        section("Changes", Items(tuple(changes), "number")),
        *outcome_sections(suggestions, outcome),
        candidates_section(suggestions),
        *closing_sections(suggestions),
    )
    return Document(suggestions.title, suggestions.plan.edition, suggestions.plan.notice, (sections,))


def candidates_section(suggestions: Suggestions) -> Section:
    head = tuple(suggestions.candidates[0].cells) if suggestions.candidates else ()
    rows = tuple(tuple(each.cells.values()) for each in suggestions.candidates)
    return section("Candidates, the best first", Table(head, rows))


def outcome_sections(suggestions: Suggestions, outcome: SuggestionResult) -> list[Section]:
    """Return the sections that depend on which suggestions are taken."""
    if not suggestions.changes:
        return []
    both = _before_and_after(suggestions, outcome)
    before, after = map(_standings, both)
    rows = [
        (words, *(_from_to(before[key][what], after[key][what]) for what in ("stations", "counties", "people")))
        for key, words in REDUNDANCY_LABELS.items()
        if any(before[key].values()) or any(after[key].values())
    ]
    table = Table(("", "Stations and groups", "Counties", "People"), tuple(rows))
    outage = f", with {series(suggestions.down)} off the air" if suggestions.down else ""
    was, now = map(_gravest, both)
    gravest = (Paragraph(f"Gravest single point {each}") for each in (f"before: {was}", f"after: {now}"))
    errors = Items(tuple(f"{each.message} ({each.rule})" for each in outcome.errors))
    return [
        section("The check would then fail until these are mended or waived", errors),
        section(f"Reach before and after{outage}", table, *gravest),
        section("Waivers", Items(tuple(outcome.waivers))),
    ]


def closing_sections(suggestions: Suggestions) -> list[Section]:
    return [
        section("Left for the committee", Items(tuple(each.why for each in suggestions.unsolved))),
        section("What this rests on", *(Paragraph(each, "aside") for each in suggestions.caveats)),
    ]


def _from_to(before: int, after: int) -> str:
    return f"{before:,}" if before == after else f"{before:,} to {after:,}"


def _before_and_after(suggestions: Suggestions, outcome: SuggestionResult) -> list[Resilience]:
    return [Resilience(Network(plan, suggestions.down)) for plan in (suggestions.plan, outcome.plan)]


def _standings(resilience: Resilience) -> dict[Redundancy, dict[str, int]]:
    stations = Counter(map(redundancy, resilience.judged.values()))
    counties = {key: [code for code, each in resilience.counties.items() if each == key] for key in REDUNDANCY_LABELS}
    return {
        key: {"stations": stations[key], "counties": len(codes), "people": population(codes)}
        for key, codes in counties.items()
    }


def _gravest(resilience: Resilience) -> str:
    loss = next((each for each in resilience.losses if each.certain), None)
    if loss is None:
        return "none is certain."
    extent = loss.certain.extent if loss.certain.counties else counted(len(loss.certain.participants), "station")
    return f"{source_label(resilience.network.plan, loss.source)} ({extent})."
