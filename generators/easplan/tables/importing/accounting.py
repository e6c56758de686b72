"""Account for a file's plain text, so that a table, page or paragraph that a reader loses is still named."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from easplan.eas.county_names import fold
from easplan.eas.events import EVENTS
from easplan.plan.model import Plan, Source
from easplan.tables.importing.readers.plain_text import plain_text
from easplan.tables.importing.readers.stream import Cell, Footer, Grid, Heading, RowKey, Stream, first, row_text
from easplan.tables.importing.report import LOOKS_LIKE_STATIONS, MARKED_AS_COMMENT, Report, RowOutcome
from easplan.tables.importing.station_cell import starts_with_call_sign
from easplan.util.wording import series

_CALL_SIGN = re.compile(
    r"(?<![A-Za-z0-9])(?P<letters>[KW](?:[A-Z]{2,3}?[0-9]{0,3}|[0-9]{2,3}[A-Z]{2}))"
    r"(?P<band>[-( ]{0,2}(?:AM|FM|TV|DT|LP|LD|CD)\)?)?(?![A-Za-z0-9])"
)
_TUNING_FOLLOWS = re.compile(r"[^0-9]{1,40}([0-9]{2,3}\.[0-9]|(5[4-9]|[6-9][0-9]|1[0-7][0-9])0\b)")
_LOST = "in text that is hidden or could not be read"
_OUTSIDE, _OTHER_SHEET = "outside the tables", "in a sheet that is not named"
_LIST = 3  # stations
_SENTENCE = 5  # words. Fewer may only be broken in another place by each route.


class UnreadCallSigns(NamedTuple):
    """These call signs stand in one part of a file, and in no row that was read or refused."""

    at: RowKey
    reason: str
    call_signs: list[str]


class Account(NamedTuple):
    unread: list[UnreadCallSigns]
    words: Collection[str]  # of the files' whole text
    unread_words: Collection[str]  # of what is in no row that was read

    def mentions(self, source: Source) -> bool:
        """Return whether a station's letters are anywhere in the files. A company's name counts only if unread."""
        if source.service == "cable":
            return all(word in self.unread_words for word in _words([source.name or source.id]))
        return fold((source.call_sign or source.id).partition("-")[0]) in self.words


class _Found(NamedTuple):
    letters: str
    text: str
    is_sure: bool  # it has a band, a number or a frequency, as a word in capitals has not


def account_for(
    files: Mapping[str, bytes], streams: Mapping[str, Stream], rows: Sequence[RowOutcome], report: Report, plan: Plan
) -> Account:
    """Return what the files hold beyond the rows that were read. Warn in the report of what looks like stations."""
    outcomes, known = {row.at: row for row in rows}, {id.partition("-")[0] for id in plan.sources}
    documents = {each.at.file for each in report.paragraphs}
    in_rows = {each.letters for row in rows if row.outcome != "passed_over" for each in _call_signs(row.text)}
    unread: dict[tuple[RowKey, str], list[_Found]] = defaultdict(list)
    texts, unread_texts = [], [row.text for row in rows if row.outcome != "read"]
    for file, stream in streams.items():
        plain, seen = plain_text(files[file], file), list(_texts(stream))
        texts += [*plain.values(), *(text for _, text in seen)]
        for at, text in seen:
            reason = outcomes[at].reason if at in outcomes else _OTHER_SHEET if at.row else _OUTSIDE
            if found := [each for each in _call_signs(text) if each.letters not in in_rows]:
                unread[at._replace(row=0), reason] += found
        if file in documents:
            _name_lost_prose(
                file,
                plain,
                [*(text for _, text in seen), *(one.cell.text for one in stream if isinstance(one, Footer))],
                report,
            )
        for part, lost in _lost(plain, seen):
            unread[RowKey(file, part, 0), _LOST] += lost
            unread_texts.append(plain[part])
    reported = {each.cell.at._replace(row=0) for each in report.findings if not _is_read(outcomes.get(each.cell.at))}
    # What every page says, as in its footer, is named once.
    once = {(at.file, reason, *dict.fromkeys(found)): (at, reason) for (at, reason), found in reversed(unread.items())}
    places = set(once.values())
    unread = {place: found for place, found in unread.items() if place in places}
    for (at, reason), found in unread.items():
        sure = list(dict.fromkeys(each.text for each in found if each.is_sure or each.letters in known))
        is_any_new = any(each.is_sure and each.letters not in known for each in found)
        # Prose, or a table of members, may well name one or two of the plan's stations.
        is_list = len(sure) >= _LIST or (reason != _OUTSIDE and is_any_new)
        is_said = reason in (MARKED_AS_COMMENT, _OTHER_SHEET) or at in reported
        if sure and (reason == _LOST or (is_list and not is_said)):
            fix = "If these are stations of the plan, or what they monitor, type them into a table and import that."
            message = f"{LOOKS_LIKE_STATIONS}, {reason}: {series(sure, most=8)}"
            report.findings.append(Cell("", at).finding(message, fix, "warning"))
    named = [UnreadCallSigns(*key, list(dict.fromkeys(each.text for each in found))) for key, found in unread.items()]
    return Account(named, _words(texts), _words(unread_texts))


def _name_lost_prose(file: str, plain: Mapping[str, str], seen: Sequence[str], report: Report) -> None:
    """Account for each part of a document that has words which the stream lacks. Hidden text is not quoted."""
    words = _words(seen)
    for part, text in plain.items():
        is_body = not part or part.startswith("page")
        if len({word for word in _words([text]) - words if word.isalpha()}) >= (_SENTENCE if is_body else 1):
            reason = f"{_LOST}{part and f', on {part}'}" if is_body else f"in {part}"
            report.account(Cell("", RowKey(file, part, 0)), "passed_over", reason)


def _is_read(row: RowOutcome | None) -> bool:
    return row is not None and row.outcome != "passed_over"


def _texts(stream: Stream) -> Iterator[tuple[RowKey, str]]:
    for item in stream:
        if isinstance(item, Heading):
            yield item.cell.at, item.cell.text
        elif isinstance(item, Grid):
            yield from ((first(cells).at, row_text(cells)) for cells in item.rows)


def _lost(plain: Mapping[str, str], seen: Sequence[tuple[RowKey, str]]) -> Iterator[tuple[str, list[_Found]]]:
    """Yield by part the call signs that the plain text has more often than the stream.

    They are counted, since a lost table of assignments names only stations that another table lists.
    """
    written = {part: list(_call_signs(text)) for part, text in plain.items()}
    read = Counter((at.part, each.letters) for at, text in seen for each in _call_signs(text))
    missing = Counter(each.letters for found in written.values() for each in found)
    missing -= Counter(letters for _, letters in read.elements())
    for part, found in written.items():
        short = {letters for letters, n in Counter(each.letters for each in found).items() if n > read[part, letters]}
        if lost := [each for each in found if missing[each.letters] and each.letters in short]:
            yield part, lost


def _call_signs(text: str) -> Iterator[_Found]:
    for found in _CALL_SIGN.finditer(text):
        is_marked = bool(found["band"]) or not found["letters"].isalpha()
        if is_marked or (starts_with_call_sign(found["letters"]) and found["letters"] not in EVENTS):
            yield _Found(found["letters"], found[0], is_marked or bool(_TUNING_FOLLOWS.match(text, found.end())))


def _words(texts: Iterable[str]) -> set[str]:
    """Return the words of some texts, and the letters of any call sign that a band or a footnote's mark runs into."""
    words = set(re.findall(r"[^\W_]+", text := " ".join(texts))) | set(re.findall("(?i)[KW][A-Z]{2,3}(?=[0-9])", text))
    return set(map(fold, words | {each.letters for each in _call_signs(text)}))
