"""Event and originator codes (47 CFR 11.31(d) and (e)), and the federal deadlines for relaying (11.51(m) and (n))."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import Literal

from msgspec import Struct

EventKind = Literal["warning", "emergency", "watch", "statement", "test", "administrative"]
EventStatus = Literal["current", "retired", "not-federal"]

NATIONAL_ALERTS = ("EAN", "NPT")

# The warnings and emergencies that are not about weather, with their usual meanings. Part 11 only names them, so these
# follow the state plans that define them, or else restate the name.
CIVIL_EVENTS: Mapping[str, str] = {
    "AVW": "An avalanche is under way or imminent.",
    "BLU": "A police officer is missing, badly hurt, killed or under threat.",
    "CAE": "An AMBER Alert, for a child who is believed abducted.",
    "CDW": "A specific danger to many civilians, usually with steps to take.",
    "CEM": "A significant threat to safety or property, less specific than CDW.",
    "EQW": "An earthquake is under way or imminent.",
    "EVI": "People are advised or ordered to leave at once.",
    "FRW": "A spreading fire threatens a populated area.",
    "HMW": "A harmful substance, not radioactive, has escaped.",
    "LAE": "A local risk to health or safety, such as a major utility failure.",
    "LEW": "A crime or a suspect puts the public in danger.",
    "MEP": "Someone is missing and in danger.",
    "NUW": "An emergency has been declared at a plant.",
    "RHW": "Radioactive material has been lost, found or released.",
    "SPW": "People should go indoors and shut out the outside air.",
    "TOE": "Calls to 911 do not get through in some area.",
    "VOW": "An eruption is under way or imminent.",
}

# Seconds from receipt. Every participant must relay these, whatever its plan says.
FEDERAL_DEADLINES: Mapping[str, int] = MappingProxyType({"EAN": 0, "NPT": 0, "RMT": 3600})

# The longest that a decoder may hold any other alert before relaying it automatically, in seconds.
MAX_DELAY = 900

ORIGINATORS: Mapping[str, str] = MappingProxyType(
    {
        "PEP": "United States Government",
        "CIV": "Civil authorities",
        "WXR": "National Weather Service",
        "EAS": "EAS Participant",
    }
)


class Event(Struct, frozen=True):
    """An event code. `kind` is our own grouping: Part 11 divides the codes only into national and state or local."""

    code: str
    name: str
    kind: EventKind
    national: bool = False  # among the rule's national codes, as the weekly and monthly tests are; see NATIONAL_ALERTS
    status: EventStatus = "current"
    remark: str = ""


_NATIONAL = (
    Event("EAN", "National Emergency Message", "emergency", national=True),
    Event("NPT", "Nationwide Test of the Emergency Alert System", "test", national=True),
    Event("RMT", "Required Monthly Test", "test", national=True),
    Event("RWT", "Required Weekly Test", "test", national=True),
)

_STATE_AND_LOCAL: dict[EventKind, dict[str, str]] = {
    "warning": {
        "AVW": "Avalanche Warning",
        "BZW": "Blizzard Warning",
        "CDW": "Civil Danger Warning",
        "CFW": "Coastal Flood Warning",
        "DSW": "Dust Storm Warning",
        "EQW": "Earthquake Warning",
        "EVI": "Evacuation Immediate",
        "EWW": "Extreme Wind Warning",
        "FFW": "Flash Flood Warning",
        "FLW": "Flood Warning",
        "FRW": "Fire Warning",
        "HMW": "Hazardous Materials Warning",
        "HUW": "Hurricane Warning",
        "HWW": "High Wind Warning",
        "LEW": "Law Enforcement Warning",
        "NUW": "Nuclear Power Plant Warning",
        "RHW": "Radiological Hazard Warning",
        "SMW": "Special Marine Warning",
        "SPW": "Shelter in Place Warning",
        "SSW": "Storm Surge Warning",
        "SVR": "Severe Thunderstorm Warning",
        "TOR": "Tornado Warning",
        "TRW": "Tropical Storm Warning",
        "TSW": "Tsunami Warning",
        "VOW": "Volcano Warning",
        "WSW": "Winter Storm Warning",
    },
    "emergency": {
        "BLU": "Blue Alert",
        "CAE": "Child Abduction Emergency",
        "CEM": "Civil Emergency Message",
        "LAE": "Local Area Emergency",
        "MEP": "Missing and Endangered Persons",
        "TOE": "911 Telephone Outage Emergency",
    },
    "watch": {
        "AVA": "Avalanche Watch",
        "CFA": "Coastal Flood Watch",
        "FFA": "Flash Flood Watch",
        "FLA": "Flood Watch",
        "HUA": "Hurricane Watch",
        "HWA": "High Wind Watch",
        "SSA": "Storm Surge Watch",
        "SVA": "Severe Thunderstorm Watch",
        "TOA": "Tornado Watch",
        "TRA": "Tropical Storm Watch",
        "TSA": "Tsunami Watch",
        "WSA": "Winter Storm Watch",
    },
    "statement": {
        "FFS": "Flash Flood Statement",
        "FLS": "Flood Statement",
        "HLS": "Hurricane Statement",
        "SPS": "Special Weather Statement",
        "SVS": "Severe Weather Statement",
    },
    "test": {"DMO": "Practice/Demo Warning"},
    "administrative": {"ADR": "Administrative Message", "NMN": "Network Message Notification"},
}

_TRANSMITTER_CONTROL = "It is not in the FCC's table. Decoder programs list it as a Weather Radio transmitter control."

_OUT_OF_USE = (
    Event(
        "EAT",
        "Emergency Action Termination",
        "administrative",
        national=True,
        status="retired",
        remark="It is no longer in the FCC's table. A national alert ends with its own end-of-message code.",
    ),
    Event(
        "NIC",
        "National Information Center",
        "administrative",
        national=True,
        status="retired",
        remark="The FCC ended its use on December 12, 2023, although the October 2026 table still prints it.",
    ),
    Event(
        "SQW",
        "Snow Squall Warning",
        "warning",
        status="not-federal",
        remark="The National Weather Service issues this warning, but the FCC's table has no code for it.",
    ),
    Event("TXB", "Transmitter Backup On", "administrative", status="not-federal", remark=_TRANSMITTER_CONTROL),
    Event("TXF", "Transmitter Carrier Off", "administrative", status="not-federal", remark=_TRANSMITTER_CONTROL),
    Event("TXO", "Transmitter Carrier On", "administrative", status="not-federal", remark=_TRANSMITTER_CONTROL),
    Event("TXP", "Transmitter Primary On", "administrative", status="not-federal", remark=_TRANSMITTER_CONTROL),
)

_OPTIONAL = tuple(Event(code, name, kind) for kind, names in _STATE_AND_LOCAL.items() for code, name in names.items())

EVENTS: Mapping[str, Event] = MappingProxyType({event.code: event for event in (*_NATIONAL, *_OPTIONAL, *_OUT_OF_USE)})
