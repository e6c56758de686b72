from tests.audit.test_weeks import MARCH, march, week


def test_a_month_that_the_plan_cancels_is_not_asked_for(audit, draft):
    draft.append("tests.yaml", "exceptions: [{date: 2026-03-09, cancelled: true}]\n")
    result = audit(march(*week("03-08")), *MARCH, plan=draft.folder)
    assert (result.rules, result.statuses("monthly-received")) == ([], ["not due"])
