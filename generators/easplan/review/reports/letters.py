"""Lay out letters as draft e-mails, as a table for a mail merge, and as pages to print."""

from collections.abc import Iterator, Sequence
from email.message import EmailMessage
from email.policy import SMTP

from easplan.outputs.addresses import distinct_names
from easplan.outputs.document import Document, part
from easplan.outputs.document.blocks import Block, Items, Paragraph, Span, Table, section
from easplan.outputs.document.text import text_lines
from easplan.outputs.spreadsheet import Sheet, csv_bytes
from easplan.review.letters import Letter
from easplan.review.reports.diff import setting_text

TABLE = "notices.csv"
_HEAD = ("Station", "Contact", "Email", "Subject", "Effective", "Changes", "Page", "Message", "File", "Confirmed")
_WIDTH = 76  # of an e-mail's lines


def notice_files(letters: Sequence[Letter]) -> dict[str, bytes]:
    """Return, by file name, a draft e-mail for each letter and the table of them all."""
    keys = [f"{letter.plan.name} {letter.station.id}" for letter in letters]
    names = distinct_names(keys)
    by_file = {f"{names[key]}.eml": letter for key, letter in zip(keys, letters, strict=True)}
    table = Sheet("Notices", _HEAD, [_row(letter, file) for file, letter in by_file.items()])
    return {TABLE: csv_bytes(table)} | {file: _email(letter) for file, letter in by_file.items()}


def letters_document(letters: Sequence[Letter], remarks: Sequence[str]) -> Document:
    """Return a sheet on which to tick off who has confirmed, and then one plan's letters, a page each."""
    plan, rows = letters[0].plan, tuple((letter.station.label, _contact(letter), "") for letter in letters)
    confirmed = section("Who has confirmed", Table(("Station", "Contact", "Confirmed"), rows))
    pages = (part(section(_subject(letter), *_blocks(letter)), new_page=True) for letter in letters)
    cover = part(section("Before you send these", Items(tuple(remarks))), confirmed)
    return Document("Notices to stations", plan.edition, plan.notice, (cover, *pages))


def _subject(letter: Letter) -> str:
    what = "EAS settings change" if letter.settings else "EAS tests change"
    version = f", version {letter.version}" if letter.version else ""
    return " ".join(f"{letter.station.label}: {what} ({letter.plan.short_title}{version})".split())


def _blocks(letter: Letter) -> Iterator[Block]:
    plan, version = letter.plan, f", version {letter.version}," if letter.version else ""
    yield Paragraph(letter.standing, "warning")
    if letter.station.is_group:
        yield Paragraph("Please pass this on to the stations and cable systems there that have no notice of their own.")
    if letter.settings:
        when = f"It takes effect {letter.effective}." if letter.effective else "No date is set for it yet."
        yield Paragraph(f"{plan.about.title}{version} changes what you set in your EAS unit. {when}")
        yield Items(tuple(map(setting_text, letter.settings)))
    if letter.tests:
        yield Paragraph("Tests change too." if letter.settings else f"{plan.about.title}{version} changes these tests.")
        yield Items(tuple(map(setting_text, letter.tests)))
    is_on_web = letter.page.startswith(("https://", "http://"))
    where = "" if is_on_web else " on the plan's website, at"
    page = Span(letter.page, url=letter.page if is_on_web else "")
    yield Paragraph((Span(f"Your orders, checklist and set-up sheets are{where or ' at'}:\n"), page))
    yield Paragraph(f"Please reply to confirm {'once your unit is set' if letter.settings else 'that you have this'}.")
    yield Paragraph(plan.notice, "aside")


def _message(letter: Letter, width: int) -> str:
    """Return a letter as plain text. Empty lines part its paragraphs, so their later lines are not set in."""

    def text(block: Block) -> str:
        lines = text_lines([block], width)
        return "\n".join(map(str.lstrip, lines) if isinstance(block, Paragraph) else lines)

    return "\n\n".join(map(text, filter(None, _blocks(letter))))


def _email(letter: Letter) -> bytes:
    message = EmailMessage(SMTP)
    if letter.to:
        message["To"] = ", ".join(letter.to)
    message["Subject"] = _subject(letter)
    message["X-Unsent"] = "1"  # which has a mail program open it as a draft
    message.set_content(_message(letter, _WIDTH), cte="8bit")
    return message.as_bytes()


def _contact(letter: Letter) -> str:
    return "; ".join(", ".join(filter(None, [each.name, each.role, each.phone])) for each in letter.contacts)


def _row(letter: Letter, file: str) -> tuple[str, ...]:
    changes = "\n".join(map(setting_text, (*letter.settings, *letter.tests)))
    who = (letter.station.label, _contact(letter), "; ".join(letter.to))
    unwrapped = _message(letter, 10_000)
    return (*who, _subject(letter), letter.effective, changes, letter.page, unwrapped, file, "")
