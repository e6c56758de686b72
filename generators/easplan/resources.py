"""Files that sit at the top of a checkout, and inside the package in a wheel."""

from pathlib import Path

_PACKAGE = Path(__file__).parent

ROOT = _PACKAGE / "_bundled" if (_PACKAGE / "_bundled").is_dir() else _PACKAGE.parent.parent
SCHEMAS = ROOT / "schema"
DEFAULT_SITE = ROOT / "site"
DEFAULT_MKDOCS = ROOT / "mkdocs.yml"
