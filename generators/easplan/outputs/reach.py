"""Report who gets the national alert, as data and as a document."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any, TypeVar

from easplan.analysis.licenses.reception import UnlikelyLink, unlikely_links
from easplan.analysis.network.paths import paths
from easplan.analysis.network.reach import Network, Reach
from easplan.analysis.network.resilience import REDUNDANCY_LABELS, CutOff, Resilience, population, redundancy
from easplan.analysis.network.weak_points import Remedies, gap_effects
from easplan.analysis.participants.roster import participants
from easplan.eas import locations
from easplan.outputs.document import Document, part
from easplan.outputs.document.blocks import Group, Items, Paragraph, Section, Table, section
from easplan.outputs.orders.reception import signal_data
from easplan.plan.model import Plan
from easplan.util.wording import counted, series

_MOST_NAMED = 10
_MOST_WHOLE = 100  # stations and groups
_MOST_LISTED = 4
_GROUPS = (
    "Only required sources count, and a choice is judged at its worst. area: and county: stand for the stations there"
    " that the plan does not list."
)
_LEGEND = f"{_GROUPS} A path that starts with ? starts at a source whose own feed is not known."
_ABRIDGED = "Add --full for the whole of each list, what would mend each single point, and every station's paths."
_Item = TypeVar("_Item")


class ReachReport:
    """What `easplan reach` prints about a plan, with the sources in `down` off the air."""

    def __init__(self, plan: Plan, down: Collection[str] = ()) -> None:
        self.plan = plan
        self.down = list(dict.fromkeys(down))
        self.network = Network(plan, down)
        self.resilience = Resilience(self.network)
        self.remedies = Remedies(self.resilience)

    @cached_property
    def with_recommended(self) -> dict[str, Reach]:
        """Return the reach of those who would be better off if everyone monitored the recommended sources too."""
        better = Resilience(Network(self.plan, self.down, recommended=True)).judged
        return {id: reach for id, reach in better.items() if reach != self.resilience.judged[id]}

    @cached_property
    def unlikely(self) -> list[UnlikelyLink]:
        """Return the links of the national alert that are unlikely to be heard."""
        listeners = (id for id in self.plan.sources if id not in self.down) if self.plan.licenses else ()
        links = (link for id in listeners for link in unlikely_links(self.plan, id))
        return [link for link in links if self.network.passes_on(link.signal.source)]

    @cached_property
    def without_unlikely(self) -> dict[str, Reach]:
        """Return the reach of those whose proof rests on an unlikely link, with all such links taken away."""
        if not (unheard := [(link.listener, link.signal.source) for link in self.unlikely]):
            return {}
        worse = Resilience(Network(self.plan, self.down, unheard=unheard)).judged
        return {id: reach for id, reach in worse.items() if reach != self.resilience.judged[id]}

    @cached_property
    def before(self) -> Resilience:
        """Return the analysis with every source on the air."""
        return Resilience(Network(self.plan)) if self.down else self.resilience

    def data(self) -> dict[str, Any]:
        """Return what `easplan reach --format json` prints."""
        return {
            "plan": self.plan.name,
            "version": self.plan.about.version,
            "notice": self.plan.notice,
            "down": self.down,
            "participants": [self._participant_data(id) for id in self.resilience.reaches],
            "counties": [{"code": code, "standing": each} for code, each in self.resilience.counties.items()],
            "ranking": [
                {
                    "source": loss.source,
                    "certain": _cut_off_data(loss.certain),
                    "unconfirmed": _cut_off_data(loss.unconfirmed),
                    "suggestions": [remedy._asdict() for remedy in self.remedies.of(loss)],
                }
                for loss in self.resilience.losses
            ],
            "gaps": [
                {"subject": effect.gap.subject, "reason": effect.gap.reason, "affected": effect.affected}
                for effect in gap_effects(self.resilience)
            ],
            "with_recommended": [_reach_data(id, reach) for id, reach in self.with_recommended.items()],
            "unlikely_links": list(map(_link_data, self.unlikely)),
            "without_unlikely_links": [_reach_data(id, reach) for id, reach in self.without_unlikely.items()],
        }

    def _participant_data(self, id: str) -> dict[str, Any]:
        participant = participants(self.plan)[id]
        route = paths(self.network, participant)
        return _reach_data(id, self.resilience.reaches[id]) | {
            "kind": participant.kind,
            "through": participant.source.parent if participant.source else None,
            "primary_path": route.primary,
            "backup_path": route.backup,
        }

    def document(self, *, full: bool = True) -> Document:
        """Return what `easplan reach` prints as text. Unless `full`, a long report keeps the start of each list."""
        is_whole = full or len(self.resilience.reaches) <= _MOST_WHOLE

        def first(items: Iterable[_Item], noun: str) -> tuple[list[_Item], str]:
            every = list(items)
            shown = every if is_whole else every[:_MOST_LISTED]
            return shown, f"And {counted(len(every) - len(shown), f'more {noun}')}." if shown != every else ""

        def listed(title: str, lines: Iterable[str], noun: str, otherwise: str = "") -> Section:
            shown, more = first(lines, noun)
            return _sentences(title, [*shown, more] if shown else [], otherwise)

        outage = _sentences(f"With {series(self.down)} off the air", self.changes(), "Nobody else's standing changes.")
        points, more = first(self.single_points(is_whole=is_whole), "single point")
        ranking = Items(tuple(points), "number") or Paragraph("None is certain.")
        recommended = self._differences(self.with_recommended)
        if is_whole:
            routes = Table(("Station or group", "Standing", "Path"), tuple(self.routes()))
            closing = section("Primary and backup paths", routes), section("", Paragraph(_LEGEND, "aside"))
        else:
            closing = section("", Paragraph(_GROUPS, "aside")), section("", Paragraph(_ABRIDGED))
        sections = part(
            *([outage] if self.down else []),
            section("The national alert, over the air", self.summary()),
            _sentences("No path", self.unreached(most=None if is_whole else _MOST_NAMED)),
            section("Single points of failure, the gravest first", ranking, Paragraph(more)),
            listed("Single points unless what is not known hides another path", self.unconfirmed_points(), "source"),
            listed("Not known", self.gaps(), "gap"),
            listed("Links unlikely to be heard, by estimate", self.unlikely_lines(), "link"),
            listed("What would change without those links", self.resting_on_unlikely(), "change"),
            listed("What the recommended sources would add", recommended, "change", "Nothing."),
            *closing,
        )
        return Document("Reach of the national alert", self.plan.edition, self.plan.notice, (sections,))

    def unreached(self, most: int | None) -> Iterator[str]:
        """Yield a line that names those whom the alert cannot reach with every source on the air, if there are any."""
        if ids := [id for id, reach in self.before.judged.items() if reach.reached is False]:
            yield series(ids, most=most)

    def summary(self) -> Table:
        """Return the numbers of stations, counties and people at each standing."""
        stations, rows = Counter(map(redundancy, self.resilience.judged.values())), []
        for key, words in REDUNDANCY_LABELS.items():
            counties = [code for code, each in self.resilience.counties.items() if each == key]
            if stations[key] or counties:
                rows.append((words, f"{stations[key]:,}", f"{len(counties):,}", f"{population(counties):,}"))
        return Table(("", "Stations and groups", "Counties", "People"), tuple(rows))

    def changes(self) -> Iterator[str]:
        """Yield what taking the sources in `down` off the air does, the worst first."""
        now, before = self.resilience, self.before
        for key in reversed(list(REDUNDANCY_LABELS)):
            ids = [id for id, reach in now.judged.items() if redundancy(reach) == key != redundancy(before.judged[id])]
            counties = [code for code, each in now.counties.items() if each == key != before.counties[code]]
            if ids:
                yield f"Now {REDUNDANCY_LABELS[key]}: {_cut_off_text(CutOff(tuple(ids), tuple(counties)))}"

    def single_points(self, *, is_whole: bool) -> Iterator[Group]:
        """Yield a heading and its details for each source whose loss is certain to cut someone off."""
        nearby = "within range" if self.plan.licenses else "nearby"
        for loss in self.resilience.losses:
            if not loss.certain:
                continue
            heading = f"{loss.source} would cut off {_cut_off_text(loss.certain)}"
            if not is_whole:
                yield Group((Paragraph(heading),))
                continue
            details = [f"Counties: {_counties_text(loss.certain)}"] if loss.certain.counties else []
            if loss.unconfirmed:
                details.append(f"Perhaps also: {_cut_off_text(loss.unconfirmed)}")
            alike: dict[str, list[str]] = {}
            for remedy in self.remedies.of(loss):
                advice = remedy.advice or f"the plan lists no station {nearby} that would do"
                alike.setdefault(advice, []).append(remedy.participant)
            details += [f"To add for {series(ids, most=_MOST_NAMED)}: {advice}" for advice, ids in alike.items()]
            yield Group(tuple(map(Paragraph, [heading, *details])))

    def unconfirmed_points(self) -> Iterator[str]:
        """Yield a line for each source whose loss only may cut someone off."""
        for loss in self.resilience.losses:
            if not loss.certain:
                yield f"{loss.source} may cut off {_cut_off_text(loss.unconfirmed)}"

    def gaps(self) -> Iterator[str]:
        """Yield a line for each thing that the plan leaves out and that bears on the result, the widest first."""
        for effect in sorted(gap_effects(self.resilience), key=lambda effect: -len(effect.affected)):
            if effect.affected:
                affected = series(effect.affected, most=_MOST_NAMED)
                yield f"{effect.gap.subject}: {effect.gap.reason} It bears on {affected}."
        if placeless := [code for code, areas in self.plan.counties.items() if not areas]:
            unknown = sum(self.resilience.counties[code] == "unknown" for code in placeless)
            if unknown:
                yield f"No area is known for {counted(unknown, 'county', 'counties')}, and so no assignment."

    def unlikely_lines(self) -> Iterator[str]:
        """Yield a line for each link that is unlikely to be heard."""
        return (f"{link.listener} is unlikely to hear {link}. {link.advice}".strip() for link in self.unlikely)

    def resting_on_unlikely(self) -> Iterator[str]:
        """Yield a line for each participant that would be worse off without the unlikely links."""
        if self.unlikely and not self.without_unlikely:
            yield "Nothing: no proof rests on them."
        yield from self._differences(self.without_unlikely)

    def _differences(self, reaches: Mapping[str, Reach]) -> Iterator[str]:
        for id, reach in reaches.items():
            yield f"{id}: {_standing_text(reach)}, in place of {_standing_text(self.resilience.judged[id])}"

    def routes(self) -> Iterator[tuple[str, str, str]]:
        """Yield a row for each participant's primary path, and another for its backup."""
        for id, participant in participants(self.plan).items():
            if id in self.down:
                yield id, "off the air", ""
            elif participant.source and participant.source.parent:
                yield id, f"through {participant.source.parent}", ""
            else:
                route = paths(self.network, participant)
                start = [] if route.confirmed else ["?"]
                words = REDUNDANCY_LABELS[redundancy(self.resilience.reaches[id])].partition(",")[0]
                yield id, words, "a national origin" if route.is_origin else " > ".join([*start, *route.primary])
                if route.backup:
                    yield "", "", " > ".join(route.backup)


def _sentences(title: str, sentences: Iterable[str], otherwise: str = "") -> Section:
    return section(title, *map(Paragraph, list(sentences) or [otherwise]))


def _reach_data(id: str, reach: Reach) -> dict[str, Any]:
    return {
        "id": id,
        "reached": reach.reached,
        "standing": redundancy(reach),
        "single_points": reach.single_points,
        "unconfirmed_points": reach.unconfirmed_points,
    }


def _link_data(link: UnlikelyLink) -> dict[str, Any]:
    repeaters = [signal_data(repeater.signal) for repeater in link.repeaters]
    return {"listener": link.listener, **signal_data(link.signal), "repeaters": repeaters}


def _cut_off_data(cut_off: CutOff) -> dict[str, Any]:
    return {"participants": cut_off.participants, "counties": cut_off.counties, "people": cut_off.people}


def _cut_off_text(cut_off: CutOff) -> str:
    names = series(cut_off.participants, most=_MOST_NAMED)
    return f"{names} ({cut_off.extent})" if cut_off.counties else names


def _counties_text(cut_off: CutOff) -> str:
    return series(place.name if (place := locations.lookup(code)) else code for code in cut_off.counties)


def _standing_text(reach: Reach) -> str:
    points = reach.single_points + reach.unconfirmed_points
    return REDUNDANCY_LABELS[redundancy(reach)] + (f" (relies on {series(points)})" if points else "")
