"""Declare the rules about files that cannot be read. The readers in plan/ and eas/ make their findings."""

from easplan.rules.registry import declare

declare(
    "syntax",
    "error",
    """A file cannot be read as YAML.

    Common causes are a tab in the indent, a curly quote from a word processor, a marker left by a merge and an empty
    file. A file past the limits on size, nesting or aliases is refused too. It cannot be waived.

    Other commands report it for a file that is not plain text, a CSV file whose quotes are not closed, or a damaged
    mkdocs.yml.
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

    `easplan build` also reports it when MkDocs stops, or when a page in site/ asks for a part that does not exist.
    """,
)

declare(
    "header",
    "error",
    """An alert cannot be read as one SAME header.

    A header reads like `ZCZC-WXR-TOR-026163+0030-1232003-KDTX/NWS-`. Put it in quotes on the command line. A file may
    repeat one header, but cannot be empty or hold two different alerts.
    """,
    command="trace",
    citation="11.31(c)",
)

declare(
    "cap",
    "error",
    """An alert's file starts like XML, and cannot be read as a CAP message.

    The finding says what is wrong with it, and where.
    """,
    command="trace",
)
