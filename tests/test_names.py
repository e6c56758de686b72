import ast
from collections import Counter

from easplan.util.resources import PACKAGE


def test_each_class_name_has_one_meaning():
    modules = (ast.parse(file.read_bytes()) for file in PACKAGE.rglob("*.py"))
    names = Counter(node.name for module in modules for node in module.body if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []
