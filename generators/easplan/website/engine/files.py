"""Write the engine's files: one copy of the runtime and of easplan for a site, and each plan's data."""

import re
from collections.abc import Iterator
from pathlib import Path

from easplan.outputs import addresses
from easplan.outputs.plan_data import Edition, edition_json
from easplan.plan.model import Plan
from easplan.util.resources import PACKAGE, SCHEMAS
from easplan.website.context import File, Site
from easplan.website.engine.packs import pack, script
from easplan.website.engine.runtime import LIBRARY

_STAND_INS = PACKAGE / "browser/stand_ins"
_UNUSED = re.compile(r"__pycache__|^(_bundled|cli|licenses|browser/stand_ins)/|outlines\.zip$|\.(typ|m?js)$")


def engine_files(runtime: Path) -> Iterator[File]:
    """Yield the files that every plan's tools share."""
    for name in ("runtime.js", "workbooks.js", "NOTICES.txt"):
        yield f"{addresses.ENGINE}/{name}", (runtime / name).read_bytes()
    worker = Path(__file__).with_name("worker.js").read_text(encoding="utf-8")
    yield f"{addresses.ENGINE}/easplan.js", script("worker", worker) + script("easplan", pack(_own_files()))


def edition_files(site: Site, plan: Plan) -> Iterator[File]:
    """Yield the script with the edition's data. It is not packed, so anyone can see what it holds."""
    yield addresses.engine_data(plan), script("edition", edition_json(Edition(site.audience, plan)))


def _own_files() -> dict[str, bytes]:
    """Return easplan as a wheel would install it, without what a browser cannot use."""
    folders = {"easplan/": PACKAGE, "easplan/_bundled/schema/": SCHEMAS, "": _STAND_INS}
    return {
        f"{LIBRARY}/{prefix}{name}": file.read_bytes()
        for prefix, folder in folders.items()
        for file in sorted(folder.rglob("*"))
        if file.is_file() and not _UNUSED.search(name := file.relative_to(folder).as_posix())
    }
