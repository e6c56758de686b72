"""Runs typst. A plan's text goes in as data, so it can never be read as markup or code."""

from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

import msgspec

from easplan.util.saving import save

# typst keeps the layouts of its last runs, some hundreds of megabytes for a large plan. Only further runs drop them.
_RUNS_REMEMBERED = 10


def typeset(template: Path, data: object, files: Mapping[str, str | bytes] | None = None) -> bytes:
    """Compile a template that can read `data.json`, `blocks.typ` and any of `files`, and nothing else.

    Only the fonts inside typst are used and no date is stamped, so every machine makes the same bytes.
    """
    import typst

    inputs = {
        **(files or {}),
        "blocks.typ": Path(__file__).with_name("blocks.typ").read_bytes(),
        "data.json": msgspec.json.encode(data),
        "main.typ": _PREAMBLE + template.read_bytes(),
    }
    with TemporaryDirectory(prefix="easplan-") as folder:
        for name, content in inputs.items():
            save(Path(folder, name), content)
        pdf = typst.compile(Path(folder, "main.typ"), root=Path(folder), format="pdf", ignore_system_fonts=True)
    for _ in range(_RUNS_REMEMBERED + 1):
        typst.compile(b"", ignore_system_fonts=True)
    return pdf


_PREAMBLE = b"#set document(date: none); "  # on the first line, so that an error's line number holds
