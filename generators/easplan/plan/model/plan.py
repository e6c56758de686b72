"""The records of plan.yaml, and the plan that holds every file."""

from collections.abc import Iterator, Mapping
from types import MappingProxyType
from typing import Literal

from msgspec import field, structs

from easplan.plan.model.activation import ActivationFile
from easplan.plan.model.base import Cited, Duration, Level, LooseDate, Record
from easplan.plan.model.extracts import NO_EXTRACT, Extract, License, WeatherCoverage
from easplan.plan.model.network import IPAWS, AreasFile, Monitoring, Source, SourcesFile
from easplan.plan.model.optional_files import (
    ChecklistsFile,
    ContactsFile,
    ErrataFile,
    Glossary,
    Governance,
    Picture,
    Procedure,
    Waiver,
)
from easplan.plan.model.policy import EventsFile, Schedule
from easplan.util.findings import UsageError
from easplan.util.memoize import memoize

FORMAT = 1
DRAFT = "DRAFT, with errors"


class Transcription(Record, frozen=True):
    of: str
    dated: LooseDate
    method: str = ""
    note: str = ""


class SenderIdExample(Record, frozen=True):
    id: str
    use: str


class SenderIds(Cited, frozen=True):
    style: Literal["call-sign", "call-letters"] = "call-sign"
    pattern: str = ""
    examples: tuple[SenderIdExample, ...] = ()


class MessageLimits(Cited, frozen=True):
    longest: Duration | None = None
    recommended: Duration | None = None
    attention_signal: Duration | None = None
    no_call_signs: bool = False
    whole_counties: bool = False


class About(Cited, frozen=True):
    format: int
    title: str
    kind: Literal["state", "local"]
    states: tuple[str, ...]
    version: str
    effective: LooseDate
    short_title: str = ""
    summary: str = ""
    part_of: str = ""
    inherits: str = ""
    unofficial: Transcription | None = None
    sender_ids: SenderIds = SenderIds()
    messages: MessageLimits = MessageLimits()


class Inheritance(Record, frozen=True):
    """The state plan under a local one, and what the local plan's own files say where the two are merged."""

    state: "Plan"
    about: About
    sources: SourcesFile
    monitoring: Monitoring
    events: EventsFile
    tests: Schedule
    contacts: ContactsFile


class LocalPlan(Record, frozen=True):
    """A plan that inherits a state plan, and whom it covers."""

    name: str
    title: str
    counties: tuple[str, ...]
    stations: tuple[str, ...]  # that it takes in by name, wherever they are


class Plan(Record, frozen=True):
    """A whole plan. Each field holds the file of that name, except that `about` holds plan.yaml."""

    name: str
    about: About = field(name="plan")
    areas: AreasFile
    sources: SourcesFile
    monitoring: Monitoring
    events: EventsFile
    tests: Schedule
    contacts: ContactsFile
    activation: ActivationFile
    governance: Governance
    checklists: ChecklistsFile
    glossary: Glossary
    errata: ErrataFile
    waivers: tuple[Waiver, ...]
    procedures: tuple[Procedure, ...]
    licenses: Extract[License] = NO_EXTRACT
    weather_radio: Extract[WeatherCoverage] = NO_EXTRACT
    pictures: tuple[Picture, ...] = ()
    is_draft: bool = False  # it is being previewed in spite of its errors. No file says this.
    inherited: Inheritance | None = None
    local_plans: tuple[LocalPlan, ...] = ()  # that inherit this one, where `with_local_plans` has looked for them

    @property
    def state_plan(self) -> "Plan | None":
        """Return the plan that this one inherits, if any."""
        return self.inherited.state if self.inherited else None

    @property
    def as_written(self) -> "Plan":
        """Return only what the plan's own files say, which is all that may be written back to them."""
        if self.inherited is None:
            return self
        own = {key: value for key, value in structs.asdict(self.inherited).items() if key != "state"}
        return structs.replace(self, **own, inherited=None)

    def without_extracts(self) -> "Plan":
        """Return only what the plan's YAML and Markdown files say."""
        return structs.replace(self, licenses=NO_EXTRACT, weather_radio=NO_EXTRACT, pictures=(), local_plans=())

    @property
    def short_title(self) -> str:
        return self.about.short_title or self.about.title

    @property
    def edition(self) -> str:
        """Return the line that identifies the plan on everything made from it."""
        line = f"{self.about.title}, version {self.about.version}, effective {self.about.effective}"
        line += f", under {state.short_title} version {state.about.version}" if (state := self.state_plan) else ""
        return f"DRAFT of {line}" if self.is_draft else line

    @property
    def our_text(self) -> str:
        """Return what to call the plan at the start of a sentence on what it lacks, which may be the copy's fault."""
        return "Our copy of the plan" if self.about.unofficial else "The plan"

    @property
    def notice(self) -> str:
        """Return the notice that everything made from a draft or a transcription must carry, or else ""."""
        if self.is_draft:
            return f"{DRAFT}. Do not set up a unit from it, sign it or publish it."
        if (source := self.about.unofficial) is None:
            return self.state_plan.notice if self.state_plan else ""
        return f"Unofficial transcription of {source.of}, dated {source.dated}. Confirm with the committee before use."

    @property
    @memoize
    def counties(self) -> Mapping[str, tuple[str, ...]]:
        """Return each county's areas, in order of code: none if it is unassigned, several if it is split."""
        areas: dict[str, tuple[str, ...]] = dict.fromkeys(self.areas.unassigned, ())
        for area in self.areas.values():
            for code in area.counties:
                areas[code] = (*areas.get(code, ()), area.id)
        return MappingProxyType(dict(sorted(areas.items())))

    @property
    def cap_servers(self) -> tuple[str, ...]:
        """Return the ids of the CAP servers that every participant polls, IPAWS first."""
        return tuple(dict.fromkeys((IPAWS.id, *self.monitoring.cap)))

    def label_of(self, party: str) -> str:
        """Return a source's label, given its id, and any other name as it is."""
        return source.label if (source := self.source(party)) else party

    def source(self, id: str) -> Source | None:
        """Return the source with this id, or None. IPAWS is a source of every plan, listed or not."""
        return self.sources.get(id, IPAWS if id == IPAWS.id else None)

    def require_own(self, id: str) -> None:
        """Raise UsageError if a source is the state plan's, and so cannot be changed in this one."""
        if (state := self.state_plan) and id in state.sources:
            raise UsageError(f"{id} comes from {state.about.title}, so this change must be made there.")

    def parent_chain(self, id: str) -> Iterator[Source]:
        """Yield a source, then the one it repeats or shares a unit with, and so on. A loop ends it."""
        seen = set()
        source = self.source(id)
        while source and source.id not in seen:
            yield source
            seen.add(source.id)
            source = self.source(source.parent) if source.parent else None

    def carries(self, id: str, level: Level) -> bool:
        """Return whether a source passes on this level. A repeater has only what its parent airs."""
        chain = list(self.parent_chain(id))
        blocked = any(level not in s.carries or (level == "national" and s.service == "nwr") for s in chain)
        return bool(chain) and not blocked
