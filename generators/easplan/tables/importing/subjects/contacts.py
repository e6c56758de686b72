"""Read contacts and members, from tables and from blocks of addresses. A person's details come in as restricted."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from types import MappingProxyType
from typing import Any

from easplan.analysis.editions import WITHHELD
from easplan.analysis.secrets import PERSONAL_FIELDS
from easplan.plan.edit.contents import Contents
from easplan.plan.values import InvalidValueError, flag, keyword
from easplan.tables.importing.columns import COUNTY_COLUMNS, MONITOR_COLUMNS, are_mostly, meaning_of
from easplan.tables.importing.prose.paragraphs import Block, ProseParagraph
from easplan.tables.importing.prose.sections import ProseSection
from easplan.tables.importing.readers.stream import LOWEST_STYLE, Cell
from easplan.tables.importing.records import Data
from easplan.tables.importing.report import Inference, Report
from easplan.tables.importing.source_ids import SourceIndex
from easplan.tables.importing.station_cell import is_role
from easplan.tables.importing.subjects.subject import (
    MOST_COMPARED,
    Columns,
    Row,
    Subject,
    SubjectEntry,
    amend,
    likeness,
)

NO_ROLE = "Contact"  # for one whom the document gives none
IN_THE_TEXT = "Given in the text"

_PHONE = (
    r"(?<![\w-])(?:1[-. ])?(?:\([0-9]{3}\) ?|[0-9]{3}[-./ ])[0-9]{3}[-. ][0-9]{4}"
    r"(?:,? ?(?:x|ext\.?) ?[0-9]+)?(?![0-9])"
)
_EMAIL = r"(?<![\w.+-])[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+"
_WAY = re.compile(f"{_PHONE}|{_EMAIL}")
_WAYS = {
    "mobile": "(cell(ular)?|mobile)( phone| number)?",
    "fax": "fax( number)?",
    "hotline": "hotline|(24 (7|hours?|hr)|after hours|emergency)( phone| number)?",
    "email": "e[ -]?mail( address)?",
    "phone": "((office|work|business|main) )?((tele)?phone|tel|voice)( number| no)?|office|work",
}
_LABEL = f"(?:{'|'.join(_WAYS.values())})"
_LABELED_WAY = re.compile(
    rf"(?i)(?:(?P<before>{_LABEL})[ .:#\N{{EN DASH}}-]*)?(?P<way>{_PHONE}|{_EMAIL})"
    rf"(?: ?\((?P<after>[^()]{{1,30}})\)(?! ?[0-9]))?"
)
_OFFICE = re.compile(
    r"(?i)\b(chair(man|woman|person)?|director|manager|engineer|coordinator|officer|governor|sheriff|chief|secretary"
    r"|president|meteorologist|member|supervisor|administrator|superintendent|commissioner|treasurer|liaison)\b"
)
_BODY = re.compile(
    r"(?i)\b(county|state|department|office|agency|service|committee|association|center|police|radio|inc|management"
    r"|division|bureau|city|company|broadcast\w*|contacts?|members)\b|[0-9:]"
)
_STREET = re.compile(r"(?i)^([0-9]+ \w|p\.? ?o\.? box)|\b(room|suite) [0-9]|\b[0-9]{5}(-[0-9]{4})?$")
_OF_STATIONS = ("frequency", "channel", "rf_channel", "psid", "service", "role_stations", "counties", *MONITOR_COLUMNS)
_LONGEST_BLOCK = 7  # lines above the first number


class _Contacts(Subject):
    keeps_other_columns = True  # since its note is restricted too
    synonyms = MappingProxyType(
        {
            "role": "(job )?title|position|office held",
            "name": "(contact|member|full) name|contact( person)?|member|person|representative",
            "organization": "organisation|agenc(y|ies)|company|affiliation|employer|department|representing|station",
            "group": "(operational |eas )?area|region|committee",
            "address": "(mailing|postal|street) address",
            "url": "web ?site",
            "note": "notes|remarks?|comments?",
            **_WAYS,
        }
    )

    def recognizes(self, columns: Columns, others: Sequence[Cell]) -> bool:
        if any(meaning_of(cell.text) in _OF_STATIONS for cell in others) or are_mostly(
            is_role, columns.get("role", ())
        ):
            return False
        if any(meaning_of(cell.text) in ("station", "id", "roles") for cell in others) and "role" not in columns:
            return False
        who = {"role", "name", "organization"} & columns.keys()
        is_reached = not {*_WAYS, "address"}.isdisjoint(columns)
        is_placed = who == {"organization"} and any(meaning_of(cell.text) in ("city", "county") for cell in others)
        is_placed |= "group" in columns and any(meaning_of(cell.text) in COUNTY_COLUMNS for cell in others)
        return (bool(who) and is_reached and not is_placed) or ("name" in who and len(who) > 1 and not others)

    def is_title(self, cell: Cell) -> bool:
        return not _is_name(cell.text)

    def parse(self, row: Row, columns: Columns, index: SourceIndex) -> Data:
        if {"role", "name", "organization"}.isdisjoint(row):
            raise InvalidValueError("this row names nobody", "Give a role, a name or an organization.")
        return {key: self.value(key, cell.text, index) for key, cell in row.items()}

    def value(self, key: str, text: str, index: SourceIndex) -> Any:
        if key == "restricted" and isinstance(whole := flag(text), bool):
            return whole
        return super().value(key, ", ".join(text.splitlines()) if key == "address" else text, index)

    def exported(self, contents: Contents) -> list[Data]:
        return [{"restricted": False} | each for each in self.rows(contents) if each["role"] != WITHHELD]

    def may_be_withheld(self, row: Data, contents: Contents) -> bool:
        quoted = _ways_in({kind: data for kind, data in contents.items() if kind != "contacts"})
        return row.get("restricted") is True or (bool(row.get("restricted")) and not quoted.isdisjoint(_ways_in(row)))

    def merge(self, rows: list[Data], entries: Sequence[SubjectEntry], report: Report) -> list[Data]:
        """Merge contacts. A row is for the one with its role and organization, and its name if several have those."""
        merged, waiting, known = [], defaultdict(list), _ways_in(rows)
        for contact in rows:
            waiting[_office(contact)].append(contact)
        holders = Counter(_office(entry.values) for entry in entries)
        for entry in entries:
            given, office = entry.values | {"role": entry.values.get("role") or NO_ROLE}, _office(entry.values)
            if given["role"] == IN_THE_TEXT and "restricted" not in given:  # a number from prose, which is new or not
                if known >= _ways_in(given):
                    continue
                same = []
            elif not (same := [each for each in waiting[office] if given.get("name") in (None, each.get("name"))]):
                is_successor = holders[office] == len(waiting[office]) == 1 and office[0] not in ("contact", "member")
                same = waiting[office][:] if is_successor else []
                if same and "name" in same[0]:  # whose numbers are not the new holder's
                    given = dict.fromkeys(same[0].keys() & {"phone", "mobile", "email", "address"}) | given
            if same:
                merged.append(max(same[:MOST_COMPARED], key=lambda contact: likeness(contact, given)))
                waiting[office] = [each for each in waiting[office] if each is not merged[-1]]
            else:
                rows.append({"role": given["role"]})
                merged.append(rows[-1])
            _amend_contact(merged[-1], given)
            known |= _ways_in(given)
        return merged


def _amend_contact(contact: Data, given: Data) -> None:
    before = dict(contact)
    amend(contact, given)
    if "restricted" not in given and (hidden := contact.get("restricted", [])) is not True:
        fields = [key for key in PERSONAL_FIELDS if key in hidden or contact.get(key) not in (None, before.get(key))]
        if set(fields) != set(hidden):
            contact["restricted"] = fields


def _office(contact: Data) -> tuple[str, str]:
    return keyword(contact.get("role") or NO_ROLE), keyword(contact.get("organization") or "")


def _ways_in(data: object) -> set[str]:
    """Return the telephone numbers and e-mail addresses anywhere in some data, each in one spelling."""
    ways = _WAY.findall(re.sub(r"\\n", " ", str(data)).replace("\\", ""))
    return {way.lower() if "@" in way else re.sub("[^0-9]", "", way).removeprefix("1")[:10] for way in ways}


CONTACTS = _Contacts("Contacts", ("contacts", "contacts"), ("role", "name", "restricted"), ("role", "organization"))


def take_addresses(blocks: list[Block], report: Report) -> Iterator[SubjectEntry]:
    """Yield a contact for each run of short lines that ends in numbers or an address, and take it out of the blocks."""
    left: list[Block] = []
    lines: list[ProseParagraph] = []
    for block, below in zip(blocks, [*blocks[1:], None], strict=False):
        if not (isinstance(block, ProseParagraph) and _is_address_line(block)):
            left += (*lines, block)
            lines = []
            continue
        lines.append(block)
        goes_on = isinstance(below, ProseParagraph) and _is_address_line(below) and _is_way(below.text)
        if goes_on or not (_is_way(block.text) or re.search(r"\b[0-9]{5}(-[0-9]{4})?$", block.text)):
            continue
        if own := _address_block(lines):
            values, lines = _contact([each.text for each in own]), lines[: -len(own)]
            who = values.get("name") or values.get("organization") or values["role"]
            report.inferences.append(Inference(own[0].cell, "A contact, from a block of lines", who, values["role"]))
            for each in own:
                report.account(each.cell, "read")
            yield SubjectEntry(own[0].cell, CONTACTS, values)
        left += lines
        lines = []
    blocks[:] = [*left, *lines]


def _address_block(lines: Sequence[ProseParagraph]) -> Sequence[ProseParagraph]:
    """Return the lines from the last person's name, or all if they start with an office. Otherwise return none."""
    named = (
        n for n, line in enumerate(lines) if _is_name(line.text.partition(",")[0]) and not _STREET.search(line.text)
    )
    own = lines[max(named, default=0) :]
    top = own[0].text
    is_somebody = _is_name(top.partition(",")[0]) or _OFFICE.search(top) or _BODY.search(top)
    is_block = len(own) > 1 and sum(not _is_way(each.text) for each in own) <= _LONGEST_BLOCK
    return own if is_block and is_somebody and not (_is_way(top) or _STREET.search(top)) else []


def _is_address_line(line: ProseParagraph) -> bool:
    words = line.text.split()
    is_sentence = (
        sum(word.islower() and len(word) > 3 for word in words) > 1 or ":" in line.text or bool(_WAY.search(line.text))
    )
    is_title = line.is_heading and (line.level <= LOWEST_STYLE or not _is_name(line.text))
    return not line.label and (_is_way(line.text) or (len(words) < 12 and not (is_sentence or is_title)))


def _is_way(text: str) -> bool:
    """Return whether a line holds only numbers or e-mail addresses, with their labels."""
    return bool(_WAY.search(text)) and not _LABELED_WAY.sub("", text).strip(" ,;|/.()<>")


def _is_name(text: str) -> bool:
    words = re.sub("^(The )?Hon(orable|\\.) ", "", text).split()
    return (
        1 < len(words) < 5
        and all(word[0].isupper() for word in words)
        and not (_OFFICE.search(text) or _BODY.search(text))
    )


def _contact(lines: Sequence[str]) -> Data:
    parts: dict[str, list[str]] = defaultdict(list)
    for index, line in enumerate(lines):
        name, _, rest = line.partition(", ")
        if index == 0 and _is_name(name):
            parts["name"], line = [name], rest
        if _is_way(line):
            for key, way in _labeled_ways(line):
                parts[key].append(way)
        elif "address" in parts or _STREET.search(line):
            parts["address"].append(line)
        elif _OFFICE.search(line) and "role" not in parts:
            parts["role"], parts["organization"] = line.split(", ")[:1], parts["organization"] + line.split(", ")[1:]
        elif line:
            parts["organization"].append(line)
    return {"role": NO_ROLE} | {key: ", ".join(texts) for key, texts in parts.items() if texts}


def _labeled_ways(line: str) -> Iterator[tuple[str, str]]:
    """Yield each number or address of a line with its key. A remark that names no key stays beside it."""
    for found in _LABELED_WAY.finditer(line):
        before, after = (CONTACTS.key_of(found[side] or "") for side in ("before", "after"))
        key = next((key for key in (before, after) if key in _WAYS), "phone")
        remark = f" ({found['after']})" if found["after"] and after != key else ""
        yield "email" if "@" in found["way"] else str(key), found["way"] + remark


def numbers_in_prose(sections: Sequence[ProseSection]) -> Iterator[SubjectEntry]:
    """Yield a contact for each number or e-mail address in running text, so that the public edition withholds it."""
    for section in sections:
        for way in _WAY.findall(section.text.replace("\\", "")):
            values = {"role": IN_THE_TEXT, "cite": section.cell.text, "email" if "@" in way else "phone": way}
            yield SubjectEntry(section.cell, CONTACTS, values)
