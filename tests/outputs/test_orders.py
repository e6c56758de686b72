"""Every output of a station carries the same conditions and doubts."""

import json
import re
from html import unescape

import pytest

from easplan.analysis.participants.assignments import assignment_of
from easplan.analysis.participants.roster import county_group, participants
from easplan.analysis.station.lookup import find_participant
from easplan.cli import station as terminal
from easplan.outputs.orders.data import orders_data
from easplan.outputs.orders.orders import orders_for
from easplan.website import places
from easplan.website.context import Site
from tests.support import PLANS, SHIPPED, TODAY, shipped

SITE = Site("Plans", "public", TODAY, "", {})


def letters(text):
    """Text without what layouts differ in: line breaks, dsame's comment marks, and its ASCII."""
    return re.sub("[^A-Za-z0-9]", "", text)


def strings_in(data):
    if isinstance(data, dict | list):
        return " ".join(map(strings_in, data.values() if isinstance(data, dict) else data))
    return str(data)


def outputs(plan, participant, capsys):
    """The terminal, the JSON, the page, the checklist and each preset."""
    if participant.source:
        files = places.station_files(SITE, plan, participant.source)
    elif participant.county:
        files = places.county_files(SITE, plan, participant.county)
    else:
        files = places.area_files(SITE, plan, participant.areas[0])
    orders = orders_for(plan, participant)
    terminal.print_orders(orders)
    texts = {"terminal": capsys.readouterr().out, "JSON": strings_in(orders_data(orders))}
    for address, text in files:
        if address.endswith(".json"):
            texts[address] = strings_in(json.loads(text))
        elif not address.endswith(".svg"):
            texts[address] = unescape(re.sub("<[^>]*>", " ", text)) if address.endswith(".html") else text
    assert len(texts) == 10
    return {name: letters(text) for name, text in texts.items()}


def from_the_plan(plan, participant):
    """What the plan's files say that must reach this station, read without the orders."""
    subjects = {"all", participant.id, *participant.areas, *filter(None, [participant.county])}
    if assignment := assignment_of(plan, participant):
        yield from (plan.monitoring.note, assignment.note, assignment.incomplete)
        for entry in assignment.required + assignment.recommended:
            subjects.update(entry.any_of)
            yield entry.note
    yield plan.events.note
    for question in plan.errata.questions.values():
        if subjects.intersection(question.about):
            yield from (question.question, question.used)
    yield from (gap.missing for gap in plan.errata.gaps.values() if subjects.intersection(gap.about))


@pytest.mark.parametrize("name", SHIPPED)
def test_every_output_of_every_station_has_the_same_conditions_and_doubts(name, capsys):
    plan = shipped(name)
    everyone = {one.id: one for one in (*participants(plan).values(), *(county_group(plan, c) for c in plan.counties))}
    for participant in everyone.values():
        orders = orders_for(plan, participant)
        told = [
            *from_the_plan(plan, participant),
            *(caution.text for caution in orders.cautions),
            *orders.notes.all(),
            *(event.condition for event in orders.events),
            *(source.condition for input in orders.inputs for source in input.sources),
        ]
        for output, text in outputs(plan, participant, capsys).items():
            assert [each for each in told if letters(each) not in text] == [], f"{participant.id}: {output}"


@pytest.mark.parametrize(
    ("plan", "id", "words"),
    [
        ("minnesota", "area:central", "Put the Talk station on input 1 and the Music station on input 2"),
        ("minnesota", "area:central", "unless a neighboring area's signal is stronger"),
        ("minnesota", "county:027053", "relay it only if you cover Dakota County, MN"),
        ("monterey-bay", "county:006087", "100.9 MHz is for San Benito County and southern Monterey County"),
        ("michigan", "county:026143", "The plan says both. Used meanwhile: Central."),
    ],
)
def test_the_command_gives_a_condition(easplan, plan, id, words):
    for format in ("text", "json"):
        assert letters(words) in letters(easplan("station", PLANS / plan, id, "--format", format).out)


@pytest.mark.parametrize(
    ("plan", "id", "doubt"),
    [
        ("michigan", "county:026143", "roscommon-area"),
        ("michigan", "area:up-eastern", "wihc-frequency"),
        ("michigan", "county:026163", "station-assignments"),
        ("indiana", "county:018051", "gibson-area"),
        ("monterey-bay", "county:006087", "ktom-frequency"),
    ],
)
def test_what_could_mistune_a_receiver_comes_first(plan, id, doubt):
    orders = orders_for(shipped(plan), find_participant(shipped(plan), id))
    (caution,) = (caution for caution in orders.urgent if caution.id == doubt)
    assert orders.cautions == orders.urgent + orders.questions
    assert caution.text in orders_data(orders)["unknown"]


def test_a_repeaters_county_is_its_own_and_not_the_first_that_its_parent_serves():
    plan = shipped("michigan")
    assert orders_data(orders_for(plan, find_participant(plan, "wcmu-bay-city")))["county"] == "026017"


def test_a_doubt_is_urgent_only_for_those_whose_receivers_it_concerns(draft):
    draft.write(
        "errata.yaml",
        "questions:\n"
        "  name: {question: 'How is it spelled?', cite: A, about: [WQCA-FM]}\n"
        "  feeds: {question: 'What feeds it?', cite: A, about: [WQCA-FM], affects: assignment}\n"
        "  dial: {question: 'Is it on 97.7?', cite: A, about: [WQCA-FM], affects: frequency}\n",
    )
    plan = draft.load()

    def ranked(id):
        return [(one.id, one.urgent) for one in orders_for(plan, find_participant(plan, id)).cautions if one.id]

    assert ranked("WQCA-FM") == [("feeds", True), ("name", False), ("dial", False)]
    assert ranked("WQLO-LP") == [("dial", True), ("name", False), ("feeds", False)]
