"""YAML's own errors, put in terms of what the person did."""

import re
from collections.abc import Sequence

import yaml

from easplan.util.findings import Finding, InputError, Position

CURLY_QUOTES = (
    "curly quotes are not quotes in YAML",
    'Retype them as straight quotes ("). Word curls them; Notepad and the web editor do not.',
)
_OPENING, _CLOSING = "\u201c\u201d\u201e\u2018\u2019", "\u201c\u201d\u2018\u2019"
_MERGE_MARKER = re.compile(r"(<{7}|>{7})( |$)")
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]")
# What a line that fails to parse may show, likeliest cause first.
_CAUSES = (
    ("^```", "this line of backticks was pasted along with the text", "Delete it."),
    (r"^ *\t", "this line is indented with a tab", "Indent with spaces: two for each level."),
    (f"(^|[:\\[,-]) *[{_OPENING}]", *CURLY_QUOTES),
    ("^ *[\u2013\u2014\u2022]", "this list item starts with a long dash or a bullet", "Start it with a plain hyphen."),
    (r'^[^"#]*: +"[^"]*$', "a quotation mark is opened and not closed", "Close it."),
    (r"^[^\]#]*\[[^\]]*$", "a [ is opened and not closed", "End the list with ]."),
    (r"^[^}#]*\{[^}]*$", "a { is opened and not closed", "End the entry with }."),
    (r"^[ -]*[\w\"]+:[^\s/]", "a space is missing after the colon", "Write key: value."),
    (r"^[^\"'{#]*: [^\"'{#]*:( |$)", "this text has a colon in it", "Put the whole text in straight quotes."),
)


def in_curly_quotes(text: str) -> bool:
    return len(text) > 1 and text[0] in _OPENING and text[-1] in _CLOSING


def refuse_merge_markers(lines: Sequence[str], file: str) -> None:
    for number, line in enumerate(lines, 1):
        if _MERGE_MARKER.match(line):
            message = "this is a merge conflict marker: two people changed the same lines"
            fix = "Keep the right lines, and delete the others with the <<<<<<<, ======= and >>>>>>> lines."
            raise InputError(Finding("syntax", Position(file, number), message, fix))


def explain(error: yaml.YAMLError, lines: Sequence[str], file: str) -> Finding:
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        return _control_character(lines, file)
    mark = error.problem_mark
    # The parser stops at or after the fault: look there, where the construct began, and just above.
    suspects = [mark.line, error.context_mark.line if error.context_mark else mark.line, mark.line - 1]
    for pattern, message, fix in _CAUSES:
        for index in suspects:
            if 0 <= index < len(lines) and re.search(pattern, lines[index][:1000]):
                column = mark.column + 1 if index == mark.line else 1
                return Finding("syntax", Position(file, index + 1, column), message, fix)
    position = Position(file, min(mark.line + 1, len(lines)), mark.column + 1)
    fix = "Check that this line and the one above are indented like their neighbors, and that each key has its colon."
    return Finding("syntax", position, f"this cannot be read as YAML ({error.problem})", fix)


def _control_character(lines: Sequence[str], file: str) -> Finding:
    for number, line in enumerate(lines, 1):
        if found := _CONTROL.search(line):
            message = f"there is an invisible control character here (U+{ord(found[0]):04X})"
            return Finding("syntax", Position(file, number, found.start() + 1), message, "Retype the line.")
    return Finding("syntax", Position(file), "this is not a text file", "Save it as plain text in UTF-8.")
