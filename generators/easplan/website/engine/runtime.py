"""Fetch Pyodide and the wheels with npm and pip, and keep them in the user's cache, packed for a site."""

import hashlib
import json
import os
import re
import shutil
import subprocess
import sys
import tarfile
from collections.abc import Callable
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZipFile, ZipInfo

from platformdirs import user_cache_path

from easplan.util.findings import UsageError
from easplan.website.engine.packs import pack, script
from easplan.website.publishing import files_in

PYODIDE = "314.0.8"
_PYODIDE_SHA256 = "9a52704e0ae5b07aaacb8e4fed9f1658e8024694a078695ea45ac79dee4cefcb"
_LOCK = "pyodide-lock.json"
_PYODIDE_FILES = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", _LOCK)
_PYODIDE_NOTICE = f"""\
The scripts in this folder hold easplan (Apache License 2.0) and the work of others, under these licenses.

Pyodide {PYODIDE}, under the Mozilla Public License 2.0: https://mozilla.org/MPL/2.0/
Its source is at https://github.com/pyodide/pyodide, with the notices of what it is built from. That includes
CPython (copyright Python Software Foundation, under the PSF License: https://docs.python.org/3/license.html)
and Emscripten (copyright the Emscripten authors, under the MIT License).
"""
_HERE = Path(__file__).parent
WHEELS, _COMPILE = _HERE / "wheels.txt", _HERE / "compile.mjs"
_FOR_THE_BROWSER = (
    *("--python-version", "3.14", "--only-binary", ":all:"),
    *("--platform", "pyemscripten_2026_0_wasm32", "--platform", "manylinux_2_28_x86_64"),
)
LIBRARY = "lib/python3.14/site-packages"
_STDLIB = "lib/python314"
# Standard modules for a terminal, a debugger or a network, and spare copies of those that are compiled in.
_NEVER_IMPORTED = """
    _pydatetime _pyio _pyrepl argparse bdb cProfile compileall configparser ctypes doctest ftplib http/cookie
    http/server imaplib logging/config logging/handlers modulefinder multiprocessing optparse pdb pickletools plistlib
    poplib profile pstats pydoc smtplib socketserver sqlite3 tarfile tomllib unittest wave webbrowser wsgiref xmlrpc
"""
_UNUSED = re.compile(
    r"linux-gnu\.so$|\.(c|pyi|pyx)$|/(tests|benchmarks)/|\.data/"
    r"|\.dist-info/(?!METADATA)|/(?!holidays-)[^/]*\.dist-info/"  # holidays looks up its own version
    r"|/holidays/(locale|financial|countries/(?!__init__|united_states))"
    rf"|^{_STDLIB}/({'|'.join(_NEVER_IMPORTED.split())})"
)
_FOR_WORKBOOKS = re.compile(rf"{LIBRARY}/(python_calamine|xlrd|xlsxwriter)/")
_LICENSE = re.compile(r"\.dist-info/.*(LICEN[CS]E|COPYING|NOTICE)")


def cache_folder() -> Path:
    """Return where the runtime is kept. Its name changes with the pins, and with how they are packed."""
    recipe = b"".join(file.read_bytes() for file in (WHEELS, _COMPILE, Path(__file__), _HERE / "packs.py"))
    cache = os.environ.get("EASPLAN_CACHE") or user_cache_path("easplan", appauthor=False)
    return Path(cache, f"runtime-{hashlib.sha256(recipe).hexdigest()[:12]}")


def fetched_runtime() -> Path | None:
    """Return the runtime's folder, or None if it has not been fetched."""
    return folder if (folder := cache_folder()).is_dir() else None


def fetch_runtime(progress: Callable[[str], None]) -> Path:
    """Fill the cache, whole or not at all. Raise UsageError if anything cannot be fetched."""
    if not shutil.which("npm"):
        raise UsageError("the site's tools are left out until npm is installed. It comes with Node.js.")
    progress("Fetching Python for the site's tools, about 11 MB. This happens once.")
    folder = cache_folder()
    folder.parent.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(prefix=".fetching-", dir=folder.parent) as name:
        scratch = Path(name)
        get_pyodide(scratch)
        _get_wheels(scratch)
        shutil.unpack_archive(scratch / "python_stdlib.zip", scratch / _STDLIB)
        try:
            _run(scratch, "node", _COMPILE)
        except UsageError:
            progress("This Node.js cannot run Pyodide, so the tools will start more slowly. A newer one would help.")
        (packed := scratch / "packed").mkdir()
        for file, content in _packed(scratch).items():
            (packed / file).write_bytes(content.encode())
        if not folder.is_dir():  # another run may have finished first
            packed.rename(folder)
    return folder


def get_pyodide(folder: Path) -> None:
    """Put Pyodide's files in a folder, as its makers publish them."""
    _run(folder, "npm", "pack", f"pyodide@{PYODIDE}", "--ignore-scripts", "--loglevel=error")
    file = folder / f"pyodide-{PYODIDE}.tgz"
    if hashlib.sha256(file.read_bytes()).hexdigest() != _PYODIDE_SHA256:
        raise UsageError(f"what npm gave is not the Pyodide {PYODIDE} that easplan expects, so nothing was kept.")
    with tarfile.open(file) as archive:
        for name in (*_PYODIDE_FILES, "python_stdlib.zip"):
            if stream := archive.extractfile(f"package/{name}"):
                (folder / name).write_bytes(stream.read())


def _get_wheels(folder: Path) -> None:
    download = ("download", "--quiet", "--disable-pip-version-check", "--no-deps", "--require-hashes")
    _run(folder, sys.executable, "-m", "pip", *download, *_FOR_THE_BROWSER, "--requirement", WHEELS)
    for wheel in folder.glob("*.whl"):
        shutil.unpack_archive(wheel, folder / LIBRARY, "zip")


def _packed(folder: Path) -> dict[str, str]:
    """Return the files for a site, by name. Most visits open no workbook, so what that needs has its own script."""
    every = {f"lib/{name}": (folder / "lib" / name).read_bytes() for name in files_in(folder / "lib")}
    licenses = [f"\n==== {name}\n\n{text.decode()}" for name, text in every.items() if _LICENSE.search(name)]
    runtime = {name: (folder / name).read_bytes() for name in _PYODIDE_FILES}
    runtime[_LOCK] = json.dumps(json.loads(runtime[_LOCK]) | {"packages": {}}).encode()  # none is ever fetched
    workbooks: dict[str, bytes] = {}
    with ZipFile(stdlib := BytesIO(), "w") as archive:  # not compressed, since its pack is
        for name, content in every.items():
            if _UNUSED.search(name):
                continue
            if name.startswith(_STDLIB):
                archive.writestr(ZipInfo(name.removeprefix(f"{_STDLIB}/")), content)
            else:
                (workbooks if _FOR_WORKBOOKS.match(name) else runtime)[name] = content
    return {
        "runtime.js": script("runtime", pack(runtime | {"python_stdlib.zip": stdlib.getvalue()})),
        "workbooks.js": script("workbooks", pack(workbooks)),
        "NOTICES.txt": "".join([_PYODIDE_NOTICE, *licenses]).replace(f"{LIBRARY}/", ""),
    }


def _run(folder: Path, program: str, *arguments: str | Path) -> None:
    """Run a program in a folder. Raise UsageError, with what it said, if it fails."""
    if not (found := shutil.which(program)):
        raise UsageError(f"{program} is not installed, so nothing was kept.")
    done = subprocess.run([found, *arguments], cwd=folder, capture_output=True, text=True, errors="replace")
    if done.returncode:
        raise UsageError(f"{Path(program).stem} failed, so nothing was kept. It said:\n{done.stderr.strip()}")
