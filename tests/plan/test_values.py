import pytest

from easplan.plan import values


@pytest.mark.parametrize(
    ("read", "typed", "meant"),
    [
        (values.time, "10:50 PM", "22:50"),
        (values.time, "12:05 am", "00:05"),
        (values.time, "12:05 PM", "12:05"),
        (values.time, "2350", "23:50"),
        (values.time, "10:50:00", "10:50"),
        (values.time, "13:00 PM", "13:00 PM"),
        (values.time, "10", "10"),
        (values.date, "10/26/2016", "2016-10-26"),
        (values.date, "26.10.2016", "2016-10-26"),
        (values.date, "4/4/2026", "2026-04-04"),
        (values.date, "2026/3/4", "2026-03-04"),
        (values.date, "Sept. 1st, 2015", "2015-09-01"),
        (values.date, "September 2012", "2012-09"),
        (values.date, "2026-10-01 00:00:00", "2026-10-01"),
        (values.date, "2026", "2026"),
        (values.duration, "15 minutes", "900s"),
        (values.duration, "1h 30m", "5400s"),
        (values.duration, "1.5 hrs", "5400s"),
        (values.duration, "15 ms", "15 ms"),
        (values.month, "Sept", "sep"),
        (values.month, "ju", "ju"),
        (values.week, "1st Full Week", "first full"),
        (values.window, "Night-time", "night"),
    ],
)
def test_a_value_gets_its_one_spelling_or_is_left_for_the_schema(read, typed, meant):
    assert read(typed) == meant


@pytest.mark.parametrize(
    ("typed", "service", "meant"),
    [("760 kHz", "am", "760"), ("960 MHz", "am", "960000"), ("162,550", "nwr", "162.55"), ("99.5 kHz", "fm", "0.0995")],
)
def test_a_frequency_in_the_wrong_unit_is_converted_and_not_excused(typed, service, meant):
    assert values.frequency(typed, service) == meant


@pytest.mark.parametrize(("typed", "says"), [("EST", "an abbreviation"), ("America/Concord", "not a time zone")])
def test_a_time_zone_must_be_a_place(typed, says):
    with pytest.raises(values.InvalidValueError, match=says):
        values.timezone(typed)
