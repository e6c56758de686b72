"""Pack the running easplan as a wheel, for a repository whose workflows have no address to install it from."""

import base64
import hashlib
import zipfile
from collections.abc import Iterator
from importlib.metadata import distribution
from io import BytesIO
from pathlib import Path

from easplan.util import resources

_COPIED_METADATA = ("METADATA", "entry_points.txt", "licenses/LICENSE")
_WHEEL = "Wheel-Version: 1.0\nGenerator: easplan\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def wheel_name() -> str:
    return f"easplan-{distribution('easplan').version}-py3-none-any.whl"


def wheel() -> bytes:
    """Return the wheel. It is packed here because an installed easplan has neither its source nor a build tool."""
    installed = distribution("easplan")
    info = f"easplan-{installed.version}.dist-info"
    files = dict(_package_files())
    files |= {f"{info}/{name}": (installed.read_text(name) or "").encode() for name in _COPIED_METADATA}
    files[f"{info}/WHEEL"] = _WHEEL.encode()
    record = [f"{name},sha256={_digest(content)},{len(content)}\n" for name, content in files.items()]
    files[f"{info}/RECORD"] = "".join([*record, f"{info}/RECORD,,\n"]).encode()
    with zipfile.ZipFile(packed := BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def _package_files() -> Iterator[tuple[str, bytes]]:
    tops = {"easplan": resources.PACKAGE} | {
        f"easplan/_bundled/{name}": resources.ROOT / name for name in resources.BUNDLED
    }
    for inside, top in tops.items():
        for file in [top] if top.is_file() else sorted(top.rglob("*")):
            if file.is_file() and "__pycache__" not in file.relative_to(top).parts:
                yield Path(inside, file.relative_to(top)).as_posix(), file.read_bytes()


def _digest(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
