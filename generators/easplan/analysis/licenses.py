"""Match call signs and the plan's sources to their licenses."""

from collections import defaultdict
from collections.abc import Mapping

from easplan.eas.broadcast import canonical_call_sign
from easplan.plan.model import BAND_OF_SERVICE, License, Plan, Source
from easplan.util.memoize import memoize


def call_letters(call_sign: str) -> str:
    """Return a call sign without its suffix. The FCC and plans write suffixes differently, so these are compared."""
    return (canonical_call_sign(call_sign) or call_sign.upper()).partition("-")[0]


@memoize
def licenses_by_facility(plan: Plan) -> Mapping[int, License]:
    return {license.facility_id: license for license in plan.licenses.rows}


@memoize
def licenses_by_letters(plan: Plan) -> Mapping[str, list[License]]:
    found = defaultdict(list)
    for license in plan.licenses.rows:
        found[license.call_sign.partition("-")[0]].append(license)
    return dict(found)


def named_license(plan: Plan, source: Source) -> License | None:
    """Return the license that a source's facility id or call sign names, even if it is now another station's."""
    band = BAND_OF_SERVICE.get(source.service)
    if (known := licenses_by_facility(plan).get(source.facility_id or 0)) and known.band == band:
        return known
    call_sign = canonical_call_sign(source.call_sign or source.id) or ""
    candidates = [
        license
        for license in licenses_by_letters(plan).get(call_letters(call_sign), ())
        if license.band == band and (license.kind != "fm-booster" or license.id == call_sign)
    ]
    return min(
        candidates,
        key=lambda license: (license.status == "cancelled", license.id != call_sign, license.service != source.service),
        default=None,
    )


def license_of(plan: Plan, source: Source) -> License | None:
    """Return a source's license, or None if it has none that is in force."""
    license = named_license(plan, source)
    return license if license and license.status != "cancelled" else None
