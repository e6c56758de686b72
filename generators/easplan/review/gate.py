"""What must hold before a change is merged."""

from collections.abc import Iterator

from easplan.review.diff.significance import Significance
from easplan.review.versions import next_major, next_minor, numbers
from easplan.util.wording import counted


def objections(old: str, new: str, significance: Significance, errors: int) -> Iterator[str]:
    """Each reason to stop a change, with its remedy. A version is empty where there is none to compare."""
    if errors:
        yield f"The plan has {counted(errors, 'error')}. Run easplan check, and fix or waive each."
    if not old or not new:
        return
    moves = f"stays at {old}" if new == old else f"goes from {old} to {new}"
    if significance == "major" and numbers(new)[0] <= numbers(old)[0]:
        yield f"This is a major change, and the version {moves}. {_remedy(next_major(old))}"
    elif significance == "minor" and numbers(new) <= numbers(old):
        yield f"The plan changes, and the version {moves}, which is no rise. {_remedy(next_minor(old))}"
    elif numbers(new) < numbers(old):
        yield f"The version falls from {old} to {new}. {_remedy(old)}"


def _remedy(version: str) -> str:
    return f'Set version: "{version}" in plan.yaml.'
