from easplan.cli.options import IgnoredToday
from easplan.cli.printing import progress
from easplan.website.engine import runtime


def fetch_runtime(today: IgnoredToday = None) -> None:
    """Get what the site's tools need to run in a browser, with npm and pip."""
    if not runtime.fetched_runtime():
        progress(f"Kept it in {runtime.fetch_runtime(progress)}")
