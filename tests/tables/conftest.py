import csv

import openpyxl
import pytest

from easplan.plan.loader.load import load_plan
from tests.support import TODAY


class Committee:
    """Someone at work in an empty folder."""

    def __init__(self, easplan, folder):
        self.easplan, self.folder = easplan, folder
        self.plan_folder = folder / "plans/ours"

    def new(self, *options):
        result = self.easplan("new", "ours", *options, "--today", TODAY)
        assert result.status == 0, result.err
        return self

    def sheet(self, content, name="sheet.csv"):
        """Text or bytes are saved as they are, and a list of rows as CSV or as a workbook."""
        path = self.folder / name
        if isinstance(content, list) and name.endswith(".xlsx"):
            book = openpyxl.Workbook()
            book.active.title = "Stations"
            for row in content:
                book.active.append(row)
            book.save(path)
        elif isinstance(content, list):
            with path.open("w", newline="", encoding="utf-8") as stream:
                csv.writer(stream).writerows(content)
        else:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def run_import(self, content, *options, name="sheet.csv"):
        return self.easplan("import", self.plan_folder, self.sheet(content, name), *options, "--today", TODAY)

    def imported(self, content, name="sheet.csv"):
        result = self.run_import(content, name=name)
        assert result.status == 0, result.out + result.err
        return self.plan

    def refused(self, content, name="sheet.csv"):
        """The errors, once it is certain that nothing was written."""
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
    """A committee that already has the made-up plan."""
    committee.plan_folder = draft.folder
    return committee
