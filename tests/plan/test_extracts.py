import datetime as dt
import json
import pickle
from decimal import Decimal

import pytest

from easplan.outputs.plan_data import plan_json
from easplan.plan.loader.extracts import extract_csv
from easplan.plan.model import License, WeatherCoverage
from tests.extracts import EXTRACTS, with_extracts


def test_a_plan_needs_no_extracts(draft):
    plan = draft.load()
    assert not plan.licenses
    assert not plan.weather_radio


def test_extracts_load_typed_and_dated(draft):
    plan = with_extracts(draft).load()
    station = next(row for row in plan.licenses.rows if row.facility_id == 900010)
    assert (station.id, station.frequency, station.county, station.haat_m) == (
        "WQUN-FM",
        Decimal("99.1"),
        "033001",
        100,
    )
    assert plan.licenses.as_of == plan.weather_radio.as_of == dt.date(2026, 11, 2)


def test_an_extract_is_written_as_it_was_read(draft):
    plan = with_extracts(draft).load()
    assert extract_csv(plan.licenses, License) == (EXTRACTS / "licenses.csv").read_bytes()
    assert extract_csv(plan.weather_radio, WeatherCoverage) == (EXTRACTS / "weather-radio.csv").read_bytes()


@pytest.mark.parametrize("decimal_mark", ".,")
def test_an_extract_survives_a_spreadsheet(draft, decimal_mark):
    before = with_extracts(draft).load()
    saved = draft.text("licenses.csv").replace(",0330", ",330").replace(",", ";").replace("\n", "\r\n")
    assert draft.write("licenses.csv", "\ufeff" + saved.replace(".", decimal_mark)).load().licenses == before.licenses


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("WQUN,fm,99.1", "WQUN,fm,ninety", "frequency cannot be “ninety”"),
        ("WQUN,fm,99.1", "WQUN,fm,NaN", "frequency cannot be “NaN”"),
        ("WQUN,fm", "WQUN,radio", "kind cannot be “radio”"),
        ("licensed,900010", "licensed,900009", "an earlier row is for the same station"),
        (",B1,25,100,43.5279,-71.4703,", "", "this row has 12 cells"),
        ("WQUN,fm", '"WQUN"x,fm', "cannot be read as CSV"),
        ("as of 2026-11-02", "as of Monday", "does not end with the date"),
        ("call_sign,", "call,", "lacks the headings call_sign"),
        ("as of", "city,as of", "has the heading city twice"),
    ],
)
def test_a_damaged_extract_is_named_and_not_used(draft, old, new, says):
    loaded = with_extracts(draft).replace("licenses.csv", old, new).read()
    [finding] = loaded.findings
    assert says in finding.message
    assert finding.position.line == (1 if "date" in says or "heading" in says else 13)
    assert not loaded.plan.licenses


def test_an_extract_that_has_lost_every_row_is_not_taken_to_say_that_nobody_is_licensed(draft):
    headings = with_extracts(draft).text("licenses.csv").splitlines()[0]
    [finding] = draft.write("licenses.csv", headings).read().findings
    assert finding.message == "there are no rows under the headings"


def test_the_plans_json_leaves_out_the_extracts(draft):
    without = plan_json(draft.load())
    plan = with_extracts(draft).load()
    assert plan_json(plan) == plan_json(pickle.loads(pickle.dumps(plan))) == without
    assert "licenses" not in json.loads(without)


def test_rows_that_a_spreadsheet_left_empty_are_passed_over(draft):
    whole = with_extracts(draft).load().licenses
    assert draft.append("licenses.csv", ",,,\n\n").load().licenses == whole
