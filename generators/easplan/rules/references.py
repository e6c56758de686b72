"""Check that every id that a plan refers to is one that it declares."""

import datetime as dt
import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from difflib import get_close_matches

from easplan.analysis.schedule.holidays import holiday_rule
from easplan.eas.broadcast import canonical_call_sign
from easplan.eas.events import EVENTS, ORIGINATORS
from easplan.plan.loader.ids import id_key
from easplan.plan.loader.load import LoadedPlan
from easplan.plan.model import IPAWS
from easplan.rules.registry import Problem, rule
from easplan.util.findings import Position
from easplan.util.wording import did_you_mean, series

Use = tuple[str, Position]

# Each suggestion compares every id, so a plan with thousands of both would otherwise take minutes.
_MAX_SUGGESTIONS = 50
_ROLE = re.compile("(LP|SP|SR|NP|PEP)(-[1-9])?")


def uses(loaded: LoadedPlan, kind: str) -> Iterator[Use]:
    """Yield every use of one kind of code or id, counting each `about` that looks like one."""
    yield from loaded.mentions(kind)
    waivers = loaded.documents.get("waivers")
    for subject, at in loaded.mentions("subject"):
        if waivers is None or at.file != waivers.file:  # waiver-unused judges those
            found, value = _kind_of_subject(loaded, subject)
            if found == kind:
                yield value, at


def _kind_of_subject(loaded: LoadedPlan, subject: str) -> tuple[str, str]:
    group, colon, member = subject.partition(":")
    if colon and group in ("area", "county"):
        return ("area" if group == "area" else "location"), member
    if subject in ("all", "PN") or subject in ORIGINATORS or subject in loaded.ids.areas.values():
        return "", subject
    if subject.isdecimal():
        return "location", subject
    if subject == IPAWS.id or id_key(subject) in loaded.ids.sources:
        return "source", subject
    if re.fullmatch("[A-JL-VX-Z][A-Z]{2}", subject) or subject in EVENTS:
        return "event", subject
    areas = loaded.ids.areas.values()  # none if areas.yaml cannot be read
    return ("area" if did_you_mean(subject, areas) or (not areas and not subject.isupper()) else "source"), subject


@rule("source-unknown", "error", typo=True)
def source_unknown(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A source is named that sources.yaml does not list.

    `ipaws` is a source of every plan. Where a name may stand, as for the sender of a test, only a near miss of a
    listed id is reported. It cannot be waived: list the source, with `incomplete` if little is known of it.
    """
    if not loaded.ids.sources and not loaded.is_complete("sources"):
        return
    known = {*loaded.ids.sources.values(), IPAWS.id}
    misspelled = (use for use in _senders(loaded) if _is_near_miss(use[0], known))
    yield from _unknown((*uses(loaded, "source"), *misspelled), known, "sources.yaml")


@rule("sender-unknown", "warning", typo=True)
def sender_unknown(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A name, such as the originator of a test, looks like a source's id and is not in sources.yaml.

    It would be printed as typed, and no station would be told that the duty is its own. It looks like an id if it is a
    call sign, is in small letters joined by hyphens, or is one word that is nearly a listed id.
    """
    known = {*loaded.ids.sources.values(), IPAWS.id}
    for party, at in _senders(loaded) if loaded.ids.sources else ():
        is_name = holiday_rule(party).sender and not _ROLE.fullmatch(party)
        if party not in known and is_name and _looks_like_id(party, known) and not _is_near_miss(party, known):
            fix = f"{_suggestion(party, known)} If it is a source, list it. If it is a name, write it out in words."
            yield Problem(at, party, f"{party} looks like a source's id, and is not in sources.yaml", fix.strip())


def _senders(loaded: LoadedPlan) -> Iterator[Use]:
    """Yield each name that may be a source's. A contact's id is none, and contact-missing judges whom a step calls."""
    steps, contacts = loaded.documents.get("activation"), {each.id.lower() for each in loaded.plan.contacts.contacts}
    for party, at in loaded.mentions("party"):
        if party.lower() not in contacts and not (steps and at.file == steps.file):
            yield party, at


def _looks_like_id(party: str, known: Collection[str]) -> bool:
    # Letters alone may be an agency's, as KSP is, so a call sign needs its suffix or its number.
    if not (canonical_call_sign(party) or "A").isalpha() or re.fullmatch("[a-z0-9]+([-_][a-z0-9]+)+", party):
        return True
    ids = {form for id in known for form in (id.lower(), id.partition("-")[0].lower() if id.isupper() else "")}
    return " " not in party and bool(get_close_matches(party.lower(), ids, n=1, cutoff=0.75))


@rule("area-unknown", "error", typo=True)
def area_unknown(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """An area is named that areas.yaml does not list.

    Areas are referred to by id, not by name or number. It cannot be waived.
    """
    if loaded.ids.areas or loaded.is_complete("areas"):
        yield from _unknown(uses(loaded, "area"), set(loaded.ids.areas.values()), "areas.yaml")


def _is_near_miss(party: str, known: Collection[str]) -> bool:
    if party in known or " " in party or "-" not in party or _ROLE.fullmatch(party):
        return False
    return bool(get_close_matches(party.lower(), [id.lower() for id in known], n=1, cutoff=0.85))


def _unknown(used: Iterable[Use], known: Collection[str], home: str) -> Iterator[Problem]:
    """Yield one problem for each unknown id in each file, since a renamed entry is one mistake however often used."""
    places: dict[tuple[str, str], list[Position]] = defaultdict(list)
    for id, at in used:
        if id not in known:
            places[id, at.file].append(at)
    for count, ((id, _), positions) in enumerate(places.items()):
        first, *others = sorted(positions)
        hint = _suggestion(id, known) if count < _MAX_SUGGESTIONS else ""
        fix = f"{hint} If not, add it to {home}." if hint else f"Correct it, or add it to {home}."
        if lines := [str(line) for line in dict.fromkeys(at.line for at in others)]:
            fix += f"\nIt is also on line{'s' if len(lines) > 1 else ''} {series(lines, most=8)}."
        yield Problem(first, "", f"{id} is not in {home}", fix)


def _suggestion(id: str, known: Collection[str]) -> str:
    letters = id.partition("-")[0]
    if id.isupper() and (same_letters := sorted(each for each in known if each.partition("-")[0] == letters)):
        return f"Did you mean {series(same_letters, 'or', most=4)}?"
    return did_you_mean(id, sorted(known))
