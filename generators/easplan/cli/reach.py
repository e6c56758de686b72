import textwrap
from collections.abc import Iterable, Iterator

from easplan.analysis.reach import sources_meant
from easplan.cli.options import Down, PlanName, TextOrJson, Today
from easplan.cli.printing import columns, say, say_json
from easplan.outputs.reach import ReachReport
from easplan.plan.reading import load_plan
from easplan.plan.wording import series

_WIDTH = 100
_KEY = (
    "Only required sources count, and a choice is judged at its worst. area: and county: stand for the stations there"
    " that the plan does not list. A path that starts with ? starts at a source whose own feed is not known."
)


def reach(plan_name: PlanName, down: Down = None, format: TextOrJson = "text", today: Today = None) -> None:
    """Show who gets the national alert, by which paths, and whose loss would stop it."""
    plan = load_plan(plan_name)
    report = ReachReport(plan, sources_meant(plan, down or ()))
    if format == "json":
        say_json(report.data())
        return
    sections = {"The national alert, over the air": columns(list(report.summary()))}
    if report.down:
        changes = _wrapped(report.changes()) or ["  Nobody else's standing changes."]
        sections = {f"With {series(report.down)} off the air": changes} | sections
    sections |= {
        "Single points of failure, the gravest first": list(_single_points(report)) or ["  None is certain."],
        "Single points unless what is not known hides another path": _wrapped(report.unconfirmed_points()),
        "Not known": _wrapped(report.gaps()),
        "What the recommended sources would add": _wrapped(report.recommended()) or ["  Nothing."],
        "Primary and backup paths": columns(list(report.routes())),
    }
    say(*_wrapped(filter(None, [plan.edition, plan.notice]), ""))
    for title, lines in sections.items():
        if lines:
            say("", title, *lines)
    say("", textwrap.fill(_KEY, _WIDTH))


def _single_points(report: ReachReport) -> Iterator[str]:
    for rank, (heading, details) in enumerate(report.single_points(), 1):
        yield from _wrapped([f"{rank}. {heading}"])
        yield from _wrapped(details, " " * 5)


def _wrapped(paragraphs: Iterable[str], indent: str = "  ") -> list[str]:
    wrapper = textwrap.TextWrapper(_WIDTH, indent, indent + "   ", break_on_hyphens=False, break_long_words=False)
    return [wrapper.fill(paragraph) for paragraph in paragraphs]
