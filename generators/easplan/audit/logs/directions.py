"""Find the words by which units and operators say that an alert was received or sent."""

import re
from typing import NamedTuple

_RECEIVED = "received?|recieved|rcvd|recvd?|rec'd|recd|rx|heard|decoded?"
_SENT = "sent|send|tx|aired|relayed|forwarded|transmit(?:ted)?|retransmitted|originated|encoded|xmit"
# What the first group matches only looks like a direction: it denies one, or is about the alert's issuer or an e-mail.
_WORDS = re.compile(
    rf"\b(?:((?:not|never|be|EOM|CAP)[ -]+(?:(?:yet|been|auto)[ -]+)*(?:{_RECEIVED}|{_SENT})"
    rf"|(?:originated|sent|transmitted|relayed) (?:by|from)|forwarded message|mail (?:was |is )?sent)"
    rf"|({_RECEIVED})|({_SENT}))\b",
    re.I,
)


class Direction(NamedTuple):
    sent: bool
    word: str
    offset: int


def directions_in(text: str) -> list[Direction]:
    """Return the text's words of direction, in order."""
    return [Direction(bool(word[3]), word[0].lower(), word.start()) for word in _WORDS.finditer(text) if not word[1]]


def is_sent(text: str) -> bool | None:
    """Return whether the text says that an alert was sent, or None if it says neither that nor received, or both."""
    said = {direction.sent for direction in directions_in(text)}
    return said.pop() if len(said) == 1 else None
