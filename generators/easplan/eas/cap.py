"""Read an IPAWS CAP message, and turn it into a header as the ECIG guide directs (47 CFR 11.56(a)(2)).

Signatures are not verified.
"""

import datetime as dt
import re
from collections.abc import Iterator
from dataclasses import dataclass
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from easplan.eas.events import ORIGINATORS
from easplan.eas.header import Header, legal_validity
from easplan.eas.locations import MAX_HEADER_LOCATIONS
from easplan.eas.message import NO_MESSAGE, Message
from easplan.util.wording import series

MAX_BYTES = 20_000_000  # real messages, with their audio embedded, run to half a megabyte

_CAP_1_1, _CAP_1_2 = (f"{{urn:oasis:names:tc:emergency:cap:1.{minor}}}alert" for minor in (1, 2))
_STRAY = "a character is out of place here, such as a bare & or <"
_SENDER = "IPAWS   "  # a real unit puts its own ID here
_RADIO_SENDER = "NWS     "  # and a real transmitter its office's
_BLOCKED = "Its sender blocked it from EAS (BLOCKCHANNEL)."
_RADIO_ONLY = (
    f"{_BLOCKED} That closes only the way through IPAWS: the Weather Service airs its warnings on Weather Radio, "
    "so it is traced from there. Each transmitter's own header names only the counties that it serves."
)


class CapError(ValueError):
    def __init__(self, message: str, line: int = 1, column: int = 1) -> None:
        super().__init__(message)
        self.line = line
        self.column = column


@dataclass(frozen=True, slots=True)
class CapMessage:
    identifier: str
    sender: str
    sent: dt.datetime
    headline: str
    header: Header | None  # None if it lacks what a header needs
    not_aired_because: tuple[str, ...]
    remarks: tuple[str, ...]
    originator_assumed: bool = False  # the file names none
    radio_only: bool = False  # a Weather Service message that IPAWS does not hand to stations
    message: Message = NO_MESSAGE


def read_cap(data: bytes, originator: str = "") -> CapMessage:
    """Parse a CAP message. Raise CapError if it is malformed; one that is not for air comes back with the reasons.

    `originator` stands in for one that the message does not name.
    """
    alert = _alert_in(_parse(data))
    sent = _time(alert, "sent")
    if sent is None:
        raise CapError("the message has no <sent> time")
    infos = alert.findall("{*}info")
    english = (info for info in infos if (_text(info, "language") or "en").lower().startswith("en"))
    info = next(english, infos[0] if infos else None)
    reasons, remarks = list(_reasons_not_aired(alert)), ["Its signature is not verified."]
    header, assumed, radio_only = None, "", False
    if info is not None:
        named = next(_values(info, "{*}parameter", "EAS-ORG"), "")
        assumed = "" if named else originator or ("CIV" if alert.tag == _CAP_1_1 else "")
        blocked = "EAS" in _values(info, "{*}parameter", "BLOCKCHANNEL")
        radio_only = blocked and (named or assumed) == "WXR"
        header, faults = _header(info, sent, named or assumed, _RADIO_SENDER if radio_only else _SENDER)
        reasons += [_BLOCKED, *faults] if blocked and not radio_only else faults
        remarks += _remarks(alert, info)
        if assumed:
            why = "as you asked" if originator else "as a decoder does with CAP 1.1"
            remarks.append(f"The file names no originator (the EAS-ORG parameter). {assumed} is assumed, {why}.")
        if radio_only and not reasons:
            remarks.append(_RADIO_ONLY)
    elif not reasons:
        reasons.append("It has no <info> block, so there is nothing to air.")
    headline = _text(info, "headline") if info is not None else ""
    identifier, sender = _text(alert, "identifier"), _text(alert, "sender")
    message = NO_MESSAGE if info is None else _message(info)
    return CapMessage(
        identifier, sender, sent, headline, header, tuple(reasons), tuple(remarks), bool(assumed), radio_only, message
    )


def _message(info: Element) -> Message:
    """Return the words of an <info> block. Stations read EASText if it is there, or the description and instruction."""
    parameters = {_text(pair, "valueName").upper(): _text(pair, "value") for pair in info.findall("{*}parameter")}
    description, instruction = _text(info, "description"), _text(info, "instruction")
    parts = {
        "source": _text(info, "senderName"),
        "hazard": description or _text(info, "headline"),
        "place": _text(info, "area/{*}areaDesc"),
        "action": instruction,
        "time": _text(info, "expires"),
    }
    text = parameters.get("EASTEXT") or f"{description} {instruction}".strip()
    return Message(text, parameters.get("CMAMTEXT", ""), parameters.get("CMAMLONGTEXT", ""), parts)


def _parse(data: bytes) -> Element:
    if len(data) > MAX_BYTES:
        raise CapError(f"this file is larger than the limit of {MAX_BYTES // 1_000_000} MB")
    try:
        return ElementTree.fromstring(data.lstrip(), forbid_dtd=True)
    except DefusedXmlException:
        raise CapError("this XML declares a DOCTYPE or entities, which a CAP message never does") from None
    except ParseError as error:
        line, column = error.position
        cause = str(error).partition(":")[0].replace("not well-formed (invalid token)", _STRAY)
        raise CapError(f"this is not well-formed XML: {cause}", line, column + 1) from None
    except (LookupError, ValueError) as error:
        raise CapError(f"this XML's encoding cannot be read ({error}); save it as UTF-8") from None


def _alert_in(root: Element) -> Element:
    alerts = [element for element in root.iter() if element.tag in (_CAP_1_1, _CAP_1_2)]
    if len(alerts) != 1:
        raise CapError(f"this file holds {len(alerts) or 'no'} CAP 1.2 <alert> elements, and must hold one")
    return alerts[0]


def _reasons_not_aired(alert: Element) -> Iterator[str]:
    status, scope, kind = (_text(alert, name) for name in ("status", "scope", "msgType"))
    if kind.lower() == "cancel":
        yield "It is a cancellation: it stops an earlier alert that is still waiting, and is not itself aired."
    elif kind.lower() not in ("alert", "update"):
        yield f"Its type is {kind or 'not given'}, and only an Alert or an Update is aired."
    if status.lower() != "actual":
        yield f"Its status is {status or 'not given'}, and only Actual messages are aired. On-air tests are Actual too."
    if scope.lower() != "public":
        yield f"Its scope is {scope or 'not given'}, and only Public messages are aired."


def _header(info: Element, sent: dt.datetime, originator: str, sender: str) -> tuple[Header | None, list[str]]:
    event = next(_values(info, "{*}eventCode", "SAME"), "")
    codes = _locations(info)[:MAX_HEADER_LOCATIONS]
    expires = _time(info, "expires")
    needs = {
        "It has no originator code (the EAS-ORG parameter).": originator,
        f"Its originator code is {originator[:20]}, and a decoder takes only {series(ORIGINATORS, 'or')}.": (
            not originator or originator in ORIGINATORS
        ),
        "It has no SAME event code.": re.fullmatch("[A-Z]{3}", event) and event != "NWS",
        "It has no SAME location.": codes,
        f"Its locations are not all six digits: {' '.join(codes)}.": all(re.fullmatch("[0-9]{6}", c) for c in codes),
        "It has no <expires> time.": expires,
        "It had expired when it was issued.": expires is None or expires > sent,
    }
    faults = [fault for fault, met in needs.items() if not met]
    header = None
    if expires and not faults:
        utc = sent.astimezone(dt.UTC)
        day, time = utc.timetuple().tm_yday, dt.time(utc.hour, utc.minute)
        header = Header(originator, event, codes, legal_validity(expires - sent), day, time, sender)
    return header, faults


def _remarks(alert: Element, info: Element) -> Iterator[str]:
    if not any((code.text or "").strip() == "IPAWSv1.0" for code in alert.findall("{*}code")):
        yield "It does not declare the IPAWS profile, so a decoder may refuse it."
    if left_out := _locations(info)[MAX_HEADER_LOCATIONS:]:
        yield f"A header holds {MAX_HEADER_LOCATIONS} locations, so these are left out: {' '.join(left_out)}."
    if len(info.findall("{*}area")) > 1:
        yield "It has several <area> blocks. All are used here, but a decoder may read only the first."


def _locations(info: Element) -> tuple[str, ...]:
    return tuple(dict.fromkeys(_values(info, "{*}area/{*}geocode", "SAME", "FIPS6")))


def _values(info: Element, path: str, *names: str) -> Iterator[str]:
    return (_text(pair, "value").upper() for pair in info.findall(path) if _text(pair, "valueName").upper() in names)


def _text(parent: Element, name: str) -> str:
    return " ".join(parent.findtext(f"{{*}}{name}", "").split())


def _time(parent: Element, name: str) -> dt.datetime | None:
    if not (text := _text(parent, name)):
        return None
    try:
        time = dt.datetime.fromisoformat(text)
    except ValueError:
        time = None
    if time is None or time.tzinfo is None or not 1900 < time.year < 9000:
        raise CapError(f"<{name}> must be a time with its offset, like 2026-10-01T09:50:00-04:00, and is {text[:40]}")
    return time
