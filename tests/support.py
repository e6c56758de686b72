"""What tests share: the shipped plans, an editable copy of a plan, and the command line."""

import datetime as dt
import json
import shutil
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from easplan.plan.loader.load import load_folder, load_plan

ROOT = Path(__file__).parent.parent
PLANS = ROOT / "plans"
GRANITE = ROOT / "tests/fixtures/granite"
SHIPPED = ("indiana", "inland-northwest", "michigan", "minnesota", "monterey-bay")
TODAY = dt.date(2026, 12, 1)


@cache
def shipped(name):
    return load_plan(PLANS / name)


class Draft:
    """A copy of a plan's folder, to edit as a committee member would."""

    def __init__(self, original, parent):
        self.folder = Path(shutil.copytree(original, parent / original.name))

    def text(self, file):
        return (self.folder / file).read_text(encoding="utf-8")

    def write(self, file, text):
        (self.folder / file).parent.mkdir(exist_ok=True)
        (self.folder / file).write_text(text, encoding="utf-8")
        return self

    def append(self, file, text):
        return self.write(file, self.text(file) + text)

    def replace(self, file, old, new):
        """Change the first occurrence, which must exist."""
        assert old in self.text(file), f"{old!r} is not in {file}"
        return self.write(file, self.text(file).replace(old, new, 1))

    def line_of(self, file, text):
        return self.text(file).partition(text)[0].count("\n") + 1

    def read(self):
        return load_folder(self.folder)

    def load(self):
        return load_plan(self.folder)


@dataclass
class Result:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)
