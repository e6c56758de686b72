"""A guide is a page to key in from, for a unit whose settings file is undocumented."""

from collections.abc import Callable, Iterable, Mapping

from easplan.analysis.federal import CAP_DUTIES
from easplan.outputs.presets.device import Device, Difference, Preset
from easplan.outputs.presets.differences import state_as_sender
from easplan.outputs.presets.sample_headers import sample_headers


def guide(
    name: str,
    title: str,
    values: Callable[[Preset], Mapping[str, object]],
    differences: Callable[[Preset], Iterable[Difference]],
    *,
    one_list: bool = False,
) -> Device:
    """Declare a device whose preset is a page. Its template is devices/NAME.html.jinja, and is given `values`."""

    def write(preset: Preset) -> str:
        from easplan.util.templating import render  # the other devices do without Jinja, and start sooner

        return render(
            f"outputs/presets/devices/{name}.html.jinja",
            title=title,
            preset=preset,
            orders=preset.orders,
            differences=(*state_as_sender(preset), *differences(preset)),
            cap_duties=CAP_DUTIES,
            samples=tuple(sample_headers(preset, one_list=one_list)),
            **values(preset),
        )

    return Device(name, title, ".html", write)
