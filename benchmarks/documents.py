"""Importing a made-up state plan whole, beside its tables alone and beside a quarter of it."""

import json
import random
import subprocess
from collections.abc import Iterator
from itertools import islice, product
from pathlib import Path
from string import ascii_uppercase

import docx
import typst

from benchmarks.bench import Bench, Row, program
from benchmarks.measure import Command

_SECTIONS = 24  # each of about 500 words, with a table of 24 stations
_WORDS = "the each station shall relay warning county test within minutes and log what it hears from its sources"


def rows(bench: Bench) -> Iterator[Row]:
    easplan, folder = program("easplan"), bench.folder()
    subprocess.run([easplan, "new", "ours", "--state", "OH"], cwd=folder, check=True, capture_output=True)

    def importing(file: Path, *flags: str) -> list[Command]:
        return [[easplan, "import", folder / "plans/ours", file, "--dry-run", *flags]]

    for kind, write in (("a PDF", _pdf), ("a Word file", _word)):
        whole, large = (write(folder / f"{count}-{write.__name__}", count) for count in (_SECTIONS, 4 * _SECTIONS))
        work = f"`import`, {kind} of {_SECTIONS * 24} stations and {_SECTIONS * 500:,} words"
        yield bench.compare(work, importing(whole), "`--tables-only`", importing(whole, "--tables-only"))
        yield bench.compare("The same, four times as long", importing(large), "That one", importing(whole))


def _sections(count: int) -> Iterator[tuple[str, list[str], list[list[str]]]]:
    choose, calls = random.Random(1).choices, product(ascii_uppercase, repeat=3)
    for number in range(1, count + 1):
        paragraphs = [f"{' '.join(choose(_WORDS.split(), k=62)).capitalize()}." for _ in range(8)]
        stations = [[f"W{''.join(letters)}-FM", "Lima", "92.3", "PN"] for letters in islice(calls, 24)]
        paragraphs.append(f"Questions go to the desk at 419-555-{number:04}.")
        yield f"{number}. Subject {number}", paragraphs, [["Call sign", "City", "Frequency", "Role"], *stations]


def _word(path: Path, count: int) -> Path:
    document = docx.Document()
    for title, paragraphs, table in _sections(count):
        document.add_heading(title)
        for text in paragraphs:
            document.add_paragraph(text)
        for row, texts in zip(document.add_table(len(table), 4).rows, table, strict=True):
            for cell, text in zip(row.cells, texts, strict=True):
                cell.text = text
    document.save(str(path))
    return path


def _pdf(path: Path, count: int) -> Path:
    source = """#set page(numbering: "1")
    #for (title, paragraphs, rows) in json(bytes(sys.inputs.sections)) {
      heading(title); paragraphs.map(par).join(); table(columns: 4, ..rows.flatten())
    }"""
    path.write_bytes(typst.compile(source.encode(), sys_inputs={"sections": json.dumps(list(_sections(count)))}))
    return path
