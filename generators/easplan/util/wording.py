"""Format the lists, counts and suggestions that messages and pages share."""

import difflib
import re
import unicodedata
from collections.abc import Iterable

_CONTROLS = re.compile("[^ -~]")


def series(items: Iterable[str], joiner: str = "and", most: int | None = None) -> str:
    """Join items as 'A, B and C', or with `most`, as 'A, B and 5 more'."""
    words = list(items)
    if most is not None and len(words) > most + 1:
        words[most:] = [f"{len(words) - most} more"]
    return f"{', '.join(words[:-1])} {joiner} {words[-1]}" if len(words) > 1 else "".join(words)


def counted(count: int, singular: str, plural: str = "") -> str:
    """Return a count with its noun, as in '1 county' or '1,200 counties'."""
    return f"{count:,} {singular if count == 1 else plural or singular + 's'}"


def length_of_time(seconds: int) -> str:
    """Return seconds in words, in the unit that the rules use: an hour is '60 minutes'."""
    if seconds > 3600 and seconds % 3600 == 0:
        return counted(seconds // 3600, "hour")
    if seconds and seconds % 60 == 0:
        return counted(seconds // 60, "minute")
    return counted(seconds, "second")


def ascii_line(text: str) -> str:
    """Return text as one line of ASCII, which any preset can hold as it is."""
    if not text.isascii():
        letters = (c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
        text = "".join(letters).encode("ascii", "replace").decode()
    return " ".join(_CONTROLS.sub(" ", text).split())


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """Return a sentence that suggests the nearest known word, or "" if none is near."""
    by_fold = {candidate.casefold(): candidate for candidate in known}
    nearest = difflib.get_close_matches(word.casefold(), by_fold, n=1, cutoff=0.65)
    return f"Did you mean {by_fold[nearest[0]]}?" if nearest else ""
