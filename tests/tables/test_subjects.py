"""Tables of events, tests and contacts, and the layouts of stations that committees print."""

import datetime as dt

import pytest

from tests.tables.documents import RULED, pdf, word

STATIONS = """Area,Call sign,City,Frequency,Role
North,WQAA-FM,Lima,92.3,LP-1
North,WQBB-FM,Lima,94.3,LP-2
North,WQCC-FM,Lima,96.3,PN
"""


@pytest.fixture
def lima(committee):
    return committee.new("--state", "OH", "--counties", "Allen,Auglaize")


def test_events_are_read_in_the_committees_words(lima):
    events = lima.imported(
        "Event,Code,Action,Within\nTornado Warning,TOR,Must relay,5 min\nFlood Watch,,Log only,\n"
        "Fire Warning,SVR,Relay,\nOurs,XYZ,Relay,\n,FFW,Optional,15\n,CEM,Log,\n,CEM,Relay,\n"
    ).events
    assert (events["TOR"].action, events["TOR"].obligation, events["TOR"].within) == ("relay", "required", 300)
    assert [events[code].action for code in ("FLA", "SVR", "FRW", "FFW", "CEM")] == ["log", None, None, None, None]
    assert "XYZ" not in events


def test_that_relaying_is_not_required_gives_no_action(lima):
    events = lima.imported("Event Code,Relay Required\nTOR,Yes\nSVR,Voluntary\nFFW,No\n").events
    assert [(events[code].action, events[code].obligation) for code in ("TOR", "SVR", "FFW")] == [
        *[("relay", "required"), ("relay", "voluntary"), (None, "voluntary")]
    ]


def test_a_schedule_is_read_as_printed_and_a_doubtful_row_leaves_the_others(lima):
    rows = [
        ["Month", "Day", "Time"],
        ["Jan., Mar.", "1st Tue. at 10:15 a.m. ET", None],
        ["February", "2nd Wednesday", dt.time(3, 50)],
        ["April", "First full week", "Nighttime: local sunset to 8:30 AM"],
        ["May", "1st Tue.", "10:15 a.m. CT"],
        ["June", "1st Tue.", "3:50"],
    ]
    monthly = lima.imported(rows, "tests.xlsx").tests.monthly
    assert [(one.months[:2], one.day or one.week, one.time or one.window, bool(one.unknown)) for one in monthly] == [
        (("jan", "mar"), "first tuesday", "10:15", False),
        (("feb",), "second wednesday", "03:50", False),
        (("apr",), "first full", "night", False),
        (("may", "jun"), "", None, True),
    ]


def test_a_new_holder_of_an_office_does_not_keep_the_last_ones_numbers(lima):
    lima.imported("Role,Name,Phone,Mobile,Restricted\nChair,First Person,419-555-0100,419-555-0101,no\n")
    (chair,) = lima.imported("Title,Name,Phone\nChair,Second Person,419-555-0102\n").contacts.contacts
    assert (chair.name, chair.phone, chair.mobile) == ("Second Person", "419-555-0102", "")
    assert chair.restricted == ("name", "phone")


def test_a_roster_or_a_list_of_counties_with_telephones_is_no_list_of_contacts(lima):
    lima.imported("Area,County,Contact,Phone\nNorth,Allen,First Person,419-555-0100\n")
    plan = lima.imported("Station,City,Contact,Phone\nWQAA-FM,Lima,First Person,419-555-0100\n")
    assert (list(plan.areas), list(plan.sources), plan.contacts.contacts) == (["north"], ["WQAA-FM"], ())


def test_an_export_edited_in_excel_changes_only_what_was_edited(lima, easplan):
    lima.imported("Role,Name,Phone\nMember,First Person,419-555-0100\nMember,Second Person,419-555-0101\n")
    before = lima.imported("Code,Action,From state: within,Role within: LP-1\nCEM,relay,1m,30s\n")
    assert (before.events["CEM"].from_state.within, before.events["CEM"].role_within) == (60, {"LP-1": 30})
    assert easplan("export", "ours", "--out", "out").status == 0
    assert "555" not in (lima.folder / "out/contacts.csv").read_text()
    events = lima.folder / "out/events.csv"
    events.write_bytes(events.read_bytes().replace(b"30s", b"10s"))
    assert len(easplan("import", "ours", "out", "--format", "json").json["changes"]) == 1
    assert (lima.plan.events["CEM"].role_within, lima.plan.contacts) == ({"LP-1": 10}, before.contacts)


def test_cells_that_hold_two_things(lima):
    result = lima.run_import(
        "Station,Frequency,Channel,Designation,Counties served\nWQLL Lima,1230,,,\nWQNN,,CH 31/9,,\n"
        'WQPP,88.5,,Non-participating,"Allen, Auglaize. Alerts for Logan are sent on request."\n'
    )
    am, tv, fm = (lima.plan.sources[id] for id in ("WQLL-AM", "WQNN-TV", "WQPP-FM"))
    assert (am.city, tv.channel, fm.key_roles, fm.coverage) == ("Lima", None, (), ("039003", "039011"))
    assert fm.note == "Alerts for Logan are sent on request."
    assert ("is retired" in result.out, "which channel is the virtual one" in result.out) == (True, True)


def test_a_role_means_the_one_station_that_has_it(lima):
    lima.imported(STATIONS)
    (assignment,) = lima.imported("Area,Monitor 1,Monitor 2\nNorth,LP-2,LP-1\n").monitoring.assignments
    assert [entry.named for entry in assignment.required] == [("WQBB-FM",), ("WQAA-FM",)]
    assert lima.refused("Area,Monitor 1\nNorth,LP-3\n") == ["row 2: LP-3 is no station's role in this row's area"]


def test_cable_systems_need_no_headings_and_no_county(lima):
    systems = [["Example Cable Company", "Participating"], ["Sample Cooperative", "Participating"]]
    data = lima.run_import(pdf(["# North Area", "## Cable TV", systems]), "--format", "json", name="plan.pdf").json
    assert [(one.name, one.service, one.areas) for one in lima.plan.sources.values()] == [
        (name, "cable", ("north",)) for name, _ in systems
    ]
    assert "places" not in [each["id"] for each in data["questions"]]


@pytest.mark.parametrize(("write", "mark", "blank"), [(word, "☒", "☐"), (lambda outline: pdf(outline, RULED), "X", "")])
def test_a_matrix_with_assignments_above_its_call_signs(lima, write, mark, blank):
    lima.imported(STATIONS)
    rows = [
        ["Monitoring Assignments", "SEE CHART", "WQAA-WQBB"],
        ["Stations", "WQAA", "WQCC"],
        ["COUNTIES", "", ""],
        ["ALLEN", mark, blank],
        ["AUGLAIZE", mark, mark],
    ]
    plan = lima.imported(write([rows]), "plan")
    assert [plan.sources[id].coverage for id in ("WQAA-FM", "WQCC-FM")] == [("039003", "039011"), ("039011",)]
    (assignment,) = plan.monitoring.assignments
    assert assignment.scope.stations == ("WQCC-FM",)
    assert [entry.named for entry in assignment.required] == [("WQAA-FM",), ("WQBB-FM",)]
