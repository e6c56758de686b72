"""The scripts and styles that the maps of all plans share."""

from importlib.resources import files

from easplan.outputs import addresses

OWN_ASSETS = f"{addresses.ASSETS}/map"


def map_assets() -> dict[str, bytes]:
    """By address."""
    leaflet, own = files("xstatic.pkg.leaflet") / "data", files(__package__)
    return {
        **{f"{addresses.LEAFLET}/{name}": (leaflet / name).read_bytes() for name in ("leaflet.js", "leaflet.css")},
        **{f"{OWN_ASSETS}/{name}": (own / name).read_bytes() for name in ("map.js", "map.css")},
    }
