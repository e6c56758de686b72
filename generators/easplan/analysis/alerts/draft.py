"""Turn what someone has drafted into a header, review it and follow it through the plan. Nothing is sent."""

import datetime as dt
from collections.abc import Sequence

from msgspec import Struct, structs

from easplan.analysis.alerts.authority import county_sender, named_sender
from easplan.analysis.alerts.review import AlertReview, Concern, review
from easplan.analysis.alerts.trace import Trace, trace_from
from easplan.eas import locations
from easplan.eas.county_names import parse_county
from easplan.eas.events import EVENTS
from easplan.eas.header import Header, legal_validity
from easplan.eas.message import Message
from easplan.plan import values
from easplan.plan.model import Plan
from easplan.util.findings import UsageError
from easplan.util.wording import did_you_mean

_SENDER_ID = "DRAFT   "  # a real unit puts its own here


class Draft(Struct, frozen=True):
    message: Message
    review: AlertReview
    trace: Trace
    asked_for: dt.timedelta  # the header rounds this to a step that it can hold


def check_draft(
    plan: Plan,
    event: str,
    counties: Sequence[str],
    message: Message,
    now: dt.datetime,
    *,
    duration: str = "1h",
    sender_id: str = "",
) -> Draft:
    """Return what the plan makes of a draft, given as it was typed. Raise UsageError if it makes no header."""
    codes = tuple(dict.fromkeys(parse_county(text, plan.about.states).code_without_part() for text in counties))
    if not codes:
        raise UsageError("Give at least one county. A draft is never taken to be for the whole state.")
    if len(codes) > locations.MAX_HEADER_LOCATIONS:
        raise UsageError(f"A header holds {locations.MAX_HEADER_LOCATIONS} locations, and this has {len(codes)}.")
    county = next((code for code in codes if locations.whole_county(locations.whole(code))), "")
    if not (sender_id or county):
        raise UsageError(f"Say who sends it, since {locations.describe(codes[0])} is no county.")
    sender = named_sender(plan, sender_id, county) if sender_id else county_sender(plan, county)
    asked_for, utc = _duration(duration), now.astimezone(dt.UTC)
    day, time = utc.timetuple().tm_yday, dt.time(utc.hour, utc.minute)
    header = Header(sender.originator, _event(event), codes, legal_validity(asked_for), day, time, _SENDER_ID)
    fields = [words for words in message.parts.values() if words.strip()]
    # A form with nothing in it was not used, so it leaves nothing out.
    message = message._replace(text=message.text.strip() or " ".join(fields), parts=message.parts if fields else {})
    reviewed = review(plan, header, sender, message)
    if foreign := [code for code in codes if locations.whole_county(code) and code not in plan.counties]:
        beyond = (Concern("draft-location", f"{locations.describe(code)} is not in this plan.") for code in foreign)
        reviewed = structs.replace(reviewed, concerns=(*reviewed.concerns, *beyond))
    return Draft(message, reviewed, trace_from(plan, header, sender), asked_for)


def _event(text: str) -> str:
    """Return the code of an event, given that or its name."""
    codes = {**{event.name.upper(): code for code, event in EVENTS.items()}, **{code: code for code in EVENTS}}
    if code := codes.get(values.code(text)):
        return code
    raise UsageError(f"{text} is not an event code. {did_you_mean(text, codes) or 'Give one such as EVI.'}")


def _duration(text: str) -> dt.timedelta:
    try:
        length = dt.timedelta(seconds=values.seconds_in(values.duration(text)))
    except (values.InvalidValueError, ValueError, KeyError, IndexError, OverflowError):
        length = dt.timedelta()
    if length <= dt.timedelta():
        raise UsageError(f"{text} is not a length of time. Write it like 45m or 2h.")
    return length
