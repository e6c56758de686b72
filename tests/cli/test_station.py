import subprocess
import sys

import pytest

from easplan.cli import COMMANDS
from tests.support import GRANITE, ROOT


def test_json_has_the_promised_fields(easplan):
    answer = easplan("station", GRANITE, "wzzz-fm", "--county", "33007", "--county", "050009", "--format", "json").json
    assert (answer["id"], answer["areas"], answer["locations"]) == ("WZZZ-FM", ["north"], ["033007", "050009"])
    assert answer["required"] == [{"any_of": ["WQNA-FM"], "choose": 1}, {"any_of": ["WQNB-AM", "W240QB"], "choose": 1}]
    assert answer["recommended"] == [{"any_of": ["KQW40"], "choose": 1}]
    assert (answer["events"]["TOR"]["action"], answer["events"]["TOR"]["within_seconds"]) == ("relay", 120)


def test_text_shows_the_inputs_and_says_what_is_our_default(easplan):
    text = easplan("station", GRANITE, "WQKE-FM").out
    assert "input 2: WQSP-FM (89.1 MHz, Concord)" in text
    assert "easplan's default" in text


def test_a_translator_is_given_no_settings(easplan):
    text = easplan("station", GRANITE, "W299ZZ", "--county", "Coos", "--service", "translator").out
    assert text.startswith("W299ZZ (not listed in the plan): exempt")
    assert "Monitor" not in text


def test_call_letters_alone_are_never_a_translators(easplan):
    result = easplan("station", GRANITE, "WZZZ", "--county", "Coos", "--service", "translator")
    assert (result.status, result.out) == (2, "")
    assert "WZZZ cannot be taken for a translator" in result.err


def test_more_than_three_added_locations_are_counted(easplan, draft):
    draft.replace("events.yaml", "FFW: {}", 'FFW: {locations: ["025001", "025003", "025005", "025007"]}')
    assert "also for 4 locations, as in your preset" in easplan("station", draft.folder, "WQKE-FM").out


def test_a_plan_is_found_by_name_and_says_that_it_is_unofficial(easplan, monkeypatch):
    monkeypatch.chdir(ROOT)
    text = easplan("station", "minnesota", "KZZZ-FM", "--county", "Cook").out
    assert "Unofficial transcription" in text
    assert "depends on the area of Cook County" in text


@pytest.mark.parametrize(
    "arguments",
    [
        ["station", "nowhere", "WQKE-FM"],
        ["station", GRANITE, "WZZZ"],
        ["station", GRANITE, "WQKE-FM", "--today", "3/4/2026"],
        ["nonsense"],
    ],
)
def test_wrong_usage_exits_2_with_nothing_on_stdout(easplan, arguments):
    result = easplan(*arguments)
    assert (result.status, result.out) == (2, "")
    assert result.err


def test_a_plan_that_cannot_be_read_gets_no_answer(easplan, draft):
    result = easplan("station", draft.replace("events.yaml", "within: 2m", "witin: 2m").folder, "WQKE-FM")
    assert (result.status, result.out) == (1, "")
    assert "events.yaml:6:" in result.err


@pytest.mark.parametrize(
    "arguments",
    [
        ["check", GRANITE],
        ["trace", GRANITE, "ZCZC-PEP-EAN-000000+0100-3551200-WHITEHSE-"],
        ["station", GRANITE, "WQKE-FM"],
        ["preset", GRANITE, "WQKE-FM", "--device", "json"],
    ],
)
def test_the_quick_commands_load_no_heavy_library(arguments):
    result = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "easplan", *arguments], capture_output=True, text=True
    )
    loaded = {line.rpartition("|")[2].strip() for line in result.stderr.splitlines()}
    assert result.returncode == 0
    assert "easplan.plan.model" in loaded
    assert loaded.isdisjoint({"geopandas", "folium", "shapely", "mkdocs", "typst", "xlsxwriter", "holidays"})


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_takes_today(easplan, command):
    assert "ambiguous" in easplan(command, "--today", "3/4/2026").err
