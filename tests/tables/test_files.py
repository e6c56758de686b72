"""Sheets as programs save them."""

import datetime as dt

import openpyxl
import pytest
from openpyxl.styles import Font

PLAIN = "Station,Frequency,City,County\nWQXA-FM,92.3,Mayagüez,72097\nWQXB-AM,1230,Cataño,72033\n"
EXPECTED = {"WQXA-FM": ("92.3 MHz", "Mayagüez", "072097"), "WQXB-AM": ("1230 kHz", "Cataño", "072033")}
HEAD = PLAIN.partition("\n")[0]


@pytest.mark.parametrize(
    "saved",
    [
        PLAIN.encode("utf-8-sig"),
        PLAIN.replace("\n", "\r\n").encode("cp1252"),
        PLAIN.replace("\n", "\r").encode("mac_roman"),
        PLAIN.replace(",", "\t").encode("utf-16"),
        PLAIN.replace(",", ";").replace(".", ","),
        "sep=|\n" + PLAIN.replace(",", "|"),
        "Stations, by county\n\n" + PLAIN.replace("\n", "\n,,,\n"),
        PLAIN.replace("WQXB", f"{HEAD}\nWQXB"),
        PLAIN.replace("72097", '="072097"').replace("1230", '"1,230"'),
        PLAIN + "# Revised in March\n",
    ],
)
def test_the_same_table_saved_another_way(committee, saved):
    sources = committee.new("--state", "PR").imported(saved).sources
    assert {id: (source.tuning, source.city, source.county) for id, source in sources.items()} == EXPECTED


def edited(committee, rows, edit):
    path = committee.folder / committee.save(rows, "tables.xlsx")
    workbook = openpyxl.load_workbook(path)
    edit(workbook)
    workbook.save(path)
    return path.read_bytes()


def test_merged_cells_and_two_rows_of_headings(granite):
    rows = [["Station", "Monitors"], [None, "Primary", "Secondary"], ["WQKE", "WQPE", "WQSP"], ["WQLO", "WQCA"]]
    content = edited(
        granite, rows, lambda workbook: [workbook.active.merge_cells(at) for at in ("A1:A2", "B1:C1", "C3:C4")]
    )
    last = granite.imported(content, "tables.xlsx").monitoring.assignments[-1]
    assert (last.scope.stations, [e.any_of for e in last.required]) == (("WQLO-LP",), [("WQCA-FM",), ("WQSP-FM",)])


@pytest.mark.parametrize(
    ("value", "says"),
    [(dt.date(2026, 9, 1), "is a date or a time"), ("=A1", "is a formula with no saved result"), ("#REF!", "error")],
)
def test_a_value_that_excel_made(granite, value, says):
    (error,) = granite.refused([["Station", "Note"], ["WQKE", value]], "tables.xlsx")
    assert error.startswith("sheet Stations, row 2: ")
    assert says in error


def test_a_station_that_is_struck_out(granite):
    rows = [["Station", "County"], ["WQXY-FM", "Coos"]]
    content = edited(granite, rows, lambda workbook: setattr(workbook.active["A2"], "font", Font(strike=True)))
    assert granite.refused(content, "tables.xlsx") == ["sheet Stations, row 2: WQXY-FM is struck out"]


def test_sheets_that_are_not_read_are_named(granite):
    def add(workbook):
        workbook.create_sheet("Read me").append(["Ask the secretary"])
        old = workbook.create_sheet("Old")
        old.append(["Station", "County"])
        old.append(["WQXO-FM", "Coos"])
        old.sheet_state = "hidden"

    content = edited(granite, [["Station", "County"], ["WQXY-FM", "Coos"]], add)
    out = granite.run_import(content, name="tables.xlsx").out
    assert "sheet Read me has no headings" in out
    assert "sheet Old is hidden" in out
    assert "WQXO-FM" not in granite.plan.sources
    granite.run_import(content, "--sheet", "old", name="tables.xlsx")
    assert "WQXO-FM" in granite.plan.sources
    assert granite.run_import(content, "--sheet", "Older", name="tables.xlsx").status == 2


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (b"", "no rows under headings"),
        (b"WQXY-FM,92.3\n", "no rows under headings"),
        (b"PK\x03\x04 cut short", "this file is damaged"),
        (b"\xd0\xcf\x11\xe0", "not an Excel workbook"),
        (b"\xd0\xcf\x11\xe0" + "WordDocument\0".encode("utf-16-le"), "old kind of Word file"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "has a password"),
        (b"\x89PNG\r\n", "a scan or a picture"),
        (b"%PDF-1.7 cut short", "this PDF is damaged"),
        (b"Station,City\nWQXY-FM,#N/A\n", "#N/A is a formula's error"),
        pytest.param(b"Station\n" + b"WQXY-FM\n" * 100_000, "past the limit of 100,000 rows", id="too long"),
        (b'Station,City\nWQXY-FM,"Keene\nWQXZ-FM,Dover\n', "none closes it"),
        (b"Station,City\nWQXY-FM,Keene\x00\n", "control character"),
    ],
)
def test_a_file_that_cannot_be_read(granite, content, says):
    (error,) = granite.refused(content)
    assert says in error
