"""A marker in every place that can be restricted, and a search of every byte for it."""

import json
import re
from itertools import count

import pytest

from easplan.plan.model import schemas
from tests.review.repository import Repository, move_belknap, set_phone, set_version
from tests.support import GRANITE, Draft
from tests.website.support import Page, build, contents, link_faults, unpacked

MARKER = re.compile(rb"zqx[a-z]+?zq", re.IGNORECASE)
FIELDS = schemas.load("contacts")["properties"]["contacts"]["items"]["properties"]["restricted"]["items"]["enum"]


def contact(prefix):
    forms = {"email": "{}@example.org", "url": "https://example.org/{}"}
    return {field: forms.get(field, "{}").format(f"zqx{prefix}{field}zq") for field in FIELDS} | {"about": ["all"]}


# Only in git: once public and restricted since, or restricted once and gone since.
PAST = {b"zqxoncepubliczq", b"zqxformerzq", b"zqxformertitlezq", b"zqxsubjectzq"}


def play_the_past(draft):
    repository = Repository(draft.folder.parent.parent)
    repository.commit("Add the plan")
    versions = count(2)

    def release(message):
        """Commit a new version, which has an entry of its own in the record."""
        set_version(draft, f'"{next(versions)}.0"')
        repository.commit(message)

    set_phone(draft, "zqxoncepubliczq").append("contacts.yaml", "  - {role: Keyholder, phone: zqxformerzq}\n")
    release("Add zqxoncepubliczq")
    draft.replace("contacts.yaml", "zqxformerzq", "zqxformerzq, restricted: [phone]")
    draft.replace("sources.yaml", "city: Dover", "city: Dover\n    note: Call zqxformerzq.")
    draft.write("procedures/old.md", "---\ntitle: zqxformertitlezq\ntopics: [testing]\nrestricted: true\n---\nWait.\n")
    release("Restrict a number")
    set_phone(draft, "zqxpartphonezq").replace("sources.yaml", "\n    note: Call zqxformerzq.", "")
    (draft.folder / "procedures/old.md").unlink()
    release("Drop the keyholder")
    draft.replace("monitoring.yaml", "[WQCA-FM, WQSP-FM]", "[WQCA-FM, WQSP-FM, WQNB-AM]")
    release("Seacoast adds zqxsubjectzq")
    move_belknap(draft)
    release("Move Belknap, as agreed on zqxformerzq")
    return repository


@pytest.fixture(scope="module")
def restricted(tmp_path_factory):
    draft = Draft(GRANITE, tmp_path_factory.mktemp("restricted") / "plans")
    repository = play_the_past(draft)
    whole = {field: f"zqxwhole{field}zq" for field in ("role", "organization", "group", "hours", "cite")}
    contacts = [
        contact("whole") | whole | {"restricted": True},
        contact("part") | {"role": "Duty officer", "restricted": FIELDS},
    ]
    draft.write("contacts.yaml", json.dumps({"contacts": contacts}))
    draft.write(
        "procedures/zqxfilezq.md",
        "---\ntitle: zqxtitlezq\ntopics: [testing]\nrestricted: true\ncite: zqxprocedurecitezq\n---\nzqxbodyzq\n",
    )
    draft.append("monitoring.yaml", "    note: zqxassignmentzq\n    cite: zqxassignmentcitezq\n")
    draft.append("monitoring.yaml", "restricted: true\nnote: zqxmonitoringzq\ncite: zqxmonitoringcitezq\n")
    draft.replace("monitoring.yaml", "input: 1}", "input: 1, note: zqxentryzq}")
    draft.replace("monitoring.yaml", "recommended: [KQW40]", "recommended: [KQW40]\n    incomplete: zqxgapzq")
    draft.replace("sources.yaml", "city: Keene", "city: Keene\n    incomplete: zqxsourcegapzq")
    draft.replace("sources.yaml", "city: Dover", "city: Dover\n    note: Ask zqxpartnamezq on zqxwholehotlinezq.")
    draft.write("glossary.yaml", "terms:\n  zqxpartradiozq: The channel of zqxwholenamezq.\n")
    questions = {
        "feed": {"question": "zqxquestionzq", "about": ["WQKE-FM"]},
        "county": {"question": "Does Coos hear WQNA, zqxnamedzq?", "about": ["033007"]},
        "reading": {"question": "zqxreadingzq", "readings": ["It monitors KQW40.", "It does not."]},
        "dish": {"question": "Is the uplink heard in zqxfeedzq?"},
        "open": {"question": "Is the statute still in force?"},
    }
    draft.write("errata.yaml", json.dumps({"questions": {id: one | {"cite": "2"} for id, one in questions.items()}}))
    repository.commit("Restrict zqxpartphonezq")
    return draft.folder


@pytest.fixture(scope="module")
def public(restricted):
    build(restricted, out := restricted.parent.with_name("public"))
    return contents(out)


def markers(files):
    """Where each marker is."""
    found = {}
    for name, data in unpacked(files):
        for marker in MARKER.findall(data):
            found.setdefault(marker.lower(), set()).add(name)
    return found


def test_the_public_edition_holds_no_marker(public):
    assert markers(public) == {}
    assert "Is the statute still in force?" in Page(public["plans/granite/chapters/questions.html"]).text


def test_the_same_search_finds_every_marker_in_the_participants_edition(restricted):
    build(restricted, out := restricted.parent.with_name("participants"), "participants")
    files = contents(out)
    found = markers(files)
    assert found.keys() == markers(contents(restricted)).keys() | PAST
    places = " ".join(set().union(*found.values()))
    for kind in (
        "plan.pdf!text",
        "plan.xlsx!",
        "site.zip!",
        "plan.json",
        "finder.js",
        "engine.js",
        "/unlisted/",
        "checklist.html",
        "changes.atom",
    ):
        assert kind in places
    assert "Participants' edition" in Page(files["plans/granite/stations/wqke-fm.html"]).text


def test_the_public_record_keeps_what_is_not_restricted(public):
    files = dict(unpacked(public))
    assert b"BelknapCountymovesfromCapitaltoNorthCountry" in files["plans/granite/plan.pdf!text"]
    for name in ("chapters/changes.html", "changes.atom"):
        text = files[f"plans/granite/{name}"].decode()
        assert "Move Belknap, as agreed on [withheld]" in text
        assert "A restricted part of the monitoring changes (major)" in text
        assert "required sources" not in text
    changed = Page(public["plans/granite/counties/033001.html"]).text.partition("What last changed")[2]
    assert "Area: was Capital. Now North Country." in changed
    assert "WQ" not in changed
    assert "Changes to restricted monitoring assignments are withheld." in changed


def test_a_clone_builds_the_same_bytes(restricted, public, tmp_path):
    Repository(tmp_path).git("pull", restricted.parent.parent, "main")
    build(tmp_path / "plans", tmp_path / "out")
    assert contents(tmp_path / "out") == public


def test_the_public_edition_does_not_show_who_monitors_whom(public):
    # WQNA-FM is the north's first source, and is in another area than WQPE-AM, which it monitors.
    assert b"WQNA" not in b"".join(data for name, data in public.items() if "/counties/033003/preset-json" in name)
    assert "WQNA" not in Page(public["plans/granite/stations/wqpe-am.html"]).text
    assert "WQPE" not in Page(public["plans/granite/stations/wqna-fm.html"]).text
    assert not {"plans/granite/relay.svg", "plans/granite/resilience.svg"} & public.keys()


@pytest.mark.parametrize(
    "page",
    ["index", "network", "stations/wqke-fm", "counties/033003", "areas/north", "chapters/contacts", "chapters/tests"],
)
def test_the_public_edition_shows_that_something_is_withheld(public, page):
    assert "withheld from the public edition" in Page(public[f"plans/granite/{page}.html"]).text.lower()


def test_the_public_edition_has_no_link_to_what_it_left_out(public):
    assert list(link_faults(public)) == []
