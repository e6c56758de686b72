"""Run each mode as a committee would, and apply its proposal."""

import pytest

from easplan.analysis.editions import edition
from easplan.analysis.network.resilience import resilience
from easplan.plan.edit.proposal import read_proposal
from easplan.suggest import suggestions_for
from easplan.util.findings import UsageError
from tests.extracts import with_extracts
from tests.printing import print_faults
from tests.support import PLANS, Draft

WAIVER = "waivers:\n  - {rule: single-point, subject: WQSP-FM, reason: Known.%s}\n"


@pytest.fixture
def suggest(easplan, draft, tmp_path):
    """Suggest, apply and check. Return the suggestions, and the plan as it then is."""

    def run(*arguments, draft=draft, passes=True):
        before = {file: file.read_bytes() for file in draft.folder.glob("*.*")}
        result = easplan("suggest", draft.folder, *arguments, "--out", tmp_path / "proposal.json", "--format", "json")
        assert result.status == 0, result.err
        assert before == {file: file.read_bytes() for file in draft.folder.glob("*.*")}
        assert easplan("apply", draft.folder, tmp_path / "proposal.json").status == 0
        checked = easplan("check", draft.folder)
        assert (checked.status == 0, not result.json["new_errors"]) == (passes, passes), checked.out
        return result.json, draft.load()

    return run


def required(plan, who):
    scopes = ((each.scope.stations + each.scope.areas, each) for each in plan.monitoring.assignments)
    (assignment,) = (each for ids, each in scopes if who in ids)
    return [" or ".join(entry.any_of) for entry in assignment.required]


def summaries(found):
    return [change["summary"] for change in found["changes"]]


def weaken(draft):
    """Leave the north and the coast with WQSP-FM alone, through their LP-1s."""
    draft.replace("monitoring.yaml", "[WQPE-AM, WQSP-FM, KQW40]", "[WQSP-FM, KQW40] # both LP-1s")
    return draft.write("waivers.yaml", WAIVER % "")


def test_a_sound_plan_needs_nothing(suggest):
    found, _ = suggest()
    assert (found["answer"], found["changes"], found["unsolved"]) == (
        "All 12 stations and groups have two paths already.",
        [],
        [],
    )


def test_without_licenses_it_says_what_it_cannot_judge_and_removes_the_waiver(suggest, draft):
    weaken(draft)
    found, plan = suggest()
    assert not resilience(plan).losses
    assert plan.waivers == ()
    assert len(found["changes"]) <= 2
    assert "# both LP-1s" in draft.text("monitoring.yaml")
    assert "reception cannot be judged" in found["caveats"][0]
    assert (found["before"]["one"]["counties"], found["after"]["two"]["counties"]) == (6, 10)


def test_michigan_keeps_no_certain_single_point_and_retunes_no_area(suggest, tmp_path):
    found, plan = suggest(draft=Draft(PLANS / "michigan", tmp_path / "copy"))
    assert not any(loss.certain for loss in resilience(plan).losses)
    assert [waiver.rule for waiver in plan.waivers] == ["monitors-itself"]
    assert not any("nlisted" in summary for summary in summaries(found))
    assert "WNMU-FM" in [each["id"] for each in found["unsolved"]]


def test_a_change_that_is_left_keeps_its_part_of_the_waiver(suggest, draft):
    draft.replace("monitoring.yaml", "[WQNA-FM, WQCA-FM]}\n    required: [WQPE-AM, WQSP-FM, KQW40]", _APART)
    covers = '[WQNA-FM, WQNB-AM, WQCA-FM, WQLO-LP, "area:north", "area:coast", "county:033005"]'
    draft.write("waivers.yaml", WAIVER % f", covers: {covers}")
    found, plan = suggest("--leave", "2")
    assert [change["taken"] for change in found["changes"]] == [True, False]
    assert plan.waivers[0].covers == ("WQNA-FM", "WQNB-AM", "area:north")


_APART = "[WQNA-FM]}\n    required: [WQSP-FM, KQW40]\n  - for: {stations: [WQCA-FM]}\n    required: [KQW40, WQSP-FM]"


def north_alone(draft, *rows):
    """Give licenses to a plan in which WQNA-FM, far to the north, hears only WQSP-FM, and has no dish."""
    with_extracts(draft).replace("monitoring.yaml", "[WQNA-FM, WQCA-FM]", "[WQCA-FM]")
    draft.append("monitoring.yaml", "  - for: {stations: [WQNA-FM]}\n    required: [WQSP-FM, KQW40]\n")
    draft.replace("sources.yaml", "medium: satellite", "medium: leased line").write("waivers.yaml", WAIVER % "")
    draft.replace("licenses.csv", "900001,,B,5,", "900001,,B,0.001,")  # too weak to be heard so far away
    return draft.append("licenses.csv", "".join(f"{row}\n" for row in rows))


@pytest.mark.parametrize("status", ["licensed", "silent"])
def test_a_station_is_used_only_while_it_is_on_the_air(suggest, draft, status):
    # A new PEP, 12 km from WQNA-FM's transmitter.
    north_alone(draft, f"WQPP,fm,94.9,,,Berlin,NH,033007,,{status},900020,,A,6,100,44.38,-71.3,")
    draft.append("sources.yaml", '  WQPP-FM: {service: fm, frequency: 94.9, county: "033007", roles: [PEP]}\n')
    found, plan = suggest()
    assert ("WQPP-FM" in required(plan, "WQNA-FM")) == (status == "licensed")
    assert ("WQPP-FM is off the air" in str(found["unsolved"])) == (status == "silent")


def test_a_licensed_repeater_is_listed_and_used_where_its_station_is_out_of_range(suggest, draft):
    translator = "W250QQ,fm-translator,97.9,,,Berlin,NH,033007,,licensed,900020,900001,D,0.25,100,44.28,-71.3,"
    north_alone(draft, translator)
    draft.replace("licenses.csv", "900006,,B,50,150", "900006,,B,0.1,30")
    found, plan = suggest()
    assert "W250QQ" in required(plan, "WQNA-FM")
    assert (plan.sources["W250QQ"].repeats, plan.sources["W250QQ"].tuning) == ("WQPE-AM", "97.9 MHz")
    assert "good by estimate" in str(found["changes"])
    assert not resilience(plan).losses


def test_what_is_out_of_range_is_left_with_its_reason(suggest, draft):
    north_alone(draft).replace("licenses.csv", "900006,,B,50,150", "900006,,B,0.1,30")
    draft.replace("licenses.csv", "900009,,,500,300", "900009,,,0.1,30")
    found, plan = suggest()
    (why,) = (each["why"] for each in found["unsolved"] if each["id"] == "WQSP-FM")
    assert "By estimate, no source that does not depend on WQSP-FM can be heard" in why
    assert required(plan, "WQNA-FM") == ["WQSP-FM", "KQW40"]
    assert len(plan.waivers) == 1


def test_weather_radio_never_gives_way_to_the_limit_on_inputs(suggest, draft):
    weaken(draft)
    found, plan = suggest("--max-inputs", "2")
    assert required(plan, "WQNA-FM") == ["WQSP-FM", "KQW40"]
    assert "would need more than 2 inputs" in found["unsolved"][0]["why"]


def test_a_choice_that_allows_a_station_and_its_own_repeater_is_narrowed_with_no_new_input(suggest, draft):
    choice = "      - {any_of: [WQNB-AM, W240QB, WQNA-FM], choose: 2, input: [1, 2]}\n"
    draft.replace("monitoring.yaml", "      - WQNA-FM\n      - any_of: [WQNB-AM, W240QB]\n", choice)
    _, plan = suggest("--max-inputs", "2")
    assert required(plan, "north") == ["WQNA-FM", "WQNB-AM or W240QB"]


def test_a_successor_is_listed_and_takes_the_role_the_sources_and_the_listeners(suggest, draft):
    with_extracts(draft)
    found, plan = suggest("--replace", "wqca")
    # Rochester is 9 km from Dover, and the only other full-power station of the Seacoast.
    assert found["candidates"][0]["id"] == "WQXY-FM"
    assert (plan.sources["WQXY-FM"].roles, plan.sources["WQCA-FM"].roles) == (("LP-1",), ())
    assert required(plan, "WQXY-FM") == ["WQPE-AM", "WQSP-FM", "KQW40"]
    assert required(plan, "coast") == ["WQXY-FM", "WQSP-FM"]
    assert not any("WQCA-FM" in entry.any_of for each in plan.monitoring.assignments for entry in each.required)
    assert {"WQQT-FM", "WQXY-AM", "WQLO-LP", "WQSP-FM"}.isdisjoint(each["id"] for each in found["candidates"])


def test_another_candidate_can_be_chosen_and_those_who_cannot_hear_it_are_named(suggest, draft):
    with_extracts(draft)
    found, plan = suggest("--replace", "WQCA-FM", "--with", "WQKE-FM")
    assert (plan.sources["WQKE-FM"].roles, plan.sources["WQKE-FM"].areas) == (("LP-1",), ("coast",))
    assert "WQLO-LP is unlikely to hear WQKE-FM" in str(found["unsolved"])  # 124 km, from 6 kW


def test_an_error_that_the_chosen_changes_would_leave_is_foretold(suggest, draft):
    with_extracts(draft)
    found, _ = suggest("--replace", "WQCA-FM", "--leave", "1", passes=False)
    assert "WQXY-FM is assigned to monitor itself" in [each["message"] for each in found["new_errors"]]


def test_a_waived_weakness_passes_to_the_successor_in_a_change_of_its_own(suggest, draft):
    with_extracts(weaken(draft))
    found, plan = suggest("--replace", "WQSP-FM", "--with", "WQUN-FM")
    assert summaries(found)[-1] == "The waiver that accepts WQSP-FM as a single point passes to WQUN-FM"
    assert [waiver.subject for waiver in plan.waivers] == ["WQUN-FM"]


def test_a_choice_loses_the_replaced_stations_repeater_too(suggest, draft):
    with_extracts(draft)
    _, plan = suggest("--replace", "WQNB-AM", "--with", "WQUN-FM")
    assert required(plan, "north") == ["WQNA-FM", "WQUN-FM"]


def test_an_unlisted_station_gets_its_own_assignment_and_a_letter(suggest, draft, tmp_path):
    with_extracts(draft)
    found, plan = suggest("--station", "WQUN", "--cannot-hear", "WQPE", "--letter", tmp_path / "letter.pdf")
    first, second = plan.monitoring.assignments[-1].required
    assert (first.inputs, second.any_of, second.inputs) == ((1,), ("WQSP-FM",), (2,))
    assert first.any_of == (found["candidates"][0]["id"],) != ("WQPE-AM",)
    assert resilience(plan).judged["WQUN-FM"].single_points == ()
    assert required(plan, "capital") == ["WQPE-AM", "WQSP-FM"]
    assert "11.52(d)(3)" in found["letter"]
    assert print_faults((tmp_path / "letter.pdf").read_bytes()) == []


def test_a_source_that_is_only_taken_to_be_the_trouble_is_called_so(suggest, draft):
    found, _ = suggest("--station", "WQKE-FM", draft=with_extracts(draft))
    assert "the trouble is taken to be WQSP-FM (the weakest, by estimate)." in found["answer"]  # an AM has no estimate


def test_a_station_is_told_when_its_choice_already_allows_another_source(suggest):
    found, _ = suggest("--station", "WQZZ-FM", "--county", "Coos", "--cannot-hear", "W240QB")
    assert (found["changes"], found["letter"]) == ([], None)
    assert "needs no change" in found["answer"]


def test_with_no_estimate_the_source_is_asked_for_and_not_guessed(suggest):
    found, _ = suggest("--station", "WQKE-FM")
    assert found["changes"] == []
    assert found["answer"].startswith("Say which source WQKE-FM cannot hear: WQPE-AM or WQSP-FM.")


def test_the_licenses_correct_what_they_settle_and_list_the_rest(suggest, draft):
    with_extracts(draft).replace("sources.yaml", "frequency: 103.7", "frequency: 103.9")
    draft.replace("licenses.csv", "WQCA,fm", "WQNU,fm").replace("licenses.csv", "licensed,900008", "cancelled,900008")
    draft.replace("licenses.csv", "licensed,900004", "cancelled,900004")
    found, plan = suggest("--licenses")
    assert plan.sources["WQNA-FM"].tuning == "103.7 MHz"
    assert required(plan, "coast") == ["WQNU-FM", "WQSP-FM"]
    assert {"WQUN-FM", "WQXY-AM", "WQXY-FM", "WQZZ-LP", "WQNB-AM"} <= plan.sources.keys()
    assert plan.sources.keys().isdisjoint(["WQLO-LP", "WQCA-FM", "WQQT-FM", "W288QQ"])
    assert [each["id"] for each in found["unsolved"]] == ["WQNB-AM", "WQQT-FM"]  # cancelled but an LP, and silent


def test_a_waived_difference_is_not_corrected_and_a_new_station_stays_under_its_groups_waiver(suggest, draft):
    north_alone(draft).replace("sources.yaml", "frequency: 101.9", "frequency: 101.7")
    differs = "  - {rule: license-differs, subject: WQKE-FM, reason: It has moved.}\n"
    draft.write("waivers.yaml", WAIVER % ', covers: [WQNA-FM, WQNB-AM, "area:north"]' + differs)
    _, plan = suggest("--licenses")
    assert plan.sources["WQKE-FM"].tuning == "101.7 MHz"
    assert plan.waivers[0].covers == ("WQNA-FM", "WQNB-AM", "area:north", "WQZZ-LP")


def test_a_plan_of_key_stations_is_given_no_roster(easplan, draft, tmp_path):
    row = "WQR{0},fm,9{1}.1,,,Concord,NH,033013,,licensed,91000{1},,A,1,100,43.2,-71.5,\n"
    with_extracts(draft).append("licenses.csv", "".join(row.format(letter, n) for n, letter in enumerate("ABCDEF")))
    result = easplan("suggest", draft.folder, "--licenses", "--out", tmp_path / "none.json")
    assert "The plan lists only 8 of 19 stations" in result.out
    assert read_proposal((tmp_path / "none.json").read_bytes(), "none.json").edits == ()


@pytest.mark.parametrize(
    ("arguments", "says"),
    [
        ("--replace WQCA-FM --licenses", "only one of"),
        ("--with WQCA-FM", "--with goes with"),
        ("--letter letter.pdf", "go with --station"),
        ("--leave 1", "no change 1"),
        ("--replace WQCC-FM", "Did you mean"),
        ("--replace uplink", "not one of the plan's own stations"),
        ("--replace WQKE-FM", "nobody is told to monitor it"),
        ("--replace WQCA-FM --with WQLO-LP", "WQLO-LP is not a station"),
        ("--station W240QB", "Give WQNB-AM"),
        ("--station area:north", "not a station"),
        ("--station WQKE-FM --cannot-hear WQNA-FM", "Those are WQPE-AM and WQSP-FM"),
        ("--station WQKE-FM --cannot-hear WQPE-AM --with WQLO-LP", "not among the candidates"),
    ],
)
def test_wrong_usage(easplan, draft, arguments, says):
    result = easplan("suggest", draft.folder, *arguments.split())
    assert (result.status, result.out) == (2, "")
    assert says in result.err


def test_an_edition_without_assignments_is_refused(draft):
    draft.append("monitoring.yaml", "restricted: true\n")
    with pytest.raises(UsageError, match="participants' edition"):
        suggestions_for(edition(draft.load(), "public"))


def test_a_gap_is_settled_for_a_successor_and_kept_for_a_station_that_only_changes_a_source(suggest, draft):
    draft.replace("sources.yaml", "city: Keene", "city: Keene\n    incomplete: Torn page.")
    found, plan = suggest("--station", "WQKE-FM", "--cannot-hear", "WQPE-AM")
    assert (found["candidates"][0]["standing"], resilience(plan).judged["WQKE-FM"].reached) == ("unknown", None)
    _, plan = suggest("--replace", "WQCA-FM", "--with", "WQKE-FM")
    assert resilience(plan).judged["WQKE-FM"].reached


@pytest.mark.parametrize("mode", [(), ("--station", "WQNA-FM")])
def test_a_repeater_takes_the_input_of_its_station_where_that_cannot_be_heard(suggest, draft, mode):
    north_alone(draft, "W250QQ,fm-translator,97.9,,,Berlin,NH,033007,,licensed,900020,900002,D,0.25,100,44.28,-71.3,")
    draft.replace("licenses.csv", "900002,,B,50,", "900002,,B,0.001,")
    found, _ = suggest(*mode)
    (change,) = (each for each in summaries(found) if each.startswith("WQNA-FM monitors W250QQ"))
    assert change.endswith("in place of WQSP-FM")


def test_counties_with_no_area_are_not_counted_as_mended(easplan):
    found = easplan("suggest", PLANS / "minnesota", "--format", "json").json
    assert "no area for 87 counties" in found["answer"]
    assert "no area for 87 counties" in found["unsolved"][-1]["why"]
