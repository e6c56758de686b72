"""A plugin that hides jsonschema-rs and libyaml, which a browser lacks. Use it as `pytest -p tests.pure_python`."""

import sys

assert "yaml" not in sys.modules, "PyYAML has already found libyaml"
sys.modules.update({"jsonschema_rs": None, "yaml._yaml": None})
