"""Decode bytes to text, however Notepad, Word or Excel saved them."""

import codecs
import re
import unicodedata

from easplan.util.findings import Finding, InputError, Position

# UTF-32 first: its little-endian mark begins with UTF-16's.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_DOCUMENTS = {
    b"PK\x03\x04": "a Word or Excel",
    b"\xd0\xcf\x11\xe0": "a Word or Excel",
    b"{\\rtf": "a rich-text",
    b"%PDF": "a PDF",
}
# An accent in UTF-8, or a word of another alphabet: neither is found in text saved as Windows-1252.
_NOT_WESTERN = rb"[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\xbf]{2}|[\xb0-\xff]{4}|(?:[\x81-\x84][\x40-\xfc]){3}"
_ODD_SPACES = ("\u00a0", *map(chr, range(0x2000, 0x200B)), *"\u2028\u2029\u202f\u3000")
_PLAINER = dict.fromkeys(_ODD_SPACES, " ") | dict.fromkeys("\u00ad\u200b\u200e\u200f\u2060\ufeff", "")
_END_OF_FILE = "\x1a"  # as DOS marks it
_DASHES = str.maketrans(dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-"))
_RESAVE = "Save it again as plain text in UTF-8."


def encoding_of(data: bytes) -> str:
    """Return the encoding that the byte-order mark names, else UTF-16 or UTF-8 if it looks so, else Windows-1252."""
    for mark, name in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return name
    head = data[:200]
    if head.count(0) * 3 > len(head):
        return "utf-16-le" if head[0] else "utf-16-be"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(data)
    except UnicodeDecodeError:
        # Where Windows-1252 would garble the text, let UTF-8 fail at the place.
        return "utf-8" if re.search(_NOT_WESTERN, data) else "cp1252"
    return "utf-8"


def normalize_text(text: str) -> str:
    """Return the text with Unix line ends, ordinary spaces, and no invisible characters."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if _END_OF_FILE in text:
        text = re.sub(f"{_END_OF_FILE}$", "", text)
    if text.isascii():
        return text
    for odd, plain in _PLAINER.items():  # many times quicker than `translate` or a pattern
        text = text.replace(odd, plain)
    return unicodedata.normalize("NFC", text)


def plain_dashes(text: str) -> str:
    """Turn dashes back into the hyphens that Word made them from."""
    return text if text.isascii() else text.translate(_DASHES)


def refuse_documents(data: bytes, file: str) -> None:
    """Raise InputError if the bytes are a Word, Excel, RTF or PDF document."""
    for magic, kind in _DOCUMENTS.items():
        if data.startswith(magic):
            raise InputError(Finding("syntax", Position(file), f"this is {kind} document, not plain text", _RESAVE))


def decode(data: bytes, file: str) -> str:
    """Return a file's text, tidied. Raise InputError, with the line, if it cannot be decoded."""
    refuse_documents(data, file)
    encoding = encoding_of(data)
    try:
        return normalize_text(data.decode(encoding))
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        message = f"this line has a character that is not in the file's encoding ({encoding})"
        raise InputError(Finding("syntax", Position(file, line), message, f"Retype it. {_RESAVE}")) from None
