import re
import shutil

import pytest
from markdown_it import MarkdownIt

from easplan.plan.loader.folder import MAX_FILE_BYTES, read_files
from easplan.review import review
from easplan.review.git import repository_at
from easplan.review.reports.diff import MARKER, escape_markdown
from easplan.review.revisions import plan_in_commit
from tests.review.repository import move_belknap, set_phone, set_version
from tests.support import GRANITE

MOVE = "Belknap County moves from Capital to North Country"
WEAKEN = ("monitoring.yaml", "[WQCA-FM, WQSP-FM]", "[WQCA-FM, KQW40]")
WAIVER = "waivers:\n  - {rule: single-point, subject: WQCA-FM, reason: Nothing else is heard.}\n"


def summaries(result):
    return [change["summary"] for change in result.json["changes"]]


def test_revisions_the_working_tree_and_folders_give_one_answer(repository, draft, easplan, tmp_path_factory):
    copy = shutil.copytree(GRANITE.parent / "granite", tmp_path_factory.mktemp("copy") / "granite")
    move_belknap(draft)
    answers = [easplan("diff", *sides, "--format", "json").json for sides in (["HEAD"], [copy], [copy.parent, "plans"])]
    repository.commit("Move a county")
    draft.write("areas.yaml", "not: committed")
    status = repository.git("status", "--porcelain")
    answers.append(easplan("diff", "HEAD~1", "main", "--format", "json").json)
    assert all(answer == answers[0] for answer in answers)
    assert answers[0]["significance"] == "major"
    assert answers[0]["changes"] == [{"plan": "granite", "summary": MOVE, "significance": "major", "topic": "areas"}]
    assert "county:033001" in answers[0]["affected"]
    assert repository.git("status", "--porcelain") == status


def test_a_long_comparison_shows_progress_and_gives_the_same_answer(repository, draft, easplan, monkeypatch):
    shutil.copytree(draft.folder, draft.folder.with_name("basalt"))
    move_belknap(draft).replace(*WEAKEN)
    short = easplan("diff", "HEAD")
    monkeypatch.setattr(review, "PARALLEL_MIN_BYTES", 0)
    long = easplan("diff", "HEAD")
    assert MOVE in long.out
    assert long.out == short.out
    assert (short.err, long.err) == ("", "Compared basalt (1 of 2)\nCompared granite (2 of 2)\n")


def test_two_single_plans_are_compared_whatever_their_names(draft, easplan):
    other = move_belknap(draft).folder.rename(draft.folder.with_name("proposal"))
    assert summaries(easplan("diff", GRANITE, other, "--format", "json")) == [MOVE]


@pytest.mark.parametrize("where", [".", "eas", "eas/plans", "eas/plans/granite", "minutes"])
def test_plans_in_a_sub_folder_are_found_from_anywhere(repository, draft, easplan, monkeypatch, where):
    for name in ("eas", "minutes"):
        (repository.root / name).mkdir()
    repository.git("mv", "plans", "eas")
    repository.commit("Move the plans")
    draft.folder = repository.root / "eas/plans/granite"
    move_belknap(draft)
    monkeypatch.chdir(where)
    assert summaries(easplan("diff", "HEAD", "--format", "json")) == [MOVE]


@pytest.mark.parametrize("revision", ["nowhere", "--output=written", "HEAD:plans", "HEAD..main", "^HEAD", ""])
def test_what_is_no_commit_is_wrong_usage(repository, easplan, revision):
    result = easplan("diff", "--", revision)
    assert (result.status, result.out) == (2, "")
    assert "is neither a folder of plans nor a git revision" in result.err
    assert repository.git("status", "--porcelain") == ""


def test_a_commit_is_read_as_its_folder_is(repository, draft):
    (repository.root / "outside.yaml").write_text("contacts: []")
    (draft.folder / "contacts.yaml").symlink_to("../../outside.yaml")
    draft.write(".terms", "terms: {}").write("errata.yaml", "#" * (MAX_FILE_BYTES + 9)).write("stray.txt", "")
    (draft.folder / "glossary.yaml").symlink_to(".terms")
    draft.write("procedures/a.md", "text").write("README.md", "ignored")
    repository.commit("Add odd files")
    with repository_at(repository.root) as git:
        snapshot = plan_in_commit(git, git.commit_id("HEAD"), "plans/granite", draft.folder)
    assert (snapshot.files, list(snapshot.unread)) == read_files(draft.folder)
    assert snapshot.files["contacts.yaml"] is None


@pytest.mark.parametrize(
    ("edit", "old", "new", "passes"),
    [
        (None, "1.0", "1.0", True),
        (None, "1.0", "1.1", True),
        (None, "1.1", "1.0", False),
        ("minor", "1.0", "1.0", False),
        ("minor", "1.0", "1.0.0", False),
        ("minor", "1.9", "1.10", True),
        ("minor", "1.10", "1.9", False),
        ("minor", "8.01", "8.02", True),
        ("minor", "8.0.2", "8.0.10", True),
        ("major", "1.0", "1.1", False),
        ("major", "9.3", "10", True),
    ],
)
def test_the_gate_asks_for_the_right_version(draft, easplan, tmp_path, edit, old, new, passes):
    base = shutil.copytree(set_version(draft, old).folder, tmp_path / "base")
    {None: str, "minor": lambda draft: set_phone(draft, "603-555-0100"), "major": move_belknap}[edit](draft)
    set_version(draft, new)
    result = easplan("diff", base, draft.folder, "--gate", "--format", "json")
    assert (result.status, result.json["significance"]) == (0 if passes else 1, edit or "none")
    assert easplan("diff", base, draft.folder).status == 0
    if not passes:
        set_version(draft, re.search(r'Set version: (".*")', result.err)[1])
        assert easplan("diff", base, draft.folder, "--gate").status == 0


def test_findings_come_go_and_are_waived(repository, draft, easplan):
    def rules(result, which):
        return {finding["rule"] for finding in result.json["plans"][0][which] if finding["severity"] == "error"}

    set_version(draft.replace(*WEAKEN), "2.0")
    result = easplan("diff", "HEAD", "--gate", "--format", "json")
    assert (result.status, rules(result, "new_findings")) == (1, {"single-point"})
    repository.commit("Weaken the coast")
    assert rules(easplan("diff", "HEAD", "HEAD~1", "--format", "json"), "gone_findings") == {"single-point"}

    draft.replace("monitoring.yaml", "assignments:", "# The finding moves down a line.\nassignments:")
    result = easplan("diff", "HEAD", "--gate", "--format", "json")
    assert (result.status, rules(result, "new_findings"), rules(result, "standing_errors")) == (
        1,
        set(),
        {"single-point"},
    )

    set_version(draft.write("waivers.yaml", WAIVER), "2.1")
    result = easplan("diff", "HEAD", "--gate")
    assert result.status == 0
    assert "Waivers added\n  - single-point for WQCA-FM: Nothing else is heard." in result.out
    assert "Findings that are gone" not in result.out


def test_a_change_cannot_choose_its_own_approvers(repository, draft, easplan):
    draft.write("governance.yaml", "major_change: {approvers: [SECC Chair]}\n")
    repository.commit("Say who approves")
    move_belknap(draft).replace("governance.yaml", "SECC Chair", "Anyone")
    assert "A major change needs the approval of: SECC Chair." in easplan("diff", "HEAD").out


def test_new_renamed_and_removed_plans_pass_the_gate(repository, draft, easplan):
    def gate():
        result = easplan("diff", "HEAD", "--gate", "--format", "json")
        repository.commit("Next")
        return result.status, [(change["plan"], change["summary"]) for change in result.json["changes"]]

    renamed = draft.folder.rename(draft.folder.with_name("nh"))
    assert gate() == (0, [("nh", "The plan's folder is renamed from granite to nh")])
    shutil.rmtree(renamed.parent)
    assert gate() == (0, [("nh", "The plan is removed")])
    shutil.copytree(GRANITE, draft.folder)
    assert gate() == (0, [("granite", "The plan is added")])


def test_renaming_does_not_hide_a_change(repository, draft, easplan):
    move_belknap(draft).replace("plan.yaml", "Granite", "Other").folder.rename(draft.folder.with_name("nh"))
    result = easplan("diff", "HEAD", "--gate")
    assert (result.status, MOVE in result.out) == (1, True)


def test_a_side_that_does_not_load(repository, draft, easplan):
    draft.append("areas.yaml", "  [")
    result = easplan("diff", "HEAD", "--format", "markdown")
    assert (result.status, "error syntax" in result.out) == (1, True)
    repository.commit("Break it")
    draft.replace("areas.yaml", "  [", "")
    result = easplan("diff", "HEAD", "--gate")
    assert (result.status, "The earlier plan does not load" in result.out) == (0, True)


@pytest.mark.parametrize(
    "text",
    [
        "@everyone and @org/team see #12, GH-13 :tada:",
        "<img src=x> <!-- [a](https://example.org) ![b](c) www.example.org",
        "a | b\n\n# c\n| d | `e` *f* _g_ ~~h~~ $i$ &amp; \\",
        "`@a` <b>@b</b> @@c <https://example.org> ]#1",
        "1. not a list",
        "- nor this",
        "> nor a quotation",
    ],
)
def test_a_plans_text_stays_text_in_markdown(text):
    _, paragraph, _ = MarkdownIt("commonmark").enable(["table", "strikethrough"]).parse(escape_markdown(text))
    assert {token.type for token in paragraph.children} <= {"text", "code_inline"}
    assert "".join(token.content for token in paragraph.children).replace("\u2060", "") == " ".join(text.split())
    live = " ".join(token.content for token in paragraph.children if token.type == "text")
    assert not re.search(r"@\w|#\d|://|www\.|GH-\d|:tada:", live)


def test_a_huge_change_fits_in_one_comment(repository, draft, easplan):
    draft.write("glossary.yaml", "terms:\n" + "".join(f"  Term {n}: {'é' * 90}\n" for n in range(2000)))
    comment = easplan("diff", "HEAD", "--format", "markdown").out
    assert comment.startswith(MARKER)
    assert len(comment.encode()) < 65_536
    assert comment.count("Term ") + int(re.search(r"And ([\d,]+) more", comment)[1].replace(",", "")) == 2000


def test_plans_that_cannot_be_found_are_wrong_usage(repository, draft, easplan, tmp_path_factory, monkeypatch):
    def complaint(*arguments):
        result = easplan("diff", "HEAD", *arguments)
        assert result.status == 2
        return result.err

    assert "Neither side has a plan" in complaint("--path", "minutes")
    assert "outside the repository" in complaint("--path", repository.root.parent / "absent")
    shutil.copytree(draft.folder, repository.root / "local/basalt")
    repository.git("mv", "plans", "state")
    repository.commit("Keep plans in two places")
    assert "plans in several places" in complaint()
    monkeypatch.chdir(tmp_path_factory.mktemp("no-git"))
    assert "cannot be a revision" in complaint()


def test_a_procedure_with_no_approver_still_gives_its_steps(repository, draft, easplan):
    draft.write("governance.yaml", "major_change: {covers: Areas, steps: [Vote on it]}\n")
    repository.commit("Say how to change the plan")
    move_belknap(draft)
    assert "The plan names no approver for a major change.\n      Vote on it" in easplan("diff", "HEAD").out


def test_a_comment_with_little_room_is_cut_down_to_its_headings(repository, draft, easplan, monkeypatch):
    move_belknap(draft)
    monkeypatch.setattr("easplan.review.reports.diff.MAX_BYTES", 300)
    comment = easplan("diff", "HEAD", "--format", "markdown").out
    assert "major change, version 1.0\n\n1 plan in all. Run `easplan diff` for all of it." in comment


def test_a_range_is_told_how_to_write_it(repository, easplan):
    assert "easplan diff HEAD main" in easplan("diff", "HEAD..main").err


def test_a_new_effective_date_needs_a_new_version(repository, draft, easplan):
    draft.replace("plan.yaml", "effective: 2026", "effective: 2027")
    assert easplan("diff", "HEAD", "--gate").status == 1
    set_version(draft, "1.1")
    assert easplan("diff", "HEAD", "--gate").status == 0


def test_one_plan_does_not_slip_through_the_gate_by_a_rename(repository, draft, easplan):
    shutil.copytree(draft.folder, "plans/copy")
    assert summaries(easplan("diff", "HEAD", "--path", "plans/copy", "--format", "json")) == ["The plan is added"]
    move_belknap(draft).folder.rename("plans/basalt")
    result = easplan("diff", "HEAD", "--path", "plans/basalt", "--gate", "--format", "json")
    assert (result.status, summaries(result)) == (1, [MOVE, "The plan's folder is renamed from granite to basalt"])
