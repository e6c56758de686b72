"""A plan with errors can be previewed, and nothing made from it can be taken for the plan."""

import io
import zipfile

import pypdf
import pytest

from easplan.util.findings import UsageError
from easplan.website import publishing
from easplan.website.preview import Preview
from tests.printing import printed
from tests.support import TODAY
from tests.website.support import contents


@pytest.fixture
def faulty(draft):
    draft.replace("monitoring.yaml", "[WQCA-FM, WQSP-FM]", "[WQCA-FM, WQXX-FM]")
    draft.replace("areas.yaml", '"033019"', '"033919"')
    return draft.append("sources.yaml", "  WQYY-FM: {service: fm, areas: [nowhere], repeats: WQYY-FM, frequency: 5}\n")


def pages_of(pdf):
    return [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(pdf)).pages]


def test_build_refuses_it_but_for_a_draft_that_is_marked_everywhere(easplan, faulty, tmp_path, browser):
    out = tmp_path / "out"
    refused = easplan("build", faulty.folder, "--out", out)
    assert (refused.status, out.exists()) == (1, False)
    assert "--draft" in refused.err
    built = easplan("build", faulty.folder, "--out", out, "--draft")
    assert (built.status, "DRAFT" in built.out) == (0, True)

    files = contents(out)
    own = {name: data for name, data in files.items() if name.startswith("plans/") and not name.endswith(".js")}
    own["plans/granite/plan.xlsx"] = zipfile.ZipFile(out / "plans/granite/plan.xlsx").read("xl/sharedStrings.xml")
    assert all("DRAFT" in page for page in pages_of(own.pop("plans/granite/plan.pdf")))
    assert len(own) > 100
    assert [name for name, data in own.items() if b"DRAFT" not in data] == []
    assert b"DRAFT" in files["index.html"]
    with browser.new_page() as page:
        sheet = pages_of(printed(page, out / "plans/granite/stations/wqca-fm/preset-sage.html"))
    assert len(sheet) > 1
    assert all("DRAFT" in "".join(text.split()) for text in sheet)


def test_a_draft_stays_apart_from_the_site_that_is_published(tmp_path):
    for name, kind in (("site", "public"), ("other/draft", "draft public")):
        with publishing.replacing(tmp_path / name, kind, print):
            pass
    for out, kind in (("site", "draft public"), ("site/draft", "draft public"), ("other", "public")):
        with pytest.raises(UsageError):
            publishing.require_editions_apart(tmp_path / out, kind)
    publishing.require_editions_apart(tmp_path / "other/draft", "public")


def test_serve_shows_a_draft_until_the_errors_are_mended(draft):
    preview = Preview(draft.folder, "public", lambda: TODAY, print, allow_drafts=True)
    for old, new, is_draft in (("WQSP-FM]", "WQXX-FM]", True), ("WQXX-FM]", "WQSP-FM]", False)):
        draft.replace("monitoring.yaml", f"[WQCA-FM, {old}", f"[WQCA-FM, {new}")
        preview.reload({draft.folder / "monitoring.yaml"})
        assert ("DRAFT" in preview.get("plans/granite/stations/wqca-fm.html")) == is_draft


@pytest.mark.parametrize(
    ("file", "text"),
    [
        ("monitoring.yaml", "restriced: true"),
        ("monitoring.yaml", "restricted: sure"),
        ("plan.yaml", "restricted: true"),
        ("contacts.yaml", "contacts: [{role: Desk, phone: 603-555-0100, restricted: [phnoe]}]"),
        ("contacts.yaml", "contacts: [{phone: 603-555-0100, restricted: true}]"),
        ("contact.yaml", "contacts: [{role: Desk, phone: 603-555-0100, restricted: true}]"),
    ],
)
def test_no_draft_is_shown_while_a_restriction_may_be_unread(easplan, draft, tmp_path, file, text):
    with (draft.folder / file).open("a" if file in ("monitoring.yaml", "plan.yaml") else "w") as stream:
        print(text, file=stream)
    refused = easplan("build", draft.folder, "--out", tmp_path / "out", "--draft")
    assert (refused.status, (tmp_path / "out").exists()) == (1, False)
    assert "could show what is restricted" in refused.err


def test_the_format_reference_needs_no_site(easplan, tmp_path):
    shown = easplan("format", "plans/ohio/tests.yaml").out
    assert "timezone: timezone (required)" in shown
    assert "assignments" not in shown
    assert easplan("format", "test.yaml").status == 2
    easplan("format", "--out", tmp_path / "format.html")
    assert "assignments[].required[].choose" in (tmp_path / "format.html").read_text()
