"""The help, and the slips that a newcomer makes."""

import re
import subprocess
import sys

import pytest

from easplan.cli import COMMANDS
from tests.support import GRANITE


def test_the_list_of_commands_is_not_cut_short(easplan, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    listing = easplan("-h").out.partition("Commands:")[2]
    assert all(f"\n  {name} " in listing for name in COMMANDS)
    assert "..." not in listing


@pytest.mark.parametrize("command", COMMANDS)
def test_help_names_no_python_type(easplan, command):
    result = easplan(command, "-h")
    assert result.out.startswith(f"Usage: easplan {command} ")
    assert not re.search(r"<(str|int|path)|[{}]", result.out)


@pytest.mark.parametrize(
    ("arguments", "says"),
    [
        (["station", "granite", "WQKE-FM"], "Go to the folder that holds plans/"),
        (["station", GRANITE, "WZZZ-FM", "--county", "Merimack"], "Did you mean Merrimack?"),
        (["preset", GRANITE, "WQKE-FM", "--device", "sage", "--out", "sage.pdf"], "ends in .html"),
    ],
)
def test_a_mistake_is_reported_with_its_fix(easplan, tmp_path, monkeypatch, arguments, says):
    monkeypatch.chdir(tmp_path)
    result = easplan(*arguments)
    assert result.status == 2
    assert says in result.err
    assert not any(tmp_path.iterdir())


def test_ctrl_c_during_the_imports_prints_no_traceback():
    script = """
import runpy, sys
class Interrupt:
    def find_spec(self, name, *_):
        if name == "typer":
            raise KeyboardInterrupt
sys.meta_path.insert(0, Interrupt())
runpy.run_module("easplan", run_name="__main__")
"""
    result = subprocess.run([sys.executable, "-c", script], capture_output=True, check=False)
    assert (result.returncode, result.stderr) == (130, b"")
