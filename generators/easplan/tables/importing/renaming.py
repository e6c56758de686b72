"""Give stations new call signs, in every file of the plan that names them."""

import re
from collections.abc import Iterator, Mapping, Sequence
from copy import deepcopy
from pathlib import Path

from msgspec import structs

from easplan.eas.broadcast import call_sign_fault, canonical_call_sign
from easplan.plan import values
from easplan.plan.edit.contents import Contents, contents_of, with_ids
from easplan.plan.loader.folder import EXTRACTS, PICTURE, kind_of
from easplan.plan.loader.ids import id_key
from easplan.plan.loader.snapshot import Snapshot
from easplan.plan.model import CALL_SIGN_SERVICES, Plan, Source
from easplan.tables.importing.plan_files import written
from easplan.tables.importing.readers.stream import CellFinding
from easplan.tables.importing.records import Definition, Detail, RowRecords
from easplan.tables.importing.second_edition import is_same_station, matches
from easplan.util.encoding import decode
from easplan.util.findings import Finding, Position, UsageError
from easplan.util.wording import did_you_mean, series

_IDENTITY = ("frequency", "channel", "rf_channel", "facility_id", "city", "county")


def parse_renames(texts: Sequence[str], plan: Plan) -> dict[str, str]:
    """Return the new id for each old one, from words like OLD=NEW. One that has already been made is left out.

    A=A says that a station keeps its call sign, however it moves.
    """
    renames: dict[str, str] = {}
    for text in texts:
        old, equals, new = (part.strip() for part in text.partition("="))
        if not (old and equals and new):
            raise UsageError(f"--rename {text} is not two call signs. Write it like --rename WAAA-FM=WBBB-FM.")
        if (id := _listed(old, plan)) is None:
            if _listed(new, plan):
                continue
            raise UsageError(f"The plan has no {old} to rename. {did_you_mean(old, plan.sources)}".strip())
        plan.require_own(id)
        if renames.setdefault(id, new := _new_id(id, new, plan)) != new or list(renames.values()).count(new) > 1:
            raise UsageError(f"--rename {text} disagrees with another --rename.")
    for old, new in renames.items():
        other = None if new in renames else plan.sources.get(new)
        if other and not is_same_station(plan, plan.sources[old], other):
            fix = f"If that one has a new call sign too, add --rename {new}=NEW."
            raise UsageError(f"{old} cannot become {new}, which is another station of the plan. {fix}")
    return renames


def _listed(text: str, plan: Plan) -> str | None:
    exact = [id for id in plan.sources if id_key(id) == id_key(text)]
    found = exact or [id for id in plan.sources if id.partition("-")[0] == text.upper()]
    if len(found) > 1:
        raise UsageError(f"{text} could be {series(found, 'or')}. Write it in full.")
    return found[0] if found else None


def _new_id(old: str, text: str, plan: Plan) -> str:
    service = plan.sources[old].service
    if service not in CALL_SIGN_SERVICES:
        if not re.fullmatch("[A-Za-z][A-Za-z0-9-]*", text):
            raise UsageError(f"{text} cannot be an id. Use letters, digits and dashes.")
        return text
    if fault := call_sign_fault(new := values.call_sign(text), service):
        raise UsageError(fault)
    _, dash, suffix = old.partition("-")
    return new + dash + suffix if new.isalpha() and canonical_call_sign(old) else new


def rename(plan: Snapshot, renames: Mapping[str, str]) -> Snapshot:
    """Return the plan with these ids changed wherever they are used. Comments and prose are left as they are."""
    if not (renames := {old: new for old, new in renames.items() if old != new}):
        return plan
    plan = written(plan, _without_duplicates(plan.plan, renames), {})
    contents = {kind: with_ids(data, (kind,), renames) for kind, data in contents_of(plan.plan).items()}
    for new in filter(canonical_call_sign, renames.values()):
        if "call_sign" in (source := contents["sources"]["sources"][new]):
            source["call_sign"] = new
    return written(plan, contents, renames)


def _without_duplicates(plan: Plan, renames: Mapping[str, str]) -> Contents:
    """Merge into each station the entry that an earlier import, with no --rename, added under its new call sign."""
    contents = deepcopy(contents_of(plan))
    sources, assignments = contents["sources"]["sources"], contents["monitoring"]["assignments"]
    for old, new in renames.items():
        if new in sources and new not in renames:
            sources[old] |= sources.pop(new)
            scopes = [each["for"] for each in assignments if "stations" in each["for"]]
            if any(new in scope["stations"] for scope in scopes):  # the newer assignment stands
                for scope in scopes:
                    scope["stations"] = [id for id in scope["stations"] if id != old]
                assignments[:] = [each for each in assignments if each["for"].get("stations") != []]
    return contents


def exchanged_call_signs(plan: Plan, records: RowRecords, renames: Mapping[str, str]) -> Iterator[CellFinding]:
    """Yield an error for each row that gives a station's call sign to another station.

    Taken as it stands, it would retune everyone who monitors that call sign.
    """
    details = [each for each in records.of(Detail) if each.kind == "sources" and each.key in _IDENTITY and each.value]
    new = {each.id: Source(id=each.id, **each.entry) for each in records.of(Definition) if each.kind == "sources"}
    stated, cells = dict[str, Source](), {each.id: each.cell for each in details}
    for _, _, id, key, value, _ in details:
        stated[id] = structs.replace(stated.get(id) or new.get(id) or plan.sources[id], **{key: value})
    moved = {
        id: old
        for id, source in stated.items()
        if (old := plan.sources.get(id)) and old.tuning and renames.get(id) != id
        if not is_same_station(plan, old, source) and (old.tuning, old.city) != (source.tuning, source.city)
    }
    vacated = [*moved.values(), *(source for id, source in plan.sources.items() if id not in stated and moved)]
    found = dict(matches(plan, vacated, (source for id, source in stated.items() if id in moved or id in new)))
    by_move = {(old.tuning, stated[id].tuning): id for id, old in moved.items() if old.tuning != stated[id].tuning}
    found |= {id: by_move[now, was] for (was, now), id in by_move.items() if (now, was) in by_move and id not in found}
    found = {old: id for old, id in found.items() if old in moved or id in moved}
    flags = " ".join(f"--rename {old}={id}" for old, id in found.items())
    kept = " ".join(f"--rename {id}={id}" for id in moved if id in found or id in found.values())
    fix = f"If the call signs have changed, add {flags}\nIf the stations have moved and kept them, add {kept}"
    fix = "The plan already has these call signs. Leave out --rename." if found.items() <= renames.items() else fix
    for former, id in found.items():
        error = cells[id].finding(f"{id} is given the place on the dial that the plan has for {former}", fix)
        yield error._replace(others=(cells[former].at,) if former in cells else ())


def old_call_sign_warnings(plan: Snapshot, renames: Mapping[str, str]) -> Iterator[Finding]:
    """Yield a warning for each old call sign that a note, a sender ID or a procedure still has."""
    lines = {
        Position((plan.folder / name).as_posix(), number): line
        for name, data in plan.files.items()
        if data and renames and name.lower() not in EXTRACTS and kind_of(name) != PICTURE
        for number, line in enumerate(decode(data, name).split("\n"), 1)
    }
    for old, new in ((old, new) for old, new in renames.items() if old != new):
        letters = old.partition("-")[0] if canonical_call_sign(old) else old
        others = [id for id in plan.plan.sources if id.partition("-")[0] == letters]
        pattern = re.compile(rf"\b(?!{'|'.join(map(re.escape, others)) or '$'}){re.escape(letters)}\b")
        if found := [at for at, line in lines.items() if pattern.search(line)]:
            where = series((f"{Path(at.file).name}:{at.line}" for at in found), most=6)
            fix = "A sender ID, a note or a procedure is not changed for you. Correct those that are not history."
            message = f"{old} is now {new}, and {letters} is still written at {where}"
            yield Finding("sheet", found[0], message, fix, "warning")
