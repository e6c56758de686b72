"""Render Jinja templates. They sit beside the code that fills them, and a missing value is an error."""

from collections.abc import Hashable, MutableMapping
from functools import cache, lru_cache
from typing import Any

import jinja2
from jinja2.runtime import Macro

from easplan.util.resources import PACKAGE


class _Environment(jinja2.Environment):
    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        return {**self.globals, **(d or {})}  # each render copies them, which is slow from a ChainMap


@cache
def environment() -> jinja2.Environment:
    """Return the Jinja environment. Templates are named from the package, and escaped by their endings."""
    jinja = _Environment(
        loader=jinja2.FileSystemLoader(PACKAGE),
        autoescape=jinja2.select_autoescape(["html.jinja", "svg.jinja", "xml.jinja"]),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
        cache_size=-1,
    )
    jinja.globals["cached"] = _cached
    return jinja


@lru_cache(maxsize=1024)
def _cached(macro: Macro, *arguments: Hashable) -> str:
    """Call an imported macro, and cache its output for the thousands of stations that have the same."""
    return macro(*arguments)


def render(template: str, /, **values: object) -> str:
    return environment().get_template(template).render(values)
