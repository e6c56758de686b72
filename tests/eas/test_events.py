from easplan.eas.events import EVENTS, FEDERAL_DEADLINES, NATIONAL_ALERTS, ORIGINATORS


def codes(**wanted):
    return {code for code, event in EVENTS.items() if all(getattr(event, key) == wanted[key] for key in wanted)}


def test_the_federal_table():
    assert codes(status="current", national=True) == {"EAN", "NPT", "RMT", "RWT"}
    assert len(codes(status="current", national=False)) == 52
    assert {"BLU", "EWW", "MEP", "SSA", "SSW"} <= codes(status="current")
    assert set(ORIGINATORS) == {"CIV", "EAS", "PEP", "WXR"}


def test_codes_outside_it_say_why():
    assert codes(status="retired") == {"EAT", "NIC"}
    assert "SQW" in codes(status="not-federal")
    assert codes(remark="") == codes(status="current")


def test_kind_agrees_with_name():
    for kind in ("watch", "statement"):
        assert codes(kind=kind) == {code for code, event in EVENTS.items() if event.name.lower().endswith(kind)}
    assert codes(kind="test") == {"DMO", "NPT", "RMT", "RWT"}


def test_national_alerts_are_the_ones_that_cannot_wait():
    assert {code for code, seconds in FEDERAL_DEADLINES.items() if seconds == 0} == set(NATIONAL_ALERTS)
