"""What the browser fills in for a station is, byte for byte, what Python writes for it."""

import json
import random
import shlex
import shutil
from pathlib import Path
from urllib.parse import urlencode, urlsplit
from urllib.request import url2pathname

import pytest
from playwright.sync_api import expect

from easplan.analysis.participants.kinds import KINDS
from easplan.analysis.station.contradictions import contradictions
from easplan.analysis.station.lookup import find_participant
from easplan.eas import locations
from easplan.outputs import addresses
from easplan.outputs.orders.orders import orders_for
from easplan.outputs.presets.device import Device, as_json
from easplan.outputs.presets.devices import DEVICES
from easplan.plan.loader.load import load_plan
from easplan.util.resources import DEFAULT_SITE
from easplan.website import downloads, publishing
from easplan.website.context import Link, Site
from easplan.website.downloads import orders_files
from easplan.website.unlisted import files
from easplan.website.unlisted.cases import cases, kind_classes, listed_users
from easplan.website.unlisted.files import form_files
from tests.extracts import with_extracts
from tests.support import GRANITE, PLANS, SHIPPED, TODAY, Draft, shipped

_OTHERS_IN_NEW_HAMPSHIRE = [f"033{number:03}" for number in range(1, 20, 2) if number != 13]
_KINDS_BY_CALL = {
    "wqzz (fm)": ["fm", "class-d"],
    "KQZ": [kind for kind in KINDS if kind != "translator"],
    "W25AB-D": ["lptv", "class-a"],
    "KQZZ-LP": ["lpfm", "lptv"],
    "A/B & Sons' Cable": ["cable", "small-cable"],
}
_SAVED = """cards => Promise.all(cards.map(async (card) => {
    let href = card.querySelector("a").href;
    HTMLAnchorElement.prototype.click = function () { href = this.href; };
    card.querySelector("button")?.click();
    const bytes = await (await fetch(href)).arrayBuffer();
    return [card.querySelector("b").textContent, new TextDecoder("utf-8", {ignoreBOM: true}).decode(bytes)];
}))"""
_EACH_IN_TURN = """async (choices) => {
    const made = [];
    for (const choice of choices) made.push(await easplanSlots.orders(choice));
    return made;
}"""


@pytest.fixture(scope="module")
def folders(tmp_path_factory):
    """Three real plans, and made-up ones with what they lack."""
    odd = Draft(GRANITE, tmp_path_factory.mktemp("odd"))
    odd.replace("events.yaml", "FFW: {}", 'FFW: {locations: ["033001", "050027"]}')  # counties added to an event
    odd.replace("events.yaml", "level: state}", 'level: state}\n  CAE: {level: state, only_in: ["023031"]}')
    odd.replace("sources.yaml", '    city: Concord\n    county: "033013"\n', "    areas: [capital]\n")  # the SP
    odd.replace("sources.yaml", '    city: Berlin\n    county: "033007"\n', "")  # an LP has neither county nor area
    odd.replace("sources.yaml", '    city: Keene\n    county: "033005"\n', "")  # it has no role, and shares with an LP
    odd.append("sources.yaml", "  WQKE-AM: {service: am, shares_unit: WQKE-FM, roles: [LP-3], areas: [coast]}\n")
    odd.replace("areas.yaml", '"033017": Strafford', '"033017": Strafford\n      "033003": Carroll')  # a split county
    odd.replace("sources.yaml", "city: Dover", "city: St. Croix 78010")  # the first choice of stand-in
    statewide = with_extracts(Draft(GRANITE, tmp_path_factory.mktemp("statewide")))
    statewide.replace("licenses.csv", "licensed,900001", "silent,900001")
    statewide.replace(
        "weather-radio.csv", "033001,KQW40,162.400,Concord", '033001,KQW40,162.400,"Côte ""d\'Or"" & <b>"'
    )
    statewide.replace("sources.yaml", '    city: Concord\n    county: "033013"\n', "    areas: [capital]\n")
    statewide.replace("sources.yaml", '    county: "033015"\n', "")
    statewide.replace("events.yaml", "FFW: {}", 'FFW: {locations: ["050000"]}')
    statewide.append("plan.yaml", "sender_ids: {pattern: CALLBAND}\n")
    statewide.append("events.yaml", "  LAE: {action: log, from_state: {action: relay}}\n")
    statewide.write("checklists.yaml", "checklists: [{for: station, title: A, items: [{text: B, services: [lpfm]}]}]\n")
    made_up = {"granite": odd.folder, "statewide": statewide.folder.rename(statewide.folder.with_name("statewide"))}
    return made_up | {name: PLANS / name for name in ("indiana", "michigan", "minnesota")}


@pytest.fixture(scope="module")
def plans(folders):
    return {name: shipped(name) if name in SHIPPED else load_plan(folder) for name, folder in folders.items()}


@pytest.fixture(scope="module")
def forms(plans, tmp_path_factory):
    """The forms alone, on a disk: the rest of these plans' site would take too long."""
    out = tmp_path_factory.mktemp("forms")
    shutil.copytree(DEFAULT_SITE / "assets", out / "assets")
    indiana = plans["indiana"]
    pages = {code: (Link("Indiana", addresses.county_page(indiana, code)),) for code in indiana.counties}
    for plan in plans.values():
        for address, content in form_files(Site("Plans", "public", TODAY, "", pages), plan):
            publishing.write(out, address, content)
    return out.as_uri() + "/"


def form(plan, **choice):
    return f"plans/{plan}/unlisted.html?{urlencode(choice, doseq=True)}"


@pytest.mark.parametrize(
    ("plan", "choice", "flags"),
    [
        (
            "minnesota",  # NUW through its coverage, SMW through its county, and a county in Wisconsin
            {"call": "kqzz fm", "kind": "fm", "county": "027137", "area": "northeast", "covers": ["055031", "027171"]},
            "KQZZ-FM --county 027137 --county 027171 --county 055031 --area northeast --service fm",
        ),
        (
            "minnesota",  # a listed state relay
            {"call": "KSMQ-TV", "county": "027099", "covers": ["019089"]},
            "KSMQ-TV --county 027099 --county 019089",
        ),
        (
            "michigan",  # a marine zone
            {"call": "WQZZ", "kind": "am", "county": "026021", "covers": ["092043"]},
            "WQZZ --county 026021 --county 092043 --service am",
        ),
        (
            "michigan",  # a listed station, in a county of its area
            {"call": "WSRW-FM", "county": "026081"},
            "WSRW-FM --county 026081",
        ),
        (
            "statewide",  # an event for which the plan adds a state, and a county of that state
            {"call": "KQZZ", "kind": "am", "county": "033001", "covers": ["050027"]},
            "KQZZ --county 033001 --county 050027 --service am",
        ),
        (
            "statewide",  # a relay that covers every county of its state
            {"call": "WQSP-FM", "county": "033013", "covers": _OTHERS_IN_NEW_HAMPSHIRE},
            f"WQSP-FM --county 033013 --county {' --county '.join(_OTHERS_IN_NEW_HAMPSHIRE)}",
        ),
        (
            "statewide",  # a listed station that accepts its suggested coverage
            {"call": "WQCA-FM", "county": "033017", "covers": ["023031", "033013"]},
            "WQCA-FM --county 033017 --county 033013 --county 023031",
        ),
        (
            "statewide",  # a listed station whose county comes from its city
            {"call": "WQLO-LP", "county": "033015", "covers": ["023031"]},
            "WQLO-LP --county 033015 --county 023031",
        ),
        (
            "indiana",  # Marion County has an assignment of its own
            {"call": "WQZZ-LP", "kind": "lpfm", "county": "018097"},
            "WQZZ-LP --county 018097 --service lpfm",
        ),
        (
            "michigan",
            {"call": 'AT&T "U-verse" d\'Or', "kind": "cable", "county": "026021", "covers": ["018141"]},
            shlex.quote('AT&T "U-verse" d\'Or') + " --county 026021 --county 018141 --service cable",
        ),
    ],
)
def test_each_download_is_what_the_command_line_writes(forms, folders, visit, easplan, tmp_path, plan, choice, flags):
    page = visit(forms, form(plan, **choice))
    expect(page.locator("#orders .cards:not(#tools) a")).to_have_count(8)
    made = dict(page.locator("#orders .cards:not(#tools) li").evaluate_all(_SAVED))
    station = [folders[plan], *shlex.split(flags), "--today", TODAY]
    commands = {"Checklist": ["checklist"], "Duty card": ["card"]} | {
        each.title: ["preset", "--device", each.name] for each in DEVICES.values()
    }
    assert made.keys() == commands.keys()
    for title, command in commands.items():
        assert easplan(*command, *station, "--out", tmp_path / "file.html").status == 0
        assert made[title].encode() == (tmp_path / "file.html").read_bytes(), title
    shown = shlex.split(page.locator("#command pre").first.text_content())
    assert sorted(shown) == sorted(["easplan", "checklist", plan, *shlex.split(flags), "--out", "checklist.pdf"])


def random_choices(plan, offered, count):
    chance = random.Random(plan.name)
    limited = [code for policy in plan.events.values() for code in (*policy.only_in, *policy.locations)]
    notable = [code for code in limited if code in offered] or offered
    unplaced = [station for station in listed_users(plan).values() if not station.county]
    for number in range(count):
        listed = chance.choice(unplaced) if number % 3 == 0 and unplaced else None
        call, kinds = chance.choice(list(_KINDS_BY_CALL.items()))
        areas = listed.areas if listed else ()
        county = chance.choice([code for area in areas for code in plan.areas[area].counties] or list(plan.counties))
        covers = [*chance.sample(offered, chance.randrange(3)), *chance.sample(notable, chance.randrange(3))]
        covers += locations.lookup(county).neighbors[: chance.randrange(4)]
        area = "" if areas else chance.choice(plan.counties[county] or list(plan.areas))
        yield {
            "call": listed.id if listed else call,
            "kind": chance.choice(kinds),
            "county": county,
            "covers": covers,
            "area": area,
        }


@pytest.mark.parametrize("name", ["granite", "statewide", "indiana", "michigan", "minnesota"])
def test_so_is_every_file_of_many_stations_picked_at_random(forms, plans, visit, name):
    page, plan = visit(forms, form(name)), plans[name]
    choices = list(random_choices(plan, page.evaluate("Object.keys(easplanForm.places)"), 50))
    results = zip(choices, page.evaluate(_EACH_IN_TURN, choices), strict=True)
    prepared = [(choice, made) for choice, made in results if made]
    assert len(prepared) > len(choices) * 2 / 3  # the others add several limits at once
    for choice, made in prepared:
        station = find_participant(
            plan, choice["call"], [choice["county"], *choice["covers"]], choice["area"], choice["kind"]
        )
        if any(contradictions(plan, station)):  # which the form leaves to the engine
            continue
        written = list(orders_files(plan, orders_for(plan, station), TODAY))
        for filled, whole in zip(made["files"], written, strict=True):
            assert filled.split("\n") == whole.split("\n"), choice


def test_a_new_device_needs_nothing_of_the_form(tmp_path, visit, monkeypatch):
    def write(preset):
        named = preset.orders.locations.each(lambda code: [f"{locations.describe(code)} ({code})"])
        return as_json({"Call": preset.orders.sender_id, "Places": named})

    monkeypatch.setitem(DEVICES, "acme", Device("acme", "Acme", ".json", write))
    offers = (*downloads.OFFERS, downloads.OfferedFile("preset-acme.json", "Acme", ""))
    monkeypatch.setattr(files, "OFFERS", offers)
    shutil.copytree(DEFAULT_SITE / "assets", tmp_path / "assets")
    plan = Draft(GRANITE, tmp_path).replace("plan.yaml", "[NH]", "[NH, NM]").load()
    for address, content in form_files(Site("Plans", "public", TODAY, "", {}), plan):
        publishing.write(tmp_path, address, content)
    page = visit(tmp_path.as_uri() + "/", form("granite", call="WQZZ-FM", kind="fm", county="033005", covers="035013"))
    expect(page.locator("#orders .cards:not(#tools) a")).to_have_count(len(offers))
    made = dict(page.locator("#orders .cards:not(#tools) li").evaluate_all(_SAVED))["Acme"]
    assert json.loads(made) == {
        "Call": "WQZZ/FM ",
        "Places": ["Cheshire County, NH (033005)", "Doña Ana County, NM (035013)"],
    }
    assert made.isascii()


def test_many_limited_events_do_not_multiply_the_variants(draft):
    counties = ["033001", "033003", "033005", "033007", "033009", "033011"]
    for event, county in zip(["AVW", "BZW", "CFW", "DSW", "EQW", "FLW"], counties, strict=True):
        draft.append("events.yaml", f'  {event}: {{action: relay, only_in: ["{county}"]}}\n')
    plan = draft.load()
    own = [
        key
        for batch, key, station in cases(plan, plan.counties)
        if (batch, station.county) == ("kind:fm|north", "033007")
    ]
    assert len(own) == 7  # of 64: its county's limits alone, and with each other's


def test_kinds_with_the_same_orders_share_their_cases(plans):
    like = kind_classes(plans["michigan"])
    # An LPFM differs from a Class D station in having no chief operator (47 CFR 73.1870).
    assert {kind: first for kind, first in like.items() if kind != first} == {"class-a": "tv"}


def test_a_translator_is_told_that_it_is_exempt(forms, visit):
    page = visit(forms, form("michigan", call="W250AB", kind="translator", county="026021"))
    expect(page.locator("#exempt")).to_contain_text("needs no EAS unit")
    expect(page.locator("#orders")).to_be_empty()


def test_minnesotas_limited_events_follow_the_coverage(forms, visit):
    def relayed(*covers):
        page = visit(forms, form("minnesota", call="KQZZ", kind="am", county="027053", area="central", covers=covers))
        expect(page.locator("#relay")).to_be_visible()
        events = page.locator(".relaying:has(.badge) + .events code").all_text_contents()
        return {"TOR", "NUW", "SMW"}.intersection(events)

    assert relayed() == {"TOR"}
    assert relayed("027171") == {"TOR", "NUW"}  # Wright County has the Monticello plant
    assert relayed("027075") == {"TOR", "SMW"}  # Lake County is on Lake Superior


@pytest.mark.parametrize("name", ["indiana", "michigan", "minnesota"])
def test_no_station_has_to_load_300_kb(forms, name):
    site = Path(url2pathname(urlsplit(forms).path))
    page = (site / f"plans/{name}/unlisted.html").read_text(encoding="utf-8")
    assets = [file for file in site.glob("assets/*") if f"assets/{file.name}" in page]
    assert {"site.css", "slots.js"} <= {file.name for file in assets}
    always = [*assets, *site.glob(f"plans/{name}/unlisted.*")]
    scripts = {file: file.stat().st_size for file in site.glob(f"plans/{name}/unlisted/*")}
    batches = [size for file, size in scripts.items() if "|" in file.read_text()]
    tables = sorted(size for file, size in scripts.items() if "|" not in file.read_text())
    assert max(batches) + sum(tables[-2:]) + sum(file.stat().st_size for file in always) < 300_000


def test_coverage_in_indiana_points_to_its_plan(forms, visit):
    page = visit(forms, form("michigan", call="WQZZ-FM", kind="fm", county="026021", covers=["018141"]))
    pointer = page.locator(".callout", has_text="St. Joseph County, IN is also covered")
    expect(pointer.get_by_role("link")).to_have_attribute("href", "../../plans/indiana/counties/018141.html")


def test_a_station_excepted_from_its_countys_rule_is_sent_to_its_own_page(forms, visit):
    page = visit(forms, form("indiana", call="weem fm", kind="fm", county="018095"))
    expect(page.locator("#listed a")).to_have_attribute("href", "stations/weem-fm.html")
    expect(page.locator("#orders")).to_be_empty()


@pytest.mark.parametrize(
    ("plan", "choice"),
    [
        ("michigan", {"call": "WQZZ", "kind": "am", "county": "026021", "covers": ["048201"]}),  # a distant place
        ("michigan", {"call": "WQZZ", "kind": "am", "county": "026021", "covers": ["126027"]}),  # part of a county
        ("michigan", {"call": "Cablevisión", "kind": "cable", "county": "026021"}),
        ("michigan", {"call": "WSRW-FM", "county": "026083"}),  # far from its area
    ],
)
def test_with_no_engine_what_was_not_prepared_gets_a_command_and_no_guess(forms, folders, visit, easplan, plan, choice):
    page = visit(forms, form(plan, **choice))
    expect(page.locator("#beyond")).to_contain_text("built without its tools")
    expect(page.locator("#orders")).to_be_empty()
    _, _, name, *flags, _, _ = shlex.split(page.locator("#command pre").first.text_content())
    answer = easplan("station", folders[name], *flags, "--format", "json").json
    assert answer["id"] == choice["call"]
    assert {choice["county"], *choice.get("covers", [])} <= {*answer["locations"]}
