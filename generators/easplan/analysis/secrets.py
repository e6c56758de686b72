"""Recognize a plan's restricted values in other text, however they are punctuated."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from easplan.plan.model import Contact, Plan, Procedure, schemas
from easplan.util.memoize import memoize

WITHHELD = "Withheld from the public edition"  # it stands in for a secret, and is none
PLACEHOLDER = "[withheld]"

# The fields of a contact that may be restricted, which are also those that tell one contact from another.
PERSONAL_FIELDS: tuple[str, ...] = tuple(
    schemas.load("contacts")["properties"]["contacts"]["items"]["properties"]["restricted"]["items"]["enum"]
)

_MIN_LENGTH = 4
_MIN_SENTENCE_WORDS = 5  # anyone might write a shorter one
_NO_VALUE = frozenset({"none", "same", "vacant", "pending", "unknown", "not known", "see above", "withheld"})

_PHONE = re.compile(r"(?<!\d)(?:1\W{0,2})?(?:(\d{3})\W{0,3})?(\d{3})\W{0,3}(\d{4})(?!\d)")
_EMAIL = re.compile(r"[\w.+-]+@[\w-]+(?:\.[\w-]+)+")
_WORD = re.compile(r"[^\W_]+")
_GAP = r"[\W_]*"
_DIGIT_GAP = r"[\W_]{0,4}"
_WORD_START, _NUMBER_START = r"(?<![^\W_])", r"(?=[\d(+])(?<!\d)"


class Secret(NamedTuple):
    """One way of writing a restricted value, and the field of a contact or a procedure that it comes from."""

    pattern: str
    owner: Contact | Procedure
    field: str


@dataclass(frozen=True)
class Secrets:
    """The patterns of restricted values, which may come from several revisions of a plan."""

    patterns: frozenset[str] = frozenset()

    def __bool__(self) -> bool:
        return bool(self.patterns)

    def including(self, secrets: Iterable[Secret]) -> "Secrets":
        patterns = self.patterns | {secret.pattern for secret in secrets}
        return self if patterns == self.patterns else Secrets(patterns)

    def appear_in(self, text: str) -> bool:
        return bool(self and self._any.search(text))

    def redact(self, text: str) -> str:
        """Return text with a placeholder for each restricted value in it."""
        return self._any.sub(PLACEHOLDER, text) if self else text

    @cached_property
    def _any(self) -> re.Pattern[str]:
        """Join the patterns into one, the longest first. A start that several share is tested once."""
        runs = groupby(sorted(self.patterns, key=lambda pattern: (-len(pattern), pattern)), key=_start_of)
        return re.compile("|".join(f"{start}(?:{'|'.join(each[len(start) :] for each in run)})" for start, run in runs))


def _start_of(pattern: str) -> str:
    return next(filter(pattern.startswith, (_WORD_START, _NUMBER_START)), "")


@memoize
def secrets_of(plan: Plan) -> list[Secret]:
    """Return the restricted values that may appear nowhere in a plan's public text, an inherited plan's included."""
    return [*_own_secrets(plan), *(_own_secrets(plan.state_plan) if plan.state_plan else ())]


def _own_secrets(plan: Plan) -> list[Secret]:
    contacts = [contact for contact in plan.contacts.contacts if contact.restricted]
    procedures = [each for each in plan.procedures if each.restricted and each.text != f"{WITHHELD}."]
    if not contacts and not procedures:
        return []
    # Restricted prose may mention a public number, or share a step with a public procedure, and give nothing away.
    public = {
        *(p for contact in plan.contacts.contacts for text in _open_values(contact) for p in _numbers_and_emails(text)),
        *(p for procedure in plan.procedures if not procedure.restricted for p in _sentences(procedure.text)),
    }
    found = [
        Secret(pattern, contact, field)
        for contact in contacts
        for field in restricted_fields(contact)
        if getattr(contact, field) != WITHHELD
        for pattern in _field_patterns(field, getattr(contact, field), public)
    ]
    for procedure in procedures:
        found += [Secret(pattern, procedure, "title") for pattern in _title(procedure.title)]
        found += [Secret(pattern, procedure, "text") for pattern in _prose(procedure.text) if pattern not in public]
    names = set(filter(Secrets().including(found).appear_in, _public_names(plan)))
    return [secret for secret in found if not any(re.fullmatch(secret.pattern, name) for name in names)]


def labels_of(plan: Plan) -> Iterator[Secret]:
    """Yield the other words of what is restricted, such as a role. They are secret only if no public text has them."""
    for contact in plan.contacts.contacts:
        for field in ("role", "organization", "group", "hours", "unknown") if contact.restricted is True else ():
            yield from (Secret(pattern, contact, field) for pattern in _words(getattr(contact, field)))
    for procedure in plan.procedures:
        for field in ("id", "title", "text") if procedure.restricted else ():
            for line in getattr(procedure, field).splitlines():
                yield from (Secret(pattern, procedure, field) for pattern in _words(line, any_case=True))


def restricted_fields(contact: Contact) -> tuple[str, ...]:
    return PERSONAL_FIELDS if contact.restricted is True else contact.restricted or ()


def _open_values(contact: Contact) -> Iterator[str]:
    return (getattr(contact, field) for field in PERSONAL_FIELDS if field not in restricted_fields(contact))


def _public_names(plan: Plan) -> Iterator[str]:
    """Yield what stations are set up from. A contact whose name or radio is one of these does not make it secret."""
    for source in plan.sources.values():
        yield from filter(None, (source.id, source.call_sign, source.sender_id, source.city, source.tuning))
    for area in plan.areas.values():
        yield from (area.id, area.name, *area.counties.values())


def _field_patterns(field: str, value: str, public: set[str]) -> list[str]:
    if field == "note":
        return [pattern for pattern in _prose(value) if pattern not in public] + (_words(value) if " " in value else [])
    if found := list(_numbers_and_emails(value)):
        return found if field in ("phone", "mobile", "hotline", "fax", "email") else found + _words(value)
    if field == "name":
        return _words(value) + [pattern for name in re.split(r";|/| and | or ", value) for pattern in _name(name)]
    if field == "address" and re.match(r"\d+ \w", value):
        return _words(value) + _words(re.split("[,\n]", value)[0])
    return _words(re.sub(r"^https?://(www\.)?", "", value))


def _title(title: str) -> list[str]:
    """Return a pattern for a title used as a title. One word, or the same words in lower case, only name a subject."""
    words = _WORD.findall(title)
    return [f"(?={words[0][0]}){pattern}" for pattern in _words(title) if len(words) > 1]


def _prose(text: str) -> Iterator[str]:
    yield from _numbers_and_emails(text)
    yield from _sentences(text)


def _sentences(text: str) -> Iterator[str]:
    for sentence in re.split(r"(?<=[.!?:])\s+|\n\s*(?:\n|[-*#>|]|\d+[.)])", text):
        if len(_WORD.findall(sentence)) >= _MIN_SENTENCE_WORDS:
            yield from _words(sentence)


def _numbers_and_emails(text: str) -> Iterator[str]:
    yield from (_phone(area, exchange + line) for area, exchange, line in _PHONE.findall(text))
    yield from (pattern for address in _EMAIL.findall(text) for pattern in _words(address))


def _phone(area: str, number: str) -> str:
    """Return a pattern for a number with its area code or with none, but not with another."""
    code = _DIGIT_GAP.join(area) or r"\d{3}"
    with_code = rf"(?:\+?1{_DIGIT_GAP})?\(?{code}{_DIGIT_GAP}"
    return rf"{_NUMBER_START}(?:{with_code}|(?<!\b\d{{3}}[-.])(?<!\(\d{{3}}\) )){_DIGIT_GAP.join(number)}(?!\d)"


def _name(name: str) -> Iterator[str]:
    """Yield patterns for a person's name in either order, with or without a title, an initial or what follows it."""
    given, _, rest = name.partition(",")
    words = [word for word in given.split() if not word.endswith(".") and len(word) > 1]
    if len(words) == 1:  # Doe, Pat
        words = [*rest.split()[:1], *words]
    if len(words) > 1:
        first, last = (_GAP.join(_WORD.findall(word)) for word in (words[0], words[-1]))
        if first and last:
            yield _whole(rf"(?i:{first}{_GAP}(?:\w[\W_]+)?{last}|{last},\s*{first})")


def _words(value: str, *, any_case: bool = False) -> list[str]:
    """Return a pattern for a value's words with any marks between them, or none if it is too slight to recognize."""
    words = _WORD.findall(value)
    if len("".join(words)) < _MIN_LENGTH or " ".join(words).casefold() in _NO_VALUE:
        return []
    if len(words) == 1 and words[0].istitle() and not any_case:  # Will is not will
        return [_whole(f"(?:{words[0]}|{words[0].upper()})")]
    return [_whole(f"(?i:{_GAP.join(map(str.lower, words))})")]


def _whole(pattern: str) -> str:
    return rf"{_WORD_START}{pattern}(?![^\W_])"
