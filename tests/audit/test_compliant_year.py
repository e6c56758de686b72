"""A compliant station's year has no error in any layout, and one record lost or late gives exactly that error."""

import datetime as dt
import random
from typing import NamedTuple

import pytest

from tests.audit.logs import CAP, EASTERN, EVERY_LAYOUT, FIRST, SECOND, as_easycap_fields, at, copy, heard, relay, sent

INPUTS = {CAP: None, FIRST: 1, SECOND: 2}
NAMES = {CAP: "FEMA IPAWS", FIRST: "WQPE-AM", SECOND: "WQSP-FM"}
MANY_COUNTIES = "-".join(f"0330{number:02}" for number in range(1, 20, 2))  # long enough for a printer to cut


class Fault(NamedTuple):
    entry: object
    replacement: object  # None to lose the entry
    rule: str
    says: str


class Year:
    """The simulated year of WQTV-TV, from December 28, 2025, with each fault that one record can be given."""

    def __init__(self, seed, strays=0.2):
        self.strays = strays
        self.random, self.entries, self.faults = random.Random(seed), [], []
        tests = [self._day_of_test(month) for month in range(1, 13)]
        for count in range(53):
            days = [dt.date(2025, 12, 28) + dt.timedelta(weeks=count, days=day) for day in range(7)]
            self._week(days, next((day for day in days if day in tests), None))
        self.entries.sort(key=lambda entry: entry.time)

    def _day_of_test(self, month):
        mondays = [day for day in (dt.date(2026, month, number) for number in range(1, 15)) if day.weekday() == 0]
        return mondays[1] if month % 2 else dt.date(2026, month, self.random.randint(1, 28))

    def _time(self, day):
        # Never from 01:00 to 03:00, when a clock with no zone has two meanings on one night and none on another.
        hour = self.random.choice([0, *range(3, 23)])
        return f"{day} {hour:02}:{self.random.randrange(60):02}"

    def _week(self, days, test_day):
        free = self.random.sample([day for day in days if day != test_day], 6)
        proven = set()
        if test_day:
            time = f"{test_day} {'09:50' if test_day.month % 2 else self.random.choice(['03:10', '23:40'])}"
            self._alert(time, "RMT", [FIRST, SECOND], self.random.randint(1, 60), 61, where="033000", valid="0200")
        if self.random.random() < 0.3:
            proven = set(self.random.sample(list(INPUTS), self.random.randint(1, 2)))
            self._alert(self._time(free[4]), "TOR", sorted(proven), self.random.randint(0, 2), 3, where=MANY_COUNTIES)
        was_aired = bool(proven)
        if self.random.random() < self.strays:  # none of these need be relayed
            event, where = self.random.choice([("FFW", "033011"), ("TOR", "023001"), ("RMT", "025000")])
            self.entries.append(heard(self._time(free[5]), SECOND, event, 2, where=where))
            proven.add(SECOND)
        for day, sender in zip(free, [*INPUTS, None], strict=False):
            if test_day and sender != CAP:
                continue
            entry = self._weekly_test(day, sender)
            self.entries.append(entry)
            if test_day or days[0].year != days[-1].year or (sender in proven if sender else was_aired):
                continue
            rule, subject = ("weekly-not-received", f"from {NAMES[sender]}") if sender else ("weekly-not-sent", "sent")
            self.faults.append(Fault(entry, None, rule, f"test {subject}: not found in this log for {days[0]}"))

    def _weekly_test(self, day, sender):
        if sender is None:
            return sent(self._time(day))
        time, originator = f"{day} 23:59" if day.weekday() == 5 else self._time(day), "EAS" if INPUTS[sender] else "CIV"
        entry = heard(time, sender, "RWT", INPUTS[sender], originator=originator, valid="0015")
        return entry._replace(time=entry.time + dt.timedelta(minutes=1))  # Saturday's is heard in the next week

    def _alert(self, time, event, senders, minutes, too_late, **parts):
        first, *others = senders
        alert = heard(time, first, event, INPUTS[first], **parts)
        aired = relay(alert, minutes)
        self.entries += [alert, *(copy(alert, sender, 1, INPUTS[sender]) for sender in others), aired]
        says = f"Received {alert.time.astimezone(EASTERN):%Y-%m-%d %H:%M}"
        late = relay(alert, too_late + self.random.randrange(20))
        self.faults += [Fault(aired, None, "not-relayed", says), Fault(aired, late, "relayed-late", says)]

    def one_fault_of_each_kind(self):
        rules = sorted({fault.rule for fault in self.faults})
        return [self.random.choice([fault for fault in self.faults if fault.rule == rule]) for rule in rules]

    def spoilt_by(self, fault):
        entries = (fault.replacement if entry is fault.entry else entry for entry in self.entries)
        return sorted(filter(None, entries), key=lambda entry: entry.time)

    def with_false_excuses(self, shows_parts_and_tuning):
        """Return the year with a fault in each of several weeks, a file of notes, and the findings that are due."""
        weeks, changes, findings = set(), {}, []

        def plant(rule, says, replace, *rules):
            """Put what `replace` makes of a record in its place, in a week that has no other fault."""
            fault = next(
                each
                for each in self.faults
                if each.rule == rule and says in f"{each.says} {each.entry.header}" and _sunday(each.entry) not in weeks
            )
            weeks.add(_sunday(fault.entry))
            changes[fault.entry] = replace(fault.entry, fault.entry.local())
            findings.extend(rules)
            return fault.entry

        def substitute(entry, time):
            old = sent(time, "NPT", where="000000", issued="2025-08-07 14:20")
            return [
                entry,
                relay(old, 10),
                heard(str(at(time) + dt.timedelta(minutes=9)), FIRST, "NPT", 1, where="000000"),
            ]

        def stranger(_, time):
            return [heard(time, "ROCK 89 ", input=2)._replace(khz=89300)]

        missed, unexpected = "weekly-not-received", "aired-unexpected"
        plant("weekly-not-sent", "", substitute, "not-relayed", unexpected)
        plant("not-relayed", "-TOR-", lambda _, time: [sent(time, "HLS")], "not-relayed", unexpected)
        plant(
            "weekly-not-sent",
            "",
            lambda _, time: [sent(time, issued="2025-12-01 09:00")],
            "weekly-not-sent",
            unexpected,
        )
        plant("weekly-not-sent", "", lambda _, time: [sent(time, "RMT", originator="EAS")], unexpected)
        plant("weekly-not-sent", "", lambda _, time: [sent(time, "SPS")], "weekly-not-sent", unexpected)
        plant(missed, "WQPE-AM", lambda *_: [], missed, "log-line")  # which the row with the total must not excuse
        lost = plant(missed, "WQSP-FM", lambda *_: [], "miss-explained")
        if shows_parts_and_tuning:
            plant("not-relayed", "-RMT-", lambda entry, _: [entry._replace(lacks="Voice Audio")], "monthly-incomplete")
            plant(missed, "WQSP-FM", stranger, missed, "receiver-mistuned", "source-unmatched")
        entries = sorted((new for entry in self.entries for new in changes.get(entry, [entry])), key=lambda e: e.time)
        notes = f"date,direction,source,notes\n{_sunday(lost)},not received,WQSP-FM,Its tower fell\nTotal received,1\n"
        return entries, notes, sorted(findings)


def _sunday(entry):
    day = entry.fields[3].date()
    return day - dt.timedelta(days=(day.weekday() + 1) % 7)


@pytest.mark.parametrize(("seed", "layout"), list(enumerate(EVERY_LAYOUT)))
def test_a_year_with_false_excuses_has_exactly_the_findings_that_were_planted(audit, seed, layout):
    entries, notes, planted = Year(seed).with_false_excuses(shows_parts_and_tuning=layout == "easycap")
    assert audit(EVERY_LAYOUT[layout](entries), notes).rules == planted


@pytest.mark.parametrize(("seed", "layout"), list(enumerate(EVERY_LAYOUT)))
def test_a_year_has_no_finding_until_one_record_is_lost_or_late(audit, seed, layout):
    year, write = Year(seed), EVERY_LAYOUT[layout]
    result = audit(write(year.entries))
    assert (result.rules, result.data["logs"][0]["layout"]) == ([], layout)
    assert result.statuses("monthly-received").count("found") == 12
    faults = year.one_fault_of_each_kind()
    assert len(faults) == 4
    for fault in faults:
        result = audit(write(year.spoilt_by(fault)))
        assert result.rules == [fault.rule]
        assert fault.says in result.finding(fault.rule)["message"]


def test_with_no_headers_a_lost_relay_is_not_known_and_the_other_faults_are_found(audit):
    assert audit(as_easycap_fields(Year(100).entries)).errors == []
    year = Year(100, strays=0)  # with no locations, another state's monthly test would put its week in doubt
    for fault in year.one_fault_of_each_kind():
        result = audit(as_easycap_fields(year.spoilt_by(fault)))
        assert result.errors == ([] if fault.rule == "not-relayed" else [fault.rule])


def test_a_year_in_overlapping_exports_of_every_layout_is_one_year(audit):
    entries = Year(101).entries
    size = len(entries) // len(EVERY_LAYOUT) + 1
    logs = [write(entries[at * size : (at + 2) * size]) for at, write in enumerate(EVERY_LAYOUT.values())]
    result = audit(*logs)
    assert (result.rules, result.summaries) == ([], audit(entries).summaries)
