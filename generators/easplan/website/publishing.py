"""Write a new site and put it in place of the last: all or nothing, and never over someone's own files."""

import errno
import os
import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from easplan.util.findings import UsageError
from easplan.util.saving import SaveError
from easplan.util.wording import counted, series

MARKER = ".easplan-site"
_HEADING = "# easplan wrote these files as the"
_NEAR_PAGES_LIMIT = 800_000_000  # bytes


def is_built_site(folder: Path) -> bool:
    return (folder / MARKER).is_file()


def require_replaceable(out: Path) -> None:
    """Raise UsageError unless `out` is new, empty or a site that easplan built."""
    if out.exists() and not out.is_dir():
        raise UsageError(f"{out} is a file. Give --out a new or empty folder.")
    if out.is_dir() and any(out.iterdir()) and not is_built_site(out):
        raise UsageError(f"{out} holds files that easplan did not write. Give --out a new or empty folder.")
    if out.resolve() == Path.cwd().resolve() or os.path.ismount(out):
        raise UsageError(f"{out} is in use, so a new site cannot take its place. Give --out a folder inside it.")


def require_editions_apart(out: Path, kind: str) -> None:
    """Raise UsageError if a participants' edition or a draft would be published in or as the public site.

    `kind` is the audience, after the word "draft" if the site may have errors.
    """
    if kind == "public":
        inner = (out / name for name in files_in(out) if name.endswith(f"/{MARKER}"))
        if found := next((marker.parent for marker in inner if not _is_kind(marker.parent, "public")), None):
            raise UsageError(
                f"{found} may hold a participants' edition or a draft, which would be published. Move it out first."
            )
    elif sites := [each for each in out.resolve().parents if is_built_site(each) and not _is_kind(each, kind)]:
        raise UsageError(f"{out} is inside the site in {sites[0]}, and would be published with it. Give another --out.")
    elif kind.startswith("draft") and is_built_site(out) and not _is_kind(out, "draft"):
        raise UsageError(f"{out} holds a finished site, which a draft may not replace. Give another --out.")


def _is_kind(site: Path, kind: str) -> bool:
    """Return whether a built site is known to be of this kind. An early release's marker does not tell."""
    return (site / MARKER).read_bytes().startswith(f"{_HEADING} {kind} ".encode())


@contextmanager
def replacing(out: Path, kind: str, report: Callable[[str], None]) -> Iterator[Path]:
    """Yield a folder to build in, which takes the place of `out` if all goes well. Its parent is scratch space."""
    require_replaceable(out)
    out = out.resolve()
    out.parent.mkdir(parents=True, exist_ok=True)
    scratch = Path(tempfile.mkdtemp(prefix=f".{out.name}-building-", dir=out.parent))
    new, old = scratch / "new", scratch / "old"
    try:
        new.mkdir()
        yield new
        require_replaceable(out)
        require_editions_apart(out, kind)
        listing = "\n".join([f"{_HEADING} {kind} edition, and replaces them at each build.", *files_in(new), ""])
        (new / MARKER).write_bytes(listing.encode(errors="surrogateescape"))
        _warn_if_large(new, report)
        if added := _copy_added_files(out, new):
            report(f"Kept {counted(len(added), 'file')} that easplan did not write: {series(added, most=3)}")
        if out.exists():
            out.rename(old)
        new.rename(out)
    except OSError as error:
        if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):  # which name no file, or one in the scratch space
            raise SaveError(error.errno, f"cannot be written: {error.strerror}", str(out)) from error
        raise
    finally:
        if old.exists() and not out.exists():
            old.rename(out)
        shutil.rmtree(scratch, ignore_errors=True)


def _warn_if_large(site: Path, report: Callable[[str], None]) -> None:
    """Say so if the site is near the most that GitHub Pages will publish, or over it."""
    size = sum((site / name).lstat().st_size for name in files_in(site))
    if size > _NEAR_PAGES_LIMIT:
        report(
            f"Warning: the site is {size / 1e6:,.0f} MB, and GitHub Pages publishes at most 1 GB. "
            "Keep fewer plans in one repository, or use another host."
        )


def files_in(folder: Path) -> list[str]:
    """Return every file's name from the folder, in order. A link counts as a file and is not followed."""
    return sorted(_names_in(str(folder), ""))


def _names_in(folder: str, prefix: str) -> Iterator[str]:
    with suppress(OSError), os.scandir(folder) as entries:  # it may be a file, or have just gone
        for entry in entries:
            if entry.is_dir(follow_symlinks=False):
                yield from _names_in(entry.path, f"{prefix}{entry.name}/")
            else:
                yield prefix + entry.name


def write(folder: Path, address: str, content: str | bytes) -> None:
    """Write a file at its address, with the folders that it needs."""
    file = folder / address
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_bytes(encoded(content))


def encoded(content: str | bytes) -> bytes:
    return content.encode() if isinstance(content, str) else content


def _copy_added_files(out: Path, new: Path) -> list[str]:
    """Copy over what was put in the last site after it was built, such as a CNAME file."""
    if not is_built_site(out):
        return []
    ours = {MARKER, *(out / MARKER).read_text(encoding="utf-8", errors="surrogateescape").splitlines()}
    added = [name for name in files_in(out) if name not in ours]
    for name in added:
        if (new / name).exists():
            raise UsageError(f"The site needs the name {name}, and easplan did not write {out / name}. Move it first.")
        (new / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy2(out / name, new / name, follow_symlinks=False)
    for parent, folders, files in os.walk(out):
        if not folders and not files:  # git, for one, needs its empty folders
            (new / Path(parent).relative_to(out)).mkdir(parents=True, exist_ok=True)
    return added
