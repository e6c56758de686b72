from collections.abc import Iterator, Sequence
from typing import Annotated

import typer

from easplan.cli.options import PlanName, TextOrJson, Today, today_or_clock
from easplan.cli.printing import print_json, print_lines, progress, wrapped
from easplan.plan.edit.writing import with_contents
from easplan.plan.loader.folder import plan_folder
from easplan.plan.loader.snapshot import snapshot_folder
from easplan.rules.check import check_plan
from easplan.tables import questions as asking
from easplan.util.wording import series

Answers = Annotated[
    list[str] | None, typer.Option("--answer", metavar="QUESTION=ANSWER", help="Take an offered answer. Repeatable.")
]


def questions(plan: PlanName, answer: Answers = None, format: TextOrJson = "text", today: Today = None) -> None:
    """List what a new plan still needs, in order, and take the answers that are offered."""
    new = old = snapshot_folder(plan_folder(plan))
    old.loaded.require_plan()
    if answer:
        new = with_contents(old, asking.answered(old.plan, answer).contents, {})
        old.save(edits := old.edits_to(new))
        progress(f"Wrote {series((path.as_posix() for path in edits), most=10)}.")
    left = asking.questions(new.plan, check_plan(new.loaded, today_or_clock(today)))
    if format == "json":
        print_json({"questions": list(map(asking.question_data, left))})
    else:
        print_lines(*question_lines(plan, left))


def question_lines(plan: str, asked: Sequence[asking.PlanQuestion]) -> Iterator[str]:
    for number, question in enumerate(asked, 1):
        yield from wrapped([f"{number}. {question.text}"])
        for each in question.answers:
            yield f"     {each.words}: easplan questions {plan} --answer {question.id}={each.id}"
