"""The page on which a station enters what the plan does not say of it, and gets orders and downloads of its own.

The browser works out no duties. The ordinary code writes each variant of the files for a stand-in station, these are
cut into stencils, and the page's script picks a variant and fills in the names and places.
"""

import json
from collections.abc import Iterator

from easplan.eas import locations
from easplan.outputs import addresses
from easplan.plan.model import Plan
from easplan.website import links, places
from easplan.website.context import Site
from easplan.website.unlisted.cases import KINDS, batches, combinations_of_limits
from easplan.website.unlisted.data import form_data, offered_counties
from easplan.website.unlisted.stand_ins import StandIns
from easplan.website.unlisted.variants import Variants


def files(site: Site, plan: Plan) -> Iterator[places.File]:
    offered, stations = offered_counties(plan), batches(plan)
    stand_ins, combinations = StandIns.unlike(plan, offered), combinations_of_limits(plan, offered)
    for number, batch in enumerate(stations):
        variants = Variants(site, stand_ins).data(batch, combinations)
        yield addresses.form_data_file(plan, number), _script("easplanBatch", variants)
    address, script = addresses.form_page(plan), addresses.form_data_file(plan)
    yield script, _script("easplanForm", form_data(site, plan, offered, stations))
    page = site.render(
        "unlisted/form",
        address,
        title="Orders for your own station",
        duties=None,
        areas=[],
        kinds={kind: links.SERVICES[kind] for kind in KINDS},
        counties=[links.county_link(plan, code) for code in sorted(plan.counties, key=locations.describe)],
        script=script,
        **places.plan_values(site, plan),
    )
    yield address, page


def _script(name: str, data: object) -> str:
    """A script and not JSON, because a page opened from a disk may not fetch."""
    return f"window.{name} = {json.dumps(data, separators=(',', ':'))};\n"
