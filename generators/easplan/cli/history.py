from easplan.analysis.editions import edition
from easplan.cli.build import AudienceOption
from easplan.cli.options import IgnoredToday, PlanName, TextOrJson
from easplan.cli.printing import print_json, print_lines, progress
from easplan.plan.loader.folder import plan_folder
from easplan.plan.loader.load import load_plan
from easplan.review.history import history as history_of
from easplan.review.reports.history import history_data, history_text


def history(
    plan_name: PlanName, audience: AudienceOption = "public", format: TextOrJson = "text", today: IgnoredToday = None
) -> None:
    """Show a plan's record of change, from git."""
    folder = plan_folder(plan_name)
    plan, record = edition(load_plan(folder), audience), history_of(folder, audience, progress)
    if format == "json":
        print_json(history_data(plan, record))
    else:
        print_lines(*history_text(plan, record))
