import csv

import openpyxl
import pytest

from easplan.plan.loader.load import load_plan
from tests.support import TODAY


class Committee:
    """A committee runs `new` and `import` in an empty folder."""

    def __init__(self, easplan, folder):
        self.easplan, self.folder = easplan, folder
        self.plan_folder = folder / "plans/ours"

    def new(self, *options):
        result = self.easplan("new", "ours", *options, "--today", TODAY)
        assert result.status == 0, result.err
        return self

    def save(self, content, name="sheet.csv"):
        """Write a file and return its name. Text or bytes are saved as they are, and rows as CSV or a workbook."""
        path = self.folder / name
        if isinstance(content, list) and name.endswith(".xlsx"):
            workbook = openpyxl.Workbook()
            workbook.active.title = "Stations"
            for row in content:
                workbook.active.append(row)
            workbook.save(path)
        elif isinstance(content, list):
            with path.open("w", newline="", encoding="utf-8") as stream:
                csv.writer(stream).writerows(content)
        else:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def run_import(self, content, *options, name="sheet.csv"):
        return self.easplan("import", self.plan_folder, self.save(content, name), *options, "--today", TODAY)

    def imported(self, content, name="sheet.csv"):
        result = self.run_import(content, name=name)
        assert result.status == 0, result.out + result.err
        return self.plan

    def refused(self, content, name="sheet.csv"):
        """Return the errors of an import, after checking that it wrote nothing."""
        before = self.files()
        result = self.run_import(content, "--format", "json", name=name)
        assert (result.status, self.files()) == (1, before)
        return [finding["message"] for finding in result.json["findings"] if finding["severity"] == "error"]

    def files(self):
        return {path.name: path.read_bytes() for path in self.plan_folder.iterdir() if path.is_file()}

    @property
    def plan(self):
        return load_plan(self.plan_folder)


@pytest.fixture
def committee(easplan, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Committee(easplan, tmp_path)


@pytest.fixture
def granite(committee, draft):
    """Return a committee that already has the made-up plan."""
    committee.plan_folder = draft.folder
    return committee
