"""Made-up logs of WQTV-TV, which monitors WQPE-AM on input 1 and WQSP-FM on input 2, in each layout."""

import datetime as dt
import io
import textwrap
from email.message import EmailMessage
from functools import cache
from typing import NamedTuple
from zoneinfo import ZoneInfo

import openpyxl

EASTERN = ZoneInfo("America/New_York")
OWN, FIRST, SECOND, CAP = "WQTV/TV ", "WQPE/AM ", "WQSP/FM ", "IPAWS   "
KHZ = {1: 610, 2: 89100}


class Entry(NamedTuple):
    time: dt.datetime
    direction: str
    header: str = ""
    input: int | None = None
    source: str = ""
    khz: int | None = None
    lacks: str = ""

    @property
    def fields(self):
        """Return the header's originator, event, locations, start, end and sender."""
        codes, _, rest = self.header.partition("+")
        _, originator, event, *locations = codes.split("-")
        start = dt.datetime.strptime(f"{self.time.year}{rest[5:12]}+0000", "%Y%j%H%M%z")
        start = start.replace(year=start.year - 1) if (start - self.time).days > 300 else start
        end = start + dt.timedelta(hours=int(rest[:2]), minutes=int(rest[2:4]))
        return originator, event, locations, start.astimezone(EASTERN), end.astimezone(EASTERN), rest[13:21]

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
            parts = ["Header Tones", "Attention Tone", "Voice Audio", "End of Message Tones"]
            time = entry.local("%I:%M:%S %p")
            tones = "\n".join(f"    {part} Transmitted: {time}" for part in parts if part != entry.lacks)
            fields = [f"<<<{'=' * 49}", f"{stamp} : Transmit log", "  MESSAGE STATUS: Message Transmitted", tones]
        else:
            monitor = f"EAS MESSAGE from: Tuner (Radio-{entry.input} {entry.khz or KHZ.get(entry.input, 89100)} kHz)"
            fields = [f">>>{'=' * 49}", f"{stamp} : Receive log", "  MESSAGE STATUS: Duplicate message discarded"]
            fields += [monitor if entry.input else "CAP MESSAGE from: IPAWS", f"STATION ID: {entry.header[-9:-1]}"]
        return "\n".join([*fields, "", f"EAS PROTOCOL TEXT: {entry.header}", "", "DISPLAY TEXT: An alert.", "", ""])

    return "".join(map(record, entries))


def as_easycap_fields(entries):
    """Return an EASyCAP log whose headers have been taken out."""

    def record(entry):
        originator, event, _, start, end, _ = entry.fields
        times = [time.strftime("%m/%d/%Y (%A) at %I:%M:%S %p %Z") for time in (start, end)]
        fields = f"EVENT: A Name ({event})\nORIGINATOR: A Name ({originator})\n"
        fields += f"ORIGINATION TIME: {times[0]}\nEFFECTIVE UNTIL: {times[1]}\n\nEAS PROTOCOL TEXT: (none)"
        return as_easycap([entry]).replace(f"EAS PROTOCOL TEXT: {entry.header}", fields)

    return "".join(map(record, entries))


def as_sage_printer(entries):
    def record(entry):
        stamp, header = entry.local("%m/%d/%y %H:%M:%S"), entry.header
        if entry.direction == "sent":
            status = f"{'Local ' * ('-RWT-' in header)}Alert sent at {stamp} "
        elif entry.input:
            status = f"Alert Received at {stamp} on monitor #{entry.input}\nMatched Filter OTHERS"
        else:
            status, header = f"Alert Received at {stamp} from CAP\nAlready heard", f"{header[:-9]}{OWN}-"
        cut = "\n".join(header[start : start + 79] for start in range(0, len(header), 79))
        return f"{'-' * 12}\n{status}\nAn alert was issued, ending at 12:00 pm \n({header[-9:-1]})\n{cut}\nLog Only.\n"

    return "".join(map(record, entries))


def as_dasdec(entries):
    numbers = {identity: number for number, identity in enumerate({e.header[:-9]: 0 for e in entries}, 1)}
    heard = {entry.header[:-9] for entry in entries if entry.direction == "received"}
    sections = {"originated": [], "forwarded": [], "decoded": [], "eas_net_decoded": [], "cap_eas_decoded": []}
    for entry in entries:
        originator, event, locations, start, end, sender = entry.fields
        if entry.direction == "sent":
            section = word = "forwarded" if entry.header[:-9] in heard else "originated"
        else:
            section, word = "decoded" if entry.input else "cap_eas_decoded", "decoded"
        start, end, time = (f"{each.ctime()} {each:%Z}" for each in (start, end, entry.time.astimezone(EASTERN)))
        sections[section].append(
            f"{numbers[entry.header[:-9]]}:\t{event}\tA NAME\t"
            f"'{sender.strip()}' (L{entry.input or 1}) ORG={originator}\n"
            f"\t{start}\t{end}\n\t{word.title()} {time}\n\t{' '.join(f'Place({code})' for code in locations)}\n"
        )
    rule = "-" * 70
    return "".join(f"{rule}\nFrom dasdec_{name}_events\n{rule}\n{''.join(each)}" for name, each in sections.items())


def _words(entry):
    if entry.direction == "sent":
        return "forwarded"
    return f"decoded on input {entry.input}" if entry.input else "decoded from IPAWS"


def as_text(entries):
    return "".join(f"[{e.local('%b %d, %Y %I:%M:%S %p %Z')}] {_words(e)}: {e.header}\n" for e in entries)


@cache
def as_mail(entry, transfer="quoted-printable"):
    message = EmailMessage()
    message["From"], message["To"], message["Subject"] = "unit@example.org", "engineer@example.org", "EAS notice"
    message["Date"] = entry.time + dt.timedelta(minutes=3)
    body = f"""\
        An alert was {_words(entry)} at {entry.local("%m/%d/%Y %H:%M:%S %Z")}.
        It is valid until {(entry.time + dt.timedelta(hours=1)):%m/%d/%Y %H:%M:%S} UTC.

        {entry.header}
        """
    message.set_content(textwrap.dedent(body), cte=transfer)
    return message.as_string()


def as_mbox(entries):
    return "".join(f"From unit@example.org {entry.time.ctime()}\n{as_mail(entry)}\n" for entry in entries)


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def as_workbook(entries):
    """Return a log as people keep it in Excel: a date, a time such as 905, and the unit's own words."""
    words = {"received": "Decoded", "sent": "Forwarded"}
    rows = [
        (e.time.astimezone(EASTERN).date(), int(e.local("%H%M")) or "0000", words[e.direction], e.input, e.header)
        for e in entries
    ]
    rows = [(date, f"{time:04}" if time in range(100) else time, *rest) for date, time, *rest in rows]
    return workbook(Log=[("EAS log",), (), ("Date", "Time", "Action", "Input", "Header"), *rows])


# These give back each header as it was written.
LAYOUTS = {"csv": as_csv, "multimon-ng": as_multimon, "sage": as_sage, "easycap": as_easycap}
EVERY_LAYOUT = LAYOUTS | {
    "sage-printer": as_sage_printer,
    "dasdec": as_dasdec,
    "text": as_text,
    "e-mail": as_mbox,
    "workbook": as_workbook,
}
