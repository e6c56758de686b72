import pytest

from easplan.analysis.participants.roster import participants


def listed(draft, entry):
    return draft.append("sources.yaml", f"  WQZZ-FM: {{service: fm, frequency: 94.1, {entry}}}\n")


def test_a_sources_city_gives_its_county_and_area_and_is_marked_as_derived(draft, easplan):
    orders = easplan("station", listed(draft, "city: Laconia").folder, "WQZZ-FM", "--format", "json").json
    assert (orders["county"], orders["areas"], orders["county_derived_from"]) == ("033001", ["capital"], "Laconia, NH")
    assert [entry["any_of"] for entry in orders["required"]] == [["WQPE-AM"], ["WQSP-FM"]]
    assert "The county of license is derived from the city. Laconia is in Belknap County, NH." in orders["notes"]


@pytest.mark.parametrize(
    ("entry", "county", "areas"),
    [
        ("city: Laconia, county: '033003'", "033003", ("north",)),
        ("city: Laconia, areas: [north]", "033001", ("north",)),
        ("city: Keene, areas: [north]", None, ("north",)),  # Cheshire's own assignment would displace North's
        ("city: Nowhere Falls", None, ()),
    ],
)
def test_the_plan_wins_over_the_city(draft, entry, county, areas):
    station = participants(listed(draft, entry).load())["WQZZ-FM"]
    assert (station.county, station.areas) == (county, areas)


def test_a_city_outside_the_plan_makes_its_station_only_a_source(draft):
    assert "WQZZ-FM" not in participants(listed(draft, "city: Boston, state: MA").load())


def test_a_city_with_a_namesake_places_nobody_until_the_state_is_given(draft):
    draft.replace("plan.yaml", "[NH]", "[NH, MA]")
    assert participants(listed(draft, "city: Salem").load())["WQZZ-FM"].county is None
    draft.replace("sources.yaml", "city: Salem", "city: Salem, state: NH")
    assert participants(draft.load())["WQZZ-FM"].county == "033015"


def test_a_repeaters_city_adds_its_county_to_its_parent(draft, easplan):
    folder = listed(draft, "city: Laconia, repeats: WQKE-FM").folder
    assert easplan("station", folder, "WQKE-FM", "--format", "json").json["locations"] == ["033005", "033001"]


def test_the_county_flag_corrects_a_derived_county(draft, easplan):
    folder = listed(draft, "city: Laconia").folder
    orders = easplan("station", folder, "WQZZ-FM", "--county", "Carroll", "--format", "json").json
    assert (orders["locations"], orders["areas"], orders["county_derived_from"]) == (["033003"], ["north"], None)


def test_the_city_flag_places_a_station_and_counties_add_to_its_coverage(draft, easplan):
    flags = "--county", "Carroll", "--city", "laconia", "--format", "json"
    orders = easplan("station", draft.folder, "WQZZ-FM", *flags).json
    assert (orders["locations"], orders["areas"]) == (["033001", "033003"], ["capital"])


def test_an_ambiguous_city_is_asked_about_and_a_county_answers(draft, easplan):
    command = "station", draft.replace("plan.yaml", "[NH]", "[NH, MA]").folder, "WQZZ-FM", "--city", "Salem"
    asked = easplan(*command)
    assert asked.status == 2
    assert "Which is yours?" in asked.err
    assert easplan(*command, "--county", "033015", "--format", "json").json["locations"] == ["033015"]


@pytest.mark.parametrize(
    ("id", "city", "says"),
    [
        ("WQKE-FM", "Laconia", "WQKE-FM is in Cheshire County, NH"),
        ("WQZZ-FM", "Boston, MA", "Suffolk County, MA is outside granite"),
        ("WQZZ-FM", " ", "blank"),
    ],
)
def test_a_city_that_cannot_be_the_stations_is_refused(draft, easplan, id, city, says):
    result = easplan("station", draft.folder, id, "--city", city)
    assert result.status == 2
    assert says in result.err
