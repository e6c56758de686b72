"""Render Jinja templates. They sit beside the code that fills them, and a missing value is an error."""

from functools import cache

import jinja2

from easplan.util.resources import PACKAGE


@cache
def environment() -> jinja2.Environment:
    """Return the Jinja environment. Templates are named from the package, and escaped by their endings."""
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(PACKAGE),
        autoescape=jinja2.select_autoescape(["html.jinja", "svg.jinja", "xml.jinja"]),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )


def render(template: str, /, **values: object) -> str:
    return environment().get_template(template).render(values)
