"""Take all of a file's text by a second, simple route, which knows nothing of tables and so cannot lose one."""

import html
import io
import re
from contextlib import closing

from easplan.util.encoding import encoding_of, normalize_text
from easplan.util.limits import open_archive, unreadable
from easplan.util.workbooks import OLD_OFFICE

_PARTS = {
    "": r"word/document\d*\.xml|content\.xml|xl/sharedStrings\.xml|xl/worksheets/\w+\.xml",
    "the footnotes": r"word/(foot|end)notes\.xml",
    "the comments": r"(word|xl|xl/comments)/comments?\d*\.xml",
    "a header or footer": r"word/(header|footer)\d*\.xml",
    "a drawing": r"(word|xl)/(drawings|diagrams)/(drawing|data)\d*\.xml",
}
# A second copy of a text box for older programs, a formula, and a field's code are no text.
_NO_TEXT = re.compile(r"<(mc:Fallback|f|w:instrText)\b[^>]*(?<!/)>.*?</\1>", re.DOTALL)
_BREAK = re.compile(r"</(\w+:)?(p|si|c|comment)>|<\w+:(tab|br|cr|s|line-break)\b[^<>]*>")


def plain_text(data: bytes, file: str) -> dict[str, str]:
    """Return the text of a file that has been read, hidden text too, by page or other part."""
    try:
        return {part: normalize_text(text) for part, text in _texts(data, file).items()}
    except Exception:  # each library has its own errors for a damaged file
        fix = "Open it in the program that made it, and save or print it again."
        raise unreadable(file, "this file is damaged, so it cannot be told whether all of it was read", fix) from None


def _texts(data: bytes, file: str) -> dict[str, str]:
    if b"%PDF-" in data[:1024]:
        return _pdf_text(data)
    if data.startswith(b"PK\x03\x04"):
        archive = open_archive(data, file)
        return {
            part: " ".join(_xml_text(archive.read(name)) for name in archive.namelist() if re.fullmatch(pattern, name))
            for part, pattern in _PARTS.items()
        }
    if data.startswith(OLD_OFFICE):
        import xlrd

        sheets = xlrd.open_workbook(file_contents=data, ragged_rows=True, logfile=io.StringIO()).sheets()
        return {"": " ".join(str(cell.value) for sheet in sheets for row in sheet.get_rows() for cell in row)}
    return {"": data.decode(encoding_of(data), "replace")}


def _xml_text(xml: bytes) -> str:
    text = _BREAK.sub(" ", _NO_TEXT.sub("", xml.decode(errors="replace")).replace("<w:noBreakHyphen/>", "-"))
    return html.unescape(re.sub("<[^<>]*>", "", text))


def _pdf_text(data: bytes) -> dict[str, str]:
    """Return each page's text as PDFium finds it. That shares no code with pdfminer, which reads the tables."""
    import pypdfium2  # type: ignore[import-untyped]

    with closing(pypdfium2.PdfDocument(data)) as pdf:
        texts = [page.get_textpage().get_text_range() for page in pdf]
    return {f"page {number}": text.replace("\ufffe", "-") for number, text in enumerate(texts, 1)}
