"""Tell a station that asks the state plan for its orders that a local plan has its whole ones."""

from easplan.analysis.participants.roster import participants
from easplan.cli.printing import progress
from easplan.eas.locations import whole
from easplan.outputs.orders.orders import Orders
from easplan.plan.loader.folder import plan_folder
from easplan.plan.loader.load import inheriting_folders, load_folder


def point_to_local_plans(plan_name: str, orders: Orders) -> None:
    """Print a line for each plan that inherits this one and covers the station."""
    for folder in inheriting_folders(plan_folder(plan_name)):
        local = load_folder(folder).plan
        is_listed = orders.listed and orders.id in participants(local)
        if is_listed or (orders.has_county and whole(orders.locations.own[0]) in local.counties):
            progress(f"Check first: a local plan adds to these orders. For all of them, use the plan {local.name}.")
