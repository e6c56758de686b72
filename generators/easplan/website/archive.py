"""The whole site as one zip inside it. No clock, owner or system shows in its bytes."""

import re
import zipfile
from collections.abc import Iterable
from contextlib import AbstractContextManager
from pathlib import Path

from easplan.outputs.addresses import ARCHIVE

_ONLINE_ONLY = re.compile(rb'<li class="online">.*?</li>')  # the link to the zip, which cannot hold itself


class Archive(AbstractContextManager["Archive"]):
    """Filled as the site is written, so that packing one plan overlaps with making the next."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._zip = zipfile.ZipFile(folder / ARCHIVE, "w")
        self._packed = {ARCHIVE}

    def __exit__(self, *_: object) -> None:
        self._zip.close()

    def __contains__(self, address: str) -> bool:
        return address in self._packed

    def pack(self, addresses: Iterable[str]) -> None:
        """Those of these files that it does not hold yet."""
        for address in sorted(set(addresses) - self._packed):
            entry = zipfile.ZipInfo(address)
            entry.create_system, entry.external_attr = 3, 0o100644 << 16
            content = (self._folder / address).read_bytes()
            if address.endswith(".html"):
                content = _ONLINE_ONLY.sub(b"", content)
            self._zip.writestr(entry, content, zipfile.ZIP_DEFLATED, compresslevel=1)
            self._packed.add(address)
