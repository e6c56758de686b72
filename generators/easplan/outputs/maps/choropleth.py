"""Draw counties filled by category, with their names, as plain SVG that a browser and a PDF show alike."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import shapely
from geopandas import GeoDataFrame, GeoSeries

from easplan.eas import locations
from easplan.outputs.maps import svg_text
from easplan.outputs.maps.frames import area_frame, county_frame
from easplan.outputs.maps.labels import SMALLEST, Label, Labels
from easplan.outputs.maps.projection import Projection, svg_path
from easplan.outputs.maps.shades import Shade, View, area_letters, letters_note
from easplan.outputs.maps.svg_text import MARGIN, WIDTH, TextColumn, TextLine
from easplan.plan.model import Plan
from easplan.util.templating import render
from easplan.util.wording import counted

_ROOM = WIDTH - 2 * MARGIN
_TALLEST = 916  # 8.2 inches, where it is 6.8 wide. A taller drawing would be shrunk in print, and its text with it
_LOWEST_MAP = 400
_GAP = 10  # above and below the counties
_TALLEST_KEY = 160
_NUMBERS_NOTE = "A number on the map is the end of that county's location code."


class _MapLayout(NamedTuple):
    """The shapes and labels of a map, whatever its colors. `key` names the counties that show only a number."""

    height: float
    paths: dict[str, str]
    borders: list[str]
    labels: list[Label]
    key: list[str]


def choropleth(plan: Plan, view: View) -> str:
    """Return a map of the counties that a view shades, with a heavy line around each area that it takes in whole."""
    counties, areas = county_frame(plan), area_frame(plan)
    counties = counties[counties.index.isin(view.shades)]
    areas = areas.loc[[id for id in areas.index if plan.areas[id].counties.keys() <= view.shades.keys()]]
    letters = {id: letter for id, letter in area_letters(plan).items() if id in areas.index and len(areas) > 1}

    page = TextColumn(MARGIN, MARGIN, _ROOM)
    page.write(view.title, 19, bold=True)
    footer = TextColumn(MARGIN, 0, _ROOM)
    legend = _write_in_columns([shade.label for shade in view.legend], footer, size=11, indent=30, leading=19)
    footer.y += 4
    footer.small_print([letters_note(plan, view, letters), *view.notes])

    room = max(_TALLEST - page.y - footer.y - MARGIN - 2 * _GAP, _LOWEST_MAP)
    layout, key = _layout_with_key(counties, areas, letters, page.y + _GAP, room)
    top = page.y + layout.height + 2 * _GAP + key.y
    return render(
        "outputs/maps/choropleth.svg.jinja",
        width=WIDTH,
        height=round(top + footer.y + MARGIN),
        title=svg_text.one_line(view.title),
        description=_description([view.shades[code] for code in layout.paths], view.legend),
        shades={shade.id: shade for shade in (*view.legend, *view.shades.values()) if shade.pattern}.values(),
        counties=[
            (code, path, view.shades[code], _tooltip(code, view.shades[code])) for code, path in layout.paths.items()
        ],
        borders=layout.borders,
        labels=layout.labels,
        legend=zip(view.legend, _moved_down(legend, top), strict=True),
        lines=[*page.lines, *_moved_down(key.lines, top - key.y), *_moved_down(footer.lines, top)],
    )


def _layout_with_key(
    counties: GeoDataFrame, areas: GeoDataFrame, letters: dict[str, str], top: float, room: float
) -> tuple[_MapLayout, TextColumn]:
    """Return the largest map that leaves room for the key to its numbers, and that key.

    The key of a state like Texas would fill the page, so there a note says how to read the numbers.
    """
    key = _key([])
    while key.y <= _TALLEST_KEY:  # a longer key leaves a smaller map, which has room for fewer names
        layout = _layout(counties, areas, letters, top, room - key.y)
        key = _key(layout.key)
        if layout.height + key.y <= room + 1:
            return layout, key
    key = TextColumn(MARGIN, 0, _ROOM)
    key.small_print([_NUMBERS_NOTE])
    key.y += 8
    return _layout(counties, areas, letters, top, room - key.y), key


def _layout(
    counties: GeoDataFrame, areas: GeoDataFrame, letters: dict[str, str], top: float, tallest: float
) -> _MapLayout:
    projection = Projection(counties.geometry, MARGIN, top, _ROOM, tallest)
    shapes, centers = projection.to_page(counties.geometry), projection.to_page(GeoSeries(counties["center"]))
    borders, letter_spots = projection.to_page(areas.geometry), projection.to_page(GeoSeries(areas["centers"]))
    is_one_state = counties["state"].nunique() <= 1
    names = counties["name"] if is_one_state else counties["name"].str.cat(counties["state"], ", ")

    labels = Labels(list(shapes), top - _GAP, top + projection.height + _GAP)
    tightest_first = sorted(names.index, key=lambda code: shapes[code].area ** 0.5 / len(names[code]))
    unnamed = sorted(code for code in tightest_first if not labels.add_name(names[code], shapes[code], centers[code]))
    numbers = {code: code[3:] if is_one_state else code for code in unnamed}
    for code, number in numbers.items():
        labels.add_mark(number, shapes[code], centers[code])
    for id, letter in letters.items():
        for spot in shapely.get_parts(letter_spots[id]):
            labels.add_mark(letter, borders[id], spot, bold=True)
    return _MapLayout(
        projection.height,
        dict(zip(shapes.index, map(svg_path, shapes), strict=True)),
        list(map(svg_path, borders)),
        labels.placed,
        [f"{number} {names[code]}" for code, number in numbers.items()],
    )


def _key(entries: Sequence[str]) -> TextColumn:
    key = TextColumn(MARGIN, 0, _ROOM)
    key.lines = tuple(_write_in_columns(entries, key, size=SMALLEST, indent=0, leading=12))
    key.y += 8 if entries else 0
    return key


def _write_in_columns(
    entries: Sequence[str], page: TextColumn, *, size: float, indent: float, leading: float
) -> list[TextLine]:
    """Return the entries in as many columns as fit, and move the page down past them."""
    texts = [svg_text.shortened(entry, size, _ROOM - indent - 14) for entry in entries]
    columns = int(_ROOM // (max((svg_text.width(text, size) for text in texts), default=0) + indent + 12))
    rows, top = -(-len(texts) // columns), page.y + size
    page.y += rows * leading
    return [
        TextLine(text, MARGIN + indent + index // rows * _ROOM / columns, top + index % rows * leading, size)
        for index, text in enumerate(texts)
    ]


def _moved_down(lines: Sequence[TextLine], distance: float) -> Iterator[TextLine]:
    return (replace(line, y=line.y + distance) for line in lines)


def _tooltip(code: str, shade: Shade) -> str:
    return svg_text.one_line(f"{locations.describe(code)} ({code}): {shade.label}")


def _description(used: list[Shade], legend: Sequence[Shade]) -> str:
    counts = (f"{shade.label}: {counted(used.count(shade), 'county', 'counties')}." for shade in legend)
    return svg_text.one_line(" ".join(counts))
