"""Check call signs, frequencies, channels and sender IDs.

Each `*_fault` function returns None for a possible value, and otherwise sentences that say what is allowed.
"Possible" is all: nothing here knows which stations are licensed.
"""

import re
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

SENDER_ID_LENGTH = 8

_LETTERS = "[KW][A-Z]{2,3}"  # 47 CFR 73.3550
_FM_TRANSLATOR = "[KW](?P<channel>2[0-9][0-9]|300)[A-Z]{2}"  # 74.1283(a)
_TV_TRANSLATOR = "[KW][0-9]{2}[A-Z]{2,3}"  # 74.791

# No rule fixes a Weather Radio call sign. These letters and numbers fit all that the Weather Service lists: KEC65 and
# WZ2500, but also WWF82A and KC2XBZ.
_NWR_LETTERS, _NWR_NUMBER = "[KW][A-Z]{1,2}", "[0-9]{2,4}[A-Z]?|[0-9]X[A-Z]{2}"

# A call sign as people write it, in two parts, and what joins them in its usual form.
SPELLINGS = (
    (rf"({_LETTERS}) ?(AM|FM|TV|DT|LP|LD|CD|CA|(?:FM|LP|DT|HD) ?[1-9][0-9]?)?", "-"),
    (rf"({_TV_TRANSLATOR})(?: (D))?", "-"),
    (r"([KW][0-9]{3}) ?([A-Z]{2})", ""),
    (rf"({_NWR_LETTERS}) ?({_NWR_NUMBER})", ""),
)


class _Service(NamedTuple):
    noun: str
    call_signs: str
    examples: str


_SERVICES = {
    "am": _Service("an AM station", rf"{_LETTERS}(-AM)?", "WXYZ or WXYZ-AM"),
    "fm": _Service(
        "an FM station",
        rf"{_LETTERS}(-FM\d*|-HD\d)?|{_FM_TRANSLATOR}",
        "WXYZ or WXYZ-FM, a booster's like WXYZ-FM1, and a translator's like W250AB, with a channel from 200 to 300",
    ),
    "lpfm": _Service("a low-power FM station", r"[KW][A-Z]{3}(-LP\d*)?", "WXYZ-LP"),
    "tv": _Service("a TV station", rf"{_LETTERS}(-TV|-DT\d*|-CD|-CA)?", "WXYZ, WXYZ-TV, WXYZ-DT or WXYZ-CD"),
    "lptv": _Service(
        "a low-power TV station",
        rf"{_LETTERS}-(LD|CD|LP|CA)|[KW][A-Z]{{3}}|{_TV_TRANSLATOR}(-D)?",
        "WXYZ-LD, WXYZ-CD, WXYZ-LP or W25AB-D",
    ),
    "nwr": _Service("a Weather Radio transmitter", rf"{_NWR_LETTERS}({_NWR_NUMBER})", "KEC65 or WNG673"),
}


class _Band(NamedTuple):
    name: str
    first: Decimal
    last: Decimal
    step: Decimal
    unit: str

    def frequencies(self) -> list[Decimal]:
        return [self.first + self.step * n for n in range(int((self.last - self.first) / self.step) + 1)]

    def has(self, frequency: Decimal) -> bool:
        return self.first <= frequency <= self.last and (frequency - self.first) % self.step == 0


_AM = _Band("AM", Decimal(540), Decimal(1700), Decimal(10), "kHz")  # 73.14
_PACIFIC_AM = _Band("Pacific island AM", Decimal(531), Decimal(1701), Decimal(9), "kHz")
_FM = _Band("FM", Decimal("87.9"), Decimal("107.9"), Decimal("0.2"), "MHz")  # channels 200 to 300: 73.201, 73.501
_NWR = _Band("Weather Radio", Decimal("162.400"), Decimal("162.550"), Decimal("0.025"), "MHz")
_BANDS = {"am": _AM, "fm": _FM, "lpfm": _FM, "nwr": _NWR}
_PACIFIC = ("AS", "GU", "MP")
_FIRST_FM_CHANNEL = 200
_CHANNEL_6_AUDIO = Decimal("87.75")  # low-power TV heard on FM radios: 74.790(o)


@lru_cache(maxsize=16384)
def canonical_call_sign(text: str) -> str | None:
    """Return the usual form of a call sign ("wtts (fm)" is WTTS-FM), or None if the text is not shaped like one."""
    words = re.sub(r"[\s()/\-\u2010-\u2015]+", " ", text.upper()).strip()
    for spelling, joint in SPELLINGS:
        if found := re.fullmatch(spelling, words):
            return joint.join(part.replace(" ", "") for part in found.groups() if part)
    return None


def call_sign_fault(call_sign: str, service: str) -> str | None:
    """Return why a station of this service cannot have this call sign. Services without call signs are not judged."""
    if service not in _SERVICES:
        return None
    canonical = canonical_call_sign(call_sign) or ""
    if re.fullmatch(_SERVICES[service].call_signs, canonical):
        return None
    fitting = [name for name, each in _SERVICES.items() if re.fullmatch(each.call_signs, canonical)]
    noun, _, examples = _SERVICES[service]
    fault = f"{call_sign} is not the call sign of {noun}. Those start with K or W and look like {examples}."
    return f"{fault} It would fit service {' or '.join(fitting)}." if fitting else fault


def translator_frequency(call_sign: str) -> Decimal | None:
    """Return the frequency in MHz that an FM translator's call sign gives, or None for any other call sign."""
    found = re.fullmatch(_FM_TRANSLATOR, canonical_call_sign(call_sign) or "")
    return _FM.first + _FM.step * (int(found["channel"]) - _FIRST_FM_CHANNEL) if found else None


def frequency_fault(frequency: Decimal, service: str, state: str | None) -> str | None:
    """Return why a station of this service cannot be on this frequency (kHz for AM, otherwise MHz)."""
    if not frequency.is_finite():
        return f"{frequency} is not a frequency."
    if frequency == _CHANNEL_6_AUDIO and service in ("fm", "lptv"):
        return None
    if service in ("tv", "lptv"):
        return f"A TV station has a channel, not a frequency. Only low-power channel 6 may give {_CHANNEL_6_AUDIO} MHz."
    band = _PACIFIC_AM if service == "am" and state in _PACIFIC else _BANDS.get(service)
    if band is None or band.has(frequency):
        return None
    return (
        f"{frequency} {band.unit} is not on the {band.name} dial, which runs from {band.first} to {band.last} "
        f"{band.unit} in steps of {band.step}. {_frequency_hint(frequency, band)}"
    )


def _frequency_hint(frequency: Decimal, band: _Band) -> str:
    for service, other in _BANDS.items():
        if other.has(frequency) and not band.first <= frequency <= band.last:
            return f"{frequency} {other.unit} would fit service {service}."
    below = [each for each in band.frequencies() if each < frequency]
    above = [each for each in band.frequencies() if each > frequency]
    nearest = below[-1:] + above[:1]
    return f"The nearest {'are' if len(nearest) > 1 else 'is'} {' and '.join(map(str, nearest))}."


def channel_fault(channel: int, *, rf: bool) -> str | None:
    """Return why this cannot be the channel that a TV station transmits on (`rf`), or the one that viewers see."""
    if not rf:
        return None if 1 <= channel <= 99 else f"{channel} is not a TV channel. Viewers see channels from 1 to 99."
    if 2 <= channel <= 36:
        return None
    fault = f"{channel} is not an RF channel. TV stations transmit on channels 2 to 36."
    return fault if channel < 2 else f"{fault} It may be the channel that viewers see, or one the station has left."


def sender_id_fault(text: str) -> str | None:
    """Return why this cannot be a header's sender ID (47 CFR 11.31(b) and (c)). A short one is padded with spaces."""
    if not text.strip():
        return f"A sender ID cannot be blank. Give up to {SENDER_ID_LENGTH} characters, such as WXYZ/FM."
    faults = []
    if len(text) > SENDER_ID_LENGTH:
        faults.append(f'"{text}" has {len(text)} characters, and a header has room for {SENDER_ID_LENGTH}.')
    if "-" in text or "+" in text:
        slashed = re.sub("[-+]", "/", text)
        faults.append(f'A sender ID cannot hold "-" or "+", which divide the fields of a header. Write "{slashed}".')
    if strange := [character for character in text if not " " <= character <= "~"]:
        faults.append(f"A header cannot carry {strange[0]!r}. Use unaccented letters, digits and plain punctuation.")
    return " ".join(faults) or None
