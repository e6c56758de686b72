"""Suggest the links that give every station and county two independent paths, and say what cannot be mended."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial

from easplan.analysis.network.reach import network
from easplan.analysis.network.resilience import CutOff
from easplan.analysis.participants.roster import groups_of_county
from easplan.eas.locations import describe
from easplan.plan.model import Plan
from easplan.rules.assignments import name_list
from easplan.suggest.linking import Linking
from easplan.suggest.offers import source_label
from easplan.suggest.paths import Graph, MonitoringLink, TrialNetwork
from easplan.suggest.suggestions import SuggestedChange, Suggestions, Unsolved
from easplan.util.wording import counted, series


def mend(plan: Plan, max_inputs: int | None = None) -> Suggestions:
    """Return a small set of changes that mends as much of the network as can be mended."""
    linking = Linking(plan, max_inputs)
    paths, explained = linking.best_paths(), _Explanation(linking)
    changes = sorted((explained.change(paths, link) for link in paths.links), key=lambda each: each[0], reverse=True)
    unsolved = [*explained.single_points(paths), *explained.other_weaknesses(paths)]
    answer = _answer(paths, len(changes), has_weaknesses=bool(unsolved))
    if changes and plan.licenses:
        answer += " That counts on no silent station, and on no link that is unlikely to be heard."
    if unplaced := [code for code in plan.counties if not groups_of_county(plan, code)]:
        why = f"The plan gives no area for {counted(len(unplaced), 'county', 'counties')}"
        answer += f" {why}, so the unlisted stations there cannot be judged."
        unsolved.append(Unsolved(f"county:{unplaced[0]}", f"{why}: {series(map(describe, unplaced), most=3)}."))
    title = "Give more stations two paths for the national alert"
    return Suggestions(plan, title, answer, [change for _, change in changes], unsolved, list(explained.caveats()))


def _answer(paths: TrialNetwork, count: int, *, has_weaknesses: bool) -> str:
    judged, changes = paths.graph.judged, counted(count, "change")
    everyone = f"{len(judged):,} stations and groups"
    if not count:
        return "No change of assignment would help." if has_weaknesses else f"All {everyone} have two paths already."
    before, after = (sum(_has_two_paths(each, id) for id in judged) for each in (paths.graph.paths, paths))
    if after == before:
        return f"{changes} would strengthen the network, though nobody more would have two paths."
    return f"With {changes}, {after:,} of {everyone} would have two paths, up from {before:,}."


def _has_two_paths(paths: TrialNetwork, id: str) -> bool:
    return paths.cases(id) == paths.graph.hoped | paths.graph.known


class _Explanation:
    """Why each link is needed, and why what is left cannot be mended, in words."""

    def __init__(self, linking: Linking) -> None:
        self.linking = linking
        self.plan = linking.plan
        self.offers = linking.offers
        self.everyone = linking.everyone
        self.graph = linking.graph

    def change(self, paths: TrialNetwork, link: MonitoringLink) -> tuple[tuple[bool, int, int], SuggestedChange]:
        """Return a link as a change, after a key by which the gravest sorts last."""
        without = paths.changed(remove=[link])
        helped = [id for id in self.graph.judged if id in without.touched and paths.masks[id] & ~without.masks[id]]
        certain = [id for id in helped if paths.masks[id] & ~without.masks[id] & self.graph.hoped]
        cut_off = self._cut_off(certain or helped)
        listeners = [self.everyone[id] for id in link.listeners]
        signal = self.offers.weakest(link.source, self.offers.receivers(listeners))
        is_many = len(listeners) > 1 or listeners[0].is_group
        reasons = [self._need(without, paths, cut_off, is_certain=bool(certain)), *self.offers.receptions([signal])]
        if is_many and signal.is_heard:
            reasons[-1] += " That is where it is weakest."
        if not paths.reach(link.source).reached:
            reasons.append(f"The plan does not confirm that {link.source} itself gets the national alert.")
        if (link.listeners[0], link.drops) in self.offers.unlikely:
            reasons.append(f"{link.drops} itself is unlikely to be heard there, by estimate.")
        elif link.drops:
            reasons.append(f"No input is free. Check that no state or local alert comes only by {link.drops}.")
        verb = ("monitor", "monitors")[not is_many]
        name, who = self.offers.name(link.source), self._names(link.listeners)
        summary = f"{who} also {verb} {name}" if link.inputs else f"{who} must monitor {name}, which was optional"
        summary = f"{who} {verb} {name} in place of {link.drops}" if link.drops else summary
        return (bool(certain), cut_off.people, len(helped)), SuggestedChange(
            summary, reasons, partial(self.linking.make, link)
        )

    def _need(self, without: TrialNetwork, paths: TrialNetwork, cut_off: CutOff, *, is_certain: bool) -> str:
        """Return a sentence on what would be wrong without a link."""
        points: dict[str, None] = {}
        for id in cut_off.participants:
            then, now = without.reach(id), paths.reach(id)
            left = now.single_points + (() if is_certain else now.unconfirmed_points)
            weak = then.single_points if is_certain else then.unconfirmed_points
            points |= {each: None for each in weak if each not in left}
            if then.reached is not now.reached and then.reached is (False if is_certain else None):
                return f"Without it, no {'' if is_certain else 'known '}path leads to {self._extent(cut_off)}."
        lost = series((source_label(self.plan, id) for id in points), "or", most=3)
        unless = "" if is_certain else ", unless there is a path that the plan does not tell"
        return f"Without it, losing {lost} would cut off {self._extent(cut_off)}{unless}."

    def single_points(self, paths: TrialNetwork) -> Iterator[Unsolved]:
        """Yield each single point that `easplan reach` would still report, the gravest first."""
        on_paper, dependents = self._on_paper(paths), defaultdict(list)
        for id in self.graph.judged:
            for point in on_paper.reach(id).single_points:
                dependents[point].append(id)
        cuts = ((point, self._cut_off(ids)) for point, ids in dependents.items())
        for point, cut_off in sorted(cuts, key=lambda each: -each[1].people):
            name = source_label(self.plan, point)
            why = self._obstacle(paths, cut_off.participants, self.graph.own[point], f"does not depend on {name}")
            yield Unsolved(point, f"Losing {name} would still cut off {self._extent(cut_off)}. {why}")

    def other_weaknesses(self, paths: TrialNetwork) -> Iterator[Unsolved]:
        """Yield who has no path, who relies on a link that cannot be counted on, and what is not known."""
        on_paper, doubtful = self._on_paper(paths), []
        for id in self.graph.judged:
            name, reach, real = self._names([id]), on_paper.reach(id), paths.reach(id)
            if reach.reached is False:
                why = self._obstacle(paths, [id], 1, "has the alert")
                yield Unsolved(id, f"{name} would still not get the national alert. {why}")
            elif not reach.single_points and (real.reached is False or real.single_points):
                why = self._obstacle(paths, [id], ~paths.cases(id), "would give another path")
                yield Unsolved(id, f"{name} would still rely on an unlikely link or a silent station. {why}")
            elif gap := network(self.plan).links[id].gap:
                yield Unsolved(id, f"{name} cannot be judged. {gap.reason}")
            elif not reach.single_points and not _has_two_paths(paths, id):
                doubtful.append(id)
        if doubtful:
            why = f"{self._names(doubtful)} may or may not have two paths: that depends on what the plan leaves out."
            yield Unsolved(doubtful[0], why)
        for id in self.offers.off_air:
            if id in self.offers.key_stations:
                yield Unsolved(id, f"{id} is off the air in the FCC's records. If that will last, replace it.")

    def _on_paper(self, paths: TrialNetwork) -> TrialNetwork:
        return Graph(self.plan, self.offers.parents).paths.changed(add=paths.links)

    def _obstacle(self, paths: TrialNetwork, ids: Sequence[str], cases: int, wanted: str) -> str:
        """Return why no link brings any of these the alert in any of these cases."""
        cases &= self.graph.hoped
        audiences = (*self.linking.key_stations, *self.linking.shared, *self.linking.other_stations)
        links = (link for each in audiences if set(ids).intersection(each.listeners) for link in each.links())
        if link := next((link for link in links if paths.masks[link.source] & cases), None):
            limit = f"more than {counted(self.offers.max_inputs, 'input')}"
            return f"{self._names(link.listeners)} could monitor {link.source}, but would need {limit}."
        groups = " throughout" if any(self.everyone[id].is_group for id in ids) else ""
        if self.plan.licenses:
            return f"By estimate, no source that {wanted} can be heard there{groups}."
        return f"The plan lists no source in or beside that area that {wanted}."

    def _cut_off(self, ids: Sequence[str]) -> CutOff:
        groups = (self.everyone[id] for id in ids if self.everyone[id].is_group)
        counties = (code for each in groups for code in ([each.county] if each.county else each.coverage))
        return CutOff(tuple(ids), tuple(dict.fromkeys(counties)))

    def _extent(self, cut_off: CutOff) -> str:
        names = self._names(cut_off.participants).replace("Unlisted", "unlisted")
        return f"{names} ({cut_off.extent})" if cut_off.counties else names

    def _names(self, ids: Sequence[str]) -> str:
        labels = [id if id.isupper() else self.everyone[id].label for id in ids]
        return name_list(labels[:1] + [label.replace("Unlisted", "unlisted") for label in labels[1:]])

    def caveats(self) -> Iterator[str]:
        yield from self.offers.caveats()
        yield f"Nobody is asked to go beyond {counted(self.offers.max_inputs, 'audio input')}."
        if unlikely := [f"{id} hearing {source}" for id, source in self.offers.unlikely if id in self.graph.judged]:
            yield f"These links are unlikely by estimate, so they are not counted on: {series(unlikely, most=12)}."
