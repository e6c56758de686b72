"""Hold a draft: an edition of a plan with some edits carried out, which can be checked and compared like any plan."""

from __future__ import annotations

import datetime as dt
import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from msgspec import structs

from easplan.analysis.editions import WITHHELD
from easplan.analysis.secrets import PLACEHOLDER
from easplan.plan.edit.contents import files_of, value_at
from easplan.plan.edit.editing import SOURCES, Editing
from easplan.plan.edit.proposal import Edit
from easplan.plan.loader.folder import PLANS, PROCEDURES
from easplan.plan.loader.snapshot import Snapshot
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import Plan
from easplan.util.findings import Finding, UsageError

WITHHELD_MARKS = (WITHHELD, PLACEHOLDER)
_BESIDE_CONTENTS = ("licenses", "weather_radio", "pictures", "local_plans")
NOT_SHOWN = "This edition withholds that, so it cannot be changed here. Use the participants' edition of the site."


class FaultyEditError(Exception):
    """An edit would leave a value that the plan's files cannot hold. Each finding comes with its path."""

    def __init__(self, faults: Sequence[tuple[KeyPath, Finding]]) -> None:
        super().__init__(*faults)
        self.faults = faults


@dataclass(eq=False)
class PlanDraft:
    edition: Plan
    editing: Editing
    earlier: PlanDraft | None = None  # the draft that it was made from, whose unchanged files need no loading
    findings: dict[dt.date, list[Finding]] = field(default_factory=dict)  # by the day of the check, once it has run

    @property
    def edits(self) -> list[Edit]:
        return self.editing.edits

    @cached_property
    def snapshot(self) -> Snapshot:
        snapshot = Snapshot(PLANS / self.edition.name, files_of(self.editing.contents), state=self.edition.state_plan)
        if self.earlier:
            snapshot.load_reusing(self.earlier.snapshot)
        kept = {key: getattr(self.edition, key) for key in _BESIDE_CONTENTS}
        if self.edition.monitoring.withheld:
            kept["monitoring"] = self.edition.monitoring
        snapshot.loaded = replace(snapshot.loaded, plan=structs.replace(snapshot.plan, **kept))
        return snapshot

    @property
    def plan(self) -> Plan:
        return self.snapshot.plan if self.edits else self.edition

    def lineage(self) -> Iterator[PlanDraft]:
        """Yield this draft and each that came before it, back to the unedited one."""
        draft: PlanDraft | None = self
        while draft:
            yield draft
            draft = draft.earlier

    def then(self, edits: Sequence[Edit]) -> PlanDraft:
        """Return the draft with more edits, restated so that each value is spelled as the loader reads it."""
        tried = PlanDraft(self.edition, self._carried_out(edits), self)
        if faults := tried.snapshot.loaded.findings:
            raise FaultyEditError(tried.placed(faults))
        # A rename cannot be restated, since it also reaches what is withheld.
        as_given = max((number for number, edit in enumerate(edits, 1) if edit.rename), default=0)
        settled = PlanDraft(self.edition, self.editing.continued(edits[:as_given]), self)
        settled.editing.put_plan(tried.plan)
        settled.snapshot = tried.snapshot
        return settled

    def _carried_out(self, edits: Sequence[Edit]) -> Editing:
        """Return the contents after more edits. Raise UsageError if any touches what the edition withholds."""
        editing = self.editing.continued()
        for edit in edits:
            before, path = editing.contents, editing.carry_out(edit)
            is_of_network = path[0] == "monitoring" or (path[:-1] == SOURCES and edit.expect and not edit.put)
            if (
                has_withheld(structs.astuple(edit))
                or (is_of_network and self.edition.monitoring.withheld)
                or any(is_withheld(value_at(before, path[:depth])) for depth in range(1, len(path)))
                or (path[-1] == "restricted" and has_withheld(value_at(before, path[:-1])))
            ):
                raise UsageError(NOT_SHOWN)
        return editing

    def placed(self, findings: Sequence[Finding]) -> list[tuple[KeyPath, Finding]]:
        """Return each finding with the path of the value that it is about, which is empty if it is in no file."""
        lines: dict[str, list[KeyPath]] = {}
        files = {finding.position.file for finding in findings}
        for document in (each for each in self.snapshot.loaded.documents.values() if each.file in files):
            is_procedure = document.kind == "procedure"
            top: KeyPath = (PROCEDURES, Path(document.file).stem) if is_procedure else (document.kind,)
            heading = _path_of_each_line(json.loads(document.text.removeprefix("---") or "{}"), top)
            lines[document.file] = [*[top] * is_procedure, *heading, (*top, "text")]
        paths = (lines.get(finding.position.file, [()]) for finding in findings)
        return [(at[min(each.position.line, len(at)) - 1], each) for at, each in zip(paths, findings, strict=True)]


def _path_of_each_line(value: Any, path: KeyPath) -> Iterator[KeyPath]:
    """Yield the path of what each line holds, as `files_of` lays a value out."""
    yield path
    if value and isinstance(value, dict | list):
        for step, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _path_of_each_line(item, (*path, step))
        yield path


def has_withheld(value: object) -> bool:
    """Return whether any part of a value stands in for something that the edition withholds."""
    return any(mark in repr(value) for mark in WITHHELD_MARKS)


def is_withheld(entry: object) -> bool:
    """Return whether all of an entry stands in for one that the edition withholds."""
    return isinstance(entry, dict) and entry.get("restricted") is True and has_withheld(entry)
