"""A miss is an error only if nothing in the log or the plan explains it, and one cause gives one finding."""

import datetime as dt

import pytest

from tests.audit.logs import (
    CAP,
    FIRST,
    OWN,
    SECOND,
    Entry,
    around,
    as_csv,
    as_sage_printer,
    at,
    copy,
    heard,
    relay,
    sent,
    week,
)
from tests.audit.test_weeks import MARCH, RMT, march

WHEN = "03-18 15:00"
TOR = heard(WHEN, FIRST, "TOR", input=1)


def with_row(entries, row):
    """Return a CSV with a row put in after the test from IPAWS of March 16."""
    lines = as_csv(entries).splitlines()
    return "\n".join([*lines[:4], row, *lines[4:]])


def stretch(first, start, last, end):
    return [Entry(at(start), first), Entry(at(end), last)]


@pytest.mark.parametrize(
    ("row", "errors"),
    [
        (f"2026-03-18 11:00,receved,,2,{heard('03-18 11:00', SECOND).header}", ["weekly-not-sent"]),
        (f"2026-03-81 11:00,received,,2,{heard('03-18 11:00', SECOND).header}", ["weekly-not-sent"]),
        ("2026-03-18 11:00,received,,2,ZCZC-EAS-RWT-0330", ["weekly-not-sent"]),
        ("2026-03-18 11:00,sent,,,ZCZC-EAS-RWT-0330", ["weekly-not-received"]),
        ("2026-03-18 11:00,received,,1,ZCZC-EAS-RWT-0330", ["weekly-not-received", "weekly-not-sent"]),
        ("smudge,,,,RWT", []),
        ("smudge", ["weekly-not-received", "weekly-not-sent"]),
        ("Total RWT received:,3", ["weekly-not-received", "weekly-not-sent"]),
        ("2026-03-18 17:00,reviewed by the chief operator", ["weekly-not-received", "weekly-not-sent"]),
        ("2026-03-18 1x:00,received,WQSP-FM,,RWT", ["weekly-not-sent"]),
        ("2026-03-18 1x:00,received,WQPE-AM,,RWT", ["weekly-not-received", "weekly-not-sent"]),
        (
            f"2026-03-18 11:00,receved,,1,{heard('03-18 11:00', FIRST).header}",
            ["weekly-not-received", "weekly-not-sent"],
        ),
        ("2026-03-12 11:00,smudge", ["weekly-not-received", "weekly-not-sent"]),
    ],
)
def test_an_unreadable_row_explains_only_what_it_could_hold(audit, row, errors):
    assert audit(with_row(around(second=None, own=None), row)).errors == errors


@pytest.mark.parametrize(
    ("row", "status"),
    [
        (f"2026-03-18 15:01,snet,,,{relay(TOR, 1).header}", "not known"),
        ("2026-03-18 15:01,sent,,,ZCZC-WXR-TOR-03", "not known"),
        ("2026-03-18 15:01,sent,,,ZCZC-WXR-FFW-03", "not found"),
        ("2026-03-17 15:01,sent,,,ZCZC-WXR-TOR-03", "not found"),
    ],
)
def test_an_unreadable_row_may_be_a_relay(audit, row, status):
    assert audit(with_row(around(TOR), row)).statuses("relay") == [status]


def test_an_unreadable_row_may_be_the_monthly_test(audit):
    log = as_csv(march(*week("03-08"))) + "2026-03-09 09:50,received,,1,ZCZC-CIV-RMT-03\n"
    assert audit(log, *MARCH).statuses("monthly-received") == ["not known"]


def test_rows_with_one_fault_are_one_finding(audit):
    log = as_csv(around()) + "".join(f"3/{day} 10:00,received,,,{TOR.header}\n" for day in range(10, 30))
    assert "Nor can lines 11, 12, 13, 14, 15, 16, 17, 18 and 11 more" in audit(log).finding("log-line")["message"]


def test_a_file_that_cannot_be_read_may_be_the_log_for_the_days_between_the_others(audit):
    logs = [*week("03-08")[2:], *week("03-15")[:2]], [*week("03-22")[:2]]
    assert audit(*logs).errors == ["weekly-not-received", "weekly-not-sent"]
    assert audit(*logs, "Dear diary\n").errors == ["log-unreadable"]


def test_a_unit_out_for_repair_is_one_finding(audit):
    away = stretch("out for repair", "03-06 09:00", "back in service", "04-20 09:00")
    result = audit([*week("03-01"), *away, *week("04-19"), *week("04-26")[:1]])
    assert (result.rules, "11.35(b)" in result.finding("not-known")["fix"]) == (["not-known"], True)
    assert result.summaries[2] == "unit out of service, 4 not known"


def test_a_repair_of_over_sixty_days_needs_permission(audit):
    away = stretch("out-of-service", "03-06 09:00", "in-service", "05-11 09:00")
    assert "for 65 days" in audit([*week("03-01"), *away, *week("05-10")]).finding("long-repair")["message"]


def test_a_forgotten_in_service_row_explains_nothing_after_the_next_record(audit):
    assert audit(around(Entry(at("03-12 12:00"), "out-of-service"), TOR)).errors == ["not-relayed"]


@pytest.mark.parametrize(
    ("down", "up", "errors"),
    [
        ("17 20:00:00", "20 08:00:00", []),
        ("17 20:00:00", "18 08:00:00", ["weekly-not-sent"]),
        ("17 20:00:00", "17 20:02:00", ["weekly-not-received", "weekly-not-sent"]),
    ],
)
def test_an_outage_explains_as_much_as_it_is_long(audit, down, up, errors):
    entries = around(second=None, own=None)
    banner = f"System Startup at 03/{up.replace(' ', '/26 ')}\nLast up time was 26/03/{down}\n"
    assert audit(as_sage_printer(entries[:4]) + banner + as_sage_printer(entries[4:])).errors == errors


def test_a_short_outage_explains_what_was_due_in_it(audit):
    at_the_test = stretch("unit-down", "03-09 09:45", "unit-up", "03-09 09:55")
    at_the_relay = stretch("unit-down", "03-18 15:00:30", "unit-up", "03-18 15:04")
    result = audit(march(*week("03-08"), *at_the_test, TOR, *at_the_relay), *MARCH)
    assert result.statuses("monthly-received") == result.statuses("relay") == ["not known"]


@pytest.mark.parametrize("flags", [(), ("--since", "2026-05-31", "--until", "2026-09-05")])
def test_a_silent_season(audit, flags):
    silence = stretch("off-air", "06-07 00:00", "on-air", "08-30 00:00")
    result = audit([*week("05-24")[3:], *week("05-31"), *silence, *week("08-30")], *flags)
    assert (result.errors, result.summaries[-12], result.summaries[-2]) == ([], "off the air", "off the air")
    assert [status for status in result.statuses("monthly-received") if status != "partial"] == ["not known"] * 2


def test_nights_off_the_air_do_not_explain_a_daytime_test_or_the_stations_own(audit, draft):
    draft.replace("tests.yaml", 'day: second monday\n    time: "09:50"', "window: day")
    nights = [
        row for day in range(1, 32) for row in stretch("off-air", f"03-{day:02} 00:00", "on-air", f"03-{day:02} 05:00")
    ]
    log = [
        *week("03-01"),
        *week("03-08", own=None),
        *week("03-15", first=None),
        *week("03-22"),
        *week("03-29"),
        *nights,
    ]
    assert sorted(audit(log, "--since", "2026-03-01", plan=draft.folder).errors) == [
        "monthly-not-received",
        "weekly-not-sent",
    ]


def test_weeks_asked_for_that_the_logs_do_not_reach_are_one_finding(audit):
    result = audit(week("03-15"), "--since", "2026-01-04", "--until", "2026-03-21")
    assert (result.rules, "no record at all from 2026-01-04" in result.finding("not-known")["fix"]) == (
        ["not-known"],
        True,
    )


def test_a_long_silence_is_one_error_even_in_the_weeks_asked_for(audit):
    result = audit([*week("03-15"), *week("06-14")], "--since", "2026-03-15", "--until", "2026-06-20")
    assert result.errors == ["log-silent"]


EAN = heard("03-18 14:30", FIRST, "EAN", originator="PEP", where="000000")
EARLIER = heard("03-18 14:59", SECOND, "TOR", where="033013")


@pytest.mark.parametrize(
    ("others", "minutes", "status"),
    [
        ([EAN, relay(EAN, 0)], None, "not known"),
        ([EAN, relay(EAN, 0)], 25, "not known"),
        ([EAN, relay(EAN, 0), sent("03-18 14:50")], None, "not found"),
        ([EARLIER, relay(EARLIER, 0.5)], 4, "not known"),
        ([EARLIER, relay(EARLIER, 2)], None, "not known"),
        ([EARLIER, relay(EARLIER, 0.5)], 20, "late"),
        ([sent("03-18 14:58")], 4, "late"),
    ],
)
def test_an_alert_that_came_while_another_was_on_the_air(audit, others, minutes, status):
    result = audit(around(*others, TOR, *([relay(TOR, minutes)] if minutes else [])))
    assert result.statuses("relay")[-1] == status


def test_a_national_alert_waits_for_nothing(audit):
    ean = heard(WHEN, FIRST, "EAN", originator="PEP", where="000000")
    assert audit(around(EARLIER, relay(EARLIER, 0.5), ean)).errors == ["not-relayed"]


def test_a_test_sent_again_by_hand_may_be_its_relay(audit):
    result = audit(march(RMT, copy(RMT, SECOND), copy(RMT, CAP), sent("03-09 10:20", "RMT")), *MARCH)
    assert result.statuses("relay") == ["not known"]


@pytest.mark.parametrize("issued", ["04-02 14:00", "01-05 09:00"])
def test_a_header_aired_outside_its_time_is_reported_and_stands_in_for_nothing(audit, issued):
    ean = heard(WHEN, SECOND, "EAN", originator="PEP", where="000000", issued=issued)
    result = audit(around(ean, relay(ean, 0), second=None, own=None))
    assert result.rules == ["aired-unexpected", "weekly-not-received", "weekly-not-sent"]
    assert "47 CFR 11.45(b)" in result.finding("aired-unexpected")["fix"]
    assert (result.statuses("weekly-received")[4], result.statuses("relay")) == ("not found", [])


def test_last_months_test_heard_again_is_not_this_months(audit):
    stale = heard("03-09 09:50", FIRST, "RMT", where="033000", issued="02-10 23:00")
    assert audit(march(*week("03-08"), stale), *MARCH).statuses("monthly-received") == ["not known"]


def test_a_validity_of_nothing_proves_reception(audit):
    assert audit(around(heard("03-18 09:00", SECOND, valid="0000"), second=None)).rules == ["header-odd"]


def shifted(entries, **error):
    return [entry._replace(time=entry.time + dt.timedelta(**error)) for entry in entries]


@pytest.mark.parametrize(
    ("hours", "says"), [(-1, "60 minutes behind"), (3, "3 hours ahead of"), (-7, "7 hours behind")]
)
def test_a_clock_that_is_wrong_for_every_record_is_one_finding_and_hides_no_miss(audit, hours, says):
    result = audit(shifted(around(TOR, relay(TOR, 5), second=None), hours=hours))
    assert result.rules == ["log-clock", "relayed-late", "weekly-not-received"]
    assert says in result.finding("log-clock")["message"]


def test_a_clock_that_missed_the_change_to_summer_time(audit):
    result = audit([*week("03-01"), *shifted([*week("03-15"), *week("03-22")], hours=-1), *week("03-08")], *MARCH)
    assert (result.rules, set(result.statuses("weekly-received"))) == (["log-clock", "monthly-not-received"], {"found"})


def test_a_slow_clock_is_told_though_an_alert_that_was_held_looks_prompt(audit):
    held = heard("03-18 15:00", FIRST, "FFW", issued="03-18 14:00", valid="0300")
    assert audit(shifted(around(held), hours=-1)).rules == ["log-clock"]


def test_a_replay_shows_even_by_a_wrong_clock(audit):
    ean = heard(WHEN, FIRST, "EAN", originator="PEP", where="000000", issued="04-02 14:00")
    assert audit(shifted(around(ean, relay(ean, 0)), hours=4)).rules == ["aired-unexpected", "log-clock"]


def test_one_sources_wrong_clock_is_not_the_logs(audit):
    late = [heard(f"03-{day} 11:00", SECOND, issued=f"03-{day} 09:00") for day in (11, 18, 25)]
    result = audit([*(e for day in ("08", "15", "22") for e in week(f"03-{day}", second=None)), *late])
    assert result.statuses("weekly-received")[3:6] == ["found", "not known", "found"]


def test_a_clock_with_the_wrong_date_shows_no_miss(audit):
    assert audit(shifted(around(second=None), days=3)).errors == []


def test_a_test_belongs_to_the_week_in_which_it_was_issued(audit):
    saturdays = heard("03-15 00:01", SECOND, issued="03-14 23:59")
    assert audit(around(saturdays, second=None)).errors == ["weekly-not-received"]
    assert audit(around(heard("03-22 00:01", SECOND, issued="03-21 23:59"), second=None)).errors == []


def test_a_test_belongs_to_the_month_in_which_it_was_issued(audit):
    test = heard("03-01 00:05", FIRST, "RMT", issued="02-28 23:55")
    log = [*week("02-22"), test, relay(test, 5), *march(*week("03-08"))[:3], *march(*week("03-08"))[4:]]
    result = audit(log, "--until", "2026-03-28")
    assert result.statuses("monthly-received") == ["found", "not found"]
    assert sorted(result.errors) == ["monthly-not-received", "weekly-not-sent"]


OWN_TEST = [RMT, copy(RMT, SECOND), copy(RMT, CAP), relay(RMT, 5)]


@pytest.mark.parametrize(("where", "status"), [("025000", "not due"), ("033015", "not known"), ("033000", "not known")])
def test_only_one_monthly_test_is_required(audit, where, status):
    result = audit(march(*OWN_TEST, heard("03-19 12:00", CAP, "RMT", where=where)), *MARCH)
    assert (result.errors, result.statuses("relay")) == ([], ["found", status])


def test_another_plans_test_stands_in_for_no_monthly_test_and_excuses_no_weekly(audit):
    result = audit(march(*week("03-08", own=None), heard("03-09 09:50", CAP, "RMT", where="025000")), *MARCH)
    assert sorted(result.errors) == ["monthly-not-received", "weekly-not-sent"]


def test_a_later_test_does_not_excuse_the_one_that_was_missed(audit):
    again = heard("03-19 12:00", FIRST, "RMT", where="033000")
    assert audit(march(*OWN_TEST[:3], again, relay(again, 5)), *MARCH).errors == ["not-relayed"]


def test_a_choice_that_is_short_by_two_has_one_verdict(audit, draft):
    draft.replace(
        "monitoring.yaml", "[WQCA-FM, WQSP-FM]\n    alt", "[{any_of: [WQCA-FM, WQSP-FM, WQNA-FM], choose: 2}]\n    alt"
    )
    result = audit(around(first=None, second=None), "--county", "033015", station="WQZZ-FM", plan=draft.folder)
    assert "from 2 of WQCA-FM, WQSP-FM and WQNA-FM" in result.finding("weekly-not-received")["message"]


def test_a_finding_does_not_call_unknown_a_week_that_has_a_verdict(audit):
    log = [*week("03-01", first="ROCK 610", second="ROCK 89 "), *week("03-08", first="ROCK 610", second=None)]
    result = audit([*log, *week("03-15")[1:3]], "--since", "2026-03-01", "--until", "2026-03-14")
    assert result.finding("not-known")["message"] == (
        "Weekly test from WQPE-AM: not known in 2 weeks from 2026-03-01. "
        "Weekly test from WQSP-FM: not known in the week of 2026-03-01"
    )


def test_one_missing_county_is_one_finding_with_its_flag(audit):
    places = ["033019", "033005-033019", "033019-023001"]
    alerts = [
        heard(f"03-{day} {hour}:00", FIRST, event, where=where)
        for day, where in zip((16, 17, 18), places, strict=True)
        for hour, event in ((14, "TOR"), (16, "FFW"))
    ]
    log = around(*alerts, *(relay(alert, 1) for alert in alerts))
    finding = audit(log).finding("aired-unexpected")
    assert finding["message"].endswith("The same goes for 5 more alerts")
    assert finding["fix"].startswith("If the station also covers Sullivan County, NH, say so (--county 033019). ")
    assert audit(log, "--county", "033019").rules == []


def test_senders_that_are_heard_and_not_assigned_are_listed(audit):
    result = audit(around(heard("03-18 09:00", "WZZZ/FM ", input=4), second="WQCA/FM "))
    assert result.data["unassigned_senders"] == [
        {"sender": "WZZZ/FM", "source": None, "inputs": [4], "records": 1},
        {"sender": "WQCA/FM", "source": "WQCA-FM", "inputs": [2], "records": 1},
    ]
    assert "WQCA-FM that week, which the plan does not assign" in result.finding("weekly-not-received")["fix"]


def test_a_source_is_heard_under_the_id_of_a_station_that_shares_its_unit(audit, draft):
    log = around(second="WQSP/AM ")
    result = audit(log)
    assert result.rules == ["not-known", "source-unmatched"]
    assert result.finding("source-unmatched")["fix"].startswith("If it shares a unit with WQSP-FM")
    draft.append("sources.yaml", "  WQSP-AM: {service: am, frequency: 1450, shares_unit: WQSP-FM}\n")
    assert audit(log, plan=draft.folder).rules == []


@pytest.mark.parametrize("typed", ["2026-03-27", "2026-04-17", "2025-03-17"])
def test_a_mistyped_date_is_a_line_to_correct_and_no_miss(audit, typed):
    result = audit(as_csv(around()).replace("2026-03-17", typed))
    assert (result.errors, len(result.data["weeks"])) == ([], 3)
    assert "say 2026-03-17 11:00" in result.finding("log-line")["message"]


def test_a_week_with_a_line_that_may_be_an_alert_is_not_called_all_found(audit):
    result = audit(with_row(around(), "2026-03-16 15:00,received,,1,ZCZC-WXR-TOR-0330"))
    assert result.summaries[1] == "1 line not read"


def test_the_grid_says_both_that_a_line_was_not_read_and_that_the_week_is_not_whole(audit, tmp_path):
    log = with_row(around(), "2026-03-16 15:00,received,,1,ZCZC-WXR-TOR-0330")
    audit("\n".join(log.splitlines()[:6]), "--out", tmp_path / "report.html")
    assert "1 line not read, part of the week" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_the_stations_own_test_logged_as_received_may_have_been_sent(audit):
    result = audit(around(heard("03-19 11:00", OWN), own=None))
    assert (result.errors, result.statuses("weekly-sent")[1]) == ([], "not known")


def in_utc(entries):
    """Return the entries as a unit that keeps UTC would write them, with no zone."""
    return [entry._replace(time=entry.time + dt.timedelta(hours=4)) for entry in entries]


def test_one_airing_in_two_exports_with_different_clocks_is_not_aired_twice(audit):
    log = around(TOR, relay(TOR, 1))
    assert audit(log, in_utc(log)).rules == []


def test_a_relay_is_not_timed_across_two_clocks(audit):
    result = audit(around(TOR), in_utc([entry for entry in around(relay(TOR, 1)) if entry.input != 1]))
    assert (result.errors, result.statuses("relay")) == ([], ["not known"])


@pytest.mark.parametrize(("aired", "status"), [("15:02", "found"), ("16:30", "not known")])
def test_without_headers_a_warning_that_airs_much_later_may_be_the_next_one(audit, aired, status):
    rows = f"time,direction,input,event\n2026-03-18 15:00,received,1,TOR\n2026-03-18 {aired},sent,,TOR\n"
    assert audit(around(), rows).statuses("relay")[0] == status


ELSEWHERE, OTHERS_TEST = heard(WHEN, FIRST, "TOR", where="023001"), heard("03-19 11:00", FIRST)


@pytest.mark.parametrize(
    ("entries", "status"),
    [
        ([sent(WHEN, "HLS")], "not found"),
        ([sent(WHEN, "DMO")], "not found"),
        ([sent(WHEN, "NPT", where="000000")], "not found"),
        ([OTHERS_TEST, relay(OTHERS_TEST, 1)], "not found"),
        ([ELSEWHERE, relay(ELSEWHERE, 1)], "stand-in"),  # 47 CFR 11.61(a)(4) asks only that it be a real alert
    ],
)
def test_an_airing_that_is_at_fault_does_for_the_weekly_test_only_if_the_rules_say_so(audit, entries, status):
    result = audit(around(*entries, own=None))
    assert (len(result.checks("airing")), result.statuses("weekly-sent")[1]) == (1, status)


@pytest.mark.parametrize(("where", "may_be"), [("033011", True), ("033013", False)])
def test_a_warning_sent_by_hand_may_be_the_relay_only_of_one_for_the_same_place(audit, where, may_be):
    (check,) = audit(around(TOR, sent("03-18 15:01", "TOR", where=where))).checks("relay")
    assert ("sent by hand" in check["advice"]) == may_be


def test_a_week_off_the_air_is_in_the_verdict(audit):
    log = around(*stretch("off-air", "03-14 12:00", "on-air", "03-22 12:00"), second=None, own=None)
    sentence = audit(log, "--since", "2026-03-15", "--until", "2026-03-21").data["verdict"]["sentence"]
    assert sentence.endswith("show no miss and 1 week off the air.")
