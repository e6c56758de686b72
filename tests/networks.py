"""Random relay networks, and a slow, plain reading of the reach rules that shares no code with easplan."""

import json
import random
from functools import cache
from itertools import combinations, product
from pathlib import Path

from easplan.plan.loader.load import load_files
from tests.support import GRANITE

AREAS = {"north": ["033003", "033007"], "south": ["033001", "033011", "033013"]}
AREA_OF = {county: area for area, counties in AREAS.items() for county in counties}
OUTSIDE = "025017"


def load_network(sources, assignments):
    files = {file.name: file.read_bytes() for file in GRANITE.glob("*.yaml")}
    areas = {id: {"name": id, "counties": dict.fromkeys(counties, "Any")} for id, counties in AREAS.items()}
    for key, file, value in (
        ("areas", "areas", areas),
        ("sources", "sources", sources),
        ("assignments", "monitoring", assignments),
    ):
        files[f"{file}.yaml"] = json.dumps({key: value}, indent=1).encode()
    loaded = load_files(Path("random"), files)
    assert loaded.findings == ()
    return loaded


def call_sign(number):
    return "W" + "".join(chr(65 + number // 26**place % 26) for place in (2, 1, 0)) + "-FM"


class RandomNetwork:
    def __init__(self, seed):
        self.random = chance = random.Random(seed)
        self.sources = {
            "uplink": {"service": "feed", "origin_of": ["national"], "carries": ["national"]},
            "relay": {"service": "feed"},
            "state-net": {"service": "feed", "origin_of": ["national"], "carries": ["state"]},
            "server": {"service": "cap", "origin_of": ["national"]},
            "KQW40": {"service": "nwr"},
        }
        stations = [call_sign(number) for number in range(chance.randint(3, 9))]
        for id in stations:
            self.sources[id] = self._station([other for other in self.sources if other in stations])
        self.weights = [4 if id in stations or id == "uplink" else 1 for id in self.sources]
        named = [id for id in ["relay", "KQW40", *stations] if "repeats" not in self.sources[id]]
        scopes = [{"stations": [id]} for id in named if chance.random() < 0.7]
        scopes += [{"counties": [county]} for county in AREA_OF if chance.random() < 0.3]
        scopes += [{"area": area} for area in AREAS if chance.random() < 0.95]
        self.assignments = [self._assignment(scope, stations) for scope in scopes] or [
            self._assignment({"area": "north"}, stations)
        ]
        self.assignment = cache(self._follows)
        self.loaded = load_network(self.sources, self.assignments)
        self.plan = self.loaded.plan

    def _station(self, earlier):
        chance = self.random
        station = {"service": "fm", "county": chance.choice([*AREA_OF, *AREA_OF, OUTSIDE])}
        if earlier and chance.random() < 0.2:
            return station | {"repeats": chance.choice(earlier)}
        for odds, more in (
            (0.3, {"roles": ["LP-1"]}),
            (0.2, {"roles": ["PEP"]}),
            (0.08, {"carries": ["state", "local"]}),
            (0.08, {"incomplete": "Not printed."}),
        ):
            station |= more if chance.random() < odds else {}
        return station

    def _assignment(self, scope, stations):
        chance = self.random
        if "stations" not in scope and chance.random() < 0.3:
            scope["except"] = [chance.choice(stations)]
        assignment = {"for": scope, "required": [self._entry() for _ in range(chance.randint(1, 3))]}
        assignment |= {"recommended": [self._entry()], "alternates": [chance.choice(stations)]}
        return assignment | ({"incomplete": "Torn page."} if chance.random() < 0.05 else {})

    def _entry(self):
        drawn = self.random.choices(list(self.sources), self.weights, k=self.random.choice([1, 1, 1, 2, 3, 4]))
        offered = list(dict.fromkeys(drawn))
        if len(offered) == 1:
            return {"source": offered[0]}
        return {"any_of": offered, "choose": self.random.randint(1, len(offered))}

    # The oracle

    def _follows(self, id):
        kind, _, member = id.partition(":")
        source = self.sources.get(id, {})
        county = member if kind == "county" else source.get("county")
        levels = [("stations", id)]
        if "roles" not in source:
            levels += [("counties", county), ("area", member if kind == "area" else AREA_OF.get(county))]
        for (key, wanted), assignment in product(levels, self.assignments):
            scope = assignment["for"]
            named = [scope.get(key, "")] if key == "area" else scope.get(key, [])
            if wanted in named and id not in scope.get("except", []):
                return assignment
        return None

    def parent_chain(self, id):
        parent = self.sources[id].get("repeats")
        return [id, *self.parent_chain(parent)] if parent else [id]

    def carries(self, id):
        chain = [self.sources[each] for each in self.parent_chain(id)]
        return all(s["service"] not in ("nwr", "cap") and "national" in s.get("carries", ["national"]) for s in chain)

    def is_origin(self, id):
        source = self.sources.get(id, {})
        return "PEP" in source.get("roles", []) or "national" in source.get("origin_of", [])

    def is_incomplete(self, id):
        source, assignment = self.sources.get(id, {}), self.assignment(id)
        if "repeats" in source:
            return False
        return "incomplete" in source or ("incomplete" in assignment if assignment else "roles" in source)

    def is_judged(self, id):
        source = self.sources.get(id)
        return source is None or (source.get("county") in AREA_OF and "repeats" not in source)

    def choices(self, id, needs=("required",)):
        """For each entry, every way of choosing from it."""
        entries = [entry for need in needs for entry in (self.assignment(id) or {}).get(need, [])]
        return [list(combinations(e.get("any_of") or [e["source"]], e.get("choose", 1))) for e in entries]

    def reached(self, down, hopeful, needs=("required",)):
        everyone = [*self.sources, *(f"county:{c}" for c in AREA_OF), *(f"area:{area}" for area in AREAS)]
        reached = set()

        def gets_it(id):
            if self.is_origin(id) or self.is_incomplete(id):
                return self.is_origin(id) or hopeful
            if parent := self.sources.get(id, {}).get("repeats"):
                return parent in reached
            return any(
                all(any(heard in reached and self.carries(heard) for heard in chosen) for chosen in ways)
                for ways in self.choices(id, needs)
            )

        while new := {id for id in everyone if id not in reached and id not in down and gets_it(id)}:
            reached |= new
        return reached

    def answers(self, down=(), needs=("required",)):
        """A function from an id to (reached, single points, unconfirmed points)."""
        cases = {
            (lost, hopeful): self.reached({*down, lost}, hopeful, needs)
            for lost, hopeful in product([None, *self.sources], [False, True])
        }

        def answer(id):
            known, hoped = (id in cases[None, hopeful] for hopeful in (False, True))
            first, second = (
                {lost for lost in self.sources if whole and lost != id and id not in cases[lost, hopeful]}
                for whole, hopeful in ((known, False), (hoped, True))
            )
            return (True if known else None if hoped else False), second, first - second

        return answer

    def fewest_sources(self, id):
        def counted(picks):
            heard = [each for chosen in picks for each in chosen if self.sources[each]["service"] != "cap"]
            return len({self.parent_chain(each)[-1] for each in heard} - {id})

        return min(map(counted, product(*self.choices(id))))

    def hears(self, id):
        if parent := self.sources.get(id, {}).get("repeats"):
            return {parent}
        return {each for ways in self.choices(id) for chosen in ways for each in chosen if self.carries(each)}
