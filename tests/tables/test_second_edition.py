"""A committee sends its list again."""

import pytest

from easplan.analysis.participants.roster import participants

FM = "Call sign,City,Frequency,Role\nWQSP,Concord,89.1,SP/LP-2\nWQNA,Berlin,103.7,LP-1\nWQCA,Dover,97.5,LP-1\n"


def run(granite, sheet, *options):
    return granite.run_import(sheet, "--format", "json", *options).json


def test_a_station_that_is_no_longer_listed_is_named_and_then_pruned(granite, draft, easplan):
    draft.append("monitoring.yaml", "  - for: {stations: [WQKE-FM]}\n    required: [WQPE-AM, WQSP-FM]\n")
    sheet, before = FM + "WQXA,Berlin,99.1,PN\n", set(granite.plan.sources)
    assert "1 station of the plan is no longer listed: WQKE-FM" in granite.run_import(sheet).out
    assert run(granite, sheet, "--prune")["written"]
    assert before - set(granite.plan.sources) == {"WQKE-FM"}  # the list does not cover AM, TV or low power
    assert "WQKE" not in draft.text("monitoring.yaml")
    assert easplan("check").status == 0


@pytest.mark.parametrize(
    "sheet",
    [
        pytest.param(FM, id="only key stations"),
        pytest.param("Call sign,City,Frequency\nWQCA,Dover,97.5\nWQXA,Exeter,99.1\n", id="another area"),
        pytest.param(FM + "WQXA,Berlin,99.1,PN\nWQKE,Keene,1019,boss\n", id="its row is refused"),
        pytest.param("Call sign,Note\nWQSP,Main studio\nWQTV,Tower\n", id="no roster"),
    ],
)
def test_pruning_stays_within_what_a_file_covers(granite, sheet):
    before = set(granite.plan.sources)
    run(granite, sheet, "--prune", "--skip-errors")
    assert before <= set(granite.plan.sources)


def test_a_list_of_lps_does_not_cover_a_pep(granite):
    granite.imported("Station,County,Role\nWQXA-FM,Coos,PEP\nWQXB-FM,Coos,LP-3\n")
    assert run(granite, "Area,LP-1,LP-2\nnorth,WQNA,WQNB\n")["no_longer_listed"] == ["WQXB-FM"]


def test_a_few_additions_are_not_an_edition(granite):
    assert run(granite, "Call sign,City,Frequency\nWQXA,Keene,99.1\n")["no_longer_listed"] == []


def test_pruning_refuses_to_orphan_an_assignment(granite):
    before = granite.files()
    result = granite.run_import(FM.replace("WQNA,Berlin,103.7", "WQXA,Berlin,99.1"), "--prune")
    assert (result.status, granite.files()) == (1, before)
    assert "WQNA-FM is no longer listed, but is not removed: the assignment of north has it as a source" in result.out


def test_a_new_call_sign_is_recognized_by_frequency_and_place_or_by_facility(granite, draft):
    assert run(granite, FM.replace("WQNA", "WQXA"), "--dry-run")["likely_renames"] == {"WQNA-FM": "WQXA-FM"}
    draft.replace("sources.yaml", "city: Keene", "facility_id: 7")
    assert run(granite, "Call sign,Facility ID,Frequency\nWQXB,7,99.1\n")["likely_renames"] == {"WQKE-FM": "WQXB-FM"}


@pytest.mark.parametrize("is_late", [False, True])
def test_a_rename_goes_through_every_file(granite, draft, is_late):
    draft.write("waivers.yaml", "waivers:\n  - {rule: single-point, subject: wqsp (fm), reason: Known.}\n")
    draft.write("contacts.yaml", "contacts:\n  - {role: Chief engineer, about: [WQSP-FM]}\n")
    draft.replace("sources.yaml", "  WQSP-FM:\n", "  WQSP-FM:  # on the hill\n    sender_id: WQSP/FM\n")
    expected = {
        name: text.replace(b"WQSP-FM", b"WQXA-FM").replace(b"wqsp (fm)", b"WQXA-FM")
        for name, text in granite.files().items()
    }
    sheet = FM.replace("WQSP", "WQXA")
    if is_late:
        granite.imported(sheet)
    result = granite.run_import(sheet, "--rename", "WQSP=WQXA")
    assert granite.files() == expected
    assert "WQSP is still written at sources.yaml:9" in result.out
    assert run(granite, sheet, "--rename", "WQSP=WQXA")["files"] == []


@pytest.mark.parametrize(
    ("rename", "says"),
    [
        ("WQSP-FM", "is not two call signs"),
        ("WQSQ-FM=WQXA-FM", "Did you mean WQSP-FM?"),
        ("WQSP-FM=WQXA-AM", "not the call sign of an FM station"),
        ("WQSP-FM=WQKE-FM", "another station of the plan"),
    ],
)
def test_a_wrong_rename_is_refused(granite, rename, says):
    result = granite.run_import(FM, "--rename", rename)
    assert (result.status, says in result.err) == (2, True)


def test_stations_go_with_their_county_or_are_named(granite, draft):
    granite.imported("Area,Station,City\nCapital,WQXA-FM,Keene\nCapital,WQXB-FM,Keene\n")
    granite.imported("Area,Station,Role\nCapital,WQXC-FM,LP-3\nStation,City\nWQXC-FM,Keene\n")
    draft.replace("sources.yaml", "  WQXB-FM:\n", "  WQXB-FM:\n    areas: [capital]\n")
    result = granite.run_import("Area,County\nSeacoast,Cheshire\n")
    assert [participants(granite.plan)[f"WQX{letter}-FM"].areas for letter in "ABC"] == [
        ("coast",),
        ("coast",),
        ("capital",),
    ]
    assert "Cheshire County, NH moves to Seacoast, and WQXC-FM stays in Capital" in result.out


def test_a_mistyped_area_does_not_quietly_become_a_new_one(granite):
    assert granite.refused("Area,County\nCaptial,Belknap\n") == [
        "row 2: Captial would be a new area, but looks like a slip"
    ]
    assert "the plan had no area Lakes, so it is added" in granite.run_import("Area,County\nLakes,Belknap\n").out
    granite.imported("Area id,County\nCAPITAL,Coos\n")
    assert list(granite.imported("Area,County\nSea coast,Carroll\n").areas) == ["north", "capital", "coast", "lakes"]


@pytest.mark.parametrize(
    ("renames", "says"),
    [
        (["WQNA=WQXA", "WQCA=WQXA"], "disagrees with another --rename"),
        (["WQNA=WQXA", "WQNA=WQXB"], "disagrees with another --rename"),
        (["WQKE=WQXA"], "WQKE could be WQKE-FM or WQKE-AM"),
        (["uplink=sky feed"], "sky feed cannot be an id"),
    ],
)
def test_a_rename_that_is_in_doubt_changes_nothing(granite, draft, renames, says):
    draft.append("sources.yaml", "  WQKE-AM: {service: am}\n")
    before = granite.files()
    result = granite.run_import(FM, *(f"--rename={each}" for each in renames))
    assert (result.status, granite.files()) == (2, before)
    assert says in result.err


def test_a_feed_is_renamed_in_the_assignments_too(granite, draft):
    run(granite, FM, "--rename", "uplink=sky-feed")
    assert "required: [WQSP-FM, sky-feed]" in draft.text("monitoring.yaml")


def test_a_rename_reaches_a_call_sign_that_is_written_out(granite, draft):
    draft.replace("sources.yaml", "city: Keene", "city: Keene\n    call_sign: WQKE")
    run(granite, FM, "--rename", "WQKE=WQXA")
    assert granite.plan.sources["WQXA-FM"].call_sign == "WQXA-FM"


def test_a_late_rename_keeps_the_assignment_of_the_new_call_sign(granite):
    sheet = "Call sign,City,Frequency,Monitor 1,Monitor 2\nWQXA,Littleton,1400,WQSP-FM,WQPE-AM\n"
    granite.imported(sheet)
    run(granite, FM, "--rename", "WQNB=WQXA")
    (own,) = (each for each in granite.plan.monitoring.assignments if "WQXA-AM" in each.scope.stations)
    assert [entry.any_of for entry in own.required] == [("WQSP-FM",), ("WQPE-AM",)]


def test_a_station_that_may_have_a_new_call_sign_is_not_pruned(granite):
    before = granite.files()
    result = granite.run_import(FM + "WQXA,Keene,101.9,PN\n", "--prune")
    assert (result.status, granite.files()) == (1, before)
    assert "If so, add --rename WQKE-FM=WQXA-FM." in result.out


def test_a_rename_finds_a_mention_however_yaml_spells_it(granite, draft):
    draft.replace("tests.yaml", "on_holiday: WQSP-FM", 'on_holiday: "WQSP\\x2DFM"')
    run(granite, FM.replace("WQSP", "WQXA"), "--rename", "WQSP=WQXA")
    assert {test.on_holiday for test in granite.plan.tests.monthly if test.on_holiday} == {"WQXA-FM"}
