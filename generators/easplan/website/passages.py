"""Make the text of a plan's chapters for the finder to search, as a script that it loads when it is first needed."""

from collections.abc import Iterable, Iterator

from easplan.outputs import addresses
from easplan.outputs.document.blocks import Blanks, Block, Facts, Group, Items, Paragraph, Table, Verbatim, plain_text
from easplan.outputs.printed_plan import chapters
from easplan.plan.model import Plan
from easplan.website.finder import script_data

_BETWEEN_CELLS = " · "


def passages_data(plan: Plan) -> str:
    """Return the script that gives the finder each section's title, chapter, address and lines."""
    folder = addresses.plan_folder(plan) + "/"
    sections = [
        (
            section.title,
            chapter.title,
            f"{addresses.chapter_page(plan, chapter.id).removeprefix(folder)}#{section.id}",
            list(dict.fromkeys(" ".join(line.split()) for line in _lines(section.blocks))),
        )
        for chapter in chapters(plan)
        for section in chapter.sections
    ]
    return f"easplanText({script_data({'plan': plan.short_title, 'folder': folder, 'sections': sections})});\n"


def _lines(blocks: Iterable[Block]) -> Iterator[str]:
    """Yield each paragraph, item and row as plain text."""
    for block in blocks:
        match block:
            case Paragraph() | Verbatim():
                yield plain_text(block.text)
            case Items():
                yield from _lines(item if isinstance(item, Group) else Paragraph(item) for item in block.items)
            case Facts() | Table():
                yield from (_BETWEEN_CELLS.join(filter(None, map(plain_text, row))) for row in block.rows)
            case Blanks():
                yield from block.labels
            case Group():
                yield from _lines(block.blocks)
