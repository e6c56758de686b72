import json

import pytest

from easplan.eas import cap
from easplan.eas.alert_file import read_alert
from easplan.util.findings import InputError

CAP = """<?xml version="1.0" encoding="{declared}"?>
<alert xmlns="urn:oasis:names:tc:emergency:cap:1.2"><sent>2026-12-31T22:10:00-05:00</sent>
<info><headline>{headline}</headline></info></alert>"""


@pytest.mark.parametrize(
    ("declared", "saved", "headline"),
    [
        ("UTF-8", "utf-16", "Evacuación"),
        ("UTF-8", "cp1252", "Evacuación"),
        ("UTF-16", "utf-8", "Evacuación"),
        ("ISO-8859-1", "latin-1", "Evacuación"),
        ("Shift_JIS", "shift_jis", "避難"),
        ("no-such-encoding", "utf-8", "Evacuación"),
    ],
)
def test_cap_is_read_in_the_encoding_that_it_was_saved_in(tmp_path, declared, saved, headline):
    (path := tmp_path / "alert.xml").write_bytes(CAP.format(declared=declared, headline=headline).encode(saved))
    assert read_alert(str(path)).headline == headline


@pytest.mark.parametrize(
    ("text", "says"), [("\n", "is empty"), (CAP.format(declared="UTF-8", headline="Wind & hail"), ":3:.*a bare &")]
)
def test_the_cause_is_named(tmp_path, text, says):
    (path := tmp_path / "alert.xml").write_text(text)
    with pytest.raises(InputError, match=says):
        read_alert(str(path))


def saved(tmp_path, *, sent="<sent>2026-12-31T22:10:00-05:00</sent>", inside=""):
    (path := tmp_path / "alert.xml").write_text(
        f'<alert xmlns="urn:oasis:names:tc:emergency:cap:1.2">{sent}{inside}</alert>'
    )
    return str(path)


@pytest.mark.parametrize(
    ("parts", "says"),
    [
        ({"sent": ""}, "no <sent> time"),
        ({"sent": "<sent>last night</sent>"}, "<sent> must be a time with its offset"),
        ({"inside": " " * cap.MAX_BYTES}, "larger than"),
    ],
)
def test_a_message_that_cannot_be_dated_or_is_too_large_is_refused(tmp_path, parts, says):
    with pytest.raises(InputError, match=says):
        read_alert(saved(tmp_path, **parts))


def test_two_different_headers_are_refused():
    with pytest.raises(InputError, match="2 alerts"):
        read_alert(" ".join(f"ZCZC-WXR-{event}-033007+0030-0011200-KGYX/NWS-" for event in ("TOR", "SVR")))


QUOTING = CAP.format(declared="UTF-8", headline="ZCZC-CIV-CEM-033007+0030-0011200-EOC     -")


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ([{"xml": CAP}, {"xml": QUOTING}], "more than one alert"),
        ({"xml": QUOTING}, "holds a CAP message inside other text"),
        ([{"messageType": "Alert"}, {"messageType": "Cancel", "text": QUOTING[-70:]}], "more than one alert"),
    ],
)
def test_a_header_that_a_message_quotes_is_not_taken_for_the_alert(tmp_path, content, says):
    (path := tmp_path / "alerts.json").write_text(json.dumps(content))
    with pytest.raises(InputError, match=says):
        read_alert(str(path))


@pytest.mark.parametrize(("code", "is_refused"), [("CIV", False), ("wxr", False), ("XYZ", True), ("EAN", True)])
def test_only_the_four_originators_pass(tmp_path, code, is_refused):
    info = f"<info><parameter><valueName>EAS-ORG</valueName><value>{code}</value></parameter></info>"
    reasons = read_alert(saved(tmp_path, inside=info)).not_aired_because
    assert any("originator" in reason for reason in reasons) == is_refused
