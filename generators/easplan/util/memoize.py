"""Cache what is worked out from a large immutable value, such as a plan, without storing anything in that value."""

from collections.abc import Callable, Hashable
from functools import lru_cache, wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

_Owner = TypeVar("_Owner")
_P = ParamSpec("_P")
_T = TypeVar("_T")

MAX_OWNERS = 6  # enough for a comparison's editions, and few enough that a long run does not grow


def memoize(function: Callable[Concatenate[_Owner, _P], _T]) -> Callable[Concatenate[_Owner, _P], _T]:
    """Cache a function's results by the identity of its first argument, the owner, and the values of the others.

    Hashing a whole plan would cost more than most answers. Only the owners used last keep their results.
    """

    @wraps(function)
    def cached(owner: _Owner, /, *arguments: _P.args, **keywords: _P.kwargs) -> _T:
        results = _results_of(id(owner))
        key = (function, *arguments, *keywords.items())
        try:
            result: _T = results[key]
        except KeyError:
            results["owner"] = owner  # so that no other object takes its id while these results last
        else:
            return result
        result = results[key] = function(owner, *arguments, **keywords)
        return result

    return cached


@lru_cache(maxsize=MAX_OWNERS)
def _results_of(owner_id: int) -> dict[Hashable, Any]:
    return {}
