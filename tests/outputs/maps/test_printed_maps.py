import io
import math
from itertools import combinations
from xml.etree import ElementTree

import pdfplumber
import pypdf
import pytest
import shapely
import typst
from coloraide import Color

from easplan.analysis.editions import edition
from easplan.eas import locations
from easplan.outputs.diagrams.relay import relay_diagram
from easplan.outputs.maps.key_stations import key_station_map
from easplan.outputs.maps.shades import PALETTE, by_area, by_resilience, distinct_colors
from easplan.outputs.maps.static import area_map, resilience_map
from tests.outputs.maps.support import state_plan
from tests.support import shipped


def texts(svg):
    return [text.text for text in ElementTree.fromstring(svg).findall(".//{*}text")]


def drawn(svg):
    """Each county's tooltip, with its points on the page."""
    return {
        path[0].text: [
            tuple(map(float, pair.split(","))) for pair in path.get("d").translate({77: " ", 90: " "}).split()
        ]
        for path in ElementTree.fromstring(svg).findall(".//{*}path")
        if len(path)
    }


def extent(svg, county):
    (points,) = (points for tooltip, points in drawn(svg).items() if tooltip.startswith(county))
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def state_map(postal):
    return area_map(state_plan(postal))


@pytest.mark.parametrize("name", ["michigan", "indiana"])
def test_neighboring_areas_differ_in_color(name):
    plan = shipped(name)
    shades = by_area(plan).shades
    borders = [
        (shades[code], shades[other])
        for code in plan.counties
        for other in locations.lookup(code).neighbors
        if plan.counties.get(other, plan.counties[code]) != plan.counties[code]
    ]
    assert borders
    assert all(one.paint != other.paint for one, other in borders)


@pytest.mark.parametrize("blindness", ["protan", "deutan", "tritan"])
def test_color_blind_readers_can_tell_any_two_areas_apart(blindness):
    seen = {color: Color(color).filter(blindness) for color in PALETTE}
    # In CIEDE2000, about 2 can just be noticed.
    assert [(a, b) for a, b in combinations(PALETTE, 2) if seen[a].delta_e(seen[b], method="2000") < 9] == []


def test_the_palette_is_enough_for_an_area_a_county_in_texas():
    counties = locations.counties_of("TX")
    neighbors = {county.code: {code for code in county.neighbors if code.startswith("048")} for county in counties}
    colors = distinct_colors(neighbors)
    assert all(colors[code] != colors[other] for code in neighbors for other in neighbors[code])
    assert set(colors.values()) == set(PALETTE)


def test_counties_with_no_area_say_so():
    plan = shipped("minnesota")
    svg = area_map(plan)
    assert len(drawn(svg)) == 87
    assert all(tooltip.endswith("Area not known") for tooltip in drawn(svg))
    assert plan.edition in " ".join(texts(svg))
    assert plan.notice in " ".join(texts(svg))


def test_a_split_county_has_both_colors(draft):
    draft.replace("areas.yaml", '"033015": Rockingham', '"033015": Rockingham\n      "033003": Carroll')
    shades = by_area(draft.load()).shades
    assert shades["033003"].label == "Split between North Country and Seacoast"
    assert (shades["033003"].color, shades["033003"].pattern_color) == (shades["033007"].color, shades["033015"].color)


def test_one_area_is_drawn_alone(draft):
    svg = area_map(draft.load(), "coast")
    assert len(drawn(svg)) == 2
    assert {"Rockingham", "Strafford"} <= set(texts(svg))


def test_resilience_does_not_rest_on_color(draft):
    draft.replace("monitoring.yaml", "required: [WQCA-FM, WQSP-FM]", "required: [WQCA-FM, KQW40]")
    view = by_resilience(draft.load())
    assert (view.shades["033015"].label, view.shades["033013"].label) == ("One path", "Two paths")
    assert len({shade.pattern for shade in view.legend}) == len(view.legend)


def test_withheld_monitoring_gives_no_verdict(draft):
    svg = resilience_map(edition(draft.append("monitoring.yaml", "restricted: true\n").load(), "public"))
    assert all(tooltip.endswith("Withheld") for tooltip in drawn(svg))


def test_shapes_keep_their_proportions():
    """Colorado is about 380 miles by 280."""
    xs, ys = zip(*(point for points in drawn(state_map("CO")).values() for point in points), strict=True)
    assert (max(xs) - min(xs)) / (max(ys) - min(ys)) == pytest.approx(380 / 280, rel=0.04)


def test_the_aleutians_stay_west_and_south():
    svg = state_map("AK")
    assert extent(svg, "Aleutians West")[2] < extent(svg, "Anchorage")[0]
    assert extent(svg, "Aleutians West")[1] > extent(svg, "North Slope")[3]


def test_remote_atolls_do_not_shrink_hawaii():
    left, _, right, _ = extent(state_map("HI"), "Hawaii")
    assert right - left > 100


def test_a_plan_with_no_counties_has_empty_maps():
    plan = state_plan("")
    assert drawn(area_map(plan)) == {}
    assert f"{plan.short_title}: Key stations" in texts(key_station_map(plan))


@pytest.mark.parametrize("postal", ["MI", "VA", "TX"])
def test_every_county_is_labeled_legibly_in_print(postal, tmp_path):
    """Virginia has cities smaller than a number, and Texas has too many counties for a key."""
    svg = state_map(postal)
    written = texts(svg)
    for county in locations.counties_of(postal):
        number = county.code[3:]
        is_explained = f"{number} {county.name}" in written or "end of that county's location code" in " ".join(written)
        assert is_explained if number in written else county.name in " ".join(written)

    (tmp_path / "map.svg").write_text(svg, encoding="utf-8")
    (tmp_path / "page.typ").write_text('#set page(margin: 0pt)\n#box(width: 6.8in, height: 8.2in, image("map.svg"))')
    pdf = typst.compile(str(tmp_path / "page.typ"), ignore_system_fonts=True)
    with pdfplumber.open(io.BytesIO(pdf)) as document:
        letters = [letter for letter in document.pages[0].chars if letter["text"].strip()]
    assert min(letter["size"] for letter in letters) >= 6
    boxes = [shapely.box(one["x0"], one["top"], one["x1"], one["bottom"]).buffer(-0.6) for one in letters]
    assert [a for a, b in zip(*shapely.STRtree(boxes).query(boxes), strict=True) if a != b] == []


def test_areas_can_be_told_apart_without_color():
    """Indiana's plan puts Gibson County in South Central, far from the rest of that area."""
    plan = shipped("indiana")
    letters = {shade.label: shade.letter for shade in by_area(plan).legend}
    assert len(set(letters.values())) == len(plan.areas)
    written = texts(area_map(plan))
    assert {name: written.count(letter) - 1 for name, letter in letters.items()} == {
        name: 2 if name == "South Central" else 1 for name in letters
    }
    assert "A Bloomington; B Central;" in " ".join(texts(resilience_map(plan)))


@pytest.mark.parametrize("draw", [area_map, resilience_map, relay_diagram])
def test_plan_text_reaches_a_pdf_as_text(draft, tmp_path, draw):
    draft.replace("areas.yaml", "Seacoast", '"<b>&amp;</b>"')
    (tmp_path / "drawing.svg").write_text(draw(draft.load()), encoding="utf-8")
    (tmp_path / "page.typ").write_text('#image("drawing.svg")')
    pdf = typst.compile(str(tmp_path / "page.typ"), ignore_system_fonts=True)
    assert "<b>&amp;</b>" in pypdf.PdfReader(io.BytesIO(pdf)).pages[0].extract_text()


def test_two_lincoln_counties_are_told_apart():
    assert {"Lincoln, WA", "Lincoln, MT"} <= set(texts(area_map(shipped("inland-northwest"))))


def test_a_long_name_with_control_characters_still_makes_xml(draft):
    draft.replace("areas.yaml", "Seacoast", '"Sea\\x01coast ' + "W" * 300 + '"')
    plan = draft.load()
    for svg in (area_map(plan), area_map(plan, "coast"), relay_diagram(plan), relay_diagram(plan, "coast")):
        assert any("Sea coast" in text for text in texts(svg))
        assert max(map(len, texts(svg))) < 150


def arrows(svg):
    """Each by the numbers of the circles at its two ends."""
    drawing = ElementTree.fromstring(svg)
    circles = [(float(one.get("cx")), float(one.get("cy"))) for one in drawing.findall(".//{*}circle")]

    def nearest(line, end):
        at = float(line.get(f"x{end}")), float(line.get(f"y{end}"))
        return 1 + circles.index(min(circles, key=lambda circle: math.dist(circle, at)))

    return {(nearest(line, 1), nearest(line, 2)) for line in drawing.findall(".//{*}line")}


def test_the_printed_key_stations_have_their_links_unless_those_are_withheld(draft):
    svg = key_station_map(draft.load())
    pep, north = (
        next(int(text.partition(".")[0]) for text in texts(svg) if call in text) for call in ("WQPE-AM", "WQNA-FM")
    )
    assert (pep, north) in arrows(svg)
    assert (north, pep) not in arrows(svg)
    withheld = key_station_map(edition(draft.append("monitoring.yaml", "restricted: true\n").load(), "public"))
    assert arrows(withheld) == set()
    assert "WQNA-FM (LP-1)" in " ".join(texts(withheld))
