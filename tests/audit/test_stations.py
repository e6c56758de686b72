"""What a page needs of an audit, and several stations in one grid."""

import re

import pytest

from tests.audit.logs import FIRST, SECOND, around, as_csv, heard, relay, week
from tests.printing import print_faults
from tests.support import GRANITE

WEEK = ("--since", "2026-03-15", "--until", "2026-03-21")
TOR = heard("03-18 15:00", FIRST, "TOR", input=1)


def questions(result):
    return [
        (each["option"], each["name"], [choice["value"] for choice in each["choices"] if choice["likely"]])
        for each in result.data["questions"]
    ]


@pytest.mark.parametrize(
    ("log", "level", "ending"),
    [
        (week("03-15"), "found", "every test and relay that was due."),
        (week("03-15", second=None), "missed", "1 miss that needs its cause written down."),
        (week("03-15", second="ROCK 89 "), "open", "no miss, 1 duty not known and 1 other thing to look into."),
    ],
)
def test_the_verdict_is_one_sentence(audit, log, level, ending):
    sentence = f"From 2026-03-15 to 2026-03-21, the logs of WQTV-TV show {ending}"
    assert audit(log, *WEEK).data["verdict"] == {"sentence": sentence, "level": level}


def test_each_hint_at_a_flag_is_a_question_until_it_is_answered(audit):
    elsewhere = heard("03-18 15:00", FIRST, "TOR", where="033019")
    log = [*week("03-15", second="ROCK 89 "), elsewhere, relay(elsewhere, 1)]
    assert questions(audit(log)) == [("source", "ROCK 89", ["WQSP-FM"]), ("county", "", ["033019"]), ("dates", "", [])]
    assert questions(audit(log, *WEEK, "--source", "ROCK 89=WQSP-FM", "--county", "033019")) == []


def test_the_weeks_first_day_is_asked_only_where_another_would_leave_no_miss(audit):
    others = [entry for day in ("08", "15", "22", "29") for entry in week(f"03-{day}", second=None)]
    sundays = [heard(f"03-{day} 11:00", SECOND, input=2) for day in (11, 22, 25, 31)]  # none from the 15th to the 21st
    assert "week_starts" not in str(questions(audit([*others, *sundays[::2]])))
    result = audit([*others, *sundays])
    assert ("week_starts", "", ["monday", "tuesday", "wednesday"]) in questions(result)
    assert "weekly-not-received" not in audit([*others, *sundays], "--week-starts", "monday").errors


def test_a_typed_cause_is_in_the_report_and_settles_only_a_test_that_did_not_come(audit, tmp_path):
    log = around(TOR, second=None)
    misses = [re.search(r"--cause (\S+)=TEXT", each["fix"])[1] for each in audit(log).data["findings"]]
    assert misses == ["weekly-received/2026-03-15/WQSP-FM", "relay/2026-03-18T1900Z/TOR/033011"]
    flags = ["--cause", f"{misses[0]}=Its <tower> fell", "--cause", f"{misses[1]}=Filter = off"]
    result = audit(log, *flags, "--since", "2026-03-15", "--out", out := tmp_path / "r.html")
    assert {each["rule"]: each["message"].rpartition(". ")[2] for each in result.data["findings"]} == {
        "miss-explained": "Cause: Its <tower> fell",
        "not-relayed": "Cause: Filter = off",
    }
    assert (result.errors, "Cause: Its &lt;tower&gt; fell" in out.read_text()) == (["not-relayed"], True)


@pytest.mark.parametrize("cause", ["?", "Unknown.", "n/a", "TBD"])
def test_a_cause_that_says_nothing_explains_nothing(audit, cause):
    row = f"date,direction,cause\n2026-03-20,not received,{cause}\n"
    for given in ([row], ["--cause", f"weekly-received/2026-03-15/WQSP-FM={cause}"]):
        assert audit(around(second=None), *given).rules == ["weekly-not-received"]


@pytest.fixture
def arguments(tmp_path):
    logs = {
        "WQTV.csv": week("03-15") + week("03-22", second=None),
        "export (1).csv": week("03-15", own="WQKE/FM ", second="ROCK 89 "),
    }
    (folder := tmp_path / "logs").mkdir()
    for name, log in logs.items():
        (folder / name).write_text(as_csv(log))
    return (GRANITE, folder, "--since", "2026-03-15", "--until", "2026-03-28", "--today", "2030-01-01")


def test_several_stations_are_one_grid_with_no_word_of_the_others(easplan, arguments, tmp_path):
    result = easplan("audit-stations", *arguments, "--source", "wqke-fm:ROCK 89=WQSP-FM", "--out", tmp_path / "r.pdf")
    rows = [line.split(maxsplit=1)[1].split() for line in result.out.splitlines() if line.strip().startswith("2026-")]
    assert (result.status, rows) == (1, [["✓", "✓"], ["NOT", "FOUND", "4", "not", "known"]])
    assert result.out.partition("NOT FOUND")[2].splitlines()[1].split() == ["WQSP-FM"]
    assert ("start with WQTV-TV." in " ".join(result.out.split()), "WQNA" in result.out) == (True, False)
    assert print_faults((tmp_path / "r.pdf").read_bytes()) == []


def test_each_of_several_stations_is_judged_as_it_is_alone(easplan, arguments):
    plan, logs, *flags = arguments
    (logs / "notes.txt").write_text("Nothing.")
    (logs / "WQZZ-FM.csv").write_text(as_csv(week("03-15")))
    data = easplan("audit-stations", *arguments, "--format", "json").json
    assert data["stations"][0] == easplan("audit", plan, "WQTV-TV", logs / "WQTV.csv", *flags, "--format", "json").json
    assert [(each["option"], each["name"]) for each in data["questions"]] == [
        ("place", "WQZZ-FM"),
        ("station", "notes.txt"),
    ]


@pytest.mark.parametrize(
    ("flags", "says"),
    [
        (["--source", "2=WQSP-FM"], "must start with the station"),
        (["--daytime-only", "WQNA-FM"], "No log is that of"),
        (["--cause", "WQTV-TV:weekly=Ice"], "names no miss of WQTV-TV, which has weekly-received/2026-03-22/WQSP-FM."),
    ],
)
def test_wrong_usage(easplan, arguments, flags, says):
    result = easplan("audit-stations", *arguments, *flags)
    assert (result.status, says in result.err) == (2, True)
