"""Made-up logs of WQTV-TV, which monitors WQPE-AM on input 1 and WQSP-FM on input 2, in each layout."""

import datetime as dt
from typing import NamedTuple
from zoneinfo import ZoneInfo

EASTERN = ZoneInfo("America/New_York")
OWN, FIRST, SECOND, CAP = "WQTV/TV ", "WQPE/AM ", "WQSP/FM ", "IPAWS   "


class Entry(NamedTuple):
    time: dt.datetime
    direction: str
    header: str = ""
    input: int | None = None
    source: str = ""

    def local(self, form="%Y-%m-%d %H:%M:%S"):
        return self.time.astimezone(EASTERN).strftime(form)


def at(text):
    """Parse a time, which is on the station's clock in 2026 unless it gives its year or its offset."""
    time = dt.datetime.fromisoformat(text if text[4] == "-" else f"2026-{text}")
    return time.replace(tzinfo=time.tzinfo or EASTERN).astimezone(dt.UTC)


def header(time, sender, event, originator=None, where="033011", valid="0100", issued=None):
    originator = originator or {"RWT": "EAS", "TOR": "WXR", "SMW": "WXR", "NPT": "PEP"}.get(event, "CIV")
    return f"ZCZC-{originator}-{event}-{where}+{valid}-{at(issued or time):%j%H%M}-{sender}-"


def heard(time, sender, event="RWT", input=None, source="", **parts):
    return Entry(at(time), "received", header(time, sender, event, **parts), input, source)


def sent(time, event="RWT", sender=OWN, **parts):
    return Entry(at(time), "sent", header(time, sender, event, **parts))


def relay(entry, minutes, sender=OWN):
    return Entry(entry.time + dt.timedelta(minutes=minutes), "sent", f"{entry.header[:-9]}{sender}-")


def copy(entry, sender, minutes=1, input=None):
    return relay(entry, minutes, sender)._replace(direction="received", input=input)


def week(sunday, first=FIRST, second=SECOND, cap=CAP, own=OWN):
    """Return a week's four weekly tests, leaving out any whose sender is None."""
    start = at(f"{sunday} 12:00").date()
    days = [f"{start + dt.timedelta(days=count)} 11:00" for count in (1, 2, 3, 4)]
    tests = [
        cap and heard(days[0], cap, originator="CIV", where="033000"),
        first and heard(days[1], first, input=1),
        second and heard(days[2], second, input=2, where="033013"),
        own and sent(days[3], sender=own),
    ]
    return list(filter(None, tests))


def around(*entries, **senders):
    """Return the week of March 15 with these entries added, between two weeks that the log has only part of."""
    return sorted([*week("03-08")[2:], *week("03-15", **senders), *entries, *week("03-22")[:2]], key=lambda e: e.time)


def as_csv(entries):
    rows = (f"{e.local()},{e.direction},{e.source},{e.input or ''},{e.header}\n" for e in entries)
    return "time,direction,source,input,header\n" + "".join(rows)


def as_multimon(entries):
    lines = (f"{e.local()}: EAS: {e.header}\n{e.local()}: EAS: NNNN\n" for e in entries)
    return "Enabled demodulators: EAS\n" + "".join(lines)


def as_sage(entries):
    def record(entry):
        stamp = entry.local("%m/%d/%y %H:%M:%S")
        monitor = f" on monitor #{entry.input}" if entry.input else ""
        status = f"Alert Received at {stamp}{monitor}\nMatched Filter OTHERS"
        status = f"Local Alert sent at {stamp}" if entry.direction == "sent" else status
        return f"<ENDECSTART>{status}\nAn alert was issued until 12:00 pm.\n{entry.header}\n<ENDECEND>\n"

    return "".join(map(record, entries))


def as_easycap(entries):
    def record(entry):
        stamp = entry.local("%m/%d/%Y (%A) at %I:%M:%S %p %Z")
        if entry.direction == "sent":
            tones = f"    Header Tones Transmitted: {entry.local('%I:%M:%S %p')}"
            fields = [f"<<<{'=' * 49}", f"{stamp} : Transmit log", "  MESSAGE STATUS: Message Transmitted", tones]
        else:
            monitor = f"EAS MESSAGE from: Tuner (Radio-{entry.input} 89100 kHz)"
            fields = [f">>>{'=' * 49}", f"{stamp} : Receive log", "  MESSAGE STATUS: Duplicate message discarded"]
            fields += [monitor if entry.input else "CAP MESSAGE from: IPAWS", f"STATION ID: {entry.header[-9:-1]}"]
        return "\n".join([*fields, "", f"EAS PROTOCOL TEXT: {entry.header}", "", "DISPLAY TEXT: An alert.", "", ""])

    return "".join(map(record, entries))


LAYOUTS = {"csv": as_csv, "multimon-ng": as_multimon, "sage": as_sage, "easycap": as_easycap}
