"""The preset as JSON, for any program. schema/preset.schema.json says what each field means."""

from typing import Any

from easplan.analysis.filters import Filter
from easplan.outputs.presets.codes import with_state_and_nation
from easplan.outputs.presets.device import Device, as_json
from easplan.outputs.presets.preset import Input, Preset
from easplan.plan.model import Plan

FORMAT = 1


def render(preset: Preset) -> str:
    plan, duties = preset.plan, preset.duties
    data = {
        "format": FORMAT,
        "id": duties.participant.id,
        "plan": {
            "name": plan.name,
            "version": plan.about.version,
            "edition": plan.edition,
            "notice": plan.notice or None,
        },
        "sender_id": duties.sender_id,
        "decoder_only": duties.participant.decoder_only,
        "through": duties.through.id if duties.through else None,
        "attention_signal_seconds": preset.attention_signal,
        "inputs": [_input(plan, input) for input in preset.inputs],
        "cap": [{"id": source.id, "name": source.label, "url": source.url or None} for source in preset.cap],
        "locations": duties.locations,
        "filters": [_filter(filter) for filter in preset.filters],
        "otherwise": "ignore",
        "notes": preset.notes,
        "unknown": preset.unknowns,
        "open_questions": [{"id": id, "text": text} for id, text in preset.questions.items()],
    }
    return as_json(data)


def _input(plan: Plan, input: Input) -> dict[str, Any]:
    return {
        "need": input.need,
        "numbers": input.entry.inputs,
        "choose": input.entry.choose,
        "any_of": [_source(plan, id) for id in input.entry.any_of],
        "note": input.entry.note or None,
    }


def _source(plan: Plan, id: str) -> dict[str, Any]:
    source = plan.source(id)
    frequency = source.frequency if source else None
    return {
        "id": id,
        "name": source.label if source else id,
        "service": source.service if source else None,
        "frequency": None if frequency is None else float(frequency),
        "unit": ("kHz" if source.service == "am" else "MHz") if source and frequency is not None else None,
        "tuning": (source.tuning or None) if source else None,
    }


def _filter(filter: Filter) -> dict[str, Any]:
    return {
        "name": filter.name,
        "originators": filter.originators or None,
        "events": filter.events or None,
        "locations": with_state_and_nation(filter.where.codes) if filter.where else None,
        "action": filter.action,
        "hold_seconds": filter.hold,
        "within_seconds": filter.within,
    }


DEVICE = Device("json", "Vendor-neutral JSON", ".json", render)
