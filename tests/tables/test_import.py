"""What rows mean."""

from decimal import Decimal
from pathlib import Path

import pytest

from easplan.plan.model import Entry, Scope

SHEETS = Path(__file__).with_name("sheets")


def required(plan, **scope):
    (assignment,) = (each for each in plan.monitoring.assignments if each.scope == Scope(**scope))
    return list(assignment.required)


def one(*ids, **details):
    return Entry(ids, **details)


def test_from_an_empty_folder_and_untidy_sheets_to_a_stations_orders(committee, easplan):
    committee.new("--state", "NH")
    assert easplan("import", "ours", SHEETS).status == 0
    plan = committee.plan
    assert {area.name: list(area.counties.values()) for area in plan.areas.values()} == {
        "North Country": ["Carroll", "Coos", "Grafton"],
        "Capital": ["Belknap", "Cheshire", "Hillsborough", "Merrimack", "Sullivan"],
        "Seacoast Area": ["Rockingham", "Strafford"],
    }
    assert {id: (source.tuning, source.county, source.roles) for id, source in plan.sources.items()} == {
        "WQPE-AM": ("610 kHz", "033011", ("PEP", "LP-1")),
        "WQSP-FM": ("89.1 MHz", "033013", ("SP", "LP-2")),
        "WQNA-FM": ("103.7 MHz", "033007", ("LP-1",)),
        "WQNB-AM": ("1400 kHz", "033009", ("LP-2",)),
        "WQCA-FM": ("97.5 MHz", "033017", ("LP-1",)),
        "WQTV-TV": ("channel 9", "033011", ()),
        "granite-cable-keene": ("", "033005", ()),
        "granite-cable-laconia": ("", "033001", ()),
        "WQZZ-AM": ("1030 kHz", "025025", ("PEP",)),
        "KQW40": ("162.400 MHz", None, ()),
    }
    assert easplan("check").status == 0
    orders = easplan("station", "ours", "WXYZ-FM", "--county", "Coos", "--format", "json").json
    assert [entry["any_of"] for entry in orders["required"]] == [["WQNA-FM"], ["WQNB-AM", "WQSP-FM"]]
    assert easplan("import", "ours", SHEETS, "--format", "json").json["files"] == []


@pytest.mark.parametrize(
    ("state", "cell", "codes"),
    [
        ("MI", "Bay/Midland/Saginaw", ["026017", "026111", "026145"]),
        ("MI", "Bay, Saint Clair, and Wayne Counties", ["026017", "026147", "026163"]),
        ("MI", "Wayne (26163); 26017", ["026163", "026017"]),
        ("MI", "26,163", ["026163"]),
        ("CA", "6053.0", ["006053"]),
        ("MT", "Lewis and Clark & Teton", ["030049", "030099"]),
        ("LA", "St Tammany Parish\nLaSalle", ["022103", "022059"]),
        ("VA", "Richmond (city)/Richmond County", ["051760", "051159"]),
        ("PR", "Mayaguez, Añasco", ["072097", "072011"]),
        ("AK", "Matanuska-Susitna Borough", ["002170"]),
    ],
)
def test_counties_in_a_cell(committee, state, cell, codes):
    plan = committee.new("--state", state).imported([["Area", "Counties"], ["Ours", cell]])
    assert list(plan.areas["ours"].counties) == codes
    assert plan.areas.unassigned.keys().isdisjoint(codes)


@pytest.mark.parametrize(
    ("state", "rows", "says"),
    [
        ("VA", "A,Richmond,", "row 2: Richmond could be Richmond County, VA (051159) or Richmond city, VA (051760)"),
        ("MI", "A,Wayne,26161", "row 2: 026161 is Washtenaw County, MI, not Wayne"),
        ("MI", "A,Wane,", "row 2: Wane is not a county of MI"),
        ("CT", "A,,9110", "row 2: 9110 is not a county's code"),
        ("IN", 'A,"Delaware, Ohio",', "row 2: Delaware, Ohio could be two counties, or a county and its state"),
        ("MI", "A,Bay,\nB,Bay,", "row 3: Bay County, MI is also in a, in row 2"),
        ("MI", "A,Bay,\nA,Kent,\n,Wayne,", "row 4: the row of Wayne has no area"),
        ("MI", "A,Bay,\nRevised in March,,", "row 3: Revised in March stands alone, so it may not be an area"),
        ("MI", "A,Bay,26017,Kent", "row 2: Kent is under no heading"),
    ],
)
def test_a_county_is_never_guessed(committee, state, rows, says):
    assert committee.new("--state", state).refused(f"Area,County,Code\n{rows}\n") == [says]


def test_a_county_moves_splits_and_is_made_whole(granite):
    assert granite.imported("Area,County\nSeacoast,Belknap\n").counties["033001"] == ("coast",)
    plan = granite.imported("Area,County,Part\nnorth,Grafton,north of Route 25\nCapital,Grafton (the rest),\n")
    assert [plan.areas[id].parts["033009"] for id in ("north", "capital")] == ["north of Route 25", "the rest"]
    plan = granite.imported("Area,County,Part\nCapital,Grafton,none\n")
    assert (plan.counties["033009"], plan.areas["capital"].parts) == (("capital",), {})


def test_columns_headed_by_a_role(committee):
    sheet = "Region,Counties,LP-1,LP 2\n1,Kent/Bristol,WQAA(FM) 92.3,WQBB 630\n2,Newport,WQAA-FM,\n"
    plan = committee.new("--state", "RI").imported(sheet)
    assert {id: (source.roles, source.areas) for id, source in plan.sources.items()} == {
        "WQAA-FM": (("LP-1",), ("area-1", "area-2")),
        "WQBB-AM": (("LP-2",), ("area-1",)),
    }
    assert plan.monitoring.assignments == ()


@pytest.mark.parametrize(
    ("cell", "id", "service", "tuning"),
    [
        ("WTTS(FM) 92.3 MHz", "WTTS-FM", "fm", "92.3 MHz"),
        ("92,3 wtts", "WTTS-FM", "fm", "92.3 MHz"),
        ("WTTS\u2013FM (92.3)", "WTTS-FM", "fm", "92.3 MHz"),
        ("WJR 760", "WJR-AM", "am", "760 kHz"),
        ("WLW, 700 AM", "WLW-AM", "am", "700 kHz"),
        ("WISH Ch. 8", "WISH-TV", "tv", "channel 8"),
        ("WQXY-LP 106.1", "WQXY-LP", "lpfm", "106.1 MHz"),
        ("W236CZ", "W236CZ", "fm", ""),
        ("NOAA KEC-65 162.55", "KEC65", "nwr", "162.550 MHz"),
    ],
)
def test_a_station_in_one_cell(granite, cell, id, service, tuning):
    source = granite.imported([["Station", "County"], [cell, "Coos"]]).sources[id]
    assert (source.service, source.tuning) == (service, tuning)


def test_guam_has_9_khz_steps(committee):
    committee.new("--state", "GU")
    assert committee.refused("Station,Frequency\nKQGU,570\n") != []
    assert committee.imported("Station,Frequency\nKQGU,567\n").sources["KQGU-AM"].frequency == 567


@pytest.mark.parametrize(
    ("rows", "says"),
    [
        ("WQXY,,", "row 2: WQXY could be am, fm or tv"),
        ("WQXY-FM,923,", "row 2: WQXY-FM cannot be on 923"),
        ("WQXY-FM,92.3,boss", "row 2: boss is not a designation: PEP, NP, SP, SR, LP-1, LP-2 and so on, or PN"),
        ("Total,3,", "row 2: Total is not a call sign"),
        (",92.3,", "row 2: the row of 92.3 names no station"),
        ("WQXY AM/FM,92.3,", "row 2: several stations share one frequency or service"),
        ("WQXY-FM,92.3,\nWQXY-FM,92.5,", "row 3: the frequency of WQXY-FM is 92.5 here, and 92.3 in row 2"),
    ],
)
def test_a_station_is_never_guessed(granite, rows, says):
    assert granite.refused(f"Station,Frequency,Role\n{rows}\n") == [says]


def test_a_blank_keeps_a_value_and_says_so_and_none_removes_it(granite):
    result = granite.run_import("Call sign,Frequency,City,Role\nWQCA,98.1,,none\n")
    assert "1 blank cell left what the plan has: the city of WQCA-FM" in result.out
    source = granite.plan.sources["WQCA-FM"]
    assert (source.frequency, source.city, source.roles) == (Decimal("98.1"), "Dover", ())


def test_a_name_beside_a_call_sign_does_not_replace_it(granite):
    assert "a name beside a call sign is not read" in granite.run_import("Call sign,Name\nWQKE,Chief engineer\n").out
    assert granite.plan.sources["WQKE-FM"].label == "WQKE-FM"


def test_a_grid_of_stations_by_county(granite):
    assert granite.refused("Station,Coos\nWQKE,maybe\n") == ["row 2: maybe under Coos is not a mark such as X"]
    sources = granite.imported('Station,Coos,Sullivan,"Essex, VT"\nWQKE,,X,no\nWQNA,x,,x\n').sources
    assert [sources[id].coverage for id in ("WQKE-FM", "WQNA-FM")] == [("033019",), ("033007", "050009")]


def test_a_list_of_counties_does_not_give_the_county_of_license(granite):
    source = granite.imported("Call sign,County\nWQXY-FM,Coos/Grafton\n").sources["WQXY-FM"]
    assert (source.county, source.coverage) == (None, ("033007", "033009"))


@pytest.mark.parametrize(
    ("cell", "entries"),
    [
        ("WQPE or WQSP", [one("WQPE-AM", "WQSP-FM")]),
        ("WQPE 610 kHz, WQSP 89,1 and Satellite uplink", [one("WQPE-AM"), one("WQSP-FM"), one("uplink")]),
        ("WQNA\nWQPE or\nWQSP", [one("WQNA-FM"), one("WQPE-AM", "WQSP-FM")]),
        ("any two of WQNA, WQPE or WQSP", [one("WQNA-FM", "WQPE-AM", "WQSP-FM", choose=2)]),
        ("WQPE/AM (input 2) Note: weak; or none", [one("WQPE-AM", inputs=(2,), note="weak; or none")]),
    ],
)
def test_what_to_monitor(granite, cell, entries):
    assert required(granite.imported([["County", "Monitors"], ["Coos", cell]]), counties=("033007",)) == entries


@pytest.mark.parametrize(
    ("rows", "says"),
    [
        ('north,"WQNA, WQPE or WQSP",', "WQNA, WQPE or WQSP could be one choice, or a source and a choice"),
        ("north,WQPE/WQSP,", "WQPE/WQSP could mean both, or either"),
        ("north,WQPF-AM,", "WQPF-AM is not a source that the plan lists"),
        ("north,WQSP 89.3,", "the frequency of WQSP-FM is 89.1, not 89.3"),
        ("nroth,WQSP,", "the plan has no area nroth"),
        ("north,WQSP,WQPE\nnorth,WQNA,WQPE", "north has another assignment in row 2"),
    ],
)
def test_an_assignment_is_never_guessed(granite, rows, says):
    (error,) = granite.refused(f"Area,Monitor 1,Monitor 2\n{rows}\n")
    assert error.endswith(says)


def test_a_column_of_stations_is_not_passed_over(granite):
    (error,) = granite.refused("Area,Monitor,Backup\nnorth,WQNA,WQNB\n")
    assert "the column Backup names stations" in error


def test_a_row_without_its_station_is_not_taken_for_the_whole_area(granite):
    sheet = "Area,Station,Monitors\nnorth,WQNB,WQSP\n,,WQPE\n"
    assert granite.refused(sheet) == ["row 3: the row of WQPE names no station"]


def test_a_row_for_each_source(granite):
    plan = granite.imported("Area,Monitors\ncoast,WQPE\n,WQNA or WQNB\n")
    assert required(plan, areas=("coast",)) == [one("WQPE-AM"), one("WQNA-FM", "WQNB-AM")]


def test_sources_follow_their_headings_numbers_and_keep_their_inputs(granite):
    plan = granite.imported("Area,Source 2,Source 1\ncapital,WQCA,WQPE\n")
    assert required(plan, areas=("capital",)) == [one("WQPE-AM", inputs=(1,)), one("WQCA-FM")]


def test_one_station_leaves_an_assignment_that_it_shared(granite):
    plan = granite.imported("Station,Input 1,Input 3\nWQCA,WQPE,uplink\n")
    assert required(plan, stations=("WQCA-FM",)) == [one("WQPE-AM", inputs=(1,)), one("uplink", inputs=(3,))]
    assert required(plan, stations=("WQNA-FM",)) == [one("WQPE-AM"), one("WQSP-FM"), one("KQW40")]


def test_every_unclear_row_is_reported_in_one_run_with_its_sheet(granite):
    rows = [["Our stations"], [], ["Station", "County"], ["WQXA-FM", "Cos"], ["WQXB-FM", "Coos"], ["Total", 2]]
    assert granite.refused(rows, "tables.xlsx") == [
        "sheet Stations, row 4: Cos is not a county of NH",
        "sheet Stations, row 6: Total is not a call sign",
    ]


def test_a_dry_run_shows_the_change_and_writes_nothing(granite):
    before = granite.files()
    result = granite.run_import("Area,County\nSeacoast,Belknap\n", "--dry-run")
    assert "Belknap County moves from Capital to Seacoast (major)" in result.out
    assert (result.status, granite.files()) == (0, before)
