from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from easplan.analysis.station.lookup import find_participant
from easplan.cli.options import (
    AreaId,
    CityName,
    Counties,
    PlanName,
    StationService,
    TextOrJson,
    Today,
    document_path,
    output_path,
    today_or_clock,
)
from easplan.cli.printing import print_json, print_lines, progress
from easplan.plan.edit.proposal import proposal_text
from easplan.plan.loader.load import load_plan
from easplan.suggest import suggestions_for
from easplan.suggest.report import suggestions_data, suggestions_document
from easplan.suggest.suggestions import SuggestionResult, Suggestions, outcome_of
from easplan.util import saving
from easplan.util.findings import UsageError

Replace = Annotated[str, typer.Option(metavar="ID", help="A key station that has gone silent or withdrawn.")]
Station = Annotated[str, typer.Option(metavar="ID", help="A station that cannot hear a source.")]
Licenses = Annotated[bool, typer.Option("--licenses", help="Correct the plan's stations from its license records.")]
CannotHear = Annotated[
    list[str] | None,
    typer.Option(
        metavar="ID", help="With --station: the source in question, which is otherwise estimated. Repeatable."
    ),
]
Choice = Annotated[str, typer.Option("--with", metavar="ID", help="The candidate to propose, if not the first.")]
MaxInputs = Annotated[
    int | None,
    typer.Option(
        metavar="N", min=2, help="The most audio inputs to ask of anyone. By default 4, or the most that the plan asks."
    ),
]
Leave = Annotated[
    list[int] | None,
    typer.Option(metavar="N", min=1, help="Leave this numbered change out of the proposal. Repeatable."),
]
Out = Annotated[Path | None, typer.Option(metavar="FILE", parser=output_path, help="Write the proposal here.")]
Letter = Annotated[
    Path | None,
    typer.Option(metavar="FILE", parser=document_path, help="With --station: write its letter, as PDF or HTML."),
]


def suggest(
    plan_name: PlanName,
    replace: Replace = "",
    station: Station = "",
    licenses: Licenses = False,
    cannot_hear: CannotHear = None,
    choice: Choice = "",
    max_inputs: MaxInputs = None,
    leave: Leave = None,
    out: Out = None,
    letter: Letter = None,
    city: CityName = None,
    counties: Counties = None,
    area: AreaId = None,
    service: StationService = None,
    format: TextOrJson = "text",
    today: Today = None,
) -> None:
    """Suggest how to mend the network, replace a station or follow the licenses."""
    if sum(map(bool, (replace, station, licenses))) > 1:
        raise UsageError("Give only one of --replace, --station and --licenses.")
    if not station and (cannot_hear or letter or city or counties or area or service):
        raise UsageError("--cannot-hear, --letter, --city, --county, --area and --service go with --station.")
    if choice and not (replace or station):
        raise UsageError("--with goes with --replace or --station.")
    plan = load_plan(plan_name)
    found = suggestions_for(
        plan,
        replace=replace,
        station=find_participant(plan, station, counties or (), area, service, city) if station else None,
        licenses=licenses,
        cannot_hear=cannot_hear or (),
        choice=choice,
        max_inputs=max_inputs,
    )
    if leave and max(leave) > len(found.changes):
        raise UsageError(f"There is no change {max(leave)} to leave: there are {len(found.changes)}.")
    outcome = outcome_of(found, today_or_clock(today), {number - 1 for number in leave or ()})
    notes = list(_save(found, outcome, out, letter))  # before any printing, which a closed pipe would cut short
    if format == "json":
        print_json(suggestions_data(found, outcome))
    else:
        print_lines(suggestions_document(found, outcome).as_text())
        if found.letter and not letter:
            print_lines("", found.letter.as_text())
    if station and not cannot_hear:
        notes.append("To name the source that it cannot hear, add --cannot-hear.")
    for note in notes:
        progress(note)


def _save(found: Suggestions, outcome: SuggestionResult, out: Path | None, letter: Path | None) -> Iterator[str]:
    """Write the files that were asked for, and yield what to tell of them."""
    if out:
        saving.save(out, proposal_text(outcome.proposal))
        yield f"Wrote {out.as_posix()}, {'for easplan apply' if outcome.proposal.edits else 'which has no edits'}."
    elif outcome.proposal.edits:
        yield "The plan is not changed. Add --out FILE to save this as a proposal."
    if letter and found.letter:
        found.letter.save(letter)
    if letter:
        yield f"Wrote {letter.as_posix()}." if found.letter else "There is no letter to write."
