"""Work out the sender ID that a station puts in its headers."""

import re
from collections.abc import Mapping, Sequence

from easplan.analysis.participants.roster import Participant
from easplan.analysis.participants.units import sharers_of
from easplan.eas.broadcast import SENDER_ID_LENGTH, sender_id_fault
from easplan.plan.model import Plan, Service

_BANDS: Mapping[Service | None, str] = {"am": "AM", "fm": "FM", "tv": "TV", "lpfm": "LP", "lptv": "LD"}


def sender_id(plan: Plan, participant: Participant) -> str | None:
    """Return the sender ID that the plan gives, or makes from the call sign. A dash is a slash (47 CFR 11.31(b))."""
    source = participant.source
    if participant.is_group:
        return None
    if source and source.sender_id:
        text = source.sender_id
    elif participant.service == "cable":
        return None
    else:
        call_signs = [one.call_sign or one.id for one in (source, *sharers_of(plan, participant)) if one]
        text = sender_id_text(plan, [call.upper() for call in call_signs or [participant.id]], participant.service)
    return None if sender_id_fault(text) else text.ljust(SENDER_ID_LENGTH)


def sender_id_text(plan: Plan, call_signs: Sequence[str], service: Service | None) -> str:
    """Return what the plan's rule makes of a station's call sign, which is followed by any that share its unit."""
    rule, (letters, _, suffix) = plan.about.sender_ids, call_signs[0].partition("-")
    if rule.pattern:
        # A translator's call sign is whole without a band.
        band = suffix or (_BANDS.get(service, "") if len(letters) <= 4 else "")
        return re.sub("CALL|BAND", lambda word: letters if word[0] == "CALL" else band, rule.pattern).rstrip("/ ")
    if rule.style == "call-letters":
        return "".join(call.partition("-")[0].ljust(4) for call in call_signs[: 2 if len(call_signs) == 2 else 1])
    return call_signs[0].replace("-", "/")
