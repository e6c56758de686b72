"""Read event codes, from a table or from a list. What only prose says to do with a list is never guessed."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from textwrap import shorten
from types import MappingProxyType

from easplan.eas.events import EVENTS
from easplan.plan.edit.contents import Contents, schema_at
from easplan.plan.values import InvalidValueError, keyword, role
from easplan.tables.importing.columns import are_mostly, meaning_of
from easplan.tables.importing.prose.paragraphs import Block, ProseParagraph
from easplan.tables.importing.readers.stream import Cell, Grid, first, row_text
from easplan.tables.importing.records import Data
from easplan.tables.importing.report import Report
from easplan.tables.importing.source_ids import SourceIndex
from easplan.tables.importing.subjects.subject import Columns, Row, Subject, SubjectEntry, agreed, amend

_BY_NAME = {keyword(event.name): code for code, event in EVENTS.items()}
_RELAY = "(?:relay|forward|carry|air|broadcast|transmit)"
_ACTIONS = {
    f"(must|shall) {_RELAY}|(required|mandatory)( to)?( {_RELAY})?|{_RELAY} required": ("relay", "required"),
    f"(may|should) {_RELAY}|(voluntary|optional|recommended)( {_RELAY})?": ("relay", "voluntary"),
    f"(auto(matic)? )?{_RELAY}": ("relay", None),
    "log( only)?": ("log", None),
    "ignore": ("ignore", None),
}
_OBLIGATIONS = {"yes": "required", "mandatory": "required", "optional": "voluntary", "recommended": "voluntary"}
_FROM_STATE = schema_at(("events", "events", "any", "from_state"))[1]["properties"]
_CODE = re.compile(r"\b[A-Z]{3}\b")


class _Events(Subject):
    synonyms = MappingProxyType(
        {
            "code": "(eas |same |nwr same )?(event )?codes?|eee",
            "name": "(eas )?events?( name| type| description)?|name|nature of activation|alert( type)?",
            "action": "(station |required )?action|handling|relay|forward",
            "obligation": "relay required|required|requirement",
            "within": "(relay |forward )?within|deadline|(max(imum)? )?delay|time limit",
            "originators": "originator( codes?)?|org",
            "priority": "(\\w+ )?priority( level)?",
            "wea": "wea( permitted| allowed)?",
            "meaning": "description|definition",
            "note": "notes|remarks?|comments?",
        }
    )

    def key_of(self, heading: str) -> str | None:
        """Return a heading's key. "From state: within" names one inside another."""
        parts = [keyword(part).replace(" ", "_") for part in heading.split(":")]
        match parts[1:] if parts[0] == "from_state" else parts:
            case ["role_within", name] if re.fullmatch("PEP|NP|SR|PN|(SP|LP)(-[1-9])?", role(name)):
                return ".".join([*parts[:-1], role(name)])
            case [key] if parts[1:] and key in _FROM_STATE and key != "role_within":
                return f"from_state.{key}"
        return super().key_of(heading)

    def recognizes(self, columns: Columns, others: Sequence[Cell]) -> bool:
        is_export = set(self.telling) <= columns.keys()
        is_of_network = any(meaning_of(cell.text) in ("station", "roles", "frequency") for cell in others)
        keys = ("code",) if len(others) > 1 else ("code", "name")
        return is_export or (not is_of_network and any(are_mostly(_events_named, columns.get(key, ())) for key in keys))

    def is_title(self, cell: Cell) -> bool:
        return not _events_named(cell.text) and not _CODE.fullmatch(cell.text)

    def parse(self, row: Row, columns: Columns, index: SourceIndex) -> Data:
        texts = {key: cell.text for key, cell in row.items()}
        code, name = texts.pop("code", "").strip(" -").upper(), texts.pop("name", "")
        named = _events_named(name)
        if code and named and code not in named:
            raise InvalidValueError(f"{code} is not the code of {name}, which is {named[0]}", "Correct one of them.")
        code = code or "/".join(named)
        if code not in EVENTS and code not in index.plan.events:
            raise InvalidValueError(f"{code or name or 'a blank'} is not an event code", "Write one such as TOR.")
        if name and not named and len(name.split()) > 6:
            texts.setdefault("meaning", name)
        meant = _meant(keyword(texts.pop("action", "")), keyword(texts.pop("obligation", "")), "action" in columns)
        return {"code": code} | {key: self.value(key, text, index) for key, text in (texts | meant).items()}

    def exported(self, contents: Contents) -> list[Data]:
        return [
            row | {"name": EVENTS[row["code"]].name} if row["code"] in EVENTS else row for row in self.rows(contents)
        ]

    def merge(self, rows: list[Data], entries: Sequence[SubjectEntry], report: Report) -> list[Data]:
        by_code, sizes = defaultdict(list), Counter(entry.values.get("group") for entry in entries)
        for entry in entries:
            by_code[entry.values["code"]].append(entry)
        rows += ({"code": code} for code in sorted(by_code.keys() - {row["code"] for row in rows}))
        for policy in (merged := [row for row in rows if row["code"] in by_code]):
            own = by_code[policy["code"]]
            # A list of all codes says less of an event than a short list does.
            groups = sorted(filter(None, (entry.values.get("group") for entry in own)), key=sizes.__getitem__)
            said = [entry._replace(values=entry.values | {"group": policy.get("group")}) for entry in own]
            amend(policy, agreed(said, policy["code"], report))
            if groups and ("action" not in policy or "group" in policy):
                policy["group"] = groups[0]
        return merged


EVENT_POLICIES = _Events("Events", ("events", "events"), ("code", "name", "action", "obligation", "within"))


def _meant(action: str, obligation: str, has_actions: bool) -> dict[str, str]:
    """Return the action and obligation that a row's words give. That relaying is not required gives no action."""
    action = {"yes": "relay"}.get(action, action)
    own = next((meant for words, meant in _ACTIONS.items() if re.fullmatch(words, action)), (action, None))
    duty = _OBLIGATIONS.get(obligation, obligation) or own[1]
    implied = "relay" if not has_actions and duty in ("required", "voluntary") else ""
    meant = {"action": own[0] or implied, "obligation": "voluntary" if duty == "no" else duty}
    return {key: text for key, text in meant.items() if text}


def _events_named(text: str) -> list[str]:
    """Return the events that a text lists: by name alone, or by a code at its start or at its end."""
    words = text.strip(" .,;*")
    if code := _BY_NAME.get(keyword(words)):
        return [code]
    codes = [code for code in _CODE.findall(words) if code in EVENTS]
    name = keyword(words).strip("-")
    is_listed = [
        code
        for code in codes
        if keyword(EVENTS[code].name) in name
        or re.match(rf"{code}( ?$| ?[-:\N{{EN DASH}}]|,? [A-Z][a-z]+ [A-Z(])", words)
        or (len(words.split()) < 8 and re.search(rf"\b{code}\)?$", words))
    ]
    starts = codes and (words.startswith(codes[0]) or name.startswith(keyword(EVENTS[codes[0]].name)))
    return is_listed if starts or (len(words.split()) < 8 and not text.endswith(".")) else []


def listed_events(blocks: Sequence[Block], report: Report) -> Iterator[SubjectEntry]:
    """Yield the events of each list with no headings, as a group that is named by the words above it."""
    title = ""
    for is_list, run in groupby(blocks, lambda block: bool(_events_in(block))):
        own = list(run)
        found = [pair for block in own for pair in _events_in(block)] if is_list else []
        if len(found) > 1:
            group = shorten(title, 200, placeholder=" ...").rstrip(":") or f"The list of {found[0][0].at.label}"
            report.read |= {cell.at for cell, _ in found if cell.at.row}
            yield from (SubjectEntry(cell, EVENT_POLICIES, {"code": code, "group": group}) for cell, code in found)
        elif isinstance(own[-1], ProseParagraph):
            title = own[-1].text


def _events_in(block: Block) -> list[tuple[Cell, str]]:
    if isinstance(block, ProseParagraph):
        return [] if block.is_heading else [(block.cell, code) for code in _events_named(block.cell.text)]
    if not isinstance(block, Grid):
        return []
    rows = [row for row in block.rows if not any(cell.fault for cell in row.values())]
    found = [
        dict.fromkeys(
            code for text in (row_text(row), *(cell.text for cell in row.values())) for code in _events_named(text)
        )
        for row in rows
    ]
    pairs = [(first(row), code) for row, codes in zip(rows, found, strict=True) for code in codes]
    return pairs if 2 * sum(map(bool, found)) > len(rows) else []
