"""Draw how the national alert gets from its origins to everyone, for a plan or one of its areas."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from easplan.outputs.diagrams import labels
from easplan.outputs.diagrams.cards import Card, area_cards, limit_cards, plan_cards
from easplan.outputs.diagrams.labels import Name, ReachLabel, Symbol, verdicts_on
from easplan.outputs.diagrams.wiring import MOST_TAPS, LineKind, Wiring, wire
from easplan.outputs.maps import svg_text
from easplan.outputs.maps.shades import WITHHELD_NOTE
from easplan.outputs.maps.svg_text import MARGIN, MUTED, TEXT_COLOR, WIDTH, TextColumn, TextLine
from easplan.plan.model import Plan
from easplan.util.templating import render
from easplan.util.wording import counted

MOST_CARDS = 60
_PAD = 10
_STRIP_HEIGHT = 300
_WIDEST_GUTTER = 210
_TAP_PITCH = 9
_LANE_NAME_SIZE, _LANE_NAME_ROOM = 12, 150
_SMALLEST_LANE_NAME = 10  # over 6 pt in the PDF. Closer lanes go unnamed, since each card names its feeds anyway.
_LINK_COLOR, _DANGER_COLOR = "#0b4f9c", "#a4260c"
_LEGEND: dict[LineKind, str] = {"required": "Must monitor", "choice": "One of a choice", "repeat": "Repeats"}


class _Lane(NamedTuple):
    name: str
    x: float
    top: float
    bottom: float
    outlet: float
    taps: list[tuple[float, LineKind]]
    color: str


@dataclass(frozen=True, slots=True)
class _Frame:
    top: float
    height: float
    color: str  # of its lane, if it is heard
    origin: bool
    single_point: bool
    has_unknown_feeds: bool


class _Window(NamedTuple):
    """The part of a drawing that one page shows, below the names of the lanes that come from the page before."""

    top: float
    bottom: float
    lanes: tuple[_Lane, ...] = ()
    heading: float = 0  # its height

    def shows(self, y: float) -> bool:
        return self.top <= y < self.bottom


@dataclass(slots=True)
class _Drawing:
    root: str | None
    left: float = MARGIN  # of the cards
    page: TextColumn = field(default_factory=lambda: TextColumn(MARGIN, MARGIN, WIDTH - 2 * MARGIN))
    frames: list[_Frame] = field(default_factory=list)
    symbols: list[tuple[Symbol, float, float]] = field(default_factory=list)
    lines: list[TextLine] = field(default_factory=list)

    def section(self, title: str) -> None:
        self.lines.append(TextLine(title, self.left, self.page.y + 20, 12, bold=True, color=MUTED))
        self.page.y += 27

    def card(self, plan: Plan, card: Card, verdicts: list[ReachLabel], color: str, ports: int) -> None:
        """Add a card: who it is on the left, and on the right what feeds it and what is wrong."""
        top, inner = self.page.y, WIDTH - MARGIN - self.left - 3 * _PAD - 4
        left = TextColumn(self.left + _PAD + 4, top + 5, inner * 0.38)
        self._write_names(left, labels.heading_names(plan, card), 13, bold=True)
        self._write_names(left, labels.key_members(plan, card), 11.5, bold=False)
        left.write(labels.detail_text(card), 11.5, color=MUTED)
        right = TextColumn(left.x + left.room + _PAD, top + 6, inner - left.room)
        right.write(labels.feeds_text(plan, card), 12)
        right.x, right.room = right.x + 18, right.room - 18
        for symbol, text in verdicts:
            self.symbols.append((symbol, right.x - 11, right.y + 8))
            is_severe = symbol in ("point", "none")
            right.write(text, 12, bold=is_severe, color=_DANGER_COLOR if is_severe else TEXT_COLOR)
        height = max(left.y - top + 6, right.y - top + 6, (ports + 1) * _TAP_PITCH)
        single_point = any(verdict.symbol == "point" for verdict in verdicts)
        has_unknown_feeds = any(node.has_unknown_feeds for node in card.members)
        self.frames.append(_Frame(top, height, color, card.members[0].origin, single_point, has_unknown_feeds))
        self.lines += left.lines + right.lines
        self.page.y += height + 6

    def _write_names(self, column: TextColumn, names: Sequence[Name], size: float, *, bold: bool) -> None:
        """Write names side by side, each its own link. One too long for a line takes several."""
        x = column.x + column.room
        for text, address in names:
            href = self.root + address if address and self.root is not None else ""
            color = _LINK_COLOR if href else TEXT_COLOR
            width = svg_text.width(svg_text.one_line(text), size, bold)
            if x + width <= column.x + column.room and column.lines:
                column.lines += (TextLine(svg_text.one_line(text), x, column.lines[-1].y, size, bold, color, href),)
            else:
                column.write(svg_text.shortened(text, size, 3 * column.room), size, bold=bold, color=color, href=href)
                x = column.x
            x += width + 9


def relay_diagram(plan: Plan, area: str | None = None) -> str:
    """Return the diagram as one SVG picture."""
    (whole,) = _pages(plan, area, None, math.inf)
    return whole


def relay_pages(plan: Plan, page_height: float) -> list[str]:
    """Return the plan's diagram for the PDF, cut between cards. `page_height` is a multiple of the page's width."""
    return _pages(plan, None, None, page_height * WIDTH, for_pdf=True)


def relay_strips(plan: Plan, area: str | None, root: str) -> str:
    """Return the diagram for a web page, in strips that join up on a screen. A printer breaks pages between them.

    Its names are links, and `root` is the way from its page to the site's root.
    """
    return "".join(_pages(plan, area, root, _STRIP_HEIGHT))


def _pages(plan: Plan, area: str | None, root: str | None, tallest: float, *, for_pdf: bool = False) -> list[str]:
    """Return the diagram, cut between cards. Outside the PDF it stands alone, and so names its edition."""
    if area is None and len(plan.areas) == 1:
        (area,) = plan.areas
    title = f"{plan.short_title}: how the national alert reaches {plan.areas[area].name if area else 'each area'}"
    all_cards = [] if plan.monitoring.withheld else area_cards(plan, area) if area else plan_cards(plan)
    cards = limit_cards(plan, MOST_CARDS, all_cards)
    verdicts = [verdicts_on(plan, card, area) for card in cards]
    notes = list(_notes(plan, cards, all_cards))
    if any(card.area for card in cards):
        where = "The Monitoring chapter" if for_pdf else "Each area's page on the plan's website"
        notes.append(f"{where} shows who monitors whom inside an area.")
    wiring = wire(cards)
    if any(len(taps) == MOST_TAPS for taps in wiring.taps):
        notes.append(f"No more than {MOST_TAPS} feeds are drawn into one card.")
    lane_count = max(wiring.lanes.values(), default=-1) + 1
    pitch = min(16, _WIDEST_GUTTER / max(lane_count, 1))
    drawing = _Drawing(root, left=MARGIN + (lane_count * pitch + 12 if lane_count else 0))
    drawing.page.write(title, 19, bold=True)
    for index, card in enumerate(cards):
        if index == 0 or card.section != cards[index - 1].section:
            drawing.section(card.section)
        drawing.card(plan, card, verdicts[index], wiring.colors.get(index, ""), wiring.ports(index))
    kinds = {tap.kind for taps in wiring.taps for tap in taps}
    legend = [(kind, text) for kind, text in _LEGEND.items() if kind in kinds]
    legend_top = drawing.page.y + 16
    drawing.page.y += 32 if legend else 10
    drawing.page.small_print(notes if for_pdf else [*notes, plan.edition, plan.notice])
    lanes = list(_lanes(wiring, drawing, pitch, [labels.heading_names(plan, card)[0].text for card in cards]))
    page = partial(
        render,
        "outputs/diagrams/relay.svg.jinja",
        width=WIDTH,
        right=WIDTH - MARGIN,
        lane_name_size=min(_LANE_NAME_SIZE, pitch),
        title=svg_text.one_line(title),
        description=svg_text.one_line(" ".join([*map(partial(_description, plan), cards, verdicts), *notes])),
        drawing=drawing,
        lanes=lanes,
        legend=[
            (kind, TextLine(text, MARGIN + 42 + 150 * n, legend_top + 4, 12)) for n, (kind, text) in enumerate(legend)
        ],
    )
    named_lanes = (lanes if pitch >= _SMALLEST_LANE_NAME else []) if for_pdf else None
    return [page(window=window) for window in _windows(drawing, named_lanes, tallest)]


def _windows(drawing: _Drawing, named_lanes: Sequence[_Lane] | None, tallest: float) -> Iterator[_Window]:
    """Yield each page's part of a drawing. A page ends below a card, and the last card stays with the legend.

    A later page has a heading, with the names of those `named_lanes` that pass into it. Given None, it has none.
    """
    end = drawing.page.y + MARGIN
    cuts = [round(frame.top + frame.height + 3) for frame, _ in pairwise(drawing.frames)]
    window = _Window(0, end)
    while window.heading + end - window.top > tallest and (later := [cut for cut in cuts if cut > window.top]):
        cut = max((cut for cut in later if window.heading + cut - window.top <= tallest), default=later[0])
        yield window._replace(bottom=cut)
        passing = tuple(lane for lane in named_lanes or () if lane.top < cut < lane.bottom)
        longest = max((svg_text.width(lane.name, _LANE_NAME_SIZE) for lane in passing), default=0)
        window = _Window(cut, end, passing, 0 if named_lanes is None else round(max(longest + 12, 30)))
    yield window


def _notes(plan: Plan, cards: Sequence[Card], all_cards: Sequence[Card]) -> Iterator[str]:
    if plan.monitoring.withheld:
        yield WITHHELD_NOTE
        return
    if not any(card.members[0].origin for card in all_cards):
        yield "The plan gives no path here from a national origin."
    if left_out := sum(len(card.members) for card in all_cards) - sum(len(card.members) for card in cards):
        yield f"Not drawn, for lack of room: {counted(left_out, 'more station or group', 'more stations and groups')}."
    yield "Shows the required over-the-air feeds that can carry the national alert, and no others."


def _description(plan: Plan, card: Card, verdicts: list[ReachLabel]) -> str:
    """Return what a card says, for a screen reader."""
    names = ", ".join(name.text for name in labels.heading_names(plan, card))
    return (
        f"{names}: {'. '.join(filter(None, [labels.feeds_text(plan, card), *(verdict.text for verdict in verdicts)]))}."
    )


def _lanes(wiring: Wiring, drawing: _Drawing, pitch: float, names: Sequence[str]) -> Iterator[_Lane]:
    """Yield each lane's line and taps for the template. Feeds enter a card above where its own line leaves."""
    outlet, taps = {}, defaultdict(list)
    for index, frame in enumerate(drawing.frames):
        step = frame.height / (wiring.ports(index) + 1)
        for port, tap in enumerate(wiring.taps[index], 1):
            taps[tap.source].append((round(frame.top + port * step, 1), tap.kind))
        outlet[index] = round(frame.top + frame.height - step, 1)
    for source, lane in sorted(wiring.lanes.items()):
        levels = [outlet[source], *(y for y, _ in taps[source])]
        name = svg_text.shortened(names[source], _LANE_NAME_SIZE, _LANE_NAME_ROOM)
        x = round(drawing.left - 12 - (lane + 1) * pitch + 4, 1)
        yield _Lane(name, x, min(levels), max(levels), outlet[source], taps[source], wiring.colors[source])
