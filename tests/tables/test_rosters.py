"""Rosters as they are printed: what headings, blanks and repeated listings mean."""

import openpyxl
import pytest

from easplan.analysis.participants.roster import participants
from easplan.plan.values import InvalidValueError
from easplan.tables.importing.outline import Subheading, Title, parse_title
from easplan.tables.importing.station_cell import parse_roles
from tests.support import ROOT


def areas(plan, *ids):
    return [participants(plan)[id].areas for id in ids]


@pytest.mark.parametrize(
    ("cell", "roles"),
    [
        ("Local Primary \N{EM DASH} 1", ["LP-1"]),
        ("local primary two; State Relay", ["LP-2", "SR"]),
        ("SP-1 LP\N{NON-BREAKING HYPHEN}1", ["SP-1", "LP-1"]),
        ("National Primary and LP1", ["NP", "LP-1"]),
        ("Participating National (PN)", ["PN"]),
        ("Non-participating", None),
        ("LP-1/2", None),
        ("LP-12", None),
        ("former LP-1", None),
    ],
)
def test_designations(cell, roles):
    if roles:
        assert parse_roles(cell) == roles
    else:
        with pytest.raises(InvalidValueError):
            parse_roles(cell)


@pytest.mark.parametrize(
    ("heading", "title"),
    [
        ("Lima Operational Area (continued)", Title("Lima Operational Area", None, True)),
        ("Appendix D-4: Western", Title("Western")),
        ("3.2 Western \N{EN DASH} AM Stations", Title("Western", Subheading(("am",)))),
        ("TV Stations in the Lima Area", Title("Lima Area", Subheading(("tv", "lptv")))),
        ("Region 3: Lima", Title("Lima")),
        ("St. Marys Area", Title("St. Marys Area")),
        ("LOCAL PRIMARY SOURCE(S) -2", Title("", Subheading(roles=("LP-2",)))),
        ("State Relays", Title("", Subheading(roles=("SR",)))),
        ("Cable Systems", Title("", Subheading(("cable",)))),
        ("Upper Peninsula - Western", Title()),
        ("Stations by Operational Area", Title()),
        ("This plan covers the Lima Area.", Title()),
    ],
)
def test_what_a_heading_says(heading, title):
    assert parse_title(heading, {"western"}) == title


def test_an_area_holds_through_subheadings_and_new_columns(granite):
    sheet = "Seacoast Area\nFM Stations\nStation,Role\nWQXA,PN\nTV Stations\nStation,Actual (Virtual)\nWQXA,14 (8)\n"
    plan = granite.imported(f"{sheet}State Relay Stations\nStation,Frequency\nWQXB,1230\n")
    assert areas(plan, "WQXA-FM", "WQXA-TV", "WQXB-AM") == [("coast",), ("coast",), ()]
    assert (plan.sources["WQXA-TV"].channel, plan.sources["WQXA-TV"].rf_channel) == (8, 14)
    assert plan.sources["WQXB-AM"].roles == ("SR",)


def test_a_blank_area_moves_nobody_and_places_only_a_new_station(granite):
    result = granite.run_import("Area,Station,Frequency\nSeacoast,WQCA,97.5\n,WQNA,103.7\n,WQXA,99.1\n")
    assert areas(granite.plan, "WQNA-FM", "WQXA-FM") == [("north",), ("coast",)]
    assert "WQNA-FM is left in North Country" in result.out
    assert "Area, from a row above\n    - Seacoast: WQXA-FM" in result.out


def test_an_lp_is_lp_only_where_it_is_called_one(granite):
    rows = "north,WQXA-FM,LP-3\nnorth,WQXA-FM,PN\ncoast,WQXA-FM,PN\nnorth,WQXB-FM,PN\ncoast,WQXB-FM,PN\n"
    plan = granite.imported(f"Area,Station,Role\n{rows}")
    assert areas(plan, "WQXA-FM", "WQXB-FM") == [("north",), ("north", "coast")]
    assert plan.sources["WQXA-FM"].roles == ("LP-3",)


def test_one_station_has_one_rank_in_an_area(granite):
    for sheet in ("Station,Role\nWQNA,LP-1\nWQNA,LP-2\n", "Area,LP-1,LP-2\nnorth,WQNA,WQNA\n"):
        assert "WQNA-FM is LP-2 here, and LP-1 in row 2" in granite.refused(sheet)[0]
    sources = granite.imported("Area,LP-1,LP-2\nnorth,WQNB,WQNA\n").sources
    assert [sources[id].roles for id in ("WQNB-AM", "WQNA-FM")] == [("LP-1",), ("LP-2",)]


def test_one_company_has_a_cable_system_in_each_area(granite):
    sheet = "Area,Name,Service\nnorth,Acme Cable,cable\ncoast,Acme Cable,cable\n"
    assert areas(granite.imported(sheet), "acme-cable-north", "acme-cable-coast") == [("north",), ("coast",)]
    assert granite.run_import(sheet, "--format", "json").json["files"] == []


def test_a_tab_for_each_area(committee):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, county, station in (("Lakes", "Belknap", "WQXA-FM"), ("Coast", "Rockingham", "WQXB-FM")):
        tab = workbook.create_sheet(name)
        for row in (["County", "State"], [county, "NH"], ["Station", "Role"], [station, "LP-1"]):
            tab.append(row)
    workbook.save("tabs.xlsx")
    plan = committee.new("--state", "NH").imported((committee.folder / "tabs.xlsx").read_bytes(), "tabs.xlsx")
    assert {id: list(area.counties.values()) for id, area in plan.areas.items()} == {
        "lakes": ["Belknap"],
        "coast": ["Rockingham"],
    }
    assert areas(plan, "WQXA-FM", "WQXB-FM") == [("lakes",), ("coast",)]


def test_a_column_for_each_area(committee):
    plan = committee.new("--state", "NH").imported("Lakes,Coast\nBelknap,Rockingham\nCarroll,\n")
    assert [list(area.counties.values()) for area in plan.areas.values()] == [["Belknap", "Carroll"], ["Rockingham"]]
    committee.imported(",Lakes,Coast\nLP-1,WQXA 99.1,WQXB 1230\n")
    plan = committee.imported("Station,Lakes,Coast\nWQXC-TV,X,X\n")
    assert areas(plan, "WQXA-FM", "WQXB-AM", "WQXC-TV") == [("lakes",), ("coast",), ("lakes", "coast")]
    assert plan.sources["WQXB-AM"].roles == ("LP-1",)


def test_a_grid_with_the_counties_down(granite):
    sources = granite.imported('County,WQKE,WQNA-FM\nCoos,,x\nSullivan,X,no\n"Essex, VT",,x\n').sources
    assert [sources[id].coverage for id in ("WQKE-FM", "WQNA-FM")] == [("033019",), ("033007", "050009")]


def test_notes_and_remarks_are_both_kept(granite):
    assert granite.imported("Station,Note,Remarks\nWQKE,Weak,checked\n").sources["WQKE-FM"].note == "Weak; checked"


def test_a_county_comes_from_a_city_and_is_shown_as_inferred(granite, easplan):
    data = granite.run_import("Station,City\nWQXA-FM,Laconia\nWQXB-FM,Nowhere\nWQXC-FM,\n", "--format", "json").json
    assert data["inferred"] == [{"how": "County, from its city", "subject": "WQXA-FM", "value": "Belknap County, NH"}]
    assert easplan("station", "granite", "WQXA-FM", "--format", "json").json["locations"] == ["033001"]
    assert "2 stations have no county: WQXB-FM and WQXC-FM" in easplan("check").out
    assert data["next"][0].startswith("Give 2 stations a county")


def test_a_county_comes_from_a_license(granite, draft, easplan):
    draft.write("licenses.csv", (ROOT / "tests/fixtures/granite-extracts/licenses.csv").read_text(encoding="utf-8"))
    data = granite.run_import("Station,Frequency\nW288QQ,105.5\n", "--format", "json").json
    assert data["inferred"] == [
        {"how": "County, from its license", "subject": "W288QQ", "value": "Sullivan County, NH"}
    ]
    assert "station-county" not in easplan("check").out


@pytest.mark.parametrize(
    ("row", "is_questioned"),
    [("Lima,,Adams", True), ("Fort Wayne,Allen,", True), ('Lima,,"Adams, OH"', False), ("Lima,Allen,Mercer", False)],
)
def test_a_far_county_with_a_namesake_nearby_is_questioned(committee, row, is_questioned):
    out = committee.new("--state", "OH").run_import(f"Station,City,County,Coverage\nWQXA-FM,{row}\n").out
    assert ("County, IN is nearby" in out) == is_questioned


def test_one_cause_gives_one_finding_and_the_rest_can_be_written(granite):
    sheet = "Station,Frequency,City\nWQXZ,99.1,Dover\n" + "".join(
        f"WQY{letter}-FM,99{n},Dover\n" for n, letter in enumerate("ABCDEFGH")
    )
    assert granite.refused(sheet) == ["row 3: WQYA-FM cannot be on 990 (and 7 more like it)"]
    result = granite.run_import(sheet, "--skip-errors")
    assert (result.status, [id for id in granite.plan.sources if id[:3] in ("WQX", "WQY")]) == (0, ["WQXZ-FM"])
    assert "10 rows (1 read, 1 of headings and 8 refused)" in result.out
    assert "row 10: WQYH-FM, 997, Dover" in result.out


def test_skipping_errors_leaves_out_both_sides_of_a_conflict_and_all_of_an_assignment(granite):
    before = granite.plan
    sheet = "Station,City\nWQKE,Troy\nWQKE,Swanzey\nArea,Monitors\ncoast,WQPE\ncoast,WQZZ\nStation,Role\nWQTV,PN\n"
    assert granite.run_import(sheet, "--skip-errors", "--format", "json").json["rows"]["refused"] == 4
    assert (granite.plan.sources["WQKE-FM"], granite.plan.monitoring) == (before.sources["WQKE-FM"], before.monitoring)


def test_skipping_a_mistyped_heading_does_not_put_its_rows_in_the_area_above(granite):
    granite.run_import("Station,Frequency\nCapital\nWQXA,99.1\nSecoast\nWQXB,99.3\n", "--skip-errors")
    assert [id for id in granite.plan.sources if id.startswith("WQX")] == ["WQXA-FM"]


def test_a_closed_pipe_does_not_change_what_is_written(granite, monkeypatch):
    def closed(*_):
        raise BrokenPipeError(32, "Broken pipe")

    monkeypatch.setattr("easplan.cli.import_._QUIET_SECONDS", -1)
    for name in ("progress", "print_in_color"):
        monkeypatch.setattr(f"easplan.cli.import_.{name}", closed)
    granite.run_import("Station,City\nWQKE,Swanzey\n")
    assert granite.plan.sources["WQKE-FM"].city == "Swanzey"
