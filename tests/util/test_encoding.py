import unicodedata

import pytest

from easplan.util.encoding import normalize_text


@pytest.mark.parametrize(
    ("saved", "meant"),
    [
        ("a\r\nb\rc\n", "a\nb\nc\n"),
        ("a: 1\r\n\x1a", "a: 1\n"),
        ("Doña\x1a\n", "Doña\n"),
        ("a\x1ab", "a\x1ab"),
        ("Don\N{COMBINING TILDE}a", "Doña"),
        ("Don\N{ZERO WIDTH SPACE}\N{COMBINING TILDE}a", "Doña"),
        ("\N{BYTE ORDER MARK}Wash\N{SOFT HYPHEN}te\N{WORD JOINER}naw\N{LEFT-TO-RIGHT MARK}", "Washtenaw"),
        ("one\N{LINE SEPARATOR}two\N{PARAGRAPH SEPARATOR}three", "one two three"),
    ],
)
def test_what_an_editor_adds_unseen_is_taken_out(saved, meant):
    assert normalize_text(saved) == meant


@pytest.mark.parametrize("name", ["NO-BREAK", "NARROW NO-BREAK", "EN", "EM", "THIN", "HAIR", "FIGURE", "IDEOGRAPHIC"])
def test_any_space_is_an_ordinary_one(name):
    assert normalize_text(f"90.5{unicodedata.lookup(f'{name} SPACE')}MHz") == "90.5 MHz"
