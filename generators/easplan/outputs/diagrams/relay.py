"""How the national alert gets from its origins to everyone, for a plan or one of its areas."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial

from easplan.outputs.diagrams import labels
from easplan.outputs.diagrams.cards import Card, area_cards, at_most, plan_cards
from easplan.outputs.diagrams.labels import Name
from easplan.outputs.diagrams.marks import Mark, Sign, marks
from easplan.outputs.diagrams.wiring import MOST_TAPS, Kind, Wiring, wire
from easplan.outputs.maps import lettering
from easplan.outputs.maps.lettering import INK, MARGIN, MUTED, WIDTH, Column, Text
from easplan.outputs.maps.views import WITHHELD_NOTE
from easplan.plan.model import Plan
from easplan.util.templating import render
from easplan.util.wording import counted

MOST_CARDS = 60
_PAD = 10
_WIDEST_GUTTER = 210
_TAP_PITCH = 9
_LINK, _DANGER = "#0b4f9c", "#a4260c"
_LINE_KEYS: dict[Kind, str] = {"required": "Must monitor", "choice": "One of a choice", "repeat": "Repeats"}


@dataclass(frozen=True, slots=True)
class _Frame:
    top: float
    height: float
    colour: str  # of its lane, if it is heard
    origin: bool
    single_point: bool
    open_ended: bool


@dataclass(slots=True)
class _Drawing:
    root: str | None
    left: float = MARGIN  # of the cards
    page: Column = field(default_factory=lambda: Column(MARGIN, MARGIN, WIDTH - 2 * MARGIN))
    frames: list[_Frame] = field(default_factory=list)
    signs: list[tuple[Sign, float, float]] = field(default_factory=list)
    lines: list[Text] = field(default_factory=list)

    def section(self, title: str) -> None:
        self.lines.append(Text(title, self.left, self.page.y + 20, 12, bold=True, colour=MUTED))
        self.page.y += 27

    def card(self, plan: Plan, card: Card, verdicts: list[Mark], colour: str, ports: int) -> None:
        """Who it is on the left; on the right what feeds it, and what is wrong."""
        top, inner = self.page.y, WIDTH - MARGIN - self.left - 3 * _PAD - 4
        who = Column(self.left + _PAD + 4, top + 5, inner * 0.38)
        self._flow(who, labels.names(plan, card), 13, bold=True)
        self._flow(who, labels.key_members(plan, card), 11.5, bold=False)
        who.write(labels.detail(card), 11.5, colour=MUTED)
        what = Column(who.x + who.room + _PAD, top + 6, inner - who.room)
        what.write(labels.feeds(plan, card), 12)
        what.x, what.room = what.x + 18, what.room - 18
        for sign, words in verdicts:
            self.signs.append((sign, what.x - 11, what.y + 8))
            grave = sign in ("point", "none")
            what.write(words, 12, bold=grave, colour=_DANGER if grave else INK)
        height = max(who.y - top + 6, what.y - top + 6, (ports + 1) * _TAP_PITCH)
        single_point = any(mark.sign == "point" for mark in verdicts)
        open_ended = any(node.open_ended for node in card.members)
        self.frames.append(_Frame(top, height, colour, card.members[0].origin, single_point, open_ended))
        self.lines += who.lines + what.lines
        self.page.y += height + 6

    def _flow(self, column: Column, names: Sequence[Name], size: float, *, bold: bool) -> None:
        """Names side by side, each its own link. One too long for a line takes several."""
        x = column.x + column.room
        for words, address in names:
            href = self.root + address if address and self.root is not None else ""
            colour = _LINK if href else INK
            width = lettering.width(lettering.plain(words), size, bold)
            if x + width <= column.x + column.room and column.lines:
                column.lines += (Text(lettering.plain(words), x, column.lines[-1].y, size, bold, colour, href),)
            else:
                column.write(
                    lettering.shortened(words, size, 3 * column.room), size, bold=bold, colour=colour, href=href
                )
                x = column.x
            x += width + 9


def relay_diagram(plan: Plan, area: str | None = None, root: str | None = None) -> str:
    """With `root`, the way from the page that shows it to the root of the site, its names are links."""
    if area is None and len(plan.areas) == 1:
        (area,) = plan.areas
    title = f"{plan.short_title}: how the national alert reaches {plan.areas[area].name if area else 'each area'}"
    whole = [] if plan.monitoring.withheld else area_cards(plan, area) if area else plan_cards(plan)
    cards = at_most(plan, MOST_CARDS, whole)
    verdicts = [marks(plan, card, area) for card in cards]
    notes = list(_notes(plan, cards, whole))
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
        drawing.card(plan, card, verdicts[index], wiring.colours.get(index, ""), wiring.ports(index))
    kinds = {tap.kind for taps in wiring.taps for tap in taps}
    keys = [(kind, words) for kind, words in _LINE_KEYS.items() if kind in kinds]
    keys_at = drawing.page.y + 16
    drawing.page.y += 32 if keys else 10
    drawing.page.small_print([*notes, plan.edition, plan.notice])
    return render(
        "outputs/diagrams/relay.svg.jinja",
        width=WIDTH,
        height=round(drawing.page.y + MARGIN),
        right=WIDTH - MARGIN,
        title=lettering.plain(title),
        description=lettering.plain(" ".join([*map(partial(_sentence, plan), cards, verdicts), *notes])),
        drawing=drawing,
        lanes=list(_lanes(wiring, drawing, pitch)),
        keys=[(kind, Text(words, MARGIN + 42 + 150 * n, keys_at + 4, 12)) for n, (kind, words) in enumerate(keys)],
    )


def _notes(plan: Plan, cards: Sequence[Card], whole: Sequence[Card]) -> Iterator[str]:
    if plan.monitoring.withheld:
        yield WITHHELD_NOTE
        return
    if not any(card.members[0].origin for card in whole):
        yield "The plan gives no path here from a national origin."
    if left_out := sum(len(card.members) for card in whole) - sum(len(card.members) for card in cards):
        yield f"Not drawn, for lack of room: {counted(left_out, 'more station or group', 'more stations and groups')}."
    yield "Shows the required over-the-air feeds that can carry the national alert, and no others."
    if any(card.area for card in cards):
        yield "Each area's own diagram shows who monitors whom inside it."


def _sentence(plan: Plan, card: Card, verdicts: list[Mark]) -> str:
    who = ", ".join(name.words for name in labels.names(plan, card))
    return f"{who}: {'. '.join(filter(None, [labels.feeds(plan, card), *(mark.words for mark in verdicts)]))}."


def _lanes(wiring: Wiring, drawing: _Drawing, pitch: float) -> Iterator[dict[str, object]]:
    """Each lane's line from its source, and its taps. Feeds enter a card above the place where its own line leaves."""
    outlet, taps = {}, defaultdict(list)
    for index, frame in enumerate(drawing.frames):
        step = frame.height / (wiring.ports(index) + 1)
        for port, tap in enumerate(wiring.taps[index], 1):
            taps[tap.source].append((round(frame.top + port * step, 1), tap.kind))
        outlet[index] = round(frame.top + frame.height - step, 1)
    for source, lane in sorted(wiring.lanes.items()):
        levels = [outlet[source], *(y for y, _ in taps[source])]
        yield {
            "x": round(drawing.left - 12 - (lane + 1) * pitch + 4, 1),
            "top": min(levels),
            "bottom": max(levels),
            "outlet": outlet[source],
            "taps": taps[source],
            "colour": wiring.colours[source],
        }
