"""The command fetches from a mock on loopback. No test calls an agency."""

import gzip
import re
import socket
import time

import pytest

from easplan.licenses import download
from tests.licenses import lists


@pytest.fixture
def update(easplan, draft, agencies):
    return lambda today="2026-11-02": easplan("update-licenses", draft.folder, "--today", today)


def status(code):
    return lambda handler, body: handler.answer(b"<html>No.</html>", code)


def instead(content):
    return lambda handler, body: handler.answer(content)


def cut_off(handler, body):
    handler.answer(body[:100], length=len(body))


def hang_up(handler, body):
    """Close the connection with no answer."""


def redirect(handler, body):
    handler.send_response(302)
    handler.send_header("Location", handler.path)
    handler.end_headers()


def silence(handler, body):
    time.sleep(0.3)


def trickle(handler, body):
    handler.answer(b"|", length=len(body))
    for _ in range(2):
        time.sleep(0.06)
        handler.wfile.write(b"|")


def test_only_the_lists_that_the_plan_needs_are_asked_for(update, agencies):
    result = update()
    assert result.status == 0
    assert [path for path, _ in agencies.requests] == [
        "/11-02-2026/facility.zip",
        "/fcc-bin/amq?list=4&size=9&freq=530&fre2=1700&type=0&state=NH",
        "/fcc-bin/fmq?list=4&size=9&state=NH",
        "/fcc-bin/tvq?list=4&size=9&state=NH",
        "/fcc-bin/fmq?list=4&size=9&state=VT",  # for the station that a translator repeats
        "/CCL.js",
    ]
    assert all(re.fullmatch(r"easplan/[0-9.]+", agent) for _, agent in agencies.requests)
    assert "Fetching the FCC's FM list for VT" in result.err


def test_a_download_gives_what_saved_files_give(update, easplan, draft, tmp_path, agencies):
    update()
    fetched, requests = (draft.text("licenses.csv"), draft.text("weather-radio.csv")), len(agencies.requests)
    again = easplan("update-licenses", draft.folder, "--from", lists.save(tmp_path / "saved"), "--today", "2026-11-02")
    assert "Nothing has changed." in again.out
    assert (draft.text("licenses.csv"), draft.text("weather-radio.csv")) == fetched
    assert len(agencies.requests) == requests


@pytest.mark.parametrize("faults", [[status(404)], [status(403)], [status(500)] * 3, [instead(b"<p>Back soon</p>")]])
def test_a_list_of_facilities_that_fails_is_taken_from_the_day_before(update, agencies, draft, faults):
    agencies.faults["facility.zip"] = list(faults)
    assert update().status == 0
    assert agencies.requests[len(faults)][0] == "/11-01-2026/facility.zip"
    plan = draft.load()
    assert (str(plan.licenses.as_of), str(plan.weather_radio.as_of)) == ("2026-11-01", "2026-11-02")


def test_a_passing_fault_is_tried_again(update, agencies, draft):
    agencies.faults["fmq"] = [status(503), cut_off]
    result = update()
    assert result.status == 0
    assert "Trying again in 0 s, since the server answered 503 Service Unavailable" in result.err
    assert draft.text("licenses.csv").count("WQSP,") == 1


def test_an_answer_may_be_compressed_on_its_way(update, agencies):
    def compressed(handler, body):
        handler.send_response(200)
        handler.send_header("Content-Encoding", "gzip")
        handler.end_headers()
        handler.wfile.write(gzip.compress(body))

    agencies.faults["CCL.js"] = [compressed]
    assert update().status == 0


FM = lists.query(lists.STATIONS, "fm", "NH")


@pytest.mark.parametrize(
    ("name", "fault", "tries", "says"),
    [
        ("facility.zip", status(403), 3, "list of facilities cannot be used: the server refused it (403 Forbidden)"),
        ("facility.zip", status(404), 3, "the server answered 404 Not Found"),
        ("facility.zip", instead(b"PK\x03\x04 and no more"), 3, "cut off or damaged"),
        ("amq", status(500), 3, "AM list for NH cannot be used: the server answered 500"),
        ("fmq", instead(b"<html>Down for maintenance</html>"), 1, "maintenance page. The FCC's lists are down each"),
        ("fmq", instead(b""), 1, "the server sent no such list"),
        ("fmq", cut_off, 3, "the answer was cut off after 100 bytes"),
        ("fmq", instead(FM[:-40]), 1, "it is cut off in the middle of line"),
        ("fmq", instead(b"\n".join(FM.splitlines()[:4])), 1, "FM list has only 3 of the 9 stations"),
        ("fmq", instead(b"\n".join(FM.splitlines()[:7])), 1, "FM list has only 6 of the 9 stations"),
        ("amq", hang_up, 3, "the server could not be reached"),
        ("amq", redirect, 31, "keeps sending the request elsewhere"),
        ("facility.zip", instead(lists.facilities(lists.STATIONS[:3])), 1, "list of facilities has only 2 of the 9 FM"),
        ("fmq", instead(FM.replace(b"|N   |", b"|7   |")), 1, "is not laid out as"),
        ("fmq", instead(FM.decode("latin-1").encode("utf-16")[:-1]), 1, "cut off or damaged"),
        ("CCL.js", instead(lists.weather(["050007"])), 1, "has none of this plan's counties"),
        ("CCL.js", instead(lists.weather().rpartition(b"REMARKS[")[0]), 1, "an entry has no REMARKS"),
        ("CCL.js", instead(lists.weather(lists.COUNTIES[:5])), 1, "has shrunk from 10 rows"),
        ("CCL.js", instead(lists.weather()[:-30]), 1, "cut off"),
        ("CCL.js", instead(b" " * 20_000), 1, "larger than the limit of 0.01 MB"),
    ],
)
def test_a_fault_leaves_the_extracts_whole(update, agencies, draft, monkeypatch, name, fault, tries, says):
    update()
    before = {path: path.read_bytes() for path in draft.folder.glob("*.*")}
    monkeypatch.setattr(download, "MAX_BYTES", 10_000)
    agencies.faults[name] = [fault] * tries
    result = update("2026-12-03")
    assert (result.status, agencies.faults[name]) == (1, [])
    assert says in result.err
    assert f"{agencies.address}/12-02-2026/facility.zip\n" in result.err
    assert f"{agencies.address}/fcc-bin/fmq?list=4&size=9&state=NH\n" in result.err
    assert "--from FOLDER" in result.err
    assert {path: path.read_bytes() for path in draft.folder.glob("*.*")} == before


def test_a_silent_server_is_given_up(agencies, monkeypatch, tmp_path):
    monkeypatch.setattr(download, "TIMEOUT", 0.05)
    agencies.faults["CCL.js"] = [silence] * 3
    with (tmp_path / "file").open("w+b") as file, pytest.raises(download.BadListError, match="was silent for"):
        download.download(f"{agencies.address}/CCL.js", file, print)


def test_a_trickle_is_given_up(agencies, monkeypatch, tmp_path):
    monkeypatch.setattr(download, "MAX_SECONDS", 0)
    agencies.faults["CCL.js"] = [trickle]
    with (tmp_path / "file").open("w+b") as file, pytest.raises(download.BadListError, match="not complete after"):
        download.download(f"{agencies.address}/CCL.js", file, print)


def test_an_address_that_is_none_is_named(easplan, draft, agencies):
    result = easplan("update-licenses", draft.folder, "--weather-url", "CCL.js")
    assert result.status == 1
    assert "CCL.js:1:1: error license-list: the Weather Radio county list cannot be used: its address" in result.err


def test_the_tests_cannot_connect_by_https(monkeypatch, tmp_path):
    monkeypatch.setenv("no_proxy", "nowhere.invalid")  # so that this socket stands for an agency
    monkeypatch.setattr(download, "TIMEOUT", 0.05)
    monkeypatch.setattr(download, "PAUSES", ())
    with socket.create_server(("127.0.0.1", 0)) as server, (tmp_path / "file").open("w+b") as file:
        with pytest.raises(download.BadListError):
            download.download(f"https://127.0.0.1:{server.getsockname()[1]}/CCL.js", file, print)
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()


def test_a_server_that_cannot_be_reached_securely_is_not_tried_again(agencies, tmp_path):
    with (tmp_path / "file").open("w+b") as file, pytest.raises(download.BadListError, match="no secure connection"):
        download.download(agencies.address.replace("http:", "https:"), file, pytest.fail)


def test_a_slow_download_shows_its_progress(update, monkeypatch):
    monkeypatch.setattr(download, "_PROGRESS_SECONDS", -1)
    assert "0.0 MB so far" in update().err


def test_nothing_is_fetched_for_a_plan_that_cannot_be_read(update, draft, agencies):
    draft.append("sources.yaml", "  WQXA-FM: {service: wireless}\n")
    assert (update().status, agencies.requests) == (1, [])
