"""Write a file whole or not at all."""

import os
import shutil
from collections.abc import Mapping
from pathlib import Path


def save(path: Path, content: str | bytes) -> None:
    if path.exists() and not path.is_file():  # a device or a pipe cannot be replaced, and a folder says why
        path.write_bytes(_encoded(content))
        return
    path = path.resolve()
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = _beside(path, "part")
    try:
        draft.write_bytes(_encoded(content))
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def save_all(files: Mapping[Path, bytes]) -> None:
    """All of them or none. They are written aside first, so that undoing needs no room on the disk."""
    targets = {path.resolve(): content for path, content in files.items()}
    placed = []
    try:
        for path, content in targets.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            _beside(path, "part").write_bytes(content)
            if path.exists():
                path.open("r+b").close()  # a file that is read-only, or open in Excel, is not to be replaced
                shutil.copy2(path, _beside(path, "old"))
                shutil.copymode(path, _beside(path, "part"))
        for path in targets:
            placed.append(_beside(path, "part").replace(path))
    except BaseException:
        for path in placed:
            if _beside(path, "old").exists():
                _beside(path, "old").replace(path)
            else:
                path.unlink()
        raise
    finally:
        for spare in (_beside(path, ending) for path in targets for ending in ("part", "old")):
            if spare.exists():
                spare.unlink()


def _beside(path: Path, ending: str) -> Path:
    return path.with_name(f".{path.name}.{os.getpid()}.{ending}")


def _encoded(content: str | bytes) -> bytes:
    return content.encode() if isinstance(content, str) else content
