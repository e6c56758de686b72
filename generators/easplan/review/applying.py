"""Apply a proposal to a plan's files, and raise the plan's version as the gate requires."""

from dataclasses import replace
from pathlib import Path

from easplan.analysis.editions import edition
from easplan.plan.edit.contents import contents_of, files_of
from easplan.plan.edit.editing import Editing, StaleEditError
from easplan.plan.edit.proposal import Proposal
from easplan.plan.edit.splice import inline
from easplan.plan.edit.writing import with_contents
from easplan.plan.loader.folder import PROCEDURES
from easplan.plan.loader.snapshot import Snapshot
from easplan.plan.model import Plan
from easplan.review.diff.changes import changes
from easplan.review.diff.significance import highest_significance
from easplan.review.review import version_required
from easplan.review.rules import PROPOSAL
from easplan.util.findings import Finding, InputError, Position

_AGAIN = "Nothing is written. Make the proposal again from the plan as it is now."


def applied(old: Snapshot, proposal: Proposal, file: str) -> Snapshot:
    """Return a plan with a proposal carried out, and write nothing. Raise InputError unless all of it can be."""
    plan = old.loaded.require_plan()
    if proposal.plan != plan.name:
        message = f"this proposal is for the plan {inline(proposal.plan)}, and not for {plan.name}"
        raise InputError(PROPOSAL.finding(Position(file), message))
    editing = Editing(plan)
    try:
        for edit in proposal.edits:
            editing.carry_out(edit)
    except StaleEditError as error:
        raise InputError(_stale(old, error)) from None
    raise_version(editing, plan, _loaded(editing, old, file))
    return with_contents(old, editing.contents, editing.renamed)


def raise_version(editing: Editing, old: Plan, new: Plan) -> None:
    """Edit the version to the lowest that the gate lets through, unless it is high enough."""
    significance = highest_significance(changes(old.without_extracts(), new.without_extracts()))
    editing.put(("plan", "version"), version_required(old.about.version, new.about.version, significance))


def _loaded(editing: Editing, old: Snapshot, file: str) -> Plan:
    """Return the edited plan. A fault is reported at the proposal, since the files that would have it do not exist."""
    new = replace(old, files=files_of(editing.contents))
    if faults := new.loaded.findings:
        messages = (f"this would leave a fault in {Path(each.position.file).name}: {each.message}" for each in faults)
        raise InputError(
            *(replace(each, position=Position(file), message=said) for each, said in zip(faults, messages, strict=True))
        )
    return new.plan


def _stale(old: Snapshot, error: StaleEditError) -> Finding:
    """Return the finding for a stale edit. It may be posted in public, so it quotes only a file that is."""
    kind = str(error.path[0])
    is_public = contents_of(edition(old.plan, "public"))[kind] == contents_of(old.plan)[kind]
    found = f"It is now {inline(error.found)}. " if error.found is not None and is_public else ""
    path = (f"{PROCEDURES}/{error.path[1]}.md",) if kind == PROCEDURES and is_public else error.path
    return PROPOSAL.finding(old.loaded.locate(path), str(error), found + _AGAIN)
