import json
import os
import shutil
import subprocess
import sys

import pytest

from easplan.outputs.findings import annotations
from easplan.outputs.rule_reference import errata_counts
from easplan.rules import check
from easplan.util.findings import Finding, InputError, Position
from tests.support import PLANS, TODAY, Draft


def take_suggestion(draft, report):
    suggested = report.partition("waivers.yaml: ")[2].partition("\n")[0]
    draft.write("waivers.yaml", f"waivers:\n  {suggested.replace('...', 'The committee knows')}\n")


def test_the_shipped_plans_pass(easplan):
    result = easplan("check", PLANS, "--format", "json")
    assert [f for f in result.json["findings"] if f["severity"] == "error" and not f["waived"]] == []
    assert result.status == 0


def test_a_wrong_code_is_reported_at_the_code_with_the_right_one(easplan, tmp_path, monkeypatch):
    michigan = Draft(PLANS / "michigan", tmp_path / "plans").replace("areas.yaml", '"026163": Wayne', '"026161": Wayne')
    monkeypatch.chdir(tmp_path)
    result = easplan("check")
    line = michigan.line_of("areas.yaml", '"026161": Wayne')
    assert result.status == 1
    assert (
        f"plans/michigan/areas.yaml:{line}:7: error county-name: 026161 is Washtenaw County, not Wayne\n"
        "  Wayne County, MI is 026163.\n"
    ) in result.out


def test_one_run_reports_every_mistake(easplan, clean_draft):
    clean_draft.replace("sources.yaml", "101.9", "101.8").replace("events.yaml", "TOR", "TRO")
    clean_draft.replace("areas.yaml", "Coos", "Cooss").replace("plan.yaml", "title:", "titel:")
    findings = easplan("check", clean_draft.folder, "--format", "json").json["findings"]
    assert [finding["rule"] for finding in findings] == ["county-name", "event-unknown", "schema", "frequency"]
    assert findings[-1] | {"message": "", "fix": ""} == {
        "rule": "frequency",
        "severity": "error",
        "message": "",
        "fix": "",
        "file": (clean_draft.folder / "sources.yaml").as_posix(),
        "line": clean_draft.line_of("sources.yaml", "101.8"),
        "column": 16,
        "waived": False,
        "subject": "WQKE-FM",
        "affected": [],
    }


def test_the_waiver_that_the_report_suggests_works(easplan, clean_draft):
    clean_draft.append("events.yaml", "  NIC: {}\n")
    assert easplan("check", clean_draft.folder).status == 0
    result = easplan("check", clean_draft.folder, "--strict")
    assert result.status == 1
    take_suggestion(clean_draft, result.out)
    result = easplan("check", clean_draft.folder, "--strict")
    assert result.status == 0
    assert result.out.endswith("Checked 1 plan: no errors, no warnings and 1 waived finding.\n")


def test_the_report_counts_by_rule_and_offers_one_waiver(easplan, clean_draft):
    clean_draft.append("events.yaml", "  NIC: {}\n  EAT: {}\n")
    clean_draft.replace("monitoring.yaml", "[WQCA-FM, WQSP-FM]", "[WQCA-FM, KQW40]")
    out = easplan("check", clean_draft.folder).out
    _, summary, closing = out.split("\n\n")
    assert [line.split()[:3] for line in summary.splitlines()] == [
        ["single-point", "1", "error"],
        ["event-retired", "2", "warnings"],
    ]
    assert out.count("add to waivers.yaml") == closing.count("{rule: single-point") == 1
    assert easplan("check", clean_draft.folder, "--waivers").out.count("add to waivers.yaml") == 3


def test_the_calendar_alone_never_fails_the_check(easplan, clean_draft):
    clean_draft.replace("sources.yaml", "101.9", "101.8")
    clean_draft.write("waivers.yaml", "waivers: [{rule: frequency, subject: WQKE-FM, reason: x, expires: 2027-01-01}]")
    result = easplan("check", clean_draft.folder, "--strict", "--today", "2031-01-01", "--format", "json")
    assert {f["rule"] for f in result.json["findings"] if not f["waived"]} == {"review-overdue", "waiver-expired"}
    assert result.status == 0


def test_a_suggested_waiver_stops_holding_when_the_weakness_spreads(easplan, clean_draft):
    clean_draft.replace("monitoring.yaml", "[WQCA-FM, WQSP-FM]", "[WQCA-FM, KQW40]")
    take_suggestion(clean_draft, easplan("check", clean_draft.folder).out)
    assert check.load_checked_plan(clean_draft.folder, TODAY).name == "granite"
    clean_draft.replace("monitoring.yaml", "[WQSP-FM, WQCA-FM]", "[KQW40, WQCA-FM]")
    with pytest.raises(InputError, match="does not list county:033005 under covers") as refusal:
        check.load_checked_plan(clean_draft.folder, TODAY)
    assert [finding.rule for finding in refusal.value.findings] == ["single-point"]


def test_a_long_run_gives_the_same_findings_and_shows_progress_apart_from_them(easplan, clean_draft, monkeypatch):
    shutil.copytree(clean_draft.folder, clean_draft.folder.with_name("neighbor"))
    clean_draft.replace("sources.yaml", "101.9", "101.7")
    short = easplan("check", clean_draft.folder.parent, "--format", "json")
    monkeypatch.setattr(check, "PARALLEL_MIN_BYTES", 0)
    long = easplan("check", clean_draft.folder.parent, "--format", "json")
    assert [finding["rule"] for finding in long.json["findings"]] == ["plans-disagree"] * 2
    assert long.out == short.out
    assert short.err == ""
    assert long.err.endswith("neighbor (2 of 2)\n")


@pytest.mark.parametrize(
    ("state", "counties", "apart"),
    [
        ("MA", {"025001": "Barnstable", "025019": "Nantucket"}, []),
        ("HI", {"015001": "Hawaii", "015007": "Kauai"}, []),
        ("MI", {"026047": "Emmet", "026097": "Mackinac"}, []),  # across the Straits
        ("MI", {"026089": "Leelanau", "026041": "Delta"}, []),  # across Lake Michigan
        ("VA", {"051131": "Northampton", "051810": "Virginia Beach"}, []),  # across Chesapeake Bay
        ("WI", {"055029": "Door", "055075": "Marinette"}, []),  # across Green Bay
        ("IN", {"018051": "Gibson", "018093": "Lawrence", "018117": "Orange"}, ["018051"]),
    ],
)
def test_only_land_splits_an_area(draft, state, counties, apart):
    draft.replace("plan.yaml", "kind: state", "kind: local").replace("plan.yaml", "NH", state)
    draft.write("areas.yaml", json.dumps({"areas": {"one": {"name": "One", "counties": counties}}}))
    findings = check.check_plan(draft.read(), TODAY)
    assert [f.subject for f in findings if f.rule in ("area-split", "county-name")] == apart


def test_annotations_keep_a_plans_text_from_ending_the_command():
    finding = Finding("schema", Position("a,b:c%.yaml", 3, 5), "100% wrong\n::error::forged", "Mend\rit.")
    waived = Finding("frequency", Position("x.yaml"), "known", subject="WXYZ", waived=True)
    assert list(annotations([finding, waived])) == [
        "::error file=a%2Cb%3Ac%25.yaml,line=3,col=5,title=schema::100%25 wrong%0A::error::forged%0AMend%0Dit."
    ]


def test_the_github_format_annotates_the_line(easplan, clean_draft, monkeypatch):
    monkeypatch.chdir(clean_draft.replace("events.yaml", "TOR", "TRO").folder.parent.parent)
    result = easplan("check", "--format", "github")
    assert result.status == 1
    assert result.out.startswith("::error file=plans/granite/events.yaml,line=6,col=3,title=event-unknown::TRO is not")


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_color_is_for_a_terminal_only(easplan, clean_draft, monkeypatch):
    monkeypatch.delenv("NO_COLOR", raising=False)
    clean_draft.replace("events.yaml", "TOR", "TRO")
    assert "\x1b" not in easplan("check", clean_draft.folder).out
    screen, terminal = os.openpty()
    subprocess.run([sys.executable, "-m", "easplan", "check", clean_draft.folder], stdout=terminal, check=False)
    shown = os.read(screen, 4096)
    os.close(screen)
    os.close(terminal)
    assert shown.startswith(b"\x1b[31m")


def test_errata_are_counted_by_what_would_catch_them(draft):
    assert errata_counts([draft.load()]) == ""
    catchers = ["county-name", "frequency", "frequency", "format", "reader", "reader"]
    errata = {
        f"e{n}": dict.fromkeys(("cite", "printed", "used", "why"), "x") | {"caught_by": by}
        for n, by in enumerate(catchers)
    }
    plan = draft.write("errata.yaml", json.dumps({"errata": errata})).load()
    assert errata_counts([plan]).endswith("| `granite` | 3 | 1 | 2 | 6 |\n| All | 3 | 1 | 2 | 6 |\n")


def test_the_brief_report_has_the_errors_and_a_line_for_each_plan(draft, easplan, monkeypatch):
    Draft(PLANS / "indiana", draft.folder.parent)
    draft.replace("areas.yaml", "Carroll", "Coos")
    monkeypatch.chdir(draft.folder.parent.parent)
    result = easplan("check", "--brief")
    error, _fix, granite, indiana = result.out.splitlines()
    assert result.status == 1
    assert "error county-name" in error
    assert granite.split()[:3] == ["plans/granite", "1", "error"]
    assert indiana.split()[:3] == ["plans/indiana", "no", "errors,"]


def test_a_long_report_opens_with_its_errors_and_counts_the_rest(draft, easplan):
    for number in range(40):
        draft.append("sources.yaml", f"  cable-{number}: {{service: cable, city: Berlin, incomplete: Not given.}}\n")
    draft.append("sources.yaml", '  WQZZ-FM: {service: fm, county: "033007", frequency: 9}\n')
    short, full = (easplan("check", draft.folder, *flags).out for flags in ([], ["--full"]))
    every = easplan("check", draft.folder, "--format", "json").json["findings"]
    assert "error frequency" in short.splitlines()[0]
    assert f"the gravest 8 of {len(every)} findings. Add --full" in short
    assert "40 warnings" in short
    assert short.splitlines()[-1] == full.splitlines()[-1]
    assert all(finding["message"] in full for finding in every)
    assert easplan("check", draft.folder, "--format", "github").out.count("::warning") == len(every) - 1
