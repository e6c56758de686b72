"""Find the words by which units and operators say that an alert was received or sent."""

import re
from typing import NamedTuple

_RECEIVED = "received?|recieved|rcvd|recvd?|rec'd|recd|rx|heard|decoded?"
_SENT = "sent|send|tx|aired|relayed|forwarded|transmit(?:ted)?|retransmitted|originated|encoded|xmit"
_NOT = r"(?:not|never|no|\w+n't|be|(?:failed|unable|scheduled|waiting) to)[ -]+(?:(?:yet|been|be|auto)[ -]+)*"
_FAILED = "failed|failure|aborted|blocked|pending"
# An alert that is said not to have been sent must not count as sent, even with the station's own ID on it.
_UNSENT = (
    rf"{_NOT}(?:{_SENT}|forward|relay)"
    rf"|(?:{_SENT}|forward(?:ing)?|relay|transmission)(?:[ :=-]+(?:{_FAILED})|[:=?] *no)"
)
# These only look like a direction: they deny a receipt, or are about the alert's end, its issuer or an e-mail.
_NEITHER = (
    rf"{_NOT}(?:{_RECEIVED})|(?:EOM|CAP|audio)[ -]+(?:{_NOT})?(?:{_RECEIVED}|{_SENT})"
    r"|(?:originated|sent|transmitted|relayed) (?:by|from)|forwarded message|mail (?:was |is )?sent"
)
# A Sage's decoder port puts one of these before each header. Only the first means that it aired.
PORT_WORDS = ("local", "match", "nomatch", "dup")
_PORT_SENT, _PORT_RECEIVED = (f"(?:{'|'.join(words)})(?=: *ZCZC)" for words in (PORT_WORDS[:1], PORT_WORDS[1:]))
_WORDS = re.compile(rf"\b(?:({_NEITHER})|({_UNSENT}|{_RECEIVED}|{_PORT_RECEIVED})|({_SENT}|{_PORT_SENT}))\b", re.I)
_ABSENT = r"missed|missing(?! audio| EOM)|none \w+"  # "None" by itself means that there is no remark
_DENIALS = {
    False: re.compile(
        rf"^(?:{_ABSENT})\b|(?<!EOM )(?<!audio )\b(?:{_NOT}|no test )(?:{_RECEIVED})\b",
        re.I,
    ),
    True: re.compile(rf"^(?:missed|{_FAILED})\b|(?<!EOM )(?<!audio )\b(?:{_UNSENT})\b", re.I),
}
_LATE = re.compile(r"\b(?:late|delayed|held)\b", re.I)
_PARTS = {
    "attention signal": "(?:attention|attn|two)[ -](?:signal|tones?)",
    "script": "audio|script|voice",
    "end of message": "EOM|end[ -]of[ -]message",
}
_LACKS = {
    part: re.compile(
        rf"\b(?:(?:no|without|missing) (?:\w+ (?:\w+ )?n?or )?(?:{words})\b(?! (?:problem|issue|fault))"
        rf"|(?:{words})[ :]+(?:was )?(?:missing|{_FAILED}|{_NOT}(?:{_SENT}|played))\b)",
        re.I,
    )
    for part, words in _PARTS.items()
}
_FILLER = re.compile(r"\b(?:tests?|weekly|monthly|r[wm]t|was|it|the|this|week|from|at all)\b|[\W\d]+", re.I)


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


def denies(remark: str, *, sent: bool) -> bool:
    """Return whether a remark on a record says that it was not sent after all, or else not received."""
    return _DENIALS[sent].search(remark) is not None


def parts_lacking(remark: str) -> tuple[str, ...]:
    """Return the parts that a remark says an airing went without."""
    return tuple(part for part, pattern in _LACKS.items() if pattern.search(remark))


def cause_in(remark: str) -> str:
    """Return a remark that says that something went wrong and also says more, which is taken as why. Or else ""."""
    rest = remark
    for pattern in (*_DENIALS.values(), *_LACKS.values(), _LATE):
        rest = pattern.sub("", rest)
    return remark if rest != remark and _FILLER.sub("", rest) else ""
