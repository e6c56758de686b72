"""What an import makes of a row that is unusual: it reads what is sure, warns of what it leaves, and never guesses."""

from decimal import Decimal

import pytest

from easplan.plan.model import Scope

CABLE = "System,Service,City,PSID\nAcme Cable,cable,Berlin,0123\nAcme Cable,cable,Dover,0456\n"


def assignment(plan, **scope):
    (found,) = (each for each in plan.monitoring.assignments if each.scope == Scope(**scope))
    return found


def required(plan, **scope):
    return [id for entry in assignment(plan, **scope).required for id in entry.any_of]


def cable_systems(plan):
    return [source for source in plan.sources.values() if source.service == "cable"]


@pytest.mark.parametrize(
    ("sheet", "says"),
    [
        ("Area,County\n&,Coos", "& is not a name"),
        ("Area,Code\nSeacoast,033000", "not a county"),
        ("Area,County,LP-1\n,Coos,WQNA-FM", "the row of Coos has no area"),
        ("Area,Counties,Codes\nSeacoast,Coos/Carroll/Grafton,33007/33003", "lists of different lengths"),
        ("For stations,For area,Required 1\nWQKE-FM,Capital,WQSP-FM", "for more than one of"),
        ("Area,County,Part,Monitor 1\nNorth Country,Coos,east,WQSP-FM", "a part of a county cannot have an assignment"),
        ("Station,Monitor 1,Monitor 2\nall others,WQSP-FM,WQPE-AM", "does not say who monitors"),
        ("Station,Monitors\nWQKE-FM,#2 - WQSP-FM", "may be the end of another row's list"),
        ("Station,Monitors\nWQKE-FM,WQSP-FM and WQPE-AM via uplink", "what is heard through what"),
        ("Station,Monitors\nWQKE-FM,WQSP-FM and WQPE-AM (input 1)", "the input is for"),
        ("Station,Monitors\nWQKE-FM,3 of WQSP-FM or WQPE-AM", "more sources than it offers"),
        ("Station,LP-1\nWQKE-FM,WQNA-FM", "the column LP-1 is not read in a table of stations"),
        ("Station,City,Town\nWQKE-FM,Keene,Swanzey", "the columns City and Town mean the same"),
        ("Station,Carries\nWQKE-FM,music", "music is not understood here"),
        ("Station,Service\nWQXA-FM,TV", "WQXA-FM does not fit its service"),
        ("Station,Frequency\nWQXA,99.1\nWQXA,1230\nWQXA,", "WQXA could be WQXA-FM or WQXA-AM"),
        ("Area,LP-1\nSeacoast,ipaws", "ipaws cannot have a role"),
        ("Source id,City\nsheriff,Keene", "sheriff is new, and has no service"),
        ("System,Service\nnone,cable", "none is not a name"),
        (CABLE + "Acme Cable,cable,,", "several sources are named Acme Cable"),
    ],
)
def test_a_row_that_could_mislead_is_refused(granite, sheet, says):
    assert says in " ".join(granite.refused(sheet))


@pytest.mark.parametrize(
    ("sheet", "says"),
    [
        ("Area,Monitor 1,Note\nSeacoast,,to come", "the row of Seacoast gives nothing to monitor"),
        ("Station,Frequency,Part\nWQKE,101.9,east", "the column Part is not read in a table of stations"),
        ("WQXA,99.1,Berlin\nStation,Frequency\nWQKE,101.9", "this row is above the headings, so it is not read"),
        ("Local Primary Stations\nStation,Frequency\nWQKE,101.9", "WQKE-FM is listed among the LP stations with no"),
    ],
)
def test_what_is_left_unread_is_pointed_out_and_changes_nothing(granite, sheet, says):
    before = granite.files()
    result = granite.run_import(sheet)
    assert (result.status, granite.files()) == (0, before)
    assert says in result.out


@pytest.mark.parametrize(
    ("sheet", "key", "value"),
    [
        ("Call sign\nWQXA-FM", "service", "fm"),
        ("Source id,City\nWQXA-FM,Berlin", "service", "fm"),
        ("Station,LP\nWQXA-FM,LP-3", "roles", ("LP-3",)),
        ("Station,County,Counties\nWQXA-FM,Coos,Carroll/Grafton", "coverage", ("033003", "033009")),
        ("Station,County,State\nWQXA-FM,Windham,VT", "county", "050025"),
        ("County,State,WQXA-FM,WQXB-FM\nEssex,VT,X,\nEssex,MA,,X", "coverage", ("050009",)),
        ("Station,North Country,Seacoast\nWQXA-FM,no,X", "areas", ("coast",)),
        ("Seacoast FM Stations\nStation,City\nWQXA,Gorham", "areas", ("coast",)),
        ("Seacoast Area FM Stations\nStation,City\nWQXA,Gorham", "areas", ("coast",)),
        ("Seacoast\nFM Stations\nStation,City\nWQXB,Rye\nSeacoast (continued)\nWQXA,Rye", "service", "fm"),
        ("Area,Station,Frequency\nSeacoast\n,WQXA,99.1", "areas", ("coast",)),
        (
            "Area,County\nSeacoast,Strafford\nWho is on the dial\nStation,Frequency\nWQXA,99.1",
            "frequency",
            Decimal("99.1"),
        ),
    ],
)
def test_ways_to_describe_a_new_station(granite, sheet, key, value):
    plan = granite.imported(sheet)
    assert getattr(plan.sources["WQXA-FM"], key) == value
    assert list(plan.areas) == ["north", "capital", "coast"]


def test_a_column_marked_as_a_comment_is_left_out_without_a_warning(granite):
    assert granite.run_import("Station,# Sister\nWQKE-FM,WQNA-FM", "--format", "json").json["findings"] == []


def test_none_removes_a_frequency_a_list_of_sources_or_an_areas_detail(granite, draft):
    draft.replace("areas.yaml", "name: Seacoast", "name: Seacoast\n    other_states: [ME]")
    assert granite.imported("Station,Frequency\nWQKE-FM,none").sources["WQKE-FM"].frequency is None
    assert assignment(granite.imported("Area,Recommended\nCapital,none"), areas=("capital",)).recommended == ()
    assert granite.imported("Area,Other states\nSeacoast,none").areas["coast"].other_states == ()


def test_a_name_that_fits_two_areas_is_refused(granite, draft):
    draft.replace("areas.yaml", "name: Capital", "name: Coast Region")
    assert "Coast could be the area capital or coast" in granite.refused("Area,County\nCoast,Coos")[0]


def test_a_county_named_like_a_state_is_a_county_where_that_state_has_no_such_county(committee):
    plan = committee.new("--state", "OH").imported('Area,Counties\nLima,"Allen, Delaware"')
    assert list(plan.areas["lima"].counties.values()) == ["Allen", "Delaware"]


def test_a_county_may_be_given_sources_without_naming_its_area(granite):
    plan = granite.imported("Area,County,Monitor 1,Monitor 2\n,Coos,WQNA-FM,WQSP-FM")
    assert required(plan, counties=("033007",)) == ["WQNA-FM", "WQSP-FM"]
    assert "033007" in plan.areas["north"].counties


def test_a_row_for_each_source_keeps_each_rows_note(granite):
    plan = granite.imported("Area,Monitors,Note\nSeacoast,WQCA-FM,Aim north.\nSeacoast,WQPE-AM,Weak at night.")
    assert required(plan, areas=("coast",)) == ["WQCA-FM", "WQPE-AM"]
    assert assignment(plan, areas=("coast",)).note == "Aim north. Weak at night."


@pytest.mark.parametrize(
    "sheet",
    [
        "Station,Monitors\nWQNA-FM,WQPE-AM; WQSP-FM; KQW40",
        "Area,Monitor 1,Monitor 2\nSeacoast,WQCA-FM,WQSP-FM\nSeacoast,WQCA-FM,WQSP-FM",
        "Area,Monitor 1,Freq,Monitor 2,Freq\nSeacoast,WQCA-FM,,WQSP-FM,89.1",
        "Area,Monitor 1,Monitor 2\nNorth Country,WQNA-FM,WQNB-AM or W240QB",
        "Name,Service\nuplink,feed",
    ],
)
def test_restating_the_plan_changes_nothing(granite, draft, sheet):
    draft.replace("monitoring.yaml", "any_of: [WQNB-AM, W240QB]", "{any_of: [WQNB-AM, W240QB], choose: 1}")
    before = granite.files()
    granite.imported(sheet)
    assert granite.files() == before


def test_a_row_that_may_go_on_in_a_refused_one_is_skipped_with_it(granite):
    sheet = "Station,Monitors\nWQKE-FM,WQSP-FM\n,WQPE-AM\nWQLO-LP,WQSP-FM and WQPE-AM"
    rows = granite.run_import(sheet, "--skip-errors", "--format", "json").json["refused"]
    assert [row["row"] for row in rows] == [2, 3]
    assert required(granite.plan, stations=("WQLO-LP",)) == ["WQSP-FM", "WQPE-AM"]


def test_a_cable_system_is_known_by_its_psid_without_the_zero_that_excel_drops(granite):
    granite.imported(CABLE)
    plan = granite.imported("System,Service,City,PSID\nAcme Cable,cable,Gorham,123")
    assert [(each.city, each.psid) for each in cable_systems(plan)] == [("Gorham", "0123"), ("Dover", "0456")]


def test_a_cable_system_that_is_known_by_its_place_may_move_to_another_area(granite):
    granite.imported(CABLE)
    plan = granite.imported("System,City,Area\nAcme Cable,Berlin,Capital")
    assert [(each.city, each.areas) for each in cable_systems(plan)] == [("Berlin", ("capital",)), ("Dover", ())]


def test_one_companys_cable_systems_are_told_apart_by_county(granite):
    sheet = "System,County\nAcme Cable,Coos\nAcme Cable,Strafford"
    granite.imported(sheet)
    assert [each.county for each in cable_systems(granite.imported(sheet))] == ["033007", "033017"]


def test_a_new_source_never_takes_anothers_id(granite):
    assert "the id state-police, which is taken" in granite.refused("System,Service\nState Police!,cable")[0]


def test_an_edit_that_would_strand_a_yaml_alias_writes_nothing(granite, draft):
    draft.replace("sources.yaml", "city: Manchester", "city: &seat Manchester")
    draft.replace("sources.yaml", "city: Manchester", "city: *seat")
    before = granite.files()
    result = granite.run_import("Station,City\nWQPE-AM,none")
    assert (result.status, granite.files()) == (1, before)
    assert "cannot be changed safely" in result.out + result.err


def test_a_folder_with_no_table_is_named(granite, easplan, tmp_path):
    (tmp_path / "mail").mkdir()
    result = easplan("import", granite.plan_folder, "mail")
    assert (result.status, "mail holds no spreadsheet" in result.err) == (2, True)
