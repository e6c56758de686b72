"""Declare the rules about the files themselves. The loader makes their findings."""

from easplan.rules.registry import declare

declare(
    "syntax",
    "error",
    """A file cannot be read as YAML.

    Common causes are a tab in the indent, a curly quote from a word processor, a marker left by a merge and an empty
    file. A file past the limits on size, nesting or aliases is refused too. It cannot be waived.
    """,
)

declare(
    "duplicate-key",
    "error",
    """A key is written twice in one place.

    Other programs would keep one of the two and say nothing. Two spellings of one code or call sign are the same key.
    It cannot be waived.
    """,
)

declare(
    "schema",
    "error",
    """A key, a value or a file is not one that the plan format has.

    An unknown key suggests the nearest known one. The faulty value is set aside and the rest of the plan is still
    checked, except by rules that would take its absence for a second mistake. It cannot be waived.
    """,
)
