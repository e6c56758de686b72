"""Locate the files that sit at the top of a checkout, and inside the package in a wheel."""

from pathlib import Path

PACKAGE = Path(__file__).parent.parent

# What pyproject.toml puts in a wheel from the top of a checkout.
BUNDLED = ("schema", "site", ".github", ".vscode", ".gitattributes", "constraints.txt", "mkdocs.yml")
ROOT = PACKAGE / "_bundled" if (PACKAGE / "_bundled").is_dir() else PACKAGE.parent.parent
SCHEMAS = ROOT / "schema"
DEFAULT_SITE = ROOT / "site"
DEFAULT_MKDOCS = ROOT / "mkdocs.yml"
CONSTRAINTS = ROOT / "constraints.txt"
