"""One document, as Word keeps it and as two programs print it, gives the same whole plan."""

import io
import json
import zipfile
from pathlib import Path

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from easplan.analysis.editions import edition
from easplan.outputs.document.text import text_lines
from easplan.outputs.printed_plan.markdown import markdown_blocks
from tests.browser.support import ask
from tests.tables.documents import saved, typeset, word, word_document
from tests.tables.saved.plan import LONG, MARKUP

SAVED = Path(__file__).with_name("saved")
PURPOSE = ["# 1. Purpose", "It warns the public.", "# 2. Training", "It is held each spring."]


@pytest.fixture
def lima(committee):
    return committee.new("--state", "OH", "--counties", "Allen,Auglaize")


def as_read(markdown):
    return list(text_lines(tuple(markdown_blocks(markdown)), 999))


@pytest.mark.parametrize("name", ["plan-writer.docx", "plan-writer.pdf", "plan-chromium.pdf"])
def test_everything_in_the_file_goes_somewhere(lima, name):
    data = lima.run_import((SAVED / name).read_bytes(), "--format", "json", name=name).json
    plan = lima.plan
    assert [(one.number, one.title) for one in plan.procedures] == [
        *[("I", "Purpose"), ("II", "Activation"), ("III", "Event Codes"), ("IV", "Tests")],
        *[("Annex A", "Stations"), ("Annex B", "Contacts"), ("Annex C", "Acronyms"), ("Annex D", "Record of Changes")],
    ]
    shown = {one.number: one.shows for one in plan.procedures if one.shows}
    assert shown == {"IV": ("tests",), "Annex A": ("sources",), "Annex B": ("contacts",), "Annex C": ("glossary",)}
    purpose, activation, _, tests, *_, record = plan.procedures
    assert list(filter(None, as_read(purpose.text))) == [LONG, MARKUP, "- Warn the public", "- Keep a log"]
    assert (activation.topics, activation.topics_inferred) == (("activation",), True)
    assert activation.text.startswith("### By telephone\n\n1. Call the desk")
    (picture,) = plan.pictures
    assert (f"]({picture.name})" in activation.text, round(picture.width / picture.height, 1)) == (True, 2)
    assert ("Some day" in tests.text, "January" in tests.text, "A \\| B" in record.text) == (True, False, True)
    assert not any("second printing" in one.text for one in plan.procedures)
    assert any("header or footer" in each["reason"] for each in data["paragraphs_left_out"])

    groups = {code: (policy.group[:5], policy.action) for code, policy in plan.events.items() if policy.group}
    assert groups == dict.fromkeys(("TOR", "FFW"), ("Every", None)) | dict.fromkeys(
        ("SVA", "FLA", "WSW"), ("These", None)
    )
    assert [(one.months[0], one.day, one.time, one.originator, one.note) for one in plan.tests.monthly] == [
        ("jan", "second wednesday", "09:50", "WQAA-FM", "Relayed by LP-2."),
        ("feb", "first tuesday", "23:10", "LP-2", "Relayed by LP-1."),
        ("mar", "", "", "", ""),
    ]
    assert [row["text"][:5] for row in data["refused"]] == ["March"]
    chair, director, _ = plan.contacts.contacts
    assert (chair.role, chair.name, chair.phone, chair.mobile) == (
        "Chair",
        "Example Person",
        "419-555-0100",
        "419-555-0101",
    )
    assert (director.role, director.organization, director.name) == (
        "Director",
        "Example Emergency Agency",
        "Sample Person",
    )
    assert (director.address, director.fax) == ("1 Main Street, Lima, OH 45801", "(419) 555-0103")
    assert not any(secret in repr(edition(plan, "public")) for secret in ("555-01", " Person", "Main Street"))
    assert plan.glossary.terms == {
        "EOC": "Emergency Operations Center",
        "LECC": "Local Emergency Communications Committee",
    }
    assert lima.run_import((SAVED / name).read_bytes(), "--format", "json", name=name).json["files"] == []


def test_questions_offer_answers_and_take_only_those_given(lima, easplan):
    plan = lima.imported((SAVED / "plan-writer.docx").read_bytes(), "plan.docx")
    assert (len(plan.areas.unassigned), plan.sources["WQAA-FM"].origin_of) == (2, ())
    offered = [each for each in ask(plan, "editor.review", edits=[])["questions"] if each["answers"]]
    assert [each["id"] for each in offered] == ["areas", "national", "events-ffw", "events-wsw", "topics", "contacts"]
    step = ask(plan, "editor.choose", edits=[], choice="national=yes")
    assert [edit["put"] for edit in step["edits"]] == [["national"]]

    assert easplan("questions", "ours", "--answer", "events-ffw=maybe").status == 2
    choices = [f"--answer={each['answers'][0]['choice']}" for each in offered if each["id"] != "events-wsw"]
    left = easplan("questions", "ours", *choices, "--format", "json").json["questions"]
    assert [each["id"] for each in left if each["answers"]] == ["events-wsw"]
    plan = lima.plan
    assert (list(plan.areas["lima"].counties), plan.areas.unassigned) == (["039003", "039011"], {})
    assert (plan.events["TOR"].obligation, plan.events["FLA"].action) == ("required", None)
    assert [one.restricted for one in plan.contacts.contacts] == [("mobile",), False, False]
    assert not any(one.topics_inferred for one in plan.procedures)


def test_a_second_import_replaces_only_what_nobody_has_edited(lima):
    lima.imported(word(PURPOSE), "plan.docx")
    edited = lima.plan_folder / "procedures/training.md"
    edited.write_text(edited.read_text().replace("spring", "May"))
    second = ["# 1. Scope", "It is local.", "# 2. Purpose", "It warns everyone.", "# 3. Training", "It is held yearly."]
    assert "Training has been edited" in lima.run_import(word(second), name="plan.docx").out
    assert [(one.heading, one.text) for one in lima.plan.procedures] == [
        ("1. Scope", "It is local."),
        ("2. Purpose", "It warns everyone."),
        ("3. Training", "It is held each May."),
    ]


def test_words_own_numbers_are_kept(lima):
    document = word_document(["# Purpose", "First", "Second", "# Tests", "Third"])
    forms = [("upperRoman", "%1."), ("lowerLetter", "(%2)")]
    levels = "".join(
        f'<w:lvl w:ilvl="{n}"><w:start w:val="{4 - 3 * n}"/>'
        f'<w:numFmt w:val="{form}"/><w:lvlText w:val="{text}"/></w:lvl>'
        for n, (form, text) in enumerate(forms)
    )
    numbering = document.part.numbering_part.element
    numbering.insert(0, parse_xml(f'<w:abstractNum {nsdecls("w")} w:abstractNumId="77">{levels}</w:abstractNum>'))
    id = numbering.add_num(77).numId
    for paragraph, level in zip(document.paragraphs, (0, 1, 1, 0, 1), strict=True):
        own = paragraph._p.get_or_add_pPr().get_or_add_numPr()
        own.get_or_add_ilvl().val, own.get_or_add_numId().val = level, id
    assert [(one.heading, one.text) for one in lima.imported(saved(document), "plan.docx").procedures] == [
        ("IV. Purpose", "- (a) First\n\n- (b) Second"),
        ("V. Tests", "- (a) Third"),
    ]


@pytest.mark.parametrize(
    "text", ["---", "===", "> no quote", "```", "1986. A year", "![a](b.png) &amp; <script>", "a_b_ ~~c~~ \\", "+1 | 2"]
)
def test_text_stays_text(lima, text):
    (procedure,) = lima.imported(word(["# Notes", text]), "plan.docx").procedures
    assert as_read(procedure.text) == [text]


def test_a_number_is_never_given_to_whoever_stands_above_it(lima):
    lines = ["Radio: County Talk Group.", "Port Example, OH: Telephone: 419-555-0100 (all hours)", "Fax: 419-555-0101"]
    plan = lima.imported(word(["# Offices", *lines]), "plan.docx")
    assert list(filter(None, as_read(plan.procedures[0].text))) == lines
    assert {one.role for one in plan.contacts.contacts} == {"Given in the text"}


def test_footnotes_and_lines_typed_with_tabs_are_kept(lima):
    document = word_document(
        ["# Steps", "Call first.", "1.\tListen", "2.\tRelay", "Then:", "Day\tEarly\tLate", "Night\tLate"]
    )
    document.paragraphs[1].add_run()._r.append(parse_xml(f'<w:footnoteReference {nsdecls("w")} w:id="2"/>'))
    note = '<w:footnote w:id="2"><w:p><w:r><w:t>Or write.</w:t></w:r></w:p></w:footnote>'
    with zipfile.ZipFile(data := io.BytesIO(saved(document)), "a") as archive:
        archive.writestr("word/footnotes.xml", f"<w:footnotes {nsdecls('w')}>{note}</w:footnotes>")
    text = lima.imported(data.getvalue(), "plan.docx").procedures[0].text
    assert text.startswith("Call first.\\*\n\nNote: Or write.\n\n1. Listen\n\n2. Relay\n\nThen:")
    assert "Night" in text


def test_a_guessed_topic_meets_no_federal_requirement(committee, easplan):
    def is_missing():
        return "topics: [multilingual]" in easplan("check", "ours", "--format", "json").out

    committee.new("--state", "DE").imported(word(["# Other Languages", "Some stations translate."]), "plan.docx")
    assert is_missing()
    easplan("questions", "ours", "--answer", "topics=yes")
    assert not is_missing()


def test_what_is_left_out_is_named(lima):
    document = word_document(["Contents", "Purpose ........ 2", *PURPOSE])
    document.add_paragraph().add_run("This no longer holds.").font.strike = True
    document.add_paragraph().add_run("Nobody should ever see these private words.").font.hidden = True
    document.add_paragraph().add_run()._r.append(docx.oxml.OxmlElement("w:drawing"))
    data = lima.run_import(saved(document), "--format", "json", name="plan.docx").json
    assert [one.text for one in lima.plan.procedures] == ["It warns the public.", "It is held each spring."]
    assert data["paragraphs"] == {"passed_over": 3, "refused": 1, "headings": 2, "read": 2}
    assert ("a picture is a drawing" in json.dumps(data), "private words" in json.dumps(data)) == (True, False)


def test_a_paragraph_goes_on_over_a_page_and_a_drawn_map_is_kept(lima):
    source = f"""#set page(width: 5in, height: 5in, margin: 0.6in, header: [Our plan], numbering: "1")
#set text(hyphenate: false)
= Purpose
{LONG.rstrip(".") * 24}.
= Map
#polygon(fill: red, (0pt, 0pt), (90pt, 10pt), (40pt, 70pt))"""
    plan = lima.imported(typeset(source), "plan.pdf")
    assert [one.text for one in plan.procedures] == [f"{LONG.rstrip('.') * 24}.", f"![]({plan.pictures[0].name})"]


def test_prose_can_be_left_out_and_has_a_limit(lima, monkeypatch):
    outline = word([*PURPOSE, [["Call sign", "Frequency"], ["WQAA", "92.3"]]])
    assert lima.run_import(outline, "--tables-only", name="plan.docx").status == 0
    monkeypatch.setattr("easplan.tables.importing.prose.sections.MAX_PROSE", 20)
    assert "the prose is past the limit" in lima.run_import(outline, name="plan.docx").out
    assert (list(lima.plan.sources), lima.plan.procedures) == (["WQAA-FM"], ())
