"""A plan never changes, so what is worked out from it is worked out once."""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar

from easplan.plan.model import Plan

T = TypeVar("T")


def per_plan(function: Callable[[Plan], T]) -> Callable[[Plan], T]:
    @wraps(function)
    def remembered(plan: Plan) -> T:
        if function not in plan.memo:
            plan.memo[function] = function(plan)
        result: T = plan.memo[function]
        return result

    return remembered
