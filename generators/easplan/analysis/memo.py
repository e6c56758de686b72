"""A plan never changes, so what is worked out from it is worked out once."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import TypeVar

from easplan.plan.model import Plan

T = TypeVar("T")


def kept(plan: Plan, key: Hashable, work: Callable[[], T]) -> T:
    """`key` is all that the answer depends on, besides the plan."""
    result: T | None = plan.memo.get(key)
    if result is None:
        result = plan.memo[key] = work()
    return result


def per_plan(function: Callable[[Plan], T]) -> Callable[[Plan], T]:
    @wraps(function)
    def remembered(plan: Plan) -> T:
        if function not in plan.memo:
            plan.memo[function] = function(plan)
        result: T = plan.memo[function]
        return result

    return remembered
