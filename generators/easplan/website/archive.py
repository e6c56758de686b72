"""Pack the entire site as one zip. No clock, owner or system shows in its bytes."""

import re
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from easplan.outputs import addresses
from easplan.util.findings import UsageError

_ONLINE_ONLY = re.compile(rb'<li class="online">.*?</li>')  # the link to the zip, which cannot hold itself
_UNIX, _READABLE_FILE = 3, 0o100644 << 16


def add_file(archive: ZipFile, address: str, content: bytes) -> None:
    """Add one of the site's files to its zip. Raise UsageError if the address is taken."""
    if address in archive.NameToInfo or address == addresses.ARCHIVE:
        raise UsageError(f"easplan makes {address} itself. Rename the file in site/ that would take its place.")
    entry = ZipInfo(address)
    entry.create_system, entry.external_attr = _UNIX, _READABLE_FILE
    offline = _ONLINE_ONLY.sub(b"", content) if address.endswith(".html") else content
    archive.writestr(entry, offline, ZIP_DEFLATED, compresslevel=2)  # the default takes twice as long, to save 5%
