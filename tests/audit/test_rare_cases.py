"""Verdicts in cases that a station meets once in years, and logs that are damaged in rare ways."""

import io
from pathlib import Path

import openpyxl
import pytest

from tests.audit.logs import (
    FIRST,
    OWN,
    Entry,
    around,
    as_csv,
    as_easycap,
    as_easycap_fields,
    as_multimon,
    at,
    heard,
    relay,
    sent,
    week,
    workbook,
)
from tests.audit.test_weeks import MARCH, RMT, march
from tests.support import GRANITE

WHEN = "03-18 15:00"
TOR = heard(WHEN, FIRST, "TOR", input=1)
APRIL = ("--since", "2026-04-01", "--until", "2026-04-30")
APRILS_WEEKS = [entry for sunday in ("03-29", "04-05", "04-12", "04-19", "04-26") for entry in week(sunday)]
NO_WEEKLY_TEST = week("03-08", own=None)


def off_air(start, end):
    return [Entry(at(start), "off-air"), Entry(at(end), "on-air")]


def with_off_air_rule(draft, rule="{action: weekly-test, within: 1h}"):
    return draft.append("tests.yaml", f"off_air: {rule}\n").folder


def test_an_alert_that_aired_before_any_copy_came_is_relayed(audit):
    assert audit(around(relay(TOR, 0), TOR._replace(time=at("03-18 15:05")))).statuses("relay") == ["found"]


def test_an_airing_long_before_the_alerts_issue_is_not_its_relay(audit):
    assert audit(around(relay(TOR, -60), TOR)).statuses("relay") == ["not known"]


def test_an_alert_that_came_off_the_air_is_not_late_at_sign_on(audit):
    log = around(*off_air("03-18 14:00", "03-18 15:30"), TOR, relay(TOR, 31))
    assert audit(log).statuses("relay") == ["found"]


def test_another_plans_monthly_test_is_never_late(audit):
    test = heard(WHEN, FIRST, "RMT", where="025017", valid="0300")
    assert audit(around(test, relay(test, 90))).statuses("relay") == ["not due"]


def test_a_test_that_the_plan_schedules_may_air(audit, draft):
    test = heard(WHEN, FIRST, "DMO")
    assert audit(around(test, relay(test, 1))).errors == ["aired-against-plan"]
    draft.append("tests.yaml", "other:\n  - {name: Spring drill, when: March, events: [DMO]}\n")
    assert audit(around(test, relay(test, 1)), plan=draft.folder).rules == []


def test_an_event_for_stations_that_cover_a_certain_county_is_no_error_elsewhere(audit):
    alert = heard(WHEN, FIRST, "NUW", where="033005")
    result = audit([alert, relay(alert, 1)], station="WQKE-FM")
    assert "only where a station covers Rockingham" in result.finding("aired-unexpected")["message"]
    assert result.errors == []


def test_an_airing_for_another_state_suggests_no_one_county(audit):
    alert = heard(WHEN, FIRST, "TOR", where="050000")
    assert "give each (--county)" in audit(around(alert, relay(alert, 1))).finding("aired-unexpected")["fix"]


def test_what_the_plan_leaves_open_is_said_even_when_all_is_found(audit, draft):
    draft.replace("sources.yaml", "channel: 9", "channel: 9\n    incomplete: Its third source is not given.")
    result = audit(around(), plan=draft.folder)
    assert result.rules == ["not-known"]
    assert "third source is not given" in result.finding("not-known")["fix"]


def test_a_monthly_test_without_locations_is_neither_found_nor_missed(audit):
    assert audit(as_easycap_fields(march(*week("03-08"), RMT)), *MARCH).statuses("monthly-received") == ["not known"]


def test_no_monthly_test_is_due_in_a_month_off_the_air(audit):
    log = [*week("03-22"), *off_air("03-31 12:00", "05-01 12:00"), *week("05-03")]
    assert audit(log, *APRIL).statuses("monthly-received") == ["not due"]


@pytest.mark.parametrize(("rule", "status"), [("{action: log}", "not due"), ("{action: weekly-test}", "not known")])
def test_a_daytime_station_in_a_month_whose_test_is_on_some_night(audit, draft, rule, status):
    result = audit(APRILS_WEEKS, *APRIL, "--daytime-only", plan=with_off_air_rule(draft, rule))
    assert result.statuses("monthly-received") == [status]


@pytest.mark.parametrize(
    ("rows", "status", "advice"),
    [
        (off_air("03-09 09:00", "03-09 12:00"), "not found", ""),
        ([Entry(at("03-09 09:00"), "off-air")], "not known", "does not show the next sign-on"),
        (
            [*off_air("03-09 09:00", "03-09 12:00"), Entry(at("03-09 12:30"), "sent", "ZCZC-EAS-RWT-0330")],
            "not known",
            "cannot be read",
        ),
    ],
)
def test_the_weekly_test_that_is_owed_for_a_monthly_test_missed_off_the_air(audit, draft, rows, status, advice):
    (check,) = audit(march(*rows, *NO_WEEKLY_TEST), *MARCH, plan=with_off_air_rule(draft)).checks("off-air-test")
    assert (check["status"], advice in check["advice"]) == (status, True)


def test_a_receivers_log_cannot_show_the_weekly_test_that_is_owed(audit, draft):
    log = as_multimon([entry for entry in march(*NO_WEEKLY_TEST) if entry.direction == "received"])
    result = audit(log, off_air("03-09 09:00", "03-09 12:00"), *MARCH, plan=with_off_air_rule(draft))
    assert result.statuses("off-air-test") == ["not known"]


def test_no_sign_on_is_assumed_in_the_polar_night(audit, draft):
    draft.replace(
        "sources.yaml", 'county: "033011"\n    coverage', 'county: "002185"\n    areas: [capital]\n    coverage'
    )
    log = [sent("12-08 12:00"), heard("12-15 23:00", FIRST, "RMT", where="033000"), sent("12-22 12:00")]
    assert audit(log, "--daytime-only", plan=with_off_air_rule(draft)).statuses("off-air-test") == ["not known"]


def test_a_daytime_station_needs_a_county(easplan, draft, tmp_path):
    draft.append("sources.yaml", "  WQXA-AM: {service: am, areas: [north], daytime_only: true}\n")
    (log := tmp_path / "log").write_text(as_csv(around()))
    result = easplan("audit", draft.folder, "WQXA-AM", log)
    assert (result.status, "Give WQXA-AM's county (--county)" in result.err) == (2, True)


def test_the_logs_zone_chooses_between_a_countys_two(audit, draft):
    draft.append("sources.yaml", '  KQXA-AM: {service: am, county: "041045", areas: [north]}\n')  # Malheur, Oregon
    for zone in ("America/Boise", "America/Los_Angeles"):
        assert audit(around(), "--timezone", zone, station="KQXA-AM", plan=draft.folder).data["timezone"] == zone


def test_a_period_with_no_record_is_no_pass(audit):
    title = "0 log records from 03/15/2026 12:00:00 AM to 03/21/2026 11:59:59 PM\n"
    assert "log-unreadable" in audit(title).errors


@pytest.mark.parametrize(
    ("log", "says"),
    [
        (f"2026-03-18 15:00,received,,1,{TOR.header}\n" + as_csv(around()), "before the row that names the columns"),
        (as_csv(around()) + "2026-03-18 15:00,received,,1,\n", "it has no SAME header"),
        (as_csv(around()) + f"2026-03-18 15:00,received,{'x' * 140_000},1,{TOR.header}\n", "cannot be told apart"),
        (as_multimon(around()) + f"2026-03-25 15:00:00: {TOR.header}\n", "no EAS: before it"),
        (as_easycap(around()) + as_easycap([TOR]).replace("STATION ID", "STATION ID: A\nSTATION ID"), "two records"),
        (
            f"2026-07-01 15:00 received {TOR.header}\n\n03/04/2026 15:00 received {TOR.header}\n",
            "could be 2026-03-04 or",
        ),
        (
            "time,direction,event,issued,expires\n2026-03-18 15:00,received,TOR,2026-03-18 15:00,2026-03-18 14:00\n",
            "it ends before it starts",
        ),
        (
            workbook(Log=[("Time", "Direction", "Header"), ("2026-03-18 15:00", "#REF!", TOR.header)]),
            "(a cell that",
        ),
    ],
    ids=range(8),
)
def test_a_damaged_record_is_reported_with_its_cause(audit, log, says):
    assert says in audit(log).finding("log-line")["message"]


def test_a_line_of_noise_that_starts_like_a_header_does_not_swallow_the_next(audit):
    log = as_csv(around()).replace("header\n", f"header\nZCZC{'x' * 11_000}\n")
    assert audit(log).data["logs"][0]["records"] == len(around())


def test_an_hour_without_minutes_is_read_if_it_says_am_or_pm(audit):
    log = f"date,time,direction,header\n2026-03-18,3 PM,received,{TOR.header}\n"
    assert "Received 2026-03-18 15:00 EDT" in audit(log).checks("relay")[0]["detail"]


@pytest.mark.parametrize(("status", "verdict"), [("Message Transmitted", "found"), ("Message Expired", "not found")])
def test_an_easycap_record_with_no_line_for_its_tones_goes_by_its_status(audit, status, verdict):
    record = as_easycap([TOR]).replace("Receive log", "Receive and Transmit log").replace(FIRST + "-", OWN + "-")
    log = as_easycap(around()) + record.replace("Duplicate message discarded", status)
    assert audit(log).statuses("relay") == [verdict]


def test_a_workbook_with_no_log_says_what_it_needs(audit):
    assert "no sheet" in audit(workbook(Staff=[("Name", "Shift")])).finding("log-unreadable")["message"]


@pytest.mark.parametrize(
    ("make", "says"),
    [
        (lambda path: path.mkdir(), "has no files"),
        (lambda path: (path.mkdir(), (path / "march").symlink_to("moved")), "link to a file that is not there"),
    ],
)
def test_a_folder_with_nothing_to_read_is_reported_beside_the_other_logs(audit, tmp_path, make, says):
    make(tmp_path / "folder")
    result = audit(around(), tmp_path / "folder")
    assert says in result.finding("log-unreadable")["message"]
    assert "all found" in result.summaries


def test_a_printed_report_counts_the_remarks_that_it_has_no_room_for(easplan, tmp_path):
    (log := tmp_path / "log").write_text(as_csv(around(*(heard(WHEN, f"UNIT{n:04}") for n in range(43)))))
    easplan("audit", GRANITE, "WQTV-TV", log, "--out", report := tmp_path / "report.html")
    assert "And 3 more, which easplan audit prints." in report.read_text(encoding="utf-8")


def test_a_file_that_cannot_be_opened_is_reported_beside_the_other_logs(audit, tmp_path, monkeypatch):
    def open_unless_locked(path, *arguments, opener=Path.open, **options):
        if path.name == "log2":
            raise PermissionError(13, "Permission denied")  # as on Windows, while Excel has it open
        return opener(path, *arguments, **options)

    (locked := tmp_path / "log2").write_text(as_csv(around()))
    monkeypatch.setattr(Path, "open", open_unless_locked)
    assert "cannot be opened (Permission denied)" in audit(around(), locked).finding("log-unreadable")["message"]


def test_a_hidden_sheet_proves_nothing(audit):
    head = ("Time", "Direction", "Header")
    rows = [(entry.local(), entry.direction, entry.header) for entry in around(TOR)]
    old = [(relay(TOR, 1).local(), "sent", relay(TOR, 1).header)]
    book = openpyxl.load_workbook(io.BytesIO(workbook(Log=[head, *rows], Old=[head, *old])))
    book["Old"].sheet_state = "hidden"
    book.save(stream := io.BytesIO())
    assert audit(stream.getvalue()).statuses("relay") == ["not found"]
