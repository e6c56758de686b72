"""A quick slice of scripts/mutate.py, on every kind of file."""

import pytest

from easplan.plan.loader.folder import OPTIONAL_FILES, REQUIRED_FILES
from scripts.mutate import mutants
from tests.support import PLANS, SHIPPED


@pytest.mark.parametrize("name", SHIPPED)
def test_no_slip_crashes_the_check(name):
    made = list(mutants(PLANS / name, seed=2, each=2, kinds=(*REQUIRED_FILES, *OPTIONAL_FILES, "procedure")))
    assert len(made) == 12
    assert [mutant for mutant in made if mutant.outcome == "crashed"] == []


def test_a_slip_is_caught_or_missed_or_changes_nothing(draft):
    draft.write("governance.yaml", "review: {last_met: 2026-10-01}\n")  # which any later version must have
    outcomes = {(m.kind, m.before): m.outcome for m in mutants(draft.folder, seed=1, each=99, kinds=["plan"])}
    assert outcomes["dropped line", "kind: state"] == "caught"
    assert outcomes["swapped lines", "kind: state"] == "same meaning"
    assert outcomes["changed digit", 'version: "1.0"'] == "missed"
