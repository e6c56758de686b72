"""The entire site as one zip. Each worker compresses its own files, and the parent joins them.

No clock, owner or system shows in its bytes.
"""

import re
import zipfile
from contextlib import AbstractContextManager
from pathlib import Path
from typing import NamedTuple

from isal import isal_zlib

from easplan.util.findings import UsageError

_ONLINE_ONLY = re.compile(rb'<li class="online">.*?</li>')  # the link to the zip, which cannot hold itself


class Packed(NamedTuple):
    """A file as it lies in a zip. A ZipInfo would take ten times as long to send from a worker."""

    address: str
    size: int
    checksum: int
    deflated: bytes


def pack(address: str, content: bytes) -> Packed:
    """Compress a file, with ISA-L, which is several times quicker than zipfile's zlib."""
    offline = _ONLINE_ONLY.sub(b"", content) if address.endswith(".html") else content
    return Packed(address, len(offline), isal_zlib.crc32(offline), isal_zlib.compress(offline, wbits=-15))


class Archive(AbstractContextManager["Archive"]):
    """A zip of files that are already compressed."""

    def __init__(self, path: Path) -> None:
        self._file = path.open("wb", buffering=1 << 20)
        self._name = path.name
        self._entries: dict[str, zipfile.ZipInfo] = {}

    def add(self, file: Packed) -> None:
        """Append a file. Raise UsageError if its address is taken."""
        if (address := file.address) in self._entries or address == self._name:
            raise UsageError(f"easplan makes {address} itself. Rename the file in site/ that would take its place.")
        entry = self._entries[address] = zipfile.ZipInfo(address)
        entry.create_system, entry.external_attr, entry.compress_type = 3, 0o100644 << 16, zipfile.ZIP_DEFLATED
        entry.CRC, entry.file_size, entry.compress_size = file.checksum, file.size, len(file.deflated)
        entry.header_offset = self._file.tell()
        self._file.write(entry.FileHeader() + file.deflated)

    def __exit__(self, *_: object) -> None:
        with self._file, zipfile.ZipFile(self._file, "w") as directory:
            directory.infolist().extend(self._entries.values())
