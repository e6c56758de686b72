"""Settings for a station's encoder/decoder: `DEVICES[name].render(build_preset(plan, duties))`."""

from collections.abc import Mapping

from easplan.outputs.presets import asmara, dasdec, dsame, easycap, neutral, sage
from easplan.outputs.presets.device import Device
from easplan.outputs.presets.preset import Preset, build_preset

__all__ = ["DEVICES", "Device", "Preset", "build_preset"]

DEVICES: Mapping[str, Device] = {
    module.DEVICE.name: module.DEVICE for module in (neutral, sage, dasdec, easycap, asmara, dsame)
}
