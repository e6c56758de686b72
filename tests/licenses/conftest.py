import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, urlsplit

import pytest

from easplan.licenses import download
from tests.licenses import lists


class Agencies(BaseHTTPRequestHandler):
    """Serves the made-up lists. `server.faults` maps a file's name to the faults that its next requests meet."""

    def do_GET(self):
        self.server.requests.append((self.path, self.headers["User-Agent"]))
        address = urlsplit(self.path)
        name = address.path.rpartition("/")[2]
        if name == "facility.zip":
            body = lists.zipped({"facility.dat": lists.facilities(self.server.stations)})
        elif name == "CCL.js":
            body = lists.weather()
        else:
            body = lists.query(self.server.stations, name[:2], parse_qs(address.query)["state"][0])
        faults = self.server.faults.get(name)
        (faults.pop(0) if faults else Agencies.answer)(self, body)

    def answer(self, body, status=200, length=None):
        self.send_response(status)
        self.send_header("Content-Length", length or len(body))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *arguments):
        pass


@pytest.fixture
def agencies(monkeypatch):
    """A mock on loopback, which the command is pointed at."""
    with ThreadingHTTPServer(("127.0.0.1", 0), Agencies) as server:
        server.stations, server.faults, server.requests = lists.STATIONS, {}, []
        server.address = address = f"http://127.0.0.1:{server.server_port}"
        monkeypatch.setenv("EASPLAN_QUERY_URL", f"{address}/fcc-bin")
        monkeypatch.setenv("EASPLAN_FACILITIES_URL", f"{address}/MM-DD-YYYY/facility.zip")
        monkeypatch.setenv("EASPLAN_WEATHER_URL", f"{address}/CCL.js")
        monkeypatch.setattr(download, "PAUSES", (0, 0))
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()
