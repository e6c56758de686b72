"""Weekly and monthly tests, and the time that logs speak for."""

import random

import pytest

from tests.audit.logs import CAP, FIRST, LAYOUTS, SECOND, around, as_multimon, copy, heard, relay, sent, week
from tests.audit.year import year
from tests.support import PLANS

RMT = heard("03-09 09:50", FIRST, "RMT", where="033000")
MARCH = ("--since", "2026-03-01", "--until", "2026-03-28")


def march(*second_week):
    return [*week("03-01"), *second_week, *week("03-15"), *week("03-22")]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_full_log_has_no_finding_and_a_partial_week_is_no_miss(audit, layout):
    result = audit(LAYOUTS[layout](around()))
    assert (result.status, result.rules) == (0, [])
    assert [(week["first"], week["whole"]) for week in result.data["weeks"]] == [
        ("2026-03-08", False),
        ("2026-03-15", True),
        ("2026-03-22", False),
    ]
    assert result.data["logs"][0]["layout"] == layout


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(
    ("lacking", "rule", "subject"),
    [
        ("second", "weekly-not-received", "Weekly test from WQSP-FM"),
        ("cap", "weekly-not-received", "Weekly test from FEMA IPAWS"),
        ("own", "weekly-not-sent", "Weekly test sent"),
    ],
)
def test_each_missing_test_is_named(audit, layout, lacking, rule, subject):
    result = audit(LAYOUTS[layout](around(**{lacking: None})))
    assert (result.status, result.rules) == (1, [rule])
    assert result.finding(rule)["message"] == f"{subject}: not found in this log for 2026-03-15 to 2026-03-21"


def test_a_miss_points_at_its_weeks_first_line(audit):
    assert audit(around(own=None)).finding("weekly-not-sent")["line"] == 4


def test_a_receivers_log_cannot_show_what_was_sent_or_came_by_cap(audit):
    entries = around(heard("03-17 15:00", FIRST, "TOR"))
    result = audit(as_multimon([e for e in entries if e.direction == "received" and CAP not in e.header]))
    assert (result.status, result.rules) == (0, ["not-known", "not-known"])
    assert result.statuses("relay") == ["not known"]
    assert result.statuses("weekly-sent") == ["partial", "not known", "partial"]


def test_a_receivers_log_does_not_lengthen_the_encoders(audit):
    receiver = as_multimon(week("03-29", cap=None, own=None) + week("04-05", cap=None, own=None))
    result = audit(around() + week("03-22")[2:], receiver)
    assert result.statuses("weekly-sent") == ["found", "found", "found", "not known", "partial"]


def test_the_monthly_test_stands_in_for_the_weeks_tests_and_proves_each_source(audit):
    result = audit(march(RMT, copy(RMT, SECOND), copy(RMT, CAP), relay(RMT, 60)), *MARCH)
    assert result.rules == []
    assert result.statuses("relay") == result.statuses("monthly-received") == ["found"]
    assert [check["status"] for check in result.data["weeks"][1]["checks"][:4]] == ["stand-in"] * 4


def test_the_monthly_test_from_one_source_does_not_prove_the_other(audit):
    result = audit(march(RMT, copy(RMT, CAP), relay(RMT, 5)), *MARCH)
    assert (result.status, result.rules) == (0, ["not-known"])
    assert "WQSP-FM" in result.finding("not-known")["message"]


def test_a_real_alert_stands_in_for_a_weekly_test(audit):
    alert = heard("03-18 15:00", SECOND, "TOR")
    assert audit(around(alert, relay(alert, 1), second=None, own=None)).rules == []


@pytest.mark.parametrize(
    ("extra", "rules", "status"),
    [
        ([], ["monthly-not-received"], "not found"),
        ([heard("03-09 09:50", FIRST, "RMT", where="023000")], ["monthly-not-received"], "not found"),
        ([sent("03-20 15:00", "CEM")], ["not-known"], "not known"),
        (
            [heard("03-20 14:20", FIRST, "NPT", where="000000"), sent("03-20 14:20", "NPT", where="000000")],
            [],
            "stand-in",
        ),
        ([sent("03-09 09:50", "RMT")], ["not-known"], "not known"),
    ],
)
def test_a_month_with_no_test_received(audit, extra, rules, status):
    result = audit(march(*week("03-08"), *extra), *MARCH)
    assert (result.rules, result.statuses("monthly-received")) == (rules, [status])


@pytest.mark.parametrize(("until", "status"), [("2026-04-29", "partial"), ("2026-04-30", "not found")])
def test_a_test_with_no_fixed_day_is_missing_only_when_the_month_is_over(audit, until, status):
    april = [entry for sunday in ("03-29", "04-05", "04-12", "04-19") for entry in week(sunday)]
    assert audit(april + week("04-26")[:1], "--until", until).statuses("monthly-received") == [status]


def test_a_station_with_no_encoder_sends_no_test_and_its_airing_is_not_known(audit):
    received = [e for e in march(RMT, copy(RMT, SECOND), copy(RMT, CAP)) if e.direction == "received"]
    result = audit(received, *MARCH, "--county", "033011", station="WQZZ-LP")
    assert (result.status, result.rules, result.checks("weekly-sent")) == (0, ["not-known"], [])
    assert "no encoder" in result.finding("not-known")["fix"]


@pytest.mark.parametrize(
    ("time", "flags", "found"),
    [
        ("03-21 23:59:59", (), True),
        ("03-22 00:00:00", (), False),
        ("03-15 00:00:00", (), True),
        ("03-14 23:59:59", (), False),
        ("03-22 23:00", ("--week-starts", "Monday"), True),
        ("03-15 12:00", ("--week-starts", "monday"), False),
    ],
)
def test_a_week_turns_at_the_stations_midnight(audit, time, flags, found):
    assert audit(around(sent(time), own=None), *flags).rules == ([] if found else ["weekly-not-sent"])


def test_one_weeks_log_is_judged_once_its_days_are_given_and_are_over(audit):
    log, days = week("03-15", second=None), ("--since", "2026-03-15", "--until", "2026-03-21")
    assert audit(log).rules == []
    assert audit(log, *days).rules == ["weekly-not-received"]
    assert audit(log, *days, "--today", "2026-03-21").rules == []


def test_a_silent_week_inside_a_log_is_a_miss(audit):
    log = around(first=None, second=None, cap=None, own=None)
    result = audit(log, "--since", "2026-03-15", "--until", "2026-03-21")
    assert result.rules == [*["weekly-not-received"] * 3, "weekly-not-sent"]


def test_order_and_overlap_change_nothing(audit):
    alert = heard("03-18 15:00", FIRST, "TOR")
    entries = around(alert, relay(alert, 9), second=None)
    shuffled = random.Random(1).sample(entries, len(entries))
    for logs in ([shuffled], [entries[3:], entries[:7]], [entries[:4], entries[4:]], [entries, as_multimon(entries)]):
        assert audit(*logs).rules == ["relayed-late", "weekly-not-received"]


def test_the_time_between_two_logs_is_not_judged(audit):
    result = audit(week("03-15"), week("04-12"))
    assert (result.rules, len(result.data["weeks"])) == (["log-gap"], 2)


def test_a_mistyped_year_is_one_finding(audit):
    result = audit([*around(), heard("2062-03-17 10:00", FIRST)])
    assert (result.rules, result.finding("log-silent")["line"]) == (["log-silent"], 10)


def test_the_log_is_on_the_stations_clock_without_a_timezone_flag(audit):
    rows = (f"{e.time:%Y-%m-%d %H:%M},{e.direction},{e.header}\n" for e in around(sent("03-21 23:00"), own=None))
    in_utc = "time,direction,header\n" + "".join(rows)
    assert audit(in_utc).rules == ["log-clock"]
    assert audit(in_utc, "--timezone", "UTC").rules == []


def test_the_stations_zone_is_its_countys(audit):
    result = audit(around(), "--county", "Gogebic", station="WQZZ-FM", plan=PLANS / "michigan")
    assert result.data["timezone"] == "America/Menominee"


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_whole_year_with_one_monthly_test_dropped(audit, layout):
    entries = year(alerts_a_day=1)
    dropped = [entry for entry in entries if entry.direction == "sent" and "-RMT-" in entry.header][6]
    result = audit(LAYOUTS[layout]([entry for entry in entries if entry != dropped]))
    assert (result.rules, len(result.data["weeks"])) == (["not-relayed"], 53)
    assert "Received 2026-07-13 09:50 EDT from WQPE-AM and WQSP-FM" in result.finding("not-relayed")["message"]
