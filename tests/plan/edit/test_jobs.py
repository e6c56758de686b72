"""The usual jobs, judged by the lines that they change in a plan's own files."""

import datetime as dt
import difflib

import pytest

from easplan.analysis.editions import edition
from easplan.plan.edit import jobs
from easplan.plan.edit.contents import contents_of, files_of
from easplan.plan.edit.editing import Editing
from easplan.plan.edit.proposal import Proposal, proposal_text, read_proposal
from easplan.plan.loader.snapshot import Snapshot, snapshot_folder
from easplan.review.applying import applied
from easplan.util.findings import UsageError
from tests.support import PLANS, ROOT, SHIPPED, Draft, shipped


@pytest.fixture
def plan(tmp_path):
    return Draft(ROOT / "tests/fixtures/format-1", tmp_path)


def changed_lines(folder, job, *arguments, **keys):
    """Do a job on the public edition, and return what it does to the real files, apart from the version."""
    old = snapshot_folder(folder)
    edits = job(edition(old.plan, "public"), *arguments, **keys)
    text = proposal_text(Proposal(format=1, plan=old.name, title="A job", edits=tuple(edits)))
    new = applied(old, read_proposal(text.encode(), "p.json"), "p.json")
    sides = {name: [(side.files.get(name) or b"").decode().splitlines() for side in (old, new)] for name in new.files}
    return {
        name: [line for line in difflib.unified_diff(*pair, n=0) if line[:2] not in ("--", "++", "@@")]
        for name, pair in sides.items()
        if pair[0] != pair[1] and name != "plan.yaml"
    }


@pytest.mark.parametrize("name", SHIPPED)
def test_the_contents_of_a_plan_load_as_that_plan(name):
    assert Snapshot(PLANS / name, files_of(contents_of(shipped(name)))).plan == shipped(name).without_extracts()


def test_a_new_frequency_keeps_the_comment_beside_it(plan):
    plan.replace("sources.yaml", "101.9", "101.9  # since 1988")
    assert changed_lines(plan.folder, jobs.change_frequency, "WQKE-FM", "102.30 MHz") == {
        "sources.yaml": ["-    frequency: 101.9  # since 1988", "+    frequency: 102.3  # since 1988"]
    }


def test_a_new_call_sign_reaches_what_the_public_edition_withholds(plan):
    plan.append("monitoring.yaml", "restricted: true\n").replace("sources.yaml", "101.9", "101.9  # since 1988")
    assert changed_lines(plan.folder, jobs.change_call_sign, "WQKE-FM", "wqkx") == {
        "sources.yaml": ["-  WQKE-FM:", "+  WQKX-FM:"],
        "monitoring.yaml": [
            '-  - for: {counties: ["033005"], except: [WQKE-FM]}',
            '+  - for: {counties: ["033005"], except: [WQKX-FM]}',
        ],
        "errata.yaml": ["-    about: [WQKE-FM]", "+    about: [WQKX-FM]"],
    }


def test_a_county_moves_with_its_comment_and_its_lp_keeps_its_area(plan):
    plan.replace("areas.yaml", "Coos", "Coos  # the largest")
    assert changed_lines(plan.folder, jobs.move_county, "033007", "coast") == {
        "areas.yaml": ['-      "033007": Coos  # the largest', '+      "033007": Coos  # the largest'],
        "sources.yaml": ["+    areas: [north]"],
    }


def test_a_role_moves_with_its_listeners_and_its_assignment(plan):
    assert changed_lines(plan.folder, jobs.move_role, "WQCA-FM", "WQLO-LP") == {
        "sources.yaml": ["-    roles: [LP-1]", "+    roles: [LP-1]"],
        "monitoring.yaml": [
            *("-  - for: {stations: [WQNA-FM, WQCA-FM]}", "+  - for: {stations: [WQNA-FM, WQLO-LP]}"),
            *("-    required: [WQCA-FM, WQSP-FM]", "+    required: [WQLO-LP, WQSP-FM]"),
        ],
    }


def test_two_lps_of_an_area_exchange_roles(plan):
    after = Editing(plan.load(), jobs.move_role(plan.load(), "WQNA-FM", "WQNB-AM"))
    assert [after["sources", "sources", id, "roles"] for id in ("WQNA-FM", "WQNB-AM")] == [["LP-2"], ["LP-1"]]
    assert after["monitoring", "assignments", 6, "required"][0] == {"source": "WQNB-AM"}


def test_a_station_is_removed_from_every_file(plan):
    plan.replace("monitoring.yaml", "  - for: {area: capital}", "  # By area\n  - for: {area: capital}")
    assert changed_lines(plan.folder, jobs.remove_station, "WQNB-AM") == {
        "sources.yaml": [
            *("-  WQNB-AM:", "-    service: am", "-    frequency: 1400", "-    city: Littleton"),
            *('-    county: "033009"', "-    roles: [LP-2]", "-    repeats: WQNB-AM"),
        ],
        "monitoring.yaml": [
            *("-  - for: {stations: [WQNB-AM]}", "-    required: [WQSP-FM, WQNA-FM]"),
            *("-      - any_of: [WQNB-AM, W240QB]", "+      - any_of: [W240QB]"),
        ],
    }


def test_a_choice_that_is_left_with_one_source_keeps_its_dash_and_its_comment(plan):
    plan.replace("monitoring.yaml", "W240QB]", "W240QB]  # by reception\n        input: 2")

    def job(public):
        editing = Editing(public)
        editing.put(
            ("monitoring", "assignments", 6, "required"), [{"source": "WQNA-FM"}, {"source": "KQW40", "input": [2]}]
        )
        return editing.edits

    assert changed_lines(plan.folder, job)["monitoring.yaml"][1:] == [
        "+      - # by reception",
        "+        source: KQW40",
    ]


def test_every_source_of_a_real_plan_can_be_removed():
    for id in shipped("monterey-bay").sources:
        lines = changed_lines(PLANS / "monterey-bay", jobs.remove_station, id)
        assert f"-  {id}:" in lines["sources.yaml"]


def test_a_station_is_added(plan):
    assert changed_lines(plan.folder, jobs.add_station, "wqab", "am", frequency="1230", county="033001", city="") == {
        "sources.yaml": ["+  WQAB-AM:", "+    service: am", "+    frequency: 1230", '+    county: "033001"']
    }


def test_a_test_is_moved_and_moved_again(plan):
    assert changed_lines(plan.folder, jobs.move_test, dt.date(2027, 3, 10), "10:20 am") == {
        "tests.yaml": ["+exceptions:", '+  - date: "2027-03-10"', '+    time: "10:20"']
    }
    plan.append("tests.yaml", "exceptions:\n  - {date: 2027-03-01, cancelled: true}\n")
    assert changed_lines(plan.folder, jobs.move_test, dt.date(2027, 3, 10))["tests.yaml"][1:] == [
        '+  - {date: "2027-03-10"}'
    ]


@pytest.mark.parametrize(
    ("job", "arguments", "says"),
    [
        (jobs.change_call_sign, ("WQKE-FM", "WQSP"), "already lists WQSP-FM"),
        (jobs.change_call_sign, ("WQKE-FM", "Q102"), "not the call sign of an FM station"),
        (jobs.add_station, ("feed-", "feed"), "cannot be an id"),
        (jobs.change_frequency, ("WQZZ-FM", "99.1"), "does not list WQZZ-FM"),
        (jobs.move_county, ("033007", "south"), "no area south"),
        (jobs.move_role, ("WQKE-FM", "WQTV-TV", "LP-1"), "WQKE-FM is not LP-1"),
        (jobs.move_role, ("WQCA-FM", "WQLO-LP"), "this edition withholds"),
        (jobs.remove_station, ("WQKE-FM",), "this edition withholds"),
    ],
)
def test_a_job_that_cannot_be_done_says_why(plan, job, arguments, says):
    public = edition(plan.append("monitoring.yaml", "restricted: true\n").load(), "public")
    with pytest.raises(UsageError, match=says):
        job(public, *arguments)


def test_a_contact_is_told_from_others_of_its_role_without_what_is_withheld(plan):
    twins = "  - {role: Duty officer, name: Night desk, restricted: true}\n  - {role: Duty officer, hours: Sundays}\n"
    plan.replace("contacts.yaml", "contacts:\n", f"contacts:\n{twins}")

    def job(public):
        editing = Editing(public)
        editing.put(("contacts", "contacts", 2), editing["contacts", "contacts", 2] | {"role": "Watch officer"})
        return editing.edits

    assert changed_lines(plan.folder, job) == {"contacts.yaml": ["-  - role: Duty officer", "+  - role: Watch officer"]}
