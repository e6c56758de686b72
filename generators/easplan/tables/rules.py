"""Declare the rules of `easplan import`."""

from easplan.rules.registry import declare

declare(
    "sheet",
    "error",
    """A table cannot be imported as it stands.

    The file cannot be opened or has no known headings, a cell is wrong or could mean two things, or one of the plan's
    files cannot be changed safely. For a cell, the finding's line and column are its row and column, in the sheet,
    table or page that it names. Rows with one cause make one finding.

    It is only a warning where the import can go on, as when a column or a hidden sheet is not read, when a station is
    no longer listed, or with --skip-errors.
    """,
    command="import",
)
