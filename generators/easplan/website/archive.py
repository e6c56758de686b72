"""The entire site as one zip. Each worker packs its own files, and the pieces are joined.

No clock, owner or system shows in its bytes.
"""

import re
import zipfile
from collections.abc import Iterable
from contextlib import AbstractContextManager
from pathlib import Path
from typing import NamedTuple

from isal import isal_zlib

from easplan.util.findings import UsageError

_ONLINE_ONLY = re.compile(rb'<li class="online">.*?</li>')  # the link to the zip, which cannot hold itself


class Piece(NamedTuple):
    """Some files as they lie in a zip, and their entries for the directory at its end."""

    content: bytes
    entries: list[zipfile.ZipInfo]


def pack(files: Iterable[tuple[str, bytes]]) -> Piece:
    """Compress these files, each given by its address and content."""
    packed, entries = bytearray(), []
    for address, content in files:
        offline = _ONLINE_ONLY.sub(b"", content) if address.endswith(".html") else content
        deflated = isal_zlib.compress(offline, wbits=-15)  # several times quicker than zipfile's zlib
        entry = zipfile.ZipInfo(address)
        entry.create_system, entry.external_attr, entry.compress_type = 3, 0o100644 << 16, zipfile.ZIP_DEFLATED
        entry.CRC, entry.file_size, entry.compress_size = isal_zlib.crc32(offline), len(offline), len(deflated)
        entry.header_offset = len(packed)
        packed += entry.FileHeader() + deflated
        entries.append(entry)
    return Piece(bytes(packed), entries)


class Archive(AbstractContextManager["Archive"]):
    """A zip file that is written a piece at a time."""

    def __init__(self, path: Path) -> None:
        self._file = path.open("wb")
        self._name = path.name
        self._entries: dict[str, zipfile.ZipInfo] = {}

    def add(self, piece: Piece) -> None:
        """Append a piece. Raise UsageError if it has a file at an address that is taken."""
        start = self._file.tell()
        for entry in piece.entries:
            if (address := entry.filename) in self._entries or address == self._name:
                raise UsageError(f"easplan makes {address} itself. Rename the file in site/ that would take its place.")
            entry.header_offset += start
            self._entries[address] = entry
        self._file.write(piece.content)

    def __exit__(self, *_: object) -> None:
        with self._file, zipfile.ZipFile(self._file, "w") as directory:
            directory.infolist().extend(self._entries.values())
