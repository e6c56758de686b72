"""Put each printed mistake back into its plan, and see the erratum's rule catch it.

Each YAML file here maps an erratum's id to {file, used, printed}: the text to find in the plan, and what to put there.
"""

from collections import Counter
from functools import cache
from pathlib import Path

import pytest
import yaml

from easplan.plan.loader.load import load_folder
from easplan.rules.check import check_plan
from tests.support import PLANS, SHIPPED, TODAY, Draft, shipped

REPLAYS = {file.stem: yaml.safe_load(file.read_text(encoding="utf-8")) for file in Path(__file__).parent.glob("*.yaml")}


def unwaived(loaded):
    return Counter(finding.rule for finding in check_plan(loaded, TODAY) if not finding.waived)


@cache
def unwaived_as_shipped(name):
    return unwaived(load_folder(PLANS / name))


@pytest.mark.parametrize("name", SHIPPED)
def test_every_erratum_is_replayed_or_says_why_no_rule_catches_it(name):
    errata = shipped(name).errata.errata
    uncaught = {id for id, erratum in errata.items() if erratum.caught_by in ("format", "reader")}
    assert errata.keys() - uncaught == REPLAYS.get(name, {}).keys()
    assert {id for id, erratum in errata.items() if erratum.uncaught_because} == uncaught


@pytest.mark.parametrize(("name", "id"), [(name, id) for name in sorted(REPLAYS) for id in REPLAYS[name]])
def test_the_printed_value_is_caught(tmp_path, name, id):
    replay = REPLAYS[name][id]
    draft = Draft(PLANS / name, tmp_path).replace(replay["file"], replay["used"], replay["printed"])
    assert shipped(name).errata.errata[id].caught_by in unwaived(draft.read()) - unwaived_as_shipped(name)
