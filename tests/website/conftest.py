import functools
import shutil
import threading
from dataclasses import dataclass
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest

from tests.support import GRANITE, PLANS, Draft
from tests.website.support import Page, build, contents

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

    class Quiet(SimpleHTTPRequestHandler):
        def log_message(self, *_):
            pass

    handler = functools.partial(Quiet, directory=site.repository / "public")
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/under/a-path/"
        server.shutdown()


@pytest.fixture
def visit(browser):
    """Opens a site's page. The test fails on a console error, a failed request, or any request for another place."""
    faults, contexts = [], []

    def open_page(root, address="index.html", **options):
        contexts.append(context := browser.new_context(**options))

        def guard(route):
            faults.append(f"left the site: {route.request.url}")
            route.abort()

        context.route(lambda url: not url.startswith(root), guard)
        context.on("response", lambda answer: answer.status >= 400 and faults.append(f"{answer.status} {answer.url}"))
        page = context.new_page()
        page.on("console", lambda line: line.type == "error" and faults.append(f"{line.text} {line.location}"))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("dialog", lambda dialog: (faults.append(f"a script ran: {dialog.message}"), dialog.dismiss()))
        page.goto(root + address)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []
