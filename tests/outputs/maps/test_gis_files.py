import json
import re
from xml.etree import ElementTree

import pytest
from shapely import Point, Polygon
from shapely.geometry import shape

from easplan.analysis.editions import edition
from easplan.outputs.maps.gis import counties_geojson, counties_kml
from tests.outputs.maps.support import state_plan

BERLIN = Point(-71.18, 44.47)  # in Coos County


def features(plan):
    return {feature["properties"]["code"]: feature for feature in json.loads(counties_geojson(plan))["features"]}


def test_both_files_give_a_county_with_its_area_and_sources(draft):
    plan = draft.replace("areas.yaml", "North Country", r'"Nörth\x01<&> Country"').load()
    assert features(plan).keys() == plan.counties.keys()
    coos = features(plan)["033007"]
    facts = coos["properties"]
    assert (facts["name"], facts["area"]) == ("Coos County, NH", "Nörth <&> Country")
    assert facts["sources"].startswith("Must monitor WQNA-FM")
    assert plan.edition in facts["plan"]
    assert shape(coos["geometry"]).contains(BERLIN)

    placemark = ElementTree.fromstring(counties_kml(plan)).find(".//{*}Placemark[{*}name='Coos County, NH']")
    fields = {field.get("name"): field.text for field in placemark.iterfind(".//{*}SimpleData")}
    assert {"name": "Coos County, NH", **fields} == facts
    corners = placemark.findtext(".//{*}coordinates").split()
    assert Polygon([tuple(map(float, corner.split(","))) for corner in corners]).contains(BERLIN)


def test_a_split_county_gives_the_sources_of_each_part(draft):
    draft.replace("areas.yaml", '"033015": Rockingham', '"033015": Rockingham\n      "033003": Carroll')
    facts = features(draft.load())["033003"]["properties"]
    assert facts["area"] == "Split between North Country and Seacoast"
    assert re.fullmatch(
        "In North Country: Must monitor WQNA-FM.* In Seacoast: Must monitor WQCA-FM.*", facts["sources"]
    )


@pytest.mark.parametrize("audience", ["public", "participants"])
def test_restricted_sources_are_in_neither_file(draft, audience):
    plan = edition(draft.append("monitoring.yaml", "restricted: true\n").load(), audience)
    assert features(plan)["033007"]["properties"].keys() == {"code", "name", "area", "plan"}
    assert b"WQNA" not in counties_kml(plan)


def test_the_western_aleutians_have_east_longitudes():
    kml = ElementTree.fromstring(counties_kml(state_plan("AK")))
    corners = [corner for ring in kml.iterfind(".//{*}coordinates") for corner in ring.text.split()]
    longitudes = [float(corner.partition(",")[0]) for corner in corners]
    assert all(172 < east <= 180 or -180 <= east < -129 for east in longitudes)
    assert max(longitudes) > 179


def test_remote_islands_that_the_maps_leave_out_are_kept():
    assert shape(features(state_plan("HI"))["015003"]["geometry"]).bounds[0] < -161
