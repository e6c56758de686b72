"""What the engine is given of a plan."""

import pytest

from easplan.outputs.plan_data import Edition, edition_json, read_edition
from easplan.plan.loader.load import load_plan
from tests.extracts import with_extracts
from tests.support import ROOT, SHIPPED, shipped


@pytest.mark.parametrize("name", SHIPPED)
def test_a_plan_reaches_the_engine_whole(name):
    edition = Edition("participants", shipped(name))
    assert read_edition(edition_json(edition)) == edition


def test_extracts_and_optional_files_reach_it_too(draft):
    with_extracts(draft)
    for plan in (draft.load(), load_plan(ROOT / "tests/fixtures/format-1")):
        assert read_edition(edition_json(Edition("public", plan))).plan == plan
