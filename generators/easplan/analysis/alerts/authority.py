"""Work out who sends an alert, and whether the plan lets that sender use its event."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from msgspec import Struct, structs

from easplan.analysis.network.reach import resolve_sources
from easplan.analysis.participants.roster import participants
from easplan.analysis.participants.senders import is_from_state
from easplan.analysis.station.sender_ids import sender_id
from easplan.eas import locations
from easplan.eas.events import NATIONAL_ALERTS
from easplan.eas.header import Header
from easplan.plan.model import Authority, Level, Plan, Source
from easplan.util.findings import UsageError
from easplan.util.wording import series

_KINDS = {
    "PEP": "the federal government",
    "CIV": "a civil authority",
    "WXR": "the National Weather Service",
    "EAS": "a station or cable system",
}


class Sender(Struct, frozen=True):
    """Whoever first sends an alert: one of the plan's authorities or sources, or only a kind of body."""

    name: str
    originator: str
    levels: tuple[Level, ...] = ()  # none if they are not known
    authorities: tuple[Authority, ...] = ()  # it acts as any of these
    source: Source | None = None
    county: str = ""  # its own, if it is a county's
    is_assumed: bool = False  # the alert does not name it, so it is taken from the locations

    @property
    def through(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(party for authority in self.authorities for party in authority.through))


class Permission(NamedTuple):
    """Whether a sender may use an event. It is None where the plan does not say, or says both."""

    allowed: bool | None
    why_not: str = ""  # in a sentence, unless it is allowed
    reserved_for: str = ""  # who may, in words


def county_authorities(plan: Plan, county: str) -> tuple[Authority, ...]:
    """Return the authorities that are a county's own. Where none names it, they are the purely local ones."""
    every = plan.contacts.authorities
    named = tuple(each for each in every if any(locations.matches(code, [county]) for code in each.counties))
    return named or tuple(
        each
        for each in every
        if each.levels == ("local",)
        and not each.counties
        and any(locations.matches(code, [county]) for code in each.locations or [county])
    )


def county_sender(plan: Plan, county: str) -> Sender:
    """Return a county's own authority as a sender."""
    county = locations.whole(county)
    own = county_authorities(plan, county) if county in plan.counties else ()
    return Sender(locations.describe(county), "CIV", ("local",), own, county=county)


def named_sender(plan: Plan, id: str, county: str = "") -> Sender:
    """Return the authority or source with this id. An authority that many counties have is taken as `county`'s."""
    authorities = {each.id.lower(): each for each in plan.contacts.authorities if each.id}
    try:
        source = plan.source(resolve_sources(plan, [id])[0])
    except UsageError as error:
        if id.lower() not in authorities:
            raise UsageError(f"{error} Its authorities are {series(authorities)}." if authorities else error) from None
        source = None
    if authority := authorities.get((source.id if source else id).lower()):
        homes = [*filter(locations.whole_county, authority.counties)]
        own = homes[0] if len(homes) == 1 else county and locations.whole(county) if authority.counties else ""
        name = source.label if source else authority.label
        return Sender(name, _originator(authority.levels, source), authority.levels, (authority,), source, own)
    assert source
    levels: tuple[Level, ...] = ("weather",) if source.service == "nwr" else source.origin_of
    return Sender(source.label, _originator(levels, source), levels, source=source)


def sender_of(plan: Plan, header: Header, sources: Sequence[str] = (), name: str = "") -> Sender:
    """Return who sent an alert, from the `sources` said to send it, its sender ID, a CAP `name`, or its locations."""
    county = next(filter(locations.whole_county, map(locations.whole, header.locations)), "")
    typed, originator = header.sender.strip().upper(), header.originator
    agencies = [source for source in plan.sources.values() if source.service == "agency"]
    named = (
        *(id for id in sources if originator == "EAS" or any(id == agency.id for agency in agencies)),
        *(each.id for each in agencies if each.sender_id and _as_sent(each.sender_id) == _as_sent(typed)),
        *(each.id for each in agencies if name and each.name and _is_same_body(name, each.name)),
    )
    if named:
        return structs.replace(named_sender(plan, named[0], county), originator=originator)
    kind = _KINDS.get(originator, originator)
    if originator != "CIV":
        levels: dict[str, tuple[Level, ...]] = {"PEP": ("national",), "WXR": ("weather",)}
        return Sender(kind, originator, levels.get(originator, ()))
    if is_from_state(plan, header, sources):
        return Sender("the State", originator, ("state",), is_assumed=True)
    is_relayed = any(sender_id(plan, each) == header.sender for each in participants(plan).values() if each.source)
    if is_relayed or not county:
        return Sender(kind, originator)
    return structs.replace(county_sender(plan, county), is_assumed=True)


def permission(plan: Plan, sender: Sender, event: str) -> Permission:
    """Return whether the plan lets a sender use an event."""
    policy, name = plan.events.get(event), sender.name
    refusal = f"The plan does not allow {event} from {name}, only from"
    if event in NATIONAL_ALERTS and sender.originator != "PEP":
        return Permission(False, f"Only {_KINDS['PEP']} sends {event}.")
    if policy is None:
        return Permission(None, f"The plan does not list {event}.")
    if policy.originators and sender.originator not in policy.originators:
        who = series((_KINDS.get(code, code) for code in policy.originators), "or")
        return Permission(False, f"{refusal} {who}.", who)
    is_given = any(event in authority.events for authority in sender.authorities)
    if (is_issuer := _is_issuer(plan, sender, event)) is not True:
        who = series(map(plan.label_of, policy.issued_by), "or").replace("The ", "the ", 1) or "the State"
        if is_given:
            both = f"The plan lists {event} for {name}, yet reserves it for {who}. Ask the committee which holds."
            return Permission(None, both, who)
        unknown = f"The plan reserves {event} for {who}, and who first sent this is not known."
        return Permission(is_issuer, unknown if is_issuer is None else f"{refusal} {who}.", who)
    if sender.authorities and not is_given and all(authority.events for authority in sender.authorities):
        return Permission(False, f"{event} is not among the events that the plan gives to {name}.")
    if sender.county and not (sender.authorities or sender.is_assumed):
        return Permission(None, f"{plan.our_text} names nobody who may send an alert for {name}.")
    return Permission(True)


def _is_issuer(plan: Plan, sender: Sender, event: str) -> bool | None:
    """Return whether a sender is among those that an event is reserved for, or None if that cannot be told."""
    policy = plan.events[event]
    if not policy.issued_by and policy.level != "state":
        return True
    if not _names([sender.source.id] if sender.source else [], sender.authorities).isdisjoint(policy.issued_by):
        return True
    if not sender.levels:
        return None
    if policy.issued_by and _names(plan.sources, plan.contacts.authorities).issuperset(policy.issued_by):
        return sender.is_assumed and "state" in sender.levels
    return "state" in sender.levels if policy.level == "state" else None


def _names(sources: Iterable[str], authorities: Iterable[Authority]) -> set[str]:
    """Return all that `issued_by` may call these sources and authorities."""
    return {*sources, *(name for each in authorities for name in (each.id, each.organization))}


def _originator(levels: Sequence[Level], source: Source | None) -> str:
    if source and source.originator:
        return source.originator
    if source and source.is_participant:
        return "EAS"
    return "WXR" if "weather" in levels else "PEP" if list(levels) == ["national"] else "CIV"


def _as_sent(id: str) -> str:
    """Return a sender ID as a header would hold it, since plans print some that are too long or have a dash."""
    return id.upper().replace("-", "/")[:8].strip()


def _is_same_body(name: str, listed: str) -> bool:
    return listed.partition(" (")[0].casefold() in name.casefold()
