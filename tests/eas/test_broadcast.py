from decimal import Decimal

import pytest

from easplan.eas.broadcast import (
    call_sign_fault,
    canonical_call_sign,
    channel_fault,
    frequency_fault,
    sender_id_fault,
    translator_frequency,
)

SPELLINGS = {
    "WTTS-FM": ["wtts(fm)", "WTTS (FM)", "WTTS FM", "WTTS/FM ", "wtts-fm", "WTTSFM", "WTTS\N{EN DASH}FM"],
    "WJR-AM": ["wjr am", "WJRAM"],
    "WTTS": ["wtts"],
    "WHAM": ["wham"],
    "KEC65": ["kec-65", "KEC 65"],
    "W250XB": ["w250xb", "W250-XB"],
    "WFCC-FM1": ["WFCCFM-1", "wfcc-fm1"],
    "KPCR-LP": ["kpcr lp"],
    "WDIV-DT2": ["WDIV DT2"],
    "K25AB-D": ["k25ab d"],
    "K25ABD": ["k25abd"],
    None: ["", "WJ", "CKLW", "WTTS-XM", "WTTS 92.3", "npr-squawk", "WXYZA"],
}


@pytest.mark.parametrize(("text", "usual"), [(text, usual) for usual, texts in SPELLINGS.items() for text in texts])
def test_canonical_call_sign(text, usual):
    assert canonical_call_sign(text) == usual


@pytest.mark.parametrize(
    ("call_sign", "services"),
    [
        ("WJR", {"am", "fm", "tv"}),
        ("WKAR", {"am", "fm", "tv", "lpfm", "lptv"}),
        ("WJR-AM", {"am"}),
        ("WKAR-FM", {"fm"}),
        ("WFCC-FM1", {"fm"}),
        ("W250XB", {"fm"}),
        ("W350XB", set()),
        ("KPCR-LP", {"lpfm", "lptv"}),
        ("WDIV-TV", {"tv"}),
        ("WHNE-LD", {"lptv"}),
        ("WLPC-CD", {"tv", "lptv"}),
        ("K25AB-D", {"lptv"}),
        ("KEC65", {"nwr"}),
        ("WZ2500", {"nwr"}),
        ("WWF82A", {"nwr"}),
        ("KC2XBZ", {"nwr"}),
        ("QJR", set()),
    ],
)
def test_a_call_sign_must_fit_its_service(call_sign, services):
    every = ("am", "fm", "tv", "lpfm", "lptv", "nwr")
    assert {service for service in every if call_sign_fault(call_sign, service) is None} == services


def test_a_call_sign_fault_names_the_service_it_would_fit():
    assert call_sign_fault("WKAR-FM", "am").endswith("WXYZ or WXYZ-AM. It would fit service fm.")


@pytest.mark.parametrize(
    ("frequency", "service", "state"),
    [
        ("540", "am", "MI"),
        ("1700", "am", None),
        ("567", "am", "GU"),
        ("87.9", "fm", None),
        ("107.90", "lpfm", None),
        ("87.75", "lptv", None),
        ("162.4", "nwr", None),
        ("162.550", "nwr", None),
    ],
)
def test_possible_frequencies(frequency, service, state):
    assert frequency_fault(Decimal(frequency), service, state) is None


@pytest.mark.parametrize(
    ("frequency", "service", "state", "advice"),
    [
        ("530", "am", None, "The nearest is 540."),
        ("567", "am", "MI", "The nearest are 560 and 570."),
        ("570", "am", "GU", "The nearest are 567 and 576."),
        ("96.4", "fm", None, "The nearest are 96.3 and 96.5."),
        ("108.1", "fm", None, "The nearest is 107.9."),
        ("760", "fm", None, "760 kHz would fit service am."),
        ("96.3", "am", None, "96.3 MHz would fit service fm."),
        ("162.41", "nwr", None, "The nearest are 162.400 and 162.425."),
        ("96.3", "tv", None, "has a channel"),
        ("NaN", "fm", None, "not a frequency"),
    ],
)
def test_impossible_frequencies(frequency, service, state, advice):
    assert advice in frequency_fault(Decimal(frequency), service, state)


def test_a_translator_is_named_for_its_channel():
    frequencies = [translator_frequency(call_sign) for call_sign in ("K201AG", "w250xb", "W300AA", "WKAR", "K25AB")]
    assert frequencies == [Decimal("88.1"), Decimal("97.9"), Decimal("107.9"), None, None]


def test_channels():
    channels = (0, 1, 2, 36, 37, 62, 100)
    assert [channel for channel in channels if not channel_fault(channel, rf=True)] == [2, 36]
    assert [channel for channel in channels if not channel_fault(channel, rf=False)] == [1, 2, 36, 37, 62]


@pytest.mark.parametrize("text", ["WJR", "WKAR/FM ", "KDTX/NWS"])
def test_possible_sender_ids(text):
    assert sender_id_fault(text) is None


@pytest.mark.parametrize(
    ("text", "advice"),
    [(" ", "blank"), ("WKAR-FM", '"WKAR/FM"'), ("A+B", '"A/B"'), ("MICHIGAN1", "9 characters"), ("PEÑA", "'Ñ'")],
)
def test_impossible_sender_ids(text, advice):
    assert advice in sender_id_fault(text)
