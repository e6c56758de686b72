"""Render Jinja templates. They sit beside the code that fills them, and a missing value is an error."""

from collections.abc import Hashable, Iterator, MutableMapping
from contextlib import contextmanager
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import jinja2
from jinja2.compiler import CodeGenerator, Frame
from jinja2.runtime import Context, Macro
from markupsafe import Markup, escape

from easplan.util.resources import PACKAGE

_escaped = lru_cache(maxsize=8192)(escape)


class _Context(Context):
    def call(
        self, function: Any, /, *arguments: Any, _loop_vars: object = None, _block_vars: object = None, **keywords: Any
    ) -> Any:
        """Call a function for a template. Jinja would first ask whether it wants the context, and none of ours does."""
        return function(*arguments, **keywords)


class _Compiler(CodeGenerator):
    def visit_Template(self, node: jinja2.nodes.Template, frame: Frame | None = None) -> None:  # noqa: N802
        super().visit_Template(node, frame)
        self.writeline("escape = environment.escape")


class _Environment(jinja2.Environment):
    """Jinja, spared some work that a large site would repeat a million times."""

    code_generator_class, context_class = _Compiler, _Context

    @staticmethod
    def escape(value: object) -> Markup:
        """Return what MarkupSafe's `escape` does, without copying HTML or escaping the same text again."""
        if type(value) is str:
            return _escaped(value)
        return value if type(value) is Markup else escape(value)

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
        optimized=False,  # looking for constants to fold takes longer than it saves
    )
    jinja.globals["cached"] = _cached
    return jinja


@contextmanager
def compiled_templates_in(folder: Path) -> Iterator[None]:
    """Keep compiled templates in a folder meanwhile, so that processes which share it compile each only once."""
    environment().bytecode_cache = jinja2.FileSystemBytecodeCache(str(folder))
    try:
        yield
    finally:
        environment().bytecode_cache = None


@lru_cache(maxsize=1024)
def _cached(macro: Macro, *arguments: Hashable) -> str:
    """Call an imported macro, and cache its output for the thousands of stations that have the same."""
    return macro(*arguments)


def render(template: str, /, **values: object) -> str:
    return environment().get_template(template).render(values)
