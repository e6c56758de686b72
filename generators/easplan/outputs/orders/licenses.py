"""Put into words what the extracts add to a station's orders: its license, and what they say of its sources."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from msgspec import Struct, structs

from easplan.analysis.licenses.discrepancies import Discrepancy, unwaived_discrepancies
from easplan.analysis.licenses.lookup import repeater_text
from easplan.analysis.licenses.matching import call_sign_of, mistaken_sources
from easplan.analysis.licenses.placement import completed_source, namesakes_of
from easplan.analysis.network.reach import network, network_without
from easplan.analysis.network.resilience import Redundancy, redundancy
from easplan.analysis.participants.roster import Participant
from easplan.outputs.orders.cautions import Caution
from easplan.outputs.orders.settings import Settings
from easplan.outputs.orders.sources import Input, MonitoredSource, alternative_to, monitored_source
from easplan.plan.model import License, Plan
from easplan.util.memoize import memoize
from easplan.util.wording import series

_WITHOUT_IT: dict[Redundancy, str] = {
    "two": "you still have two paths for the national alert",
    "one-confirmed": "you have only one confirmed path for the national alert",
    "one": "you have only one path for the national alert",
    "unknown": "you have no confirmed path for the national alert",
    "none": "the national alert would not reach you over the air",
}


class OwnLicense(Struct, frozen=True):
    """A station's license, by which its engineer can tell that these are the right orders. No file holds it."""

    license: License
    as_of: str
    repeater: License | None  # the translator that was asked for
    remarks: tuple[str, ...]
    exemption: str  # for a translator, that it needs no unit, and what it airs. It is said before all else.

    @property
    def text(self) -> str:
        row = self.license
        status = "" if row.status == "licensed" else row.status.replace("-", " ")
        facts = ", ".join(filter(None, [row.tuning, row.community, f"facility {row.facility_id}", status]))
        return f"{facts} (FCC records of {self.as_of})"


def own_license(plan: Plan, station: Participant) -> OwnLicense | None:
    """Return a station's license, or None if the records have none for it."""
    if not (license := station.license):
        return None
    exemption = ""
    if station.repeater:
        exemption = f"{repeater_text(plan, station.repeater)} These are the orders of {license.id}."
    elif station.is_exempt and license.is_repeater:
        exemption = repeater_text(plan, license)
    remarks = tuple(_remarks(plan, station, license))
    return OwnLicense(license, str(plan.licenses.as_of), station.repeater, remarks, exemption)


def _remarks(plan: Plan, station: Participant, license: License) -> Iterator[str]:
    if namesakes := namesakes_of(plan, license):
        yield f"Not to be taken for {series((row.description for row in namesakes), 'or')}."
    # Otherwise it is a caution. But a station that gives its county gets the form's files, which know no license.
    if not station.is_placed_by_license and (text := _likely_entry_note(plan, station)):
        yield text


def license_data(own: OwnLicense | None) -> dict[str, Any] | None:
    """Return a station's license as the JSON of `easplan station` has it."""
    if own is None:
        return None
    row = own.license
    return {
        "facility_id": row.facility_id,
        "call_sign": row.call_sign,
        "city": row.city,
        "state": row.state,
        "frequency": row.frequency and float(row.frequency),
        "channel": row.channel,
        "status": row.status,
        "as_of": own.as_of,
        "translator": own.repeater and own.repeater.id,
        "exemption": own.exemption or None,
    }


@memoize  # every listener's orders ask
def source_on_record(plan: Plan, id: str) -> MonitoredSource:
    """Describe a source, with what only the extracts give and with any way in which they contradict the plan."""
    planned = monitored_source(plan, id)
    if id not in plan.sources or not (plan.licenses or plan.weather_radio):
        return planned
    source = completed_source(plan, id)
    if source.service == "nwr" and plan.weather_radio and not (source.tuning or call_sign_of(source)):
        return replace(planned, by_county=True)
    warning = ", ".join(found.brief for found in _unwaived(plan, id))
    return replace(planned, frequency=source.frequency, tuning=source.tuning, city=source.city, warning=warning)


def with_records(plan: Plan, settings: Settings) -> Settings:
    """Return the settings with each source as `source_on_record` describes it. `diff` compares them without."""
    if not (plan.licenses or plan.weather_radio):
        return settings

    def described(source: MonitoredSource) -> MonitoredSource:
        return replace(source_on_record(plan, source.id), name=source.name)

    def completed(inputs: tuple[Input, ...]) -> tuple[Input, ...]:
        return tuple(replace(input, sources=tuple(map(described, input.sources))) for input in inputs)

    return replace(
        settings,
        required=completed(settings.required),
        recommended=completed(settings.recommended),
        alternates=completed(settings.alternates),
    )


def source_notes(plan: Plan, sources: Sequence[MonitoredSource]) -> Iterator[str]:
    """Yield a sentence for each extract that gives details of these sources which the plan leaves out."""
    for whose, extract, is_weather in (
        ("the FCC's records", plan.licenses, False),
        ("the Weather Service's list", plan.weather_radio, True),
    ):
        pairs = [(one, monitored_source(plan, one.id)) for one in sources if (one.service == "nwr") == is_weather]
        filled = {
            "frequency": [one.name for one, planned in pairs if one.tuning != planned.tuning],
            "city": [one.name for one, planned in pairs if one.city != planned.city],
        }
        if facts := [f"the {what} of {series(names, most=6)}" for what, names in filled.items() if names]:
            yield f"From {whose} of {extract.as_of}, and not from the plan: {'; '.join(facts)}."


def license_cautions(plan: Plan, station: Participant, settings: Settings) -> Iterator[Caution]:
    """Yield what the extracts say against the station's own entry, and against each source that it is offered."""
    if not (plan.licenses or plan.weather_radio):
        return
    yield from source_warnings(plan, station.id) if station.source else ()
    if station.is_placed_by_license and (text := _likely_entry_note(plan, station)):
        yield Caution("license", text, urgent=True)
    required = {source.id for input in settings.required for source in input.sources}
    told = set()
    for source in offered_sources(settings):
        for found in (each for each in _unwaived(plan, source.id) if each not in told):
            told.add(found)
            matters = found.is_lost and source.id in required
            instead = alternative_to(source.id, settings.inputs) if matters else ""
            more = " ".join(filter(None, [instead, _effect_of_losing(plan, station, source.id) if matters else ""]))
            yield structs.replace(_caution(found, more, urgent=matters), topic="sources" if matters else "background")


def source_warnings(plan: Plan, id: str) -> list[Caution]:
    """Return what the extracts say against one of the plan's sources. None of it tells who monitors that source."""
    return [_caution(found, urgent=found.is_lost) for found in _unwaived(plan, id)]


def _likely_entry_note(plan: Plan, station: Participant) -> str:
    if not station.license or not (entry := mistaken_sources(plan).get(station.license.facility_id)):
        return ""
    role = f" as {series(entry.key_roles)}" if entry.key_roles else ""
    return (
        f"The plan lists {entry.label}{role} on your frequency, and the FCC's records do not. If that is this station "
        f"under another call sign, follow the orders for {entry.id}, and tell the committee."
    )


def offered_sources(settings: Settings) -> list[MonitoredSource]:
    """Return each source that a station's inputs name, once."""
    return list({source.id: source for input in settings.inputs for source in input.sources}.values())


def _unwaived(plan: Plan, id: str) -> list[Discrepancy]:
    """Return the discrepancies that the committee has not answered. A repeater is also silent when its parent is."""
    parent = plan.sources[id].repeats if id in plan.sources else None
    inherited = [found for found in unwaived_discrepancies(plan, parent) if found.kind == "silent"] if parent else []
    return unwaived_discrepancies(plan, id) + inherited


def _effect_of_losing(plan: Plan, station: Participant, id: str) -> str:
    if id not in network(plan).relays:
        return "Tell the committee."
    return f"Without it, {_WITHOUT_IT[redundancy(network_without(plan, id).reach(station))]}. Tell the committee."


def _caution(found: Discrepancy, more: str = "", *, urgent: bool) -> Caution:
    return Caution("license", " ".join(filter(None, [f"{found.message}.", found.hint, more])), urgent)
