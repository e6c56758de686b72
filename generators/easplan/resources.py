"""Files that sit at the top of a checkout, and inside the package in a wheel."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
_ROOT = _PACKAGE / "_bundled" if (_PACKAGE / "_bundled").is_dir() else _PACKAGE.parent.parent

SCHEMAS = _ROOT / "schema"
DEFAULT_SITE = _ROOT / "site"
DEFAULT_MKDOCS = _ROOT / "mkdocs.yml"
