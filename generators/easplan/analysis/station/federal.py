"""What the FCC's rules ask of each kind of station, whatever its plan says. These are summaries, not the rules."""

from collections.abc import Collection
from typing import Literal, NamedTuple

from easplan.analysis.participants.kinds import KINDS
from easplan.analysis.station.duties import Duties

# What a station is or has. An unlisted station of unknown kind has the trait "unsure".
Trait = Literal[
    "encoder",
    "decoder-only",
    "repeater",
    "shared",
    "weekly-sender",
    "weekly-logger",
    "monthly-whole",
    "monthly-script",
    "broadcast",
    "chief-operator",
    "video",
    "cable",
    "primary",
    "unsure",
]
Situation = Literal["always", "missed-test", "unit-fails", "false-alert"]


class FederalDuty(NamedTuple):
    text: str
    paragraph: str  # of 47 CFR
    traits: Collection[Trait]  # it binds a station with any of these
    situation: Situation = "always"


_UNKNOWN = KINDS["tv"]._replace(id="", title="", service=None)  # given the most duties that a broadcaster can have
_EQUIPPED: tuple[Trait, ...] = ("encoder", "decoder-only")

# The unit does these by itself, so the guides to setting one up repeat them.
CAP_DUTIES = (
    FederalDuty(
        "Before relaying a state or local alert or a monthly test, poll IPAWS, 10 seconds or more after its header, "
        "and air the CAP version if there is one.",
        "11.55(c)(2)",
        _EQUIPPED,
    ),
    FederalDuty("Reject a CAP alert whose digital signature is invalid.", "11.56(c)", _EQUIPPED),
)

DUTIES = (
    FederalDuty(
        "A translator or booster that only rebroadcasts needs no EAS unit, and a station that repeats all of a hub's "
        "programs may rely on the hub's. If you air anything of your own, ask the committee what applies.",
        "11.11(b)",
        ["repeater"],
    ),
    FederalDuty(
        "Stations with one owner and site may share a unit, and so may co-located LPFMs that agree to in writing.",
        "11.51(l), 11.52(c)",
        ["shared"],
    ),
    FederalDuty(
        "Keep an encoder and a decoder that handle CAP, working whenever you operate.", "11.11, 11.35(a)", ["encoder"]
    ),
    FederalDuty(
        "Keep a decoder that handles CAP, working whenever you operate.",
        "11.11, 11.35(a)",
        ["decoder-only"],
    ),
    FederalDuty(
        "A class D FM, LPFM or LPTV station needs no encoder and sends no weekly test.",
        "11.11(b), 11.61(a)(2)",
        ["unsure"],
    ),
    FederalDuty("Monitor two sources as the plan assigns, and poll IPAWS as well.", "11.52(d)", _EQUIPPED),
    FederalDuty("Air a national alert (EAN) or national test (NPT) at once.", "11.51(m), 11.52(e)", _EQUIPPED),
    FederalDuty(
        "Relay the monthly test (RMT) within 60 minutes, or sooner if the plan says so. Change only the sender ID.",
        "11.51(m), 11.61(a)(1)",
        ["monthly-whole"],
    ),
    FederalDuty(
        "Air the monthly test's script within 60 minutes. You need not send its codes.",
        "11.61(a)(1)",
        ["monthly-script"],
    ),
    FederalDuty(
        "Send the monthly test when it is your turn: 08:30 to sunset in odd months, sunset to 08:30 in even ones.",
        "11.61(a)(1)",
        ["primary"],
    ),
    FederalDuty(
        "Send a weekly test (RWT) on a random day and time. None is due in the monthly test's week.",
        "11.61(a)(2)",
        ["weekly-sender"],
    ),
    FederalDuty(
        "You need no encoder and send no weekly test. Log those that you receive.",
        "11.11(b), 11.61(a)(2)(ii)",
        ["weekly-logger"],
    ),
    FederalDuty(
        "When unattended, forward automatically. Delay no automatic relay but the RMT by over 15 minutes.",
        "11.51(m), (n)",
        _EQUIPPED,
    ),
    *CAP_DUTIES,
    FederalDuty(
        "Carry tests and alerts on all your program streams, each digital one included.",
        "11.51(c), 11.61(a)(2)(i)(A)",
        ["broadcast"],
    ),
    FederalDuty("On video, show each alert's originator, event, location and valid time.", "11.51", ["video"]),
    FederalDuty(
        "Replace default or compromised passwords with ones of 15 characters or more, with no dictionary words and "
        "used nowhere else. Apply security updates promptly. Limit remote management with a firewall or a separate "
        "network.",
        "11.35(d)",
        _EQUIPPED,
    ),
    FederalDuty("Keep the FCC's EAS Operating Handbook within reach of staff on duty.", "11.15", _EQUIPPED),
    FederalDuty(
        "File in ETRS each year. After a national test, report within 24 hours, and in detail within 45 days.",
        "11.61(a)(3)(iv)",
        _EQUIPPED,
    ),
    FederalDuty("Keep logs for two years.", "73.1840(a)", ["broadcast"]),
    FederalDuty("Have the chief operator review and sign the logs each week.", "73.1870(c)(3)", ["chief-operator"]),
    FederalDuty(
        "A cable system with 1,000 subscribers or more keeps test and activation records for three years.",
        "76.1711",
        ["cable"],
    ),
    FederalDuty(
        "Air no EAS codes or tones, real or imitated, except in an alert, an authorized test or a permitted "
        "announcement.",
        "11.45(a)",
        [*_EQUIPPED, "repeater"],
    ),
    FederalDuty(
        "Find out why a weekly or monthly test was missed, and log the cause.", "11.35(a)", _EQUIPPED, "missed-test"
    ),
    FederalDuty(
        "Log when faulty equipment leaves service and returns, and still air the monthly script. Past 60 days you "
        "need the FCC's permission.",
        "11.35(b), (c)",
        _EQUIPPED,
        "unit-fails",
    ),
    FederalDuty(
        "If you cannot receive an assigned source, write to the FCC's Public Safety and Homeland Security Bureau.",
        "11.52(d)(3)",
        _EQUIPPED,
        "missed-test",
    ),
    FederalDuty(
        "E-mail FCCOPS@fcc.gov within 24 hours of learning that you sent a false alert.",
        "11.45(b)",
        [*_EQUIPPED, "repeater"],
        "false-alert",
    ),
)


def traits_of(duties: Duties) -> frozenset[Trait]:
    """Return what a station is or has, as far as the federal rules ask."""
    participant = duties.participant
    source, kind = participant.source, participant.station_kind or _UNKNOWN
    if participant.is_exempt or (source and source.repeats and duties.through):
        return frozenset(["repeater"])
    held: dict[Trait, bool] = {
        "encoder": kind.needs == "encoder",
        "decoder-only": kind.needs == "decoder",
        "weekly-sender": kind.sends_weekly_test,
        "weekly-logger": not kind.sends_weekly_test,
        "monthly-whole": kind.monthly_test == "whole",
        "monthly-script": kind.monthly_test == "script",
        "shared": duties.through is not None,
        "broadcast": kind.service != "cable",
        "chief-operator": kind.service in ("am", "fm", "tv") or kind is _UNKNOWN,
        "video": kind.has_video,
        "cable": kind.service == "cable" or (participant.is_group and kind is _UNKNOWN),
        "primary": source is not None and (source.has_role("LP") or source.has_role("SP")),
        "unsure": kind is _UNKNOWN,
    }
    return frozenset(trait for trait, holds in held.items() if holds)


def federal_duties(traits: frozenset[Trait], situation: Situation = "always") -> list[FederalDuty]:
    """Return the duties of a station with these traits, in one situation."""
    return [duty for duty in DUTIES if duty.situation == situation and not traits.isdisjoint(duty.traits)]
