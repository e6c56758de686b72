import shutil
from xml.etree import ElementTree

import pytest

from easplan.analysis.participants.roster import county_group
from easplan.analysis.station.lookup import find_participant
from easplan.outputs import printed_plan
from easplan.outputs.document.blocks import plain_text
from easplan.plan.loader.snapshot import snapshot_folder
from easplan.review.history import history, missing_approvers
from easplan.review.reports.history import last_change
from easplan.review.reports.versions import atom, history_section
from tests.review.repository import Repository, move_belknap, rename_coast, set_phone, set_version

MOVE = "Belknap County moves from Capital to North Country"
TRAILERS = "Reviewed-by: Engineer <engineer@example.org>\nApproved-by: Chair"


def record(easplan, plan="granite"):
    return easplan("history", plan, "--format", "json").json


def summaries(revision):
    return [change["summary"] for change in revision["changes"]]


@pytest.mark.parametrize("style", ["merge", "squash", "rebase"])
def test_each_way_of_merging_leaves_the_same_record(repository, draft, easplan, style):
    repository.git("switch", "--create", "belknap")
    set_version(move_belknap(draft), "2.0")
    repository.commit(f"Move Belknap\n\n{TRAILERS}\nPull-request: #7", author="Member")
    repository.git("switch", "main")
    (repository.root / "minutes.txt").write_text("Nothing to do with the plan.")
    repository.commit("Add the minutes")
    if style == "merge":
        repository.merge("belknap", "Merge pull request #7 from committee/belknap\n\nMove Belknap")
    elif style == "squash":
        repository.git("merge", "--squash", "belknap")
        repository.commit(f"Move Belknap (#7)\n\n* A first try\n\n{TRAILERS}\n\n* A second", author="Member")
    else:
        repository.git("cherry-pick", "belknap", author="Chair")

    found = record(easplan)
    latest, first = found["revisions"]
    assert not found["partial"]
    assert (first["version"], first["date"], summaries(first)) == ("1.0", "2026-10-01", ["The plan is added"])
    assert summaries(latest)[0] == MOVE
    assert "county:033001" in latest["affected"]
    expected = {
        "version": "2.0",
        "date": "2026-10-04",
        "commit": repository.git("rev-parse", "HEAD"),
        "subject": "Move Belknap",
        "authors": ["Member"],
        "pull_request": 7,
        "reviewed_by": ["Engineer"],
        "approved_by": ["Chair"],
        "significance": "major",
    }
    assert {key: latest[key] for key in expected} == expected


def test_a_comment_is_no_revision_and_an_uncommitted_edit_is_marked(repository, draft, easplan):
    draft.append("areas.yaml", "# A comment.\n")
    repository.commit("Add a comment")
    move_belknap(draft)
    assert [(one["date"], summaries(one)) for one in record(easplan)["revisions"]] == [
        (None, [MOVE]),
        ("2026-10-01", ["The plan is added"]),
    ]


def test_a_revision_that_does_not_load_is_shown_and_loses_no_change(repository, draft, easplan):
    move_belknap(draft).append("events.yaml", "  [[")
    repository.commit("Break it")
    draft.replace("events.yaml", "  [[", "")
    repository.commit("Mend it")
    resolved, broken, _ = record(easplan)["revisions"]
    assert (resolved["loads"], summaries(resolved)) == (True, [MOVE])
    assert (broken["loads"], broken["subject"]) == (False, "Break it")


def test_the_record_follows_a_plan_that_is_renamed_and_moved(repository, draft, easplan):
    move_belknap(draft)
    repository.commit("Move Belknap")
    repository.git("mv", "plans/granite", "plans/nh")
    repository.commit("Rename")
    repository.git("mv", "plans", "state-plans")
    repository.commit("Move the folder")
    assert [one["subject"] for one in record(easplan, "state-plans/nh")["revisions"]] == [
        "Rename",
        "Move Belknap",
        "Add the plan",
    ]


def test_a_partial_record_says_so_and_the_published_revisions_follow(repository, draft, easplan, tmp_path_factory):
    draft.write("governance.yaml", "revisions:\n  - {version: '0.9', date: 2019, summary: The printed plan.}\n")
    repository.commit("Add the old record")
    assert "partial" not in easplan("history", "granite").out
    clone = tmp_path_factory.mktemp("clone")
    repository.git("clone", "--depth", "1", repository.root.as_uri(), clone)
    shallow = easplan("history", clone / "plans/granite").out
    assert "partial: it was made from a shallow clone" in shallow
    assert "The plan is added" not in shallow
    assert shallow.endswith("Version 0.9, 2019: The printed plan.\n")
    shutil.rmtree(clone / ".git")
    bare = record(easplan, clone / "plans/granite")
    assert (bare["partial"], bare["revisions"], len(bare["published"])) == (True, [], 1)


def test_a_plan_that_was_never_committed_has_a_partial_record(draft, easplan):
    Repository(draft.folder.parent)
    found = record(easplan, draft.folder)
    assert (found["partial"], found["revisions"]) == (True, [])


def test_only_the_first_of_many_who_had_to_act_are_named(repository, draft, easplan):
    draft.append("sources.yaml", "".join(f"  cable-{n}: {{service: cable, county: '033015'}}\n" for n in range(20)))
    repository.commit("List the cable systems")
    draft.replace("monitoring.yaml", "[WQCA-FM, WQSP-FM]", "[WQCA-FM, WQPE-AM]")
    # They, WQLO-LP and the area's unlisted stations are 22.
    assert "; and 10 more\n" in easplan("history", "granite").out


def test_a_machine_without_git_has_a_partial_record(repository, easplan, monkeypatch):
    monkeypatch.setenv("PATH", "")
    assert record(easplan)["partial"]


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("sources.yaml", "Keene", "Swanzey"),
        ("sources.yaml", "  uplink:", "  UPLINK:"),
        ("monitoring.yaml", "W240QB]", "W240QB]\n        choose: 3"),
        ("events.yaml", "within: 1m", "within: 2m"),
        ("tests.yaml", "09:50", "10:50"),
        ("plan.yaml", "format: 1", "format: 2"),
        ("areas.yaml", "areas:", "areas: ["),
    ],
)
def test_rereading_only_what_changed_reads_the_same(draft, file, old, new):
    known = snapshot_folder(draft.folder)
    quick = snapshot_folder(draft.replace(file, old, new).folder)
    quick.load_reusing(known)
    assert (quick.plan, quick.loaded.findings) == (draft.read().plan, draft.read().findings)


def test_the_chapter_the_feed_and_a_stations_last_change(repository, draft):
    set_version(move_belknap(draft), "2.0")
    repository.commit("Move <b>Belknap</b> & \x08 more")
    set_version(draft.replace("monitoring.yaml", "alternates: [WQPE-AM]", "alternates: []"), "3.0")
    repository.commit("Drop an alternate")
    set_version(set_phone(draft, "603-555-0100"), "3.1")
    repository.commit("Add a contact")
    plan, past = draft.load(), history(draft.folder, "public")

    (chapter,) = (
        one for one in printed_plan.chapters(plan, history_section(past)) if one.id == printed_plan.CHANGES_CHAPTER
    )
    assert MOVE in printed_plan.section_html(chapter.sections[0])
    assert "&lt;b&gt;Belknap" in printed_plan.section_html(chapter.sections[0])

    entries = ElementTree.fromstring(atom(plan, past, "changes.html")).findall("{*}entry")
    assert [entry.findtext("{*}updated")[:10] for entry in entries] == [f"2026-10-0{day}" for day in (4, 3, 2, 1)]
    assert len({entry.findtext("{*}id") for entry in entries}) == 4
    assert MOVE in entries[2].findtext("{*}content")

    assert last_change(plan, past, find_participant(plan, "WQNA-FM")).when == "Version 2.0, 2026-10-02:"
    assert last_change(plan, past, county_group(plan, "033015")).settings == [
        "Alternate sources: was WQPE-AM (610 kHz, Manchester). Now none."
    ]
    assert last_change(plan, past, find_participant(plan, "WQKE-FM")).when == (
        "The record, which starts at version 1.0, 2026-10-01, has no change to these settings."
    )


def test_changes_that_leave_the_version_alone_belong_to_its_one_entry(repository, draft, easplan):
    def feed():
        return ElementTree.fromstring(atom(draft.load(), history(draft.folder, "public"), "")).findall("{*}entry")

    set_version(set_phone(draft, "603-555-0100"), "1.1")
    repository.commit("Add a contact\n\nApproved-by: Chair")
    ids = [entry.findtext("{*}id") for entry in feed()]
    move_belknap(draft).append("events.yaml", "  [[")
    repository.commit("Break it", author="Member")
    draft.replace("events.yaml", "  [[", "")
    repository.commit("Move Belknap", author="Member")
    set_phone(draft, "603-555-0101")
    repository.commit("Correct the number", author="Member")
    draft.replace("sources.yaml", "Keene", "Swanzey")

    (table,) = history_section(history(draft.folder, "public")).blocks
    (version, date, change, who), first = (list(map(plain_text, row)) for row in table.rows)
    assert (version, date, first[:2]) == ("1.1", "2026-10-02", ["1.0", "2026-10-01"])
    assert who.startswith("By Secretary\nApproved by Chair")
    *own, heading, move, city, phone, had_to_act = change.splitlines()
    assert own[0] == "Add a contact"
    assert heading == "Amended 3 times with no new version, by Member"
    assert move == f"• 2026-10-04: {MOVE} (major)"
    assert city == "• Not yet committed: WQKE-FM changes its city from Keene to Swanzey (minor)"
    assert phone.startswith("• 2026-10-05: The contact Duty officer changes its phone")
    assert "Belknap County" in had_to_act

    assert [entry.findtext("{*}id") for entry in feed()] == ids
    latest = feed()[0]
    assert latest.findtext("{*}updated").startswith("2026-10-05")
    assert (MOVE in latest.findtext("{*}content"), "Swanzey" in latest.findtext("{*}content")) == (True, False)
    assert [one["version"] for one in record(easplan)["revisions"]] == [*["1.1"] * 5, "1.0"]


def test_a_long_entry_gives_its_first_changes_and_counts_the_rest(repository, draft):
    draft.write("glossary.yaml", "terms:\n" + "".join(f"  Term {number}: A word.\n" for number in range(40)))
    repository.commit("Add a glossary")
    (table,) = history_section(history(draft.folder, "public")).blocks
    ((_, _, change, _),) = table.rows
    assert plain_text(change).count("The glossary's") == 5
    assert plain_text(change).endswith("And 35 more, which easplan history lists")


def test_an_area_keeps_its_past_under_a_new_id(repository, draft, easplan):
    draft.replace("monitoring.yaml", "[WQCA-FM, WQSP-FM]", "[WQCA-FM, WQPE-AM]")
    repository.commit("Change a source")
    rename_coast(draft)
    assert [revision["affected"] for revision in record(easplan)["revisions"]] == [[], ["WQLO-LP", "area:shore"], []]


def test_a_git_hook_gets_the_same_record(repository, easplan, monkeypatch):
    expected = record(easplan)
    monkeypatch.setenv("GIT_DIR", str(repository.root / ".git"))
    assert record(easplan) == expected


def test_a_long_record_shows_its_progress(repository, draft, easplan, monkeypatch):
    monkeypatch.setattr("easplan.review.history._REPORT_EVERY", 2)
    for version in ("1.1", "1.2", "1.3"):
        set_version(draft, version)
        repository.commit("Raise the version")
    progress = easplan("history", "granite").err.splitlines()
    assert progress == ["Read 2 revisions, back to 2026-10-03", "Read 4 revisions, back to 2026-10-01"]


@pytest.mark.parametrize(
    ("below", "subject"),
    [
        ("Michigan: shorten the title\n\nApproved-by: Chair", "Michigan: shorten the title"),
        ("Follow-up: move Belknap", "Follow-up: move Belknap"),
        ("Approved-by: Chair", "Merge pull request #7 from committee/belknap"),
        ("Co-authored-by: Member", "Merge pull request #7 from committee/belknap"),
    ],
)
def test_a_title_with_a_colon_is_not_a_trailer(repository, draft, easplan, below, subject):
    repository.git("switch", "--create", "belknap")
    move_belknap(draft)
    repository.commit("A first try")
    repository.merge("belknap", f"Merge pull request #7 from committee/belknap\n\n{below}")
    assert record(easplan)["revisions"][0]["subject"] == subject


def test_the_record_names_a_required_approver_who_is_missing(repository, draft, easplan):
    draft.write("governance.yaml", "major_change: {approvers: [Committee chair, Secretary]}\n")
    repository.commit("Say who approves")
    set_version(move_belknap(draft), "2.0").replace("governance.yaml", ", Secretary", "")  # which is not yet in force
    repository.commit(f"Move Belknap\n\n{TRAILERS}")
    assert [each["missing_approvers"] for each in record(easplan)["revisions"]] == [["Secretary"], [], []]
    assert "Approved by Chair. No approval is recorded from Secretary." in easplan("history", "granite").out


@pytest.mark.parametrize(
    ("recorded", "missing"),
    [
        (["LECC Vice-Chair"], ("LECC Chair",)),
        (["Chair"], ("LECC Vice Chair",)),
        (["A. Member, LECC chair", "B. Member (Vice Chair)"], ()),
        (["A. Member"], ("LECC Chair", "LECC Vice Chair")),
    ],
)
def test_an_approval_counts_for_the_title_that_it_names(recorded, missing):
    assert missing_approvers(["LECC Chair", "LECC Vice Chair"], recorded) == missing
