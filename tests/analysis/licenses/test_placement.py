"""With the extracts, a call sign is enough, and the orders say what came from them."""

import pytest

import easplan as api
from easplan.analysis.editions import edition
from easplan.analysis.station.lookup import find_participant
from easplan.outputs.orders.data import orders_data
from easplan.outputs.orders.orders import orders_for
from easplan.outputs.presets.devices import DEVICES
from easplan.rules.check import check_plan
from tests.extracts import with_extracts
from tests.support import TODAY

KEENE = '    frequency: 101.9\n    city: Keene\n    county: "033005"\n'


@pytest.fixture
def licensed(draft):
    return with_extracts(draft)


def station(draft, id, **flags):
    return api.station(draft.load(), id, **flags)


def sources(answer):
    return [id for entry in answer["required"] for id in entry["any_of"]]


@pytest.mark.parametrize("typed", ["WQUN", "WQUN-FM", "wqun fm", "wqun (FM)"])
def test_a_call_sign_gives_the_county_the_area_and_two_sources(licensed, typed):
    answer = station(licensed, typed)
    assert (answer["id"], answer["county"], answer["areas"]) == ("WQUN-FM", "033001", ["capital"])
    assert (sources(answer), answer["sender_id"]) == (["WQPE-AM", "WQSP-FM"], "WQUN/FM ")
    assert answer["license"].items() >= {"facility_id": 900010, "city": "Laconia", "status": "licensed"}.items()
    assert "derived from the FCC's records of 2026-11-02" in " ".join(answer["notes"])


@pytest.mark.parametrize(
    ("typed", "id"),
    [("WQXY", "WQXY-AM"), ("WQXY-FM", "WQXY-FM"), ("WQZZ", "WQZZ-LP"), ("WQKE", "WQKE-FM"), ("WQTV-DT", "WQTV-TV")],
)
def test_letters_lead_to_the_station_whose_call_sign_they_are(licensed, typed, id):
    assert station(licensed, typed)["id"] == id


def test_a_namesake_is_pointed_out(easplan, licensed):
    assert "Not to be taken for WQXY-FM (106.7 MHz, Rochester, NH)." in easplan("station", licensed.folder, "WQXY").out


@pytest.mark.parametrize("command", [("preset", "--device", "json"), ("checklist",)])
def test_whoever_saves_a_file_is_told_of_the_namesake_too(easplan, licensed, tmp_path, command):
    def said(typed):
        return easplan(*command, licensed.folder, typed, "--out", tmp_path / "file.html").err

    assert "WQXY is taken to mean WQXY-AM. Not to be taken for WQXY-FM" in said("WQXY")
    assert "WQXY-FM" not in said("WQXY-AM")


def test_letters_that_two_stations_share_are_asked_about_even_with_a_county(licensed):
    licensed.replace("licenses.csv", "WQXY,am,1250,", "WQXY-LD,lptv,,")
    with pytest.raises(api.UsageError, match="WQXY may be WQXY-LD"):
        station(licensed, "WQXY", counties=["Coos"])


def test_letters_that_nobody_else_holds_now_are_the_listed_stations(licensed):
    assert station(licensed.replace("licenses.csv", "licensed,900007", "cancelled,900007"), "WQKE")["id"] == "WQKE-FM"


@pytest.mark.parametrize(("lost", "is_urgent"), [("", False), ("WQPE,am", True)])
def test_a_gap_in_frequencies_is_urgent_only_while_the_extracts_leave_one_out(licensed, lost, is_urgent):
    licensed.replace("sources.yaml", "    frequency: 610\n", "").replace("sources.yaml", "    frequency: 162.400\n", "")
    licensed.write(
        "errata.yaml", "gaps: {dial: {missing: Dials., cite: A, about: [KQW40, WQPE-AM], affects: frequency}}"
    )
    if lost:
        licensed.replace("licenses.csv", lost, "WQZQ,am")
    plan = licensed.load()
    [gap] = (each for each in orders_for(plan, find_participant(plan, "WQUN")).cautions if each.kind == "gap")
    found = "KQW40" if lost else "WQPE-AM and KQW40"
    assert gap.text == f"Missing: Dials. Used meanwhile: The frequency on public record for {found}."
    assert gap.urgent == is_urgent


def test_the_license_tells_the_kind_of_station(licensed):
    assert station(licensed, "WQZZ")["decoder_only"]


@pytest.mark.parametrize(
    ("typed", "edit", "says"),
    [
        ("WQXY", ("WQXY,am,1250,", "WQXY-LD,lptv,,"), r"WQXY may be WQXY-LD .* or WQXY-FM .* Give its suffix"),
        ("WQKE", ("WQXY,am", "WQKE,am"), r"^WQKE may be WQKE-FM \(101.9 .* or WQKE-AM \(1250 .* Give its suffix\.$"),
        ("WQUN-AM", None, r"Did you mean WQUN-FM \(99.1 MHz, Laconia, NH\)"),
        ("WQUM-FM", None, "nor do the FCC's records of 2026-11-02 for its counties. Did you mean WQUN-FM"),
        ("WQUN", ("licensed,900010", "cancelled,900010"), "The license of WQUN-FM .* is cancelled"),
        (
            "WQUN",
            ("Laconia,NH,033001,", "Laconia,NH,,"),
            "Laconia, NH, whose county is not known. .* it may be Belknap County",
        ),
        ("WQUN", ("NH,033001,", "NH,,033001 033003"), "one in each of Belknap County, NH and Carroll County, NH"),
    ],
)
def test_what_the_records_leave_open_is_asked(licensed, typed, edit, says):
    if edit:
        licensed.replace("licenses.csv", *edit)
        licensed.replace("licenses.csv", "WQKE,fm", "WQKE-FM,fm")
    with pytest.raises(api.UsageError, match=says):
        station(licensed, typed)
    assert station(licensed, "WZZZ-FM", counties=["Coos"])["areas"] == ["north"]


def test_a_county_that_is_given_beats_the_licenses(licensed):
    answer = station(licensed, "WQUN", counties=["Carroll", "Belknap"])
    assert (answer["locations"], answer["areas"]) == (["033003", "033001"], ["north"])
    assert not any("derived" in note for note in answer["notes"])
    assert station(licensed, "WQUN", area="north")["areas"] == ["north"]


def test_a_translator_or_booster_leads_to_its_station(easplan, licensed):
    licensed.append("licenses.csv", "WQKE-FM1,fm-booster,101.9,,,Troy,NH,033005,,licensed,900099,,,,,,,\n")
    assert (station(licensed, "W288QQ")["id"], station(licensed, "WQKE-FM1")["id"]) == ("WQUN-FM", "WQKE-FM")
    assert station(licensed, "W240QB")["through"] == "WQNB-AM"


@pytest.mark.parametrize(
    ("old", "new", "airs", "is_left_open"),
    [
        ("900015,900010", "900015,900007", "It airs WQKE-FM (101.9 MHz, Keene, NH).", False),  # in the next county
        ("900015,900010", "900015,900003", "It airs WQNA-FM", True),  # at the other end of the state
        ("900015,900010", "900015,900004", "It airs WQNB-AM", True),
        ("900015,900010", "900015,", "do not say which station it airs", True),
        ("900015,900010", "900015,900015", "do not say which station it airs", True),
        ("033019,,licensed,900015,900010", ",,licensed,900015,", "do not say which station it airs", True),
        ("Laconia,NH,033001", "Rutland,VT,050021", "Rutland, VT), which has no orders in this plan", True),
    ],
)
def test_a_translator_is_first_told_that_it_needs_no_unit(easplan, licensed, old, new, airs, is_left_open):
    result = easplan("station", licensed.replace("licenses.csv", old, new).folder, "w288qq")
    text = " ".join(result.out.split())
    assert text.startswith("W288QQ is an FM translator, and needs no EAS unit")
    assert (result.status, airs in text, text.count("It leaves open")) == (0, True, is_left_open)


def test_every_command_takes_the_call_sign_alone(easplan, licensed, tmp_path):
    (log := tmp_path / "log.txt").write_text("2026-11-03 10:01:00 EAS: ZCZC-EAS-RWT-033011+0015-3071500-WQPE/AM -\n")
    assert "033001" in easplan("preset", licensed.folder, "WQUN", "--device", "dsame").out
    assert easplan("checklist", licensed.folder, "WQUN", "--out", tmp_path / "list.html").status == 0
    assert "Belknap" in (tmp_path / "list.html").read_text()
    assert (
        "WQSP-FM"
        in easplan("audit", licensed.folder, "WQUN", log, "--since", "2026-11-01", "--until", "2026-11-07").out
    )


def test_a_listed_station_gains_what_the_plan_leaves_out(licensed):
    licensed.replace("sources.yaml", KEENE, "").replace(
        "sources.yaml", "    frequency: 610\n    city: Manchester\n", ""
    )
    licensed.replace("sources.yaml", "    frequency: 162.400\n", "")
    answer = station(licensed, "WQKE-FM")
    assert (answer["county"], answer["areas"], answer["county_derived_from"]) == ("033005", ["capital"], "Keene, NH")
    assert answer["sources"]["WQPE-AM"] == "WQPE-AM (610 kHz, Manchester)"
    assert answer["sources"]["KQW40"] == "KQW40 (162.400 MHz, Concord)"
    assert (
        "From the FCC's records of 2026-11-02, and not from the plan: the frequency of WQPE-AM; the city of WQPE-AM."
        in answer["notes"]
    )


def test_a_license_never_moves_a_listed_station_to_another_assignment(licensed):
    licensed.replace("sources.yaml", '    city: Portsmouth\n    county: "033015"\n', "    areas: [coast]\n")
    licensed.replace("licenses.csv", "Portsmouth,NH,033015", "Keene,NH,033005")
    answer = station(licensed, "WQLO-LP")
    assert (answer["county"], sources(answer)) == (None, ["WQCA-FM", "WQSP-FM"])


def test_the_extracts_add_no_error_and_hide_none(draft):
    """Placed by its license, this station would have to monitor itself, and so would have one source."""
    draft.replace("sources.yaml", '    city: Littleton\n    county: "033009"\n    roles: [LP-2]\n', "")
    draft.replace("monitoring.yaml", "  - for: {stations: [WQNB-AM]}\n    required: [WQSP-FM, WQNA-FM]\n", "")
    before = check_plan(draft.read(), TODAY)
    (settled,) = [finding for finding in before if finding.rule == "station-county"]  # its license gives its county
    assert check_plan(with_extracts(draft).read(), TODAY) == [finding for finding in before if finding != settled]


@pytest.mark.parametrize(
    ("county", "ids", "says"),
    [
        ("Belknap", ["KQW40"], "Belknap County, NH, in the Weather Service's list of 2026-11-02: KQW40 (162.400 MHz"),
        (
            "Grafton",
            ["KQW41", "KQW40"],
            "KQW41 (162.500 MHz, Mount Washington, NH); KQW40 (162.400 MHz, Concord, NH, in",
        ),
        ("Coos", ["KQW41"], "in part: Southern). None is listed for the whole county."),
        ("Cheshire", [], "no transmitter covers it."),
    ],
)
def test_weather_radio_goes_by_county(licensed, county, ids, says):
    answer = station(licensed, "WZZZ-FM", counties=[county])
    assert [each["id"] for each in answer["weather_radio"]] == ids
    assert says in " ".join(answer["notes"])


def test_a_county_that_is_listed_only_in_parts(licensed):
    licensed.replace("weather-radio.csv", "033001,", "733001,")
    [transmitter] = station(licensed, "WQUN")["weather_radio"]
    assert (transmitter["frequency"], transmitter["part"]) == (162.4, "the southwest part of Belknap County, NH")


def test_a_warning_stands_beside_its_source_in_every_file(licensed):
    plan = licensed.replace("licenses.csv", "WQSP,fm,89.1", "WQSP,fm,90.3").load()
    orders = orders_for(plan, find_participant(plan, "WQUN"))
    assert str(orders.required[1].sources[0]) == "WQSP-FM (89.1 MHz, Concord; warning: licensed on 90.3 MHz)"
    assert orders.urgent[0].text.endswith(
        "Without it, you have only one path for the national alert. Tell the committee."
    )
    assert all(
        "is on 90.3 MHz" in " ".join(device.render(orders).replace("#", "").split()) for device in DEVICES.values()
    )


def test_a_repeater_is_silent_with_its_station(licensed):
    answer = station(licensed.replace("licenses.csv", "licensed,900004", "silent,900004"), "WQZZ")
    assert answer["sources"]["W240QB"].endswith("warning: reported off the air)")
    assert len(answer["license_warnings"]) == 1


def test_a_waiver_takes_a_warning_out_of_the_orders(licensed):
    licensed.replace("licenses.csv", "WQSP,fm,89.1", "WQSP,fm,90.3")
    licensed.write("waivers.yaml", "waivers: [{rule: license-differs, subject: WQSP-FM, reason: It moves in May.}]")
    assert station(licensed, "WQUN")["license_warnings"] == []


def test_a_station_with_a_new_call_sign_is_led_to_its_old_entry(licensed):
    answer = station(licensed.replace("licenses.csv", "WQCA,", "WQZY,"), "WQZY")
    assert answer["license_warnings"][0].startswith("The plan lists WQCA-FM as LP-1 on your frequency")


def test_it_is_led_there_too_if_it_gives_its_county(licensed, easplan):
    text = easplan("station", licensed.replace("licenses.csv", "WQCA,", "WQZY,").folder, "WQZY", "--county", "Coos").out
    assert text.count("The plan lists WQCA-FM as LP-1 on your frequency") == 1


def test_the_loss_of_a_source_that_carries_no_national_alert_says_nothing_of_paths(licensed):
    licensed.replace("licenses.csv", "WQCA,fm,", "WQZY,fm,").replace(
        "sources.yaml", "WQCA-FM:\n", "WQCA-FM:\n    carries: [local]\n"
    )
    (warning,) = (each for each in station(licensed, "WQLO-LP")["license_warnings"] if "WQCA" in each)
    assert warning.endswith("Tell the committee.")
    assert "Without it" not in warning


def test_restricted_monitoring_is_not_given_away(licensed):
    """Whatever the assignments are, the public edition's orders are the same."""
    licensed.replace("licenses.csv", "licensed,900002", "silent,900002").replace("licenses.csv", "WQCA,", "WQZY,")
    licensed.append("monitoring.yaml", "restricted: true\n")

    def published():
        plan = edition(licensed.load(), "public")
        return [orders_data(orders_for(plan, find_participant(plan, id))) for id in ("WQUN", "WQZY", "WQSP", "W288QQ")]

    before = published()
    assert "WQSP" not in str(before[0])
    licensed.replace("monitoring.yaml", "{source: WQSP-FM, input: 2}", "WQCA-FM")
    assert published() == before
