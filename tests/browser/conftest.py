import os
from dataclasses import dataclass
from pathlib import Path

import pytest

from easplan.website.engine.runtime import fetched_runtime
from tests.support import GRANITE, Draft
from tests.website.support import build, serving


@dataclass
class ToolSite:
    plans: Path
    folder: Path
    served: str  # its root's address, on a web server
    disk: str  # and as a file


@pytest.fixture(scope="session")
def build_with_runtime():
    """Builds a site whose tools work."""

    def run(plans, out, audience="public"):
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("EASPLAN_CACHE", os.environ["EASPLAN_TESTS_CACHE"])
            if not fetched_runtime():
                (pytest.fail if os.environ.get("CI") else pytest.skip)("no runtime: run easplan fetch-runtime")
            return build(plans, out, audience)

    return run


@pytest.fixture(scope="session")
def tool_site(tmp_path_factory, build_with_runtime):
    """The made-up plan's site, with the runtime."""
    repository = tmp_path_factory.mktemp("tools")
    Draft(GRANITE, plans := repository / "plans")
    (repository / "mkdocs.yml").write_text("repo_url: https://forge.example/committee/plans\n")
    build_with_runtime(plans, folder := repository / "public")
    with serving(folder) as served:
        yield ToolSite(plans, folder, served, f"{folder.as_uri()}/")


@pytest.fixture(scope="session")
def engine_page(browser, tool_site):
    """A page on the disk whose engine is started once, for tests that only ask it things."""
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(f"{tool_site.disk}plans/granite/audit.html")
        yield page
