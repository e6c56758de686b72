"""Remember what `export` has written in a folder, so that it replaces nothing else."""

from collections.abc import Collection, Mapping
from hashlib import sha256
from pathlib import Path

import msgspec

from easplan.util.saving import finish_saving, save_all

RECORD = ".easplan-export.json"


class _Written(msgspec.Struct):
    sha256: str
    restricted: bool


class ExportRecord:
    """The record is a hidden file beside the tables. If it is lost or damaged, they count as somebody else's."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        finish_saving(folder)
        try:
            self._written = msgspec.json.decode((folder / RECORD).read_bytes(), type=dict[str, _Written])
        except (OSError, msgspec.DecodeError):
            self._written = {}

    def would_lose(self, path: Path, content: bytes) -> bool:
        """Return whether writing this would replace anything but an unedited export."""
        if not path.is_file() or (present := path.read_bytes()) in (content, b""):
            return False
        return path.name not in self._written or self._written[path.name].sha256 != sha256(present).hexdigest()

    def save(self, files: Mapping[Path, bytes], restricted: Collection[Path]) -> None:
        """Write the files together with their record."""
        for path, content in files.items():
            self._written[path.name] = _Written(sha256(content).hexdigest(), path in restricted)
        save_all({**files, self.folder / RECORD: msgspec.json.encode(self._written)})

    def restricted_files(self) -> list[Path]:
        """Return the files still in the folder that held restricted text when they were written."""
        paths = (self.folder / name for name, written in self._written.items() if written.restricted)
        return [path for path in paths if path.is_file()]
