"""Check that each source's call sign, frequency and sender ID are ones that it could have."""

import datetime as dt
import re
from collections.abc import Iterator

from easplan.analysis.licenses.matching import call_sign_of
from easplan.analysis.participants.kinds import doubt_about_kind
from easplan.analysis.participants.roster import county_of, follows_plan
from easplan.analysis.station.sender_ids import sender_id_text
from easplan.eas import broadcast, locations
from easplan.plan.loader.load import LoadedPlan
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import CALL_SIGN_SERVICES, Plan, Source
from easplan.rules.registry import Problem, rule
from easplan.util.wording import series


def path_of(source: Source, *keys: str | int) -> KeyPath:
    return ("sources", "sources", source.id, *keys)


def _message_and_fix(fault: str) -> tuple[str, str]:
    """Split a fault into its first sentence, which says what is wrong, and the rest, which says how to fix it."""
    message, _, fix = fault.partition(". ")
    return message.removesuffix("."), fix


@rule("call-sign", "error", "73.3550", typo=True)
def call_sign(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A call sign is not one that a station of that service could have, or one station is listed under two ids.

    Cable systems, feeds and agencies have no call sign. Where a station's is not known, give it an id in lower case,
    such as `nwr-duluth`. Waive the rule for a station licensed in Canada or Mexico.
    """
    stations: dict[tuple[str, str], Source] = {}
    for source in loaded.plan.sources.values():
        if not (sign := call_sign_of(source)):
            continue
        path = path_of(source, "call_sign") if source.call_sign else path_of(source)
        if fault := broadcast.call_sign_fault(sign, source.service):
            yield Problem(loaded.locate(path, key=not source.call_sign), source.id, *_message_and_fix(fault))
        elif not source.repeats and (first := stations.setdefault(station_key(source), source)) is not source:
            yield Problem(
                loaded.locate(path, key=not source.call_sign),
                source.id,
                f"{source.id} and {first.id} are the same station, and would count as two sources",
                "Keep one entry, or say with repeats that this one airs the other.",
            )


def station_key(source: Source) -> tuple[str, str]:
    """Return a key that is equal for two ways to write one station: WJR and WJR-AM, if both are AM."""
    return re.sub("-(AM|FM|TV|DT)$", "", call_sign_of(source)), source.service


@rule("frequency", "error", "73.14, 73.201", typo=True)
def frequency(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A frequency or channel is not on the dial of its service.

    AM is in kHz, and FM and Weather Radio in MHz. An FM translator's frequency must be the one that the channel number
    in its call sign gives.
    """
    states = loaded.plan.about.states
    for source in loaded.plan.sources.values():
        for key, fault in _tuning_faults(source, source.home_state or next(iter(states), None)):
            if fault:
                message, fix = _message_and_fix(fault)
                yield Problem(path_of(source, key), source.id, f"{source.id}: {message}", fix)


def _tuning_faults(source: Source, state: str | None) -> Iterator[tuple[str, str | None]]:
    if source.frequency is not None:
        fault = broadcast.frequency_fault(source.frequency, source.service, state)
        yield "frequency", fault or _translator_fault(source)
    for key, channel in (("channel", source.channel), ("rf_channel", source.rf_channel)):
        if channel and source.service in ("tv", "lptv"):
            yield key, broadcast.channel_fault(channel, rf=key == "rf_channel")
        elif channel and source.service in CALL_SIGN_SERVICES:
            yield key, "a radio station has a frequency, not a TV channel. Give frequency, or correct the service."


def _translator_fault(source: Source) -> str | None:
    sign = call_sign_of(source)
    expected = broadcast.translator_frequency(sign)
    if expected in (None, source.frequency):
        return None
    return (
        f"a translator called {sign} is on {expected} MHz, not {source.frequency}. "
        "The digits of its call sign are its channel: correct one or the other."
    )


@rule("sender-id", "error", "11.31(c)", typo=True)
def sender_id(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A sender ID does not fit in a header.

    It has at most eight plain characters, with `/` in place of `-`. The plan's pattern and examples are held to the
    same rule.
    """
    for source in loaded.plan.sources.values():
        if source.sender_id and (fault := broadcast.sender_id_fault(source.sender_id)):
            yield Problem(path_of(source, "sender_id"), source.id, *_sender_fault(source.sender_id, fault))
    made = sender_id_text(loaded.plan, ["WXYZ-FM"], "fm")
    if fault := broadcast.sender_id_fault(made):
        yield Problem(("plan", "sender_ids", "pattern"), made, f"this pattern makes {made} of WXYZ-FM", fault)
    for index, example in enumerate(loaded.plan.about.sender_ids.examples):
        if fault := broadcast.sender_id_fault(example.id):
            yield Problem(
                ("plan", "sender_ids", "examples", index, "id"), example.id, *_sender_fault(example.id, fault)
            )


def _sender_fault(id: str, fault: str) -> tuple[str, str]:
    return f"{id} cannot be a sender ID", fault


@rule("station-kind", "warning", "11.11")
def station_kind(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A station is listed as needing no encoder, and the rules ask one of its kind.

    Class A television, whose call signs end in -CD or -CA, needs one. Only Class D FM, LPFM and LPTV stations, and
    cable systems with under 5,000 subscribers, may do without.
    """
    for source in loaded.plan.sources.values():
        if fault := doubt_about_kind(source):
            yield Problem(path_of(source, "decoder_only" if source.decoder_only else "service"), source.id, *fault)


@rule("frequency-shared", "warning")
def frequency_shared(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """Two stations in one county are on the same frequency, so a receiver could not be tuned to just one.

    One of the two is usually mistyped. Repeaters and low-power stations reach only a few miles, and are not compared.
    """
    by_frequency: dict[tuple[object, ...], Source] = {}
    for source in loaded.plan.sources.values():
        if (
            source.county
            and source.frequency
            and source.service in ("am", "fm")
            and not _is_repeater_or_translator(source)
        ):
            first = by_frequency.setdefault((locations.whole(source.county), source.frequency), source)
            if station_key(first) != station_key(source):
                message = (
                    f"{source.id} and {first.id} are both on {source.tuning} in {locations.describe(source.county)}"
                )
                yield Problem(path_of(source, "frequency"), source.id, message, "Check each against its license.")


def _is_repeater_or_translator(source: Source) -> bool:
    return bool(source.repeats or broadcast.translator_frequency(call_sign_of(source)))


@rule("source-conflict", "warning", needs=("sources",))
def source_conflict(loaded: LoadedPlan, today: dt.date) -> Iterator[Problem]:
    """A source's entry says two things that cannot both hold.

    For example, a station repeats an agency, is both a PN and a key station, or has a county outside its state.
    """
    plan = loaded.plan
    for source in plan.sources.values():
        for key, message, fix in _contradictions(plan, source):
            yield Problem(path_of(source, key), source.id, f"{source.id} {message}", fix)


def _contradictions(plan: Plan, source: Source) -> Iterator[tuple[str, str, str]]:
    parent = plan.source(source.parent) if source.parent else None
    if source.repeats and source.shares_unit:
        yield (
            "shares_unit",
            "both repeats a station and shares a unit",
            "A repeater has no decoder. Keep one of the two.",
        )
    elif parent and source.is_participant and not parent.is_participant:
        key, verb = ("repeats", "repeats") if source.repeats else ("shares_unit", "shares a unit with")
        fix = f"If it monitors {parent.id}, say so in monitoring.yaml and remove {key}."
        yield key, f"{verb} {parent.id}, which is not a station", fix
    if "PN" in source.roles and source.key_roles:
        yield "roles", f"is both PN and {series(source.key_roles)}", "A PN is a station with no other role. Remove PN."
    if (
        source.has_role("LP")
        and follows_plan(plan, source)
        and not any(county_of(plan, s) or s.areas for s in plan.parent_chain(source.id))
    ):
        yield "roles", "is a Local Primary, but of no area", "Give its county, or the areas that it serves."
    if source.county and source.state and source.home_state not in ("", source.state):
        yield "state", f"is in {source.state}, but its county is in {source.home_state}", "Correct one or the other."
    if source.originates("national") and source.service != "cap" and not plan.carries(source.id, "national"):
        yield "carries", "originates the national alert, but does not pass it on", "Check carries, origin_of and roles."
