"""An import accounts for the whole file, and says what it does to the plan."""

import subprocess
import sys

import pytest

from easplan.tables.importing import merging, reading
from easplan.tables.importing.readers.stream import Grid
from tests.support import GRANITE
from tests.tables.documents import RULED, pdf, saved, word, word_document

HEADINGS = ["Call sign", "City", "Frequency", "Role"]
FM = [HEADINGS, ["WQSP", "Concord", "89.1", "SP/LP-2"], ["WQNA", "Berlin", "103.7", "LP-1"]]
FM += [["WQCA", "Dover", "97.5", "LP-1"], ["WQXA", "Berlin", "99.1", "PN"]]
SWAP = "Call sign,City,Frequency\nWQCA-FM,Berlin,103.7\nWQNA-FM,Dover,97.5\n"


def run(granite, content, *options):
    return granite.run_import(content, "--format", "json", *options).json


def warnings(result):
    return " ".join(each["message"] for each in result["findings"] if each["severity"] == "warning")


@pytest.mark.parametrize("make", [word, lambda outline: pdf(outline, RULED)], ids=["word", "pdf"])
@pytest.mark.parametrize(
    "table",
    [[HEADINGS, ["WQKE", "Keene", "101.9", "PN"]], [["Station", "Monitors"], ["WQXA-FM", "WQNA-FM"]]],
    ids=["stations", "assignments of listed stations"],
)
def test_a_table_that_a_reader_loses_is_a_warning_and_nothing_of_it_is_pruned(granite, monkeypatch, make, table):
    read = reading.read_stream

    def losing(*arguments):
        stream = read(*arguments)
        stream.remove([item for item in stream if isinstance(item, Grid) and table[1][0] in repr(item)][-1])
        return stream

    monkeypatch.setattr(reading, "read_stream", losing)
    result = run(granite, make([FM, "# More", table]), "--prune")
    assert "what looks like stations is passed over" in warnings(result)
    assert table[1][0] in result["unread_call_signs"][0]["call_signs"]
    assert ("WQKE-FM" in granite.plan.sources) == (table[1][0] == "WQKE")


@pytest.mark.parametrize("place", ["prose", "footer", "hidden", "note"])
def test_a_station_whose_letters_are_anywhere_in_the_file_is_not_pruned(granite, place):
    document = word_document([FM, [["Call sign", "Note"], ["WQXA", "Near wqke" if place == "note" else "New"]]])
    if place != "note":
        paragraph = document.sections[0].footer.paragraphs[0] if place == "footer" else document.add_paragraph()
        paragraph.add_run("Printed with thanks to WQKE.").font.hidden = place == "hidden"
    result = run(granite, saved(document), "--prune")
    assert (result["written"], "WQKE-FM" in granite.plan.sources) == (True, True)
    assert "no row that was read lists WQKE-FM" in warnings(result)


def test_a_call_sign_in_prose_is_named_and_a_list_of_them_is_a_warning(granite):
    result = run(granite, word([FM, "We thank WQXB-FM, and WE WILL KEEP WATCH."]), "--dry-run")
    assert "WQXB-FM" in result["unread_call_signs"][0]["call_signs"]
    assert "looks like stations" not in warnings(result)
    result = run(granite, word([FM, "Also taking part are WQXB-FM, WQXC (AM) and WQXD on 99.5."]), "--dry-run")
    assert "outside the tables: WQXB-FM, WQXC (AM) and WQXD" in warnings(result)


def test_exchanged_call_signs_are_refused_until_it_is_said_what_happened(granite):
    (error,) = (each for each in run(granite, SWAP)["findings"] if each["severity"] == "error")
    renamed, moved = (line.partition("add ")[2].split() for line in error["fix"].splitlines()[:2])
    assert set(renamed) == {"--rename", "WQNA-FM=WQCA-FM", "WQCA-FM=WQNA-FM"}
    assert run(granite, SWAP, *moved, "--dry-run")["files"][0].endswith("sources.yaml")
    assert run(granite, SWAP, *renamed)["written"]
    (north,) = (each for each in granite.plan.monitoring.assignments if each.scope.areas == ("north",))
    assert granite.plan.sources[north.required[0].any_of[0]].city == "Berlin"
    assert "Leave out --rename" in granite.run_import(SWAP, *renamed).out


@pytest.mark.parametrize(
    ("sheet", "flag"),
    [
        ("Call sign,Frequency\nWQCA-FM,103.7\nWQNA-FM,97.5", "WQNA-FM=WQCA-FM"),
        ("Call sign,City,Frequency\nWQCA-FM,Berlin,103.7", "WQNA-FM=WQCA-FM"),
        ("Call sign,City,Frequency\nWQXA-FM,Berlin,103.7\nWQNA-FM,Rye,99.1", "WQNA-FM=WQXA-FM"),
    ],
)
def test_no_call_sign_passes_to_another_station_unasked(granite, sheet, flag):
    result = granite.run_import(sheet)
    assert (result.status, f"--rename {flag}" in result.out) == (1, True)


def test_a_rename_needs_no_file(granite, easplan):
    assert easplan("import", granite.plan_folder).status == 2
    assert easplan("import", granite.plan_folder, "--rename", "WQKE=WQXA").status == 0
    assert granite.plan.sources["WQXA-FM"].city == "Keene"


def test_a_row_that_needs_a_refused_one_is_skipped_with_it(granite):
    sheet = "Call sign,Frequency,Role\nWQXA-FM,99.1,boss\nWQKE,102.1,boss\nWQXB-FM,99.5,PN\n"
    sheet += "Area,Monitors\nSeacoast,WQXA-FM\nCapital,WQKE 102.1\n"
    before = granite.plan.monitoring
    assert [row["row"] for row in run(granite, sheet, "--skip-errors")["refused"]] == [2, 3, 6, 7]
    assert (granite.plan.monitoring, "WQXA-FM" in granite.plan.sources) == (before, False)


def test_every_row_on_either_side_of_a_disagreement_is_left_out(granite):
    sheet = "Call sign,Frequency\nWQXA-FM,99.1\nWQXA-FM,99.1\nWQXA-FM,99.3\nWQXB-FM,99.5"
    assert [row["row"] for row in run(granite, sheet, "--skip-errors")["refused"]] == [2, 3, 4]


@pytest.mark.parametrize("cities", [["Newport VT", '"Newport, VT"'], ["Newport Vermont"]])
def test_a_citys_state_needs_no_comma(granite, cities):
    result = run(granite, "Call sign,City\n" + "\n".join(f"WQXA-FM,{city}" for city in cities))
    assert [each["value"] for each in result["inferred"]] == ["Orleans County, VT"]


def test_an_rf_channel_that_no_longer_exists_is_left_out(granite):
    result = run(granite, "Call sign,City,Channel\nWQXA-TV,Berlin,12 (44)")
    station = granite.plan.sources["WQXA-TV"]
    assert (station.channel, station.rf_channel, result["new_errors"]) == (12, None, [])
    assert "the RF channel of WQXA-TV, 44, is left out" in warnings(result)


def test_an_error_that_the_import_brings_is_named(granite):
    out = granite.run_import("Area,Monitors\nSeacoast,WQCA-FM").out
    assert "New errors, which `easplan check` refuses\n  - " in out
    assert "two-sources: " in out


def test_an_edit_saved_during_the_import_is_kept(granite, draft, monkeypatch):
    written = merging.written

    def slowly(*data):
        draft.append("sources.yaml", "# ours\n")
        return written(*data)

    monkeypatch.setattr(merging, "written", slowly)
    result = granite.run_import("Call sign,Frequency\nWQXA,99.1")
    assert "was changed while this command ran" in result.err
    assert (draft.text("sources.yaml").endswith("# ours\n"), "WQXA-FM" in granite.plan.sources) == (True, False)


def test_a_long_report_is_short_unless_all_is_asked_for(granite):
    ids = [f"WQ{one}{other}-FM" for one in "XYZ" for other in "ABCDEFGHIJKLMNOPQRSTUVWXYZ"]
    sheet = "Call sign,City\n" + "".join(f"{id},Berlin\n# checked\n" for id in ids)
    short, full = (granite.run_import(sheet, "--dry-run", *options).out for options in ((), ("--full",)))
    assert (len(short.splitlines()) < 40, "... and 72 more. Add --full for all." in short) == (True, True)
    assert all(f"{id} is added" in full for id in ids)
    roster = "Call sign,City,Frequency\n" + "".join(f"{id},Keene,99.1\n" for id in ids)
    assert "No longer listed, and removed: WQKE-FM." in granite.run_import(roster, "--prune", "--skip-errors").out


def test_a_workbook_is_merged_in_memory_without_the_libraries_for_documents():
    script = f"""
import sys
from pathlib import Path
sys.modules.update(dict.fromkeys(["lxml", "docx", "pdfplumber", "pypdfium2"]))
from easplan.plan.loader.snapshot import Snapshot, snapshot_folder
from easplan.tables.importing.merging import merge
plan = Snapshot(Path("nowhere"), snapshot_folder(Path({str(GRANITE)!r})).files)
print(*merge(plan, {{"ours.xlsx": sys.stdin.buffer.read()}}, skip_errors=True).edits)
"""
    data = (GRANITE.parents[1] / "tables/saved/calc.xlsx").read_bytes()
    assert b"sources.yaml" in subprocess.run([sys.executable, "-c", script], input=data, capture_output=True).stdout
