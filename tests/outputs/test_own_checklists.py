"""An item of the plan's checklist may be for some roles or services only."""

import pytest

from easplan.analysis.station.lookup import find_participant
from easplan.outputs.orders.orders import orders_for

CHECKLISTS = """\
checklists:
  - for: station
    title: Ours
    items:
      - Lock the door.
      - {text: Test the radio., roles: [LP]}
      - {text: Caption it., services: [TV, cable]}
      - {text: Fuel the generator., roles: [LP-2], services: [am]}
"""


@pytest.mark.parametrize(
    ("id", "items"),
    [
        ("WQKE-FM", []),
        ("WQTV-TV", ["Caption it."]),
        ("WQSP-FM", ["Test the radio."]),
        ("WQNB-AM", ["Test the radio.", "Fuel the generator."]),
        ("county:033007", ["For TV or cable: Caption it."]),  # whose stations may be of any service
        ("WQLO-LP", ["For LP: Test the radio."]),  # whose role is in doubt
    ],
)
def test_a_station_gets_only_its_own_items(draft, id, items):
    draft.replace("sources.yaml", "city: Portsmouth", "doubtful_roles: [LP-2]")
    plan = draft.write("checklists.yaml", CHECKLISTS).load()
    (checklist,) = orders_for(plan, find_participant(plan, id)).checklists
    assert checklist.items == ("Lock the door.", *items)


def test_a_change_in_whom_an_item_is_for_is_reported(easplan, draft, tmp_path):
    before = type(draft)(draft.write("checklists.yaml", CHECKLISTS).folder, tmp_path / "before")
    draft.replace("checklists.yaml", "roles: [LP]", "roles: [SP]")
    (change,) = easplan("diff", before.folder, draft.folder, "--format", "json").json["changes"]
    assert "adding “Test the radio. (for SP)”, and dropping “Test the radio. (for LP)”" in change["summary"]
