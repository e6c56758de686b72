"""The words of an alert, and the limits on them that hold everywhere."""

from collections.abc import Mapping
from typing import NamedTuple

DECODER_SECONDS = 120  # of audio, which is all that a decoder need store: 47 CFR 11.33(a)(3)(i)
PHONE_LIMITS = {"short": 90, "long": 360}  # characters in a Wireless Emergency Alert: 47 CFR 10.430
PARTS = ("source", "hazard", "place", "action", "time")


class Message(NamedTuple):
    """What an alert says."""

    text: str = ""  # to be read on the air
    short_phone: str = ""
    long_phone: str = ""
    parts: Mapping[str, str] = {}  # the words for each of PARTS, if it was written on a form


NO_MESSAGE = Message()
