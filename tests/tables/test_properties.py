"""What holds for any table, tried on seeded random ones."""

import csv
import random
from collections import Counter

import pytest
from msgspec import structs

from easplan.analysis.participants.assignments import assignment_of
from easplan.analysis.participants.roster import participants
from easplan.plan.loader.snapshot import snapshot_folder
from easplan.tables.importing.merging import merge
from tests.support import GRANITE

PLAN = snapshot_folder(GRANITE)
LISTED = ["WQPE-AM", "WQSP-FM", "WQNA-FM", "WQNB-AM", "WQCA-FM", "WQKE-FM", "WQLO-LP", "WQTV-TV"]
AREAS = {"North Country": "north", "Capital": "capital", "Seacoast": "coast"}
TUNING = {"AM": ("Frequency", "1230"), "FM": ("Frequency", "99.1"), "TV": ("Channel", "8 (14)")}

pytestmark = pytest.mark.parametrize("seed", range(30))


@pytest.fixture
def chance(seed):
    return random.Random(seed)


@pytest.fixture
def imported(tmp_path):
    def run(rows, **options):
        with (tmp_path / "table.csv").open("w", newline="", encoding="utf-8") as stream:
            csv.writer(stream).writerows(rows)
        return merge(PLAN, {"table.csv": (tmp_path / "table.csv").read_bytes()}, **options)

    return run


def shuffled(chance, table):
    """Return a table with its columns in a random order."""
    order = chance.sample(range(len(table[0])), len(table[0]))
    return [[row[column] for column in order] for row in table]


def test_every_row_is_accounted_for_and_just_those_that_are_read_are_in_the_plan(chance, imported):
    rows, expected = [(["Our roster for the year"], "passed_over")], {}
    letters = iter(chance.sample([f"WQ{one}{other}" for one in "WXYZ" for other in "ABCDEFGHIJKLMNOP"], 60))
    for name in chance.sample(list(AREAS), 2):
        rows.append(([chance.choice([name, f"{name} Operational Area"])], "headings"))
        for band in chance.sample(list(TUNING), chance.randint(1, 3)):
            rows += [([f"{band} Stations"], "headings")] * chance.randint(0, 1)
            heading, tuning = TUNING[band]
            kinds = [*chance.choices(["read", "refused"], [3, 1], k=chance.randint(0, 5)), "read"]
            body = [[next(letters), tuning, "Participating"] for _ in kinds]
            for row, kind in zip(body, kinds, strict=True):
                if kind == "read":
                    expected[f"{row[0]}-{band}"] = (AREAS[name],)
                else:
                    row[chance.randrange(3)] = chance.choice(["#REF!", "see below"])
            rows += zip(shuffled(chance, [["Station", heading, "Role"], *body]), ["headings", *kinds], strict=True)
            rows += chance.choices([([], None), (["# checked in May"], "passed_over")], k=chance.randint(0, 2))

    merged = imported([cells for cells, _ in rows], skip_errors=True)
    assert [(row.at.row, row.outcome) for row in merged.rows] == [
        (n, kind) for n, (_, kind) in enumerate(rows, 1) if kind
    ]
    assert {
        id: each.areas for id, each in merged.result.plan.sources.items() if id not in PLAN.plan.sources
    } == expected
    has_refused = Counter(kind for _, kind in rows)["refused"] > 0
    assert (imported([cells for cells, _ in rows]).result is None) == has_refused


def test_a_blank_never_changes_a_value(chance, imported):
    values = {
        "Area": lambda: chance.choice(list(AREAS)),
        "City": lambda: "Laconia",
        "Coverage": lambda: "Coos",
        "Role": lambda: "SR",
        "Note": lambda: "New tower",
    }
    keys = dict(zip(values, ("areas", "city", "coverage", "roles", "note"), strict=True))
    table = {
        id: {
            heading: make() if chance.random() < 0.4 else chance.choice(["", "", "-", "TBD"])
            for heading, make in values.items()
        }
        for id in chance.sample(LISTED, 6)
    }
    plan = imported(
        shuffled(chance, [["Station", *values], *([id, *row.values()] for id, row in table.items())])
    ).result.plan
    for id, before in PLAN.plan.sources.items():
        given = [keys[heading] for heading, text in table.get(id, {}).items() if text not in ("", "-", "TBD")]
        assert structs.replace(plan.sources[id], **{key: getattr(before, key) for key in given}) == before
    assert plan.monitoring == PLAN.plan.monitoring


def test_a_column_that_is_not_understood_never_lets_two_stations_merge(chance, imported):
    subject, name = chance.choice([("Station", "WQXA"), ("Station", "WQKE"), ("System", "Acme Cable")])
    first = [[subject, "Frequency" if subject == "Station" else "Hub"], [name, "101.9"]]
    second = [
        [subject, chance.choice(["Slot", "Outlet", "Hub"]), "Note"],
        [name, chance.choice(["8 (14)", "Television", "the other"]), "second"],
    ]
    merged = imported(
        [*shuffled(chance, [[*first[0], "Role"], [*first[1], "PN"]]), *shuffled(chance, second)], skip_errors=True
    )
    assert [row.outcome for row in merged.rows] == ["headings", "read", "headings", "refused"]
    assert not any(source.note for source in merged.result.plan.sources.values())


def test_a_table_that_sets_one_list_leaves_the_others_alone(chance, imported):
    lists = {"Required": "required", "Recommended": "recommended", "Alternates": "alternates"}
    heading = chance.choice(list(lists))
    scope, members = chance.choice([("Station", LISTED), ("County", list(PLAN.plan.counties)), ("Area", list(AREAS))])
    rows = [[member, chance.choice(["uplink", "KQW40; state-police"])] for member in chance.sample(members, 2)]
    plan = imported(shuffled(chance, [[scope, heading], *rows])).result.plan
    assert plan.monitoring != PLAN.plan.monitoring
    for id, participant in participants(plan).items():
        before, after = (assignment_of(each, participant) for each in (PLAN.plan, plan))
        for key in set(lists.values()) - {lists[heading]}:
            assert getattr(after, key, ()) == getattr(before, key, ()), (id, key)
