"""A review as one pull-request comment."""

import re
from collections.abc import Iterator, Sequence

from easplan.review.reports.report import NO_CHANGE, Item, heading, parts
from easplan.review.review import Review
from easplan.util.wording import counted

MARKER = "<!-- easplan-review -->"  # how a workflow finds its own comment, to edit it
MOST_BYTES = 60_000  # GitHub refuses a comment of more than 65,536 characters

_LONGEST_LINE = 2000
_REST = "Run `easplan diff` for all of it."
# A backslash does not stop a mention, an issue's number, a link or an emoji. A code span does, as does a joiner.
_LINKED = re.compile(r"@.|#\d|://|\bwww\.|\bGH-\d|:[a-z+][\w+-]*:", re.IGNORECASE)
_JOINER = "\u2060"
_TAG = re.compile(r"[<>|`\]]")
_MARKUP = re.compile(r"[\\`*_\[\]|~$#]")
_OPENS_A_BLOCK = re.compile(r"^(\d*)((?<=\d)[.)]|(?<!\d)[-+=])")
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})


def review_markdown(reviews: Sequence[Review]) -> str:
    """Lists are cut, evenly and saying so, until it fits."""
    spoken = [review for review in reviews if not review.is_quiet]
    for most in (1000, 300, 100, 30, 10, 3, 1):
        text = _comment([line for review in spoken for line in _lines(review, most)] or [NO_CHANGE])
        if len(text.encode()) <= MOST_BYTES:
            return text
    headings = [f"- {_cut(heading(review), 120)}" for review in spoken[:80]]
    return _comment([*headings, "", f"{counted(len(spoken), 'plan')} in all. {_REST}"])


def _comment(lines: list[str]) -> str:
    return "\n".join([MARKER, "", *lines]).rstrip()


def _lines(review: Review, most: int) -> Iterator[str]:
    yield from (f"## {_cut(heading(review))}", "")
    for part in parts(review):
        yield from (f"### {part.title}", "")
        if part.lead:
            yield from (_cut(part.lead), "")
        for item in part.items[:most]:
            yield from _item(item, most)
        if left := len(part.items[most:]):
            yield f"- And {left:,} more. {_REST}"
        yield ""


def _item(item: Item, most: int) -> Iterator[str]:
    yield f"- {_cut(item.text)}"
    yield from (f"  - {_cut(detail)}" for detail in item.details[:most])
    if left := len(item.details[most:]):
        yield f"  - And {left:,} more."


def _cut(text: str, longest: int = _LONGEST_LINE) -> str:
    return inert(text) if len(text) <= longest else f"{inert(text[:longest])} … {_REST}"


def inert(text: str) -> str:
    """Text on one line that Markdown shows as typed, and that notifies and links to nobody."""
    line = " ".join(map(_inert_word, text.split()))
    return _OPENS_A_BLOCK.sub(r"\1\\\2", line)


def _inert_word(word: str) -> str:
    if _LINKED.search(word) and not _TAG.search(word):
        return f"`{word}`"
    escaped = _MARKUP.sub(r"\\\g<0>", word).translate(_ENTITIES)
    return _LINKED.sub(lambda link: f"{link[0][0]}{_JOINER}{link[0][1:]}", escaped)
