from pathlib import Path
from typing import Annotated

import typer

from easplan.cli.options import IgnoredToday, output_path
from easplan.cli.printing import print_lines
from easplan.util.findings import UsageError
from easplan.util.wording import series
from easplan.website.format_reference import KINDS, format_document


def format(
    file: Annotated[str | None, typer.Argument(metavar="[FILE]", help="One file, such as tests.yaml.")] = None,
    out: Annotated[
        Path | None, typer.Option("--out", metavar="FILE", parser=output_path, help="Save it as a web page or a PDF.")
    ] = None,
    today: IgnoredToday = None,
) -> None:
    """Explain each key of a plan's files."""
    document = format_document([_kind(file)] if file else KINDS)
    if out:
        document.save(out)
    print_lines(*([f"Wrote {out}"] if out else document.as_text().splitlines()))


def _kind(file: str) -> str:
    path = Path(file.lower())
    kind = "procedure" if path.suffix == ".md" or path.name == "procedures" else path.stem
    if kind not in KINDS:
        raise UsageError(f"A plan has no file {file}. Give {series(KINDS, 'or')}.")
    return kind
