import pytest

from easplan.rules.check import check_plan
from tests.support import PLANS, TODAY, Draft

RULES = (
    *("monitors-itself", "two-sources", "assignment-conflict", "assignment-unused", "except-unused"),
    *("national-unreached", "single-point", "incomplete"),
)
COAST = "required: [WQCA-FM, WQSP-FM]"
LITTLETON = "required: [WQSP-FM, WQNA-FM]"


def findings(draft, *rules):
    loaded = draft.read()
    assert loaded.findings == ()
    return [finding for finding in check_plan(loaded, TODAY) if finding.rule in (rules or RULES)]


def subjects(draft, *rules):
    return sorted((finding.rule, finding.subject) for finding in findings(draft, *rules))


def test_a_sound_network_has_no_finding(draft):
    assert findings(draft) == []


@pytest.mark.parametrize("heard", ["WQNB-AM", "W240QB"])
def test_monitoring_itself_or_its_repeater(draft, heard):
    draft.replace("monitoring.yaml", LITTLETON, f"required: [WQSP-FM, WQNA-FM, {heard}]")
    [finding] = findings(draft)
    assert (finding.rule, finding.subject) == ("monitors-itself", "WQNB-AM")
    line = draft.text("monitoring.yaml").splitlines()[finding.position.line - 1]
    assert line[finding.position.column - 1 :] == f"{heard}]"


def test_an_area_may_offer_one_of_its_own_stations_as_an_alternate(draft):
    assert findings(draft.replace("monitoring.yaml", "alternates: [WQPE-AM]", "alternates: [WQLO-LP]")) == []


@pytest.mark.parametrize(
    ("required", "enough"),
    [
        ("[WQCA-FM]", False),
        ("[WQCA-FM, ipaws]", False),
        ("[WQNB-AM, W240QB]", False),
        ("[WQCA-FM, {any_of: [WQCA-FM, WQSP-FM]}]", False),
        ("[{any_of: [WQNB-AM, W240QB, WQSP-FM], choose: 2}]", False),
        ("[{any_of: [WQNB-AM, WQCA-FM, WQSP-FM], choose: 2}]", True),
        ("[WQCA-FM, KQW40]", True),
        ("[WQCA-FM]\n    incomplete: The page is torn.", True),
    ],
)
def test_two_sources_at_the_worst_choice(draft, required, enough):
    found = findings(draft.replace("monitoring.yaml", COAST, f"required: {required}"), "two-sources")
    assert [(f.subject, f.affected) for f in found] == ([] if enough else [("area:coast", ("WQLO-LP", "area:coast"))])


def test_a_shared_assignment_gives_one_finding_under_its_first_station(draft):
    draft.replace("monitoring.yaml", "[WQNA-FM, WQCA-FM]}", "[WQCA-FM, WQNA-FM]}")
    draft.replace("monitoring.yaml", "[WQPE-AM, WQSP-FM, KQW40]", "[WQPE-AM]")
    assert subjects(draft, "two-sources") == [("two-sources", "WQCA-FM")]


def test_assignments_conflict_only_if_they_differ(draft):
    draft.append("monitoring.yaml", "  - for: {stations: [WQNB-AM]}\n    required: [WQNA-FM, WQSP-FM]\n")
    assert findings(draft) == []
    draft.append("monitoring.yaml", "  - for: {area: coast}\n    required: [WQPE-AM, WQSP-FM]\n")
    [finding] = findings(draft)
    assert (finding.rule, finding.subject) == ("assignment-conflict", "area:coast")
    assert finding.position.line == len(draft.text("monitoring.yaml").splitlines()) - 1


def test_a_loop_that_nothing_feeds_is_one_finding_at_the_loop(draft):
    draft.replace("monitoring.yaml", "[WQNA-FM, WQCA-FM]}", "[WQCA-FM]}")
    draft.replace("monitoring.yaml", LITTLETON, "required: [KQW40, WQNA-FM]")
    draft.append("monitoring.yaml", "  - for: {stations: [WQNA-FM]}\n    required: [WQNB-AM, state-police]\n")
    [finding] = findings(draft)
    assert (finding.rule, finding.subject) == ("national-unreached", "WQNA-FM")
    assert finding.affected == ("WQNA-FM", "WQNB-AM", "area:north")


def test_a_single_point_lists_who_is_cut_off_and_what_would_help(draft):
    [finding] = findings(draft.replace("monitoring.yaml", COAST, "required: [WQCA-FM, KQW40]"))
    assert (finding.rule, finding.subject, finding.affected) == ("single-point", "WQCA-FM", ("WQLO-LP", "area:coast"))
    assert finding.position.line == draft.line_of("monitoring.yaml", "required: [WQCA-FM, KQW40]")
    assert "2 counties" in finding.message
    assert "WQPE-AM" in finding.fix
    assert "reception" in finding.fix


def test_a_gap_is_one_warning_with_the_single_points_that_it_may_hide(draft):
    draft.replace("monitoring.yaml", "[WQNA-FM, WQCA-FM]}", "[WQNA-FM]}")
    [finding] = findings(draft)
    assert (finding.rule, finding.severity, finding.subject) == ("incomplete", "warning", "WQCA-FM")
    assert set(finding.affected) == {"WQCA-FM", "WQLO-LP", "county:033005", "area:coast"}
    assert "WQSP-FM" in finding.message


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("monitoring.yaml", COAST, "required: [WQCA-FM, WQZZ-FM]"),
        ("monitoring.yaml", "{area: coast}", "{area: cost}"),
        ("sources.yaml", "repeats: WQNB-AM", "repeats: WQZZ-AM"),
    ],
)
def test_nothing_follows_from_an_unknown_id(draft, file, old, new):
    assert findings(draft.replace(file, old, new)) == []


def test_a_station_outside_the_plan_is_not_judged(draft):
    draft.append("sources.yaml", '  WQMA-AM:\n    service: am\n    county: "025025"\n    roles: [PEP]\n')
    draft.append("sources.yaml", '  WQMB-AM:\n    service: am\n    county: "025025"\n')
    assert findings(draft) == []


@pytest.mark.parametrize(
    ("scope", "subject"),
    [
        ("stations: [W240QB]", "W240QB"),
        ('counties: ["033015", "033017"]', "area:coast"),
    ],
)
def test_an_assignment_that_nobody_follows(draft, scope, subject):
    draft.append("monitoring.yaml", f"  - for: {{{scope}}}\n    required: [WQPE-AM, WQSP-FM]\n")
    assert subjects(draft) == [("assignment-unused", subject)]


def test_an_assignment_for_a_county_outside_the_plan_is_one_finding(draft):
    draft.append("monitoring.yaml", '  - for: {counties: ["025025"]}\n    required: [WQPE-AM, WQSP-FM]\n')
    assert subjects(draft, "county-unknown", *RULES) == [("county-unknown", "025025")]


def test_an_except_that_excepts_nobody(draft):
    draft.replace("monitoring.yaml", "except: [WQKE-FM]", "except: [WQLO-LP]")
    assert subjects(draft) == [("except-unused", "WQLO-LP")]


def test_a_shipped_waiver_does_not_cover_a_new_victim(tmp_path):
    michigan = Draft(PLANS / "michigan", tmp_path)
    assert not any(finding.blocks for finding in findings(michigan))
    michigan.replace("monitoring.yaml", "[WKAR-FM, WEMU-FM, nws, WJR-AM, emnet]", "[WKAR-FM, WEMU-FM, nws, emnet]")
    [finding] = [finding for finding in findings(michigan) if finding.blocks]
    assert (finding.rule, finding.subject) == ("single-point", "WKAR-FM")
    assert "area:washtenaw-lenawee" in finding.affected
