"""Runs typst. A plan's text goes in as data, so it can never be read as markup or code."""

from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

import msgspec

from easplan.outputs.document.fonts import needs_system_fonts
from easplan.util.saving import save

# typst keeps the layouts of its last runs, some hundreds of megabytes for a large plan. Only further runs drop them.
_RUNS_REMEMBERED = 10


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
