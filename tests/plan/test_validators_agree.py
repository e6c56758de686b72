"""jsonschema-rs, the quick test that a file has no errors, gives the verdicts of jsonschema."""

import copy
import random
from collections import Counter
from functools import cache

import pytest
from jsonschema import Draft202012Validator

from easplan.plan.loader.load import load_folder
from easplan.plan.model import schemas
from tests.support import PLANS, SHIPPED

jsonschema_rs = pytest.importorskip("jsonschema_rs")

MUTANTS_OF_A_PLAN = 240
VALUES = (None, True, False, 0, 1, -1, 1.0, 99.5, 10**20, "", "text", "026163", [], ["text"], [1, 1.0], {}, {"a": 1})
ARABIC_DIGITS = str.maketrans("0123456789", "".join(map(chr, range(0x660, 0x66A))))
TEXT_EDITS = (
    lambda text: f"{text}\n",
    lambda text: f"\n{text}",
    lambda text: f"{text}\r",
    lambda text: f"{text}\u2028",
    lambda text: f"{text} ",
    lambda text: f"{text}\N{ROCKET}",
    lambda text: text.translate(ARABIC_DIGITS),
    lambda text: text.replace("K", "\N{KELVIN SIGN}"),
    lambda text: text[:-1] or "x",
    lambda text: text * 9,
    str.swapcase,
)


def is_valid(kind, data):
    """Return the verdict, once both validators are seen to agree on it."""
    verdict = schemas.validator(kind).is_valid(data)
    assert schemas.quick_test(kind)(data) == verdict
    return verdict


@cache
def files_of(name):
    loaded = load_folder(PLANS / name)
    assert not loaded.findings
    return [(document.kind, document.root.data()) for document in loaded.documents.values()]


def sample(data, rng):
    """Return a copy with at most three records in each list or table of them, since jsonschema is slow."""
    if isinstance(data, list):
        return [sample(item, rng) for item in rng.sample(data, min(3, len(data)))]
    if isinstance(data, dict):
        is_table = all(isinstance(value, dict) for value in data.values())
        keys = rng.sample(list(data), min(3, len(data))) if is_table else data
        return {key: sample(data[key], rng) for key in keys}
    return data


def slots(data):
    """Yield each list or dict in the data, with each of its indexes or keys."""
    for key in range(len(data)) if isinstance(data, list) else data if isinstance(data, dict) else ():
        yield data, key
        yield from slots(data[key])


def change_type(parent, key, rng):
    parent[key] = copy.deepcopy(rng.choice(VALUES))


def drop(parent, key, _):
    del parent[key]


def edit_text(parent, key, rng):
    parent[key] = rng.choice(TEXT_EDITS)(str(parent[key]))


def edit_key(parent, key, rng):
    if isinstance(parent, dict):
        parent[rng.choice(TEXT_EDITS)(key)] = parent.pop(key)
    else:
        parent.reverse()


def add_copy(parent, key, rng):
    if isinstance(parent, dict):
        parent[rng.choice(["unknown", "note", "7", "007", "a/b~c", f"0{key}"])] = copy.deepcopy(parent[key])
    else:
        parent.append(copy.deepcopy(parent[key]))


MUTATIONS = (change_type, drop, edit_text, edit_key, add_copy)


@pytest.mark.parametrize("name", SHIPPED)
def test_both_accept_every_file(name):
    assert {"plan", "waivers", "procedure"} <= {kind for kind, _ in files_of(name)}
    for kind, data in files_of(name):
        assert is_valid(kind, data)


@pytest.mark.parametrize("name", SHIPPED)
def test_both_judge_a_mutant_alike(name):
    rng, verdicts = random.Random(name), Counter()
    files = list(dict(files_of(name)).items())  # one procedure stands for all
    for number in range(MUTANTS_OF_A_PLAN):
        kind, original = files[number % len(files)]
        data = sample(original, rng)
        for _ in range(rng.choice([1, 1, 3])):
            if choices := list(slots(data)):
                rng.choice(MUTATIONS)(*rng.choice(choices), rng)
        verdicts[is_valid(kind, data)] += 1
    assert min(verdicts[True], verdicts[False]) > MUTANTS_OF_A_PLAN / 4


@pytest.mark.parametrize("name", [name for name, each in schemas.load("common")["$defs"].items() if "pattern" in each])
def test_both_read_a_pattern_alike_at_its_edges(name):
    schema = schemas.load("common")["$defs"][name]
    ours, reference = jsonschema_rs.Draft202012Validator(schema), Draft202012Validator(schema)
    for example in schema["examples"]:
        assert ours.is_valid(example)
        assert not ours.is_valid(f"{example}\n")
        for text in (example, *(edit(example) for edit in TEXT_EDITS)):
            assert ours.is_valid(text) == reference.is_valid(text), text
