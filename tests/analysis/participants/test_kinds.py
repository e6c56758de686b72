"""Each kind of station against its paragraphs of 47 CFR Part 11, as of October 2026."""

import pytest

from easplan import station
from easplan.analysis.participants.kinds import KINDS, kind_by_license
from easplan.analysis.station.duties import duties
from easplan.analysis.station.federal import federal_duties, traits_of
from easplan.analysis.station.lookup import find_participant
from easplan.plan.loader.load import load_plan
from easplan.plan.model import License
from tests.support import GRANITE

EXEMPT = {"translator"}  # 11.11(b)
NO_ENCODER = {"class-d", "lpfm", "lptv", "small-cable"}  # 11.11(a): table 1, and note 2 to tables 2 to 4
NO_WEEKLY_TEST = {"class-d", "lpfm", "lptv"}  # 11.61(a)(2)(ii). Small cable is under (a)(2)(i)(C), and sends it.
SCRIPT_ONLY = {"class-d", "lpfm", "lptv"}  # 11.61(a)(1)(i)
VIDEO = {"tv", "class-a", "lptv", "cable", "small-cable"}  # 11.11(a), tables 1 to 4


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_has_the_duties_of_its_paragraphs(kind):
    plan = load_plan(GRANITE)
    answer = duties(plan, find_participant(plan, "W299ZZ" if kind in EXEMPT else "WQZZ", ["Coos"], kind=kind))
    told = " ".join(f"{duty.text} {duty.paragraph}" for duty in federal_duties(traits_of(answer)))
    bound = kind not in EXEMPT
    expected = {
        "Keep an encoder": bound and kind not in NO_ENCODER,
        "Keep a decoder": kind in NO_ENCODER,
        "Send a weekly test": bound and kind not in NO_WEEKLY_TEST,
        "11.61(a)(2)(ii)": kind in NO_WEEKLY_TEST,
        "Relay the monthly test": bound and kind not in SCRIPT_ONLY,
        "monthly test's script": kind in SCRIPT_ONLY,
        "On video": kind in VIDEO,
        "Monitor two sources": bound,
        "11.55(c)(2)": bound,
        "11.56(c)": bound,
    }
    assert {words: words in told for words in expected} == expected
    assert bool(answer.required) == bound


@pytest.mark.parametrize(
    ("call_sign", "kind", "decoder_only"),
    [
        ("WQZZ-CD", "Class A TV station", False),
        ("WQZZ-CA", "Class A TV station", False),
        ("WQZZ-LD", "Low-power TV station", True),
        ("WQZZ-LP", "Low-power station", True),
        ("W250QQ", "Translator that only rebroadcasts", True),
        ("WQZZ", None, False),
    ],
)
def test_an_unlisted_stations_call_sign_may_tell_its_kind(call_sign, kind, decoder_only):
    orders = station(load_plan(GRANITE), call_sign, counties=["Coos"])
    assert (orders["station_kind"], orders["decoder_only"]) == (kind, decoder_only)


@pytest.mark.parametrize(
    ("entry", "kind", "says"),
    [
        ("WQZZ-CD: {service: lptv", "Class A TV station", "Class A television's, which needs an encoder (47"),
        ("WQZZ-CD: {service: lptv, decoder_only: true", "Low-power TV station", "a decoder and no encoder"),
        ("WQZZ-FM: {service: fm, decoder_only: true", "Class D FM station", "a decoder and no encoder"),
        ("WQZZ-AM: {service: am, decoder_only: true", "AM station", "no encoder, which every AM station needs"),
        ("coos: {service: cable, decoder_only: true", "Small cable with no encoder", "The rules disagree"),
        ("W250QQ: {service: fm", "FM station", "only rebroadcasts another station needs no EAS unit"),
    ],
)
def test_a_listed_station_is_told_what_its_kind_needs(draft, entry, kind, says):
    orders = station(draft.append("sources.yaml", f'  {entry}, county: "033007"}}\n').load(), entry.partition(":")[0])
    assert orders["station_kind"] == kind
    assert says in " ".join(orders["unknown"] + orders["notes"])


def test_a_translator_has_no_orders_preset_or_audit(easplan, tmp_path):
    placed = [GRANITE, "WQZZ-FM1", "--county", "Coos", "--service", "Translator"]
    orders = easplan("station", *placed, "--format", "json").json
    assert (orders["exempt"], orders["required"], orders["events"], orders["unknown"]) == (True, [], {}, [])
    assert easplan("checklist", *placed, "--out", tmp_path / "list.html").status == 0
    assert "Monitor two" not in (tmp_path / "list.html").read_text(encoding="utf-8")
    (tmp_path / "log.csv").write_text(
        "time,direction,header\n2026-03-02 10:00,received,ZCZC-EAS-RWT-033007+0100-0611500-WQNA/FM -\n"
    )
    for refused in (easplan("preset", *placed, "--device", "sage"), easplan("audit", *placed, tmp_path / "log.csv")):
        assert (refused.status, "needs no EAS unit" in " ".join(refused.err.split())) == (2, True)


def test_an_unknown_kind_is_refused_with_the_known_ones(easplan):
    refused = easplan("station", GRANITE, "WQZZ", "--county", "Coos", "--service", "shortwave")
    assert (refused.status, "class-d" in refused.err) == (2, True)


@pytest.mark.parametrize(
    ("licensed_as", "station_class", "kind"),
    [("fm", "D", "class-d"), ("fm", "A", "fm"), ("am", "D", "am"), ("fm-translator", "D", "translator")],
)
def test_a_license_tells_the_kind(licensed_as, station_class, kind):
    license = License(call_sign="WQZZ", kind=licensed_as, state="NH", facility_id=1, station_class=station_class)
    assert kind_by_license(license) == KINDS[kind]
