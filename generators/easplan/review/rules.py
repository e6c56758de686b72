"""Declare the rules of `easplan apply`."""

from easplan.rules.registry import declare

PROPOSAL = declare(
    "proposal",
    "error",
    """A proposal does not fit the plan.

    It is for another plan, or a value that it expects to find has changed since it was made. None of it is applied.
    """,
    command="apply",
)
