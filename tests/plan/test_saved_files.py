"""Files as Notepad, Word and Excel leave them read the same as clean ones, or say what is wrong and where."""

import codecs

import pytest

from easplan.plan.loader.load import load_plan
from tests.support import GRANITE

CLEAN = load_plan(GRANITE)


@pytest.mark.parametrize(
    "save",
    [
        pytest.param(lambda text: codecs.BOM_UTF8 + text.encode(), id="utf-8 with a BOM"),
        pytest.param(lambda text: text.encode("utf-16"), id="utf-16"),
        pytest.param(lambda text: text.encode("utf-16-be"), id="utf-16 with no BOM"),
        pytest.param(lambda text: text.encode("cp1252"), id="windows-1252"),
        pytest.param(lambda text: text.replace("\n", "\r\n").encode(), id="CRLF"),
        pytest.param(lambda text: text.replace("\n", "\r").encode(), id="CR"),
        pytest.param(lambda text: text.replace("\n", " \t \n").encode(), id="trailing spaces"),
        pytest.param(lambda text: text.replace(" ", "\u00a0").encode(), id="non-breaking spaces"),
        pytest.param(lambda text: text.replace('"', "").encode(), id="nothing quoted"),
        pytest.param(lambda text: text.replace('"033', '"33').encode(), id="five-digit codes"),
        pytest.param(lambda text: f"---\n{text}...\n".encode(), id="document markers"),
    ],
)
def test_a_way_of_saving_changes_nothing(draft, save):
    expected = draft.replace("plan.yaml", "Granite Test", "Caf\u00e9 \u2013 Test").load()
    for path in draft.folder.iterdir():
        path.write_bytes(save(path.read_text(encoding="utf-8")))
    assert draft.load() == expected
    assert expected.about.title == "Caf\u00e9 \u2013 Test EAS Plan"


def test_yml_and_capitals_in_a_files_name(draft):
    (draft.folder / "areas.yaml").rename(draft.folder / "areas.yml")
    (draft.folder / "tests.yaml").rename(draft.folder / "Tests.YAML")
    assert draft.load() == CLEAN


@pytest.mark.parametrize(
    ("file", "clean", "typed"),
    [
        ("sources.yaml", "WQSP-FM:", "wqsp(fm):"),
        ("sources.yaml", "WQSP-FM:", "WQSP\u2013FM:"),
        ("sources.yaml", "KQW40:", "kqw-40:"),
        ("monitoring.yaml", "[WQSP-FM, uplink]", "[WQSP (FM), UPLINK]"),
        ("monitoring.yaml", "area: coast", "area: [Coast]"),
        ("monitoring.yaml", "{source: KQW40, input: 3}", "{any_of: [KQW40], input: [3]}"),
        ("sources.yaml", "[PEP, LP-1]", "[pep, LP1]"),
        ("sources.yaml", "service: am", "Service: AM"),
        ("sources.yaml", "89.1", "89.1 MHz"),
        ("sources.yaml", "89.1", "89,10"),
        ("sources.yaml", "1400", "1,400 kHz"),
        ("sources.yaml", "162.400", "162.4"),
        ("areas.yaml", "Coos", "CO\u00d6S County"),
        ("events.yaml", "TOR: {action: relay, within: 2m", "tor: {action: Relay, within: 2 min"),
        ("events.yaml", "within: 60m", "within: 1 hour"),
        ("events.yaml", "within: 0s", "within: immediately"),
        ("events.yaml", "[WXR]", "[wxr]"),
        ("events.yaml", "FFW: {}", "FFW:"),
        ("tests.yaml", '"09:50"', "9:50"),
        ("tests.yaml", '"09:50"', "9:50 a.m."),
        ("tests.yaml", "jan, mar", "January, MAR"),
        ("tests.yaml", "second monday", "2nd Mon"),
        ("tests.yaml", "originator: LP-1", "originator: lp1"),
        ("tests.yaml", "America/New_York", "america/new york"),
        ("plan.yaml", "2026-10-01", "October 1, 2026"),
        ("plan.yaml", "2026-10-01", "1 Oct 2026"),
        ("plan.yaml", "[NH]", "[nh]"),
    ],
)
def test_another_spelling_changes_nothing(draft, file, clean, typed):
    assert draft.replace(file, clean, typed).load() == CLEAN


def test_a_key_may_be_spelled_the_british_way(draft):
    draft.write("contacts.yaml", "contacts:\n  - {role: Secretary, organisation: The committee}\n")
    assert draft.load().contacts.contacts[0].organization == "The committee"


def test_a_scalar_is_read_as_typed(draft):
    draft.replace("plan.yaml", '"1.0"', "1.10").replace("sources.yaml", "city: Keene", "city: NO")
    plan = draft.replace("tests.yaml", '"09:50"', "13:44").load()
    assert (plan.about.version, plan.sources["WQKE-FM"].city, plan.tests.monthly[0].time) == ("1.10", "NO", "13:44")


def test_a_feed_whose_id_looks_like_a_call_sign_keeps_it(draft):
    assert "wire" in draft.append("sources.yaml", "  wire: {service: feed}\n").load().sources


@pytest.mark.parametrize(
    ("file", "clean", "typed", "rule", "words"),
    [
        ("plan.yaml", "2026-10-01", "3/4/2026", "schema", "ambiguous"),
        ("plan.yaml", "2026-10-01", "2026-02-30", "schema", "not a day of the calendar"),
        ("plan.yaml", "2026-10-01", "10/26/16", "schema", "year in full"),
        ("plan.yaml", "format: 1", "format: 2", "schema", "newer"),
        ("plan.yaml", "kind: state", "kind: stat", "schema", "Did you mean state?"),
        ("plan.yaml", "states: [NH]", "states: NH", "schema", "[NH]"),
        ("plan.yaml", "Granite Test", "Granite: a Test", "syntax", "colon"),
        ("plan.yaml", "Granite Test EAS Plan", "!!python/object/apply:os.getcwd []", "syntax", "tags"),
        ("plan.yaml", "Granite Test", "Granite\x07Test", "syntax", "control character"),
        ("areas.yaml", '"033007"', '"3007"', "schema", "four digits"),
        ("areas.yaml", '"033007"', '"33OO7"', "schema", "six-digit"),
        ("areas.yaml", '"033007"', "\u201c033007\u201d", "syntax", "curly quotes"),
        ("areas.yaml", '"033007": Coos', '"33003": Coos', "duplicate-key", "line 5"),
        ("areas.yaml", '"033007": Coos', '"033007":', "schema", "has no value"),
        ("areas.yaml", '"033007": Coos', '"": [Coos]', "syntax", "a name is missing"),
        ("areas.yaml", "    name: Capital", "\tname: Capital", "syntax", "tab"),
        ("areas.yaml", "  coast:", "<<<<<<< HEAD\n  coast:", "syntax", "merge conflict"),
        ("sources.yaml", "  WQCA-FM:", "  wqna(fm):", "duplicate-key", "already given"),
        ("sources.yaml", "  WQCA-FM:\n", "", "duplicate-key", "its id or its dash is missing"),
        ("sources.yaml", "frequency: 97.5", "frequncy: 97.5", "schema", "Did you mean frequency?"),
        ("sources.yaml", "service: lpfm", "servce: lpfm", "schema", "Did you mean service?"),
        ("sources.yaml", "[SP, LP-2]", "[SP, LP-2, lp2]", "schema", "twice"),
        ("sources.yaml", "  uplink:", "  ../uplink:", "schema", "letters, digits and dashes"),
        ("monitoring.yaml", "[WQCA-FM, WQSP-FM]", "[WQCA-FM, WQSP-FM", "syntax", "not closed"),
        ("monitoring.yaml", "any_of: [WQNB-AM, W240QB]", "{any_of: [WQNB-AM], choose: 2}", "schema", "offers 1"),
        ("monitoring.yaml", "{area: coast}", "{except: [WQLO-LP]}", "schema", "one of stations"),
        ("events.yaml", "within: 2m", "within: 2", "schema", "no unit"),
        ("tests.yaml", '"09:50"', '"25:50"', "schema", "24-hour clock"),
        ("tests.yaml", "America/New_York", "Eastern", "schema", "not a time zone"),
    ],
)
def test_a_fault_is_one_finding_at_its_line(draft, file, clean, typed, rule, words):
    line = draft.line_of(file, clean)
    (finding,) = draft.replace(file, clean, typed).read().findings
    assert (finding.rule, finding.position.file, finding.position.line) == (rule, str(draft.folder / file), line)
    assert words in str(finding)


def test_ids_that_are_the_same_number_are_told_apart(draft):
    draft.append("areas.yaml", '  "1": {name: One}\n  "01": {name: Other, number: x}\n')
    (finding,) = draft.read().findings
    assert finding.position.line == draft.line_of("areas.yaml", '"01"')


def test_two_codes_that_lost_their_zeros_are_not_taken_for_one(draft):
    draft.replace("areas.yaml", '"033003": Carroll', '"3003":').replace("areas.yaml", '"033007"', '"3007"')
    assert [finding.message for finding in draft.read().findings] == [
        "3003 has four digits, and a location code has six",
        "3003 has no value",
        "3007 has four digits, and a location code has six",
    ]


def test_a_finding_points_at_the_value(draft):
    (finding,) = draft.replace("sources.yaml", "[SP, LP-2]", "[SP, XP-2]").read().findings
    assert finding.position.column == len("    roles: [SP, ") + 1


def test_every_fault_is_found_in_one_run_and_the_rest_is_kept(draft):
    draft.replace("sources.yaml", "610", "six").replace("sources.yaml", "service: tv", "service: telly")
    loaded = draft.replace("events.yaml", "DMO: {action: ignore}", "DMO: [").read()
    assert [finding.rule for finding in loaded.findings] == ["syntax", "schema", "schema"]
    assert loaded.plan.sources["WQPE-AM"].city == "Manchester"
    assert loaded.is_complete("areas", "monitoring")
    assert not loaded.is_complete("sources")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "empty"),
        (b"# only a comment\n", "empty"),
        (b"- a list\n", "not a list"),
        ("events: {}\nnote: \u0442\u0440\u0435\u0432\u043e\u0433\u0430\n".encode("cp1251"), "encoding"),
        (b"```yaml\nevents: {}\n```\n", "backticks"),
        (b"PK\x03\x04word/document.xml", "Word or Excel"),
        (b"events: {}\n---\nevents: {}\n", "second document"),
        ("note: caf\u00e9".encode() + b" caf\xe9 \nevents: {}\n", "encoding"),
    ],
)
def test_a_file_that_is_no_plan_file(draft, content, words):
    (draft.folder / "events.yaml").write_bytes(content)
    (finding,) = draft.read().findings
    assert words in finding.message


def test_a_misnamed_file_is_named(draft):
    (draft.folder / "sources.yaml").rename(draft.folder / "source.yaml.txt")
    draft.write(".DS_Store", "").write("README.md", "Notes")
    stray, missing = draft.read().findings
    assert (stray.fix, missing.message) == ("Did you mean sources.yaml?", "sources.yaml is missing")


def test_two_files_of_one_kind(draft):
    (finding,) = draft.write("areas.yml", draft.text("areas.yaml")).read().findings
    assert "also has areas.yaml" in finding.message


def test_a_procedure_keeps_its_text_and_its_lines(draft):
    draft.write("procedures/a.md", "---\r\ntitle: Calls\r\ntopics: [Activation]\r\n---\r\n\r\nRing us.\r\n\r\n---\r\n")
    assert [(one.title, one.text) for one in draft.load().procedures] == [("Calls", "Ring us.\n\n---")]
    (finding,) = draft.replace("procedures/a.md", "Activation", "activaton").read().findings
    assert finding.position.line == 3
    (finding,) = draft.write("procedures/a.md", "Ring us.").read().findings
    assert "no heading block" in finding.message
