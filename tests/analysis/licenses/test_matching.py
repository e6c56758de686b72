import pytest

from easplan.analysis.licenses.discrepancies import discrepancies
from easplan.analysis.licenses.matching import likely_license
from tests.extracts import with_extracts


@pytest.mark.parametrize(
    ("entry", "call_sign"),
    [
        ('WQAB-FM: {service: fm, frequency: 99.1, county: "033001"}', "WQUN"),  # on that frequency in that county
        ("WQNU-FM: {service: fm, frequency: 99.1}", "WQUN"),  # two letters swapped
        ("WQU-FM: {service: fm, frequency: 99.1}", None),
    ],
)
def test_an_unknown_call_sign_is_matched_by_its_frequency_and_one_more_sign(draft, entry, call_sign):
    plan = with_extracts(draft).append("sources.yaml", f"  {entry}\n").load()
    found = likely_license(plan, plan.sources[entry.partition(":")[0]])
    assert (found and found.call_sign) == call_sign


def test_a_station_of_another_state_is_never_the_likely_one(draft):
    with_extracts(draft).replace("licenses.csv", "Laconia,NH,033001", "Laconia,VT,050001")
    plan = draft.append("sources.yaml", "  WQNU-FM: {service: fm, frequency: 99.1}\n").load()
    assert likely_license(plan, plan.sources["WQNU-FM"]) is None


@pytest.mark.parametrize(
    ("id", "old", "new", "says"),
    [
        ("WQTV-TV", "channel: 9\n", "channel: 9\n    rf_channel: 30\n", ("RF channel 30", "RF channel 22")),
        ("WQKE-FM", 'city: Keene\n    county: "033005"', "state: VT", ("VT", "Keene")),
    ],
)
def test_a_difference_names_what_the_plan_and_the_license_each_say(draft, id, old, new, says):
    [found] = discrepancies(with_extracts(draft).replace("sources.yaml", old, new).load(), id)
    assert all(text in repr(found) for text in says)
