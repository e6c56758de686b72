"""Whose weekly test the audit looks for."""

import pytest

from tests.audit.logs import FIRST, around, heard


@pytest.mark.parametrize(
    ("kind", "statuses"), [("cable", {"not found"}), ("small-cable", {"not known"}), ("class-d", set())]
)
def test_a_missing_weekly_test_is_judged_by_the_kind_of_station(audit, kind, statuses):
    log = around(heard("03-18 15:00", FIRST, "FFW"), own=None)
    result = audit(log, "--county", "033011", "--service", kind, station="WQTV-AM")
    middle = [week for week in result.data["weeks"] if "2026-03-15" in str(week.values())]
    assert {check["status"] for check in middle[0]["checks"] if check["duty"] == "weekly-sent"} == statuses
