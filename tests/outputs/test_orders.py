"""Every output of a station carries the same conditions and doubts."""

import json
import re
from html import unescape

import pytest

from easplan.analysis.participants.assignments import assignment_of
from easplan.analysis.participants.roster import county_group, participants
from easplan.analysis.station.lookup import find_participant
from easplan.outputs.orders.data import orders_data
from easplan.outputs.orders.orders import orders_for
from easplan.outputs.orders.report import orders_report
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


def outputs(plan, participant):
    """The terminal, the JSON, the page, the checklist and each preset."""
    if participant.source:
        files = places.station_files(SITE, plan, participant.source)
    elif participant.county:
        files = places.county_files(SITE, plan, participant.county)
    else:
        files = places.area_files(SITE, plan, participant.areas[0])
    orders = orders_for(plan, participant)
    texts = {"terminal": orders_report(orders, full=True).as_text(), "JSON": strings_in(orders_data(orders))}
    for address, text in files:
        if address.endswith(".json"):
            texts[address] = strings_in(json.loads(text))
        elif not address.endswith((".svg", ".js", "/card.html", "/send.html")):  # no open questions there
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
def test_every_output_of_every_station_has_the_same_conditions_and_doubts(name):
    plan = shipped(name)
    everyone = {one.id: one for one in (*participants(plan).values(), *(county_group(plan, c) for c in plan.counties))}
    for participant in everyone.values():
        orders = orders_for(plan, participant)
        told = [
            *from_the_plan(plan, participant),
            *(caution.text for caution in orders.cautions if caution.topic != "repeat"),
            *orders.notes.all(),
            *(event.condition for event in orders.events),
            *(source.condition for input in orders.inputs for source in input.sources),
        ]
        for output, text in outputs(plan, participant).items():
            assert [each for each in told if letters(each) not in text] == [], f"{participant.id}: {output}"


@pytest.mark.parametrize("name", SHIPPED)
def test_the_terminal_fits_60_lines_and_tells_once_each_doubt_that_could_change_a_setting(name):
    plan = shipped(name)
    for participant in participants(plan).values():
        orders = orders_for(plan, participant)
        text = orders_report(orders).as_text()
        assert len(text.splitlines()) <= 60, participant.id
        doubts = [each.text for each in orders.cautions if each.topic not in ("background", "repeat")]
        assert {letters(text).count(letters(doubt)) for doubt in doubts} <= {1}, participant.id
        assert [event.code for event in orders.events if event.action == "relay" and event.code not in text] == []


def test_a_waiver_is_shown_only_to_those_that_it_is_about():
    def waivers(plan, id):
        orders = orders_for(shipped(plan), find_participant(shipped(plan), id))
        return [caution.id for caution in orders.cautions if caution.kind == "waiver"]

    assert waivers("minnesota", "area:northwest") == []  # it monitors both stations below
    assert waivers("minnesota", "KAWE-TV") == ["two-sources-KAWE-TV", "single-point-xm-radio"]
    assert waivers("michigan", "area:western") == ["single-point-WKAR-FM"]
    assert waivers("michigan", "WJR-AM") == []


def test_a_gap_about_stations_with_no_role_is_not_shown_to_a_key_station():
    def is_told(id):
        orders = orders_for(shipped("michigan"), find_participant(shipped("michigan"), id))
        return "station-assignments" in [caution.id for caution in orders.cautions]

    assert [is_told(id) for id in ("county:026163", "WYSS-FM", "WKAR-FM", "WJR-AM")] == [True, True, False, False]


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
    assert caution in orders.source_doubts
    assert caution.text in orders_data(orders)["unknown"]


def layouts(plan, id):
    """The outputs that people read. The two that are data have a field for each list."""
    texts = outputs(plan, find_participant(plan, id))
    return {name: text for name, text in texts.items() if name != "JSON" and not name.endswith("preset-json.json")}


@pytest.mark.parametrize(
    ("entries", "note"),
    [
        ("required: [WQCA-FM, WQSP-FM]", ""),
        ("required: [WQCA-FM, WQSP-FM, {source: ipaws, note: Poll it often.}]", "Poll it often."),
        ("required: [WQCA-FM, WQSP-FM]\n    recommended: [{source: ipaws, note: Poll it often.}]", "Poll it often."),
        ("required: [WQCA-FM, WQSP-FM]\n    alternates: [ipaws]", ""),
    ],
)
def test_every_layout_names_a_cap_server_once_whatever_the_assignment_calls_it(draft, entries, note):
    plan = draft.write("monitoring.yaml", f"assignments:\n  - for: {{area: coast}}\n    {entries}\n").load()
    for name, text in layouts(plan, "WQLO-LP").items():
        assert (text.count("FEMAIPAWS"), letters(note) in text) == (1, True), name
        assert not re.search("Recommended|Alternate", text), name


def test_wfmk_whose_assignment_names_ipaws_is_told_of_it_once():
    assert {text.count("FEMAIPAWS") for text in layouts(shipped("michigan"), "WFMK-FM").values()} == {1}


def test_no_layout_tells_a_repeater_to_monitor_anything(draft):
    assert [name for name, text in layouts(draft.load(), "W240QB").items() if "FEMAIPAWS" in text] == []


def test_every_layout_says_what_to_do_when_no_sources_are_given(draft):
    plan = draft.replace("monitoring.yaml", "for: {area: coast}", "for: {stations: [WQKE-FM]}").load()
    asked = letters("Ask the committee for your two sources")
    assert all(asked in text for text in layouts(plan, "WQLO-LP").values())
    assert not any(asked in text for text in layouts(plan, "WQTV-TV").values())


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
