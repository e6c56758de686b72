"""Fetch Pyodide and the wheels with npm and pip, and keep them in the user's cache, packed for a site."""

import hashlib
import os
import re
import shutil
import subprocess
import sys
import tarfile
from collections.abc import Callable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZipFile

from platformdirs import user_cache_path

from easplan.util.findings import UsageError
from easplan.website.engine.packs import pack, script

PYODIDE = "314.0.8"
_PYODIDE_SHA256 = "9a52704e0ae5b07aaacb8e4fed9f1658e8024694a078695ea45ac79dee4cefcb"
_PYODIDE_FILES = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json")
_PYODIDE_NOTICE = f"""\
The scripts in this folder hold easplan (Apache License 2.0) and the work of others, under these licenses.

Pyodide {PYODIDE}, under the Mozilla Public License 2.0: https://mozilla.org/MPL/2.0/
Its source is at https://github.com/pyodide/pyodide, with the notices of what it is built from. That includes
CPython (copyright Python Software Foundation, under the PSF License: https://docs.python.org/3/license.html)
and Emscripten (copyright the Emscripten authors, under the MIT License).
"""
WHEELS = Path(__file__).with_name("wheels.txt")
_FOR_THE_BROWSER = (
    *("--python-version", "3.14", "--only-binary", ":all:"),
    *("--platform", "pyemscripten_2026_0_wasm32", "--platform", "manylinux_2_28_x86_64"),
)
_UNUSED = re.compile(
    r"linux-gnu\.so$|\.(c|pyi|pyx)$|/(tests|benchmarks)/|\.dist-info/|\.data/"
    r"|^holidays/(locale|financial|countries/(?!__init__|united_states))"
)
_LICENSE = re.compile(r"\.dist-info/.*(LICEN[CS]E|COPYING|NOTICE)")
LIBRARY = "lib/python3.14/site-packages"


def cache_folder() -> Path:
    """Return where the runtime is kept. Its name changes with the pins, and with how they are packed."""
    recipe = b"".join(Path(__file__).with_name(name).read_bytes() for name in ("runtime.py", "packs.py", WHEELS.name))
    cache = os.environ.get("EASPLAN_CACHE") or user_cache_path("easplan", appauthor=False)
    return Path(cache, f"runtime-{hashlib.sha256(recipe).hexdigest()[:12]}")


def fetched_runtime() -> Path | None:
    """Return the runtime's folder, or None if it has not been fetched."""
    return folder if (folder := cache_folder()).is_dir() else None


def fetch_runtime(progress: Callable[[str], None]) -> Path:
    """Fill the cache, whole or not at all. Raise UsageError if anything cannot be fetched."""
    if not (npm := shutil.which("npm")):
        raise UsageError("the site's tools need npm, which comes with Node.js. Install it, and run this again.")
    progress("Fetching Python for the site's tools, about 11 MB. This happens once.")
    folder = cache_folder()
    folder.parent.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(prefix=".fetching-", dir=folder.parent) as name:
        scratch = Path(name)
        files, wheels = _pyodide(npm, scratch), dict(_wheels(scratch))
        files |= {f"{LIBRARY}/{name}": content for name, content in wheels.items() if _is_needed(name)}
        (packed := scratch / "packed").mkdir()
        (packed / "runtime.js").write_bytes(script("runtime", pack(files)).encode())
        (packed / "NOTICES.txt").write_bytes(_notices(wheels))
        if not folder.is_dir():  # another run may have finished first
            packed.rename(folder)
    return folder


def _pyodide(npm: str, scratch: Path) -> dict[str, bytes]:
    _run("npm", [npm, "pack", f"pyodide@{PYODIDE}", "--ignore-scripts", "--loglevel=error"], scratch)
    file = scratch / f"pyodide-{PYODIDE}.tgz"
    if hashlib.sha256(file.read_bytes()).hexdigest() != _PYODIDE_SHA256:
        raise UsageError(f"what npm gave is not the Pyodide {PYODIDE} that easplan expects, so nothing was kept.")
    with tarfile.open(file) as archive:
        return {name: stream.read() for name in _PYODIDE_FILES if (stream := archive.extractfile(f"package/{name}"))}


def _wheels(scratch: Path) -> Iterator[tuple[str, bytes]]:
    """Yield the name and content of every file in the wheels."""
    pip = [sys.executable, "-m", "pip", "download", "--quiet", "--disable-pip-version-check", "--no-deps"]
    _run("pip", [*pip, *_FOR_THE_BROWSER, "--require-hashes", "--requirement", str(WHEELS)], scratch)
    for file in sorted(scratch.glob("*.whl")):
        with ZipFile(file) as wheel:
            yield from ((name, wheel.read(name)) for name in sorted(wheel.namelist()) if not name.endswith("/"))


def _is_needed(name: str) -> bool:
    is_version = re.fullmatch(r"holidays-.*/METADATA", name)  # which holidays reads when it is imported
    return bool(is_version) or not _UNUSED.search(name)


def _notices(wheels: dict[str, bytes]) -> bytes:
    licenses = (f"\n==== {name}\n\n".encode() + text for name, text in wheels.items() if _LICENSE.search(name))
    return b"".join([_PYODIDE_NOTICE.encode(), *licenses])


def _run(client: str, command: list[str], folder: Path) -> None:
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace", check=False)
    if done.returncode:
        raise UsageError(f"{client} failed, so nothing was kept. It said:\n{done.stderr.strip()}")
