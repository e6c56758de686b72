"""The chapter that lists the stations, by area and band, and then the other sources."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from msgspec.structs import replace

from easplan.analysis.participants.roster import participants
from easplan.eas.locations import describe, whole_county
from easplan.outputs.document.blocks import Block, Section, Span, Table, joined, section, subsection, wide_table
from easplan.outputs.matrix import NO_AREA
from easplan.outputs.orders.sources import source_text
from easplan.outputs.printed_plan.common import area_name, county_name, remark, remarks
from easplan.outputs.printed_plan.markdown import link
from easplan.plan.model import LEVELS, Plan, Source
from easplan.util.wording import series

_BANDS = {"am": "AM", "fm": "FM", "lpfm": "Low-power FM", "tv": "TV", "lptv": "Low-power TV", "cable": "Cable"}
_OTHER_KINDS = {"Weather Radio": ("nwr",), "Feeds, agencies and CAP servers": ("feed", "agency", "cap")}
_FEW = 8  # stations, which need no headings to be found
_BOOSTERS = {
    "none": "It has no program-originating boosters.",
    "simulcast": "Its program-originating boosters simulcast when not originating.",
    "silent": "Its program-originating boosters are silent when not originating.",
}


def sources(plan: Plan) -> Iterator[Section]:
    """Yield a section for each area's stations. A station of several areas is in each."""
    yield section("About the sources", remarks(plan.sources))
    by_area, outside = defaultdict(list), []
    for source in plan.sources.values():
        if station := participants(plan).get(source.id):
            for id in [each for each in station.areas if each in plan.areas] or [""]:
                by_area[id].append(source)
        elif source.is_participant:
            outside.append(source)
    for id, area in plan.areas.items():
        yield section(f"Stations in {area.name}", *_by_band(plan, by_area[id], id))
    yield section(NO_AREA, *_by_band(plan, by_area[""]))
    yield section("Stations outside the plan's areas", *_by_band(plan, outside))
    for title, services in _OTHER_KINDS.items():
        yield section(
            title, sources_table(plan, [source for source in plan.sources.values() if source.service in services])
        )


def _by_band(plan: Plan, stations: Sequence[Source], area: str = "") -> Iterator[Block]:
    """Yield a table for each band, in order of call sign. They have the same columns."""
    ordered = sorted(stations, key=lambda one: (list(_BANDS).index(one.service), one.label))
    table = sources_table(plan, ordered, area)
    if len(ordered) <= _FEW:
        yield table
        return
    for service, band in _BANDS.items():
        rows = tuple(row for row, one in zip(table.rows, ordered, strict=True) if one.service == service)
        yield subsection(band, replace(table, rows=rows))


def sources_table(plan: Plan, listed: Iterable[Source], area: str = "") -> Table:
    rows = (
        (
            Span(source.label, subject=source.id),
            ", ".join(source.designations or source.roles),
            source.tuning or source.medium,
            joined([source.city, county_name(source.county) if source.county else source.state]),
            joined(area_name(plan, other) for other in source.areas if other != area),
            remark(source, *_details(plan, source)),
        )
        for source in listed
    )
    return wide_table(("Source", "Role", "Found on", "Place", "Also in" if area else "Areas", "Notes"), rows)


def _details(plan: Plan, source: Source) -> Iterator[str | Span]:
    facts = {
        "Repeats {}.": source.repeats and source_text(plan, source.repeats),
        "Shares the encoder/decoder of {}.": source.shares_unit,
        "Run by {}.": source.operator,
        "Broadcasts in {}.": source.language,
        "RF channel {}.": source.channel and source.rf_channel,
        "Facility ID {}.": source.facility_id,
        "PSID {}.": source.psid,
        "Also covers {}.": "; ".join(_county_text(source.home_state, code) for code in source.coverage),
        "Originates {} alerts.": series(source.origin_of),
        "Carries {} alerts only.": set(source.carries) != set(LEVELS) and (series(source.carries) or "no"),
        "Sends as {}.": source.originator,
        "Sends {}.": series(source.sends),
        "Sender ID {}.": source.sender_id,
        "Decoder only.": source.decoder_only,
        "Daytime only.": source.daytime_only,
        "{}": source.boosters and _BOOSTERS[source.boosters],
        "Not known: {}": source.incomplete,
    }
    yield from (sentence.format(value) for sentence, value in facts.items() if value)
    yield link(source.url)


def _county_text(state: str, code: str) -> str:
    """Return a county's name, with its state unless that is the station's own."""
    county = whole_county(code)
    return county.full_name if county and county.state == state else describe(code)
