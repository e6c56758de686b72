"""What a station must do. The expected values are read off the made-up plan's files."""

import pytest

from easplan.analysis.participants.roster import participants
from easplan.analysis.station.duties import duties
from easplan.analysis.station.lookup import find_participant
from easplan.plan.loader.load import load_plan
from easplan.util.findings import UsageError
from tests.support import GRANITE

PLAN = load_plan(GRANITE)


def orders(id, *counties, plan=PLAN, **more):
    return duties(plan, find_participant(plan, id, counties, **more))


def required(answer):
    return [list(entry.any_of) for entry in answer.required]


def test_groups_stand_for_the_unlisted_stations():
    groups = {id: one.coverage for id, one in participants(PLAN).items() if one.is_group}
    assert list(groups) == ["county:033005", "area:north", "area:capital", "area:coast"]
    assert "033005" not in groups["area:capital"]


@pytest.mark.parametrize(
    ("who", "sources"),
    [
        (["WQNB-AM"], [["WQSP-FM"], ["WQNA-FM"]]),
        (["WZZZ-FM", "033005"], [["WQSP-FM"], ["WQCA-FM"]]),
        (["WQKE-FM"], [["WQPE-AM"], ["WQSP-FM"]]),  # excepted from its county's
        (["WZZZ-FM", "033011", "033005"], [["WQPE-AM"], ["WQSP-FM"]]),  # by license, never by coverage
        (["WZZZ-FM", "Coos County"], [["WQNA-FM"], ["WQNB-AM", "W240QB"]]),
        (["W240QB"], []),
    ],
)
def test_the_most_specific_assignment_holds(who, sources):
    assert required(orders(*who)) == sources


def test_a_station_with_a_role_inherits_nothing(draft):
    answer = orders("WQCA-FM", plan=draft.replace("monitoring.yaml", "[WQNA-FM, WQCA-FM]", "[WQNA-FM]").load())
    assert required(answer) == []
    assert "no monitoring assignment of its own" in answer.unknowns[0]


def test_nobody_is_told_to_monitor_itself_or_its_own_translator(draft):
    draft.replace("monitoring.yaml", "[WQSP-FM, WQNA-FM]", "[WQNB-AM, {any_of: [W240QB, WQNA-FM], choose: 2}]")
    (entry,) = orders("WQNB-AM", plan=draft.load()).required
    assert (entry.any_of, entry.choose) == (("WQNA-FM",), 1)


def test_everyone_polls_ipaws():
    assert {duties(PLAN, one).cap for one in participants(PLAN).values()} == {("ipaws",)}


def test_locations():
    assert orders("WQTV-TV").locations == ("033011", "025017", "033013", "033015")
    assert orders("WQNA-FM").locations == ("033007", "033003", "033009")
    assert orders("WZZZ", area="coast").locations == ("033000",)


@pytest.mark.parametrize(
    ("id", "alert", "action", "within"),
    [
        ("WQKE-FM", "WXR TOR 033005", "relay", 120),
        ("WQKE-FM", "WXR TOR 933005", "relay", 120),
        ("WQKE-FM", "WXR TOR 033000", "relay", 120),
        ("WQKE-FM", "WXR TOR 033019", "ignore", None),
        ("WQKE-FM", "CIV TOR 033005", "log", None),
        ("WQKE-FM", "WXR FFW 033005", "relay", None),
        ("WQKE-FM", "WXR FFA 033005", "log", None),
        ("WQKE-FM", "WXR BZW 033005", "log", None),
        ("WQKE-FM", "CIV DMO 033005", "ignore", None),
        ("WQKE-FM", "EAS RWT 033011", "log", None),
        ("WQKE-FM", "CIV NUW 033000", "log", None),
        ("WQTV-TV", "CIV NUW 033015", "relay", 60),
        ("WQLO-LP", "WXR SMW 073154", "relay", 900),
        ("WQLO-LP", "WXR TOR 073154", "ignore", None),
        ("WQKE-FM", "CIV RMT 033000", "relay", 3600),
        ("WQNA-FM", "CIV RMT 033000", "relay", 600),
        ("WQSP-FM", "CIV CEM 033007", "relay", 0),
        ("WQSP-FM", "WXR TOR 033007", "ignore", None),
        ("WQNA-FM", "CIV CEM 033007", "relay", 300),
        ("W240QB", "WXR TOR 033003", "relay", 120),
    ],
)
def test_the_response_to_an_alert(id, alert, action, within):
    originator, event, location = alert.split()
    response = orders(id).response(originator, event, [location])
    assert (response.action, response.within) == (action, within)


def test_federal_duties_hold_whatever_the_plan_says(draft):
    draft.write("events.yaml", "events:\n  EAN: {action: ignore}\n  RMT: {within: 2h, originators: [CIV]}\n")
    answer = orders("WQKE-FM", plan=draft.load())
    responses = [answer.response("WXR", event, ["000000"]) for event in ("EAN", "NPT", "RMT")]
    assert [(one.action, one.within) for one in responses] == [("relay", 0), ("relay", 0), ("relay", 3600)]


def test_a_shared_unit_alerts_for_both_stations_under_both_names(draft):
    draft.append("sources.yaml", '  WQXX-AM: {service: am, county: "033019", shares_unit: WQKE-FM}\n')
    plan = draft.append("plan.yaml", "sender_ids: {style: call-letters}\n").load()
    host, guest = orders("WQKE-FM", plan=plan), orders("WQXX-AM", plan=plan)
    assert (host.locations, guest.locations) == (("033005", "033019"), ("033019", "033005"))
    assert (host.sender_id, guest.through.id) == ("WQKEWQXX", "WQKE-FM")


@pytest.mark.parametrize(("id", "sender"), [("wzzz(fm)", "WZZZ/FM "), ("WZZ", "WZZ     "), ("coast-cable-tv", None)])
def test_a_sender_id_is_eight_characters_or_not_known(id, sender):
    assert orders(id, "033015").sender_id == sender


def test_a_split_county_does_not_guess_the_area(draft):
    draft.replace(
        "areas.yaml",
        "    name: Seacoast\n    counties:\n",
        '    name: Seacoast\n    parts: {"033003": south}\n    counties:\n      "033003": Carroll\n',
    )
    plan = draft.replace("areas.yaml", "North Country\n", 'North Country\n    parts: {"033003": north}\n').load()
    answer = orders("WZZZ", "033003", plan=plan)
    assert required(answer) == []
    assert "split between north (north) and coast (south)" in answer.unknowns[0]
    assert required(orders("WZZZ", "033003", plan=plan, area="Seacoast")) == [["WQCA-FM"], ["WQSP-FM"]]


@pytest.mark.parametrize(
    ("who", "more", "words"),
    [
        (["WQSP"], {}, "Did you mean WQSP-FM?"),
        (["uplink"], {}, "not a station"),
        (["WZZZ", "033099"], {}, "not a county's code"),
        (["WZZZ", "046113"], {}, "046102"),
        (["WZZZ", "033000"], {}, "must be a county"),
        (["WZZZ", "025017"], {}, "outside granite"),
        (["WZZZ", "033001"], {"area": "west"}, "north, capital and coast"),
        (["WQNA-FM"], {"area": "coast"}, "places WQNA-FM in north"),
    ],
)
def test_what_cannot_be_placed_is_refused(who, more, words):
    with pytest.raises(UsageError) as refusal:
        orders(*who, **more)
    assert words in str(refusal.value)


@pytest.mark.parametrize(
    ("typed", "service", "id"),
    [
        ("wqpe", None, "WQPE-AM"),  # as its license has it
        ("WQSP", "fm", "WQSP-FM"),
        ("WQTV-DT", None, "WQTV-TV"),
        ("WQSP", "am", "WQSP"),
        ("WQSP-AM", None, "WQSP-AM"),
        ("WQPE-FM1", None, "WQPE-FM1"),
    ],
)
def test_a_listed_station_is_known_by_other_forms_of_its_call_sign(typed, service, id):
    assert orders(typed, "033013", kind=service).participant.id == id


def test_call_letters_that_may_be_a_listed_stations_are_not_taken_for_an_unlisted_ones():
    with pytest.raises(UsageError, match="Did you mean WQSP-FM"):
        orders("WQSP", "033013")


@pytest.mark.parametrize(
    ("id", "area", "shown"),
    [("WZZZ-FM", "coast", "logged"), ("area:north", None, "logged"), ("area:coast", None, "relayed")],
)
def test_without_a_county_an_event_for_some_counties_is_said_to_be_unsettled(id, area, shown):
    said = f"NUW is relayed only by stations that cover Rockingham County, NH. It is shown as {shown}"
    assert any(unknown.startswith(said) for unknown in orders(id, area=area).unknowns)
    assert orders("WZZZ-FM", "033017").unknowns == ()


def unknowns_of(draft, id):
    plan = draft.load()
    return duties(plan, find_participant(plan, id)).unknowns


def test_a_station_with_two_assignments_is_told_that_they_conflict(draft):
    draft.append("monitoring.yaml", "  - for: {stations: [WQNB-AM]}\n    required: [WQPE-AM, WQCA-FM]\n")
    assert any("conflicting assignments" in line for line in unknowns_of(draft, "WQNB-AM"))


def test_a_unit_is_told_what_is_not_known_for_a_station_of_another_area_that_shares_it(draft):
    draft.append("sources.yaml", '  WQSH-FM: {service: fm, county: "033015", shares_unit: WQKE-FM}\n')
    draft.replace("monitoring.yaml", "    alternates:", "    incomplete: A row is missing.\n    alternates:")
    assert "For WQSH-FM: A row is missing." in unknowns_of(draft, "WQKE-FM")


def test_one_assignment_for_both_areas_of_a_shared_unit_counts_once(draft):
    draft.append("sources.yaml", '  WQSH-FM: {service: fm, county: "033015", shares_unit: WQKE-FM}\n')
    draft.append("monitoring.yaml", "  - for: {stations: [WQKE-FM, WQSH-FM]}\n    required: [WQPE-AM, WQCA-FM]\n")
    plan = draft.load()
    required = duties(plan, find_participant(plan, "WQKE-FM")).required
    assert [entry.any_of for entry in required] == [("WQPE-AM",), ("WQCA-FM",)]
