"""Divide a document into its sections, each with the committee's title and number."""

import io
import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from hashlib import sha256
from itertools import islice, pairwise
from pathlib import PurePath
from typing import NamedTuple

from easplan.plan.loader.folder import MAX_FILE_BYTES
from easplan.tables.importing.outline import is_prose
from easplan.tables.importing.prose.markdown import markdown
from easplan.tables.importing.prose.paragraphs import Block, ProseParagraph
from easplan.tables.importing.readers.stream import PLAIN, Cell, EmbeddedPicture, Grid, RowKey, first
from easplan.tables.importing.report import Report
from easplan.util.limits import MAX_PICTURES, MAX_PIXELS, MAX_PROSE, MAX_SECTIONS

_NUMBER = re.compile(
    r"(?P<named>(?i:appendix|attachment|annex|exhibit|section|part|chapter|tab) +"
    r"([0-9]+|[IVX]+|[A-Z])([.-][0-9]+)*)\b[ .:\N{EN DASH}\N{EM DASH}-]*"
    r"|(?P<bare>[0-9]{1,2}(\.[0-9]+)*|([IVX]+|[A-Z])(?=[.)]))[.)]? +"
)
# The words of a title that tell which chapter its tables have gone to. The first that fits is taken.
_CHAPTERS = {
    "monitoring": "monitor",
    "events": "event",
    "tests": "tests?\\b|testing|rmt",
    "contacts": "contact|member|officials",
    "glossary": "glossary|acronym|definitions",
    "sources": "station|sources|roster|participants",
    "areas": "areas|counties|location|fips",
}
_LONGEST_SIDE = 2000  # pixels


class ProseSection(NamedTuple):
    cell: Cell  # its title
    number: str
    text: str  # Markdown
    pictures: dict[str, bytes]  # by the name of each one's file
    shows: tuple[str, ...] = ()  # the chapter that now has what its tables held


def sections_of(file: str, blocks: Sequence[Block], read: Collection[RowKey], report: Report) -> list[ProseSection]:
    """Return the sections, less the rows that are `read`. The report accounts for each paragraph.

    One with nothing left is kept only if it has a number, to hold that place for the chapter that has its rows.
    """
    parts = list(_divided(file, _with_headings(blocks)))
    paragraphs = [block for block in blocks if isinstance(block, ProseParagraph)]
    if len(parts) > MAX_SECTIONS or sum(len(each.text) for each in paragraphs) > MAX_PROSE:
        reason = f"past the limit of {MAX_SECTIONS} sections and {MAX_PROSE:,} characters"
        for each in paragraphs:
            report.account(each.cell, "passed_over", reason)
        report.warn(Cell("", RowKey(file, "", 0)), f"the prose is {reason}, so it is not read", "Divide the file.")
        return []
    pictures, sections = _picture_files([each for each in blocks if isinstance(each, EmbeddedPicture)], report), []
    for title, body in parts:
        unread = (_unread_part(block, read, report) for block in body)
        own = [block for block in unread if block and (not isinstance(block, EmbeddedPicture) or block in pictures)]
        kept, found = _without_empty_headings(own), _NUMBER.match(title.text)
        had_tables = any(first(row).at in read for block in body if isinstance(block, Grid) for row in block.rows)
        fitting = (chapter for chapter, words in _CHAPTERS.items() if re.search(rf"(?i)\b(?:{words})", title.text))
        shows = tuple(islice(fitting, 1)) if had_tables or not kept else ()
        if kept or (found and shows):
            number, words = (found["named"] or found["bare"], title.text[found.end() :]) if found else ("", "")
            shown = {block: pictures[block] for block in kept if isinstance(block, EmbeddedPicture)}
            text = markdown(kept, {block: name for block, (name, _) in shown.items()})
            cell = title._replace(text=words or title.text)
            sections.append(ProseSection(cell, number if words else "", text, dict(shown.values()), shows))
    for each in paragraphs:
        report.account(each.cell, "headings" if each.is_heading else "read")
    return sections if any(each.text for each in sections) else []


def _with_headings(blocks: Sequence[Block]) -> list[Block]:
    """Return the blocks. Where nothing is set as a heading, those that are numbered as a section are taken for one."""
    if sum(isinstance(block, ProseParagraph) and block.is_heading for block in blocks) > 1:
        return list(blocks)
    return [
        each._replace(level=PLAIN - 1) if isinstance(each, ProseParagraph) and _is_typed_heading(each) else each
        for each in blocks
    ]


def _is_typed_heading(block: ProseParagraph) -> bool:
    if is_prose(block.cell.text) or not (found := _NUMBER.match(block.text)):
        return False
    return bool(found["named"] or block.text.isupper() or re.fullmatch("[IVX]+", found["bare"]))


def _divided(file: str, blocks: Sequence[Block]) -> Iterator[tuple[Cell, list[Block]]]:
    """Yield each section's title and blocks. Sections are at the highest level that more than one has text under."""
    counts = Counter(level for level, below in pairwise(map(_level, blocks)) if level < below)
    top = min((level for level, count in counts.items() if count > 1), default=max(counts, default=0))
    title, body = Cell(PurePath(file).stem, RowKey(file, "", 0)), list[Block]()
    for block in blocks:
        if not isinstance(block, ProseParagraph) or block.level > top:
            body.append(block)
        elif not body and _NUMBER.fullmatch(title.text):  # "Annex B", with its title on the next line
            title = title._replace(text=f"{title.text} {block.text}")
        elif not re.fullmatch(rf"(?i){re.escape(title.text)}\W+cont(inued|'?d|\.)\W*", block.text):
            yield title, body
            title, body = block.cell._replace(text=block.text), []
    yield title, body


def _level(block: Block) -> int:
    return block.level if isinstance(block, ProseParagraph) else PLAIN


def _unread_part(block: Block, read: Collection[RowKey], report: Report) -> Block | None:
    """Return a block, or of a table the rows that nothing else has taken, under their headings."""
    if not isinstance(block, Grid):
        return block
    rows = [
        row for row in block.rows if first(row).at not in read and all(cell.has_sure_words for cell in row.values())
    ]
    left = {at for row in rows if (at := first(row).at) not in report.headings and not report.is_set_aside(at)}
    report.kept |= left
    return Grid([row for row in rows if first(row).at in left or first(row).at in report.headings]) if left else None


def _without_empty_headings(blocks: Sequence[Block]) -> list[Block]:
    """Return the blocks without each heading that has nothing left under it."""
    kept: list[Block] = []
    for block in reversed(blocks):
        if _level(block) == PLAIN or (kept and _level(kept[-1]) > _level(block)):
            kept.append(block)
    return kept[::-1]


def _picture_files(pictures: Sequence[EmbeddedPicture], report: Report) -> dict[EmbeddedPicture, tuple[str, bytes]]:
    """Return a file's name and content for each picture that can be kept. It is drawn anew, without metadata."""
    files = {}
    for index, picture in enumerate(pictures):
        if index < MAX_PICTURES and (data := _redrawn(picture)):
            files[picture] = f"picture-{sha256(data).hexdigest()[:10]}.{'png' if b'PNG' in data[:4] else 'jpg'}", data
        else:
            why = (
                "is a drawing, damaged or too large" if index < MAX_PICTURES else f"is past the limit of {MAX_PICTURES}"
            )
            fix = "Print the document to a PDF and import that, or save the picture as a PNG among the procedures."
            report.warn(picture.cell, f"a picture {why}, so it is not kept", fix)
    return files


def _redrawn(picture: EmbeddedPicture) -> bytes:
    from PIL import Image

    try:
        if (image := picture.open()).width * image.height > MAX_PIXELS:
            return b""
        is_photo, image = image.format == "JPEG", image.convert("RGBA")
    except Exception:  # each decoder has its own errors
        return b""
    image.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    on_paper = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image).convert("RGB")
    on_paper.save(stream := io.BytesIO(), "JPEG" if is_photo else "PNG", quality=90)
    if stream.tell() > MAX_FILE_BYTES / 8:
        on_paper.save(stream := io.BytesIO(), "JPEG", quality=90)
    return stream.getvalue()
