"""A restricted value leaves the public edition wherever it is typed, and nothing else does."""

import json

import pytest

from easplan.analysis.editions import edition
from easplan.outputs.plan_data import plan_json
from easplan.plan.model.texts import rewrite_texts, texts
from tests.support import SHIPPED, shipped

PROCEDURE = "---\ntitle: {}\ntopics: [authentication]\nrestricted: {}\n---\n{}\n"


def public_note(draft, note, *contacts):
    draft.write("contacts.yaml", json.dumps({"contacts": [{"role": "Duty officer", **one} for one in contacts]}))
    draft.replace("sources.yaml", "city: Keene", f"city: Keene\n    note: {json.dumps(note)}")
    return edition(draft.load(), "public").sources["WQKE-FM"].note


@pytest.mark.parametrize(
    ("field", "value", "typed"),
    [
        *(
            ("hotline", "603-555-0141", typed)
            for typed in ("(603) 555-0141", "603.555.0141", "+1 603 555 0141", "16035550141", "555\u20110141")
        ),
        ("hotline", "555-0141", "603/555-0141"),
        ("hotline", "(603) 555-0141, option 1", "603-555-0141"),
        ("phone", "800-555-0140 or 603-555-0141 x12", "6035550141"),
        ("phone", "800-555-HELP", "800 555 help"),
        ("name", "Example Person", "EXAMPLE\n  PERSON"),
        ("name", "Sgt. Example Q. Person, Jr.", "Example Person"),
        ("name", "Example Person", "Person, Example"),
        ("name", "Person, Example", "Example Q. Person"),
        ("email", "duty@example.org; night@example.org", "Night@Example.org"),
        ("url", "https://www.example.org/bridge/", "example.org/bridge"),
        ("address", "12 Bunker Road, Keene, NH", "12 Bunker Road"),
        ("note", "The pager is 603-555-0141.", "555-0141"),
    ],
)
def test_a_value_is_withheld_however_it_is_written(draft, field, value, typed):
    assert public_note(draft, f"Try {typed} first.", {field: value, "restricted": [field]}) == "Try [withheld] first."


@pytest.mark.parametrize(
    ("contact", "note"),
    [
        ({"hotline": "603-555-0141"}, "Call 802-555-0141, (802) 555-0141 or 555-01412."),
        ({"hotline": "none"}, "It has none."),
        ({"name": "Will"}, "It will call Willis."),
        ({"name": "Keene"}, "It is in Keene."),
        ({"organization": "State Police"}, "The Duty officer of the State Police calls."),
    ],
)
def test_other_text_is_left_alone(draft, contact, note):
    assert public_note(draft, note, contact | {"restricted": True}) == note


def test_a_restricted_procedure_keeps_only_its_own_words_secret(draft):
    shared, own = "Send the end of message code.", "Ask for the word of the day."
    draft.write("procedures/a.md", PROCEDURE.format("Heron words", "true", f"1. {own}\n2. {shared}\n3. Call 555-0100."))
    draft.write("procedures/b.md", PROCEDURE.format("Sending", "false", shared))
    note = public_note(draft, f"{own} {shared} Call 555-0100. See Heron Words for heron words.", {"phone": "555-0100"})
    assert note == f"[withheld]. {shared} Call 555-0100. See [withheld] for heron words."


@pytest.mark.parametrize("name", SHIPPED)
def test_every_free_text_of_a_real_plan_is_visited_and_nothing_else(name):
    plan = shipped(name)
    assert rewrite_texts(plan, lambda _, text: text) == plan
    assert len(texts(plan)) > 100

    def sentences(data):
        if isinstance(data, str):
            yield from [data] if data.count(" ") > 3 and not data.startswith("~") else []
        elif isinstance(data, dict | list):
            for item in [*data, *data.values()] if isinstance(data, dict) else data:
                yield from sentences(item)

    marked = rewrite_texts(plan, lambda _, text: f"~{text}")
    assert list(sentences(json.loads(plan_json(marked)))) == [marked.notice]
    assert (marked.sources.keys(), marked.counties) == (plan.sources.keys(), plan.counties)
