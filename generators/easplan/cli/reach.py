from easplan.analysis.network.reach import resolve_sources
from easplan.cli.options import Down, Full, IgnoredToday, PlanName, TextOrJson
from easplan.cli.printing import print_json, print_lines
from easplan.outputs.reach import ReachReport
from easplan.plan.loader.load import load_plan


def reach(
    plan_name: PlanName, down: Down = None, full: Full = False, format: TextOrJson = "text", today: IgnoredToday = None
) -> None:
    """Show who gets the national alert, and its weak points."""
    plan = load_plan(plan_name)
    report = ReachReport(plan, resolve_sources(plan, down or ()))
    if format == "json":
        print_json(report.data())
    else:
        print_lines(report.document(full=full).as_text())
