"""Hold an alert against the plan's limits on sender, place, length and wording. It warns, and never approves."""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from msgspec import Struct

from easplan.analysis.alerts.authority import Sender, permission
from easplan.eas import locations
from easplan.eas.events import FEDERAL_DEADLINES
from easplan.eas.header import Header
from easplan.eas.message import DECODER_SECONDS, PHONE_LIMITS, Message
from easplan.plan.model import CALL_SIGN_SERVICES, Plan
from easplan.util.wording import length_of_time, series

WORDS_A_MINUTE = 150

_CALL_SIGN = re.compile(r"\b(?:[KW][A-Z]{2,3} (?:FM|TV)|(?i:[KW][A-Z]{2,3}-(?:AM|FM|TV|DT|LP|LD|CD)))\b")
_FM, _AM = r"(?:8[89]|9\d|10[0-7])\.[13579]", r"(?:5[4-9]|[6-9]\d|1[0-6]\d|170)0"
# 1030 AM is a time of day too, so an AM frequency counts only where the words before it do not make it one.
_FREQUENCY = re.compile(
    rf"\b(?:{_FM}\s*(?:FM|MHz)|FM\s*{_FM}|162\.\d{{2,3}}|{_AM}\s*kHz|AM\s*{_AM}(?! [a-z])"
    rf"|(?<!until )(?<!by )(?<!at )(?<!from )(?<!before )(?<!after )(?<!through ){_AM}\s*AM)\b",
    re.IGNORECASE,
)
# After such words, letters or a number need nothing more to be a station's.
_TUNED_TO = re.compile(
    rf"\b(?i:tuned? (?:in )?to|listen(?:ing)? to|watch|station) ([KW][A-Z]{{2,3}}|{_FM}|{_AM}|(?i:channel) \d+)\b"
)


class Concern(NamedTuple):
    rule: str
    message: str
    fix: str = ""


class AlertReview(Struct, frozen=True):
    sender: Sender
    allowed: bool | None  # whether this sender may use this event there; None where the plan does not settle it
    seconds: int | None  # to read the text aloud, if there is one
    concerns: tuple[Concern, ...]
    unchecked: tuple[str, ...]  # the parts of a message that only a reader can find in its text, or miss


def review(plan: Plan, header: Header, sender: Sender, message: Message) -> AlertReview:
    """Return what the plan has against an alert."""
    allowed, why_not, _ = permission(plan, sender, header.event)
    seconds, outside = reading_seconds(message.text), _outside(sender, header)
    anyway = "Federal rules have it relayed all the same." if header.event in FEDERAL_DEADLINES else ""
    concerns = (
        *([Concern("draft-authority", why_not, anyway)] if why_not else []),
        *_locations(plan, sender, header, outside),
        *_length(plan, header, seconds),
        *_station_names(plan, message),
        *_form(message),
    )
    if outside and allowed is not False and not sender.is_assumed:  # the State, too, sends for several counties
        allowed = False if _given_locations(sender) else None
    return AlertReview(sender, allowed, seconds or None, concerns, tuple(message.unconfirmed_parts))


def reading_seconds(text: str) -> int:
    """Return about how long a text takes to read aloud. Each digit counts as a word."""
    words = len(re.findall(r"\d|[^\W\d_]+(?:['\N{RIGHT SINGLE QUOTATION MARK}][^\W\d_]+)?", text))
    return math.ceil(words * 60 / WORDS_A_MINUTE)


def _given_locations(sender: Sender) -> tuple[str, ...]:
    """Return where the plan says that a sender may send, or nothing if it sets no such limit."""
    limited = all(authority.locations for authority in sender.authorities)
    return tuple(code for authority in sender.authorities for code in authority.locations if limited)


def _outside(sender: Sender, header: Header) -> list[str]:
    """Return the alert's locations that are not the sender's. A county does not contain its state."""
    own = {*(_given_locations(sender) or filter(None, [sender.county]))}
    holders = {code: (code, locations.whole(code), locations.statewide(code)) for code in header.locations}
    return [code for code, places in holders.items() if own and own.isdisjoint((*places, locations.NATION))]


def _locations(plan: Plan, sender: Sender, header: Header, outside: list[str]) -> Iterator[Concern]:
    def named(codes: list[str]) -> str:
        return series(map(locations.describe, codes), most=5)

    if outside and _given_locations(sender):
        yield Concern("draft-location", f"The plan does not let {sender.name} send for {named(outside)}.")
    elif outside:
        subject = f"If {sender.name} sent it, it" if sender.is_assumed else "It"
        message = f"{subject} goes beyond the sender's own county, to {named(outside)}."
        yield Concern("draft-location", message, "The plan does not say that one county may send for another.")
    parts = [code for code in header.locations if code != locations.whole(code) and locations.lookup(code)]
    if parts and plan.about.messages.whole_counties:
        message = f"It is for {named(parts)}, and the plan addresses only whole counties."
        yield Concern("draft-location", message, f"Use {series(dict.fromkeys(map(locations.whole, parts)))}.")


def _length(plan: Plan, header: Header, seconds: int) -> Iterator[Concern]:
    limits = plan.about.messages
    ceilings = (
        (limits.longest, "the plan allows"),
        (DECODER_SECONDS, "a station's decoder need store only"),
        (limits.recommended, "the plan asks for at most"),
    )
    for limit, whose in ceilings if header.event != "EAN" else ():
        if limit and seconds > limit:
            message = f"The text takes about {seconds} seconds to read, and {whose} {length_of_time(limit)}."
            yield Concern("draft-length", message, f"That is about {limit * WORDS_A_MINUTE // 60} words.")
            return


def _station_names(plan: Plan, message: Message) -> Iterator[Concern]:
    if not plan.about.messages.no_call_signs:
        return
    listed = (each.call_sign or each.id for each in plan.sources.values() if each.service in CALL_SIGN_SERVICES)
    letters = {call_sign.partition("-")[0] for call_sign in (*listed, *(row.id for row in plan.licenses.rows))}
    # Only capitals count for letters alone, since some stations' are words, such as WOOD.
    whole = [*_CALL_SIGN.findall(message.text), *_FREQUENCY.findall(message.text)]
    rest = _FREQUENCY.sub("", _CALL_SIGN.sub("", message.text))
    bare = [word for word in re.findall(r"\w+", rest) if word in letters]
    if found := list(dict.fromkeys((*whole, *bare, *_TUNED_TO.findall(rest)))):
        yield Concern(
            "draft-call-sign",
            f"The text names {series(found)}, and the plan forbids a station's call letters or frequency.",
            "Other stations will air the same words.",
        )


def _form(message: Message) -> Iterator[Concern]:
    for text, (kind, limit) in zip((message.short_phone, message.long_phone), PHONE_LIMITS.items(), strict=True):
        if len(text) > limit:
            length = f"has {len(text)} characters, and may have {limit}"
            yield Concern("draft-phone", f"The {kind} text for phones {length}.")
    if message.blank_parts:
        yield Concern("draft-content", f"Its fields leave out {series(f'the {part}' for part in message.blank_parts)}.")
