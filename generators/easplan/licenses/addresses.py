"""Say where the agencies publish their lists."""

import datetime as dt
from typing import NamedTuple

from easplan.plan.model import Band

_QUERIES: dict[Band, str] = {
    "fm": "fmq?list=4&size=9",
    "am": "amq?list=4&size=9&freq=530&fre2=1700&type=0",
    "tv": "tvq?list=4&size=9",
}


class Addresses(NamedTuple):
    query: str = "https://transition.fcc.gov/fcc-bin"
    facilities: str = "https://enterpriseefiling.fcc.gov/dataentry/api/download/dbfile/MM-DD-YYYY/facility.zip"
    weather: str = "https://www.weather.gov/source/nwr/JS/CCL.js"

    def of_stations(self, band: Band, state: str) -> str:
        return f"{self.query.rstrip('/')}/{_QUERIES[band]}&state={state}"

    def of_facilities(self, day: dt.date) -> str:
        return self.facilities.replace("MM-DD-YYYY", f"{day:%m-%d-%Y}")
