"""Made-up stations, laid out as the agencies serve them."""

import io
import zipfile
from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Station:
    call: str
    service: str
    frequency: str
    city: str
    id: int
    state: str = "NH"
    status: str = "LICEN"
    repeats: int | str = ""
    query_status: str = "LIC"

    @property
    def band(self):
        return {"AM": "am", "DTV": "tv", "DTS": "tv", "LPD": "tv", "DCA": "tv"}.get(self.service, "fm")

    def row(self, hours="UNL", power="6."):
        dial, channel, fifth, powers, heights, rest = {
            "fm": (f"{self.frequency}  MHz", "250", "ND", (f"{power} kW",) * 2, ("100.0", "100.0"), ["-"] * 7),
            "am": (f"{self.frequency}  kHz", "", hours, (f"{power} kW", "Directional"), ("", "-"), ["-"]),
            "tv": ("-", "22", "DA", (f"{power} kW", "-"), ("300.0", "-"), [*"-------", self.frequency, "-"]),
        }[self.band]
        head = [self.call, dial, self.service, channel, fifth, "-", "A", "-", self.query_status, self.city, self.state]
        position = ["N", "43", "12", "36.0", "W", "71", "30", "0.0"]
        tail = ["JANE Q. LICENSÉE", "0.00 km", "0.00 mi", "0.00 deg", *rest]
        fields = [*head, "US", "BL-1", *powers, *heights, str(self.id), *position, *tail]
        return "|" + "".join(f"{field:4}|" for field in fields) + "\n"


STATIONS = (
    Station("WQPE", "AM", "610", "MANCHESTER", 1),
    Station("WQSP", "FM", "89.1", "CONCORD", 2),
    Station("WQNA-FM", "FM", "103.7", "BERLIN", 3),
    Station("WQNB", "AM", "1400", "LITTLETON", 4),
    Station("W240QB", "FX", "95.9", "LITTLETON", 5, repeats=4),
    Station("WQCA", "FM", "97.5", "DOVER", 6),
    Station("WQKE", "FM", "101.9", "KEENE", 7),
    Station("WQLO-LP", "FL", "106.1", "PORTSMOUTH", 8),
    Station("WQTV", "DTV", "9", "MANCHESTER", 9),
    Station("WQUN", "FM", "99.1", "LACONIA", 10),
    Station("WQQT", "FM", "92.3", "CONWAY", 11, status="LICSL"),
    Station("W288QQ", "FX", "105.5", "CLAREMONT", 12, repeats=13),
    Station("WQVT", "FM", "107.9", "BRATTLEBORO", 13, state="VT"),
    Station("WQVU", "FM", "94.5", "RUTLAND", 14, state="VT"),
    Station("DWQOL", "FM", "90.7", "NASHUA", 15, status="LICAN"),
    Station("NEW", "FM", "91.1", "NASHUA", 16, status="CPOFF", query_status="CP"),
)
COUNTIES = [f"0330{number:02}" for number in range(1, 20, 2)]


def changed(call, stations=STATIONS, /, **values):
    return tuple(replace(station, **values) if station.call == call else station for station in stations)


def query(stations, band, state=None):
    rows = (each.row() for each in stations if each.band == band and state in (None, each.state))
    return "".join(["\n", *rows]).encode("latin-1")


def facilities(stations):
    lines = [
        "active_ind|callsign|community_served_city|community_served_state|facility_id|facility_status|"
        "a_new_column|frequency|primary_station|service_code",
        *(f"Y|{s.call}|{s.city}|{s.state}|{s.id}|{s.status}||{s.frequency}|{s.repeats}|{s.service}" for s in stations),
    ]
    return "".join(f"{line}|^|\r\n" for line in lines).encode()


def zipped(files, day=(1980, 1, 1)):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name, (*day, 0, 0, 0)), content, zipfile.ZIP_DEFLATED)
    return data.getvalue()


def weather(counties=(*COUNTIES, "050007")):
    site = {"SITENAME": "Concord", "SITESTATE": "NH", "FREQ": "162.400", "CALLSIGN": "KQW40", "LAT": "43.2"}
    entries = (
        {"ST": "NH", "SAME": code, **site, "LON": "-71.5", "STATUS": "NORMAL", "REMARKS": ""} for code in counties
    )
    lines = (f'{key}[{n}] = "{value}";' for n, entry in enumerate(entries) for key, value in entry.items())
    return "\n".join(["var ST = [];", *lines, ""]).encode()


def save(folder, stations=STATIONS):
    """Fill a folder as a browser would."""
    folder.mkdir(exist_ok=True)
    for band in ("fm", "am", "tv"):
        (folder / f"{band}q.txt").write_bytes(query(stations, band))
    (folder / "facility.zip").write_bytes(zipped({"facility.dat": facilities(stations)}))
    (folder / "CCL.js").write_bytes(weather())
    return folder
