"""Fetching the runtime, against a stand-in for npm. No registry is asked."""

import re

import pytest

from easplan.util.resources import CONSTRAINTS
from easplan.website.engine.runtime import PYODIDE, WHEELS


@pytest.fixture
def npm(tmp_path, monkeypatch):
    """Leaves nothing on the PATH but the script that it is given, and checks that the cache stays empty."""
    (programs := tmp_path / "bin").mkdir()
    monkeypatch.setenv("PATH", str(programs))
    monkeypatch.setenv("EASPLAN_CACHE", str(tmp_path / "cache"))

    def install(script):
        (programs / "npm").write_text(f"#!/bin/sh\n{script}\n")
        (programs / "npm").chmod(0o755)

    yield install
    assert not list(tmp_path.glob("cache/*"))


def test_without_npm_it_says_so_in_a_line(npm, easplan):
    result = easplan("fetch-runtime")
    assert (result.status, len(result.err.splitlines())) == (2, 1)
    assert "npm" in result.err


@pytest.mark.parametrize(
    ("script", "words"),
    [(f"echo other > pyodide-{PYODIDE}.tgz", "not the Pyodide"), ("echo no network >&2; exit 1", "no network")],
)
def test_nothing_is_kept_of_a_download_that_fails_or_has_another_hash(npm, easplan, script, words):
    npm(script)
    result = easplan("fetch-runtime")
    assert (result.status, words in result.err) == (2, True)


def test_the_browser_gets_the_versions_that_the_command_line_is_tested_with():
    wheels, pinned = (
        set(re.findall(r"^[\w-]+==\S+", file.read_text(), re.MULTILINE)) for file in (WHEELS, CONSTRAINTS)
    )
    assert wheels
    assert wheels <= pinned


def test_without_the_runtime_a_tools_page_says_what_to_run(site):
    page = site.page("plans/granite/audit.html")
    assert "easplan fetch-runtime" in page.text
    assert "input" not in dict(page.elements)
