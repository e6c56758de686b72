"""A plan that was stored in a released format still opens, with nothing lost."""

import datetime as dt
import hashlib
import shutil
from decimal import Decimal

import msgspec
import pytest
import yaml

from easplan import check, load_plan
from easplan.plan.model import Entry
from tests.support import ROOT, TODAY

FORMAT_1 = ROOT / "tests/fixtures/format-1"
EXTRACTS_1 = ROOT / "tests/fixtures/format-1-extracts"


def test_the_stored_plan_has_not_been_edited():
    """If a change breaks this plan, write a migration: committees cannot be asked to edit theirs."""
    files = [*sorted(FORMAT_1.glob("*.yaml")), *sorted(FORMAT_1.glob("procedures/*.md"))]
    digest = hashlib.sha256(b"".join(file.name.encode() + file.read_bytes() for file in files))
    assert digest.hexdigest()[:16] == "3604240cd7bee1b1"


def test_its_required_files_mean_what_they_did():
    plan = load_plan(FORMAT_1)
    assert (plan.about.version, plan.about.effective) == ("1.0", "2026-10-01")
    assert (len(plan.areas), len(plan.counties), len(plan.sources), len(plan.events)) == (3, 10, 12, 11)
    assert (plan.sources["KQW40"].frequency, plan.sources["W240QB"].repeats) == (Decimal("162.4"), "WQNB-AM")
    capital, cheshire, north, coast = plan.monitoring.assignments[4:]
    assert capital.recommended == (Entry(("KQW40",), inputs=(3,)),)
    assert (cheshire.scope.counties, cheshire.scope.excepted) == (("033005",), ("WQKE-FM",))
    assert north.required == (Entry(("WQNA-FM",)), Entry(("WQNB-AM", "W240QB")))
    assert coast.alternates == ("WQPE-AM",)
    assert (plan.events["RMT"].within, plan.events["RMT"].primary_within) == (3600, 600)
    assert [(test.time, test.window) for test in plan.tests.monthly] == [("09:50", None), ("", "night")]


@pytest.mark.parametrize("kind", ["contacts", "governance", "checklists", "glossary", "errata", "waivers"])
def test_every_value_of_an_optional_file_is_in_the_model(kind):
    typed = yaml.load((FORMAT_1 / f"{kind}.yaml").read_bytes(), yaml.BaseLoader)
    loaded = msgspec.json.decode(msgspec.json.encode(getattr(load_plan(FORMAT_1), kind)))
    assert loaded == (typed["waivers"] if kind == "waivers" else typed)


def test_its_procedure_opens():
    (procedure,) = load_plan(FORMAT_1).procedures
    assert (procedure.title, procedure.topics) == ("Sending a state alert", ("activation", "authentication"))
    assert procedure.text == "Call the duty officer, who **calls back** before sending."


def test_it_has_no_errors_and_its_waiver_holds():
    findings = check(FORMAT_1, today=TODAY)
    assert [finding for finding in findings if finding["severity"] == "error"] == []
    assert [finding["rule"] for finding in findings if finding["waived"]] == ["plan-contents"]


def test_its_stored_extracts_have_not_been_edited():
    digest = hashlib.sha256(b"".join(file.read_bytes() for file in sorted(EXTRACTS_1.glob("*.csv"))))
    assert digest.hexdigest()[:16] == "d109e1394f2e72f4"


def test_its_extracts_mean_what_they_did(tmp_path):
    folder = shutil.copytree(FORMAT_1, tmp_path / "stored")
    for file in EXTRACTS_1.glob("*.csv"):
        shutil.copy(file, folder)
    plan = load_plan(folder)
    translator, fm, tv = plan.licenses.rows
    assert (plan.licenses.as_of, plan.weather_radio.as_of) == (dt.date(2026, 11, 2), dt.date(2026, 10, 30))
    assert (translator.kind, translator.repeats, translator.county) == ("fm-translator", 900002, None)
    assert (fm.description, fm.status, fm.facility_id) == ("WQSP-FM (89.1 MHz, Concord, NH)", "silent", 900002)
    assert (fm.county, fm.other_counties, fm.station_class) == ("033013", ("033001", "033011"), "B")
    assert (fm.power_kw, fm.haat_m, fm.latitude, fm.longitude) == (50, -12.5, 43.2147, -71.5744)
    assert (tv.kind, tv.channel, tv.rf_channel) == ("class-a", 9, 22)
    uncovered, part = plan.weather_radio.rows
    assert (uncovered.county, uncovered.call_sign) == ("033005", None)
    assert (part.county, part.description, part.remarks) == ("733007", "KQW40 (162.400 MHz, Concord, NH)", "SW 1/4")
    assert (part.latitude, part.longitude) == (43.2, -71.5)
