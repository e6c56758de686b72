"""Put a network audit into sentences and tables, for its report to arrange."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from easplan.analysis.network.reach import Reach
from easplan.analysis.network.resilience import REDUNDANCY_LABELS, CutOff, redundancy
from easplan.audit import Audit
from easplan.audit.findings import audit_findings
from easplan.audit.network import NetworkAudit
from easplan.audit.network.breaks import Break, Chain
from easplan.audit.network.stations import NetworkStations
from easplan.audit.network.tests import NO_LOG, NOT_COVERED, StationResult, Status, Test
from easplan.audit.relays import delay_text
from easplan.audit.verdict import Level, Verdict
from easplan.eas import locations
from easplan.outputs.document.blocks import Group, subsection, wide_table
from easplan.outputs.findings import tally
from easplan.plan.model import Plan
from easplan.util.wording import counted, series

STATUS_TITLES: Mapping[Status, str] = {
    "relayed": "Relayed",
    "received": "Received, no relay logged",
    "missed": "Missed",
    "unknown": "Not known",
}
CAUTION = (
    "This says what the stations' logs show, and is no ruling on compliance. A station with no log that covers a test "
    "is never counted as having missed it."
)
REACH_NOTE = (
    "Links that were heard count, assigned or not. Those that a log shows to fail do not. Any other is taken to work "
    "as the plan has it."
)
_MOST_OPEN_ROWS = 15  # a longer table starts folded, so that the next test is never far away

# By status, and by whether it is sure: a table's title, and its columns after the station's.
_OUTCOMES: Mapping[tuple[Status, bool], tuple[str, ...]] = {
    ("received", True): ("Received it and did not relay it", "From", "Remark"),
    ("missed", True): ("Missed it", "Its sources"),
    ("received", False): ("Received it, and the relay is not known", "From", "Why"),
    ("relayed", True): ("Relayed it", "From", "After"),
    ("unknown", True): ("The log cannot tell", "Why"),
}


def _table(title: str, head: Sequence[str], rows: Sequence[Sequence[str]]) -> Group:
    """Return a table under its title and its count of rows. With none, it is left out of the report."""
    return subsection(f"{title}: {len(rows):,}", wide_table(head, rows), folded=len(rows) > _MOST_OPEN_ROWS)


def verdict(audit: NetworkAudit) -> Verdict:
    """Return what a report opens with. It counts each kind of fault and doubt that the rest of the report has."""
    chains, stations = audit.chains, audit.stations
    outcomes = [outcome for chain in chains for outcome in chain.test.outcomes.values()]
    late = sum(each.status == "relayed" and each.is_fault for each in outcomes)
    unsure = sum((each.status == "unknown" or not each.is_sure) and each.remark != NO_LOG for each in outcomes)
    erring = sum(any(finding.blocks for finding in audit_findings(each)) for each in audit.audits.values())
    faults = {
        ("relay was late", "relays were late"): late,
        ("month has no test for some stations", "months have no test for some stations"): len(audit.without_test),
        ("assigned link was never heard", "assigned links were never heard"): sum(
            link.weeks > 0 for link in audit.links.never_heard
        ),
        ("station's own audit has errors", "stations' own audits have errors"): erring,
        ("file could not be used", "files could not be used"): len(audit.findings),
    }
    found = [counted(count, *words) for words, count in faults.items() if count]
    unlogged = len(stations.duties.keys() - audit.audits.keys())
    logged = counted(sum(bool(each.evidence.records) for each in audit.audits.values()), "station")
    tests = counted(len(chains), "test or statewide alert", "tests or statewide alerts")
    sentences = [
        *_stops(audit),
        f"The logs of {logged} have {tests}.",
        "They show no break in the chain." if chains and not any(c.breaks or c.untraced for c in chains) else "",
        f"{series(found)}." if found else "",
        f"In {counted(unsure, 'case')} a log cannot tell what its station did." if unsure else "",
        f"No log came from {unlogged:,} of the stations that the plan lists." if unlogged else "",
    ]
    level: Level = "missed" if audit.has_fault or found else "open" if unsure or unlogged or not chains else "found"
    return Verdict(" ".join(filter(None, sentences)), level)


def _stops(audit: NetworkAudit) -> Iterator[str]:
    """Yield a sentence for the tests that stopped at a known station, one for the others, and one for the loss."""
    if broken := [chain for chain in audit.chains if chain.breaks]:
        ids = dict.fromkeys(stop.outcome.id for chain in broken for stop in chain.breaks)
        which = "" if len(audit.chains) == 1 else f" in {len(broken):,} of {len(audit.chains):,} tests,"
        yield f"The chain broke{which} at {_names(audit.stations, ids, most=3)}."
    if untraced := [chain for chain in audit.chains if chain.untraced]:
        ids = dict.fromkeys(stop.outcome.id for chain in untraced for stop in chain.untraced)
        unlogged = audit.stations.duties.keys() - audit.audits.keys()
        suspects = dict.fromkeys(id for each in ids for id in audit.stations.sources_of(each) if id in unlogged)
        where = f"at or above {_names(audit.stations, suspects, 'or', most=3)}, which sent no log" if suspects else ""
        missed = f"{_names(audit.stations, ids, most=3)} missed it"
        tests = "The test" if len(audit.chains) == 1 else f"Of {len(audit.chains):,} tests, {len(untraced):,}"
        yield f"{tests} stopped {where or 'at a place that no log shows'}: {missed}."
    stops = [stop for chain in audit.chains for stop in (*chain.breaks, *chain.untraced)]
    if affected := {code for stop in stops for code in stop.affected.counties}:
        cut_off = {code for chain in audit.chains for code, result in chain.counties.items() if result == "cut off"}
        worst = f", and no assigned source aired it for {len(cut_off):,}" if cut_off else ""
        yield f"That affected {counted(len(affected), 'county', 'counties')}{worst}."


def title_of(test: Test) -> str:
    return f"{test.name}, {time_of(test)}"


def time_of(test: Test) -> str:
    return f"{test.issued:%Y-%m-%d %H:%M %Z}"


def places_of(plan: Plan, test: Test) -> str:
    """Return where a test was for. Counties that make up areas of the plan go by the areas' names."""
    codes = set(test.header.locations)
    areas = [area for area in plan.areas.values() if area.counties and codes.issuperset(area.counties)]
    if areas:
        others = codes.difference(*(area.counties for area in areas))
        more = [counted(len(others), "more location")] if others else []
        return series([*(area.name for area in areas), *more], most=3)
    return series(map(locations.describe, test.header.locations), most=3) or "locations that no log gives"


def break_groups(chain: Chain) -> list[tuple[str, Sequence[Break]]]:
    """Return a test's breaks under their titles, those of stations on which others depend first."""
    groups: dict[str, Sequence[Break]] = {
        "Where the chain broke": [stop for stop in chain.breaks if stop.has_listeners],
        "It stopped at or above these, whose sources' logs would tell": chain.untraced,
        "It stopped at these stations, which nobody must monitor": [
            stop for stop in chain.breaks if not stop.has_listeners
        ],
    }
    return [(title, breaks) for title, breaks in groups.items() if breaks]


def break_sentences(stations: NetworkStations, stop: Break) -> list[str]:
    """Return what happened at a break, and whom it affected."""
    outcome, below = stop.outcome, stop.affected.participants
    if outcome.status == "received":
        what = f"received it from {stations.label(outcome.source or '')} and did not relay it. {outcome.remark}"
    elif outcome.status == "relayed":
        what = "aired it outside the time for which it was valid, when decoders refuse it."
    elif stop.aired_above:
        what = f"missed it, though {_names(stations, stop.aired_above)} had it."
    elif sources := _names(stations, stations.sources_of(outcome.id), "or"):
        what = f"missed it, and no log shows that {sources} passed it on."
    else:
        what = "missed it, and the plan gives it no source over the air."
    sentences = [f"{_with_roles(stations, outcome.id)} {what}".strip()]
    if below:
        sentences.append(f"Below it, {_names(stations, below, most=8)} missed it.")
    if stop.affected.counties:
        sentences.append(f"Affected: {_extent(stop.affected)}.")
    if stop.cut_off.counties:
        where = "any of them" if stop.cut_off.counties == stop.affected.counties else _extent(stop.cut_off)
        sentences.append(
            f"No assigned source aired it for {'that county' if len(stop.affected.counties) == 1 else where}."
        )
    return sentences


def outcome_tables(stations: NetworkStations, test: Test) -> list[Group]:
    """Return a table of the stations with each outcome, the worst first. Those with no log are in `without_log`."""
    rows = defaultdict(list)
    for outcome in sorted(test.outcomes.values(), key=lambda each: not each.is_fault):
        if outcome.remark not in (NO_LOG, NOT_COVERED):
            rows[outcome.status, outcome.is_sure].append(
                (_with_roles(stations, outcome.id), *_cells(stations, outcome))
            )
    return [_table(title, ("Station", *head), rows[kind]) for kind, (title, *head) in _OUTCOMES.items()]


def _cells(stations: NetworkStations, outcome: StationResult) -> tuple[str, ...]:
    source = stations.label(outcome.source) if outcome.source else "no receipt logged before it"
    match outcome.status:
        case "relayed":
            delay = "" if outcome.delay is None else delay_text(outcome.delay)
            return source, f"{delay}: LATE" if outcome.is_fault else ". ".join(filter(None, [delay, outcome.remark]))
        case "received":
            return source, outcome.remark or "The relay was required."
        case "missed":
            return (_names(stations, stations.sources_of(outcome.id)),)
        case "unknown":
            return (outcome.remark,)


def without_log(stations: NetworkStations, test: Test) -> list[str]:
    """Return a sentence for those who sent no log, one for those whose logs miss the day, and one for any heard."""
    unsent, uncovered = (
        [each.id for each in test.with_status("unknown") if each.remark == why] for why in (NO_LOG, NOT_COVERED)
    )
    groups = {
        "Sent no log": unsent,
        "Sent a log that does not cover it": uncovered,
        "Of those, heard airing it by other stations": [id for id in (*unsent, *uncovered) if id in test.heard_from],
    }
    return [f"{title} ({len(ids):,}): {_names(stations, ids)}." for title, ids in groups.items() if ids]


def summary_of_breaks(stations: NetworkStations, chain: Chain) -> str:
    names = _names(stations, (stop.outcome.id for stop in chain.breaks), most=3)
    above = _names(stations, (stop.outcome.id for stop in chain.untraced), most=3)
    return "; ".join(filter(None, [names, above and f"At or above {above}"])) or "None found"


def summary_of_links(audit: NetworkAudit) -> str:
    failing = counted(sum(link.weeks > 0 for link in audit.links.never_heard), "assigned link")
    return f"{failing} never heard, and {len(audit.links.unassigned):,} heard that the plan does not assign"


def months_without_test(audit: NetworkAudit) -> list[str]:
    return [
        f"{month}: no log has one for {_names(audit.stations, ids, most=8)}. Ask whether it was sent."
        for month, ids in audit.without_test.items()
    ]


def link_tables(audit: NetworkAudit) -> list[Group]:
    stations, links = audit.stations, audit.links
    failing, causes = [], defaultdict(list)
    for link in links.never_heard:
        sources = _names(stations, link.sources, "or")
        if link.weeks:
            failing.append((stations.label(link.station), sources, counted(link.weeks, "week")))
        else:
            causes[sources, link.reason].append(link.station)
    unsure = [(_names(stations, ids, most=5), *cause) for cause, ids in causes.items()]
    strangers = [(stations.label(id), str(sender)) for id, sender in links.unassigned]
    return [
        _table("Assigned, and never heard", ("Station", "Source", "Missing in"), failing),
        _table("Assigned, and not known to be heard", ("Station", "Source", "Why"), unsure),
        _table("Heard, and not assigned", ("Station", "Sender"), strangers),
    ]


def reach_tables(audit: NetworkAudit) -> list[Group]:
    """Return the national alert's paths as planned and on the links that work: in all, and where they differ."""
    stations, planned, working = audit.stations, audit.links.planned, audit.links.working
    counts = [
        *(Counter(map(redundancy, standing.stations.values())) for standing in (planned, working)),
        *(Counter(standing.counties.values()) for standing in (planned, working)),
    ]
    totals = [
        (label.capitalize(), *(f"{each[kind]:,}" for each in counts))
        for kind, label in REDUNDANCY_LABELS.items()
        if any(each[kind] for each in counts)
    ]
    changes = [
        (stations.label(id), *paths)
        for id in stations.duties
        if len(set(paths := [_paths(stations, each.stations[id]) for each in (planned, working)])) > 1
    ]
    changes += [
        (locations.describe(code), REDUNDANCY_LABELS[before], REDUNDANCY_LABELS[working.counties[code]])
        for code, before in planned.counties.items()
        if before != working.counties[code]
    ]
    head = ("Paths", "Stations, as planned", "On working links", "Counties, as planned", "On working links")
    return [
        subsection("In all", wide_table(head, totals)),
        _table("What differs", ("Station or county", "As planned", "On working links"), changes),
    ]


def log_table(audit: NetworkAudit) -> Group:
    rows = [(audit.stations.label(id), *_log_cells(each)) for id, each in audit.audits.items()]
    return _table("Logs", ("Station", "Layout", "Runs", "Its own audit"), rows)


def log_notes(audit: NetworkAudit) -> Iterator[str]:
    """Yield each remark on how logs were read, with the stations that it is about."""
    notes: dict[str, dict[str, None]] = {}
    for id, each in audit.audits.items():
        for note in (note for log in each.evidence.logs for note in log.notes):
            notes.setdefault(note, {})[id] = None
    return (f"{_names(audit.stations, ids, most=5)}: {note}" for note, ids in notes.items())


def _log_cells(audit: Audit) -> tuple[str, str, str]:
    evidence, zone = audit.evidence, audit.evidence.zone
    layouts = series(dict.fromkeys(log.layout or "not read" for log in evidence.logs))
    days = (
        f"{start.astimezone(zone):%Y-%m-%d} to {end.astimezone(zone):%Y-%m-%d}" for start, end in evidence.logged.spans
    )
    return layouts, series(days, most=2), tally(audit_findings(audit))


def _paths(stations: NetworkStations, reach: Reach) -> str:
    through = f", through {_names(stations, reach.single_points)}" if reach.single_points else ""
    return REDUNDANCY_LABELS[redundancy(reach)] + through


def _extent(cut_off: CutOff) -> str:
    names = (place.name for place in map(locations.lookup, cut_off.counties) if place)
    return f"{cut_off.extent} ({series(names, most=6)})"


def _with_roles(stations: NetworkStations, id: str) -> str:
    roles = stations.duties[id].participant.roles
    return f"{stations.label(id)} ({', '.join(roles)})" if roles else stations.label(id)


def _names(stations: NetworkStations, ids: Iterable[str], joiner: str = "and", most: int | None = None) -> str:
    return series(map(stations.label, ids), joiner, most)
