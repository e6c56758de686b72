"""The records of areas.yaml, sources.yaml and monitoring.yaml: who is where, and who listens to whom."""

from collections.abc import Collection, Mapping
from decimal import Decimal
from typing import Literal, get_args

from msgspec import field

from easplan.eas import locations
from easplan.plan.model.base import LEVELS, Cited, KeyedFile, Level, Record

ParticipantService = Literal["am", "fm", "tv", "lpfm", "lptv", "cable"]
Service = Literal[ParticipantService, "nwr", "feed", "agency", "cap"]
PARTICIPANT_SERVICES: tuple[Service, ...] = get_args(ParticipantService)
CALL_SIGN_SERVICES: tuple[Service, ...] = (*(each for each in PARTICIPANT_SERVICES if each != "cable"), "nwr")


def holds_any(roles: Collection[str], wanted: Collection[str]) -> bool:
    """Return whether a station with these roles has a wanted one. LP stands for every LP-n, and no role is PN."""
    return any(role in wanted or role.partition("-")[0] in wanted for role in roles or ["PN"])


class Area(Cited, frozen=True):
    id: str
    name: str
    number: int | None = None
    counties: Mapping[str, str] = {}
    parts: Mapping[str, str] = {}
    supports: tuple[str, ...] = ()
    other_states: tuple[str, ...] = ()
    lp_accepts_coverage: bool = False


class AreasFile(KeyedFile[Area], frozen=True):
    areas: Mapping[str, Area] = {}
    unassigned: Mapping[str, str] = {}
    unassigned_because: str = ""

    @property
    def entries(self) -> Mapping[str, Area]:
        return self.areas


class Source(Cited, frozen=True):
    id: str
    service: Service
    name: str = ""
    call_sign: str = ""
    frequency: Decimal | None = None
    channel: int | None = None
    rf_channel: int | None = None
    facility_id: int | None = None
    psid: str = ""
    operator: str = ""
    medium: str = ""
    url: str = ""
    language: str = ""
    city: str = ""
    state: str = ""
    county: str | None = None
    coverage: tuple[str, ...] = ()
    areas: tuple[str, ...] = ()
    roles: tuple[str, ...] = ()
    doubtful_roles: tuple[str, ...] = ()
    origin_of: tuple[Level, ...] = ()
    carries: tuple[Level, ...] = LEVELS
    repeats: str | None = None
    shares_unit: str | None = None
    incomplete: str = ""
    decoder_only: bool | None = None
    daytime_only: bool = False
    boosters: Literal["none", "simulcast", "silent"] | None = None
    sender_id: str = ""
    originator: str = ""
    sends: tuple[str, ...] = ()

    @property
    def is_participant(self) -> bool:
        return self.service in PARTICIPANT_SERVICES

    @property
    def key_roles(self) -> tuple[str, ...]:
        """Return the source's roles other than PN, which only says that it has none."""
        return tuple(role for role in self.roles if role != "PN")

    def has_role(self, role: str) -> bool:
        """Return whether the source has this role. LP stands for every LP-n, and SP for every SP-n."""
        return bool(self.roles) and holds_any(self.roles, [role])

    @property
    def designations(self) -> tuple[str, ...]:
        """Return the source's roles in words, with those that are in doubt marked as such."""
        sure = [role for role in self.key_roles if role not in self.doubtful_roles]
        return (*sure, *(f"{role} (in doubt)" for role in self.doubtful_roles))

    @property
    def parent(self) -> str | None:
        """Return the id of the source whose decoder decides what this one airs, or None."""
        return self.repeats or self.shares_unit

    def originates(self, level: Level) -> bool:
        implied = (level == "national" and "PEP" in self.roles) or (level == "weather" and self.service == "nwr")
        return implied or level in self.origin_of

    @property
    def home_state(self) -> str:
        place = locations.lookup(self.county) if self.county else None
        return place.state if place else self.state

    @property
    def label(self) -> str:
        return self.name or self.call_sign or self.id

    @property
    def tuning(self) -> str:
        """Return the source's frequency or channel in words, or "" if neither is known."""
        if self.frequency is None:
            return (
                f"channel {self.channel}"
                if self.channel
                else f"RF channel {self.rf_channel}"
                if self.rf_channel
                else ""
            )
        places = {"fm": 1, "lpfm": 1, "nwr": 3}.get(self.service, 0)
        digits = f"{self.frequency:.{places}f}" if self.frequency == round(self.frequency, places) else self.frequency
        return f"{digits} {'kHz' if self.service == 'am' else 'MHz'}"


IPAWS = Source("ipaws", "cap", name="FEMA IPAWS")


class SourcesFile(KeyedFile[Source], frozen=True):
    sources: Mapping[str, Source] = {}

    @property
    def entries(self) -> Mapping[str, Source]:
        return self.sources


class Entry(Record, frozen=True):
    """An instruction to monitor `choose` of these sources. One source alone is a choice of one."""

    named: tuple[str, ...] = field(name="any_of")
    choose: int = 1
    inputs: tuple[int, ...] = field(default=(), name="input")
    note: str = ""
    via: str = ""  # the source through which the one named is heard

    @property
    def any_of(self) -> tuple[str, ...]:
        """Return the sources to which a receiver may be tuned. One that is heard through another is not among them."""
        return (self.via,) if self.via else self.named

    @property
    def sources_needed(self) -> int:
        """Return how many of the entry's sources must have an alert for even the worst choice to hear it."""
        return max(1, len(self.any_of) - self.choose + 1)


SCOPE_KEYS = ("stations", "counties", "area", "roles")  # the narrowest first. A scope has exactly one.


class Scope(Record, frozen=True):
    """The participants that an assignment is for."""

    stations: tuple[str, ...] = ()
    counties: tuple[str, ...] = ()
    areas: tuple[str, ...] = field(default=(), name="area")
    excepted: tuple[str, ...] = field(default=(), name="except")
    roles: tuple[str, ...] = ()


class Assignment(Cited, frozen=True):
    scope: Scope = field(name="for")
    required: tuple[Entry, ...] = ()
    recommended: tuple[Entry, ...] = ()
    alternates: tuple[str, ...] = ()
    incomplete: str = ""

    @property
    def comparison_key(self) -> object:
        """Return a key that is equal for two assignments that ask the same of a station, in whatever order."""
        needs = (
            {(frozenset(e.any_of), e.choose, e.inputs) for e in need} for need in (self.required, self.recommended)
        )
        return (*map(frozenset, needs), frozenset(self.alternates))


class Monitoring(Cited, frozen=True):
    assignments: tuple[Assignment, ...] = ()
    cap: tuple[str, ...] = ()
    restricted: bool = False
    withheld: bool = False  # set in the public edition, never in a file
