"""Suggest what else a station can monitor when it cannot hear a source, and draft its letter."""

from collections.abc import Sequence
from functools import partial

from msgspec import structs

from easplan.analysis.licenses.reception import Signal
from easplan.analysis.network.reach import resolve_sources
from easplan.analysis.participants.assignments import assignment_of, gap_of, inherited_assignment
from easplan.analysis.participants.roster import Participant
from easplan.analysis.participants.units import decoder_of
from easplan.outputs.document import Document, part
from easplan.outputs.document.blocks import Blanks, Facts, Paragraph, section
from easplan.outputs.orders.reception import signal_data
from easplan.plan.edit.editing import SOURCES
from easplan.plan.model import Assignment, Plan
from easplan.suggest.offers import Offers
from easplan.suggest.reassigning import Reassigning
from easplan.suggest.sourcing import Way, standing_in_words, ways_to_feed
from easplan.suggest.suggestions import Candidate, SuggestedChange, Suggestions, Unsolved
from easplan.util.findings import UsageError
from easplan.util.wording import series

_FCC = "Federal Communications Commission, Public Safety and Homeland Security Bureau"


def retune(
    plan: Plan, station: Participant, unheard: Sequence[str] = (), choice: str = "", max_inputs: int | None = None
) -> Suggestions:
    """Return what a station could monitor in place of the sources `unheard`, which by default are estimated."""
    offers = Offers(plan, max_inputs)
    assignment = _assignment(plan, station)
    receivers = offers.receivers([station])
    named = (id for entry in assignment.required for id in entry.any_of if id != station.id)
    signals = {id: offers.weakest(id, receivers) for id in named if offers.is_station(id)}
    lost, how_known = _given(plan, station, unheard, signals) if unheard else _estimated(offers, assignment, signals)

    title = f"Give {station.id} a source that it can hear"
    caveats = list(offers.caveats())
    if not lost:
        answer = f"Say which source {station.id} cannot hear: {series(signals, 'or')}. There is no estimate to go by."
        answer = answer if signals else f"{station.id} is not told to monitor any station."
        return Suggestions(plan, title, answer, (), [Unsolved(station.id, answer)], caveats)

    inherited = inherited_assignment(plan, station)
    if fixed := [id for entry in (inherited.required if inherited else ()) for id in entry.any_of if id in lost]:
        raise UsageError(f"The state plan assigns {series(fixed)} to {station.id}, so ask for suggestions there.")

    left = ((entry, tuple(id for id in entry.any_of if id not in lost)) for entry in assignment.required)
    kept = [structs.replace(entry, named=ids, via="", choose=min(entry.choose, len(ids))) for entry, ids in left if ids]
    vacated = sum(entry.choose for entry in assignment.required) - sum(entry.choose for entry in kept)
    ways = ways_to_feed(offers, station, kept, recommended=assignment.recommended, avoid=lost, fewest=min(vacated, 1))
    if gap := gap_of(plan, station):
        ways = [way._replace(standing="unknown") for way in ways]
        caveats.insert(0, f"The plan does not tell all that feeds {station.id}. {gap.reason}")
    way = _chosen(ways, choice)
    changes, unsolved = [], []
    if way is None:
        answer = f"No other source was found that {station.id} can hear. Send the letter to the FCC."
    elif not way.added:
        answer = (
            f"{station.id} needs no change: its assignment lets it choose a source other than {series(lost, 'or')}."
        )
    else:
        swap = f"{series(map(offers.name, way.sources))} in place of {series(lost)}"
        reasons = offers.receptions([each.signal for each in way.added])
        changes.append(
            SuggestedChange(f"{station.id} monitors {swap}", reasons, partial(_make, offers, station, lost, way))
        )
        answer = f"{station.id} could monitor {swap}. It would have {standing_in_words(way)} for the national alert."
    if way is None or way.standing != "two":
        unsolved.append(Unsolved(station.id, f"No source in range is known to give {station.id} two paths."))
    candidates = [_candidate(offers, each) for each in ways if each.added]
    letter = _letter(offers, station, [signals[id] for id in lost], way) if way is None or way.added else None
    answer = " ".join([*how_known, answer])
    return Suggestions(plan, title, answer, changes, unsolved, caveats, candidates, letter=letter)


def _assignment(plan: Plan, station: Participant) -> Assignment:
    if station.is_group or station.is_exempt:
        raise UsageError(f"{station.id} is not a station with a decoder of its own. Give one that is.")
    if decoder := decoder_of(plan, station):
        raise UsageError(f"{station.id} airs what {decoder.id} airs, and monitors nothing itself. Give {decoder.id}.")
    if assignment := assignment_of(plan, station):
        return assignment
    gap = gap_of(plan, station)
    raise UsageError(gap.reason if gap else f"The plan gives {station.id} no assignment.")


def _given(
    plan: Plan, station: Participant, texts: Sequence[str], signals: dict[str, Signal]
) -> tuple[list[str], list[str]]:
    lost = list(dict.fromkeys(resolve_sources(plan, texts)))
    if others := [id for id in lost if id not in signals]:
        own = f" Those are {series(signals)}." if signals else ""
        raise UsageError(f"{others[0]} is not among the stations that {station.id} must monitor.{own}")
    return lost, []


def _estimated(offers: Offers, assignment: Assignment, signals: dict[str, Signal]) -> tuple[list[str], list[str]]:
    """Return the sources that are probably not heard, or else the weakest, with a sentence that says which."""
    dead = {id for id, signal in signals.items() if signal.verdict == "unlikely" or id in offers.off_air}
    short = (entry for entry in assignment.required if len(set(entry.any_of) - dead) < entry.choose)
    if lost := [id for entry in short for id in entry.any_of if id in dead]:
        why = "off the air" if set(lost) <= set(offers.off_air) else "unlikely to be heard, by estimate"
    elif len(signals) == 1:
        return list(signals), []
    else:
        fixed = (id for entry in assignment.required if len(entry.any_of) == entry.choose for id in entry.any_of)
        estimated = [signals[id] for id in fixed if id in signals and signals[id].is_heard]
        lost = [each.source for each in sorted(estimated, key=lambda signal: signal.rank)[-1:]]
        why = "the weakest, by estimate"
    return lost, [f"No source was named, so the trouble is taken to be {series(lost)} ({why})."] * bool(lost)


def _chosen(ways: Sequence[Way], choice: str) -> Way | None:
    if not choice:
        return next(iter(ways), None)
    for way in ways:
        if choice.upper() in map(str.upper, [_id(way), *way.sources]):
            return way
    raise UsageError(f"{choice} is not among the candidates. {series(map(_id, ways), 'or') or 'None'} would do.")


def _id(way: Way) -> str:
    return "+".join(way.sources)


def _candidate(offers: Offers, way: Way) -> Candidate:
    cells = {
        "Source": series(map(offers.name, way.sources)),
        "It would have": standing_in_words(way),
        "Reception": "; ".join(offers.reception(each.signal) for each in way.added),
    }
    fields = {"sources": way.sources, "standing": way.standing, "reception": [signal_data(o.signal) for o in way.added]}
    return Candidate(_id(way), cells, fields)


def _make(offers: Offers, station: Participant, lost: Sequence[str], way: Way, editing: Reassigning) -> None:
    if station.source is None and station.license:
        editing.list_station(station.license, **({"county": station.county} if station.county else {}))
    elif station.source is None:
        if station.service is None:
            raise UsageError(f"Say what kind of station {station.id} is, so that the plan can list it.")
        place = {
            "county": station.county,
            "coverage": list(station.coverage),
            "city": station.city and station.city.name,
        }
        editing.put((*SOURCES, station.id), {"service": station.service} | {key: to for key, to in place.items() if to})
    if station.source is None and station.areas != offers.plan.counties.get(station.county or ""):
        editing.put((*SOURCES, station.id, "areas"), list(station.areas) or None)
    for path in editing.set_apart(station):
        for source, replaced in zip(way.sources, [*lost, ""], strict=False):
            offers.list_source(source, editing)
            editing.require(path, source, replaced)
        editing.stop_requiring(path, lost)


def _letter(offers: Offers, station: Participant, lost: Sequence[Signal], way: Way | None) -> Document:
    """Return a letter for the station to complete and sign. It claims nothing that only the station can know."""
    plan, names = offers.plan, series(offers.name(each.source) for each in lost)
    committee = next((each.name for each in plan.governance.committees), "The committee that keeps the plan")
    license = station.license
    who = f"{station.id} ({license.community}, facility {license.facility_id})" if license else station.id
    if way:
        request = (
            f"We ask to monitor {series(map(offers.name, way.sources))} instead. By the plan, we would then have "
            f"{standing_in_words(way)} for the national alert."
        )
    else:
        request = "We have found no other source in range, and ask for another arrangement or a waiver."
    signals = (*lost, *(each.signal for each in (way.added if way else ())))
    addresses = (
        ("To", committee if way else _FCC),
        ("Copy", _FCC if way else committee),
        ("From", who),
        ("Under", "47 CFR 11.52(d)(3)"),
    )
    claim = Paragraph(f"The plan assigns us {names}, which we cannot receive reliably. {request}")
    evidence = Facts(tuple((offers.name(each.source), offers.reception(each)) for each in signals))
    tried = Blanks(("What we heard of each, and when", "Our antenna and receiver, and what else we have tried"))
    body = part(
        section("", Facts(addresses)),
        section("Our request", claim),
        section("Reception", evidence, tried),
        section("For the station", Blanks(("Name and title", "Telephone or e-mail", "Signature and date"))),
    )
    return Document(f"{station.id} asks for another monitoring assignment", plan.edition, plan.notice, (body,))
