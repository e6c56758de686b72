"""Tables as committees lay them out for the eye."""

import io
from decimal import Decimal

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from easplan.plan.model import Scope

AREAS = {"lima": ["Allen", "Auglaize"], "dayton": ["Greene"]}


@pytest.fixture
def ohio(committee):
    return committee.new("--state", "OH")


def assigned(plan):
    return {each.scope: [id for entry in each.required for id in entry.any_of] for each in plan.monitoring.assignments}


@pytest.mark.parametrize(
    "sheet",
    [
        "County,Local Area,,County,Local Area\nAllen,Lima,,Greene,Dayton\nAuglaize,Lima\n",
        "County,FIPS\nLima Area\nAllen,39003\nAuglaize,39011\nDayton Area\nGreene,39057\n",
        "Lima Area\nCounty,FIPS\nAllen,39003\nAuglaize,39011\n\nDayton Area\nCounty,FIPS\nGreene,39057\n",
        "Area,County\nLima,Allen\nSame,Auglaize\nDayton,Greene\n",
        'Area,County\nLima,Allen\n"""",Auglaize\nDayton,Greene\n',
        "Area,County 1,County 2\nLima,Allen,Auglaize\nDayton,Greene\n",
        "Operational Area,Counties Served\nLima,Allen/Auglaize\nDayton,Greene\n",
        "EAS Operational Area Name,Counties Included\nLima,Allen/Auglaize\nDayton,Greene\n",
    ],
)
def test_ways_to_list_an_areas_counties(ohio, sheet):
    assert {id: list(area.counties.values()) for id, area in ohio.imported(sheet).areas.items()} == AREAS


def test_an_area_carried_over_a_gap_is_pointed_out(ohio):
    result = ohio.run_import("Area,County\nLima,Allen\n\n,Greene\nDayton,Montgomery\n,Miami\n")
    assert "row 4: Greene is put in Lima, though a gap" in result.out


def test_a_countys_number_is_read_in_the_state_that_its_row_gives(ohio):
    assert list(ohio.imported("State FIPS,County FIPS,Area\n18,001,Lima\n").areas["lima"].counties) == ["018001"]


@pytest.mark.parametrize(
    "sheet",
    [
        "Station\tAssignment\nWQCC(FM)\t#1 - WQAA(FM),92.3 MHz, Van Wert #2 - WQBB(AM), 1150 kHz, Lima, OH\n",
        "Station\tMonitors\nWQCC(FM)\tWQAA, 92.3 MHz, WQBB, 1150 kHz\n",
        "Station,Source #1,Freq,Source #2,Freq\nWQCC-FM,WQAA,92.3,WQBB,1150\n",
    ],
)
def test_ways_to_give_sources_with_their_frequencies(ohio, sheet):
    plan = ohio.imported(sheet)
    assert assigned(plan) == {Scope(stations=("WQCC-FM",)): ["WQAA-FM", "WQBB-AM"]}
    assert [source.frequency for source in plan.sources.values()] == [None, Decimal("92.3"), 1150]


def test_a_frequency_after_the_only_source_is_pointed_out(ohio):
    result = ohio.run_import("Station,Monitors,Frequency\nWQCC-FM,WQAA 92.3,99.1\n")
    assert "Frequency is taken to be the station's own" in result.out


@pytest.mark.parametrize(
    ("heading", "cell", "scope"),
    [
        ("Counties", "Allen/Auglaize", Scope(areas=("lima",))),
        ("Station", "all other stations and all cable systems", Scope(areas=("lima",))),
        ("Counties", "Allen", Scope(counties=("039003",))),
    ],
)
def test_a_row_about_all_of_an_area_is_the_areas_assignment(ohio, heading, cell, scope):
    ohio.imported("Area,Counties\nLima,Allen/Auglaize\n")
    assert list(assigned(ohio.imported(f"Area,{heading},Monitors\nLima,{cell},WQAA 92.3\n"))) == [scope]


def test_a_stations_second_row_does_not_replace_its_areas_assignment(granite):
    (error,) = granite.refused("Area,Station,Monitors\nnorth,WQNB,WQSP\nnorth,,WQPE\n")
    assert error.startswith("row 3: this source could be for the station above")


def test_roles_are_never_passed_over(ohio):
    assert ohio.refused("Call sign,Freq,Class\nWQAA,92.3,LP-1\n") == [
        "row 1: the column Class holds roles, and is not headed so"
    ]
    assert ohio.imported("Name,Freq,LP Status\nWQAA,92.3,LP-2 & SP\n").sources["WQAA-FM"].roles == ("LP-2", "SP")


def test_a_county_that_is_struck_out_of_a_list(ohio):
    workbook, saved = openpyxl.Workbook(), io.BytesIO()
    workbook.active.append(["Area", "Counties"])
    workbook.active.append(["Lima", CellRichText("Allen, ", TextBlock(InlineFont(strike=True), "Auglaize"))])
    workbook.save(saved)
    assert ohio.refused(saved.getvalue(), "a.xlsx") == ["sheet Sheet, row 2: Allen, Auglaize is partly struck out"]
