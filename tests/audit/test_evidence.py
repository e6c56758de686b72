"""What a log says itself: causes, directions, frequencies, a test's parts, and whose turn a monthly test was."""

import pytest

from tests.audit.logs import (
    CAP,
    FIRST,
    OWN,
    SECOND,
    around,
    as_csv,
    as_easycap,
    as_sage_printer,
    copy,
    heard,
    relay,
    sent,
    week,
)
from tests.audit.test_weeks import MARCH, RMT, march

WEEK = ("--since", "2026-03-15", "--until", "2026-03-21")
TOR = heard("03-18 15:00", FIRST, "TOR", input=1)
OWN_TEST = [RMT, copy(RMT, SECOND), copy(RMT, CAP), relay(RMT, 5)]


def with_column(entries, name, cells):
    head, *rows = as_csv(entries).splitlines()
    return "\n".join([f"{head},{name}", *(f'{row},"{cells.get(e, "")}"' for row, e in zip(rows, entries, strict=True))])


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("2026-03-21 12:00,received,WQSP-FM,RWT,Not received: tower down,", "Not received: tower down"),
        ("3/21/2026,not received,wqsp,,Tower down,", "Tower down"),
        ("46101.5,not received,WQSP-FM,,,Tower down", "Tower down"),
        ('"March 20, 2026",not received,WQSP-FM,,,Tower down', "Tower down"),
        ("2026-03-15,missed,,,,Tower down", "Tower down"),
        ("2026-03-21 12:00,received,WQSP-FM,RWT,Not received this week.,", ""),
        ("2026-03-21,,WQSP-FM,RWT,,Tower down", "Tower down"),
        ("2026-03-22,not received,WQSP-FM,RWT,Tower down,", ""),
    ],
)
def test_a_row_gives_the_cause_of_the_one_miss_that_it_names(audit, row, cause):
    result = audit(week("03-15", second=None), f"time,direction,source,event,notes,cause\n{row}\n", *WEEK)
    assert result.rules == ["miss-explained" if cause else "weekly-not-received"]
    assert [check["cause"] for check in result.checks("weekly-received")] == ["", cause, ""]


@pytest.mark.parametrize("row", ["not received,WQPE-AM", "not sent,"])
def test_a_stated_miss_that_the_log_contradicts_explains_nothing_and_is_in_the_verdict(audit, row):
    notes = f"date,direction,source,event,cause\n2026-03-21,{row},RWT,Tower down\n"
    assert audit(week("03-15", second=None), notes, *WEEK).rules == ["cause-unused", "weekly-not-received"]
    assert audit(week("03-15"), notes, *WEEK).data["verdict"]["level"] == "open"


def test_a_stated_miss_may_have_a_time_in_its_date_column(audit):
    notes = "date,direction,cause\n2026-03-20 09:00,not received,Storm\n"
    assert audit(week("03-15", second=None), notes, *WEEK).rules == ["miss-explained"]


def test_a_cause_that_could_be_of_either_miss_explains_neither_and_is_shown(audit, tmp_path):
    notes = "date,direction,cause\n2026-03-20,not received,Storm\n"
    result = audit(week("03-15", first=None, second=None), notes, *WEEK, "--out", out := tmp_path / "r.html")
    assert (result.errors, "fits no one duty. Storm" in out.read_text()) == (["weekly-not-received"] * 2, True)


def test_a_relay_with_a_cause_is_still_an_error_and_the_cause_survives_an_export(audit, tmp_path):
    later = heard("03-19 15:00", FIRST, "TOR", input=1)
    notes = {TOR: "Not relayed: the filter was off", relay(later, 9): "Held by the operator"}
    result = audit(with_column(around(TOR, later, relay(later, 9)), "notes", notes), "--records", tmp_path / "r.csv")
    for each in (result, audit(tmp_path / "r.csv")):
        assert (each.rules, [check["cause"] for check in each.checks("relay")]) == (
            ["not-relayed", "relayed-late"],
            list(notes.values()),
        )


def test_a_log_that_says_a_test_did_not_come_settles_the_doubt(audit):
    log, notes = week("03-15", second="ROCK 89 "), "date,direction,source\n2026-03-21,not received,WQSP-FM\n"
    assert (audit(log, *WEEK).errors, audit(log, notes, *WEEK).errors) == ([], ["weekly-not-received"])


@pytest.mark.parametrize(("word", "status"), [("match", "not found"), ("dup", "not found"), ("local", "found")])
def test_a_decoder_port_says_what_aired_whatever_the_sender(audit, word, status):
    words = {"received": "nomatch", "sent": "local"}
    lines = [f"{entry.local()} {words[entry.direction]}:{entry.header}\n" for entry in around(TOR)]
    own = relay(TOR, 1)
    assert audit("".join([*lines, f"{own.local()} {word}:{own.header}\n"])).statuses("relay") == [status]


def test_what_came_on_an_input_is_not_taken_as_sent_for_its_sender(audit):
    rows = "".join(f"{e.local()},{e.input or ''},{e.header}\n" for e in around(TOR, copy(TOR, OWN, input=3)))
    assert audit(f"time,input,header\n{rows}").statuses("relay") == ["not found"]


def test_a_converter_that_puts_the_stations_id_on_cap_is_matched_by_its_input(audit):
    log = [heard("03-16 11:00", OWN, input=3, originator="CIV"), *week("03-15", cap=None)]
    result = audit(log, *WEEK)
    assert (result.errors, result.finding("source-unmatched")["fix"]) == (
        [],
        "If it is ipaws, say so (--source 3=ipaws)",
    )
    assert audit(log, *WEEK, "--source", "3=ipaws").rules == []


def test_off_air_beside_a_header_means_heard_by_radio(audit):
    rows = [("15:00 EDT (19:00 UTC)", "off-air", TOR), ("15:01 EDT (19:01 UTC)", "relayed", relay(TOR, 1))]
    log = "".join(f"2026-03-18 {time},{category},RWT,{each.header},forwarded\n" for time, category, each in rows)
    (check,) = audit(f"Timestamp (local),Category,Event,Identifier,Status\n{log}").checks("relay")
    assert check["detail"] == "Received 2026-03-18 15:00 EDT from WQPE-AM; aired 1 minute later"


def test_an_operators_sheet_has_a_receipt_and_its_relay_in_one_row(audit):
    rows = ["4/6/2026,11:00,RWT,IPAWS,", "4/7/2026,23:50,RMT,WQPE,00:55", "4/9/2026,9:00,RWT,WQSP,n/a"]
    log = "\n".join(["Date,Time,Type,Received from,Sent time", *rows, "4/10/2026,,RWT,,0905"])
    result = audit(log, "--since", "2026-04-05", "--until", "2026-04-11")
    assert (result.rules, result.statuses("weekly-sent")) == (["relayed-late"], ["found"])
    assert "aired 65 minutes later" in result.finding("relayed-late")["message"]


@pytest.mark.parametrize("count", range(5, 11))
def test_a_printer_log_may_have_a_space_added_to_every_line(audit, count):
    alert = heard("03-18 15:00", SECOND, "FFW", 2, where="-".join(f"0330{n:02}" for n in range(1, 2 * count, 2)))
    result = audit(as_sage_printer(around(alert, second=None)).replace("\n", " \n"))
    assert (result.rules, result.data["logs"][0]["records"]) == ([], 8)


@pytest.mark.parametrize(
    ("sender", "frequency", "rules"),
    [
        ("ROCK 89 ", "89.1", []),
        ("ROCK 89 ", "89.3 MHz", ["receiver-mistuned", "source-unmatched", "weekly-not-received"]),
        ("WQCA/FM ", "97.5", ["receiver-mistuned", "weekly-not-received"]),
        ("WQCA/FM ", "89.1", ["weekly-not-received"]),
        (SECOND, "99.9", ["receiver-mistuned"]),  # it was heard, so the plan may be out of date
    ],
)
def test_a_receivers_frequency_matches_its_source_or_shows_it_mistuned(audit, sender, frequency, rules):
    log = week("03-15", second=sender)
    assert audit(with_column(log, "frequency", {log[2]: frequency}), *WEEK).rules == rules


def test_a_mistuned_receiver_is_named_with_the_right_frequency(audit):
    log = [entry._replace(khz=89300) if entry.input == 2 else entry for entry in week("03-15", second="ROCK 89 ")]
    finding = audit(as_easycap(log), *WEEK).finding("receiver-mistuned")
    assert finding["message"] == "The receiver on input 2 is tuned to 89.3 MHz (1 record)"
    assert finding["fix"].startswith("The plan has WQSP-FM on 89.1 MHz.")


@pytest.mark.parametrize(
    ("note", "lacks"),
    [
        ("No audio", "script"),
        ("EOM not sent", "end of message"),
        ("no attention tone or audio", "attention signal or script"),
        ("Audio OK, no problems", ""),
        ("no audio problems", ""),
    ],
)
def test_a_monthly_test_needs_all_its_parts(audit, note, lacks):
    result = audit(with_column(march(*OWN_TEST), "notes", {OWN_TEST[-1]: note}), *MARCH)
    assert [check["detail"].partition(" with no ")[2] for check in result.checks("monthly-aired")] == [lacks][
        : len(lacks)
    ]
    assert result.rules == ["monthly-incomplete"] * bool(lacks)


def test_a_low_power_station_owes_only_the_script(audit):
    log = [RMT, relay(RMT, 5, "WQLO/LP ")]
    for note, statuses in (("no attention signal", []), ("no script", ["incomplete"])):
        assert audit(with_column(log, "notes", {log[1]: note}), station="WQLO-LP").statuses("monthly-aired") == statuses


@pytest.mark.parametrize(
    ("station", "times", "says"),
    [
        ("WQNA-FM", ["03-18 10:00"], "this month's is due on 2026-03-09"),
        ("WQNA-FM", ["03-09 09:50"], ""),  # it may have encoded the agency's test
        ("WQNA-FM", ["04-14 23:00"], ""),
        ("WQNA-FM", ["04-14 23:00", "04-21 23:00"], "this month's had aired at 2026-04-14 23:00 EDT"),
        ("WQNB-AM", ["04-14 23:00"], "this month's is for LP-1 to start"),
        ("WQTV-TV", ["03-09 09:50"], "this month's is for State Police Communications to start"),
    ],
)
def test_a_monthly_test_that_a_station_starts_out_of_turn(audit, station, times, says):
    tests = [sent(time, "RMT", originator="EAS", where="033000") for time in times]
    checks = audit(tests, station=station).checks("airing")
    assert [check["detail"].partition("out of turn: ")[2] for check in checks] == [says] * bool(says)


def test_a_test_out_of_turn_is_not_the_months_and_excuses_no_weekly_test(audit):
    log = [*week("03-01"), *week("03-08"), *week("03-15", second=None), sent("03-18 15:00", "RMT", originator="EAS")]
    assert audit(log, *MARCH[:3], "2026-03-21").rules == [
        "aired-unexpected",
        "monthly-not-received",
        "weekly-not-received",
    ]
