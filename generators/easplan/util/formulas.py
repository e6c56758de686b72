"""Keep a spreadsheet from running a CSV file's text as a formula, and read such text back."""

import re

_FORMULA_START = "'*[=+@-]"


def escape_formula(value: str) -> str:
    """Return a value for a CSV file, with an apostrophe if a spreadsheet would run it as a formula."""
    return f"'{value}" if re.match(f"{_FORMULA_START}|'+[0-9]+$", value) else value


def unescape_formula(text: str) -> str:
    """Remove the marks that keep a value as text in a spreadsheet."""
    found = re.fullmatch(rf"'({_FORMULA_START}.*|'*[0-9]+)|=\"([0-9]+)\"", text, re.DOTALL)
    return (found[1] or found[2]) if found else text
