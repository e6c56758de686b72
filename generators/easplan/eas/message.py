"""The words of an alert, and the limits on them that hold everywhere."""

import re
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

    @property
    def blank_parts(self) -> list[str]:
        """The fields of its form that are empty."""
        return [part for part, words in self.parts.items() if not words.strip()]

    @property
    def unconfirmed_parts(self) -> list[str]:
        """The PARTS of which it is not known whether its text gives them. Only a field's very words show that."""
        text, fields = _plain(self.text), {part: _plain(self.parts.get(part, "")) for part in PARTS}
        if not text or text == _plain(" ".join(fields.values())):
            return []
        return [part for part, words in fields.items() if not (words and f" {words} " in f" {text} ")]


def _plain(text: str) -> str:
    return " ".join(re.findall(r"\w+", text.casefold()))


NO_MESSAGE = Message()
