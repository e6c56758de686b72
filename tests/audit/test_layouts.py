"""The layouts that units really write, with their quirks. Each log here is made up."""

import datetime as dt
import tracemalloc

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from easplan.audit import logs as logs_package
from easplan.audit.logs import layouts, read_log
from easplan.audit.periods import day_span
from tests.audit.logs import (
    CAP,
    EASTERN,
    FIRST,
    OWN,
    SECOND,
    around,
    as_csv,
    as_dasdec,
    as_easycap_fields,
    as_mail,
    as_mbox,
    as_multimon,
    as_sage_printer,
    as_text,
    as_workbook,
    at,
    heard,
    relay,
    week,
    workbook,
)
from tests.audit.test_logs import HEADER, MOMENT, read, times_and_headers
from tests.support import GRANITE

RULE = "-" * 12
WEEK = ("--since", "2026-03-15", "--until", "2026-03-21")


def test_a_printed_header_is_joined_inside_a_code_and_at_a_space_in_its_sender():
    status = "Alert Received at 03/04/26 14:05:00 on monitor #2\nAlready heard\nSome words"
    log = read(f"{RULE}\n{status}\nZCZC-WXR-TOR-033011-033\n013+0030-0631905-ROCK \n89 -\nEOM not heard\n")
    assert times_and_headers(log) == [(MOMENT, HEADER.replace("KGYX/NWS", "ROCK 89 "))]
    assert (log.layout, log.records[0].input, log.unread) == ("sage-printer", 2, [])


def test_a_printers_reprints_tests_and_noise_are_no_records():
    alert = heard("03-04 14:05", FIRST, "TOR", input=1)
    other = f"Reprint Log, received at 03/04/26 14:05:00\nAlert sent at 03/04/26 14:05:10\n{alert.header}\n"
    other += "Printer Test\nRWT times\nMon 10:00\n"
    aired = as_sage_printer([relay(alert, 1)]) + "EOM received at 03/04/26 14:07:00 on monitor #1\n"
    log = read(b"\xff\xfe" + b"\0" * 90 + (as_sage_printer([alert]) + other + aired).encode() + b"\x8f\xab\n")
    assert ([(record.sent, record.input) for record in log.records], log.unread) == ([(False, 1), (True, None)], [])


def test_a_printed_record_whose_rule_is_spoilt_is_still_read():
    text = as_sage_printer(week("03-15"))
    assert len(read(text.replace(f"Only.\n{RULE}", "Only.\n---?---", 1)).records) == 4


@pytest.mark.parametrize(
    ("banner", "down"),
    [
        ("System Startup at 03/19/26 08:00:00\nLast up time was 26/03/17 20:00:00\n", "03-17 20:00"),
        ("Last up time was 26/03/17 20:00:00\nSystem Startup at 03/19/26 08:00:00\n", "03-17 20:00"),
        ("System Startup at 03/19/26 08:00:00\n", "03-17 11:00"),
        ("System Startup at 03/19/26 08:00:00\nLast up time was 00/01/01 00:00:00\n", "03-17 11:00"),
    ],
)
def test_a_start_up_banner_bounds_an_outage(banner, down):
    log = read(as_sage_printer(week("03-15")[:2]).encode() + b"\xfe\x00\x9c" + banner.encode())
    assert [(change.time, change.state) for change in log.changes] == [
        (at(down), "unit-down"),
        (at("03-19 08:00"), "unit-up"),
    ]


def test_what_came_by_cap_is_ipaws_though_it_bears_the_stations_id(audit):
    log = as_sage_printer(week("03-15", own=None))
    assert OWN in log
    result = audit(log, *WEEK)
    assert (result.statuses("weekly-received"), result.errors) == (["found"] * 3, ["weekly-not-sent"])


def test_easycaps_fields_give_all_but_the_locations():
    (record,) = read(as_easycap_fields([heard("03-04 14:05", FIRST, "TOR", input=1, valid="0030")])).records
    assert str(record.header) == "ZCZC-WXR-TOR+0030-0631905-WQPE/AM -"


def test_an_alert_with_no_locations_takes_them_from_another_log(audit):
    entries = around(heard("03-18 15:00", FIRST, "TOR", input=1))
    assert audit(as_easycap_fields(entries)).statuses("relay") == ["not known"]
    assert audit(as_easycap_fields(entries), as_multimon(entries[4:6])).statuses("relay") == ["not found"]


def test_a_dasdec_report_is_marked_as_never_tried(easplan, tmp_path):
    (path := tmp_path / "report.txt").write_text(as_dasdec(around()))
    result = easplan("audit", GRANITE, "WQTV-TV", path, "--out", out := tmp_path / "review.html")
    assert "never been tried on a real file" in result.out
    assert "never been tried on a real file" in out.read_text()


def test_a_dasdec_relay_is_known_by_its_number(audit):
    alert = heard("03-18 15:00", FIRST, "TOR", input=1)
    text = as_dasdec(around(alert, relay(alert, 1))).replace("Wed Mar 18 15:00:00", "Wed Mar 18 15:01:00", 1)
    assert audit(text).statuses("relay") == ["found"]


@pytest.mark.parametrize(
    ("lacking", "duty"),
    [("originated", "weekly-sent"), ("decoded", "weekly-received"), ("cap_eas_decoded", "weekly-received")],
)
def test_a_section_that_a_dasdec_report_leaves_out_shows_no_miss(audit, lacking, duty):
    sections = as_dasdec(week("03-15")).split("From dasdec_")
    result = audit("From dasdec_".join(each for each in sections if not each.startswith(lacking)), *WEEK)
    assert (result.errors, "not known" in result.statuses(duty)) == ([], True)


@pytest.mark.parametrize(
    ("bursts", "count"),
    [([HEADER] * 3, 1), ([HEADER, HEADER[:30], HEADER], 1), ([HEADER, HEADER.replace("TOR", "TOA")], 0)],
)
@pytest.mark.parametrize("end", ["2026-03-04 14:05:09: EAS: NNNN\n", ""])
def test_two_equal_bursts_are_a_header(bursts, count, end):
    text = "".join(f"2026-03-04 14:05:0{second}: EAS (part): {burst}\n" for second, burst in enumerate(bursts)) + end
    log = read(text + text.replace("03-04", "03-05"))
    assert (times_and_headers(log)[:count], len(log.unread)) == ([(MOMENT, HEADER)] * count, 2 - 2 * count)
    assert len(log.records) == 2 * count


@pytest.mark.parametrize(
    ("text", "sent"),
    [
        (f"2026-03-04T19:05:00Z RX {HEADER}", False),
        (f"{HEADER} was transmitted on 3/4/2026 at 2:05 PM", True),
        (f"Wed Mar  4 13:05:00 2026 CST Decoded, not forwarded {HEADER}", False),
        (f"4 Mar 2026 14:05:00 -0500,sent,{HEADER[:25]}\n{HEADER[25:]}", True),
        (f"Printed 3/9/2026 8:00 AM\n\nReceived: 14:05:00 03/04/26\nExpires: 03/04/26 14:35\n\n{HEADER}", False),
        (f"{HEADER}\nForwarded 03/04/26 14:05\nEOM received at 03/04/26 14:07", True),
        (f"Alert received\nTime: March 4, 2026 2:05 pm\nOriginated by the Weather Service\n{HEADER}", False),
    ],
)
def test_any_text_with_a_time_beside_a_header(text, sent):
    log = read(text)
    assert (log.layout, times_and_headers(log), log.unread) == ("text", [(MOMENT, HEADER)], [])
    assert (log.records[0].sent, log.records[0].direction_is_stated) == (sent, True)


@pytest.mark.parametrize("record", ["{time}\n{header}\n", "{header}\n{time}\n", "{time}\nWords\n{header}\nWords\n\n"])
def test_each_header_of_a_long_text_gets_its_own_time(record):
    entries = [heard(f"03-{day} {hour}:00", FIRST) for day in range(10, 20) for hour in range(10, 20)]
    log = read("".join(record.format(time=entry.local(), header=entry.header) for entry in entries))
    assert times_and_headers(log) == [(entry.time, entry.header) for entry in entries]


@pytest.mark.parametrize(
    ("text", "says"),
    [(HEADER, "no date and time"), (f"2026-03-04 14:05 2026-03-04 14:20 {HEADER}", "several times")],
)
def test_a_time_in_plain_text_is_never_guessed(text, says):
    log = read(text)
    assert (log.records, says in log.unread[0].reason) == ([], True)


@pytest.mark.parametrize(("words", "label"), [("Source: IPAWS", "IPAWS"), ("This unit is certified for CAP.", "")])
def test_only_a_word_about_the_source_makes_a_record_one_of_cap(words, label):
    assert read(f"Received 2026-03-04 14:05\n{words}\n{HEADER}").records[0].label == label


def test_one_notice_may_tell_of_both_the_receipt_and_the_relay():
    log = read(f"Decoded 2026-03-04 14:05:00\nForwarded 2026-03-04 14:06:00\n{HEADER}")
    assert sorted((record.time, record.sent) for record in log.records) == [(MOMENT, False), (at("03-04 14:06"), True)]


def test_plain_text_says_how_it_told_sent_from_received(audit):
    by_word = audit("".join(f"{e.local()} {e.direction} {e.header}\n" for e in around()))
    by_sender = audit("".join(f"{e.local()} {e.header}\n" for e in around()))
    assert by_word.rules == by_sender.rules == []
    assert 'as sent where the word "sent" stands beside it' in " ".join(by_word.data["logs"][0]["notes"])
    assert 'own sender ID, "WQTV/TV", are taken as sent' in " ".join(by_sender.data["logs"][0]["notes"])


def test_a_test_of_ipaws_under_the_stations_id_is_not_taken_for_its_own(audit):
    log = "".join(f"{e.local()} {e.header}\n" for e in around(own=None)).replace(CAP, OWN)
    assert audit(log).statuses("weekly-sent")[1] == "not found"


@pytest.mark.parametrize("transfer", ["7bit", "base64", "quoted-printable"])
def test_a_folder_of_e_mails_is_one_log(audit, tmp_path, transfer):
    (folder := tmp_path / "mail").mkdir()
    (folder / "Thumbs.db").write_bytes(b"\0\1")
    (folder / "other.eml").write_text("From: a@example.org\nSubject: Fan failed\n\nNothing about an alert.\n")
    for number, entry in enumerate(around(second=None)):
        (folder / f"{number}.eml").write_text(as_mail(entry, transfer))
    result = audit(folder, "--out", tmp_path / "review.html")
    assert (result.rules, [(log["layout"], log["records"]) for log in result.data["logs"]]) == (
        ["weekly-not-received"],
        [("e-mail", 7)],
    )


@pytest.mark.parametrize(
    "text",
    [
        f"From:\tUnit\nSent:\tWednesday, March 4, 2026 2:05 PM\nSubject:\tAlert received\n\n{HEADER}\n",
        "From: u@example.org\nDate: Wed, 04 Mar 2026 19:05:00 -0000\nSubject: Received\nContent-Type: text/html\n\n"
        f"<p>An alert<br><b>{HEADER.replace('+', '&#43;')}</b></p>\n",
        "From: e@example.org\nDate: Fri, 06 Mar 2026 09:00:00 -0500\nSubject: FW: EAS\nMIME-Version: 1.0\n\n"
        f"From: Unit\nSent: Wednesday, March 4, 2026 2:08 PM\n\nReceived 03/04/26 14:05\n{HEADER}\n"
        "Sent from my phone\n",
    ],
)
def test_e_mails_as_mail_programs_save_them(text):
    log = read(text)
    assert (log.layout, times_and_headers(log), log.unread) == ("e-mail", [(MOMENT, HEADER)], [])
    assert not log.records[0].sent


def test_an_e_mail_may_carry_a_whole_report(audit):
    result = audit(f"From: unit@example.org\nSubject: Weekly report\n\n{as_dasdec(around(own=None))}")
    assert result.rules == ["weekly-not-sent"]


@pytest.mark.parametrize(("minutes", "status"), [(4, "not known"), (12, "late")])
def test_the_time_of_an_e_mail_shows_only_a_long_delay(audit, minutes, status):
    alert = heard("03-18 15:00", FIRST, "TOR")
    mails = (
        f"From: unit@example.org\nDate: {e.time:%a, %d %b %Y %H:%M:%S %z}\nSubject: Alert {e.direction}\n\n{e.header}\n"
        for e in around(alert, relay(alert, minutes))
    )
    assert audit("".join(mails)).statuses("relay") == [status]


@pytest.mark.parametrize(
    ("date", "time"),
    [
        (dt.date(2026, 3, 4), 1405),
        (dt.datetime(2026, 3, 4), dt.time(14, 5)),  # noqa: DTZ001
        ("3/4/26", "1405 hrs"),
        ("3/4/26", "1,405"),
        (46085, 0.586805556),
        ("March 4, 2026", "205 PM"),
        (None, "2026-03-04 140500"),
        (dt.date(2026, 3, 4), "1905Z"),
    ],
)
def test_dates_and_times_as_a_workbook_holds_them(date, time):
    log = read(workbook(Log=[("Date", "Time", "Header"), (date, time, HEADER)]))
    assert (times_and_headers(log), log.unread) == ([(MOMENT, HEADER)], [])


@pytest.mark.parametrize(("time", "read_as"), [(905, "09:05"), (30, "00:30"), ("0011", "00:11"), (11, None)])
def test_a_time_that_has_lost_its_zeros(time, read_as):
    log = read(f"date,time,header\n2026-03-04,{time},{HEADER}\n")
    assert [record.time for record in log.records] == ([at(f"03-04 {read_as}")] if read_as else [])
    assert read_as or "could be 11:00 or 00:11" in log.unread[0].reason


@pytest.mark.parametrize(
    ("word", "sent"),
    [
        ("Decoded", False),
        ("Alert Received", False),
        ("FORWARDED", True),
        ("Originated", True),
        ("Auto-forwarded", True),
    ],
)
def test_the_words_that_units_use(word, sent):
    assert read(f"time,action,header\n2026-03-04 14:05,{word},{HEADER}\n").records[0].sent == sent


@pytest.mark.parametrize("layout", ["time,action,header\n2026-03-04 14:05,{},{}\n", "2026-03-04 14:05 {} {}\n"])
@pytest.mark.parametrize("words", ["Not forwarded", "wasn't sent", "Relay failed", "unable to forward", "Aired: no"])
def test_an_alert_that_was_not_forwarded_came_in_and_did_not_go_out(layout, words):
    (record,) = read(layout.format(words, HEADER)).records
    assert (record.sent, record.direction_is_stated) == (False, True)


@pytest.mark.parametrize(
    ("direction", "remark", "counts"),
    [
        ("sent", "Failed: no audio", False),
        ("sent", "was not aired", False),
        ("sent", "EOM not sent", True),
        ("received", "Missed", False),
        ("received", "no test received this week", False),
        ("received", "not forwarded", True),
        ("received", "None", True),
        ("received", "Missing audio", True),
        ("received", "None this week", False),
    ],
)
def test_a_row_that_its_own_remark_denies_is_a_stated_miss_and_no_record(direction, remark, counts):
    log = read(f"time,direction,event,notes\n2026-03-04 14:05,{direction},RWT,{remark}\n")
    misses = [miss.event for miss in log.stated_misses]
    assert (len(log.records), misses, log.unread) == ((1, [], []) if counts else (0, ["RWT"], []))


def test_each_sheet_that_is_a_log_is_read_and_the_others_are_named():
    rows = [("Date", "Time", "Header"), ("2026-03-04", 1405, HEADER), (None, 1406, HEADER)]
    log = read(workbook(March=rows, Notes=[("Fan replaced",)], April=[*rows[:1], ("2026-04-01", "soon", HEADER)]))
    assert [(record.time, record.at.line) for record in log.records] == [(MOMENT, 2), (at("03-04 14:06"), 3)]
    assert (log.unread[0].at.file.endswith("[April]"), log.notes[0].endswith("Notes.")) == (True, True)


def test_a_log_kept_by_hand_with_events_and_no_headers(audit):
    rows = [
        "3/9,945,Received,WQPE,RMT",
        "3/9,950,Received,WQSP,Monthly test",
        "3/9,1100,Sent,,RMT",
        "3/10,1100,R,IPAWS,RWT",
    ]
    log = "Date,Time,Sent/Received,Source,Test\n" + "\n".join(row.replace(",", "/2026,", 1) for row in rows)
    result = audit(log + "\n3/14/2026,1100,S,,RWT", "--since", "2026-03-08", "--until", "2026-03-14")
    assert (result.rules, result.statuses("weekly-received")) == (["relayed-late"], ["stand-in", "stand-in", "found"])


def test_overlapping_exports_count_once_by_the_more_exact(easplan, tmp_path):
    alert = heard("03-18 15:00:50", FIRST, "TOR", input=1)
    entries = around(alert, relay(alert, 1.9))
    (tmp_path / "a.xlsx").write_bytes(as_workbook(entries))
    (tmp_path / "b.txt").write_text(as_sage_printer(entries))
    out = easplan("audit", GRANITE, "WQTV-TV", tmp_path).out
    assert "10 records are there twice, and counted once" in out
    assert out.endswith("no errors and no warnings.\n")


@settings(max_examples=200)
@given(
    st.sampled_from([as_sage_printer, as_dasdec, as_easycap_fields, as_text, as_mbox]),
    st.binary(max_size=6) | st.text(' ",;:-+/=\n\t0123456789', max_size=6).map(str.encode),
    st.integers(0, 1500),
    st.integers(0, 30),
)
def test_damage_crashes_no_reader_and_spoils_two_records_at_most(write, noise, place, length):
    whole = write(week("03-15") * 2).encode()
    start = len(whole) // 2 + place % (len(whole) // 2)
    assert len(read(whole[:start] + noise + whole[start + length :]).records) >= 6


@pytest.fixture(scope="module")
def long_log(tmp_path_factory):
    days = (dt.date(2024, 6, 1) + dt.timedelta(days=count) for count in range(800))
    entries = [heard(f"{day} 1{hour}:00", SECOND, "FFA", 2) for day in days for hour in range(2)]
    (path := tmp_path_factory.mktemp("long") / "log.csv").write_text(as_csv(entries))
    return path


def test_memory_follows_the_weeks_asked_for(long_log, monkeypatch):
    monkeypatch.setattr(logs_package, "_LINES_BETWEEN_TRIMS", 100)
    monkeypatch.setattr(layouts, "_FIRST_LINES", 100)
    peaks = []
    for wanted in (None, day_span(dt.date(2025, 3, 1), dt.date(2025, 3, 7), EASTERN)):
        tracemalloc.start()
        log = read_log(long_log, EASTERN, wanted)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert (len(log.records), log.passed_over) == (14 + 4, 1600 - 18)  # and the first and last on either side
    assert peaks[1] < peaks[0] / 2


def test_a_long_file_shows_progress_and_its_weeks_have_the_same_verdicts(easplan, long_log, monkeypatch):
    monkeypatch.setattr(logs_package, "_LINES_BETWEEN_TRIMS", 100)
    monkeypatch.setattr(logs_package, "_BYTES_BETWEEN_REPORTS", 1000)
    result = easplan("audit", GRANITE, "WQTV-TV", long_log, *WEEK, "--format", "json", "--today", "2027-01-01")
    assert 3 <= result.err.count(f"Reading {long_log}: ") <= 10
    assert [check["status"] for check in result.json["weeks"][0]["checks"]] == [
        *("not found", "stand-in", "not found", "not found")
    ]
    assert result.json["logs"][0]["records"] == 1600


@pytest.mark.parametrize(
    ("module", "limit", "says"),
    [(logs_package, "MAX_TEXT_BYTES", "5 bytes"), (logs_package, "MAX_RECORDS", "5 records")],
)
def test_a_file_past_a_limit_is_refused_with_that_limit(audit, monkeypatch, module, limit, says):
    monkeypatch.setattr(module, limit, 5)
    assert audit(around()).finding("log-unreadable")["message"] == f"this file is past the limit of {says}"
