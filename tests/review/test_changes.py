import datetime as dt
import json
from collections.abc import Mapping
from decimal import Decimal

import pytest
from msgspec import inspect
from msgspec.structs import replace

from easplan.analysis.participants.roster import participants
from easplan.outputs.orders.orders import orders_for
from easplan.outputs.presets.devices import DEVICES
from easplan.plan.loader.load import load_plan
from easplan.plan.model import Duration, Plan, Record, Source
from easplan.review.diff import notices
from easplan.review.diff.changes import changes
from easplan.review.diff.significance import highest_significance
from tests.extracts import with_extracts
from tests.outputs.presets.devices import MODELS, cards
from tests.review.repository import move_belknap
from tests.support import GRANITE, SHIPPED, shipped

OLD = load_plan(GRANITE)
NETWORK = ("about", "areas", "sources", "monitoring", "events")


def another(kind, value, field):
    """A value of this type that is not the one given."""
    match kind:
        case inspect.UnionType():
            return another(kind.types[0], value, field)
        case inspect.LiteralType():
            return next(option for option in kind.values if option != value)
        case inspect.BoolType():
            return not value
        case inspect.IntType() | inspect.CustomType():
            return Duration((value or 0) + 1)
        case inspect.FloatType():
            return (value or 0) + 1.0
        case inspect.DecimalType():
            return (value or 0) + Decimal(1)
        case inspect.DateType():
            return (value or dt.date(2026, 1, 1)) + dt.timedelta(days=1)
        case inspect.VarTupleType():
            return value[1:] if value else (another(kind.item_type, None, field),)
        case inspect.DictType():
            return {**value, "033019": another(kind.value_type, None, field)}
        case inspect.StructType():
            return kind.cls(**{one.name: another(one.type, None, one.name) for one in kind.fields if one.required})
    return {"months": "jan", "county": "033019", "counties": "033019"}.get(field, f"{value or ''}x")


def mutants(kind, value, path=()):
    """The value with just one field changed, for every field of the model. An absent record is first made up."""
    if isinstance(kind, inspect.UnionType):
        kind = kind.types[0]
    if isinstance(kind, inspect.StructType):
        base = value or another(kind, None, "")
        for field in kind.fields:
            if field.name in ("inherited", "is_inherited", "local_plans"):  # of other plans: see test_local_plans.py
                continue
            own = getattr(base, field.name)
            if not isinstance(own, Record):
                yield (*path, field.name), base, replace(base, **{field.name: another(field.type, own, field.name)})
            for inner, *pair in mutants(field.type, own, (*path, field.name)):
                yield inner, *(replace(base, **{field.name: one}) for one in pair)
    elif isinstance(kind, inspect.VarTupleType):
        for inner, *pair in mutants(kind.item_type, value[-1] if value else None, path):
            yield inner, *((*value[:-1], one) for one in pair)
    elif isinstance(kind, inspect.DictType):
        key = next(iter(value), "key")
        for inner, *pair in mutants(kind.value_type, value.get(key), path):
            yield inner, *({**value, key: one} for one in pair)


def test_every_field_of_the_model_yields_a_change(draft):
    start = with_extracts(draft).load()
    start = replace(start, tests=replace(start.tests, monthly=start.tests.monthly[::-1]))
    start = replace(start, weather_radio=replace(start.weather_radio, rows=start.weather_radio.rows[::-1]))
    unseen, tried = [], 0
    for path, before, after in mutants(inspect.type_info(Plan), start):
        if path[-1] == "excepted":  # it has an effect only on a station that the assignment fits
            *others, last = after.monitoring.assignments
            last = replace(last, scope=replace(last.scope, excepted=("WQLO-LP",)))
            after = replace(after, monitoring=replace(after.monitoring, assignments=(*others, last)))
        if path[-1] == "choose" or path == ("areas", "areas", "id"):
            continue  # no file can change these alone: the first is among the edits below, and the second is a key
        tried += 1
        if not (changes(before, after) and changes(after, before)):
            unseen.append(".".join(path))
    assert unseen == []
    assert tried > 200


def keyed_in(plan, participant):
    """What a person or a program would enter from each preset, as the models of the devices read it."""
    orders = orders_for(plan, participant)
    texts = {name: device.render(orders) for name, device in DEVICES.items()}
    preset = json.loads(texts["json"])
    inputs = {
        (
            one["need"],
            one["choose"],
            frozenset(one["numbers"]),
            one["note"],
            frozenset((source["id"], source["frequency"], source["tuning"]) for source in one["any_of"]),
        )
        for one in preset["inputs"]
    }
    units = {
        name: [tuple(frozenset(part) if isinstance(part, tuple) else part for part in rule) for rule in unit.rules]
        for name, unit in ((name, MODELS[name](text)) for name, text in texts.items())
    }
    tones = [card["Attention tone"] for card in cards(texts["sage"])]
    return units, inputs, tones, {(one["id"], one["url"]) for one in preset["cap"]}, preset["sender_id"]


def test_any_edit_that_changes_a_preset_names_that_station():
    """Each field of the plan is changed in turn, and each of a primary, a parent, a repeater and a monitored source."""
    pairs = [pair for path, *pair in mutants(inspect.type_info(Plan), OLD) if path[0] in NETWORK and path[-1] != "id"]
    for id in ("WQNB-AM", "W240QB", "KQW40"):
        for path, _, source in mutants(inspect.type_info(Source), OLD.sources[id]):
            if path != ("id",):
                pairs.append((OLD, replace(OLD, sources=replace(OLD.sources, sources={**OLD.sources, id: source}))))
    changed = 0
    for old, new in pairs:
        named = {notice.id for notice in notices.notices(old, new)}
        for id in participants(old).keys() & participants(new).keys() & old.sources.keys():
            if keyed_in(old, participants(old)[id]) != keyed_in(new, participants(new)[id]):
                changed += 1
                assert id in named, [change.summary for change in changes(old, new)]
    assert changed > 50


def reversed_everywhere(value, field=""):
    if isinstance(value, Record):
        return replace(value, **{f: reversed_everywhere(getattr(value, f), f) for f in value.__struct_fields__})
    if isinstance(value, Mapping):
        return {key: reversed_everywhere(value[key]) for key in reversed(value)}
    in_order = field in ("steps", "priorities", "through", "after_missed", "items", "fields", "topics")
    return tuple(map(reversed_everywhere, value[::-1])) if isinstance(value, tuple) and not in_order else value


@pytest.mark.parametrize("name", SHIPPED)
def test_reordering_a_whole_plan_is_no_change(name):
    assert changes(shipped(name), reversed_everywhere(shipped(name))) == []


SPLIT = "[WQNA-FM]}\n    required: [KQW40, WQSP-FM, WQPE-AM]\n  - for: {stations: [WQCA-FM]}"
ONE_MONTH_APART = "  - {months: [dec], window: night, originator: LP-1}\n  - months: [feb, apr, jun, aug, oct]"


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("areas.yaml", '"033003": Carroll', "33003: carroll county  # a comment"),
        ("sources.yaml", "frequency: 162.400", "frequency: 162.4"),
        ("sources.yaml", "roles: [PEP, LP-1]", "roles: [LP1, pep]\n    origin_of: [national]"),
        ("sources.yaml", "city: Keene", "city: 'Keene'\n    roles: [PN]\n    areas: [capital]"),
        ("sources.yaml", "city: Keene", "city: Keene\n    state: NH\n    decoder_only: false"),
        ("events.yaml", "within: 60m", "within: 1h"),
        ("events.yaml", "within: 2m", "within: 2m, primary_within: 120s"),
        ("monitoring.yaml", "[WQNA-FM, WQCA-FM]}", SPLIT),
        ("monitoring.yaml", "{area: coast}", '{counties: ["033017", "033015"]}'),
        ("monitoring.yaml", "[WQCA-FM, WQSP-FM]", "[{any_of: [WQSP-FM, WQCA-FM], choose: 2}]"),
        ("monitoring.yaml", "assignments:", "cap: [ipaws]\nassignments:"),
        ("tests.yaml", "  - months: [feb, apr, jun, aug, oct, dec]", ONE_MONTH_APART),
    ],
)
def test_another_way_to_write_the_same_is_no_change(draft, file, old, new):
    assert changes(OLD, draft.replace(file, old, new).load()) == []


@pytest.mark.parametrize(
    ("file", "old", "new", "significance", "summary"),
    [
        ("sources.yaml", "103.7", "103.9", "major", "WQNA-FM changes its frequency from 103.7 MHz to 103.9 MHz"),
        ("sources.yaml", "[LP-2]", "[LP-3]", "major", "WQNB-AM changes its roles from LP-2 to LP-3"),
        ("sources.yaml", "Keene", "Swanzey", "minor", "WQKE-FM changes its city from Keene to Swanzey"),
        ("sources.yaml", "Keene", "Keene\n    cite: p.4", "minor", "WQKE-FM sets its citation to p.4"),
        (
            *("events.yaml", "within: 2m", "within: 1m", "major"),
            "TOR (Tornado Warning) changes its deadline from 2 minutes to 1 minute",
        ),
        (
            *("monitoring.yaml", "[WQCA-FM, WQSP-FM]", "[WQCA-FM, WQPE-AM]", "major"),
            "The required sources of stations in Seacoast have WQPE-AM in place of WQSP-FM",
        ),
        (
            *("monitoring.yaml", "W240QB]", "W240QB]\n        choose: 2", "major"),
            "The required sources of stations in North Country have W240QB and WQNB-AM"
            " in place of one of W240QB or WQNB-AM",
        ),
        (
            *("monitoring.yaml", "{area: coast}", "{area: coast}\n    note: Checked.", "minor"),
            "The assignment of stations in Seacoast changes its notes or citation",
        ),
        (
            *("tests.yaml", "09:50", "10:50", "major"),
            "The monthly test in January, March, May, July, September and November"
            " changes its time from 09:50 to 10:50",
        ),
        ("sources.yaml", "Keene", "Keene\n    decoder_only: true", "major", "WQKE-FM is now decoder only"),
        ("sources.yaml", "[LP-2]", "[]", "major", "WQNB-AM is no longer LP-2"),
        ("sources.yaml", "Keene", "Keene\n    roles: [LP-3]", "major", "WQKE-FM is now LP-3"),
        ("sources.yaml", "Keene", "Keene\n    shares_unit: WQCA-FM", "major", "WQKE-FM now shares a unit with WQCA-FM"),
        ("sources.yaml", "    city: Keene\n", "", "minor", "WQKE-FM no longer gives its city as Keene"),
        ("areas.yaml", '      "033019": Sullivan\n', "", "major", "Sullivan County leaves Capital and the plan"),
        ("areas.yaml", "Sullivan", "Sulivan", "minor", "The name given for 033019 changes from Sullivan to Sulivan"),
        ("plan.yaml", '"1.0"', '"1.1"', "none", "The plan changes its version from 1.0 to 1.1"),
    ],
)
def test_one_edit_is_one_sentence(draft, file, old, new, significance, summary):
    found = changes(OLD, draft.replace(file, old, new).load())
    assert [(change.summary, change.significance) for change in found] == [(summary, significance)]


LONG = "A step that is too long to quote. " * 4
COAST = "{area: coast}"


@pytest.mark.parametrize(
    ("file", "place", "before", "after", "summary"),
    [
        (
            *("monitoring.yaml", COAST, f"{COAST}\n    incomplete: Torn.", f"{COAST}\n    incomplete: Faded."),
            "The assignment of stations in Seacoast rewords its account of what is not known",
        ),
        (
            *("monitoring.yaml", COAST, COAST, f"{COAST}\n    required: [WQPE-AM, WQSP-FM]\n  - for: {COAST}"),
            "The assignments of stations in Seacoast change, and conflict",
        ),
        (
            *("tests.yaml", "monthly:", f"after_missed: [{LONG}, Call]\nmonthly:"),
            f"after_missed: [Call, {LONG}]\nmonthly:",
            "The tests file reorders its steps after a missed test",
        ),
        (
            *("tests.yaml", "monthly:", f"after_missed: [{LONG}, Call]\nmonthly:"),
            f"after_missed: [{LONG}, Write]\nmonthly:",
            "The tests file changes its steps after a missed test, adding Write, and dropping Call",
        ),
    ],
)
def test_the_sentence_for_a_change_between_two_edits(draft, file, place, before, after, summary):
    original = draft.text(file)
    plans = [draft.write(file, original).replace(file, place, text).load() for text in (before, after)]
    assert [change.summary for change in changes(*plans)] == [summary]


def test_a_county_moves(draft):
    (change,) = changes(OLD, move_belknap(draft).load())
    assert (change.summary, change.significance) == ("Belknap County moves from Capital to North Country", "major")


def test_an_ordered_list_is_ordered(draft):
    first = draft.append("events.yaml", "priorities: [national, local, state]\n").load()
    assert (
        highest_significance(changes(first, draft.replace("events.yaml", "local, state]", "state, local]").load()))
        == "major"
    )


def test_rewrapping_a_procedure_is_no_change_but_a_word_is(draft):
    text = "---\ntitle: Calling\ntopics: [overview]\n---\nCall the LP-1 first.\n"
    first = draft.write("procedures/calling.md", text).load()
    assert changes(first, draft.replace("procedures/calling.md", "the LP", "the\nLP").load()) == []
    assert (
        highest_significance(changes(first, draft.replace("procedures/calling.md", "first", "last").load())) == "minor"
    )
