"""A guide is a page to key in from, for a unit whose settings file is undocumented."""

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache

from markupsafe import Markup

from easplan.analysis.station.federal import CAP_DUTIES
from easplan.outputs.presets.device import Device, Difference, Preset
from easplan.outputs.presets.differences import RELAY_BY_HAND, state_as_sender
from easplan.outputs.presets.filtering import Filtering
from easplan.outputs.presets.sample_headers import sample_headers


def guide(
    name: str,
    title: str,
    values: Callable[[Filtering], Mapping[str, object]],
    differences: Callable[[Filtering], Iterable[Difference]],
    *,
    one_list: bool = False,
    by_hand: str = RELAY_BY_HAND,
) -> Device:
    """Declare a device whose preset is a page. Its steps are in devices/NAME.html.jinja, which is given `values`."""

    @lru_cache(maxsize=256)
    def steps(filtering: Filtering) -> Markup:
        return _render(
            f"devices/{name}",
            filtering=filtering,
            differences=(*state_as_sender(filtering, by_hand), *differences(filtering)),
            cap_duties=CAP_DUTIES,
            samples=sample_headers(filtering, one_list=one_list),
            **values(filtering),
        )

    def write(preset: Preset) -> str:
        return str(
            _render("guide", title=title, orders=preset.orders, notes=preset.notes, steps=steps(preset.filtering))
        )

    return Device(name, title, ".html", write)


def _render(template: str, /, **values: object) -> Markup:
    from easplan.util.templating import render  # the other devices do without Jinja, and start sooner

    return Markup(render(f"outputs/presets/{template}.html.jinja", **values))
