import pytest

import easplan
from tests.support import GRANITE, TODAY


def test_the_public_names():
    assert sorted(easplan.__all__) == ["InputError", "UsageError", "check", "load_plan", "station"]


def test_station():
    plan = easplan.load_plan(GRANITE)
    assert easplan.station(plan, "WZZZ-FM", counties=["033007"])["areas"] == ["north"]
    with pytest.raises(easplan.UsageError):
        easplan.station(plan, "WZZZ-FM")


def test_check_reports_what_load_plan_refuses(draft):
    draft.replace("areas.yaml", '"033007"', '"3007"')
    assert [f["rule"] for f in easplan.check(draft.folder, today=TODAY) if f["severity"] == "error"] == ["schema"]
    with pytest.raises(easplan.InputError, match="four digits"):
        easplan.load_plan(draft.folder)
