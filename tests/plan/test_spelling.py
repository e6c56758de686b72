import pytest

from easplan.plan.loader import spelling


@pytest.mark.parametrize(
    ("read", "typed", "meant"),
    [
        (spelling.time, "10:50 PM", "22:50"),
        (spelling.time, "12:05 am", "00:05"),
        (spelling.time, "12:05 PM", "12:05"),
        (spelling.time, "2350", "23:50"),
        (spelling.time, "10:50:00", "10:50"),
        (spelling.time, "13:00 PM", "13:00 PM"),
        (spelling.time, "10", "10"),
        (spelling.date, "10/26/2016", "2016-10-26"),
        (spelling.date, "26.10.2016", "2016-10-26"),
        (spelling.date, "4/4/2026", "2026-04-04"),
        (spelling.date, "2026/3/4", "2026-03-04"),
        (spelling.date, "Sept. 1st, 2015", "2015-09-01"),
        (spelling.date, "September 2012", "2012-09"),
        (spelling.date, "2026-10-01 00:00:00", "2026-10-01"),
        (spelling.date, "2026", "2026"),
        (spelling.duration, "15 minutes", "900s"),
        (spelling.duration, "1h 30m", "5400s"),
        (spelling.duration, "1.5 hrs", "5400s"),
        (spelling.duration, "15 ms", "15 ms"),
        (spelling.month, "Sept", "sep"),
        (spelling.month, "ju", "ju"),
        (spelling.week, "1st Full Week", "first full"),
        (spelling.window, "Night-time", "night"),
    ],
)
def test_a_value_gets_its_one_spelling_or_is_left_for_the_schema(read, typed, meant):
    assert read(typed) == meant


@pytest.mark.parametrize(
    ("typed", "service", "meant"),
    [("760 kHz", "am", "760"), ("960 MHz", "am", "960000"), ("162,550", "nwr", "162.55"), ("99.5 kHz", "fm", "0.0995")],
)
def test_a_frequency_in_the_wrong_unit_is_converted_and_not_excused(typed, service, meant):
    assert spelling.frequency(typed, service) == meant
