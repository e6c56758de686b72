from msgspec.structs import replace

from easplan.eas import locations
from easplan.plan.model.network import AreasFile
from tests.support import shipped


def state_plan(postal):
    """A plan whose counties are those of any state, in no area."""
    counties = {county.code: county.name for county in locations.counties_of(postal)}
    return replace(shipped("minnesota"), areas=AreasFile(areas=shipped("minnesota").areas.areas, unassigned=counties))
