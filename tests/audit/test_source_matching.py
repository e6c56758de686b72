"""Matching a log's senders and inputs to the plan's sources."""

import pytest

from easplan.analysis.participants.roster import participants
from easplan.analysis.station.duties import duties
from easplan.audit import Answers, AuditOptions, audit_logs
from easplan.audit.logs.log import Log, LogRecord, TimeRange
from easplan.eas.header import parse_header
from easplan.util.findings import Position
from tests.audit.logs import CAP, OWN, around, as_sage, at, header, heard, sent
from tests.support import PLANS, SHIPPED, TODAY, shipped

NORTH = ("--county", "033003")


def week_hearing(*tests, own="WQZZ/FM "):
    """Return the log and flags for a complete week with these tests heard, besides IPAWS's and the station's own."""
    received = [heard(f"03-17 1{hour}:00", *test) for hour, test in enumerate(tests)]
    log = [heard("03-16 11:00", CAP), *received, sent("03-20 11:00", sender=own)]
    return log, "--since", "2026-03-15", "--until", "2026-03-21"


def plan_requiring(draft, required, more=""):
    return draft.replace("monitoring.yaml", "[WQCA-FM, WQSP-FM]\n    alternates: [WQPE-AM]", required + more).folder


@pytest.mark.parametrize("sender", ["WQSP/FM ", "wqsp/fm ", "WQSP    ", "WQSP FM ", "WQSP89.1", "WQSPFM"])
def test_spellings_of_a_sender(audit, sender):
    assert audit(around(second=sender)).rules == []


@pytest.mark.parametrize("sender", ["WQSX/FM ", "KGYX/NWS"])
def test_another_stations_test_proves_nothing_even_on_the_right_input(audit, sender):
    log = week_hearing(("WQPE/AM ", "RWT", 1), (sender, "RWT", 2))
    assert audit(*log).rules == ["source-unmatched", "weekly-not-received"]


def test_an_unassigned_station_of_the_plan_proves_nothing(audit):
    assert audit(around(second="WQCA/FM ")).rules == ["weekly-not-received"]


def test_a_nickname_is_not_guessed_and_the_finding_says_how_to_tell(audit):
    log = week_hearing(("WQPE/AM ", "RWT", 1), ("ROCK 89 ", "RWT", 2))
    result = audit(*log)
    assert (result.status, result.rules) == (0, ["not-known", "source-unmatched"])
    assert result.finding("source-unmatched")["fix"] == "If it is WQSP-FM, say so (--source 'ROCK 89=WQSP-FM')"
    assert audit(*log, "--source", "ROCK 89=WQSP-FM").rules == audit(*log, "--source", "2=wqsp").rules == []


def test_a_stranger_is_not_a_source_that_goes_by_another_name(audit):
    assert audit(around(heard("03-18 09:00", "ROCK 89 "), second=None)).rules == [
        "source-unmatched",
        "weekly-not-received",
    ]


def test_the_log_or_the_plan_may_name_the_source(audit, draft):
    assert audit(*week_hearing(("WQPE/AM ",), ("ROCK 89 ", "RWT", None, "wqsp-fm"))).rules == []
    draft.replace("sources.yaml", "city: Concord", "city: Concord\n    sender_id: ROCK 89")
    assert audit(*week_hearing(("WQPE/AM ",), ("ROCK 89 ",)), plan=draft.folder).rules == []


@pytest.mark.parametrize(
    ("required", "rules"),
    [("[WQCA-FM, {source: KQW40, input: 3}]", []), ("[WQCA-FM, KQW40]", ["not-known", "source-unmatched"])],
)
def test_weather_radio_is_known_by_the_plans_input_alone(audit, draft, required, rules):
    log = week_hearing(("WQCA/FM ",), ("KGYX/NWS", "RWT", 3))
    assert audit(*log, "--county", "033015", station="WQZZ-FM", plan=plan_requiring(draft, required)).rules == rules


@pytest.mark.parametrize(
    ("required", "senders", "rules"),
    [
        ("[{any_of: [WQCA-FM, WQSP-FM, WQPE-AM], choose: 2}]", ["WQCA", "WQPE"], []),
        ("[{any_of: [WQCA-FM, WQSP-FM, WQPE-AM], choose: 2}]", ["WQCA", "WQCA"], ["weekly-not-received"]),
        ("[{any_of: [WQCA-FM, WQSP-FM]}, WQCA-FM]", ["WQCA", "WQSP"], []),
        ("[{any_of: [WQCA-FM, WQSP-FM]}, WQCA-FM]", ["WQCA"], ["weekly-not-received"]),
        ("[{any_of: [WQCA-FM, WQSP-FM]}, {any_of: [WQCA-FM, WQPE-AM]}]", ["WQCA", "WQSP"], []),
        ("[WQCA-FM, W240QB]", ["WQCA", "WQNB"], []),
        ("[WQCA-FM, uplink]", ["WQCA"], ["not-known"]),
        ("[WQCA-FM]\n    incomplete: The second source is illegible.", ["WQCA"], ["not-known"]),
        ("[WQCA-FM, WQSP-FM]\n    alternates: [WQPE-AM]", ["WQCA", "WQPE"], ["not-known"]),
    ],
)
def test_choices_repeaters_feeds_gaps_and_alternates(audit, draft, required, senders, rules):
    log = week_hearing(*[(sender.ljust(8),) for sender in senders])
    assert audit(*log, "--county", "033015", station="WQZZ-FM", plan=plan_requiring(draft, required)).rules == rules


def test_any_forecast_office_will_do_where_the_plan_names_no_transmitter(audit, draft):
    plan = plan_requiring(draft.append("sources.yaml", "  nearest-nwr: {service: nwr}\n"), "[WQCA-FM, nearest-nwr]")
    assert (
        audit(*week_hearing(("WQCA/FM ",), ("KGYX/NWS",)), "--county", "033015", station="WQZZ-FM", plan=plan).rules
        == []
    )


def test_a_choice_between_a_station_and_its_repeater(audit):
    assert audit(*week_hearing(("WQNA/FM ",), ("WQNB/AM ",)), *NORTH, station="WQZZ-FM").rules == []
    missed = audit(*week_hearing(("WQNA/FM ",)), *NORTH, station="WQZZ-FM").finding("weekly-not-received")
    assert "WQNB-AM or W240QB" in missed["message"]


def test_a_repeater_is_judged_by_its_parents_log(audit):
    assert audit(*week_hearing(("WQSP/FM ",), ("WQNA/FM ",), own="WQNB/AM "), station="W240QB").rules == []


def test_a_sage_feed_with_no_cap_record_does_not_show_that_ipaws_failed(audit):
    result = audit(as_sage([entry for entry in around() if CAP not in entry.header]))
    assert (result.status, result.rules) == (0, ["not-known"])


def test_a_cap_test_under_the_stations_own_id_is_not_taken_for_one_sent(audit):
    entries = [entry for entry in around(cap=OWN, own=None) if CAP not in entry.header]
    assert audit(entries).rules == ["not-known", "source-unmatched", "weekly-not-sent"]
    assert audit(entries, "--source", "WQTV/TV=ipaws").rules == ["weekly-not-sent"]


@pytest.mark.parametrize("name", SHIPPED)
def test_every_station_of_the_plans_is_proven_by_a_log_that_names_its_sources(name):
    plan, test = shipped(name), parse_header(header("03-18 12:00", "NICKNAME", "RWT"))
    for station in participants(plan).values():
        its_duties = duties(plan, station)
        if its_duties.through:
            continue
        ids = [*(id for entry in its_duties.required for id in entry.any_of), *its_duties.cap]
        records = [LogRecord(at("03-18 12:00"), Position("log"), False, test, id) for id in ids]
        log = Log("log", "csv", True, True, TimeRange(at("03-14 00:00"), at("03-23 00:00")), records)
        week = audit_logs(plan, station, [log], AuditOptions(TODAY), Answers()).weeks[1]
        missing = {
            check.subject for check in week.checks if check.duty == "weekly-received" and check.status != "found"
        }
        assert missing <= {"Weekly test from a source that the plan does not give"}, station.id


def test_a_receiver_whose_name_is_one_station_and_whose_header_is_anothers_proves_neither(audit):
    log = week_hearing(("WQPE/AM ", "RWT", 1, "WQPE-AM"), ("WQPE/AM ", "RWT", 2, "WQSP-FM"))
    assert audit(*log).statuses("weekly-received") == ["found", "not known", "found"]


def test_a_second_cap_server_is_not_missed_unless_the_plan_says_that_it_sends_weekly_tests(audit):
    log = week_hearing(own="KXLY/FM ")
    checks = audit(*log, station="KXLY-FM", plan=PLANS / "inland-northwest").checks("weekly-received")
    assert [check["status"] for check in checks if "AlertSense" in check["subject"]] == ["not known"]
