"""Minnesota's transcription, held against values read from the published plan."""

from collections import Counter

import pytest

from easplan.analysis.station.duties import duties
from easplan.analysis.station.lookup import find_participant
from easplan.analysis.station.questions import questions_for
from tests.plans.support import duties_of
from tests.support import shipped

ST_LOUIS, HENNEPIN, PIERCE_WI = "027137", "027053", "055093"


@pytest.fixture
def plan():
    return shipped("minnesota")


def unlisted(plan, *counties):
    return duties(plan, find_participant(plan, "KXYZ-FM", counties, "central"))


def test_no_county_is_given_an_area(plan):
    assert list(plan.areas) == ["northwest", "northeast", "central", "southwest", "southeast"]
    assert len(plan.areas.unassigned) == 87
    assert not any(area.counties for area in plan.areas.values())


def test_the_tuning_table_is_complete(plan):
    services = Counter(source.service for source in plan.sources.values())
    assert [services[service] for service in ("am", "fm", "tv", "nwr")] == [1, 36, 8, 47]
    assert {source.id for source in plan.sources.values() if len(source.areas) > 1} == {"KNSE-FM", "KXI68", "WXM41"}


@pytest.mark.parametrize(
    ("id", "tuning"),
    [("WCCO-AM", "830 kHz"), ("KRXW-FM", "103.5 MHz"), ("WRPT-TV", "channel 31"), ("KEC65", "162.550 MHz")],
)
def test_tunings(plan, id, tuning):
    assert plan.sources[id].tuning == tuning


@pytest.mark.parametrize(
    ("area", "relays", "television", "transmitters"),
    [
        ("northwest", 9, 2, 12),
        ("northeast", 13, 2, 13),
        ("central", 9, 2, 13),
        ("southwest", 2, 1, 7),
        ("southeast", 4, 1, 4),
    ],
)
def test_each_column_of_the_table_fills_four_inputs(plan, area, relays, television, transmitters):
    group = duties_of(plan, f"area:{area}")
    entries = group.required + group.recommended
    assert [(entry.inputs, entry.choose, len(entry.any_of)) for entry in entries] == [
        ((1, 2), 2, relays),
        ((4,), 1, television),
        ((3,), 1, transmitters),
    ]
    assert [entry.inputs for entry in group.recommended] == [(3,)]
    assert all(area in plan.sources[id].areas for entry in entries for id in entry.any_of)


def test_the_state_relay_feeds_every_relay_station_but_two(plan):
    feeds = {id: duties_of(plan, id).required for id, source in plan.sources.items() if "SR" in source.roles}
    others = {id: entry.any_of for id, (entry,) in feeds.items() if entry.any_of != ("state-relay",)}
    assert others == {"KNOW-FM": ("npr-squawk",), "KSJN-FM": ("npr-squawk",)}


def test_public_television_carries_only_the_national_alert_from_xm(plan):
    stations = [source for source in plan.sources.values() if source.service == "tv"]
    assert {station.carries for station in stations} == {("national",)}
    assert {entry.any_of for station in stations for entry in duties_of(plan, station.id).required} == {("xm-radio",)}


def test_the_event_table(plan):
    assert len(plan.events) == 16
    assert {code for code, event in plan.events.items() if not event.wea} == {"SVR", "SMW"}
    assert {code: event.priority for code, event in plan.events.items() if event.priority != "High"} == {
        "RMT": "Low",
        "RWT": "Log Only",
        **dict.fromkeys(["CEM", "EVI", "SPW"], "Medium"),
    }
    assert {code for code, event in plan.events.items() if event.obligation == "required"} == {"EAN", "NPT", "RMT"}


@pytest.mark.parametrize("county", ["Dakota", "Goodhue", PIERCE_WI, "Sherburne", "Wright"])
def test_nuclear_warnings_are_relayed_only_near_the_two_plants(plan, county):
    assert unlisted(plan, HENNEPIN, county).events["NUW"].action == "relay"
    assert unlisted(plan, HENNEPIN).events["NUW"].action == "log"


def test_marine_warnings_are_relayed_only_on_lake_superior(plan):
    assert unlisted(plan, ST_LOUIS).response("WXR", "SMW", ["091000"]).action == "relay"
    assert unlisted(plan, HENNEPIN).response("WXR", "SMW", ["091000"]).action == "ignore"


def test_monthly_tests_alternate_day_and_night_on_first_wednesdays(plan):
    assert [(" ".join(t.months), t.day, t.time, t.originator, t.on_holiday) for t in plan.tests.monthly] == [
        ("jan mar may jul sep nov", "first wednesday", "13:44", "state-eoc", "bca"),
        ("feb apr jun aug oct dec", "first wednesday", "22:44", "bca", ""),
    ]
    assert plan.tests.off_air.action == "log"


def test_a_sender_id_is_the_call_letters_and_four_spaces(plan):
    assert duties_of(plan, "KNOW-FM").sender_id == "KNOW    "


def test_annex_d_has_six_weather_offices_that_always_answer(plan):
    hotlines = [contact.hotline for contact in plan.contacts.contacts if contact.cite == "Annex D"]
    assert [hotline[-8:] for hotline in hotlines] == [
        "795-5119",
        "729-0653",
        "225-5547",
        "361-6671",
        "330-4398",
        "784-8292",
    ]


def test_doubts_about_the_four_inputs_go_only_to_those_who_use_them(plan):
    def question_ids(participant):
        return {question.id for question in questions_for(plan, participant)}

    doubts = {"input-4", "talk-and-music", "wcco-input"}
    assert doubts <= question_ids(unlisted(plan, HENNEPIN))
    assert doubts.isdisjoint(question_ids(duties_of(plan, "KNOW-FM")))
    assert "area-map" in question_ids(duties_of(plan, "county:Hennepin"))
