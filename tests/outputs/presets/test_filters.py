import pytest

from easplan.analysis.station.events import EventDuty
from easplan.analysis.station.lookup import find_participant
from easplan.outputs.orders.events import event_order
from easplan.outputs.orders.orders import orders_for
from easplan.outputs.presets.filtering import filtering_of
from easplan.outputs.presets.filters import hold_seconds


def filters_of(plan, *counties):
    return filtering_of(orders_for(plan, find_participant(plan, "WQZZ-FM", counties))).filters


@pytest.mark.parametrize(
    ("event", "within", "hold"),
    [
        ("EAN", 0, 0),
        ("NPT", 0, 0),
        ("RMT", 3600, 300),
        ("RMT", 600, 300),
        ("RMT", 450, 120),
        ("RMT", 300, 0),
        ("TOR", 900, 0),
        ("CAE", 900, 0),
        ("TOA", 900, 300),
        ("TOA", None, 0),
    ],
)
def test_a_hold_leaves_a_margin_and_never_delays_a_warning(event, within, hold):
    assert hold_seconds(event_order(event, EventDuty("relay", within))) == hold


def test_events_treated_alike_share_a_filter(draft):
    plan = draft.append(
        "events.yaml",
        """\
  SVR: {action: relay, within: 10m, originators: [WXR]}
  FRW: {action: relay, within: 10m, originators: [WXR, CIV]}
  EVI: {action: relay, originators: [PEP, CIV, WXR, EAS]}
""",
    ).load()
    assert [(f.name, f.originators, f.events) for f in filters_of(plan, "033005") if f.action == "relay"] == [
        ("NATIONAL", (), ("EAN", "NPT")),
        ("WEATHER", ("WXR",), ("FRW", "SVR", "TOR")),
        ("CIVIL", ("CIV",), ("CEM", "FRW")),
        ("ALERTS", (), ("EVI", "FFW")),
        ("MONTHLY", (), ("RMT",)),
    ]


@pytest.mark.parametrize("county", ["033015", "033005"])
def test_the_filters_do_not_depend_on_what_else_a_station_covers(draft, county):
    def outline(*counties):
        return [(f.name, f.events, f.where and f.where.name) for f in filters_of(draft.load(), *counties)]

    assert outline(county) == outline(county, "033007", "073000", "025009")


def test_events_that_may_wait_share_a_routine_filter(draft):
    plan = draft.append(
        "events.yaml", "  TOA: {action: relay, within: 15m}\n  SVA: {action: relay, within: 20m}\n"
    ).load()
    assert [(f.events, f.hold) for f in filters_of(plan, "033005") if f.name == "ROUTINE"] == [(("SVA", "TOA"), 300)]


@pytest.mark.parametrize(("originator", "names"), [("CIV", ["FROM STATE", "BY HAND"]), ("WXR", [])])
def test_a_filter_for_the_state_needs_an_originator_code_that_the_state_can_use(draft, originator, names):
    event = f"  BZW: {{action: log, originators: [{originator}], from_state: {{action: relay}}}}\n"
    assert [
        f.name for f in filters_of(draft.append("events.yaml", event).load(), "033005") if "BZW" in f.events
    ] == names
