"""ASMARA's .config file. The first filter that matches decides, and it has no default for a missing key."""

from collections.abc import Iterator
from itertools import starmap
from typing import Any

from easplan.eas import locations
from easplan.outputs.presets.codes import exact_matches, is_part, is_whole_state, is_whole_water
from easplan.outputs.presets.device import Device, Difference, Preset, as_json
from easplan.outputs.presets.differences import NOT_CERTIFIED, log_or_ignore, state_as_sender
from easplan.outputs.presets.filtering import Filtering
from easplan.outputs.presets.filters import MARGIN, Filter

_ANY = ("*",)
_ELSEWHERE = Filter("ELSEWHERE", "ignore")

# Nothing is heard, played, streamed or sent until the owner switches it on.
_LOGGER = {
    "Enabled": False,
    "Audio": False,
    "Webhooks": [],
    "Email": {"Enabled": False, "Server": "", "Port": 587, "Username": "", "Password": "", "To": []},
}
_PLAYOUT = {
    "Channels": 2,
    "SampleRate": 44100,
    "Audio": False,
    "Icecast": {
        "Enabled": False,
        "WaitingStatus": "",
        "Address": "",
        "Port": "8000",
        "Source": "",
        "Pass": "",
        "Mountpoint": "",
        "Bitrate": "128k",
    },
    "Export": {"Enabled": False, "Folder": "OldAlerts"},
    "Override": {"Enabled": False, "Folder": "Override"},
    "AutoDJ": {"Enabled": False, "Folder": "PlayoutAudio", "IDFolder": "IDAudio", "IDSongs": 4, "Tone": False},
    "LeadIn": {"Enabled": False, "File": "", "Type": ""},
    "LeadOut": {"Enabled": False, "File": "", "Type": ""},
}


def _write(preset: Preset) -> str:
    remarks = [
        f"ASMARA {NOT_CERTIFIED}",
        "Save this as .config. It does nothing until you fill in Monitors. ASMARA does not read these remarks.",
        *preset.remarks(),
        *map(str, _differences(preset.filtering)),
    ]
    config = {
        "Remarks": remarks,
        "Monitors": [],
        "Callsign": preset.orders.sender_id or " " * 8,
        "Emulation": "",
        "Logger": _LOGGER,
        "LocalFIPS": list(preset.orders.locations),
        "PlayoutManager": _PLAYOUT,
        "Filters": _filters(preset.filtering),
        "LogFile": ".log",
    }
    return as_json(config)


def _filters(filtering: Filtering) -> list[dict[str, Any]]:
    return [*starmap(_filter, filtering.with_codes(_patterns)), _filter(_ELSEWHERE, None)]


def _filter(filter: Filter, codes: tuple[str, ...] | None) -> dict[str, Any]:
    return {
        "Name": filter.name,
        "Originators": filter.originators or _ANY,
        "EventCodes": filter.events or _ANY,
        "SameCodes": _ANY if codes is None else codes,
        "CallSigns": _ANY,
        "Action": _action(filter),
    }


def _patterns(code: str) -> list[str]:
    """Return what to list for a code. *SSCCC is any part of a county, and *SS*** any zone of a marine area."""
    if is_whole_water(code):
        return [f"*{code[1:3]}***", "", "", locations.NATION]
    if is_part(code) or is_whole_state(code):
        return exact_matches(code)
    return [f"*{code[1:]}", "", locations.statewide(code), locations.NATION]


def _action(filter: Filter) -> str:
    if filter.action != "relay":
        return "Ignore:Now"
    if filter.hold:
        return f"Relay:{filter.hold // 60}"
    # Relay records the whole message first, for which a short deadline leaves no time.
    return "Live:Now" if filter.within is not None and filter.within < MARGIN else "Relay:Now"


def _differences(filtering: Filtering) -> Iterator[Difference]:
    yield Difference("National alerts", "ASMARA airs an EAN or EAT from PEP whatever these filters say.")
    yield from state_as_sender(filtering)
    yield log_or_ignore("ASMARA has one action for both")
    if "MEP" in filtering.relayed_events:
        yield Difference("Newer codes", "EAS2Text 0.1.12, with which ASMARA reads headers, does not know MEP.")


DEVICE = Device("asmara", "ASMARA", ".json", _write)
