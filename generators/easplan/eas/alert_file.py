"""Read an alert as a person gives it: a SAME header, or a file that holds one or a CAP message."""

import os
import re
from contextlib import suppress
from pathlib import Path

from easplan.eas.cap import MAX_BYTES, CapError, CapMessage, read_cap
from easplan.eas.header import Header, HeaderError, parse_header
from easplan.util.encoding import decode, encoding_of, plain_dashes
from easplan.util.findings import Finding, InputError, Position, UsageError

_DECLARED = re.compile(r"""\A(\s*<\?xml[^>]*?)\sencoding\s*=\s*["']([\w.-]+)["']""")
# Each message has these once: as XML that is quoted in other text, and as the Weather Service's JSON.
_SIGNS_OF_CAP = (r"urn:oasis:names:tc:emergency:cap:1", r'"(?:msgType|messageType)"\s*:')
_EXAMPLE = "A header reads like ZCZC-WXR-TOR-026163+0030-1232003-KDTX/NWS-. Put it in quotes on the command line."


def read_alert(argument: str, originator: str = "") -> Header | CapMessage:
    """Return the alert in a command-line argument, which is a header or a file's path.

    `originator` stands in for one that a CAP file does not name.
    """
    if not os.path.exists(argument):  # noqa: PTH110 (Path.exists fails on a header too long to be a file's name)
        if not re.search("ZCZC", argument, re.IGNORECASE):
            raise UsageError(f"{argument} is neither a file nor a SAME header. {_EXAMPLE}")
        return _header(argument, "header")
    with Path(argument).open("rb") as stream:
        data = stream.read(MAX_BYTES + 1)
    if not data.strip():
        raise InputError(Finding("header", Position(argument), "this file is empty", _EXAMPLE))
    if not data[:200].decode(encoding_of(data), "ignore").lstrip().startswith("<"):
        _refuse_quoted_cap(text := decode(data, argument), argument)
        return _header(text, argument)
    try:
        return read_cap(data if len(data) > MAX_BYTES else _as_utf8(data, argument), originator)
    except CapError as error:
        raise InputError(Finding("cap", Position(argument, error.line, error.column), str(error))) from None


def _refuse_quoted_cap(text: str, file: str) -> None:
    """Raise InputError if text holds CAP messages. A header that one of them quotes says nothing of whether it airs."""
    if count := max(len(re.findall(sign, text)) for sign in _SIGNS_OF_CAP):
        holds = f"more than one alert: there are {count} CAP messages" if count > 1 else "a CAP message"
        fix = "Save one message as an XML file of its own, from <alert> to </alert>."
        raise InputError(Finding("cap", Position(file), f"this file holds {holds} inside other text", fix))


def _as_utf8(data: bytes, file: str) -> bytes:
    """Return XML as UTF-8. Editors save in their own encoding and leave the declaration as it was."""
    declared = _DECLARED.match(data[:200].decode("ascii", "replace"))
    text = None
    if declared and not declared[2].lower().startswith("utf"):
        with suppress(LookupError, UnicodeError):
            text = data.decode(declared[2])
    return _DECLARED.sub(r"\1", text or decode(data, file)).encode(errors="replace")


def _header(text: str, file: str) -> Header:
    try:
        header = parse_header(plain_dashes(text))
        others = {parse_header(f"ZCZC{rest}").identity for rest in plain_dashes(text).split("ZCZC")[1:]}
    except HeaderError as error:
        raise InputError(Finding("header", Position(file), str(error), _EXAMPLE)) from None
    if others - {header.identity}:
        raise InputError(
            Finding("header", Position(file), f"there are {len(others)} alerts here", "Give one at a time.")
        )
    return header
