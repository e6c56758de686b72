"""Who must act, and what a change does to reach."""

import pytest

from easplan.eas import locations
from easplan.plan.loader.load import load_plan
from easplan.review.diff.changes import changes
from easplan.review.diff.notices import notices
from easplan.review.diff.reach import reach_changes
from easplan.review.diff.renames import new_call_signs
from tests.extracts import with_extracts
from tests.review.repository import move_belknap, rename_coast, set_version
from tests.support import GRANITE

OLD = load_plan(GRANITE)
COAST = "[WQCA-FM, WQSP-FM]"


def told(draft):
    return {notice.id: {one.name: one for one in notice.settings} for notice in notices(OLD, draft.load())}


def test_a_moved_county_concerns_its_unlisted_stations_and_the_primaries_of_both_areas(draft):
    found = told(move_belknap(draft))
    assert found.keys() == {"county:033001", "WQPE-AM", "WQSP-FM", "WQNA-FM", "WQNB-AM", "W240QB"}
    assert (
        found["WQPE-AM"]["Locations"].removed == found["WQNA-FM"]["Locations"].added == ["033001 (Belknap County, NH)"]
    )
    inputs = found["county:033001"]["Required sources"]
    assert inputs.before == ("input 1: WQPE-AM (610 kHz, Manchester)", "input 2: WQSP-FM (89.1 MHz, Concord)")
    assert inputs.after == ("WQNA-FM (103.7 MHz, Berlin)", "WQNB-AM (1400 kHz, Littleton) or W240QB (95.9 MHz)")


def test_a_county_with_its_own_assignment_is_named_when_it_moves(draft):
    line = '      "033005": Cheshire\n'
    assert told(draft.replace("areas.yaml", line, "").append("areas.yaml", line))["county:033005"].keys() == {"Area"}


@pytest.mark.parametrize(
    ("file", "old", "new", "who"),
    [
        ("monitoring.yaml", COAST, "[WQCA-FM, WQPE-AM]", {"area:coast", "WQLO-LP"}),
        ("sources.yaml", "97.5", "97.7", {"area:coast", "county:033005", "WQLO-LP"}),
        ("events.yaml", "within: 1m", "within: 2m", {"area:coast", "WQLO-LP", "WQCA-FM", "WQTV-TV"}),
        ("events.yaml", "{SP: 0s}", "{SP: 1m}", {"WQSP-FM"}),
        ("sources.yaml", ', "025017"', "", {"WQTV-TV"}),
        ("monitoring.yaml", ", except: [WQKE-FM]", "", {"WQKE-FM"}),
        ("areas.yaml", "Seacoast", "Shore", set()),
        ("sources.yaml", "Dover", "Durham", set()),
        ("tests.yaml", "09:50", "10:50", set()),
    ],
)
def test_just_those_whose_settings_change_must_act(draft, file, old, new, who):
    assert told(draft.replace(file, old, new)).keys() == who


def test_a_new_attention_signal_concerns_all_who_have_an_encoder(draft):
    found = told(draft.append("plan.yaml", "messages: {attention_signal: 12s}\n"))
    assert list(found["WQKE-FM"].values()) == [("Attention signal", ("8 seconds",), ("12 seconds",))]
    assert "area:coast" in found
    assert "WQLO-LP" not in found


def test_the_order_of_a_choice_is_no_setting_and_its_condition_is(draft):
    assert told(draft.replace("monitoring.yaml", "[WQNB-AM, W240QB]", "[W240QB, WQNB-AM]")) == {}
    draft.replace("monitoring.yaml", "any_of: [W240QB, WQNB-AM]", "{any_of: [W240QB, WQNB-AM], note: W240QB by day.}")
    assert told(draft)["area:north"]["Required sources"].added[0].endswith("W240QB by day.")


def test_a_filter_is_told_before_and_after(draft):
    (setting,) = told(draft.replace("events.yaml", "FFA: {}", "FFA: {action: relay, within: 15m}"))["WQKE-FM"].values()
    assert setting == ("Filter for FFA", ("log only",), ("relay within 15 minutes (voluntary)",))


def test_a_station_that_comes_to_be_listed_is_compared_with_its_group(draft):
    draft.append("sources.yaml", '  WQNU-FM: {service: fm, county: "033003", coverage: ["033007"]}\n')
    assert told(draft)["WQNU-FM"].keys() == {"Listed in the plan"}


def test_a_single_point_is_gained_and_removed_with_the_people_concerned(draft):
    weaker = draft.replace("monitoring.yaml", COAST, "[WQCA-FM, KQW40]").load()
    (gained,) = reach_changes(OLD, weaker)
    assert (gained.gained, gained.weakness, gained.source) == (True, "single-point", "WQCA-FM")
    assert (gained.who.participants, gained.who.counties) == (("WQLO-LP",), ("033015", "033017"))
    assert gained.who.people == sum(locations.lookup(code).population for code in ("033015", "033017"))
    assert [(one.gained, one.who) for one in reach_changes(weaker, OLD)] == [(False, gained.who)]


def test_losing_the_last_path_is_not_told_as_a_single_point_removed(draft):
    weaker = draft.replace("monitoring.yaml", COAST, "[WQCA-FM, KQW40]").load()
    cut_off = draft.replace("monitoring.yaml", "[WQCA-FM, KQW40]", "[KQW40]").load()
    assert [(one.gained, one.weakness) for one in reach_changes(weaker, cut_off)] == [(True, "unreached")]


def test_a_new_call_sign_is_the_same_station(draft):
    for file in ("sources.yaml", "monitoring.yaml"):
        draft.write(file, draft.text(file).replace("WQCA-FM", "WQZZ-FM"))
    assert [(one.summary, one.significance) for one in changes(OLD, draft.load())] == [
        ("WQCA-FM becomes WQZZ-FM", "major")
    ]
    found = told(draft)
    assert found.keys() == {"WQZZ-FM", "area:coast", "county:033005", "WQLO-LP"}
    assert list(found["WQZZ-FM"].values()) == [
        ("Call sign", ("WQCA-FM",), ("WQZZ-FM",)),
        ("Sender ID", ("“WQCA/FM ”",), ("“WQZZ/FM ”",)),
    ]
    assert reach_changes(OLD, draft.load()) == []


def swap(draft, one, other, files=("sources.yaml", "monitoring.yaml")):
    for file in files:
        draft.write(file, draft.text(file).replace(one, "\0").replace(other, one).replace("\0", other))
    return draft.load()


def with_neighbor(draft, more=""):
    return draft.append("sources.yaml", f'  WQNC-AM: {{service: am, frequency: 1590, county: "033009"{more}}}\n')


def summaries(old, new):
    return {one.summary for one in changes(old, new)}


def test_two_stations_that_swap_call_signs_change_only_their_sender_ids(draft):
    old, new = with_neighbor(draft).load(), swap(draft, "WQNB-AM", "WQNC-AM")
    assert summaries(old, new) == {"WQNB-AM becomes WQNC-AM", "WQNC-AM becomes WQNB-AM"}
    settings = {one.id: {each.name: each.after for each in one.settings} for one in notices(old, new)}
    assert settings["WQNC-AM"] == {"Call sign": ("WQNC-AM",), "Sender ID": ("“WQNC/AM ”",)}
    relabel = {"Call sign of a source that you monitor": ("WQNC-AM",)}
    assert settings["WQNB-AM"] == {"Call sign": ("WQNB-AM",), "Sender ID": ("“WQNB/AM ”",), **relabel}
    assert settings["area:north"] == relabel
    assert reach_changes(old, new) == []


def test_two_stations_that_swap_frequencies_keep_their_call_signs(draft):
    old, new = with_neighbor(draft).load(), swap(draft, "1400", "1590")
    assert summaries(old, new) == {
        "WQNB-AM changes its frequency from 1400 kHz to 1590 kHz",
        "WQNC-AM changes its frequency from 1590 kHz to 1400 kHz",
    }


def test_a_facility_id_outlasts_both_call_sign_and_frequency(draft):
    old = with_neighbor(draft, ", facility_id: 7").load()
    new = draft.replace("sources.yaml", "WQNC-AM", "WQZZ-AM").replace("sources.yaml", "1590", "1580").load()
    assert summaries(old, new) == {"WQNC-AM becomes WQZZ-AM", "WQZZ-AM changes its frequency from 1590 kHz to 1580 kHz"}


def test_the_extracts_give_the_facility_id_that_an_entry_leaves_out(draft):
    old = with_extracts(draft).load()
    draft.replace("licenses.csv", "WQLO-LP,lpfm,106.1", "WQZY-LP,lpfm,106.3")
    new = draft.replace("sources.yaml", "WQLO-LP", "WQZY-LP").replace("sources.yaml", "106.1", "106.3").load()
    assert "WQLO-LP becomes WQZY-LP" in summaries(old, new)


def test_a_plan_that_catches_up_with_its_extracts_renames_the_station(draft):
    with_extracts(draft).replace("licenses.csv", "WQLO-LP", "WQLP-LP")
    old = draft.replace("sources.yaml", '    city: Portsmouth\n    county: "033015"\n', "").load()
    assert summaries(old, draft.replace("sources.yaml", "WQLO-LP", "WQLP-LP").load()) == {"WQLO-LP becomes WQLP-LP"}


def test_the_extracts_alone_rename_no_entry(draft):
    old = with_extracts(draft).load()
    draft.replace("licenses.csv", "900007", "X").replace("licenses.csv", "900006", "900007")
    draft.replace("licenses.csv", ",X,", ",900006,").replace("sources.yaml", "106.1", "106.3")
    assert new_call_signs(old, draft.load()) == {}


def test_another_facility_on_the_same_frequency_is_another_station(draft):
    old = with_neighbor(draft, ", facility_id: 7").load()
    new = draft.replace("sources.yaml", "WQNC-AM", "WQZZ-AM").replace("sources.yaml", "id: 7", "id: 8").load()
    assert "WQNC-AM is removed" in summaries(old, new)


def test_a_call_sign_that_is_given_up_may_go_to_a_newcomer(draft):
    old = with_neighbor(draft).load()
    draft.replace("sources.yaml", "WQNC-AM", "WQZZ-AM")
    new = draft.append("sources.yaml", '  WQNC-AM: {service: am, frequency: 900, county: "033015"}\n').load()
    assert summaries(old, new) == {"WQNC-AM becomes WQZZ-AM", "WQNC-AM is added: 900 kHz, Rockingham County, NH"}
    first_settings = {one.id: one.settings[0].name for one in notices(old, new)}
    assert first_settings == {"WQZZ-AM": "Call sign", "WQNC-AM": "Listed in the plan"}


def test_a_station_may_take_the_call_sign_of_one_that_leaves(draft):
    usual, mover = draft.text("sources.yaml"), '{service: am, frequency: 900, county: "033015", facility_id: 8}\n'
    old = with_neighbor(draft).append("sources.yaml", f"  WQZZ-AM: {mover}").load()
    new = draft.write("sources.yaml", f"{usual}  WQNC-AM: {mover}").load()
    assert summaries(old, new) == {"WQZZ-AM becomes WQNC-AM", "WQNC-AM (its former holder) is removed"}
    assert [one.id for one in notices(old, new)] == ["WQNC-AM"]


def test_a_station_on_another_frequency_is_another_station(draft):
    draft.replace("sources.yaml", "WQLO-LP", "WQZZ-LP").replace("sources.yaml", "106.1", "106.3")
    assert "WQLO-LP is removed" in [one.summary for one in changes(OLD, draft.load())]


def test_a_source_with_no_frequency_says_so(draft):
    inputs = told(draft.replace("sources.yaml", "    frequency: 97.5\n", ""))["area:coast"]["Required sources"]
    assert inputs.added == ["WQCA-FM (frequency not given, Dover)"]


def test_a_notice_gives_no_stale_version_or_date(repository, draft, easplan):
    move_belknap(draft)
    assert "Granite Test EAS Plan, as proposed: your EAS settings" in easplan("diff", "HEAD").out
    set_version(draft, "2.0").replace("plan.yaml", OLD.about.effective, "2027-02-01")
    assert "Granite Test EAS Plan, version 2.0, effective 2027-02-01: your" in easplan("diff", "HEAD").out


def test_a_major_change_that_asks_nothing_of_stations_says_so(repository, draft, easplan):
    draft.replace("sources.yaml", "city: Keene", "city: Keene\n    boosters: none")
    assert "Who must act\n  - No station's inputs, locations or filters change." in easplan("diff", "HEAD").out


def test_an_area_with_a_new_id_is_the_same_area(draft):
    found = [(change.summary, change.significance) for change in changes(OLD, rename_coast(draft).load())]
    assert found == [("The Seacoast area changes its id from coast to shore", "minor")]
    assert told(draft) == {}
    assert told(draft.replace("areas.yaml", "Seacoast", "Shore")) == {}
    assert told(draft.replace("monitoring.yaml", COAST, "[WQCA-FM, WQPE-AM]")).keys() == {"area:shore", "WQLO-LP"}


def test_an_area_that_gains_a_county_with_its_new_id_is_known_by_its_name(draft):
    line = '      "033001": Belknap\n'
    rename_coast(draft).replace("areas.yaml", line, "").append("areas.yaml", line)
    assert [change.summary for change in changes(OLD, draft.load())] == [
        "Belknap County moves from Capital to Seacoast",
        "The Seacoast area changes its id from coast to shore",
    ]


def test_a_unit_shared_with_a_primary_follows_that_primarys_area(draft):
    before = draft.replace("sources.yaml", "city: Berlin", "city: Berlin\n    shares_unit: WQLO-LP").load()
    (notice,) = (notice for notice in notices(before, move_belknap(draft).load()) if notice.id == "WQLO-LP")
    assert [(one.name, one.added) for one in notice.settings] == [("Locations", ["033001 (Belknap County, NH)"])]
