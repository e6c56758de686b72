"""Notices to stations: `easplan diff --notices`."""

import csv
import email
import email.policy
import shutil
from pathlib import Path

import pytest

from easplan.analysis.licenses.placement import unlisted_licenses
from tests.extracts import with_extracts
from tests.review.repository import move_belknap, set_version
from tests.support import TODAY

COAST = "[WQCA-FM, WQSP-FM]"


@pytest.fixture
def write_notices(easplan, draft, tmp_path, monkeypatch):
    """Keep the plan as it is, with its licenses, and give what compares the draft with that."""
    monkeypatch.chdir(tmp_path)
    shutil.copytree(with_extracts(draft).folder, "old/granite")
    return lambda *flags: easplan("diff", "old/granite", draft.folder, "--notices", "out", "--today", TODAY, *flags)


def next_version(draft):
    return set_version(draft, '"2.0"').replace("plan.yaml", "2026-10-01", "2027-03-01")


def written():
    """Return each station's row of the table, with its e-mail as `mail`."""
    with Path("out/notices.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert sorted(row["File"] for row in rows) == sorted(file.name for file in Path("out").glob("*.eml"))
    for row in rows:
        row["mail"] = email.message_from_bytes(Path("out", row["File"]).read_bytes(), policy=email.policy.default)
        row["body"] = " ".join(row["mail"].get_content().split())
    return {row["Station"]: row for row in rows}


def test_each_station_gets_its_own_changes_with_the_date_and_its_page(write_notices, draft):
    next_version(draft).replace("monitoring.yaml", COAST, "[WQCA-FM, WQPE-AM]").replace(
        "monitoring.yaml", "    alternates: [WQPE-AM]\n", ""
    )
    draft.replace("events.yaml", "{SP: 0s}", "{SP: 1m}")
    draft.write(
        "contacts.yaml",
        'contacts:\n  - {role: Engineer, organization: WQLO-LP, email: "a@example.org or b@example.org\\nBcc: all"}\n'
        "  - {role: Chair, email: chair@example.org, about: [all]}\n",
    )
    Path("mkdocs.yml").write_text("site_url: https://eas.example.org/nh/\n")
    result = write_notices()
    assert result.status == 0
    rows, plan = written(), draft.load()
    on_the_coast = {
        id for id, row in unlisted_licenses(plan).items() if row.is_participant and row.county in ("033015", "033017")
    }
    assert on_the_coast
    assert rows.keys() == {"WQSP-FM", "WQLO-LP", "Unlisted stations in Seacoast", *on_the_coast}
    assert all("was WQSP-FM (89.1 MHz, Concord). Now WQPE-AM" in rows[id]["body"] for id in on_the_coast)
    own = rows["WQLO-LP"]
    assert (own["mail"]["To"], own["mail"]["Bcc"], own["mail"]["X-Unsent"]) == (
        "a@example.org, b@example.org",
        None,
        "1",
    )
    assert "takes effect 2027-03-01" in own["body"]
    assert "https://eas.example.org/nh/plans/granite/stations/wqlo-lp.html" in own["body"]
    assert ("Filter" in own["body"], "Required sources" in rows["WQSP-FM"]["body"]) == (False, False)
    assert (rows["WQSP-FM"]["mail"]["To"], own["Confirmed"]) == (None, "")
    assert "(1 addressed)" in result.err


@pytest.mark.parametrize(
    ("exception", "said"),
    [
        ("{date: 2027-03-17}", "Monthly test of March 2027: was Monday 8, 09:50 EST. Now Wednesday 17, 09:50 EDT."),
        (
            "{date: 2029-02-01, cancelled: true}",
            "Monthly test of February 2029: was No fixed day, Sunset to 08:30. Now cancelled.",
        ),
    ],
)
def test_everyone_is_told_of_a_moved_or_cancelled_test(write_notices, draft, exception, said):
    next_version(draft).append("tests.yaml", f"exceptions: [{exception}, {{date: 2026-11-10}}]\n")
    assert f"To: every station\n      {said}\n" in write_notices().out + "\n"
    rows, licensed = written(), {id for id, row in unlisted_licenses(draft.load()).items() if row.is_participant}
    assert {"WQKE-FM", "WQPE-AM", "Unlisted stations in Capital", *licensed} <= rows.keys()
    assert {row["Changes"] for row in rows.values()} == {said}


def test_a_change_that_the_gate_stops_is_called_proposed_and_has_no_stale_date(write_notices, draft):
    move_belknap(draft)
    write_notices()
    for row in written().values():
        assert row["body"].startswith("This change is only proposed.")
        assert "2026-10-01" not in row["body"]


def test_a_notice_says_first_that_approval_is_awaited(write_notices, draft):
    next_version(move_belknap(draft)).write("governance.yaml", "filings: [{version: '2.0', filed: 2026-11-20}]\n")
    write_notices()
    assert written()["WQNA-FM"]["body"].startswith("Not yet approved by the FCC, as of 2026-12-01. Version 2.0 was")


def test_a_table_of_confirmations_is_never_overwritten(write_notices, draft):
    next_version(move_belknap(draft))
    assert write_notices().status == write_notices().status == 0
    table = Path("out/notices.csv")
    table.write_bytes(edited := table.read_bytes().replace(b".eml,", b".eml,yes", 1))
    assert (write_notices().status, table.read_bytes()) == (2, edited)


def test_what_is_restricted_needs_the_participants_edition(write_notices, draft):
    contact = "{role: Engineer, email: x@example.org, about: [WQNA-FM], restricted: [email]}"
    next_version(move_belknap(draft)).write("contacts.yaml", f"contacts: [{contact}]\n")
    assert "Restricted e-mail addresses are left out" in write_notices().err
    assert not any(b"x@example" in file.read_bytes() for file in Path("out").iterdir())
    shutil.rmtree("out")
    draft.append("monitoring.yaml", "restricted: true\n")
    assert (write_notices().status, Path("out").exists()) == (2, False)
    write_notices("--audience", "participants")
    assert written()["WQNA-FM"]["mail"]["To"] == "x@example.org"
