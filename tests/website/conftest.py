import shutil
from dataclasses import dataclass
from pathlib import Path

import pytest

from tests.support import GRANITE, PLANS, Draft
from tests.website.support import Page, build, contents, serving

_SETTINGS = """\
site_name: Granite & friends
repo_url: https://forge.example/committee/plans
"""
_PROCEDURE = """\
---
title: When the power fails
topics: [activation]
---
1. Start the **diesel** generator, and tell the
   café next door.

| Fuel | Kept in |
|---|---|
| Propane | The <shed> |
"""


@dataclass
class Built:
    repository: Path
    folder: Path
    report: list
    files: dict

    def page(self, address):
        return Page(self.files[address])


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The made-up plan, with one county of no known area, beside a real plan that has two Lincoln Counties."""
    repository = tmp_path_factory.mktemp("repository")
    granite = Draft(GRANITE, repository / "plans")
    granite.replace("areas.yaml", '      "033019": Sullivan\n', "")
    granite.append("areas.yaml", 'unassigned:\n  "033019": Sullivan\n')
    granite.replace("sources.yaml", '"025017"', '"053063"')
    granite.write("procedures/outage.md", _PROCEDURE)
    shutil.copytree(PLANS / "inland-northwest", repository / "plans/inland-northwest")
    (repository / "mkdocs.yml").write_text(_SETTINGS)
    (repository / "site").mkdir()
    (repository / "site/meetings.md").write_text("# Meetings\n\nWe meet in May.\n")
    folder = repository / "public/under/a-path"
    report = build(repository / "plans", folder)
    return Built(repository, folder, report, contents(folder))


@pytest.fixture(scope="session")
def served(site):
    """The site's address on a plain web server, under a sub-path."""
    with serving(site.repository / "public") as root:
        yield f"{root}under/a-path/"
