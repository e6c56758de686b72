"""What a repository needs besides its plans. The workflows and editor settings are easplan's own, copied."""

import json
from importlib.metadata import distribution
from pathlib import Path
from urllib.parse import urlsplit

from easplan.util import resources
from easplan.util.templating import render

REQUIREMENTS = ".github/requirements.txt"

_COPIED = (".github/**/*", ".vscode/*.json", ".gitattributes", "schema/*.json")
_FOR_EASPLAN_ALONE = (".github/workflows/tests.yml", REQUIREMENTS)
_WRITTEN = {
    "README.md": "README.md",
    "mkdocs.yml": "mkdocs.yml",
    ".gitignore": "gitignore",
    REQUIREMENTS: "requirements",
}
_PAPERS = (".csv", ".tsv", ".xls", ".xlsx", ".ods", ".doc", ".docx", ".pdf", ".txt", ".md", ".ini", ".db", ".zip")


def is_fresh(folder: Path) -> bool:
    """Whether it is empty, but for a committee's papers and what comes with a new repository on GitHub."""
    entries = (entry for entry in folder.iterdir() if not entry.name.startswith(".") and entry.name != "LICENSE")
    return all(is_fresh(entry) if entry.is_dir() else entry.suffix.lower() in _PAPERS for entry in entries)


def new_repository(name: str) -> dict[str, bytes]:
    """Each file by its path from the repository's top."""
    found = (file for pattern in _COPIED for file in sorted(resources.ROOT.glob(pattern)) if file.is_file())
    copied = {file.relative_to(resources.ROOT).as_posix(): file.read_bytes() for file in found}
    written = {
        path: render(f"tables/starter/repository/{template}.jinja", name=name, requirement=requirement()).encode()
        for path, template in _WRITTEN.items()
    }
    return {path: content for path, content in copied.items() if path not in _FOR_EASPLAN_ALONE} | written


def requirement() -> str:
    """The line that installs this very easplan, or nothing if it did not come from an address that others can use."""
    origin = json.loads(distribution("easplan").read_text("direct_url.json") or "{}")
    address = urlsplit(origin.get("url", ""))
    if address.scheme != "https":
        return ""
    public = f"https://{address.netloc.rpartition('@')[2]}{address.path}"  # never a login or a token
    commit = origin.get("vcs_info", {}).get("commit_id")
    return f"easplan @ git+{public}@{commit}" if commit else f"easplan @ {public}"
