"""The files that a participant's page offers: its checklist and presets."""

import datetime as dt
import json
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from easplan.outputs import addresses
from easplan.outputs.card import duty_card
from easplan.outputs.checklists.station import station_checklist
from easplan.outputs.orders.orders import Orders
from easplan.outputs.presets.device import Preset
from easplan.outputs.presets.devices import DEVICES
from easplan.plan.model import Plan
from easplan.website.context import File


class Download(NamedTuple):
    title: str
    detail: str
    address: str
    save_as: str = ""  # empty for a page to open and print


class OfferedFile(NamedTuple):
    """One of the files that every participant has."""

    name: str
    title: str
    detail: str


OFFERS = (
    OfferedFile("checklist.html", "Checklist", "To print"),
    OfferedFile("card.html", "Duty card", "For the operator"),
    *(
        OfferedFile(
            f"preset-{device.name}{device.ending}",
            device.title,
            "Set-up sheet" if device.is_guide else "Preset file",
        )
        for device in DEVICES.values()
    ),
)


def orders_files(plan: Plan, orders: Orders, today: dt.date) -> Iterator[str]:
    """Yield the text of each of a station's files, in the order of OFFERS."""
    yield station_checklist(orders, today).as_html()
    yield duty_card(plan, orders, today).as_html()
    preset = Preset(orders)
    yield from (device.write(preset) for device in DEVICES.values())


def downloads_for(page: str) -> Iterator[Download]:
    """Yield a link to each file that goes with the page at an address, in the order of OFFERS."""
    owner = page.removesuffix(".html").removesuffix("/tuned").rpartition("/")[2]
    for offer in OFFERS:
        save_as = "" if offer.name.endswith(".html") else f"{owner}-{offer.name}"
        yield Download(offer.title, offer.detail, addresses.page_file(page, offer.name), save_as)


def files_for(page: str, texts: Sequence[str]) -> Iterator[File]:
    """Yield a page's files, given in the order of OFFERS, and the copy that assets/save.js saves from a disk."""
    by_name = {offer.name: text for offer, text in zip(OFFERS, texts, strict=True)}
    yield from ((addresses.page_file(page, name), text) for name, text in by_name.items())
    saved = {name: text for name, text in by_name.items() if not name.endswith(".html")}
    yield addresses.page_file(page, "saved.js"), f"window.easplanFiles = {json.dumps(saved)};\n"
