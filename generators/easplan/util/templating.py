"""Render Jinja templates. They sit beside the code that fills them, and a missing value is an error."""

from collections.abc import Hashable
from functools import cache, lru_cache

import jinja2
from jinja2.runtime import Macro

from easplan.util.resources import PACKAGE


@cache
def environment() -> jinja2.Environment:
    """Return the Jinja environment. Templates are named from the package, and escaped by their endings."""
    jinja = jinja2.Environment(
        loader=jinja2.FileSystemLoader(PACKAGE),
        autoescape=jinja2.select_autoescape(["html.jinja", "svg.jinja", "xml.jinja"]),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
    jinja.globals["cached"] = _cached
    return jinja


@lru_cache(maxsize=1024)
def _cached(macro: Macro, *arguments: Hashable) -> str:
    """Call an imported macro, and cache its output for the thousands of stations that have the same."""
    return macro(*arguments)


def render(template: str, /, **values: object) -> str:
    return environment().get_template(template).render(values)
