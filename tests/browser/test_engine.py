"""The engine in Chromium gives the command line's answers."""

import json

import pytest

from tests.support import GRANITE

pytestmark = pytest.mark.xdist_group("browser")


def test_a_stations_orders_and_presets_are_the_command_lines(engine_page, easplan):
    answer = engine_page.evaluate("engine.ask('station', {id: 'WZZZ-FM', counties: ['Cheshire', '033013']})")
    station = (GRANITE, "WZZZ-FM", "--county", "Cheshire", "--county", "033013")
    assert answer["orders"] == json.loads(easplan("station", *station, "--format", "json").out)
    assert len(answer["presets"]) == 6
    for device, preset in answer["presets"].items():
        assert preset["text"] == easplan("preset", *station, "--device", device).out
