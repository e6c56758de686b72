"""Whatever a plan's text looks like, it is shown and does nothing."""

import json
import shlex

import pytest

from tests.support import GRANITE, Draft
from tests.website.support import Page, build, contents, link_faults

TEXT = (
    "</title></script>\"'><img src=x onerror=alert(1)> [a](javascript:alert(2)) **b** `c` {{ 7*7 }} {% x %} "
    "&amp; \\ {#id .class onclick=alert(3)} <!-- easplan: finder -->"
)
QUOTED = json.dumps(TEXT)
FENCED = json.dumps("one\n\n```\n</div>\n\n<img src=x onerror=alert(4)>\n```\n\n# two\n\n" + TEXT)


@pytest.fixture(scope="module")
def hostile(tmp_path_factory):
    draft = Draft(GRANITE, tmp_path_factory.mktemp("hostile") / "plans")
    draft.replace("plan.yaml", "Granite Test EAS Plan", QUOTED).append("plan.yaml", f"summary: {FENCED}\n")
    draft.replace("areas.yaml", "North Country", f"{QUOTED}\n    note: {FENCED}")
    draft.replace("sources.yaml", "city: Berlin", f"city: {QUOTED}\n    name: {QUOTED}\n    note: {FENCED}")
    draft.append("monitoring.yaml", f"note: {FENCED}\n")
    draft.write(
        "procedures/a #1.md",
        f"---\ntitle: {QUOTED}\ntopics: [testing]\n---\n<script>alert(5)</script>\n\n[a](javascript:alert(6))\n\n"
        "![b](https://elsewhere.example/b.png)\n\n~~~\n<img src=x onerror=alert(7)>\n~~~\n",
    )
    folder = draft.folder.rename(draft.folder.with_name("Granité v1.0 old"))
    build(folder, out := folder.parent.with_name("out"))
    return out


def test_no_page_gains_an_element_a_handler_or_a_link(hostile):
    files = contents(hostile)
    for name in (name for name in files if name.endswith((".html", ".svg"))):
        for tag, attributes in Page(files[name]).elements:
            assert not any(key.startswith("on") for key in attributes), (name, tag)
            assert not (attributes.get("href") or "").lower().startswith("javascript:"), name
    assert list(link_faults(files)) == []


def test_the_browser_shows_the_text_as_typed_and_runs_none_of_it(hostile, visit):
    root, (plan,) = hostile.as_uri() + "/", (hostile / "plans").iterdir()
    page = visit(root, "index.html?q=wqna")
    assert page.locator(".finder-results b").first.text_content() == TEXT
    shown = {"index": "h1", "stations/wqna-fm": "h1", "areas/north": "h1", "chapters/tests": "h2 >> nth=-1"}
    for name, heading in shown.items():
        page.goto(f"{root}plans/{plan.name}/{name}.html")
        assert page.locator(heading).text_content() == TEXT
        assert TEXT in page.title()
    page.goto(f"{root}plans/{plan.name}/unlisted.html?call=KZZZ&kind=am&county=033007")
    assert page.locator(".tunings a").first.text_content() == TEXT
    assert TEXT in page.locator("#facts dd").all_text_contents()
    assert shlex.split(page.locator("#command pre").first.text_content())[2] == "Granité v1.0 old"
    for file in (plan / "network.html", plan / "map.html", *plan.glob("chapters/*.html")):
        page.goto(file.as_uri())
