"""Defaults for a role, a source heard through another, and one unit in two areas."""

import pytest

from easplan import check, station
from tests.support import PLANS, TODAY

NEW_LP = '  WQLP-FM: {service: fm, frequency: 93.3, county: "033003", roles: [LP-3]}\n'
SHARER = '  WQSH-FM: {service: fm, frequency: 105.1, county: "033007", shares_unit: WQKE-FM}\n'


def required(draft, id, need="required"):
    return [entry["any_of"] for entry in station(draft.load(), id)[need]]


def findings(draft):
    return [one["rule"] for one in check(draft.folder, today=TODAY) if one["rule"] != "plan-contents"]


def reach(easplan, draft, id, *flags):
    everyone = easplan("reach", draft.folder, *flags, "--format", "json").json["participants"]
    return next((one["reached"], sorted(one["single_points"])) for one in everyone if one["id"] == id)


def test_a_roles_default_is_for_holders_with_no_assignment_of_their_own(easplan, draft):
    before = findings(draft)
    draft.append("sources.yaml", NEW_LP).append(
        "monitoring.yaml", "  - {for: {roles: [lp]}, required: [WQSP-FM, uplink]}\n"
    )
    assert required(draft, "WQLP-FM") == [["WQSP-FM"], ["uplink"]]
    assert required(draft, "WQNB-AM") == [["WQSP-FM"], ["WQNA-FM"]]
    assert required(draft, "WQKE-FM") == [["WQPE-AM"], ["WQSP-FM"]]
    assert (reach(easplan, draft, "WQLP-FM")[0], findings(draft)) == (True, before)


def test_a_numbered_role_comes_before_its_family(draft):
    draft.append("sources.yaml", NEW_LP).append(
        "monitoring.yaml",
        "  - {for: {roles: [LP]}, required: [WQSP-FM, uplink]}\n"
        "  - {for: {roles: [LP-3]}, required: [WQNA-FM, uplink]}\n",
    )
    assert required(draft, "WQLP-FM") == [["WQNA-FM"], ["uplink"]]


def test_defaults_for_two_of_a_stations_roles_conflict(draft):
    draft.append("sources.yaml", NEW_LP.replace("LP-3", "LP-3, SR")).append(
        "monitoring.yaml",
        "  - {for: {roles: [SR]}, required: [WQSP-FM, uplink]}\n"
        "  - {for: {roles: [LP-3]}, required: [WQNA-FM, uplink]}\n",
    )
    assert "assignment-conflict" in findings(draft)


def test_the_default_for_pn_comes_after_the_area(draft):
    draft.replace("monitoring.yaml", "{area: coast}", "{roles: [PN]}")
    assert required(draft, "WQLO-LP") == [["WQCA-FM"], ["WQSP-FM"]]
    assert required(draft, "WQTV-TV") == [["WQPE-AM"], ["WQSP-FM"]]


def test_reach_is_not_known_where_a_default_does_not_say_which(easplan, draft):
    draft.append("sources.yaml", NEW_LP).append(
        "monitoring.yaml", "  - {for: {roles: [LP]}, required: [{any_of: [WQSP-FM, WQPE-AM]}], incomplete: Either.}\n"
    )
    assert required(draft, "WQLP-FM") == [["WQSP-FM", "WQPE-AM"]]
    assert reach(easplan, draft, "WQLP-FM") == (None, [])


def test_a_source_heard_through_another_is_one_path_that_needs_both(easplan, draft):
    draft.append(
        "monitoring.yaml", "  - {for: {stations: [WQKE-FM]}, required: [{source: WQNB-AM, via: w240qb}, KQW40]}\n"
    )
    assert required(draft, "WQKE-FM") == [["W240QB"], ["KQW40"]]
    assert "WQNB-AM via W240QB (95.9 MHz)" in easplan("station", draft.folder, "WQKE-FM").out
    assert reach(easplan, draft, "WQKE-FM") == (True, ["W240QB", "WQNB-AM"])
    draft.replace("monitoring.yaml", "w240qb}, KQW40", "w240qb}")
    assert "two-sources" in findings(draft)


def test_one_unit_monitors_for_both_of_its_areas(easplan, draft):
    draft.append("sources.yaml", SHARER)
    assert required(draft, "WQKE-FM") == [["WQPE-AM"], ["WQSP-FM"], ["WQNA-FM"], ["WQNB-AM", "W240QB"]]
    assert required(draft, "WQKE-FM", "recommended") == [["KQW40"]]
    assert "serves WQSH-FM in North Country too" in easplan("station", draft.folder, "WQKE-FM").out


def test_a_source_that_both_areas_ask_for_is_monitored_once(draft):
    draft.append("sources.yaml", SHARER.replace("033007", "033015"))
    assert required(draft, "WQKE-FM") == [["WQPE-AM"], ["WQSP-FM"], ["WQCA-FM"]]


def test_a_sharer_in_the_same_area_adds_nothing(draft):
    draft.append("sources.yaml", SHARER.replace("WQKE-FM", "WQNA-FM"))
    assert required(draft, "WQNA-FM") == [["WQPE-AM"], ["WQSP-FM"], ["KQW40"]]


def test_a_sharers_own_assignment_in_another_area_is_followed(draft):
    draft.append("sources.yaml", SHARER)
    draft.append(
        "monitoring.yaml", "  - {for: {stations: [WQSH-FM]}, required: [{source: WQNA-FM, input: 1}, WQSP-FM]}\n"
    )
    inputs = [(entry["any_of"], entry.get("inputs")) for entry in station(draft.load(), "WQKE-FM")["required"]]
    assert inputs == [(["WQPE-AM"], [1]), (["WQSP-FM"], [2]), (["WQNA-FM"], None)]
    assert "assignment-unused" not in findings(draft)


def test_a_county_with_no_area_is_told_why_and_how_to_go_on(easplan):
    caution = easplan("station", PLANS / "minnesota", "county:027053", "--format", "json").json["unknown"][0]
    assert "only on a map" in caution
    assert caution.endswith("--area: northwest, northeast, central, southwest or southeast.")


@pytest.mark.parametrize(
    ("roles", "designation", "taken"),
    [
        ("", "PN (participating national), or LP-2 (Local Primary, in doubt)", "that it is not."),
        ("    roles: [LP-2]\n", "LP-2 (Local Primary, in doubt)", "that it is."),
    ],
)
def test_a_doubtful_role_opens_the_orders(easplan, draft, roles, designation, taken):
    draft.replace("sources.yaml", "    city: Keene\n", f"    doubtful_roles: [LP2]\n{roles}")
    assert easplan("station", draft.folder, "WQKE-FM").out.startswith(f"WQKE-FM: {designation}, area")
    orders = station(draft.load(), "WQKE-FM")
    assert "LP-2 in one place and not in another" in orders["unknown"][0]
    assert taken in orders["unknown"][0]
    assert ("033013" in orders["locations"]) == bool(roles)


def test_an_lp_may_accept_every_county_that_its_areas_stations_cover(draft):
    draft.replace("sources.yaml", '"025017"]', '"025017", "073000"]')
    own, north = (set(station(draft.load(), id)["locations"]) for id in ("WQSP-FM", "WQNA-FM"))
    draft.replace("areas.yaml", "    name: Capital\n", "    name: Capital\n    lp_accepts_coverage: true\n")
    plan = draft.load()
    assert set(station(plan, "WQSP-FM")["locations"]) - own == {"033015", "025017"}
    assert set(station(plan, "WQNA-FM")["locations"]) == north
    assert station(plan, "WQKE-FM")["locations"] == ["033005"]


def test_an_area_may_take_in_another_states_county(draft):
    before = findings(draft)
    draft.replace("areas.yaml", '      "033017": Strafford\n', '      "033017": Strafford\n      "023031": York\n')
    assert "county-unknown" in findings(draft)
    draft.replace("areas.yaml", "    name: Seacoast\n", "    name: Seacoast\n    other_states: [ME]\n")
    assert findings(draft) == before  # and the rest of Maine is not missing
    plan = draft.load()
    assert "023031" in station(plan, "WQCA-FM")["locations"]
    for placed in (station(plan, "WQME-FM", counties=["York, ME"]), station(plan, "WQME-FM", city="Kittery, ME")):
        assert (placed["areas"], placed["locations"]) == (["coast"], ["023031"])


@pytest.mark.parametrize(
    ("pattern", "arguments", "sender_id"),
    [
        ("CALLBAND", ["WQPE-AM"], "WQPEAM  "),
        ("CALLBAND", ["WQL", "--county", "Coos", "--service", "am"], "WQLAM   "),
        ("CALL BAND", ["WQLO-LP"], "WQLO LP "),
        ("NH/CALL", ["WQTV-TV"], "NH/WQTV "),
        ("CALL/BAND", ["WQXY", "--county", "Coos"], "WQXY    "),  # its band is not known
    ],
)
def test_sender_ids_may_follow_a_pattern(easplan, draft, pattern, arguments, sender_id):
    draft.append("plan.yaml", f"sender_ids: {{pattern: {pattern}}}\n")
    assert easplan("station", draft.folder, *arguments, "--format", "json").json["sender_id"] == sender_id
