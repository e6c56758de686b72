"""Departures from the plan that several devices share. None of them costs a relay that the plan asks for."""

from collections.abc import Iterator

from easplan.outputs.presets.device import Difference, Preset
from easplan.outputs.presets.filters import events_of, lists_of
from easplan.util.wording import series

NOT_CERTIFIED = "is not FCC-certified EAS equipment, and does not meet a station's duty to have a decoder."

PARTS_UNCONFIRMED = Difference(
    "Parts of a county",
    "We could not confirm how this unit matches a code for part of a county, whose first digit is 1 to 9. "
    "If it misses the check for one below, add each county's nine parts to your lists.",
)


def log_or_ignore(how: str) -> Difference:
    return Difference("Log or ignore", f"The plan tells logging from ignoring, and {how}. Neither is aired.")


def no_originators(preset: Preset, lacking: str) -> Iterator[Difference]:
    if limited := series(events_of(filter for filter in preset.relays if filter.originators)):
        yield Difference(
            "Originators",
            f"The plan takes {limited} only from certain originators. {lacking}, so they pass from anyone.",
        )


def one_location_list(preset: Preset) -> Iterator[Difference]:
    lists = lists_of(preset.relays)
    if len(lists) > 1:
        wider = series(events_of(filter for filter in preset.relays if filter.where and not filter.where.is_local))
        yield Difference(
            "One location list",
            f"The plan adds locations for {wider} alone. With one list, every selected event passes for them. "
            "If that is too many alerts, remove the added locations. Statewide alerts will still match.",
        )
