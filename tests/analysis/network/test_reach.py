from collections import Counter
from functools import cache
from itertools import pairwise

import pytest

from easplan.analysis.network.paths import paths
from easplan.analysis.network.reach import Network
from easplan.analysis.network.resilience import Resilience, redundancy, resilience
from easplan.analysis.network.weak_points import Remedies
from easplan.analysis.participants.roster import participants
from easplan.rules.registry import check_rules
from tests.networks import AREA_OF, RandomNetwork, call_sign, load_network
from tests.support import TODAY, shipped

SEEDS = range(200)


@cache
def networks():
    return [(seed, RandomNetwork(seed)) for seed in SEEDS]


def some_down(seed, world):
    return list(world.sources)[seed % 7 :: 5][: seed % 3]


def problems(world, rule):
    return list(check_rules()[rule].function(world.loaded, TODAY))


def affected(world, rule):
    return {id for problem in problems(world, rule) for id in problem.affected}


@pytest.mark.parametrize("needs", [("required",), ("required", "recommended")])
def test_reach_agrees_with_the_oracle(needs):
    seen = Counter()
    for seed, world in networks():
        down = some_down(seed, world)
        expected = world.answers(down, needs)
        for id, reach in Resilience(Network(world.plan, down, recommended=len(needs) == 2)).reaches.items():
            assert (reach.reached, set(reach.single_points), set(reach.unconfirmed_points)) == expected(id), (seed, id)
            seen[redundancy(reach)] += 1
    assert len(seen) == 5
    assert min(seen.values()) > 50, "the networks must exercise every answer"


def test_paths_are_real_and_disjoint_and_two_wherever_there_is_no_single_point():
    pairs = 0
    for seed, world in networks():
        down = some_down(seed, world)
        network, expected = Network(world.plan, down), world.answers(down)
        for id, participant in participants(world.plan).items():
            reached, certain, unconfirmed = expected(id)
            route = paths(network, participant)
            assert bool(route.primary) == (reached is not False), (seed, id)
            assert route.confirmed == (reached is not None), (seed, id)
            for path in filter(None, [route.primary, route.backup]):
                assert world.is_origin(path[0]) or (reached is None and world.is_incomplete(path[0])), (seed, id)
                assert path[-1] == id
                assert len(set(path) - set(down)) == len(path), (seed, id)
                assert all(source in world.hears(listener) for source, listener in pairwise(path)), (seed, id)
            if not world.is_origin(id):
                assert bool(route.backup) == bool(reached and not certain and not unconfirmed), (seed, id)
            if route.backup:
                assert set(route.primary) & set(route.backup) == {id}, (seed, id)
                pairs += 1
    assert pairs > 100


def test_the_shortest_path_is_given_up_when_it_blocks_the_backup():
    a, b, c, d, end = map(call_sign, range(5))
    sources = {id: {"service": "fm", "county": "033003"} for id in (a, b, c, d, end)}
    sources |= {id: {"service": "feed", "origin_of": ["national"]} for id in ("east", "west")}
    feeds = {a: ["east", d], d: ["west"], b: [c], c: ["east"], end: [a, b]}
    plan = load_network(sources, [{"for": {"stations": [id]}, "required": heard} for id, heard in feeds.items()]).plan
    route = paths(Network(plan), participants(plan)[end])
    assert {route.primary, route.backup} == {("west", d, a, end), ("east", c, b, end)}


def test_the_rules_name_just_those_whom_the_oracle_finds():
    for seed, world in networks():
        expected = world.answers()
        judged = [id for id in participants(world.plan) if world.is_judged(id)]
        assert affected(world, "national-unreached") == {id for id in judged if expected(id)[0] is False}, seed
        in_doubt = {id for id in judged if expected(id)[0] is None or expected(id)[2]}
        assert affected(world, "incomplete") == in_doubt, seed
        short = {id for id in judged if not world.is_incomplete(id) and world.fewest_sources(id) < 2}
        assert affected(world, "two-sources") == short, seed
        found = {(problem.subject, id) for problem in problems(world, "single-point") for id in problem.affected}
        assert found == {(point, id) for id in judged for point in expected(id)[1]}, seed


def test_every_suggestion_removes_its_single_point():
    tried = 0
    for seed, world in networks()[:100]:
        survey = resilience(world.plan)
        remedies = [(loss.source, remedy) for loss in survey.losses for remedy in Remedies(survey).of(loss)]
        for point, (id, sources, confirmed) in remedies:
            required = world.assignment(id)["required"]
            for source in sources:
                required.append({"source": source})
                assert id in world.reached({point}, hopeful=not confirmed), (seed, id, source)
                required.pop()
                tried += 1
    assert tried > 100


def test_a_county_stands_as_its_unlisted_stations_do():
    for seed, world in networks():
        expected, survey = world.answers(), resilience(world.plan)
        for county in AREA_OF:
            reached, certain, unconfirmed = expected(f"county:{county}")
            assert {loss.source for loss in survey.losses if county in loss.certain.counties} == certain, seed
            assert (survey.counties[county] == "two") == bool(reached and not certain and not unconfirmed), seed


def test_losses_are_ranked_by_people():
    losses = resilience(shipped("michigan")).losses
    assert [loss.source for loss in losses[:3]] == ["WKAR-FM", "WNMU-FM", "WCMU-FM"]
    assert resilience(shipped("michigan")).loss_of("WIMI-FM").certain.counties == ("026053", "026131")


def test_a_relay_chain_deeper_than_the_call_stack():
    chain = [call_sign(number) for number in range(1200)]
    sources = {id: {"service": "fm", "county": "033003"} for id in chain}
    sources[chain[0]]["roles"] = ["PEP"]
    links = [{"for": {"stations": [listener]}, "required": [source]} for source, listener in pairwise(chain)]
    plan = load_network(sources, links).plan
    network, last = Network(plan), participants(plan)[chain[-1]]
    assert network.reach(last).single_points == tuple(chain[:-1])
    assert paths(network, last).primary == tuple(chain)
