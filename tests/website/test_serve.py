import re
import shutil
import socket
import subprocess
import sys
from http.client import HTTPConnection

from easplan.plan.loader.load import load_plan
from easplan.website.on_demand import OnDemandSite
from tests.review.repository import Repository
from tests.support import TODAY


def test_serve_shows_findings_and_recovers_when_they_are_fixed(draft):
    draft.replace("areas.yaml", "Coos", "Carroll")
    command = [sys.executable, "-m", "easplan", "serve", draft.folder, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:

        def outcome():
            line = next(line for line in process.stderr if line.startswith(("Up to date", "Not rebuilt")))
            assert host in line
            return line

        def get(path, **headers):
            connection = HTTPConnection(host, timeout=30)
            connection.request("GET", path, headers=headers)
            with connection.getresponse() as answer:
                return answer.status, answer.read().decode()

        try:
            host = process.stdout.readline().split("/")[2]
            assert host.startswith("127.0.0.1:")
            assert outcome().startswith("Not rebuilt")
            assert "areas.yaml:6:" in get("/")[1]
            draft.replace("areas.yaml", '"033007": Carroll', '"033007": Coos')
            assert outcome().startswith("Up to date")
            assert "Coos County, NH" in get("/plans/granite/counties/033007.html")[1]
            assert get("/plans/granite/nowhere.html")[0] == 404
            assert get("/%00")[0] == get(f"/{'a' * 300}.html")[0] == 404
            assert get("/", Host="another.example")[0] == 403
            repository = Repository(draft.folder.parent.parent)
            assert "<entry>" not in get("/plans/granite/changes.atom")[1]
            repository.commit("Adopt the plan")
            assert outcome().startswith("Up to date")
            assert "Adopt the plan" in get("/plans/granite/changes.atom")[1]
            kept = draft.folder.rename(draft.folder.parent.with_name("kept"))  # as when git switches branches
            assert outcome().startswith("Not rebuilt")
            shutil.copytree(kept, draft.folder)
            assert outcome().startswith("Up to date")
            draft.replace("sources.yaml", "frequency: 610", "frequency: 61")
            assert outcome().startswith("Not rebuilt")
            assert get("/plans/granite/plan.json")[0] == 200  # the last good site is still there
        finally:
            process.terminate()


def test_a_port_in_use_is_wrong_usage(easplan, draft):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = easplan("serve", draft.folder, "--port", taken.getsockname()[1])
    assert (result.status, "--port" in result.err) == (2, True)


def test_a_file_made_on_demand_is_the_one_that_build_writes(site):
    plans = {folder: load_plan(folder) for folder in sorted((site.repository / "plans").iterdir())}
    on_demand = OnDemandSite(plans, "public", TODAY, print)
    # A chapter is laid out alone, so MkDocs gives it no menu of the manual.
    chapters = {name for name in site.files if re.search(r"^plans/[^/]+/(index.html|network.html|chapters/)", name)}
    for address in site.files.keys() - chapters - {"site.zip", ".easplan-site"}:
        if not address.startswith("plans/inland-northwest/"):
            made = on_demand.get(address)
            assert (made.encode() if isinstance(made, str) else made) == site.files[address], address
    for address in ("plans/granite/index.html", "plans/granite/chapters/monitoring.html"):
        assert article(on_demand.get(address)) == article(site.files[address])
    assert on_demand.get("plans/granite/stations/wqke-fm/nothing.html") is None


def article(page):
    return re.search(rb"<article.*</article>", page, re.S)[0]
