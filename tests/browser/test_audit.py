"""What Check my log makes of the files and the answers. These run without a browser."""

import re
from pathlib import Path

import pytest

from easplan.audit.network.maps import blank_map
from easplan.plan.loader.load import load_plan
from tests.audit.logs import FIRST, around, as_csv, as_sage, heard, relay, week
from tests.audit.test_network import month
from tests.browser.support import RefusedError, ask
from tests.support import GRANITE, TODAY
from tests.website.support import Page

PLAN = load_plan(GRANITE)
ELSEWHERE = heard("03-18 15:00", FIRST, "TOR", where="033019")
QUESTIONABLE = as_csv([*week("03-15", second="ROCK 89 "), ELSEWHERE, relay(ELSEWHERE, 1)])


@pytest.fixture
def logs(tmp_path, monkeypatch):
    """Writes files in the working folder, as the browser has them, and gives their names."""
    monkeypatch.chdir(tmp_path)

    def write(texts):
        for name, text in texts.items():
            Path(name).parent.mkdir(exist_ok=True)
            Path(name).write_text(text, encoding="utf-8")
        return list(texts)

    return write


def controls(answer):
    elements = Page(answer["html"].encode()).elements
    return [attributes["name"] for tag, attributes in elements if tag in ("input", "select")]


def test_each_answer_does_what_its_flag_does(logs, easplan):
    files = logs({"march.csv": QUESTIONABLE})
    answers = {"call": "wzzz-fm", "place|WZZZ-FM": "033011", "county|WZZZ-FM|033019": "yes", "since": "2026-03-15"}
    answers |= {"source|WZZZ-FM|ROCK 89": "WQSP-FM", "week_starts|WZZZ-FM": "monday", "timezone|WZZZ-FM": "UTC"}
    answers |= {"daytime|WZZZ-FM": "yes", "until": "2026-03-21", "source|WQTV-TV|ROCK 89": "WQPE-AM"}
    flags = ["--county", "033011", "--county", "033019", "--since", "2026-03-15", "--until", "2026-03-21"]
    flags += ["--source", "ROCK 89=WQSP-FM", "--week-starts", "monday", "--timezone", "UTC", "--daytime-only"]
    printed = easplan("audit", GRANITE, "WZZZ-FM", *files, *flags, "--today", TODAY, "--format", "json")
    assert ask(PLAN, "audit.data", files, answers=answers) == printed.json


def test_a_question_has_a_control_that_stays_once_it_is_answered_and_no_flag_is_named(logs):
    files, given = (
        logs({"march.csv": QUESTIONABLE}),
        {"source|WQTV-TV|ROCK 89": "WQSP-FM", "county|WQTV-TV|033019": "y"},
    )
    before, after = (ask(PLAN, "audit.page", files, answers=answers) for answers in ({}, given))
    assert given.keys() <= set(controls(before)) & set(controls(after))
    assert ("unexpected" in before["sentence"], "unexpected" in after["sentence"]) == (True, False)
    for html in (before["html"], ask(PLAN, "audit.report", files, answers={})["html"]):
        assert not re.search(r"--[a-z]", Page(html.encode()).text)


def test_a_typed_cause_is_in_the_report_as_text(logs):
    files = logs({"march.csv": as_csv(around(second=None))})
    (box,) = (name for name in controls(ask(PLAN, "audit.page", files, answers={})) if name.startswith("cause"))
    answers = {box: 'Antenna <b>iced</b> & "fell"'}
    assert "not received but explained" in ask(PLAN, "audit.page", files, answers=answers)["sentence"]
    assert answers[box] in Page(ask(PLAN, "audit.report", files, answers=answers)["html"].encode()).text


@pytest.mark.parametrize(
    ("names", "answers", "command"),
    [
        (["a.csv"], {}, ["audit", "WQTV-TV"]),  # by what it sent
        (["week1.csv", "week2.csv"], {"call": "WQTV-TV"}, ["audit", "WQTV-TV"]),
        (["WQKE-FM.csv", "WQTV-TV.csv"], {"call": "WQTV-TV", "mode": "one"}, ["audit", "WQTV-TV"]),
        (["WQKE-FM.csv", "WQTV-TV.csv"], {"call": "WQTV-TV"}, ["audit-stations"]),
        (["WQTV-TV.csv", "WZZZ-FM.csv"], {"call": "WQTV-TV"}, ["audit-stations"]),  # never merged with an unlisted one
        (["WQTV-TV.csv", "WZZZ-FM.csv"], {"place|WZZZ-FM": "033005"}, ["audit-stations", "--county=WZZZ-FM=033005"]),
        (["all/WQKE-FM.csv", "all/WQTV-TV.csv"], {"mode": "network"}, ["audit-network"]),
        ([f"all/WZZ{letter}-FM.csv" for letter in "ABCDEFGHIJKLM"], {}, ["audit-network"]),
    ],
)
def test_the_files_tell_which_audit_they_are_for(logs, easplan, names, answers, command):
    files = logs(dict.fromkeys(names, as_csv(around())))
    paths = dict.fromkeys(Path(name).parts[0] for name in names)
    printed = easplan(command[0], GRANITE, *command[1:], *paths, "--today", TODAY, "--format", "json")
    assert ask(PLAN, "audit.data", files, answers=answers) == printed.json
    assert ask(PLAN, "audit.page", files, answers=answers)["sentence"] == printed.json["verdict"]["sentence"]


def test_an_unlisted_station_is_asked_for_its_county_and_then_for_an_area_that_is_not_known(logs, draft):
    draft.replace("areas.yaml", '      "033019": Sullivan\n', "")
    draft.append("areas.yaml", 'unassigned:\n  "033019": Sullivan\n')
    plan, files, answers = draft.load(), logs({"a.txt": as_sage(around())}), {"call": "WZZZ-FM"}
    assert controls(ask(plan, "audit.page", files, answers=answers)) == ["place|WZZZ-FM"]
    answers["place|WZZZ-FM"] = "033019"
    assert controls(ask(plan, "audit.page", files, answers=answers))[0] == "area|WZZZ-FM"
    answers["area|WZZZ-FM"] = "north"
    assert "depends on the area" not in ask(plan, "audit.page", files, answers=answers)["html"]


def test_a_remembered_area_is_used_and_shown_among_several_stations(logs, draft, easplan):
    draft.replace("areas.yaml", '      "033019": Sullivan\n', "")
    draft.append("areas.yaml", 'unassigned:\n  "033019": Sullivan\n')
    plan, files = draft.load(), logs(dict.fromkeys(["WZZZ-FM.csv", "WQTV-TV.csv"], as_csv(around())))
    answers = {"place|WZZZ-FM": "033019", "area|WZZZ-FM": "north"}
    flags = ["--county", "WZZZ-FM=Sullivan", "--area", "WZZZ-FM=north", "--today", TODAY, "--format", "json"]
    data = ask(plan, "audit.data", files, answers=answers)
    assert data == easplan("audit-stations", draft.folder, *files, *flags).json
    assert "from WQNA-FM" in str(data["stations"][0]["findings"])
    assert "area|WZZZ-FM" in controls(ask(plan, "audit.page", files, answers=answers))


def test_the_networks_report_has_the_command_lines_map(logs, easplan):
    files = logs({f"all/{id}.csv": as_csv(log) for id, log in month(withheld=["WQNA-FM", "WQNB-AM"]).items()})
    easplan("audit-network", GRANITE, "all", "--out", "n.html")
    (drawing,) = re.findall("<svg.*?</svg>", Path("n.html").read_text(encoding="utf-8"), re.DOTALL)
    assert re.findall(r"(\w+) County, NH: No assigned source aired it", drawing) == ["Carroll", "Coos", "Grafton"]
    for name in ("audit.page", "audit.report"):
        assert drawing in ask(PLAN, name, files, answers={"mode": "network"}, blank_map=blank_map(PLAN))["html"]


def test_a_log_that_is_named_for_another_station_is_pointed_out(logs):
    files = logs({"WQKE-FM march.csv": as_csv(around())})
    assert "named for WQKE-FM" in ask(PLAN, "audit.page", files, answers={"call": "WQTV-TV"})["html"]
    assert "named for" not in ask(PLAN, "audit.page", files, answers={"call": "WQKE-FM"})["html"]


def test_answers_that_the_plan_has_outgrown_are_passed_over(logs):
    files = logs({"a.csv": QUESTIONABLE})
    stale = {"source|WQTV-TV|ROCK 89": "WOLD-FM", "area|WQTV-TV": "gone", "county|WOLD-FM|033019": "yes"}
    assert ask(PLAN, "audit.data", files, answers=stale) == ask(PLAN, "audit.data", files, answers={})


def test_nobody_is_asked_whose_a_file_is_if_it_is_no_log(logs, easplan):
    files = logs({"minutes.txt": "We met in May.\n"})
    (finding,) = easplan("audit", GRANITE, "WQTV-TV", *files, "--format", "json").json["findings"]
    with pytest.raises(RefusedError, match=re.escape(finding["message"])):
        ask(PLAN, "audit.page", files, answers={})


@pytest.mark.parametrize(
    "dates", [{"since": "0002-01-01"}, {"until": "20260-01-01"}, {"since": "2026-03-02", "until": "2026-03-01"}]
)
def test_dates_that_cannot_be_are_refused(logs, dates):
    with pytest.raises(RefusedError, match=r"must be within|is not a date"):
        ask(PLAN, "audit.page", logs({"a.csv": QUESTIONABLE}), answers={"call": "WQTV-TV", **dates})
