import pytest

from easplan.analysis.station.contradictions import contradictions
from easplan.analysis.station.lookup import find_participant
from easplan.util.findings import UsageError
from tests.extracts import with_extracts
from tests.support import GRANITE, Draft


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return with_extracts(Draft(GRANITE, tmp_path_factory.mktemp("licensed")))


@pytest.fixture(scope="module")
def plan(folder):
    return folder.load()


@pytest.mark.parametrize(
    ("call", "county", "kind", "says"),
    [
        ("WQUN-FM", "Belknap", "lpfm", "show WQUN-FM (99.1 MHz, Laconia, NH) as a full-power FM station"),
        ("WQUN-FM", "Belknap", "class-d", "the kind that was given: Class D FM station"),
        ("WQUN", "Belknap", "am", "as a full-power FM station"),
        ("WQUN-FM", "Coos", "fm", "is licensed to Laconia, in Belknap County, NH"),
        ("KZZZ-FM", "Coos", "lpfm", "A call sign like WXYZ-FM is a full-power or Class D FM station's"),
        ("KZZZ-CD", "Coos", "lptv", "is a Class A TV station's"),
        ("KZZZ-LP", "Coos", "fm", "is a low-power station's"),
        ("K250AB", "Coos", "fm", "is an FM translator's"),
    ],
)
def test_what_the_license_or_call_sign_tells_against_is_questioned(plan, call, county, kind, says):
    (question,) = contradictions(plan, find_participant(plan, call, [county], kind=kind))
    assert says in question


@pytest.mark.parametrize(
    ("call", "county", "kind"),
    [
        ("WQUN-FM", "Merrimack", "fm"),  # beside Belknap
        ("WQUN", "Belknap", None),
        ("WQXY", "Strafford", "fm"),  # whose letters an AM station has too
        ("WQZZ-FM", "Coos", "fm"),  # which is not WQZZ-LP
        ("WQKE-FM", "Coos", None),  # a listed station, which only adds coverage
        ("KZZZ-FM", "Coos", "class-d"),
        ("KZZZ-LP", "Coos", "lptv"),
        ("WOW", "Coos", "cable"),
        ("K250AB", "Coos", "translator"),
    ],
)
def test_what_may_be_right_is_not(plan, call, county, kind):
    assert list(contradictions(plan, find_participant(plan, call, [county], kind=kind))) == []


@pytest.mark.parametrize("call", ["WQUN-FM", "WQUN", "KZZZ-FM"])
def test_a_station_is_never_told_that_it_needs_no_unit(plan, call):
    with pytest.raises(UsageError, match="cannot be taken for a translator"):
        find_participant(plan, call, ["Belknap"], kind="translator")


@pytest.mark.parametrize("command", [["station"], ["preset", "--device", "sage"]])
def test_the_question_is_in_the_orders(easplan, folder, command):
    printed = easplan(*command, folder.folder, "WQUN-FM", "--county", "Coos", "--service", "lpfm").out
    assert " ".join(printed.split()).count("that was given") == 2
