import datetime as dt
import os
import shutil

import pytest

from easplan.plan.loader.load import load_plan
from tests.licenses import lists
from tests.licenses.lists import STATIONS, Station, changed


@pytest.fixture
def update(easplan, draft, tmp_path):
    def run(stations=STATIONS, *flags, today="2026-11-02"):
        saved = lists.save(tmp_path / "saved", stations)
        return easplan("update-licenses", draft.folder, "--from", saved, "--today", today, *flags)

    return run


def rows(draft):
    return {row.id: row for row in draft.load().licenses.rows}


def test_the_extracts_are_sorted_dated_and_name_nobody(update, draft):
    assert "The list of licenses is added, with 13 stations, as of 2026-11-02." in update().out
    heading, *lines = draft.text("licenses.csv").splitlines()
    assert heading.endswith(",as of 2026-11-02")
    assert lines == sorted(lines)
    assert "WQUN,fm,99.1,,,Laconia,NH,033001,,licensed,10,,A,6,100,43.21,-71.5," in lines
    assert "JANE" not in draft.text("licenses.csv").upper()
    assert [row.county for row in draft.load().weather_radio.rows] == lists.COUNTIES


def test_a_station_outside_is_kept_only_if_it_is_named_or_repeated(update, draft):
    update()
    assert {"WQVT-FM", "WQVU-FM", "WQOL-FM"} & rows(draft).keys() == {"WQVT-FM"}
    draft.append("sources.yaml", "  WQVU-FM: {service: fm, state: VT}\n  WQOL-FM: {service: fm}\n")
    update()
    assert (rows(draft)["WQVU-FM"].county, rows(draft)["WQOL-FM"].status) == ("050021", "cancelled")


def test_a_local_plan_gets_its_own_counties(update, draft):
    draft.replace("plan.yaml", "kind: state", "kind: local").replace("areas.yaml", '      "033001": Belknap\n', "")
    update()
    assert "WQUN-FM" not in rows(draft)
    assert "WQQT-FM" in rows(draft)


def test_a_community_that_is_not_known_gets_no_county(update, draft):
    result = update(changed("WQUN", city="NOWHERE TOWNSHIP"))
    assert "The county is not known for 1 station, and will be asked: WQUN-FM (Nowhere Township, NH)." in result.out
    assert rows(draft)["WQUN-FM"].county is None


@pytest.mark.parametrize(
    ("city", "county"), [("CONCORD TOWNSHIP", "033013"), ("CONCORDE", "033013"), ("BERLINN", None)]
)
def test_a_name_that_is_nearly_a_towns_counts_only_beside_that_town(update, draft, city, county):
    update(changed("WQUN", city=city))
    assert rows(draft)["WQUN-FM"].county == county


def test_a_local_plan_keeps_a_station_of_no_known_county_whose_transmitter_is_among_its_towns(update, draft):
    draft.replace("plan.yaml", "kind: state", "kind: local")
    update(changed("WQUN", city="NOWHERE TOWNSHIP"))
    assert "WQUN-FM" in rows(draft)


@pytest.mark.parametrize(
    ("city", "north", "west", "placed"),
    [
        ("SHELBY", 43, 86, ("026127", ())),  # the village by Lake Michigan
        ("SHELBY", 42, 82, ("026099", ())),  # the township near Detroit, 290 km from it
        ("SHELBY", 43, 84, (None, ("026099", "026127"))),  # between them
        ("MARQUETTE", 43, 86, (None, ())),  # the only one in the table, but 380 km away
    ],
)
def test_the_transmitter_tells_which_town_of_that_name_is_meant(easplan, tmp_path, city, north, west, placed):
    folder, saved = tmp_path / "plans/mitten", tmp_path / "saved"
    easplan("new", folder, "--state", "MI")
    stations = [Station("WQAA", "FM", "93.5", city, 1, "MI"), Station("WQAB", "FM", "94.5", "MUSKEGON", 2, "MI")]
    lists.save(saved, stations)
    sites = zip(stations, [(north, west), (43, 86)], strict=True)
    moved = (one.row().replace("|43  |", f"|{n}  |").replace("|71  |", f"|{w}  |") for one, (n, w) in sites)
    (saved / "fmq.txt").write_bytes("".join(moved).encode())
    (saved / "CCL.js").write_bytes(lists.weather(["026127"]))
    assert easplan("update-licenses", folder, "--from", saved).status == 0
    first = load_plan(folder).licenses.rows[0]
    assert (first.county, first.other_counties) == placed


def test_stations_are_followed_by_facility_id(update):
    update()
    later = changed("WQUN", changed("WQKE", call="WQUM", frequency="102.3"), call="WQKE")
    later = changed("WQQT", changed("WQCA", later, status="LICAN"), status="LICEN")
    later = (*(each for each in later if each.call != "WQLO-LP"), Station("WQNU", "AM", "900", "EXETER", 20))
    assert update(later, today="2026-12-03").out.splitlines()[:8] == [
        "- The list of licenses is now as of 2026-12-03, and was as of 2026-11-02.",
        "- WQCA-FM (97.5 MHz, Dover, NH) has its license cancelled.",
        "- WQUN-FM (99.1 MHz, Laconia, NH) becomes WQKE-FM.",
        "- WQLO-LP (106.1 MHz, Portsmouth, NH) leaves the list.",
        "- WQNU-AM (900 kHz, Exeter, NH) joins the list.",
        "- WQQT-FM (92.3 MHz, Conway, NH) is licensed and on the air again.",
        "- WQKE-FM (101.9 MHz, Keene, NH) becomes WQUM-FM and moves to 102.3 MHz.",
        "- The Weather Radio list is now as of 2026-12-03, and was as of 2026-11-02.",
    ]


def test_a_dry_run_writes_nothing(update, draft):
    answer = update(STATIONS, "--dry-run", "--format", "json").json
    assert (answer["stations"], answer["written"], answer["as_of"]) == (13, False, "2026-11-02")
    assert not list(draft.folder.glob("*.csv"))


def test_saved_lists_are_as_old_as_the_oldest(easplan, draft, tmp_path):
    saved = lists.save(tmp_path / "saved")
    os.utime(saved / "amq.txt", (0, dt.datetime(2020, 5, 6, 12).astimezone().timestamp()))
    easplan("update-licenses", draft.folder, "--from", saved)
    assert draft.load().licenses.as_of == dt.date(2020, 5, 6)


def test_a_missing_list_is_named(easplan, draft, tmp_path):
    saved = lists.save(tmp_path / "saved")
    (saved / "amq.txt").write_text("<html>Down for maintenance</html>")
    result = easplan("update-licenses", draft.folder, "--from", saved)
    assert result.status == 1
    assert "Passed over amq.txt, which holds no list" in result.err
    assert "no file here holds the FCC's AM list" in result.err
    assert easplan("update-licenses", draft.folder, "--from", tmp_path / "absent").status == 2


def test_lists_of_another_state_are_refused(update, draft):
    result = update([Station(each.call, each.service, each.frequency, "DOVER", each.id, "DE") for each in STATIONS])
    assert result.status == 1
    assert "have no station in this plan's counties" in result.err


def test_lists_that_have_all_shrunk_by_half_are_refused(update, draft):
    update()
    before = draft.text("licenses.csv")
    result = update([each for each in STATIONS if each.band != "fm" or each.id < 7])
    assert result.status == 1
    assert "the FCC's FM list has shrunk from 9 rows for this plan's counties to 4" in result.err
    assert draft.text("licenses.csv") == before


def test_a_damaged_extract_is_written_anew(update, draft):
    draft.write("licenses.csv", "<<<<<<< HEAD\n")
    assert update().status == 0
    assert "WQUN-FM" in rows(draft)


def test_a_row_that_would_not_load_is_never_written(update, draft):
    result = update(changed("WQUN", frequency="9910"))
    assert result.status == 1
    assert "frequency cannot be “9910”" in result.err
    assert not list(draft.folder.glob("*.csv"))


def test_a_public_review_does_not_say_who_monitors_a_lost_source(update, easplan, draft, tmp_path):
    draft.append("monitoring.yaml", "restricted: true\n")
    update()
    before = shutil.copytree(draft.folder, tmp_path / "before/granite")
    update(changed("WQCA", status="LICSL"))
    review = easplan("diff", before, draft.folder, "--format", "markdown").out
    assert all(words in review for words in ("is now silent", "license-silent"))
    assert not any(listener in review for listener in ("WQLO", "coast", "033005"))


@pytest.mark.parametrize("name", ["fmq.txt", "facility.zip"])
def test_what_a_list_lacks_of_a_few_stations_stays_as_it_was(update, easplan, draft, tmp_path, name):
    update()
    before, fewer = draft.text("licenses.csv"), [each for each in STATIONS if each.call not in ("WQQT", "W240QB")]
    (tmp_path / "saved" / name).write_bytes(lists.query(fewer, "fm") if name == "fmq.txt" else lists.facilities(fewer))
    result = easplan("update-licenses", draft.folder, "--from", tmp_path / "saved", "--today", "2026-11-02")
    assert "One of the FCC's lists lacks 2 stations (W240QB and WQQT-FM)" in result.out
    assert draft.text("licenses.csv") == before
