"""`easplan audit-network`, on a made-up March in the made-up plan.

WQPE-AM and WQSP-FM hear each other, and feed WQTV-TV, WQKE-FM, WQNA-FM and WQCA-FM. WQNB-AM hears WQSP-FM and WQNA-FM,
and WQLO-LP hears WQCA-FM and WQSP-FM.
"""

import re

import pytest
from axe_playwright_python.sync_playwright import Axe

from benchmarks.logs import write_logs
from benchmarks.nation import write_nation
from easplan.eas import locations
from easplan.plan.loader.load import load_plan
from tests.audit.logs import (
    CAP,
    EVERY_LAYOUT,
    Entry,
    as_csv,
    as_easycap_fields,
    as_multimon,
    at,
    copy,
    heard,
    relay,
    sent,
)
from tests.support import GRANITE, ROOT

SOURCES = {
    "WQSP-FM": ["state-police", "WQPE-AM"],
    "WQPE-AM": ["WQSP-FM"],
    "WQNA-FM": ["WQSP-FM", "WQPE-AM"],
    "WQCA-FM": ["WQSP-FM", "WQPE-AM"],
    "WQTV-TV": ["WQSP-FM", "WQPE-AM"],
    "WQKE-FM": ["WQSP-FM", "WQPE-AM"],
    "WQNB-AM": ["WQSP-FM", "WQNA-FM"],
    "WQLO-LP": ["WQSP-FM", "WQCA-FM"],
}
RMT = heard("03-09 09:50", "POLICE  ", "RMT", where="033000")
NORTH = ["033003", "033007", "033009"]


def sender(id):
    return id.upper().replace("-", "/")[:8].ljust(8)


def people(counties):
    return sum(locations.lookup(code).population for code in counties)


def month(alert=RMT, withheld=(), deaf=(), sources=SOURCES):
    """Return each station's log. Each relays after two minutes, unless it is `withheld`, or `deaf` to the alert."""
    logs, aired = {id: [] for id in sources}, {"state-police": 0}
    for id, monitored in sources.items():
        if id not in (*withheld, *deaf) and (times := [aired[each] for each in monitored if each in aired]):
            aired[id] = min(times) + 2
            logs[id].append(relay(alert, aired[id], sender(id)))
    for id, monitored in sources.items():
        for number, source in enumerate(monitored, 1):
            name = source if source.islower() else ""
            if source in aired and id not in deaf:
                logs[id].append(copy(alert, sender(source), aired[source], number)._replace(source=name))
            logs[id] += [
                heard(f"03-{day:02} 1{number}:00", sender(source), "RWT", number, name) for day in (3, 10, 17, 24)
            ]
        logs[id] += [heard(f"03-{day:02} 11:00", CAP, originator="CIV") for day in (2, 9, 16, 23)]
        logs[id] += [sent(f"03-{day:02} 11:00", sender=sender(id)) for day in (5, 12, 19)]
    return {id: sorted(entries, key=lambda entry: entry.time) for id, entries in logs.items()}


@pytest.fixture
def folder(tmp_path):
    (path := tmp_path / "logs").mkdir()
    return path


@pytest.fixture
def run(easplan, folder):
    """Write the logs, each a list of entries or a file's content, and audit the folder."""

    def run(logs, *flags, plan=GRANITE):
        for name, log in logs.items():
            content = as_csv(log) if isinstance(log, list) else log
            (path := folder / (name if "." in name else f"{name}.log")).parent.mkdir(exist_ok=True)
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return easplan("audit-network", plan, folder, "--today", "2026-12-01", *flags)

    return run


@pytest.fixture
def network(run):
    return lambda logs, *flags, **plan: run(logs, *flags, "--format", "json", **plan).json


def statuses(test):
    return {each["id"]: each["status"] for each in test["participants"]}


def outcome(test, id):
    return next(each for each in test["participants"] if each["id"] == id)


def test_who_relayed_from_whom_and_after_how_long_in_any_mix_of_layouts(run):
    logs = {id: write(log) for write, (id, log) in zip(EVERY_LAYOUT.values(), month().items(), strict=False)}
    result = run(logs, "--format", "json")
    (test,) = result.json["tests"]
    assert (result.status, test["event"], test["issued"], test["breaks"]) == (0, "RMT", "2026-03-09T09:50:00-04:00", [])
    assert statuses(test) == dict.fromkeys(SOURCES, "relayed")
    assert {each["id"]: (each["from"], each["after_seconds"]) for each in test["participants"]} == {
        id: (sources[0], 120) for id, sources in SOURCES.items()
    }
    assert set(test["counties"].values()) == {"delivered"}


def test_the_break_is_where_it_stopped_and_not_everyone_below(run):
    result = run(month(withheld=["WQSP-FM"]), "--format", "json")
    (test,) = result.json["tests"]
    assert (result.status, test["breaks"], test["untraced"]) == (1, ["WQSP-FM"], [])
    assert statuses(test) == dict.fromkeys(SOURCES, "missed") | {"WQSP-FM": "received"}
    (effect,) = test["effects"]
    everywhere = [county.code for county in locations.counties_of("NH")]
    assert sorted(effect["below"]) == sorted(SOURCES.keys() - {"WQSP-FM"})
    assert effect["cut_off"] == {"counties": everywhere, "people": people(everywhere)}


def test_two_breaks_cut_off_an_area_that_either_alone_would_only_weaken(network):
    (test,) = network(month(withheld=["WQNA-FM"]))["tests"]
    assert (test["breaks"], test["effects"][0]["counties"], test["effects"][0]["people"]) == (
        ["WQNA-FM"],
        NORTH,
        people(NORTH),
    )
    assert [test["counties"][code] for code in NORTH] == ["weakened"] * 3
    (test,) = network(month(withheld=["WQNA-FM"], deaf=["WQNB-AM"]))["tests"]
    assert (test["breaks"], outcome(test, "WQNB-AM")["status"]) == (["WQNA-FM", "WQNB-AM"], "missed")
    assert [code for code, result in test["counties"].items() if result != "delivered"] == NORTH
    assert [effect["cut_off"]["counties"] for effect in test["effects"]] == [NORTH, NORTH]


def test_a_station_with_no_log_that_covers_the_test_never_missed_it(network):
    logs = month()
    del logs["WQCA-FM"]
    logs["WQTV-TV"] = [entry for entry in logs["WQTV-TV"] if entry.time < RMT.time]
    logs["WQKE-FM"] = "Dear chair, the log is in the post."
    data = network(logs, "--since", "2026-03-01", "--until", "2026-03-31")
    (test,) = data["tests"]
    assert statuses(test) == dict.fromkeys(SOURCES, "relayed") | dict.fromkeys(
        ["WQCA-FM", "WQTV-TV", "WQKE-FM"], "unknown"
    )
    assert (test["breaks"], outcome(test, "WQCA-FM")["heard_by"]) == ([], ["WQLO-LP"])
    assert [(each["rule"], each["file"][-11:]) for each in data["findings"]] == [("log-unreadable", "WQKE-FM.log")]


def test_a_break_is_followed_through_a_station_with_no_log(network):
    logs = month(withheld=["WQSP-FM"])
    (test,) = network({id: logs[id] for id in ("WQSP-FM", "WQLO-LP")})["tests"]
    assert (test["breaks"], test["effects"][0]["below"], test["untraced"]) == (["WQSP-FM"], ["WQLO-LP"], [])


def test_a_miss_below_stations_with_no_logs_is_not_called_a_break(network):
    logs = month(sources=SOURCES | {"WQKE-FM": ["state-police"]}, deaf=["WQSP-FM"])
    (test,) = network({id: logs[id] for id in ("WQKE-FM", "WQNA-FM", "WQNB-AM")})["tests"]
    assert (test["breaks"], test["untraced"], test["effects"][0]["below"]) == ([], ["WQNA-FM"], ["WQNB-AM"])


def test_of_two_primaries_that_hear_each_other_the_one_that_the_state_feeds_is_the_break(network):
    logs = month(deaf=["WQSP-FM"])
    logs["WQTV-TV"] += [RMT._replace(input=5), relay(RMT, 1)]
    (test,) = network(logs)["tests"]
    assert (test["breaks"], test["untraced"]) == (["WQSP-FM"], [])


@pytest.mark.parametrize(
    "explanation",
    [
        [Entry(at("03-08 12:00"), "out-of-service"), Entry(at("03-09 10:30"), "in-service")],
        [Entry(at("03-09 09:00"), "off-air"), Entry(at("03-09 10:30"), "on-air")],
        [Entry(at("03-09 09:52"), "received", "ZCZC-CIV-RMT-03")],
    ],
)
def test_what_explains_a_miss_in_one_log_explains_it_here(network, explanation):
    logs = month(deaf=["WQTV-TV"])
    logs["WQTV-TV"] += explanation
    (test,) = network(logs)["tests"]
    assert (outcome(test, "WQTV-TV")["status"], test["breaks"]) == ("unknown", [])


def test_a_log_that_cannot_show_a_relay_is_no_break(network):
    logs = month(withheld=["WQLO-LP"])
    logs["WQLO-LP"] = [entry for entry in logs["WQLO-LP"] if entry.direction == "received"]
    logs["WQTV-TV"] = as_multimon([entry for entry in logs["WQTV-TV"] if entry.direction == "received"])
    logs["WQNA-FM"] = [entry for entry in logs["WQNA-FM"] if entry != relay(RMT, 4, "WQNA/FM ")]
    (test,) = network(logs)["tests"]
    unsure = [(outcome(test, id)["status"], outcome(test, id)["aired"]) for id in ("WQLO-LP", "WQTV-TV", "WQNA-FM")]
    assert (unsure, test["breaks"]) == ([("received", None)] * 3, [])


def test_a_late_relay_is_marked_and_breaks_nothing(network):
    logs = month(withheld=["WQCA-FM"])
    logs["WQCA-FM"].append(relay(RMT, 14, "WQCA/FM "))
    (test,) = network(logs)["tests"]
    assert (outcome(test, "WQCA-FM")["late"], outcome(test, "WQCA-FM")["after_seconds"], test["breaks"]) == (
        True,
        720,
        [],
    )


def test_a_log_with_no_headers_takes_the_locations_from_the_others(network):
    logs = month(withheld=["WQTV-TV"])
    (test,) = network(logs | {"WQTV-TV": as_easycap_fields(logs["WQTV-TV"])})["tests"]
    assert test["breaks"] == ["WQTV-TV"]


@pytest.mark.parametrize(
    ("event", "where", "issued", "breaks"),
    [
        ("NPT", "000000", None, [["WQTV-TV"]]),
        ("CEM", "033000", None, [["WQTV-TV"]]),
        ("FFW", "033000", None, [[]]),  # its relay is voluntary, and nobody depends on WQTV-TV
        ("CEM", "033011", None, []),
        ("RMT", "025000", None, []),
        ("NPT", "000000", "01-05 09:00", []),
    ],
)
def test_which_alerts_are_followed(network, event, where, issued, breaks):
    alert = heard("03-18 14:20", "POLICE  ", event, where=where, issued=issued)
    assert [test["breaks"] for test in network(month(alert, withheld=["WQTV-TV"]))["tests"]] == breaks


def test_an_areas_own_test_is_not_missed_by_another_area_and_a_month_with_none_is_told(network):
    north = heard("03-09 09:50", "WQNA/FM ", "RMT", where="-".join(NORTH))
    logs = month(deaf=SOURCES)
    logs["WQNA-FM"].append(relay(north, 0, "WQNA/FM "))
    logs["WQNB-AM"] += [north, relay(north, 1, "WQNB/AM ")]
    data = network(logs)
    (test,) = data["tests"]
    assert (statuses(test), list(test["counties"])) == ({"WQNA-FM": "relayed", "WQNB-AM": "relayed"}, NORTH)
    assert data["without_test"] == [
        {"test": "Monthly test of March 2026", "stations": sorted(SOURCES.keys() - {"WQNA-FM", "WQNB-AM"})}
    ]


def test_a_test_that_an_ordinary_station_sent_by_mistake_was_for_nobody_else(network):
    logs = month()
    logs["WQTV-TV"].append(sent("03-18 15:00", "RMT", where="033000"))
    assert [statuses(test) for test in network(logs)["tests"][1:]] == [{"WQTV-TV": "relayed"}]


def test_links_that_were_never_heard_or_never_assigned_and_reach_on_those_that_work(network):
    data = network(month(sources=SOURCES | {"WQKE-FM": ["WQSP-FM"], "WQLO-LP": ["WQSP-FM", "WQNA-FM"]}))
    never = {(link["id"], *link["sources"]): link["certain"] for link in data["links"]["never_heard"]}
    assert (never["WQKE-FM", "WQPE-AM"], never["WQLO-LP", "WQCA-FM"], never["WQSP-FM", "uplink"]) == (True, True, False)
    assert ("WQNB-AM", "WQNA-FM") not in never
    assert [(link["id"], link["source"]) for link in data["links"]["unassigned"]] == [("WQLO-LP", "WQNA-FM")]
    reach = {
        each["id"]: (each["planned_paths"], each["paths"], each["single_points"])
        for each in data["reach"]["participants"]
    }
    assert (reach["WQKE-FM"], reach["WQLO-LP"]) == (("two", "one", ["WQSP-FM"]), ("two", "two", []))


def test_files_are_known_by_the_call_signs_in_their_names(network, draft):
    draft.append("sources.yaml", '  lakes-cable: {service: cable, name: Lakes Cable, county: "033001"}\n')
    logs = month(sources=SOURCES | {"WQZZ-FM": ["WQSP-FM", "WQPE-AM"]})
    named = {
        "wqsp_fm march.txt": logs["WQSP-FM"],
        "2026-03 WQPE EAS log.csv": logs["WQPE-AM"],
        "WQTV-TV/first.csv": logs["WQTV-TV"][:8],
        "WQTV-TV/second.csv": logs["WQTV-TV"][6:],
        "W240QB.csv": logs["WQNB-AM"],
        "Lakes Cable March.csv": logs["WQKE-FM"],
        "WQZZ-FM.csv": logs["WQZZ-FM"],
        "WQPE-FM.csv": logs["WQKE-FM"],
        "notes.txt": "Nothing.",
        ".DS_Store": b"\0",
    }
    data = network(named, "--county", "wqzz-fm=Belknap", plan=draft.folder)
    relayed = sorted(id for id, status in statuses(data["tests"][0]).items() if status == "relayed")
    assert relayed == ["WQNB-AM", "WQPE-AM", "WQSP-FM", "WQTV-TV", "WQZZ-FM", "lakes-cable"]
    assert [(each["rule"], each["file"].rpartition("/")[2]) for each in data["findings"]] == [
        ("log-unplaced", "WQPE-FM.csv"),
        ("log-unplaced", "notes.txt"),
    ]
    assert "--county WQPE-FM=COUNTY" in data["findings"][0]["fix"]


@pytest.mark.parametrize(
    ("logs", "flags", "says"),
    [
        ({}, [], "has no logs"),
        ({"WQTV-TV": []}, ["--out", "report.pdf"], "must end in .html"),
        ({"WQTV-TV": []}, ["--county", "Belknap"], "a call sign, then ="),
        ({"WQTV-TV": []}, ["--county", "WQZZ-FM=Belnap"], "Belknap"),
    ],
)
def test_wrong_usage(run, logs, flags, says):
    result = run(logs, *flags)
    assert (result.status, says in result.err) == (2, True)


def test_the_report_needs_no_other_file_has_a_map_for_each_loss_and_keeps_text_as_text(run, tmp_path):
    logs, national = month(withheld=["WQNA-FM"]), heard("03-18 14:20", "<script>", "NPT", where="000000")
    logs["WQTV-TV"] += [national, relay(national, 0)]
    run(logs | {"<b>.txt": "Nothing."}, "--out", out := tmp_path / "network.html")
    page = out.read_text(encoding="utf-8")
    assert (page.count("<svg"), re.findall(r'(?:src|href)="(?!#|data:)|<script|<b>', page)) == (2, [])
    assert f"Affected: 3 counties, {people(NORTH):,} people (Carroll, Coos and Grafton)." in page
    assert "&lt;b&gt;.txt" in page


def test_a_loss_that_repeats_has_one_map_and_a_test_that_got_through_has_none(run, tmp_path):
    again = heard("03-18 14:20", "POLICE  ", "CEM", where="033000")
    first, second = month(withheld=["WQNA-FM"]), month(again, withheld=["WQNA-FM"])
    third = month(heard("03-20 14:20", "POLICE  ", "CEM", where="033000"))
    logs = {id: sorted({*first[id], *second[id], *third[id]}, key=lambda entry: entry.time) for id in first}
    run(logs, "--out", tmp_path / "n.html")
    page = (tmp_path / "n.html").read_text(encoding="utf-8")
    assert (page.count('id="test-'), page.count("<svg")) == (3, 1)


def test_the_opening_says_that_a_test_stopped_above_stations_that_missed_it(run):
    logs = month(withheld=["WQSP-FM"])
    result = run({"WQTV.csv": logs["WQTV-TV"], "WQNA.csv": logs["WQNA-FM"], "WQCA.csv": [*logs["WQCA-FM"], RMT]})
    opening = " ".join(result.out.split())
    assert "The test stopped at or above WQPE-AM or WQSP-FM, which sent no log: " in opening
    assert (result.status, "no break" in opening, "could not be used" in opening) == (1, False, False)


def test_the_report_is_accessible_and_fits_a_phone(run, browser, tmp_path):
    run(month(withheld=["WQSP-FM"]), "--out", out := tmp_path / "network.html")
    with browser.new_page(viewport={"width": 360, "height": 700}) as page:
        page.goto(out.as_uri())
        assert Axe().run(page).response["violations"] == []
        assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_the_benchmarks_logs_are_faultless(easplan, folder, tmp_path):
    write_nation(tmp_path / "plans", [locations.state("NH")], 30)
    logs = write_logs(load_plan(plan := tmp_path / "plans/nh"), folder, 20)
    (test,) = easplan("audit-network", plan, folder, "--format", "json").json["tests"]
    assert [id for id, status in statuses(test).items() if status == "relayed"] == [log.stem for log in logs]
    assert [easplan("audit", plan, log.stem, log).status for log in logs[::5]] == [0] * 4


def test_the_manuals_example(run):
    manual = (ROOT / "site/manual/audit-network.md").read_text(encoding="utf-8")
    logs = month(withheld=["WQNA-FM"], deaf=["WQNB-AM"], sources=SOURCES | {"WQKE-FM": ["WQSP-FM"]})
    del logs["WQCA-FM"]
    out = run(logs).out
    for part in manual.partition("```text\n")[2].partition("```")[0].split("...\n"):
        assert part.strip()
        assert part in out


def test_a_relay_after_the_test_had_expired_is_a_break(network):
    logs = month(withheld=["WQSP-FM"])
    logs["WQSP-FM"].append(relay(RMT, 90, sender("WQSP-FM")))
    (test,) = network(logs)["tests"]
    assert (test["breaks"], test["untraced"]) == (["WQSP-FM"], [])


def test_rows_with_no_header_are_of_the_test_that_the_other_logs_have(network):
    rows = "time,direction,input,event\n2026-03-09 09:52,received,1,RMT\n2026-03-09 09:58,sent,,RMT\n"
    (test,) = network(month() | {"WQTV-TV": rows})["tests"]
    assert (outcome(test, "WQTV-TV")["status"], outcome(test, "WQTV-TV")["after_seconds"]) == ("relayed", 360)


def test_one_file_is_no_folder_of_logs(easplan, folder):
    (log := folder / "WQTV.csv").write_text(as_csv(month()["WQTV-TV"]))
    result = easplan("audit-network", GRANITE, log)
    assert (result.status, "use easplan audit for one" in result.err) == (2, True)


def test_a_station_that_cannot_be_audited_does_not_stop_the_others(network, draft):
    draft.append("sources.yaml", "  WQXA-AM: {service: am, areas: [north], daytime_only: true}\n")
    result = network(month() | {"WQXA-AM": month()["WQNB-AM"]}, plan=draft.folder)
    assert [finding["rule"] for finding in result["findings"]] == ["log-unplaced"]
    assert statuses(result["tests"][0])["WQTV-TV"] == "relayed"


def test_a_copy_without_locations_joins_the_test_for_its_own_area(network):
    north, coast = (heard("03-09 09:50", "POLICE  ", "RMT", where=county) for county in ("033007", "033017"))
    logs = {
        "WQNA-FM": [relay(north, 0, sender("WQNA-FM"))],
        "WQCA-FM": [relay(coast, 0, sender("WQCA-FM"))],
        "WQNB-AM": as_easycap_fields([copy(north, sender("WQNA-FM"), input=2)]),
    }
    had_it = [test["locations"] for test in network(logs)["tests"] if statuses(test).get("WQNB-AM") == "received"]
    assert had_it == [["033007"]]


def test_a_statewide_alert_is_not_for_a_station_that_the_plan_has_only_log_it(network):
    alert = heard("03-09 09:50", "POLICE  ", "NUW", where="033000")
    (test,) = network({"WQTV-TV": month(alert)["WQTV-TV"]})["tests"]
    assert "WQKE-FM" not in statuses(test)
    assert statuses(test)["WQLO-LP"] == "unknown"


def test_a_station_that_had_the_test_while_off_the_air_says_so(network):
    logs = month(withheld=["WQKE-FM"])
    logs["WQKE-FM"] += [Entry(at("03-09 09:00"), "off-air"), Entry(at("03-09 12:00"), "on-air")]
    found = outcome(network(logs)["tests"][0], "WQKE-FM")
    assert (found["status"], found["remark"]) == ("received", "It was off the air.")


def test_a_log_that_cannot_show_cap_has_not_missed_a_test_that_came_only_that_way(network):
    deaf = [entry for entry in month(deaf=SOURCES)["WQKE-FM"] if entry.input]
    logs = {"WQTV-TV": [copy(RMT, CAP, 0)], "WQKE-FM": as_multimon(deaf)}
    found = outcome(network(logs)["tests"][0], "WQKE-FM")
    assert (found["status"], "nothing that came by CAP" in found["remark"]) == ("unknown", True)


def words(result):
    return " ".join(result.out.split())


def test_the_text_opens_with_the_verdict_and_names_a_tests_areas(run):
    text = words(run(month(heard("03-09 09:50", "POLICE  ", "RMT", where="-".join([*NORTH, "033001"])))))
    assert "They show no break in the chain." in text
    assert "09:50 EDT, for North Country and 1 more location" in text


def test_the_text_says_that_a_relay_came_after_the_test_had_expired(run):
    logs = month(withheld=["WQSP-FM"])
    logs["WQSP-FM"].append(relay(RMT, 90, sender("WQSP-FM")))
    assert "WQSP-FM (SP, LP-2) aired it outside the time for which it was valid" in words(run(logs))


def test_the_text_says_why_a_log_cannot_tell_and_how_it_was_read(run):
    logs = month()
    logs["WQNA-FM"] = [entry for entry in logs["WQNA-FM"] if entry.time.day != 9 or entry.time.hour == 11]
    logs["WQTV-TV"] = as_multimon(logs["WQTV-TV"])
    text = words(run(logs))
    assert "The log cannot tell: 1 Station Why WQNA-FM (LP-1)" in text
    assert "WQTV-TV: " in text.partition("The logs Logs: 8")[2]


def test_the_text_says_that_a_station_which_missed_it_has_no_source(run, draft):
    draft.replace("monitoring.yaml", "[WQSP-FM, WQNA-FM]", "[ipaws]")
    text = words(run(month(deaf=["WQNB-AM"]), plan=draft.folder))
    assert "WQNB-AM (LP-2) missed it, and the plan gives it no source over the air." in text
