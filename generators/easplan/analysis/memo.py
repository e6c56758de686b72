"""A plan never changes, so what is worked out from it is worked out once."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import TypeVar

from easplan.plan.model import Plan

A = TypeVar("A")
T = TypeVar("T")


def per_plan(function: Callable[[Plan], T]) -> Callable[[Plan], T]:
    @wraps(function)
    def remembered(plan: Plan) -> T:
        if function not in plan.memo:
            plan.memo[function] = function(plan)
        result: T = plan.memo[function]
        return result

    return remembered


def per_plan_by(key: Callable[[A], Hashable]) -> Callable[[Callable[[Plan, A], T]], Callable[[Plan, A], T]]:
    """The same for a function of a plan and one more thing, of which `key` gives all that the answer depends on."""

    def decorate(function: Callable[[Plan, A], T]) -> Callable[[Plan, A], T]:
        @wraps(function)
        def remembered(plan: Plan, argument: A) -> T:
            try:
                result: T = plan.memo[function, key(argument)]
            except KeyError:
                result = plan.memo[function, key(argument)] = function(plan, argument)
            return result

        return remembered

    return decorate
