"""Parse and format the SAME header (47 CFR 11.31(c)), as decoders and logs really give it."""

import calendar
import datetime as dt
import re
from collections.abc import Iterator
from dataclasses import dataclass

from easplan.eas.events import EVENTS, ORIGINATORS
from easplan.eas.locations import MAX_HEADER_LOCATIONS, lookup

LONGEST_VALIDITY = dt.timedelta(hours=99, minutes=30)
EARLIEST_ARRIVAL = dt.timedelta(minutes=15)  # before its time of issue, a decoder still accepts it: 11.33(a)(10)

_LINE_BREAK = re.compile(r"[\r\n]+[ \t]*")
_START = re.compile("ZCZC", re.I | re.A)
# Each part in turn, so that a fault can name the part.
_PARTS = (
    ("originator code", "three letters", re.compile(r"ZCZC-([A-Z]{3})-", re.I | re.A)),
    ("event code", "three letters", re.compile(r"([A-Z]{3})-", re.I | re.A)),
    ("locations", "six-digit codes, then +", re.compile(r"([0-9]{6}(?:-[0-9]{6})*)\+")),
    ("length of validity", "hours and minutes, as in 0030", re.compile(r"([0-9]{2}[0-5][0-9])-")),
    ("time of issue", "day of the year, hour and minute", re.compile(r"([0-9]{3}(?:[01][0-9]|2[0-3])[0-5][0-9])-")),
    ("sender", "eight characters, then -", re.compile(r"([ -~]{7}[ -,.-~])(?:-|$)|([ -,.-~]{1,7})-")),
)


class HeaderError(ValueError):
    """The text is not a whole header. The message names the part at fault."""

    def __init__(self, fault: str, found: str = "") -> None:
        super().__init__(f"{fault}, and it reads {found}" if found else fault)
        self.kind = fault  # the same for every header with this fault


@dataclass(frozen=True, slots=True)
class Header:
    originator: str
    event: str
    locations: tuple[str, ...]
    valid_for: dt.timedelta
    day: int  # of the year; the header has no year
    time: dt.time  # UTC
    sender: str  # eight characters

    def __str__(self) -> str:
        hours, minutes = divmod(int(self.valid_for.total_seconds()) // 60, 60)
        codes = "-".join((self.originator, self.event, *self.locations))
        return f"ZCZC-{codes}+{hours:02}{minutes:02}-{self.day:03}{self.time:%H%M}-{self.sender}-"

    @property
    def identity(self) -> str:
        """Return the header without its sender, which is the only part that changes as an alert is relayed."""
        return str(self)[:-9]

    def issued(self, near: dt.datetime) -> dt.datetime:
        """Return the time of issue, in the year that puts it nearest to `near`. Day 366 needs a leap year."""
        this_year = dt.datetime.combine(dt.date(near.year, 1, 1), self.time, dt.UTC) + dt.timedelta(days=self.day - 1)
        if this_year.year == near.year and abs(this_year - near).days < 180:  # nearly always, and a log has thousands
            return this_year
        years = (year for year in range(near.year - 4, near.year + 5) if self.day <= 365 + calendar.isleap(year))
        starts = (dt.datetime.combine(dt.date(year, 1, 1), self.time, dt.UTC) for year in years)
        return min((start + dt.timedelta(days=self.day - 1) for start in starts), key=lambda time: abs(time - near))

    def irregularities(self) -> Iterator[str]:
        """Yield a sentence for each part that is well formed, but not as the rules have it."""
        if self.originator not in ORIGINATORS:
            yield f"{self.originator} is not an originator code of the federal rules."
        if (event := EVENTS.get(self.event)) is None:
            yield f"{self.event} is not an event code that easplan knows."
        elif event.status != "current":
            yield f"{self.event} is not a current federal event code. {event.remark}"
        yield from (f"{code} is not a location that easplan knows." for code in self.locations if not lookup(code))
        if not self.valid_for or legal_validity(self.valid_for) != self.valid_for:
            yield "Its validity is not a legal step: quarter hours up to one hour, then half hours."
        if set(self.sender) & set("-+"):
            yield "Its sender has a - or +, which some decoders cannot read."


def parse_header(text: str) -> Header:
    """Return the header in `text`, which may have other text around it and be wrapped over lines."""
    joined = _LINE_BREAK.sub("", text)
    if not (start := _START.search(joined)):
        raise HeaderError("a SAME header starts with ZCZC")
    rest, fields = joined[start.start() :], []
    for name, form, pattern in _PARTS:
        if not (found := pattern.match(rest)):
            if _is_truncated(joined[start.start() :]):
                raise HeaderError(f"the header is cut short, and cannot be read from its {name} on")
            raise HeaderError(f"the header's {name} must be {form}", rest.removeprefix("ZCZC-")[:16])
        fields.append(found[found.lastindex or 0])
        rest = rest[found.end() :]
    originator, event, codes, validity, issued, sender = fields
    locations = tuple(codes.split("-"))
    if len(locations) > MAX_HEADER_LOCATIONS:
        raise HeaderError(f"the header has {len(locations)} locations, and the most allowed is {MAX_HEADER_LOCATIONS}")
    if not 1 <= int(issued[:3]) <= 366:
        raise HeaderError(f"the header's day of the year is {issued[:3]}, and must be 001 to 366")
    valid_for = dt.timedelta(hours=int(validity[:2]), minutes=int(validity[2:]))
    time = dt.time(int(issued[3:5]), int(issued[5:]))
    return Header(originator.upper(), event.upper(), locations, valid_for, int(issued[:3]), time, sender.ljust(8))


def _is_truncated(header: str) -> bool:
    """Return whether the header stops before the dash that closes the sender."""
    return header.partition("+")[2].count("-") < 3


def legal_validity(span: dt.timedelta) -> dt.timedelta:
    """Round a length of time up to the next step that a header can hold."""
    step = dt.timedelta(minutes=15 if span <= dt.timedelta(hours=1) else 30)
    return min(-(-span // step) * step, LONGEST_VALIDITY)
