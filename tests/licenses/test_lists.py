import bz2
import datetime as dt
import gzip
import io
import json
import lzma
from decimal import Decimal

import pytest

from easplan.licenses import text
from easplan.licenses.records import Records
from easplan.licenses.text import BadListError
from easplan.plan.model import License, WeatherCoverage
from tests.licenses import lists
from tests.licenses.lists import STATIONS, Station
from tests.support import TODAY

FM = Station("WQAA", "FM", "97.9", "ST. JOHN'S", 1)
AM = Station("WQAB", "AM", "1400", "KEENE", 2)


def read(*contents):
    records = Records()
    for content in contents:
        records.read(io.BytesIO(content.encode("latin-1") if isinstance(content, str) else content), TODAY)
    return records


def licenses(*contents):
    return list(read(*contents).licenses({}))


def test_an_fm_row_is_read_whole():
    place = {"city": "ST. JOHN'S", "state": "NH", "latitude": 43.21, "longitude": -71.5}
    antenna = {"station_class": "A", "power_kw": 0.5, "haat_m": 100}
    expected = License(call_sign="WQAA", kind="fm", frequency=Decimal("97.9"), facility_id=1, **place, **antenna)
    assert licenses(FM.row(power=".5")) == [expected]


def test_the_older_layout_has_two_fields_fewer():
    assert licenses(FM.row().removesuffix("-   |-   |\n")) == licenses(FM.row())


def test_a_vertical_antenna_below_the_terrain():
    [row] = licenses(FM.row().replace("|6. kW|6. kW|100.0|100.0|", "|-      kW|7.5e-02kW|-    |-31.0|"))
    assert (row.power_kw, row.haat_m) == (0.075, -31)


def test_a_tv_row_has_both_channels():
    [row] = licenses(Station("WQAC-CD", "DCA", "45", "KEENE", 3).row())
    assert (row.kind, row.service, row.channel, row.rf_channel, row.frequency) == ("class-a", "tv", 45, 22, None)


def test_the_licensed_row_by_day_is_preferred():
    permit = AM.row(power="50.").replace("LIC ", "CP  ")
    [row] = licenses(permit + AM.row("NIG", "9.") + AM.row("DAY", "2."))
    assert row.power_kw == 2


@pytest.mark.parametrize(("old", "new"), [("WQAA", "NEW"), ("|FM ", "|FS "), ("|US ", "|CA "), ("|LIC ", "|APP ")])
def test_what_is_no_licensed_us_station_is_passed_over(old, new):
    assert [row.call_sign for row in licenses(FM.row().replace(old, new) + AM.row())] == ["WQAB"]


def test_the_facilities_tell_who_is_silent_cancelled_or_a_repeater():
    found = {row.call_sign: row for row in licenses(lists.query(STATIONS, "fm"), lists.facilities(STATIONS))}
    assert [found[call].status for call in ("WQUN", "WQQT", "WQOL")] == ["licensed", "silent", "cancelled"]
    assert found["W288QQ"].repeats == 13
    assert (found["WQPE"].frequency, found["WQPE"].latitude) == (610, None)  # its Query list was not read


def test_querys_frequency_wins():
    [row] = licenses(FM.row(), lists.facilities(lists.changed("WQAA", [FM], frequency="88.1")))
    assert row.frequency == Decimal("97.9")


@pytest.mark.parametrize(
    "saved",
    [
        gzip.compress,
        bz2.compress,
        lzma.compress,
        lambda data: lists.zipped({"notes.txt": "Saved on Monday", "inner.zip": lists.zipped({"list": data})}),
        lambda data: data.replace(b"\n", b"\r\n"),
        lambda data: data.decode("latin-1").encode("utf-16"),
        lambda data: data.decode("latin-1").encode("utf-8-sig"),
        lambda data: b"<html><body><pre>" + data.strip() + b"</pre></body></html>",
    ],
)
@pytest.mark.parametrize("content", [lists.query(STATIONS, "fm"), lists.weather()], ids=["fm", "weather"])
def test_a_list_is_known_however_it_was_saved(saved, content):
    assert read(content).dates
    assert read(saved(content)) == read(content)


def test_the_weather_list_as_json():
    counties = [{"same": "733007", "remarks": "SW 1/4"}, {"same": "033003", "remarks": "ALL"}]
    site = {"callsign": "KQW41", "freq": "162.5", "sitename": "Gorham", "sitestate": "NH", "lat": "44", "lon": "-71"}
    rows = read(f"var cclData = {json.dumps([{'counties': counties, **site}])};").weather
    assert {(row.county, row.remarks, row.tuning) for row in rows} == {
        ("733007", "SW 1/4", "162.500 MHz"),
        ("033003", "", "162.500 MHz"),
    }


def test_a_county_with_no_transmitter():
    assert read(lists.weather(["033005"]).replace(b"KQW40", b"")).weather == {WeatherCoverage(county="033005")}


def test_a_name_cannot_become_a_formula():
    assert licenses(FM.row().replace("ST. JOHN'S", "=SUM(A1)\x1b"))[0].city == "SUM(A1)"


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (FM.row() + AM.row()[:90], "cut off in the middle of line 2"),
        (FM.row() + AM.row().replace("|43 ", "|4x3"), "line 2 is not laid out"),
        (lists.facilities(STATIONS)[:-9], "cut off in the middle of line 17"),
        (lists.facilities(STATIONS).replace(b"primary_station", b"parent"), "no column primary_station"),
        (gzip.compress(lists.weather())[:-20], "cut off or damaged"),
        ('var cclData = [{"counties": [', "cut off"),
    ],
    ids=range(6),
)
def test_a_damaged_list_is_refused(content, says):
    with pytest.raises(BadListError, match=says):
        read(content)


def test_a_small_file_cannot_unpack_without_end(monkeypatch):
    monkeypatch.setattr(text, "MAX_TEXT_BYTES", 1_000_000)
    with pytest.raises(BadListError, match="larger than the limit of 1 MB"):
        read(gzip.compress(b" " * 1_100_000))


def test_a_line_between_the_rows_is_passed_over():
    assert licenses(f"{FM.row()}\n*** 2 records ***\n{AM.row()}") == licenses(FM.row(), AM.row())


def test_a_facility_with_a_bar_in_a_name_is_left_out_and_shifts_no_other():
    stations = (Station("WQAC", "FM", "99.1", "KEENE|SWANZEY", 3), FM)
    assert list(read(lists.facilities(stations) + b"\r\n").facilities) == [FM.id]


@pytest.mark.parametrize(
    ("in_query", "in_facilities", "latitudes"),
    [("MOD", "CPOFF", []), ("MOD", "LICEN", [43.21]), ("STA", "LICEN", [43.21]), ("CP", "LICEN", [None])],
)
def test_only_a_built_station_is_licensed_and_it_keeps_its_position(in_query, in_facilities, latitudes):
    [station] = lists.changed("WQAA", [FM], query_status=in_query, status=in_facilities)
    assert [row.latitude for row in licenses(station.row(), lists.facilities([station]))] == latitudes


def test_a_distributed_system_has_no_one_site():
    site = Station("WQAC", "DTS", "45", "KEENE", 3).row()
    [row] = licenses(site + site.replace("|43  |", "|44  |"))
    assert (row.channel, row.latitude, row.power_kw) == (45, None, None)


@pytest.mark.parametrize(
    ("updated", "packed", "day"),
    [
        ("2026-08-14 15:25:28.064", (2026, 11, 1), dt.date(2026, 8, 14)),
        ("", (2026, 8, 17), dt.date(2026, 8, 17)),
        ("2999-01-01 00:00:00.0", (1980, 1, 1), TODAY),
    ],
)
def test_a_list_is_dated_by_its_content(updated, packed, day):
    text = lists.facilities([FM, AM]).replace(b"a_new_column", b"last_update_ts")
    text = text.replace(b"LICEN||", f"LICEN|{updated}|".encode(), 1)
    assert read(lists.zipped({"facility.dat": text}, packed)).dates == {"facilities": day}
