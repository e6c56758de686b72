"""Lay out a station's orders as the JSON of `easplan station`."""

from typing import Any

from easplan.outputs.orders.events import EventOrder
from easplan.outputs.orders.licenses import license_data
from easplan.outputs.orders.orders import Orders
from easplan.outputs.orders.reception import reception_data
from easplan.outputs.orders.sources import Input
from easplan.outputs.orders.weather_radio import weather_radio_data


def orders_data(orders: Orders) -> dict[str, Any]:
    """Return what `easplan station --format json` prints."""
    locations = list(orders.locations)
    monitored = (*(source for input in orders.inputs for source in input.sources), *orders.cap)
    return {
        "id": orders.id,
        "plan": orders.edition.name,
        "version": orders.edition.version,
        "notice": orders.edition.notice,
        "standing": orders.edition.standing or None,
        "local_plan": orders.edition.local_plan or None,
        "kind": orders.kind,
        "service": orders.service,
        "station_kind": orders.station_kind.title if orders.station_kind else None,
        "exempt": orders.is_exempt,
        "roles": list(orders.roles),
        "doubtful_roles": list(orders.doubtful_roles),
        "decoder_only": orders.decoder_only,
        "through": orders.through.id if orders.through else None,
        "sender_id": orders.sender_id,
        "attention_signal_seconds": orders.attention_signal,
        "county": locations[0] if orders.has_county else None,
        "county_derived_from": orders.county_from or None,
        "areas": [area.id for area in orders.areas],
        "locations": locations,
        "required": list(map(_input_data, orders.reception.ranked(orders.required))),
        "recommended": list(map(_input_data, orders.reception.ranked(orders.recommended))),
        "alternates": [source.id for input in orders.alternates for source in input.sources],
        "cap": [source.id for source in orders.cap],
        "sources": {source.id: str(source) for source in monitored},
        "events": {event.code: _event_data(event, orders) for event in orders.events},
        "notes": list(orders.notes.all()),
        **cautions_data(orders),
        "license": license_data(orders.license),
        "weather_radio": weather_radio_data(orders.weather_radio),
        **reception_data(orders.reception),
        "suggested_coverage": list(orders.suggested_coverage.counties),
        "suggested_tuning": _tuning_data(orders.suggested) if orders.suggested else None,
        "tuning_accepted": orders.is_tuned,
    }


def _tuning_data(suggested: Orders) -> dict[str, Any]:
    return {
        "areas": [area.id for area in suggested.areas],
        "required": list(map(_input_data, suggested.required)),
        "recommended": list(map(_input_data, suggested.recommended)),
        "unknown": [caution.text for caution in suggested.cautions_on("sources")],
    }


def cautions_data(orders: Orders) -> dict[str, Any]:
    """Return all that is not known, and the recorded questions, gaps and waivers with their ids."""
    return {
        "unknown": [caution.text for caution in orders.cautions if caution.kind not in ("waiver", "license")],
        "license_warnings": [caution.text for caution in orders.cautions if caution.kind == "license"],
        "open_questions": [
            {"id": one.id, "text": one.text, "kind": one.kind, "urgent": one.urgent, "cite": one.cite or None}
            for one in orders.cautions
            if one.kind not in ("unknown", "license")
        ],
    }


def _input_data(input: Input) -> dict[str, Any]:
    optional = {"inputs": list(input.numbers), "note": input.condition}
    ids = [source.id for source in input.sources]
    return {"any_of": ids, "choose": input.choose, **{key: value for key, value in optional.items() if value}}


def _event_data(event: EventOrder, orders: Orders) -> dict[str, Any]:
    further = dict.fromkeys((*(orders.plan_counties if event.plan_wide else ()), *event.added))
    return {
        "action": event.action,
        "within_seconds": event.within,
        "obligation": event.obligation,
        "originators": list(event.originators) or None,
        "added_locations": [code for code in further if code not in orders.locations.own],
        "basis": event.basis,
        "condition": event.condition or None,
        "from_state": _event_data(event.from_state, orders) if event.from_state else None,
    }
