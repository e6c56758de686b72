import datetime as dt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from easplan.eas.header import Header, HeaderError, legal_validity, parse_header

WARNING = "ZCZC-WXR-TOR-033015-933017+0730-1232003-KGYX/NWS-"


def utc(*parts):
    return dt.datetime(*parts, tzinfo=dt.UTC)


def test_each_part():
    validity = dt.timedelta(hours=7, minutes=30)
    assert parse_header(WARNING) == Header(
        "WXR", "TOR", ("033015", "933017"), validity, 123, dt.time(20, 3), "KGYX/NWS"
    )


@pytest.mark.parametrize(
    "text",
    [
        f"EAS: {WARNING} and more",
        WARNING[:-1],
        WARNING.replace("933017", "933\r\n  017"),
        WARNING.replace("ZCZC-WXR-TOR", "zczc-wxr-tor"),
    ],
)
def test_as_logs_and_people_give_it(text):
    assert str(parse_header(text)) == WARNING


@pytest.mark.parametrize(
    ("typed", "sender"),
    [("WXYZ/TV -", "WXYZ/TV "), ("WXYZ/TV-", "WXYZ/TV "), ("wxyz/tv -", "wxyz/tv "), ("WXYZ-FM -", "WXYZ-FM ")],
)
def test_senders(typed, sender):
    header = parse_header(WARNING.replace("KGYX/NWS-", typed))
    assert header.sender == sender
    assert header.identity == parse_header(WARNING).identity


@pytest.mark.parametrize(
    ("day", "heard", "issued"),
    [
        (365, utc(2027, 1, 1, 0, 5), utc(2026, 12, 31, 20, 3)),
        (366, utc(2029, 1, 1, 0, 5), utc(2028, 12, 31, 20, 3)),
        (1, utc(2026, 12, 31, 23, 59), utc(2027, 1, 1, 20, 3)),
        (60, utc(2028, 3, 1), utc(2028, 2, 29, 20, 3)),
        (60, utc(2027, 3, 1), utc(2027, 3, 1, 20, 3)),
        (366, utc(2026, 1, 1), utc(2024, 12, 31, 20, 3)),
    ],
)
def test_the_year_is_the_nearest_that_has_the_day(day, heard, issued):
    assert parse_header(WARNING.replace("-123", f"-{day:03}")).issued(heard) == issued


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("ZCZC-PEP-NPT-", "cut short"),
        (WARNING[:-4], "cut short"),
        (WARNING.replace("033015", "33015"), "locations must be"),
        (WARNING.replace("0730", "0775"), "validity"),
        (WARNING.replace("1232003", "1232503"), "time of issue"),
        (WARNING.replace("1232003", "3672003"), "day of the year"),
        (WARNING.replace("033015", "-".join(["033015"] * 31)), "32 locations"),
    ],
)
def test_a_fault_names_its_part(text, words):
    with pytest.raises(HeaderError, match=words):
        parse_header(text)


@pytest.mark.parametrize(
    ("event", "odd"), [("MEP", ""), ("BLU", ""), ("SQW", "not a current federal"), ("QQQ", "not an event code")]
)
def test_an_unusual_code_is_reported_and_read(event, odd):
    irregularities = list(parse_header(WARNING.replace("TOR", event)).irregularities())
    assert [odd in oddity for oddity in irregularities] == ([True] if odd else [])


@pytest.mark.parametrize(("minutes", "rounded"), [(1, 15), (15, 15), (46, 60), (61, 90), (450, 450), (9000, 5970)])
def test_validity_rounds_up(minutes, rounded):
    assert legal_validity(dt.timedelta(minutes=minutes)) == dt.timedelta(minutes=rounded)


LEGAL = st.from_regex(
    r"ZCZC-(EAS|CIV|WXR|PEP)-[A-Z]{3}(-[0-9]{6}){1,31}"
    r"\+(00(15|30|45)|[1-9][0-9][03]0)-[12][0-9]{2}[01][0-9][0-5][0-9]-[ -*,.-~]{8}-",
    fullmatch=True,
)


@given(LEGAL)
def test_every_legal_header_reads_back_as_it_was(text):
    assert str(parse_header(text)) == text


@given(LEGAL, st.data())
def test_a_header_cut_before_the_end_of_its_sender_is_never_taken_for_whole(text, data):
    with pytest.raises(HeaderError):
        parse_header(text[: data.draw(st.integers(0, len(text) - 2))])
