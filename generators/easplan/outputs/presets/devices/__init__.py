"""One module for each device. Each declares a `DEVICE`, and is found by being here."""

import pkgutil
from collections.abc import Mapping
from importlib import import_module

from easplan.outputs.presets.device import Device

_FOUND: list[Device] = [import_module(f"{__name__}.{module.name}").DEVICE for module in pkgutil.iter_modules(__path__)]

DEVICES: Mapping[str, Device] = {
    device.name: device for device in sorted(_FOUND, key=lambda device: (not device.is_guide, device.name))
}
