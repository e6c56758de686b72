from collections.abc import Iterator

from easplan.analysis.network.reach import resolve_sources
from easplan.cli.options import Down, IgnoredToday, PlanName, TextOrJson
from easplan.cli.printing import columns, print_json, print_lines, print_sections, wrapped
from easplan.outputs.reach import ReachReport
from easplan.plan.loader.load import load_plan
from easplan.util.wording import series

_LEGEND = (
    "Only required sources count, and a choice is judged at its worst. area: and county: stand for the stations there"
    " that the plan does not list. A path that starts with ? starts at a source whose own feed is not known."
)


def reach(plan_name: PlanName, down: Down = None, format: TextOrJson = "text", today: IgnoredToday = None) -> None:
    """Show who gets the national alert, and its weak points."""
    plan = load_plan(plan_name)
    report = ReachReport(plan, resolve_sources(plan, down or ()))
    if format == "json":
        print_json(report.data())
        return
    sections = {"The national alert, over the air": columns(list(report.summary()))}
    if report.down:
        changes = wrapped(report.changes()) or ["  Nobody else's standing changes."]
        sections = {f"With {series(report.down)} off the air": changes} | sections
    sections |= {
        "Single points of failure, the gravest first": list(_single_points(report)) or ["  None is certain."],
        "Single points unless what is not known hides another path": wrapped(report.unconfirmed_points()),
        "Not known": wrapped(report.gaps()),
        "Links unlikely to be heard, by estimate": wrapped(report.unlikely_lines()),
        "What would change without those links": wrapped(report.resting_on_unlikely()),
        "What the recommended sources would add": wrapped(report.recommended()) or ["  Nothing."],
        "Primary and backup paths": columns(list(report.routes())),
    }
    print_lines(*wrapped(filter(None, [plan.edition, plan.notice]), ""))
    print_sections(sections)
    print_lines("", *wrapped([_LEGEND], ""))


def _single_points(report: ReachReport) -> Iterator[str]:
    for rank, (heading, details) in enumerate(report.single_points(), 1):
        yield from wrapped([f"{rank}. {heading}"])
        yield from wrapped(details, " " * 5)
