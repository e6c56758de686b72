"""Cache what is worked out from a plan. A plan never changes, so no answer goes stale."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

from easplan.plan.model import Plan

_P = ParamSpec("_P")
_T = TypeVar("_T")

_MOST_PLANS = 6  # enough for a comparison's editions, and few enough that a long run does not grow

# By id(plan), since hashing a whole plan would cost more than most answers. Holding the plan keeps its id unique.
_caches: dict[int, tuple[Plan, dict[Hashable, Any]]] = {}


def memoize(function: Callable[Concatenate[Plan, _P], _T]) -> Callable[Concatenate[Plan, _P], _T]:
    """Like `functools.cache`, for a function of a plan and hashable arguments. Only the latest plans are kept."""

    @wraps(function)
    def cached(plan: Plan, /, *arguments: _P.args, **keywords: _P.kwargs) -> _T:
        _, cache = _caches.get(id(plan)) or _new_cache(plan)
        key = (function, *arguments, *keywords.items())
        try:
            result: _T = cache[key]
        except KeyError:
            pass
        else:
            return result
        result = cache[key] = function(plan, *arguments, **keywords)
        return result

    return cached


def _new_cache(plan: Plan) -> tuple[Plan, dict[Hashable, Any]]:
    if len(_caches) >= _MOST_PLANS:
        del _caches[next(iter(_caches))]
    return _caches.setdefault(id(plan), (plan, {}))
