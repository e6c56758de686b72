"""An argument file for dsame3-simple, one argument a line: `dsame3_simple @station.args`."""

from collections.abc import Iterator

from easplan.outputs.presets.codes import exact_matches, is_part
from easplan.outputs.presets.device import Device, Difference, Preset
from easplan.outputs.presets.differences import NOT_CERTIFIED, no_originators, one_location_list, state_as_sender
from easplan.outputs.presets.filtering import Filtering
from easplan.util.wording import ascii_line

# dsame has no comments, but passes over an option it does not know and the words after it. Without this one, the
# remarks would become values of whatever option came before the file, such as --command.
_REMARKS = "--remarks"


def _write(preset: Preset) -> str:
    remarks = [
        f"dsame {NOT_CERTIFIED}",
        "Run: dsame3_simple @THIS-FILE. It prints the alerts that the plan relays.",
        *preset.remarks(),
        *map(str, _differences(preset.filtering)),
    ]
    lines = [
        _REMARKS,
        # One line each, so that none begins an option or names a file, in ASCII since dsame's encoding varies.
        *(f"# {ascii_line(remark)}" for remark in remarks),
        *("--same", *preset.filtering.relayed_locations.each(exact_matches)),
        *("--event", *preset.filtering.relayed_events),
    ]
    return "\n".join(lines) + "\n"


def _differences(filtering: Filtering) -> Iterator[Difference]:
    yield Difference(
        "One event list",
        "dsame has no actions, holds or priorities. What the plan only logs, weekly tests included, is not printed.",
    )
    yield from state_as_sender(filtering)
    yield from no_originators(filtering, "dsame cannot test the originator")
    yield from one_location_list(filtering)
    if any(map(is_part, filtering.relayed_locations.notable)):
        yield Difference("Parts of a county", "dsame takes a code for part of a county as the whole county.")
    yield Difference(
        "Newer codes",
        "dsame drops a location that its own table lacks, such as some marine codes, and has no name for MEP.",
    )


DEVICE = Device("dsame", "dsame3-simple", ".args", _write)
