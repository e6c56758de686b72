"""The README and the manual stay true: their commands run, and print what the pages show."""

import datetime as dt
import re
import shlex
import shutil

import pytest

from easplan.analysis.editions import edition
from tests.review.repository import Repository, set_version
from tests.support import PLANS, ROOT, Draft
from tests.tables.documents import word

README = ROOT / "README.md"
MANUAL = ROOT / "site/manual"
NEW_PLANS = MANUAL / "new-plans.md"
PAGES = [README, *sorted(MANUAL.glob("*.md"))]
GENERATED = {"format.md", "rules.md"}
RUN_ELSEWHERE = {"build", "serve", "update-licenses"}  # by tests/website, and by tests/licenses against a mock


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


def arguments(line):
    return shlex.split(line.removeprefix("$ ").partition(" > ")[0], comments=True)[1:]


def commands(page):
    lines = (line for block in blocks(page, "sh") for line in block.splitlines() if line.startswith("easplan "))
    return [command for command in map(arguments, lines) if command[0] not in RUN_ELSEWHERE]


def assert_shown(shown, printed):
    """A page marks what it cuts with three dots."""
    pattern = ".*".join(re.escape(part.strip()) for part in shown.split("..."))
    assert re.fullmatch(pattern, printed.strip(), re.DOTALL), f"The page shows:\n{shown}\nIt prints:\n{printed}"


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def replay(easplan):
    def run(session):
        command, _, shown = session.partition("\n")
        result = easplan(*arguments(command))
        assert_shown(shown, result.out + result.err)
        return result.status

    return run


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page) and page != NEW_PLANS], ids=lambda p: p.name)
def test_the_commands_run(easplan, tmp_path, page):
    shutil.copytree(PLANS, tmp_path / "plans")
    repository = Repository(tmp_path)
    repository.commit("Add the plans")
    repository.git("commit", "--allow-empty", "--message", "Change nothing")
    for command in commands(page):
        result = easplan(*command)
        assert result.status == 0, f"{command}: {result.err}"


def test_the_proposal_applies(easplan, tmp_path):
    (tmp_path / "proposal.json").write_text(blocks(MANUAL / "plan-files.md", "json")[-1])
    assert "WJR-AM becomes WJRX-AM" in easplan("apply", PLANS, "proposal.json", "--dry-run").out


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    """MkDocs checks the built pages. These are the same links as GitHub shows them."""
    for target in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8")):
        assert target in GENERATED or (page.parent / target).exists(), target


@pytest.mark.parametrize("page", [README, MANUAL / "checking.md"], ids=lambda page: page.name)
def test_the_finding_about_wayne(easplan, tmp_path, page):
    Draft(PLANS / "michigan", tmp_path / "plans").replace("areas.yaml", '"026163"', '"026161"')
    assert blocks(page, "text")[0] in easplan("check").out


def test_the_committees_year(replay, tmp_path):
    *suggestions, packet, orders, notices = blocks(MANUAL / "year.md", "console")
    draft, repository = Draft(PLANS / "michigan", tmp_path / "plans"), Repository(tmp_path)
    assert set(map(replay, suggestions)) == {0}
    repository.commit("Add the plan")
    set_version(draft, '"3.0"').replace("sources.yaml", "frequency: 90.5", "frequency: 90.7")
    draft.append("governance.yaml", blocks(MANUAL / "year.md", "yaml")[0])
    repository.commit("Move WKAR-FM")
    assert list(map(replay, (packet, orders, notices))) == [0, 0, 0]


@pytest.mark.parametrize("name", ["activation.md", "drills.md", "reach.md", "stations.md", "tests-and-checklists.md"])
def test_the_examples_on_the_shipped_plans(replay, tmp_path, name):
    shutil.copytree(PLANS, tmp_path / "plans")
    assert set(map(replay, blocks(MANUAL / name, "console"))) == {0}


def test_the_steps_in_the_made_up_plan(easplan, draft, tmp_path):
    for block in blocks(MANUAL / "activation.md", "yaml"):
        draft.write(re.match("# (.*yaml)", block)[1], block)
    assert (
        easplan("checklist", draft.folder, "--originators", "--county", "Carroll", "--out", tmp_path / "a.html").status
        == 0
    )
    assert "Carroll County asks for an alert about ____" in (tmp_path / "a.html").read_text()


def test_the_whole_plan(easplan, replay, tmp_path):
    page, folder = MANUAL / "plan-files.md", tmp_path / "plans/lima"
    folder.mkdir(parents=True)
    for block in blocks(page, "yaml"):
        if named := re.match("# (.*yaml)", block):
            (folder / named[1]).write_text(block)
    assert (checked := easplan("check")).status == 0, checked.out
    assert replay(*blocks(page, "console")) == 0


def test_the_advice_for_the_northeast_removes_its_single_point(easplan, tmp_path):
    draft = Draft(PLANS / "michigan", tmp_path / "plans")
    assert "would cut off WATZ-FM" in easplan("reach", "michigan").out
    for sources in ("WHSB-FM, WCML-FM", "WATZ-FM, WCMU-FM"):
        draft.replace("monitoring.yaml", sources, f"WKJC-FM, {sources}")
    assert "would cut off WATZ-FM" not in easplan("reach", "michigan").out


def quoted_outline(page):
    """Return the headings, paragraphs and tables that a page quotes."""
    quote = "\n".join(re.findall("^> ?(.*)", page.read_text(encoding="utf-8"), re.MULTILINE))
    return [
        part if part[0] != "|" else [row[2:-2].split(" | ") for row in part.splitlines() if "---" not in row]
        for part in quote.split("\n\n")
    ]


def test_bringing_a_plan_in(easplan, replay, tmp_path):
    (stations,) = blocks(NEW_PLANS, "csv")
    (tmp_path / "plan.docx").write_bytes(word(quoted_outline(NEW_PLANS)))
    (tmp_path / "stations.csv").write_text(stations)
    new, *rest = commands(NEW_PLANS)
    assert "Set up the repository" in easplan(*new).out
    assert list(map(replay, blocks(NEW_PLANS, "console"))) == [0, 0, 0]
    assert [easplan(*command).status for command in rest] == [0, 0, 0, 0]
    (tmp_path / "stations.csv").write_text(stations.replace("92.3", "923").replace("WQAA", "WQAA-FM"))
    assert blocks(NEW_PLANS, "text")[0].strip() in easplan("import", "lima", "stations.csv").out


def test_moving_a_county(replay, tmp_path):
    stopped, passed, record = blocks(MANUAL / "review.md", "console")
    draft, repository = Draft(PLANS / "michigan", tmp_path / "plans"), Repository(tmp_path)
    repository.commit("Add the plan")
    repository.git("switch", "--create", "roscommon")
    roscommon, antrim = '      "026143": Roscommon\n', '      "026009": Antrim\n'
    draft.replace("areas.yaml", roscommon, "").replace("areas.yaml", antrim, antrim + roscommon)
    assert replay(stopped) == 1
    set_version(draft, '"3.0"').replace("plan.yaml", 'effective: "2016-10-26"', 'effective: "2027-02-01"')
    assert replay(passed) == 0
    repository.commit("Move Roscommon")
    repository.day = dt.date(2027, 1, 12)
    title = "Merge pull request #12 from example/roscommon\n\nMove Roscommon County to Northwestern"
    repository.merge("roscommon", f"{title}\n\nApproved-by: Chair")
    assert replay(record) == 0


def test_restricting_a_hotline(replay, tmp_path):
    page, draft = MANUAL / "publishing.md", Draft(PLANS / "michigan", tmp_path / "plans")
    draft.replace("contacts.yaml", "\ncontacts:\n", f"\ncontacts:\n{blocks(page, 'yaml')[0]}")
    draft.replace("sources.yaml", "Starts state alerts and passes", "Call (517) 555 0141 at night. Passes")
    assert replay(*blocks(page, "console")) == 0
    assert edition(draft.load(), "public").sources["WKAR-FM"].note.startswith("Call [withheld] at night.")
