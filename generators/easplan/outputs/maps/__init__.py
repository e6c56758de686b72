"""Maps of a plan: an interactive page, plain SVG for print, and files for a GIS."""

from importlib.resources import files

from easplan.outputs import addresses

MAP_ASSETS = f"{addresses.ASSETS}/map"


def map_assets() -> dict[str, bytes]:
    """Return the scripts and styles that all plans' interactive maps share, by address."""
    leaflet, own = files("xstatic.pkg.leaflet") / "data", files(__name__)
    return {
        **{f"{addresses.LEAFLET}/{name}": (leaflet / name).read_bytes() for name in ("leaflet.js", "leaflet.css")},
        **{f"{MAP_ASSETS}/{name}": (own / name).read_bytes() for name in ("map.js", "map.css", "frame.js")},
    }
