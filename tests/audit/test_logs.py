import datetime as dt
import sys
import tempfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from easplan.audit import logs as logs_package
from easplan.audit.logs import read_log
from easplan.audit.logs.layouts import log_readers
from tests.audit.logs import EASTERN, FIRST, LAYOUTS, Entry, around, as_csv, at, heard, sent, week
from tests.support import ROOT

HEADER = "ZCZC-WXR-TOR-033011-033013+0030-0631905-KGYX/NWS-"
MOMENT = dt.datetime(2026, 3, 4, 19, 5, tzinfo=dt.UTC)


def read(content):
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "log")).write_bytes(content.encode() if isinstance(content, str) else content)
        return read_log(path, EASTERN)


def times_and_headers(log):
    return [(record.time, str(record.header)) for record in log.records]


@pytest.mark.parametrize(
    "timestamp",
    [
        *("2026-03-04 14:05", "2026-03-04T19:05:00Z", "2026-03-04 13:05:00.250-06:00", "2026/3/4 2:05 pm"),
        *("3/4/2026 2:05:00 PM", "03/04/26 14:05", "04.03.2026 14:05", "4-Mar-26 14:05", "2026-03-04 19:05 UTC"),
        *("March 4, 2026 2:05 p.m.", "Wed Mar  4 13:05:00 2026 CST", "Wed Mar 4 14:05:00 EST 2026", "1772651100"),
        *("46085.586805556", "2026-03-04 11:05 America/Los_Angeles", "Wednesday, March 4, 2026 at 2:05\u202fPM"),
    ],
)
def test_spellings_of_a_time(timestamp):
    assert times_and_headers(read(f'time,header\n"{timestamp}",{HEADER}\n')) == [(MOMENT, HEADER)]


@pytest.mark.parametrize(
    ("timestamp", "says"),
    [
        ("2026-03-04", "not a date with a time"),
        ("2026-02-30 10:00", "not a day of the calendar"),
        ("3/4 10:00", "not a day of the calendar"),
        ("2026-03-04 25:00", "no time of day"),
        ("2026-03-04 14:00 PM", "no time of day"),
        ("2026-03-04 10:00 XYZ", "not a time zone"),
        ("07/08/2026 10:00", "could be 2026-07-08 or 2026-08-07"),
        ("", "no date and time"),
    ],
)
def test_a_time_is_never_guessed(timestamp, says):
    log = read(f"time,header\n{timestamp},{HEADER}\n")
    assert (log.records, [line.at.line for line in log.unread]) == ([], [2])
    assert says in log.unread[0].reason


@pytest.mark.parametrize(("later", "month"), [("25/08/2026", 8), ("08/25/2026", 7)])
def test_the_files_other_dates_tell_the_order(later, month):
    log = read(f"time,direction,header\n07/08/2026 10:00,off-air\n{later} 10:00,on-air\n")
    assert min(log.changes).time.month == month


@pytest.mark.parametrize(
    "text",
    [
        f'sep=;\nEAS log, March\n\nHeader;Date;Time;Note\n;;;\n{HEADER};2026-03-04;14:05;5" hail\n',
        f"received_utc\ttransmitter\theader\n2026-03-04 19:05\tKQW40\t{HEADER}\n",
        f"Time | Time zone | SAME header\n2026-03-04 13:05 | CST | {HEADER.replace('-', chr(0x2013))}",
        f'time,header,note\n2026-03-04 14:05,"{HEADER[:20]}\n{HEADER[20:]}","Heard\nat 14:05"\n# checked\n',
        f"time,header\n2026-03-04 14:05,{HEADER[:30]}\n  {HEADER[30:]}\ntime,header\n",
    ],
)
def test_tables_as_spreadsheets_save_them(text):
    log = read(text)
    assert (times_and_headers(log), log.unread) == ([(MOMENT, HEADER)], [])


def test_a_stray_quotation_mark_swallows_no_record():
    log = read(f'time,header,note\n2026-03-04 14:05,{HEADER},"oops\n2026-03-04 14:06,{HEADER},\n')
    assert [record.at.line for record in log.records] == [2, 3]


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("end", ["\r\n", "\r"])
def test_encodings_and_line_ends(layout, encoding, end):
    entries = week("03-15")
    log = read(f"Estación\n{LAYOUTS[layout](entries)}".replace("\n", end).encode(encoding))
    assert (times_and_headers(log), log.unread) == ([(entry.time, entry.header) for entry in entries], [])


def test_multimon_bursts_are_not_records_and_a_line_needs_its_time():
    timestamp = "2026-03-04 14:05:00: "
    log = read(
        f"{timestamp}EAS (part): {HEADER}\n{timestamp}EAS: {HEADER}\n{timestamp}EAS: ZCZC-PEP-NPT-\nEAS: {HEADER}\n"
    )
    assert times_and_headers(log) == [(MOMENT, HEADER)]
    assert [(line.at.line, line.reason[:23]) for line in log.unread] == [
        (3, "the header is cut short"),
        (4, "it has no time, which m"),
    ]


def test_multimon_bursts_that_never_became_a_header_are_reported_once():
    log = read(f"EAS (part): {HEADER}\nEAS (part): {HEADER[:30]}\n\x1b[32mEAS: NNNN\x1b[0m\nEAS: NNNN\n")
    assert (log.records, [line.at.line for line in log.unread]) == ([], [1])


def test_a_sage_capture_with_noise_and_lost_tags():
    received = f"Alert Received at 03/04/26 14:05:00 on monitor #3Matched Filter TOR\r\n{HEADER}"
    aired = f"Old Alert sent at 03/04/26 14:06:00\r\n{HEADER}"
    text = f"{HEADER}<ENDECEND>\0\n<ENDECSTART>{received}\n<ENDECSTART>{aired}<ENDECEND><ENDECSTART>Alert Rec"
    log = read(text.encode() + b"\xab\xab")
    assert [(record.sent, record.input) for record in log.records] == [(False, 3), (True, None)]
    assert [line.at.line for line in log.unread] == [1, 5]


EASYCAP = f"""\
{"=" * 52}
04/01/2026 09:00:00 AM: Alert Log for WQTV, EASyCAP
2 log records from 03/01/2026 12:00:00 AM to 03/31/2026 11:59:59 PM

{"=" * 52}
03/04/2026 (Wednesday) at 11:59:30 PM CST : Receive and Transmit log
  MESSAGE STATUS: Message Transmitted
EAS MESSAGE from: Concord (Radio-2 89100 kHz)
STATION ID: WQSP/FM
TRANSMIT TIME INFORMATION:
    Header Tones Transmitted: 12:00:45 AM

EAS PROTOCOL TEXT: {HEADER}

<<<{"=" * 49}
03/05/2026 (Thursday) at 10:00:00 AM CST : Transmit log
  MESSAGE STATUS: Message cancelled
EAS PROTOCOL TEXT: {HEADER}
"""


def test_easycap_airs_at_its_tones_and_states_its_period():
    log = read(EASYCAP)
    received, aired = log.records
    assert (received.label, received.input, received.header.sender) == ("Concord", 2, "WQSP/FM ")
    assert (received.time, aired.time) == (at("03-05 00:59:30"), at("03-05 01:00:45"))
    assert log.period == (at("03-01 00:00"), at("03-31 23:59:59"))
    assert [(line.at.line, "Message cancelled" in line.reason) for line in log.unread] == [(16, True)]


def test_an_easycap_export_that_was_cut_off_does_not_speak_for_its_whole_period():
    log = read(EASYCAP.replace("2 log records", "40 log records"))
    assert log.period is None
    assert log.unread[-1].reason == "the title promises 40 records, and the file has 2"


def test_two_rows_on_one_line_are_reported():
    text = as_csv([heard("03-04 10:00", FIRST), sent("03-04 11:00")]).replace("-\n", "-", 1)
    assert "two headers" in read(text).unread[0].reason


@st.composite
def entries(draw):
    # Not the hour that repeats, where a clock with no zone has two meanings.
    minutes = draw(st.integers(0, 300 * 24 * 60))
    time = at("01-01 00:00") + dt.timedelta(minutes=minutes, seconds=draw(st.integers(0, 59)))
    codes = "-".join(f"{code:06}" for code in draw(st.lists(st.integers(0, 999_999), min_size=1, max_size=31)))
    sender = draw(st.sampled_from(["WXYZ/TV ", "wxyz/tv ", "KGYX/NWS", "WJR     ", "ROCK 101"]))
    event = draw(st.sampled_from(["RWT", "RMT", "MEP", "QQQ"]))
    header = f"ZCZC-CIV-{event}-{codes}+0730-{time:%j%H%M}-{sender}-"
    return Entry(time, draw(st.sampled_from(["received", "sent"])), header, draw(st.integers(1, 6)))


layouts, logs = st.sampled_from(list(LAYOUTS)), st.lists(entries(), min_size=1, max_size=4)


@given(layouts, logs)
def test_what_is_written_is_read_back(layout, written):
    log = read(LAYOUTS[layout](written))
    assert (log.layout, log.unread) == (layout, [])
    assert times_and_headers(log) == [(entry.time, entry.header) for entry in written]
    assert layout == "multimon-ng" or [r.sent for r in log.records] == [e.direction == "sent" for e in written]


@given(layouts, entries(), st.data())
def test_a_header_may_be_wrapped_anywhere_before_its_sender(layout, entry, data):
    cut = data.draw(st.integers(5, len(entry.header) - 9))
    wrapped = entry._replace(header=f"{entry.header[:cut]}\n{entry.header[cut:]}")
    log = read(LAYOUTS[layout]([wrapped, entry]).replace("STATION ID", "STATION"))
    assert (times_and_headers(log), log.unread) == ([(entry.time, entry.header)] * 2, [])


@given(layouts, entries(), st.data())
def test_a_header_cut_short_is_counted_and_spoils_no_other(layout, entry, data):
    short = entry._replace(header=entry.header[: data.draw(st.integers(1, len(entry.header) - 2))])
    log = read(LAYOUTS[layout]([entry, short, entry]))
    assert (times_and_headers(log), len(log.unread)) == ([(entry.time, entry.header)] * 2, 1)


@settings(max_examples=300)
@given(
    layouts, entries(), st.binary(max_size=6) | st.text(' ",;:-+#\n0123456789', max_size=6).map(str.encode), st.data()
)
def test_damage_never_crashes_a_reader_or_loses_a_record_in_silence(layout, entry, noise, data):
    one, three = (LAYOUTS[layout]([entry] * count).encode() for count in (1, 3))
    start = data.draw(st.integers(len(one) + 1, (len(one) + len(three)) // 2))
    log = read(three[:start] + noise + three[start + data.draw(st.integers(0, 6)) :])
    assert len(log.records) >= 3 or log.unread


@pytest.mark.parametrize("cell", ["#REF!", "#VALUE!", "########"])
def test_a_row_whose_time_excel_has_spoilt_is_no_comment(audit, cell):
    log = f"{as_csv(around())}# checked\n{cell},received,,,{heard('03-18 09:00', FIRST, 'TOR').header}\n"
    assert cell in audit(log).finding("log-line")["message"]


@pytest.mark.parametrize(
    "heading", ["#,Logged,RX/TX,Received from,Input #,ZCZC", "No,Time,Sent/Received,,,Header code"]
)
def test_a_log_kept_by_hand_with_numbered_rows(audit, heading):
    rows = [f"#{number},{row}" for number, row in enumerate(as_csv(around()).splitlines()[1:], 1)]
    result = audit("\n".join([heading, *rows]))
    assert (result.rules, result.data["logs"][0]["records"]) == ([], 8)


@pytest.fixture
def new_reader(tmp_path, monkeypatch):
    """Add the reader that the manual gives as its recipe."""
    recipe = (ROOT / "site/manual/developers.md").read_text(encoding="utf-8").partition("### Add a log reader")[2]
    (tmp_path / "acme.py").write_text(recipe.partition("```python\n")[2].partition("```")[0])
    monkeypatch.setattr(logs_package, "__path__", [*logs_package.__path__, str(tmp_path)])
    yield
    del sys.modules["easplan.audit.logs.acme"], logs_package.acme


@pytest.mark.usefixtures("new_reader")
def test_a_new_reader_is_one_module(audit):
    lines = [f"ACME|{entry.local()}|RX|{entry.header}" for entry in around() if entry.direction == "received"]
    result = audit("\n".join([*lines, "ACME|oops"]))
    assert result.data["logs"][0]["layout"] == "acme"
    # Nothing sent is a miss, and not an unknown, because the reader declares that its layout shows what was sent.
    assert result.rules == ["log-line", "weekly-not-sent"]
    assert "an Acme log" in audit("Dear diary\n").finding("log-unreadable")["fix"]


def test_each_reader_has_its_own_name_and_is_in_the_help(easplan):
    readers, help = log_readers(), " ".join(easplan("audit", "--help").out.replace("│", " ").split())
    assert len({reader.name for reader in readers}) == len(readers) >= len(LAYOUTS)
    assert [reader.name for reader in readers if reader.description not in help] == []
