"""Read a unit's e-mails: one saved as .eml, many in an mbox, or some that Outlook saved as text."""

import datetime as dt
import html
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from email import message_from_string
from email.errors import HeaderParseError
from email.header import decode_header, make_header
from email.message import Message
from email.utils import parsedate_to_datetime

from easplan.audit.logs import free_text
from easplan.audit.logs.layouts import clean_lines, log_readers, read_with, reader_of
from easplan.audit.logs.log import Line, Log, LogReader, has_header
from easplan.audit.logs.timestamps import LOG_YEARS, parse_us_time
from easplan.util.encoding import encoding_of
from easplan.util.findings import Position

_MBOX_DIVIDER = re.compile(r"From \S+ +\w{3} \w{3} +\d.*\d{4}.*")
_FIELDS = re.compile(r"\s*(?:From .*\n)?((?:[\w-]+:.*\n(?:[ \t].*\n)*)+)")
_IS_MIME = re.compile("^(?:MIME-Version|Content-Type):", re.I | re.M)
# The fields of a message that is quoted in another. Its "Sent:" says nothing about the alert.
_QUOTED_FIELD = re.compile(r"^[> ]*From:.*\n(?:[> ]*(?:Sent|Date|To|Cc):.*\n)+", re.M)
_BREAK, _TAG = re.compile(r"<(?:br|/p|/div|/tr|/li|/h\d)\b[^<>]*>", re.I), re.compile("<[^<>]*>")
_LONGEST_MESSAGE = 100_000  # lines; what follows is audio


def _recognizes(start: str) -> bool:
    fields = _FIELDS.match(f"{start}\n")
    names = set(re.findall(r"^([\w-]+):", fields[1].lower(), re.M)) if fields else set()
    return len(names & {"from", "to", "subject", "message-id", "mime-version"}) >= 2


def _read(lines: Iterable[Line], zone: dt.tzinfo, log: Log) -> None:
    log.shows_received = False
    readers = [reader for reader in log_readers() if reader not in (READER, free_text.READER)]
    for number, text in _messages(lines):
        at, message = Position(log.file, number), message_from_string(text)
        envelope = free_text.Envelope(_subject(message), _date(message, zone))
        for body in _bodies(message) or [envelope.subject]:
            part = _read_body(body, envelope, readers, zone)
            part.records = [record._replace(at=at) for record in part.records]
            part.changes = [change._replace(at=at) for change in part.changes]
            part.unread = [line._replace(at=at) for line in part.unread]
            log.absorb(part)


def _read_body(body: str, envelope: free_text.Envelope, readers: list[LogReader], zone: dt.tzinfo) -> Log:
    """Read one text of a message. It may be a whole report, in any layout."""
    part = Log("", shows_received=False)
    lines = list(clean_lines(enumerate(_QUOTED_FIELD.sub("", body.replace("\r\n", "\n")).splitlines(), 1)))
    if reader := reader_of(lines, readers):
        part.shows_received = True
        read_with(reader, lines, zone, part)
    else:
        subject = [(0, envelope.subject)] if has_header(envelope.subject) and not has_header(body) else []
        free_text.read_text([*subject, *((number, text.rstrip()) for number, text in lines)], zone, part, envelope)
    return part


def _messages(lines: Iterable[Line]) -> Iterator[Line]:
    """Yield each message's first line number and text."""
    start, pending = 0, list[str]()
    for number, text in lines:
        is_divider = _MBOX_DIVIDER.fullmatch(text)
        if pending and (is_divider or (text.startswith("From:") and _is_plain_and_whole(pending))):
            yield start, "\n".join(pending)
            pending = []
        if (pending or text.strip()) and not is_divider and len(pending) < _LONGEST_MESSAGE:
            start = start if pending else number
            pending.append(text)
    yield start, "\n".join(pending)


def _is_plain_and_whole(lines: list[str]) -> bool:
    """Return whether a message has reached its text, and has no parts that a new From: could belong to."""
    return "" in lines and not _IS_MIME.search("\n".join(lines[: lines.index("")]))


def _subject(message: Message) -> str:
    subject = str(message.get("subject", ""))
    with suppress(HeaderParseError, LookupError, ValueError):
        subject = str(make_header(decode_header(subject)))
    return subject.replace("\n", "")


def _date(message: Message, zone: dt.tzinfo) -> dt.datetime | None:
    fields = {name.lower(): str(value) for name, value in message.raw_items()}
    text = fields.get("date") or fields.get("sent", "")
    with suppress(ValueError):
        return parse_us_time(text, zone)
    with suppress(ValueError, OverflowError):
        time = parsedate_to_datetime(text)
        return time.replace(tzinfo=time.tzinfo or dt.UTC) if time.year in LOG_YEARS else None  # -0000 is UTC
    return None


def _bodies(message: Message) -> list[str]:
    """Return the texts of a message and its attachments. HTML is used only where no plain text has a header."""
    plain, marked_up = list[str](), list[str]()
    for part in message.walk():
        is_log = (part.get_filename() or "").lower().endswith((".txt", ".log", ".csv"))
        if (part.get_content_maintype() == "text" or is_log) and isinstance(
            data := part.get_payload(decode=True), bytes
        ):
            text = data.decode(encoding_of(data), "replace")
            (marked_up if part.get_content_subtype() == "html" else plain).append(text)
    if any(map(has_header, plain)):
        return plain
    return [*plain, *(html.unescape(_TAG.sub(" ", _BREAK.sub("\n", text))) for text in marked_up)]


READER = LogReader(name="e-mail", description="a unit's e-mails", recognizes=_recognizes, read=_read, rank=-2)
