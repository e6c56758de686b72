"""Pack files in a script, since a page that is opened from a disk can load nothing else. worker.js unpacks them."""

import base64
import gzip
import json
from collections.abc import Mapping


def script(name: str, value: object) -> str:
    """Return a script that hands a value to site/assets/engine.js."""
    return f"engine.loaded[{json.dumps(name)}] = {json.dumps(value)};\n"


def pack(files: Mapping[str, bytes], level: int = 9) -> str:
    """Return files as base64 of one gzip stream: a line of JSON with their names and sizes, and then their contents."""
    index = json.dumps([[name, len(content)] for name, content in files.items()]).encode()
    return base64.b64encode(gzip.compress(b"".join([index, b"\n", *files.values()]), level, mtime=0)).decode()
