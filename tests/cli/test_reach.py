import pytest

from tests.support import GRANITE, PLANS, SHIPPED


def by_id(result):
    assert result.status == 0
    return {participant["id"]: participant for participant in result.json["participants"]}


def test_json_has_stations_and_groups_with_their_paths(easplan):
    everyone = by_id(easplan("reach", GRANITE, "--format", "json"))
    assert {"WQKE-FM", "county:033005", "area:north"} <= everyone.keys()
    capital = everyone["area:capital"]
    assert (capital["reached"], capital["single_points"]) == (True, [])
    assert capital["primary_path"] == ["WQPE-AM", "area:capital"]
    assert capital["backup_path"] == ["uplink", "WQSP-FM", "area:capital"]
    assert (everyone["W240QB"]["through"], everyone["W240QB"]["single_points"]) == ("WQNB-AM", ["WQNB-AM"])


@pytest.mark.parametrize("spelling", ["WQSP-FM", "wqsp-fm", "WQSP(FM)", "WQSP FM", "wqsp"])
def test_down_takes_any_spelling(easplan, spelling):
    everyone = by_id(easplan("reach", GRANITE, "--down", spelling, "--format", "json"))
    assert everyone["WQSP-FM"]["reached"] is False
    assert everyone["area:coast"]["single_points"] == ["WQCA-FM", "WQPE-AM"]


def test_an_unknown_source_is_a_usage_error(easplan):
    result = easplan("reach", GRANITE, "--down", "WQSP-AM")
    assert (result.status, result.out) == (2, "")
    assert "Did you mean WQSP-FM?" in result.err


def test_text_says_what_an_outage_changes(easplan):
    text = easplan("reach", GRANITE, "--down", "WQSP-FM", "--down", "WQCA-FM").out
    assert "Now no path: WQLO-LP, county:033005 and area:coast (3 counties" in text


def test_recommended_sources_are_reported_apart(easplan, draft):
    draft.replace("monitoring.yaml", "required: [WQCA-FM, WQSP-FM]", "required: [WQCA-FM]\n    recommended: [WQSP-FM]")
    result = easplan("reach", draft.folder, "--format", "json")
    assert by_id(result)["area:coast"]["single_points"] == ["WQCA-FM"]
    better = {each["id"]: each["standing"] for each in result.json["with_recommended"]}
    assert better == {"WQLO-LP": "two", "area:coast": "two"}
    assert "area:coast: two paths, in place of one path" in easplan("reach", draft.folder).out


def test_not_known_is_null(easplan):
    everyone = by_id(easplan("reach", PLANS / "michigan", "--format", "json"))
    assert (everyone["WUPM-FM"]["reached"], everyone["WUPM-FM"]["single_points"]) == (None, ["WIMI-FM", "WXPR-FM"])


@pytest.mark.parametrize("name", SHIPPED)
def test_text_names_every_participant(easplan, name):
    rows = easplan("reach", PLANS / name).out.partition("Primary and backup paths")[2].splitlines()
    assert by_id(easplan("reach", PLANS / name, "--format", "json")).keys() <= {row.split()[0] for row in rows if row}


def test_a_county_with_no_area_is_a_gap_unless_it_has_its_own_assignment(easplan, draft):
    draft.replace("areas.yaml", '      "033007": Coos\n', "").append("areas.yaml", 'unassigned: {"033007": Coos}\n')
    assert "No area is known for 1 county" in easplan("reach", draft.folder).out
    draft.replace("monitoring.yaml", 'counties: ["033005"]', 'counties: ["033005", "033007"]')
    assert "No area is known" not in easplan("reach", draft.folder).out


def test_a_long_report_opens_with_those_who_have_no_path_and_counts_the_rest(easplan, draft):
    for number in range(120):
        draft.append("sources.yaml", f"  cable-{number}: {{service: cable, city: Berlin, incomplete: Not given.}}\n")
    draft.append("sources.yaml", '  WQZZ-FM: {service: fm, county: "033007"}\n')
    draft.append("monitoring.yaml", "  - {for: {stations: [WQZZ-FM]}, required: [state-police]}\n")
    short, full = (easplan("reach", draft.folder, *flags).out for flags in ([], ["--full"]))
    assert len(short.splitlines()) < 60
    assert "No path\n  WQZZ-FM\n" in short
    assert "And 116 more gaps." in short
    assert "--full" in short
    assert full.count("Not given.") == 120
