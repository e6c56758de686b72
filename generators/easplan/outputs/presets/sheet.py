"""What the programming sheets share. Their vendors' settings files are undocumented, so a person keys these in."""

from collections.abc import Iterable

from easplan.eas.locations import describe
from easplan.outputs import orders
from easplan.outputs.presets.checks import checks
from easplan.outputs.presets.device import Difference
from easplan.outputs.presets.preset import Preset


def render_sheet(name: str, title: str, preset: Preset, differences: Iterable[Difference], **values: object) -> str:
    from easplan.util.templating import render  # the other devices do without Jinja, and start sooner

    return render(
        f"outputs/presets/{name}.html.jinja",
        title=title,
        preset=preset,
        plan=preset.plan,
        duties=preset.duties,
        inputs=[(orders.inputs_text(input.entry), input) for input in preset.inputs],
        differences=tuple(differences),
        checks=tuple(checks(preset)),
        **values,
    )


def named(codes: Iterable[str]) -> list[tuple[str, str]]:
    return [(code, describe(code)) for code in codes]
