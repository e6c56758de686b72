import pytest

from easplan.analysis.station.lookup import find_participant
from easplan.eas.county_names import CountyError, parse_code
from easplan.util.findings import UsageError


def test_a_blank_call_sign_is_refused(draft):
    with pytest.raises(UsageError, match="Give a call sign"):
        find_participant(draft.load(), " ")


def test_a_listed_station_of_another_state_is_only_a_source(draft):
    draft.append("sources.yaml", '  WQMA-AM: {service: am, frequency: 1030, county: "025025"}\n')
    with pytest.raises(UsageError, match=r"Suffolk County, MA, outside granite, which uses it only as a source"):
        find_participant(draft.load(), "WQMA-AM")


def test_a_city_in_a_listed_stations_own_county_only_confirms_it(draft):
    found = find_participant(draft.load(), "WQKE-FM", ["Sullivan"], city="Keene")
    assert (found.county, found.coverage) == ("033005", ("033019",))


def test_a_county_narrows_an_areas_group_to_one_station(draft):
    found = find_participant(draft.load(), "area:north", ["Coos"])
    assert (found.county, found.coverage) == ("033007", ())


def test_three_digits_name_a_county_only_in_a_plan_of_one_state():
    with pytest.raises(CountyError, match="does not say which state"):
        parse_code("007", ["WA", "ID"])
