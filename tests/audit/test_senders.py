"""The audit follows rules that depend on the sender, on a local plan, or on a station's choice."""

import pytest

from tests.audit.logs import FIRST, around, copy, heard, relay

WHEN = "03-18 15:00"


@pytest.fixture
def plan(draft):
    draft.append("sources.yaml", "    sender_id: NHSP\n")
    return draft.append(
        "events.yaml",
        "  EVI: {action: relay, within: 5m, from_state: {obligation: required}}\n"
        "  LAE: {action: log, from_state: {action: relay}}\n"
        "  CFW: {action: relay, within: 5m, obligation: required, local_plan: true}\n"
        "  ADR: {action: log}\n",
    )


def test_only_the_states_alert_must_be_relayed(audit, plan):
    local, statewide = heard(WHEN, FIRST, "EVI"), heard(WHEN, FIRST, "EVI", where="033000")
    assert audit(around(local), plan=plan.folder).statuses("relay") == []
    assert audit(around(statewide), plan=plan.folder).statuses("relay") == ["not found"]
    assert audit(around(local, copy(local, "NHSP    ")), plan=plan.folder).statuses("relay") == ["not found"]


def test_airing_what_the_state_may_have_sent_is_no_fault(audit, plan):
    alert = heard(WHEN, FIRST, "LAE")
    assert audit(around(alert, relay(alert, 1)), plan=plan.folder).statuses("airing") == []


def test_a_code_left_to_the_local_plan_may_air_or_not(audit, plan):
    alert = heard(WHEN, FIRST, "CFW")
    assert audit(around(alert), plan=plan.folder).rules == []
    assert audit(around(alert, relay(alert, 1)), plan=plan.folder).rules == []


@pytest.mark.parametrize(
    ("roles", "event", "where", "statuses"),
    [
        ("", "TOA", "033011", []),
        ("", "FFA", "033011", []),
        ("roles: [PN]", "TOA", "033011", []),
        ("roles: [LP]", "TOA", "033011", ["unexpected"]),
        ("", "TOA", "033007", ["unexpected"]),
        ("", "ADR", "033011", ["against the plan"]),
    ],
)
def test_discretion_covers_only_what_the_plan_leaves_open(audit, plan, roles, event, where, statuses):
    plan.append("events.yaml", f"discretion: {{{roles}}}\n")
    alert = heard(WHEN, FIRST, event, where=where)
    assert audit(around(alert, relay(alert, 1)), plan=plan.folder).statuses("airing") == statuses
