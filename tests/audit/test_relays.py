"""Relays, what must not air, hours off the air, and the cases that trip other EAS software."""

import pytest

from tests.audit.logs import CAP, FIRST, LAYOUTS, SECOND, Entry, around, at, copy, heard, relay, sent

WHEN = "03-18 15:00"


def audit_relays(audit, *entries, **where):
    """Audit these entries in a log that runs on for a day, so that every deadline has passed."""
    last = max(entry.time for entry in entries).date().toordinal() + 2
    return audit([*entries, sent(f"{at(WHEN).fromordinal(last).date()} 12:00")], **where)


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(
    ("event", "minutes", "rules"),
    [
        ("RMT", 60, []),
        ("RMT", 60 + 1 / 60, ["relayed-late"]),
        ("RMT", None, ["not-relayed"]),
        ("TOR", 2, []),
        ("TOR", 3, ["relayed-late"]),
        ("TOR", None, ["not-relayed"]),
        ("NPT", 0.5, []),
        ("NPT", 3, ["relayed-late"]),
        ("FFW", None, []),
        ("FFW", 40, []),
    ],
)
def test_deadlines(audit, layout, event, minutes, rules):
    alert = heard(WHEN, FIRST, event, input=1, valid="0300")
    assert audit(LAYOUTS[layout](around(alert, *([relay(alert, minutes)] if minutes else [])))).rules == rules


def test_findings_point_at_the_receipt_or_the_late_relay(audit):
    alert = heard(WHEN, FIRST, "TOR")
    assert audit(around(alert)).finding("not-relayed")["line"] == 7
    late = audit(around(alert, relay(alert, 4.5))).finding("relayed-late")
    assert late["line"] == 8
    assert late["message"].endswith("aired 4 minutes 30 seconds later, and was due within 2 minutes")


def test_a_primary_has_the_plans_tighter_deadline(audit):
    test = heard(WHEN, SECOND, "RMT", where="033000")
    assert audit_relays(audit, test, relay(test, 11), station="WQCA-FM").statuses("relay") == ["late"]


def test_a_log_that_ends_before_the_deadline_has_no_miss(audit):
    assert audit([heard(WHEN, FIRST, "RMT"), heard("03-18 15:59", SECOND)]).statuses("relay") == ["not known"]


def test_one_alert_from_two_sources_is_timed_from_the_first_and_proves_both(audit):
    alert = heard(WHEN, FIRST, "TOR")
    result = audit(around(alert, copy(alert, SECOND, 2), relay(alert, 3), first=None, second=None))
    assert (result.rules, result.statuses("relay")) == (["relayed-late"], ["late"])


def test_a_cap_twin_may_differ_in_validity_and_in_order_of_locations(audit):
    legacy = heard(WHEN, FIRST, "CEM", where="033011-033013", valid="0045")
    twin = heard(WHEN, CAP, "CEM", where="033013-033011")
    result = audit(around(legacy, twin, relay(twin, 1)))
    assert (result.rules, result.statuses("relay")) == ([], ["found"])


@pytest.mark.parametrize(
    ("own", "where", "ours"),
    [
        ("033013", "033000", True),
        ("033013", "000000", True),
        ("033013", "933011", True),
        ("033013", "023000", False),
        ("033013", "033019", False),
        ("133019", "033019", True),
        ("133019", "133019", True),
        ("133019", "933019", False),
        ("073154", "073154", True),
        ("073154", "073000", True),
        ("073154", "073153", False),
    ],
)
def test_locations(audit, own, where, ours):
    log = around(heard(WHEN, FIRST, "TOR", where=where))
    result = audit(log, "--county", "033011", "--county", own, station="WQZZ-FM")
    assert result.rules == (["not-relayed"] if ours else [])


@pytest.mark.parametrize(
    ("issued", "logged", "stamp"),
    [
        ("2026-12-31 23:58+00:00", "2026-12-31 19:01", "3652358"),
        ("2027-12-31 23:58+00:00", "2028-01-01 00:30", "3652358"),
        ("2028-12-31 23:58+00:00", "2029-01-01 00:30", "3662358"),
        ("2027-01-01 00:02+00:00", "2026-12-31 18:59", "0010002"),
        ("2028-02-29 17:00+00:00", "2028-02-29 12:01", "0601700"),
        ("2027-03-01 17:00+00:00", "2027-03-01 12:01", "0601700"),
        ("2026-05-03 18:54+00:00", "2026-05-03 14:51:53", "1231854"),
        ("2026-05-03 12:00+00:00", "2026-05-03 15:29", "1231200"),
    ],
)
def test_an_alert_is_valid_across_years_a_little_early_and_for_seven_and_a_half_hours(audit, issued, logged, stamp):
    alert = heard(logged, FIRST, "TOR", issued=issued, valid="0730")
    assert f"+0730-{stamp}-" in alert.header
    assert audit_relays(audit, alert).rules == ["not-relayed"]


@pytest.mark.parametrize("issued", ["03-18 15:16", "03-18 14:00"])
def test_an_alert_outside_its_valid_time_need_not_have_aired(audit, issued):
    assert audit(around(heard(WHEN, FIRST, "TOR", issued=issued))).rules == ["log-clock", "not-known"]


def test_a_source_whose_clock_has_stopped_is_not_known_to_have_been_heard(audit):
    stuck = [heard(f"03-{day} 09:00", SECOND, issued="01-05 09:00") for day in (12, 18)]
    assert audit(around(*stuck, second=None)).rules == ["log-clock", "not-known"]


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(
    ("received", "minutes", "status", "lapse"),
    [
        ("01:50-04:00", 20, "found", "20 minutes"),
        ("01:10-05:00", 55, "found", "55 minutes"),
        ("01:30-04:00", 100, "late", "100 minutes"),
        ("01:50-04:00", 45, "found", "45 minutes"),
    ],
)
def test_the_hour_that_repeats(audit, layout, received, minutes, status, lapse):
    test = heard(f"2026-11-01 {received}", FIRST, "RMT", input=1, valid="0300")
    (check,) = audit(LAYOUTS[layout]([test, relay(test, minutes)])).checks("relay")
    assert check["status"] == status
    assert f"aired {lapse} later" in check["detail"]


def test_a_relay_that_may_be_in_either_pass_of_the_hour_is_not_known(audit):
    test = heard("2026-11-01 00:50", FIRST, "RMT", valid="0300")
    assert audit([test, relay(test, 90)]).statuses("relay") == ["not known"]
    between = heard("2026-11-01 01:45-04:00", SECOND)
    assert audit([test, between, relay(test, 90)]).statuses("relay") == ["late"]


def test_the_hour_that_is_skipped(audit):
    test = heard("03-08 01:50", FIRST, "RMT")
    assert "aired 20 minutes later" in audit([test, relay(test, 20)]).checks("relay")[0]["detail"]


@pytest.mark.parametrize(
    ("event", "says"), [("MEP", ""), ("BLU", ""), ("SQW", "not a current federal"), ("QQQ", "not an event code")]
)
def test_unusual_codes(audit, event, says):
    result = audit(around(heard(WHEN, SECOND, event), second=None))
    assert result.rules == (["header-odd"] if says else [])
    assert not says or says in result.finding("header-odd")["message"]


@pytest.mark.parametrize(
    ("event", "parts", "delays", "rule", "says"),
    [
        ("DMO", {}, [1], "aired-against-plan", "ignore it"),
        ("TOR", {"originator": "CIV"}, [1], "aired-against-plan", "only from WXR"),
        ("TOR", {"where": "023001"}, [1], "aired-unexpected", "outside the station's locations"),
        ("FFA", {}, [1], "aired-unexpected", "does not ask for it"),
        ("FFW", {}, [61], "aired-unexpected", "had expired"),
        ("TOR", {}, [1, 10], "aired-unexpected", "aired already"),
        ("RWT", {}, [1], "aired-unexpected", "another sender's test"),
    ],
)
def test_what_must_not_air(audit, event, parts, delays, rule, says):
    alert = heard(WHEN, FIRST, event, **parts)
    result = audit(around(alert, *(relay(alert, minutes) for minutes in delays)))
    assert result.rules == [rule]
    assert says in result.finding(rule)["message"]


NIGHT_TEST = heard("03-18 02:00", FIRST, "RMT")
OFF, ON = Entry(at("03-18 00:00"), "off-air"), Entry(at("03-18 06:00"), "on-air")
WEEKLY = "{action: weekly-test, within: 15m}"
DAYTIMERS = "{action: weekly-test, within: 15m, daytime_only: true}"


@pytest.mark.parametrize(
    ("rule", "entries", "flags", "verdict"),
    [
        (None, [OFF, ON], (), "not known"),
        ("{action: log}", [OFF, ON], (), "not due"),
        ("{action: log}", [], (), "not found"),
        ("{action: log}", [], ("--daytime-only",), "not due"),
        (WEEKLY, [OFF, ON, sent("03-18 06:15")], (), "found"),
        (WEEKLY, [OFF, ON, sent("03-18 06:16")], (), "late"),
        (WEEKLY, [OFF, ON], (), "not found"),
        (DAYTIMERS, [OFF, ON], (), "not known"),
        # The sun rises on Manchester at 06:53 that day.
        (DAYTIMERS, [sent("03-18 07:10")], ("--daytime-only",), "found"),
        (DAYTIMERS, [sent("03-18 09:00")], ("--daytime-only",), "late"),
        (DAYTIMERS, [ON, sent("03-18 07:10")], ("--daytime-only",), "late"),
    ],
)
def test_a_monthly_test_while_off_the_air(audit, draft, rule, entries, flags, verdict):
    plan = draft.append("tests.yaml", f"off_air: {rule}\n" if rule else "").folder
    result = audit(around(NIGHT_TEST, *entries), *flags, plan=plan)
    assert result.statuses("relay") + result.statuses("off-air-test") == [verdict]
    assert result.status == (verdict in ("late", "not found"))


def test_a_daytime_station_of_the_plan_is_excused_at_night_alone(audit, draft):
    plan = draft.replace("sources.yaml", "channel: 9", "channel: 9\n    daytime_only: true").folder
    log = around(heard("03-18 22:00", FIRST, "TOR"), heard("03-19 12:00", FIRST, "TOR"))
    assert audit(log, plan=plan).statuses("relay") == ["not due", "not found"]


def test_a_forgotten_on_air_row_excuses_nothing_after_the_station_next_sends(audit):
    log = around(OFF, heard("03-18 03:00", FIRST, "TOR"), heard("03-20 12:00", FIRST, "TOR"))
    assert audit(log).statuses("relay") == ["not known", "not found"]


def test_a_forgotten_on_air_row_does_not_excuse_a_whole_week(audit):
    result = audit(around(Entry(at("03-14 23:00"), "off-air"), sent("03-22 09:00"), first=None, own=None))
    assert "Add the on-air row" in result.finding("not-known")["fix"]
    assert "not due" not in result.statuses("weekly-received") + result.statuses("weekly-sent")


def test_a_copy_that_a_decoder_must_refuse_does_not_start_the_clock(audit):
    alert = heard("03-18 15:00", FIRST, "TOR")
    assert audit(around(copy(alert, SECOND, minutes=-30), alert, relay(alert, 0.5))).statuses("relay") == ["found"]


def test_a_national_alert_that_never_came_in(audit):
    result = audit(around(sent(WHEN, "EAN", originator="PEP", where="000000")))
    assert "does not show it coming in" in result.finding("aired-unexpected")["message"]


def test_hours_off_the_air_may_come_in_a_file_of_their_own(audit):
    hours = [Entry(at("03-14 23:00"), "off-air"), Entry(at("03-22 05:00"), "on-air")]
    assert audit(LAYOUTS["sage"](around(own=None)), hours).rules == []


def test_hours_off_the_air_alone_are_no_log(audit):
    result = audit([OFF])
    assert (result.status, result.rules) == (1, ["log-unreadable"])
