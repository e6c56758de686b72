from easplan.analysis.history import history as history_of
from easplan.cli.build import Edition
from easplan.cli.options import IdleToday, PlanName, TextOrJson
from easplan.cli.printing import progress, say, say_json
from easplan.outputs.review.record import record_data, record_text
from easplan.plan.editions import edition
from easplan.plan.folder import plan_folder
from easplan.plan.reading import load_plan


def history(
    plan_name: PlanName, audience: Edition = "public", format: TextOrJson = "text", today: IdleToday = None
) -> None:
    """Show a plan's record of change, from git."""
    folder = plan_folder(plan_name)
    plan, record = edition(load_plan(folder), audience), history_of(folder, audience, progress)
    if format == "json":
        say_json(record_data(plan, record))
    else:
        say(*record_text(plan, record))
