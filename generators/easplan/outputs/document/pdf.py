"""Make a PDF with typst, in fonts that have its characters.

A plan's text goes in as data, so it can never be read as markup or code. The fonts inside typst come first, since they
make the same bytes on every machine.
"""

import logging
import unicodedata
from collections.abc import Iterator, Mapping
from itertools import chain, islice
from pathlib import Path
from tempfile import TemporaryDirectory

import msgspec

from easplan.util.saving import save
from easplan.util.wording import series

# typst keeps the layouts of its last runs, some hundreds of megabytes for a large plan. Only further runs drop them.
_RUNS_REMEMBERED = 10
# PDF/A forbids the box that stands for a missing character, so typst refuses to make one.
_PROBE = b"#set document(date: datetime(year: 2000, month: 1, day: 1)); #sys.inputs.text"
_MOST_NAMED = 5


def typeset(template: Path, title: str, data: object, files: Mapping[str, str | bytes] | None = None) -> bytes:
    """Compile a template that can read `data.json`, `blocks.typ` and any of `files`, and nothing else.

    No date is stamped, so every machine makes the same bytes, unless the text needs that machine's fonts.
    """
    import typst

    inputs = {
        **(files or {}),
        "blocks.typ": Path(__file__).with_name("blocks.typ").read_bytes(),
        "data.json": msgspec.json.encode(data),
        "main.typ": _PREAMBLE + template.read_bytes(),
    }
    text = "".join(content if isinstance(content, str) else content.decode() for content in inputs.values())
    own_fonts = not needs_system_fonts(text, title)
    with TemporaryDirectory(prefix="easplan-") as folder:
        for name, content in inputs.items():
            save(Path(folder, name), content)
        pdf = typst.compile(Path(folder, "main.typ"), root=Path(folder), format="pdf", ignore_system_fonts=own_fonts)
        save(empty := Path(folder, "empty.typ"), "")
        compiler = typst.Compiler(empty, ignore_system_fonts=True)
        for _ in range(_RUNS_REMEMBERED + 1):
            compiler.compile()
    return pdf


_PREAMBLE = b"#set document(date: none); "  # on the first line, so that an error's line number holds


def needs_system_fonts(text: str, title: str) -> bool:
    """Return whether to add this machine's fonts to typst's own. Warn of characters that neither can show."""
    letters = sorted(letter for letter in set(text) if not letter.isascii() and _is_visible(letter))
    # The only Arabic inside typst is in a typewriter font, which pulls the joined letters apart.
    if _can_show(" ".join(letters), system=False) and "AL" not in map(unicodedata.bidirectional, letters):
        return False
    if missing := list(islice(_missing(letters), _MOST_NAMED + 1)):
        names = [letter if letter.isprintable() else f"U+{ord(letter):04X}" for letter in missing[:_MOST_NAMED]]
        logging.getLogger(__name__).warning(
            "%s: no font on this computer has %s, so the PDF shows boxes there. Install a font for that script, "
            "such as Noto, or print the web page.",
            " ".join(title.split()),
            series([*names, "some others"] if missing[_MOST_NAMED:] else names, "or"),
        )
    return True


def _is_visible(letter: str) -> bool:
    return letter.isprintable() or unicodedata.category(letter) in ("Co", "Cn")  # Word's symbols are of the first


def _missing(letters: list[str]) -> Iterator[str]:
    """Yield the letters that no font has, by halving the list, since each try reads all of the machine's fonts."""
    if _can_show(" ".join(letters), system=True):
        return
    half = len(letters) // 2
    yield from chain(_missing(letters[:half]), _missing(letters[half:])) if half else letters


def _can_show(text: str, *, system: bool) -> bool:
    import typst

    try:
        typst.compile(_PROBE, sys_inputs={"text": text}, pdf_standards="a-2b", ignore_system_fonts=not system)
    except RuntimeError:
        return False
    return True
