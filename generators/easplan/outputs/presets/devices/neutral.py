"""The preset as JSON, for any program. schema/preset.schema.json says what each field means."""

from itertools import starmap
from typing import Any

from easplan.outputs.orders.data import cautions_data
from easplan.outputs.orders.sources import Input, MonitoredSource
from easplan.outputs.presets.codes import with_state_and_nation
from easplan.outputs.presets.device import Device, Preset, as_json
from easplan.outputs.presets.differences import state_as_sender
from easplan.outputs.presets.filtering import Filtering
from easplan.outputs.presets.filters import Filter

FORMAT = 1


def _write(preset: Preset) -> str:
    orders, edition = preset.orders, preset.orders.edition
    data = {
        "format": FORMAT,
        "id": orders.id,
        "plan": {
            "name": edition.name,
            "version": edition.version,
            "edition": edition.title,
            "notice": edition.warning or None,
        },
        "sender_id": orders.sender_id,
        "decoder_only": orders.decoder_only,
        "through": orders.through.id if orders.through else None,
        "attention_signal_seconds": orders.attention_signal,
        "inputs": list(map(_input, orders.inputs)),
        "cap": [{"id": source.id, "name": source.name, "url": source.url or None} for source in orders.cap],
        "locations": list(orders.locations),
        "filters": _filters(preset.filtering),
        "otherwise": "ignore",
        "notes": [*preset.notes, *map(str, state_as_sender(preset.filtering))],
        **cautions_data(orders),
    }
    return as_json(data)


def _input(input: Input) -> dict[str, Any]:
    return {
        "need": input.need,
        "numbers": input.numbers,
        "choose": input.choose,
        "any_of": list(map(_source, input.sources)),
        "note": input.condition or None,
    }


def _source(source: MonitoredSource) -> dict[str, Any]:
    has_frequency = source.frequency is not None
    return {
        "id": source.id,
        "name": source.name,
        "service": source.service,
        "frequency": None if source.frequency is None else float(source.frequency),
        "unit": ("kHz" if source.service == "am" else "MHz") if has_frequency else None,
        "tuning": source.tuning or None,
        "text": str(source),
    }


def _filters(filtering: Filtering) -> list[dict[str, Any]]:
    return list(starmap(_filter, filtering.with_codes(with_state_and_nation)))


def _filter(filter: Filter, codes: tuple[str, ...] | None) -> dict[str, Any]:
    return {
        "name": filter.name,
        "originators": filter.originators or None,
        "events": filter.events or None,
        "locations": codes,
        "action": filter.action,
        "hold_seconds": filter.hold,
        "within_seconds": filter.within,
    }


DEVICE = Device("json", "Vendor-neutral JSON", ".json", _write)
