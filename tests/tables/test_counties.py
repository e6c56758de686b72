"""A cell and `--county` read a county alike."""

import pytest


@pytest.fixture
def ours(committee):
    """Return a committee whose plan has counties in three states."""
    committee.new("--counties", "026163,051159,006053")
    committee.imported("Area,County\nAll,026163\n")
    return committee


def station(easplan, typed):
    return easplan("station", "ours", "WQZZ-FM", "--county", "026163", "--county", typed, "--format", "json")


def rows(typed):
    return [["Station", "Coverage"], ["WQXY-FM", typed]]


# The counties' codes are from the Census Bureau's list.
@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("026017", "026017"),
        (" 26017 ", "026017"),
        ("6053", "006053"),
        ("26,017", "026017"),
        ("26017.0", "026017"),
        ("126017", "126017"),
        ("051000", "051000"),
        ("094000", "094000"),
        ("saint clair co.", "026147"),
        ("Bay Counties", "026017"),
        ("Richmond (city)", "051760"),
        ("King and Queen", "051097"),
        ("St. Joseph, IN", "018141"),
        ("Lincoln (WA)", "053043"),
        ("Bay (26017)", "026017"),
        ("026017 \N{EN DASH} Bay", "026017"),
    ],
)
def test_both_accept(ours, easplan, typed, code):
    assert set(station(easplan, typed).json["locations"]) == {"026163", code}
    assert ours.imported(rows(typed)).sources["WQXY-FM"].coverage == (code,)


@pytest.mark.parametrize(
    ("typed", "says"),
    [
        ("Washtenow", "Washtenow is not a county of CA, MI or VA. Did you mean Washtenaw?"),
        ("Lake", "Lake could be Lake County, CA (006033) or Lake County, MI (026085)."),
        ("Bay (26163)", "026163 is Wayne County, MI, not Bay. Bay County, MI is 026017."),
        ("Bay (north of the river)", "the remark (north of the river) after Bay County, MI is not understood."),
        ("017", "017 is too short for a code here."),
        ("0260170", "0260170 is not a county's code. A code has six digits"),
        ("000000", "000000 is not a county's code."),
        ("46113", "46113 is not a county's code. Alerts use Oglala Lakota County, SD (046102) instead."),
    ],
)
def test_both_refuse_in_the_same_words(ours, easplan, typed, says):
    result = station(easplan, typed)
    (finding,) = ours.run_import(rows(typed), "--format", "json").json["findings"]
    words = f"{finding['message'].removeprefix('row 2: ')}. {finding['fix']}".strip()
    assert words.startswith(says)
    assert (result.status, words in result.err) == (2, True)


def test_only_a_cell_holds_a_list(ours, easplan):
    assert station(easplan, "Bay/Midland").status == 2
    assert ours.imported(rows("Bay/Midland")).sources["WQXY-FM"].coverage == ("026017", "026111")


def test_a_comma_before_a_state_is_in_doubt_only_where_a_list_may_stand(committee, easplan):
    committee.new("--state", "IN").imported("Area,County\nAll,Marion\n")
    answer = easplan(
        "station", "ours", "WQZZ-FM", "--county", "Marion", "--county", "Delaware, Ohio", "--format", "json"
    )
    assert set(answer.json["locations"]) == {"018097", "039041"}
    assert "could be two counties" in committee.refused(rows("Delaware, Ohio"))[0]
