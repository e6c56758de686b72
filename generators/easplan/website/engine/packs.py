"""Pack files in a script, since a page that is opened from a disk can load nothing else. worker.js unpacks them."""

import base64
import gzip
import json
from collections.abc import Mapping


def script(name: str, text: str) -> str:
    """Return a script that hands a text to site/assets/engine.js."""
    return f"engine.loaded[{json.dumps(name)}] = {json.dumps(text)};\n"


def pack(files: Mapping[str, bytes]) -> str:
    """Return files as base 85 of one gzip stream: a line of JSON with their names and sizes, then their contents."""
    index = json.dumps([[name, len(content)] for name, content in files.items()]).encode()
    return base64.b85encode(gzip.compress(b"".join([index, b"\n", *files.values()]), mtime=0)).decode()
