"""Reception and suggested coverage, for the made-up plan and its made-up licenses."""

import re

import pytest

from easplan import station
from easplan.analysis.editions import edition
from easplan.analysis.licenses.transmitters import transmitter_of
from easplan.outputs.presets.devices import DEVICES
from easplan.outputs.reach import ReachReport
from easplan.plan.model import License
from tests.extracts import with_extracts

NORTH_CHOICE = "any_of: [WQNB-AM, W240QB]"


@pytest.fixture
def licensed(draft):
    return with_extracts(draft)


def transmitter(kind, **details):
    return transmitter_of(
        License(call_sign="WQQQ", kind=kind, state="NH", facility_id=1, latitude=43, longitude=-71, **details)
    )


def by_source(orders):
    return {signal["source"]: signal for signal in orders["reception"]}


def weaken_the_state_primary(draft):
    """Put WQSP-FM out of range of Mount Washington, 119 km away."""
    return draft.replace("licenses.csv", "900002,,B,50,150", "900002,,A,0.6,100")


@pytest.mark.parametrize(
    ("kind", "details", "km", "verdict"),
    [
        ("fm", {"power_kw": 6, "haat_m": 100}, 28, "good"),  # its 60 dBu contour
        ("fm", {"power_kw": 6, "haat_m": 100}, 65, "fringe"),
        ("fm", {"power_kw": 6, "haat_m": 100}, 130, "unlikely"),
        ("fm", {"power_kw": 100, "haat_m": 600}, 2000, "unlikely"),
        ("fm", {"haat_m": 100}, 5, "unknown"),
        ("fm-translator", {"power_kw": 0.25}, 5, "good"),
        ("fm-translator", {"power_kw": 0.25}, 50, "unknown"),  # it may be on a tall tower
        ("fm-translator", {"power_kw": 0.25}, 150, "unlikely"),
        ("am", {"power_kw": 1}, 5, "good"),
        ("am", {"power_kw": 1, "station_class": "D"}, 5, "unknown"),
        ("am", {"power_kw": 1}, 28, "unknown"),
        ("am", {"power_kw": 1}, 160, "unknown"),
        ("am", {"power_kw": 1}, 300, "unlikely"),
        ("am", {"power_kw": 50}, 300, "unknown"),
        ("tv", {"power_kw": 1000, "haat_m": 365, "rf_channel": 30}, 60, "good"),
        ("tv", {"power_kw": 1000, "haat_m": 365, "rf_channel": 30}, 200, "unlikely"),
        ("tv", {"power_kw": 1000, "haat_m": 365}, 60, "unknown"),
    ],
)
def test_verdicts(kind, details, km, verdict):
    assert transmitter(kind, **details).estimate(km)[1] == verdict


@pytest.mark.parametrize(
    ("station_class", "frequency", "dbu"), [("B", 97.5, 54), ("B1", 97.5, 57), ("B", 89.1, 60), ("C", 97.5, 60)]
)
def test_the_service_contour_is_that_of_47_cfr_73_215(station_class, frequency, dbu):
    assert transmitter("fm", power_kw=25, station_class=station_class, frequency=frequency).contour.dbu == dbu


def test_every_source_offered_has_an_estimate_from_tower_to_tower(licensed):
    signals = by_source(station(licensed.load(), "WQCA-FM"))
    assert signals.keys() == {"WQPE-AM", "WQSP-FM", "KQW40"}
    # 0.6033 degrees of longitude at 43.22 N; 50 kW at 150 m gives 60 dBu at 52 km.
    assert signals["WQSP-FM"]["km"] == pytest.approx(48.9, abs=0.1)
    assert (signals["WQSP-FM"]["dbu"], signals["WQSP-FM"]["verdict"]) == (pytest.approx(61.5, abs=1), "good")
    assert (signals["WQPE-AM"]["dbu"], signals["WQPE-AM"]["verdict"]) == (None, "unknown")
    assert (signals["KQW40"]["km"], signals["KQW40"]["verdict"]) == (signals["WQSP-FM"]["km"], "unknown")


@pytest.mark.parametrize(
    ("id", "flags", "place"),
    [
        ("WQKE-FM", {}, "the transmitter site of WQKE-FM"),
        ("WZZZ-FM", {"city": "Laconia"}, "the center of Laconia, NH"),
        ("WZZZ-FM", {"counties": ["Belknap"]}, "the middle of Belknap County, NH"),
        ("county:033001", {}, "the middle of Belknap County, NH"),
    ],
)
def test_an_estimate_says_where_it_is_for_and_as_of_when(licensed, id, flags, place):
    basis = station(licensed.load(), id, **flags)["reception_basis"]
    assert f"estimated at {place}, from the FCC's records as of 2026-11-02" in basis


def test_without_licenses_nothing_is_estimated(draft):
    orders = station(draft.load(), "WQCA-FM")
    assert orders["reception"] == orders["suggested_coverage"] == orders["suggested_areas"] == []


def test_a_choice_is_ordered_by_reception_and_a_silent_station_comes_last(licensed):
    licensed.append("sources.yaml", "  WQQT-FM: {service: fm, frequency: 92.3, county: '033003'}\n")
    licensed.replace("monitoring.yaml", NORTH_CHOICE, "any_of: [WQQT-FM, W240QB, WQNB-AM, WQSP-FM, WQNA-FM]")
    choice = station(licensed.load(), "WZZZ-FM", city="Conway")["required"][1]["any_of"]
    assert (choice[:2], choice[-1]) == (["WQNA-FM", "WQSP-FM"], "WQQT-FM")


@pytest.mark.parametrize("device", DEVICES)
def test_an_estimate_changes_no_setting_and_a_preset_names_what_is_weak(licensed, easplan, device):
    command = "preset", licensed.folder, "WQNA-FM", "--device", device
    licensed.replace("monitoring.yaml", "WQSP-FM, KQW40]", "WQSP-FM, any_of: [WQCA-FM, W240QB, KQW40]]")
    licensed.replace("monitoring.yaml", "[WQNA-FM, WQCA-FM]}", "[WQNA-FM]}")
    before = easplan(*command)
    licensed.replace("licenses.csv", "900006,,B,50,150,43.2239,-70.9711", "900006,,B,50,150,44.2,-71.3")
    weaken_the_state_primary(licensed).replace("licenses.csv", "22,1160", "1,30")
    after = easplan(*command).out
    notes = re.compile('(Listen to each source|Add any other county)[^<"\n]*')
    assert (before.status, notes.sub("", before.out)) == (0, notes.sub("", after))
    assert re.search("Estimated to be unlikely: [^.]*WQSP-FM", after)
    assert not re.search("Estimated to be unlikely: [^.]*WQSP-FM", before.out)


def test_a_county_of_no_known_area_is_shown_the_relays_in_range(licensed, easplan):
    licensed.replace("areas.yaml", '      "033007": Coos\n', "").append("areas.yaml", 'unassigned: {"033007": Coos}\n')
    orders = station(licensed.load(), "WZZZ-FM", city="Gorham")
    assert (orders["areas"], orders["required"]) == ([], [])
    best = orders["suggested_areas"][0]
    assert (best["area"], best["relays"][0]["source"], best["relays"][0]["verdict"]) == ("north", "WQNA-FM", "good")
    printed = easplan("station", licensed.folder, "county:033007", "--full").out
    assert "--area north WQNA-FM" in " ".join(printed.split())
    assert station(licensed.load(), "WZZZ-FM", city="Gorham", area="north")["suggested_areas"] == []


def test_the_public_edition_of_restricted_monitoring_has_no_estimate_of_any_source(licensed):
    licensed.replace("areas.yaml", '      "033007": Coos\n', "").append("areas.yaml", 'unassigned: {"033007": Coos}\n')
    public = edition(
        weaken_the_state_primary(licensed).append("monitoring.yaml", "restricted: true\n").load(), "public"
    )
    for id in ("WQNA-FM", "county:033007", "county:033001"):
        orders = station(public, id, area="north" if id == "WQNA-FM" else None)
        assert orders["reception"] == orders["suggested_areas"] == []
    assert ReachReport(public).unlikely == []


def test_reach_says_which_proofs_rest_on_an_unlikely_link(licensed):
    assert ReachReport(licensed.load()).data()["unlikely_links"] == []
    data = ReachReport(weaken_the_state_primary(licensed).load()).data()
    assert ("WQNA-FM", "WQSP-FM") in [(link["listener"], link["source"]) for link in data["unlikely_links"]]
    assert {each["id"]: each["standing"] for each in data["participants"]}["WQNA-FM"] == "two"
    assert {each["id"]: each["single_points"] for each in data["without_unlikely_links"]}["WQNA-FM"] == ("WQPE-AM",)


def test_reach_says_so_when_no_proof_rests_on_an_unlikely_link(licensed, easplan):
    weaken_the_state_primary(licensed).write(
        "monitoring.yaml", "assignments:\n  - for: {stations: [WQNA-FM]}\n    required: [WQPE-AM, uplink, WQSP-FM]\n"
    )
    licensed.append("monitoring.yaml", "  - for: {stations: [WQSP-FM]}\n    required: [WQPE-AM, uplink]\n")
    text = easplan("reach", licensed.folder).out
    assert "WQNA-FM is unlikely to hear WQSP-FM" in text
    assert "Nothing: no proof rests on them." in text


def test_a_translator_in_range_is_named(licensed, easplan):
    translator = "900015,900010,D,0.25,,43.3767,-72.3468"
    weaken_the_state_primary(licensed).replace("licenses.csv", translator, "900015,900002,D,0.25,,44.3,-71.3")
    for command in (("check", licensed.folder), ("reach", licensed.folder), ("station", licensed.folder, "WQNA-FM")):
        assert "W288QQ (105.5 MHz, Claremont; good at 3 km" in " ".join(easplan(*command).out.split())


def test_a_remedy_that_cannot_be_heard_is_not_suggested(licensed):
    def remedies(plan):
        suggestions = (each for loss in ReachReport(plan).data()["ranking"] for each in loss["suggestions"])
        return next(each["sources"] for each in suggestions if each["participant"] == "WQNB-AM")

    licensed.replace("monitoring.yaml", "[WQSP-FM, WQNA-FM]", "[WQNA-FM, KQW40]")
    assert "WQKE-FM" in remedies(licensed.load().without_extracts())
    assert remedies(licensed.load()) == ("WQSP-FM",)  # 50 kW at 118 km, where WQKE-FM is 6 kW at 153


def test_suggested_coverage_is_the_counties_inside_the_contour(licensed):
    plan = licensed.load()
    # 65 km from Barrington takes in York County, ME and Essex County, MA, and stops well short of Keene and Berlin.
    large = set(station(plan, "WQCA-FM")["suggested_coverage"])
    assert {"033017", "033015", "033013", "023031", "025009"} <= large
    assert large.isdisjoint({"033005", "033007", "025025"})
    assert station(plan, "WQLO-LP")["suggested_coverage"] in (["033015"], ["023031", "033015"])
    assert station(plan, "WQPE-AM")["suggested_coverage"] == []


def test_suggested_coverage_enters_the_orders_only_through_its_flags(licensed, easplan):
    command = "station", licensed.folder, "WQCA-FM"
    assert "023031" not in easplan(*command, "--format", "json").json["locations"]
    flags = next(line for line in easplan(*command).out.splitlines() if line.strip().startswith("--county")).split()
    accepted = easplan(*command, *flags, "--format", "json").json
    assert accepted["county"] == "033017"
    assert set(accepted["suggested_coverage"]) <= set(accepted["locations"])
    assert "Suggested coverage" not in easplan(*command, *flags).out
