import os
import shutil

import pytest
from hypothesis import settings

from easplan.cli import main
from tests.support import GRANITE, ROOT, Draft, Result

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=100)
settings.load_profile("seeded")

# No test may call the agencies: update-licenses has no address to fetch unless it is pointed at a mock.
os.environ.update({f"EASPLAN_{name}_URL": "no-address" for name in ("QUERY", "FACILITIES", "WEATHER")})

# Git ignores this machine's settings, and the repository of a hook that started the tests.
for name in [name for name in os.environ if name.startswith("GIT_")]:
    del os.environ[name]
os.environ.update(GIT_CONFIG_GLOBAL=os.devnull, GIT_CONFIG_NOSYSTEM="1")

# A site is built without the browser's runtime, which is large, unless a test asks for it.
os.environ.setdefault("EASPLAN_TESTS_CACHE", os.environ.get("EASPLAN_CACHE", ""))
os.environ["EASPLAN_CACHE"] = os.devnull


@pytest.fixture(autouse=True)
def offline(monkeypatch):
    """Stop any request by HTTPS, should the command ignore those variables. Its proxy has no host."""
    monkeypatch.setenv("https_proxy", "http://")
    monkeypatch.setenv("no_proxy", "127.0.0.1,localhost")


@pytest.fixture
def draft(tmp_path):
    """An editable copy of the made-up plan, at plans/granite in a folder of its own."""
    return Draft(GRANITE, tmp_path / "plans")


@pytest.fixture
def easplan(capsys, monkeypatch):
    """Run the command line in this process. An internal error fails the test with its traceback."""
    monkeypatch.setenv("EASPLAN_DEBUG", "1")

    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return Result(stop.value.code or 0, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def browser():
    path = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
    if path is None:
        reason = "no Chromium found: install it, or set CHROMIUM to its path"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
    from playwright.sync_api import sync_playwright

    fonts = {"FONTCONFIG_FILE": str(ROOT / "tests/fonts.conf")}
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=path, env=os.environ | fonts)
        yield chromium
        chromium.close()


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
