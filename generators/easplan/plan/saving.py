"""Write a file whole or not at all."""

import os
from pathlib import Path


def save(path: Path, content: str | bytes) -> None:
    if path.exists() and not path.is_file():  # a device or a pipe cannot be replaced, and a folder says why
        path.write_bytes(_encoded(content))
        return
    path = path.resolve()
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        draft.write_bytes(_encoded(content))
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _encoded(content: str | bytes) -> bytes:
    return content.encode() if isinstance(content, str) else content
