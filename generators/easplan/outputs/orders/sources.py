"""Put into words what a station monitors."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Literal, get_args

from easplan.outputs.orders.fields import NO_SETTING
from easplan.plan.model import CALL_SIGN_SERVICES, Entry, Plan, Service
from easplan.util.wording import series

Need = Literal["required", "recommended", "alternate"]

_KINDS: dict[Service | None, str] = {"nwr": "Weather Radio", "cap": "CAP"}
_BOOSTERS = {"silent": "has boosters that go silent", "simulcast": "has boosters that air their own programs"}


@dataclass(frozen=True, slots=True)
class MonitoredSource:
    """A source as its listeners need to know it. What only describes it is no setting."""

    id: str
    name: str = field(metadata=NO_SETTING)
    service: Service | None = None  # None for an id that the plan does not declare
    frequency: Decimal | None = None
    tuning: str = ""  # its frequency or channel, in words
    medium: str = ""  # how else it arrives
    url: str = ""  # of a CAP server
    condition: str = ""
    city: str = field(default="", metadata=NO_SETTING)
    roles: tuple[str, ...] = field(default=(), metadata=NO_SETTING)
    warning: str = field(default="", metadata=NO_SETTING)  # how the extracts contradict the plan
    by_county: bool = field(default=False, metadata=NO_SETTING)  # it is whichever transmitter serves the county

    @property
    def lacks_frequency(self) -> bool:
        return not (self.tuning or self.by_county) and self.service in CALL_SIGN_SERVICES

    @property
    def where(self) -> str:
        """Where to find it. A frequency that should be known and is not is said to be so."""
        if self.by_county:
            return "see the note on Weather Radio for its frequency"
        return "frequency not given" if self.lacks_frequency else self.tuning or self.medium

    @property
    def brief(self) -> str:
        """Its name and tuning alone, as in 'WJR-AM (760 kHz)'."""
        return f"{self.name} ({self.tuning})" if self.tuning else self.name

    @property
    def printed_url(self) -> str:
        """A CAP server's address, with who says so: it may be out of date, or only a page about the server."""
        return self.url and f"the plan prints {self.url}"

    @property
    def details(self) -> tuple[str, ...]:
        """What describes it, for a layout that shows its name, its tuning and its warning apart."""
        kind = _KINDS.get(self.service, ", ".join(self.roles))
        medium = "" if self.tuning else self.medium
        return tuple(
            filter(None, [self.city, "" if kind in self.name else kind, medium, self.printed_url, self.condition])
        )

    def __str__(self) -> str:
        """Return its name and details, as in 'WJR-AM (760 kHz, Detroit)'."""
        facts = ", ".join(filter(None, [self.where, self.city, self.printed_url, self.condition]))
        if not (details := "; ".join(filter(None, [facts, self.warning and f"warning: {self.warning}"]))):
            return self.name
        return f"{self.name[:-1]}; {details})" if self.name.endswith(")") else f"{self.name} ({details})"


@dataclass(frozen=True)
class Input:
    """One thing to monitor: `choose` of these sources."""

    need: Need = field(metadata=NO_SETTING)
    sources: tuple[MonitoredSource, ...]
    choose: int = 1
    numbers: tuple[int, ...] = ()  # the decoder's inputs, where the plan names them
    condition: str = ""

    @property
    def is_choice(self) -> bool:
        return self.choose < len(self.sources)

    @property
    def is_cap(self) -> bool:
        """Whether it is polled over the internet, and so takes no receiver."""
        return all(source.service == "cap" for source in self.sources)

    @property
    def receivers(self) -> int:
        """How many of a unit's audio inputs it takes."""
        return 0 if self.is_cap or self.need == "alternate" else self.choose

    @property
    def label(self) -> str:
        """How firmly it is asked for, as the title of a row."""
        return f"{self.need.capitalize()} (CAP)" if self.is_cap else self.need.capitalize()

    @property
    def connection(self) -> str:
        """Where it enters the unit, as the title of a row, or nothing if any audio input will do."""
        return self.where.capitalize() or ("Internet" if self.is_cap else "")

    @property
    def where(self) -> str:
        """Which inputs to use, as in 'inputs 1 and 2', or nothing if any will do."""
        return f"input{'s' * (len(self.numbers) > 1)} {series(map(str, self.numbers))}" if self.numbers else ""

    @property
    def choice(self) -> str:
        """The words over a list of the sources, or nothing if all of them are monitored."""
        return f"Any {'one' if self.choose == 1 else self.choose} of these:" if self.is_choice else ""

    @property
    def shared_details(self) -> tuple[str, ...]:
        """What describes every source of a choice, and so need be said only once."""
        first, *others = (source.details for source in self.sources)
        return tuple(detail for detail in first if all(detail in each for each in others)) if self.is_choice else ()

    @property
    def what(self) -> str:
        """The sources, with the choice among them and its condition."""
        names = [str(source) for source in self.sources]
        choice = f"any {self.choose} of " if self.is_choice and self.choose > 1 else ""
        text = choice + series(names, "or" if self.is_choice and not choice else "and")
        return f"{text}. {self.condition}" if self.condition else text

    def __str__(self) -> str:
        return f"{self.where}: {self.what}" if self.numbers else self.what


def monitored_source(plan: Plan, id: str) -> MonitoredSource:
    """Describe one of the plan's sources."""
    if (source := plan.source(id)) is None:
        return MonitoredSource(id, id)
    return MonitoredSource(
        id=id,
        name=source.label,
        service=source.service,
        frequency=source.frequency,
        tuning=source.tuning,
        medium=source.medium,
        url=source.url if source.service == "cap" else "",
        condition=_BOOSTERS.get(source.boosters or "", ""),
        city=source.city,
        roles=source.key_roles,
    )


def input_of(plan: Plan, entry: Entry, need: Need = "required") -> Input:
    """Describe one entry of an assignment."""
    sources = tuple(monitored_source(plan, id) for id in entry.any_of)
    if entry.via:
        (through,), heard = sources, monitored_source(plan, entry.named[0])
        sources = (replace(through, name=f"{heard.name} via {through.name}"),)
    return Input(need, sources, entry.choose, entry.inputs, " ".join(entry.note.split()))


def with_cap_servers(inputs: Iterable[Input], servers: Sequence[MonitoredSource]) -> tuple[Input, ...]:
    """Return a station's inputs and the CAP servers that it polls, in order of need.

    A server is there once, and is required. If an assignment names it, that entry stands for it, with its note.
    """
    polled = {server.id for server in servers}
    assigned = [
        replace(input, need="required")
        if not input.is_choice and all(each.id in polled for each in input.sources)
        else input
        for input in inputs
    ]
    named = {
        each.id for input in assigned if input.need == "required" and not input.is_choice for each in input.sources
    }
    others = (Input("required", (server,)) for server in servers if server.id not in named)
    return tuple(sorted((*assigned, *others), key=lambda input: get_args(Need).index(input.need)))


def alternates_in(inputs: Iterable[Input]) -> list[MonitoredSource]:
    """Return a station's alternate sources, but for those that the extracts contradict."""
    return [source for input in inputs if input.need == "alternate" for source in input.sources if not source.warning]


def alternative_to(id: str, inputs: Sequence[Input]) -> str:
    """Return a sentence that names what the plan lets a station take in place of a source, or "" for nothing."""
    choices = (input.sources for input in inputs if input.is_choice and any(one.id == id for one in input.sources))
    rivals = [source for sources in choices for source in sources if not source.warning]
    others = series((source.brief for source in rivals or alternates_in(inputs)), "or", most=3)
    return f"In its place the plan allows {others}." if others else ""


def source_text(plan: Plan, id: str) -> str:
    """Return a source's name and details, as in 'WJR-AM (760 kHz, Detroit)'."""
    return str(monitored_source(plan, id))
