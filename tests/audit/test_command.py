import re

import pypdf
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from easplan.rules.registry import check_rules, registered_rules
from tests.audit.logs import (
    CAP,
    FIRST,
    LAYOUTS,
    OWN,
    Entry,
    around,
    as_csv,
    as_easycap_fields,
    as_sage_printer,
    at,
    heard,
    relay,
)
from tests.audit.year import year
from tests.support import GRANITE, PLANS, ROOT, shipped

MANUAL = ROOT / "site/manual/audit.md"


@pytest.fixture
def log(tmp_path):
    (path := tmp_path / "march.csv").write_text(as_csv(around(second=None)) + "2026-03-13 10:00,received,,,ZCZC-PEP\n")
    return path


def test_text_counts_what_could_not_be_read(easplan, log):
    result = easplan("audit", GRANITE, "WQTV-TV", log)
    assert result.status == 1
    assert "(csv): 7 records, 1 more unreadable" in result.out
    assert "  2026-03-15 to 2026-03-21  1 not found in this log\n" in result.out
    assert f"{log}:9:1: warning log-line: This record cannot be read: the header is cut short" in result.out
    assert result.out.endswith("Audited 3 weeks: 1 error and 1 warning.\n")


def test_annotations(easplan, log):
    out = easplan("audit", GRANITE, "WQTV-TV", log, "--format", "github").out
    assert out.startswith(f"::error file={log},line=4,col=1,title=weekly-not-received::")


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (b"", "is empty"),
        (b"Dear diary\n", "layout is not known"),
        (b"PK\x03\x04", "damaged"),
        (b"PK\x03\x04word/document.xml", "a Word document"),
        (b"%PDF-1.7", "a PDF document"),
        (b"time,header\n", "no record"),
    ],
)
def test_a_file_that_is_no_log_is_an_error(easplan, tmp_path, content, says):
    (path := tmp_path / "log").write_bytes(content)
    result = easplan("audit", GRANITE, "WQTV-TV", path, "--out", tmp_path / "report.html", "--format", "json")
    (finding,) = result.json["findings"]
    assert (result.status, finding["rule"], says in finding["message"]) == (1, "log-unreadable", True)


@pytest.mark.parametrize(
    ("flags", "says"),
    [
        (["absent.csv"], "No such file"),
        (["--out", "report.docx"], "must end in .pdf or .html"),
        (["--timezone", "Eastern"], "not a time zone"),
        (["--source", "WQSP-FM"], "then a source's id"),
        (["--source", "2=WQSB-FM"], "Did you mean WQSP-FM?"),
        (["--since", "2026-04-01", "--until", "2026-03-01"], "not be after the last"),
        (["--since", "2025-03-01", "--until", "2025-03-31"], "They run from 2026-03-11"),
    ],
)
def test_wrong_usage(easplan, log, flags, says):
    result = easplan("audit", GRANITE, "WQTV-TV", log, *flags)
    assert (result.status, says in result.err) == (2, True)


@pytest.mark.parametrize("ending", ["html", "pdf"])
def test_the_report_has_the_edition_the_notice_and_a_signature_for_each_week(easplan, log, tmp_path, ending):
    out, plan = tmp_path / f"report.{ending}", shipped("michigan")
    easplan("audit", PLANS / "michigan", "WQZZ-FM", log, "--county", "026163", "--out", out)
    pages = [out.read_text()] if ending == "html" else [page.extract_text() for page in pypdf.PdfReader(out).pages]
    text = " ".join(" ".join(pages).split())
    assert f"version {plan.about.version}, effective {plan.about.effective}" in text
    assert text.count("Unofficial transcription") == 4
    assert text.count("Signature") == text.count("Explanation") == 3
    assert "NOT FOUND" in text


def test_a_logs_text_stays_text(easplan, tmp_path):
    (path := tmp_path / "log.csv").write_text(as_csv(around(heard("03-18 09:00", "<b>#x</b", source="<script>"))))
    easplan("audit", GRANITE, "WQTV-TV", path, "--out", out := tmp_path / "report.html")
    assert "&lt;script&gt;" in out.read_text()
    assert "<script>" not in out.read_text()


def test_the_manuals_example(easplan, tmp_path, monkeypatch):
    table, session = re.findall(r"```(?:console|csv)\n(.*?)```", MANUAL.read_text(encoding="utf-8"), re.DOTALL)
    command, *shown = session.splitlines()
    (tmp_path / "march.csv").write_text(table)
    monkeypatch.chdir(tmp_path)
    out = easplan("audit", PLANS / "michigan", *command.split()[4:]).out
    cut, lines = shown.index("..."), out.splitlines()
    assert [*lines[:cut], "...", *lines[cut + 1 - len(shown) :]] == shown


def test_every_rule_is_listed_and_explained(easplan):
    assert set(easplan("rules", "--all").out.split()) >= set(registered_rules("audit"))
    assert check_rules().keys().isdisjoint(registered_rules("audit"))
    assert easplan("rules", "relayed-late").out.startswith("relayed-late: error, 47 CFR 11.51(m), (n)\n")


ENTRIES = st.builds(
    lambda day, time, direction, sender, event, issued: (
        heard(f"{day} {time}", sender, event, issued=f"{day} {issued}")._replace(direction=direction)
        if direction in ("received", "sent")
        else Entry(at(f"{day} {time}"), direction)
    ),
    st.sampled_from(["1970-01-02", "2026-03-08", "2026-03-09", "2026-04-01", "2026-11-01", "2028-12-31", "2200-06-01"]),
    st.sampled_from(["00:00", "01:30", "02:30", "09:50", "23:59"]),
    st.sampled_from(["received", "received", "sent", "sent", "off-air", "on-air"]),
    st.sampled_from([FIRST, CAP, OWN, "KGYX/NWS", "????????"]),
    st.sampled_from(["RWT", "RMT", "NPT", "TOR", "DMO", "QQQ"]),
    st.sampled_from(["00:00", "09:50"]),
)


@settings(max_examples=60, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(st.tuples(st.sampled_from(list(LAYOUTS)), st.lists(ENTRIES, max_size=8)), min_size=1, max_size=2))
def test_any_logs_get_an_answer_whose_findings_point_at_their_lines(audit, tmp_path, logs):
    texts = [LAYOUTS[layout](entries) + "\n" for layout, entries in logs]
    result = audit(*texts, "--daytime-only", "--out", str(tmp_path / "report.html"))
    assert result.status == any(finding["severity"] == "error" for finding in result.data["findings"])
    for finding in result.data["findings"]:
        assert 1 <= finding["line"] <= texts[int(finding["file"][-1]) - 1].count("\n")


def test_the_report_opens_with_a_grid_that_holds_a_year_on_one_page(easplan, tmp_path):
    entries = [entry for entry in year(alerts_a_day=0) if entry.local("%m-%d") != "03-18"]
    (path := tmp_path / "year.csv").write_text(as_csv(entries))
    easplan("audit", GRANITE, "WQTV-TV", path, "--out", out := tmp_path / "report.pdf")
    lines = [" ".join(line.split()) for line in pypdf.PdfReader(out).pages[0].extract_text().splitlines()]
    heading = lines.index("Week by week") + 1
    assert lines[heading] == "Week of WQPE-AM WQSP-FM FEMA IPAWS Weekly test sent Monthly test Relays Remark"
    assert (
        heading < 6 and "1 miss that needs its" in " ".join(lines[:heading]),
        "2026-03-15 ✓ NOT FOUND ✓ ✓" in lines,
    ) == (True, True)
    assert lines[heading + 53].startswith("2026-12-27")


@pytest.mark.parametrize("name", ["records.csv", "records.xlsx"])
@pytest.mark.parametrize("write", [as_sage_printer, as_easycap_fields])
def test_saved_records_give_the_same_verdicts(audit, tmp_path, name, write):
    alert = heard("03-18 15:00", FIRST, "TOR", input=1)
    hours = [Entry(at("03-20 00:00"), "off-air"), Entry(at("03-20 00:30"), "on-air")]
    first = audit(write(around(alert, relay(alert, 9), second=None)), hours, "--records", tmp_path / name)
    again = audit(tmp_path / name)
    assert first.rules == again.rules == ["relayed-late", "weekly-not-received"]
    assert (first.summaries, again.data["logs"][0]["records"]) == (again.summaries, 9)


def test_saved_records_run_no_formula(audit, tmp_path):
    audit(around(heard("03-18 09:00", "=1/2    ", source="@SUM(A1)")), "--records", path := tmp_path / "records.csv")
    assert ",'@SUM(A1),,RWT,EAS,033011,'=1/2," in path.read_text(encoding="utf-8")


def test_nothing_is_written_among_the_logs(easplan, log):
    result = easplan("audit", GRANITE, "WQTV-TV", log.parent, "--records", log.with_name("records.csv"))
    assert (result.status, "among the logs" in result.err) == (2, True)
