"""Each rule of `draft` and `trace`, held to the place in the published plan that it comes from."""

import datetime as dt

import pytest

from easplan.analysis.alerts.authority import sender_of
from easplan.analysis.alerts.draft import check_draft
from easplan.analysis.alerts.review import reading_seconds, review
from easplan.eas.header import parse_header
from easplan.eas.message import NO_MESSAGE, PARTS, Message
from easplan.outputs.draft import DraftReport
from tests.activation import with_activation
from tests.support import GRANITE, PLANS, TODAY, shipped

NOW = dt.datetime(2026, 12, 1, 15, 4, tzinfo=dt.UTC)


def drafted(name, event, *counties, sender="", **words):
    return check_draft(shipped(name), event, counties, Message(**words), NOW, sender_id=sender)


def rules(draft):
    return [concern.rule for concern in draft.review.concerns]


@pytest.mark.parametrize(
    ("name", "event", "county", "sender", "allowed"),
    [
        ("michigan", "CEM", "Wayne", "", False),  # Section VIII.B.2 reserves CAE and CEM for the State
        ("michigan", "CAE", "Wayne", "county-eoc", False),
        ("michigan", "CEM", "Wayne", "governor", True),
        ("michigan", "CAE", "026000", "mioc", True),  # Section VII.A
        ("michigan", "EVI", "Wayne", "", True),  # Table 4: CIV
        ("michigan", "TOR", "Wayne", "", False),  # Table 4: WXR
        ("michigan", "TOR", "Wayne", "weather-service", True),
        ("michigan", "EQW", "Wayne", "", False),  # not in Table 4
        ("michigan", "EAN", "Wayne", "", False),  # Table 2
        ("minnesota", "CAE", "Hennepin", "", False),  # footnote 3: the BCA alone
        ("minnesota", "BLU", "027000", "state-eoc", False),
        ("minnesota", "BLU", "027000", "bca", True),
        ("minnesota", "CEM", "Hennepin", "", True),  # Local Activation
        ("minnesota", "NUW", "Dakota", "", None),  # a local code there, and the State's under Statewide Distribution
        ("minnesota", "HMW", "Hennepin", "", None),  # not listed
        ("indiana", "CAE", "Monroe", "", False),  # Annex H: the State Police
        ("indiana", "CAE", "018000", "state-police", True),
        ("indiana", "EVI", "Monroe", "", True),  # General Procedures, D and F
        ("inland-northwest", "CAE", "Kootenai", "", True),  # Annex B: all events
        ("monterey-bay", "FFW", "San Benito", "", True),  # COO-5B, 5.3 gives it as the example
    ],
)
def test_who_may_send_what(name, event, county, sender, allowed):
    draft = drafted(name, event, county, sender=sender)
    assert (draft.review.allowed, rules(draft)) == (allowed, [] if allowed else ["draft-authority"])


@pytest.mark.parametrize(
    ("name", "counties", "allowed", "says"),
    [
        ("michigan", ["126163"], True, "only whole counties"),  # Appendix K-1: P is 0
        ("minnesota", ["127053"], True, ""),  # Header Codes (c) gives the ninths
        ("minnesota", ["Hennepin", "Ramsey"], None, "beyond the sender's own county, to Ramsey"),
        ("minnesota", ["Hennepin", "027000"], None, "to all of Minnesota"),
        ("inland-northwest", ["Kootenai", "Spokane"], True, ""),  # Annex B: all counties in the plan's area
        ("inland-northwest", ["Kootenai", "016000"], False, "does not let Kootenai County, ID send for all of Idaho"),
    ],
)
def test_where_a_county_may_send(name, counties, allowed, says):
    reviewed = drafted(name, "EVI", *counties).review
    assert reviewed.allowed is allowed
    assert [says in concern.message for concern in reviewed.concerns] == ([True] if says else [])


@pytest.mark.parametrize(
    ("name", "county", "seconds"),
    [("michigan", "Wayne", 118), ("monterey-bay", "Monterey", 45), ("indiana", "Monroe", 120)],  # F-2; COO-5A; §11.33
)
def test_the_limit_of_length(name, county, seconds):
    words = seconds * 150 // 60
    assert rules(drafted(name, "EVI", county, text="go " * words)) == []
    assert rules(drafted(name, "EVI", county, text="go " * (words + 1))) == ["draft-length"]


def test_the_pace_is_near_that_of_michigans_test_and_a_number_is_read_by_digits():
    assert 22 <= reading_seconds("word " * 58) <= 24  # Appendix F-1: 22 seconds, for 58 words
    assert reading_seconds("Don't call 555-0100.") == reading_seconds("a " * 9)


@pytest.mark.parametrize(
    ("text", "is_named"),
    [
        *((text, True) for text in ("Tune to WJR.", "on wxyz-fm", "KQQQ FM", "at 99.1 FM", "on 760 AM", "AM 950.")),
        *((text, True) for text in ("Stay tuned to 97.1.", "Listen to WDIV", "Watch Channel 4", "TUNE TO 950")),
        *((text, False) for text in ("Leave by 1030 AM.", "WE WILL WAIT", "Take I-75 for 99.1 miles", "Exit 760")),
        *((text, False) for text in ("Listen to what police say.", "The watch ends at 900 tonight")),
    ],
)
def test_michigan_forbids_call_letters_and_frequencies(text, is_named):  # Appendix F-2
    assert rules(drafted("michigan", "EVI", "Wayne", text=text)) == ["draft-call-sign"] * is_named
    assert rules(drafted("indiana", "EVI", "Monroe", text=text)) == []


FORM = dict(zip(PARTS, ["The sheriff.", "Gas leak", "Elm Street", "Leave now", "Until noon"], strict=True))


@pytest.mark.parametrize(
    ("text", "parts", "left_out", "unchecked"),
    [
        ("", FORM, "", []),
        ("", FORM | {"time": " "}, "the time", []),
        ("The sheriff says: a gas leak on Elm Street. Leave now, until noon.", FORM, "", []),
        ("The sheriff reports a gas leak on Elm Streets.", FORM, "", ["place", "action", "time"]),
        ("The sheriff: gas leak, Elm Street. Go, until noon.", FORM | {"action": ""}, "the action", ["action"]),
        ("Leave now.", {}, "", list(PARTS)),
        ("Leave now.", dict.fromkeys(PARTS, ""), "", list(PARTS)),  # as the page sends a form that was not used
    ],
)
def test_a_text_is_never_passed_or_failed_on_a_guess(text, parts, left_out, unchecked):
    report = DraftReport(shipped("indiana"), drafted("indiana", "EVI", "Monroe", text=text, parts=parts), TODAY)
    warnings = [finding["message"] for finding in report.data()["findings"]]
    assert warnings == ([f"Its fields leave out {left_out}."] if left_out else [])
    assert report.data()["unchecked"] == unchecked
    assert ("Not checked: whether the text gives" in report.document().as_text()) == bool(unchecked)


def test_the_limits_for_phones():
    assert rules(drafted("indiana", "EVI", "Monroe", short_phone="é" * 90, long_phone="x" * 360)) == []
    assert rules(drafted("indiana", "EVI", "Monroe", short_phone="x" * 91, long_phone="x" * 361)) == ["draft-phone"] * 2


@pytest.mark.parametrize(
    ("name", "event", "county", "sender", "label"),
    [
        ("michigan", "EVI", "026163", "", "Some stations must air it"),  # Section V: only the LPs must
        ("michigan", "EVI", "026163", "governor", "Every station must air it"),  # Section VI.B
        ("monterey-bay", "EVI", "006053", "", "Every station must air it"),  # COO-2, 2.2
        ("monterey-bay", "SPW", "006053", "", "Stations may air it, and none must"),  # COO-2, 2.3
        ("minnesota", "NUW", "027053", "bca", "Nobody is set to air it"),  # footnote 4: not near a plant
    ],
)
def test_who_must_air_it_and_who_may(name, event, county, sender, label):
    shades = DraftReport(shipped(name), drafted(name, event, county, sender=sender), TODAY).view().shades
    assert {code: shade.label for code, shade in shades.items() if shade.label != "Not addressed"} == {county: label}


@pytest.mark.parametrize(
    ("name", "header", "sources", "allowed"),
    [
        ("michigan", "CEM-026163+0100-3551200-WAYNEEM ", [], False),
        ("michigan", "CEM-026163+0100-3551200-MSPSEOC ", [], True),
        ("michigan", "CEM-026163+0100-3551200-WAYNEEM ", ["mioc"], True),
        ("michigan", "CEM-026163+0100-3551200-WFMK/FM ", [], None),  # a relay hides who first sent it
        ("minnesota", "CAE-027053+0100-3551200-HENNEPIN", [], False),
        ("minnesota", "CAE-027053+0100-3551200-MN/BCA  ", [], True),
        ("minnesota", "CAE-027000+0100-3551200-MN/DPSHS", [], False),
    ],
)
def test_trace_tells_the_sender_from_a_header(name, header, sources, allowed):
    plan, parsed = shipped(name), parse_header(f"ZCZC-CIV-{header}-")
    assert review(plan, parsed, sender_of(plan, parsed, sources), NO_MESSAGE).allowed is allowed


def test_trace_gives_a_cap_file_the_same_warnings(easplan, tmp_path):
    def pair(tag, name, value):
        return f"<{tag}><valueName>{name}</valueName><value>{value}</value></{tag}>"

    text, phone = "Stay tuned to WJR. " * 80, "x" * 91
    (tmp_path / "a.xml").write_text(
        '<alert xmlns="urn:oasis:names:tc:emergency:cap:1.2"><sent>2026-12-01T10:00:00-05:00</sent>'
        "<status>Actual</status><msgType>Alert</msgType><scope>Public</scope><info><senderName>Wayne</senderName>"
        f"{pair('eventCode', 'SAME', 'CEM')}<expires>2026-12-01T11:00:00-05:00</expires>"
        f"<description>{text}</description>{pair('parameter', 'EAS-ORG', 'CIV')}{pair('parameter', 'CMAMtext', phone)}"
        f"<area><areaDesc>Detroit</areaDesc>{pair('geocode', 'SAME', '126163')}</area></info></alert>"
    )
    traced = easplan("trace", PLANS / "michigan", tmp_path / "a.xml", "--format", "json").json
    form = ["--source", "Wayne", "--hazard", "x", "--place", "Detroit", "--time", "11", "--short-phone", phone]
    flags = ["--event", "cem", "--county", "126163", "--text", text, *form, "--format", "json"]
    result = easplan("draft", PLANS / "michigan", *flags)
    assert (result.status, result.json["allowed"], result.json["findings"]) == (0, False, traced["findings"])
    found = {finding["rule"].removeprefix("draft-"): finding["severity"] for finding in traced["findings"]}
    assert found == dict.fromkeys(["authority", "location", "length", "call-sign", "phone", "content"], "warning")


def test_the_command_shows_the_header_and_never_approves(easplan, draft):
    flags = ["--event", "NUW", "--county", "Rockingham", "--duration", "70m", "--today", "2026-02-01"]
    result = easplan("draft", with_activation(draft).folder, *flags)
    assert "ZCZC-CIV-NUW-033015+0130-0321200-DRAFT   -" in result.out
    assert "Rockingham County: Every station must air it." in result.out
    assert "approv" not in result.out.lower()


def test_a_plan_that_names_no_authority_is_not_said_to_allow_it(easplan):
    answer = easplan("draft", GRANITE, "--event", "NUW", "--county", "Rockingham", "--format", "json").json
    assert (answer["allowed"], answer["seconds"], answer["findings"][0]["rule"]) == (None, None, "draft-authority")


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (["--event", "NUW"], "--county"),
        (["--event", "NUW", "--county", "033000"], "Say who sends it"),
        (["--event", "NWU", "--county", "Coos"], "is not an event code"),
        (["--event", "NUW", "--county", "Cous"], "Did you mean Coos?"),
        *((["--event", "NUW", "--county", "Coos", "--duration", t], "length of time") for t in ("soon", "0m", "5", "")),
        (["--event", "NUW", "--county", "Coos", "--from", "mayor"], "has no source mayor"),
    ],
)
def test_what_makes_no_header_is_wrong_usage(easplan, flags, words):
    result = easplan("draft", GRANITE, *flags)
    assert (result.status, words in result.err) == (2, True)
