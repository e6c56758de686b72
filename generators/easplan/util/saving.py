"""Write files atomically."""

import os
import shutil
from collections.abc import Mapping
from pathlib import Path


def save(path: Path, content: str | bytes) -> None:
    """Write a file completely or not at all, making its folder if need be."""
    if path.exists() and not path.is_file():  # a device or a pipe cannot be replaced, and a folder says why
        path.write_bytes(_encoded(content))
        return
    path = path.resolve()
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = _temporary_path(path, "part")
    try:
        partial.write_bytes(_encoded(content))
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def save_all(files: Mapping[Path, bytes]) -> None:
    """Write all of the files or none. They are written aside first, so that undoing needs no room on the disk."""
    targets = {path.resolve(): content for path, content in files.items()}
    placed = []
    try:
        for path, content in targets.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            _temporary_path(path, "part").write_bytes(content)
            if path.exists():
                path.open("r+b").close()  # a file that is read-only, or open in Excel, is not to be replaced
                shutil.copy2(path, _temporary_path(path, "old"))
                shutil.copymode(path, _temporary_path(path, "part"))
        for path in targets:
            placed.append(_temporary_path(path, "part").replace(path))
    except BaseException:
        for path in placed:
            if _temporary_path(path, "old").exists():
                _temporary_path(path, "old").replace(path)
            else:
                path.unlink()
        raise
    finally:
        for temporary in (_temporary_path(path, ending) for path in targets for ending in ("part", "old")):
            if temporary.exists():
                temporary.unlink()


def _temporary_path(path: Path, ending: str) -> Path:
    return path.with_name(f".{path.name}.{os.getpid()}.{ending}")


def _encoded(content: str | bytes) -> bytes:
    return content.encode() if isinstance(content, str) else content
