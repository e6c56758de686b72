"""Pick the items of the plan's own checklists that are for one station."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from easplan.analysis.participants.units import with_roles_of_sharers
from easplan.analysis.station.duties import Duties
from easplan.plan.model import Checklist, ChecklistItem, Plan, Service, holds_any
from easplan.util.wording import series

_EQUIPMENT = {None: "", True: "stations with an encoder", False: "stations with no encoder"}


class OwnChecklist(NamedTuple):
    """One of the plan's own checklists, with its items in words."""

    title: str
    items: tuple[str, ...]
    note: str
    cite: str


def checklists_for(plan: Plan, duties: Duties) -> tuple[OwnChecklist, ...]:
    """Return the plan's checklists for a station. Its unit does the work of every role that shares it."""
    station = duties.participant
    doubtful = station.source.doubtful_roles if station.source else ()
    roles, service = with_roles_of_sharers(plan, station).roles, station.service

    def items_of(checklist: Checklist) -> Iterator[str]:
        """Yield the items that apply. One that only may apply keeps its condition."""
        for item in checklist.items:
            if isinstance(item, str):
                yield item
                continue
            if item.encoder == station.decoder_only:
                continue
            has_role = not item.roles or holds_any(roles, item.roles)
            may_have_role = has_role or holds_any(doubtful, item.roles)
            if may_have_role and (service is None or service in (item.services or [service])):
                yield _item_text(item, () if has_role else item.roles, () if service else item.services)

    chosen = ((each, tuple(items_of(each))) for each in plan.checklists.checklists if each.reader == "station")
    return tuple(OwnChecklist(each.title, items, each.note, each.cite) for each, items in chosen if items)


def in_full(checklist: Checklist) -> OwnChecklist:
    """Return a checklist with every item, each saying whom it is for."""
    items = (
        item if isinstance(item, str) else _item_text(item, item.roles, item.services, _EQUIPMENT[item.encoder])
        for item in checklist.items
    )
    return OwnChecklist(checklist.title, tuple(items), checklist.note, checklist.cite)


def _item_text(item: ChecklistItem, roles: Collection[str], services: Collection[Service], equipment: str = "") -> str:
    kinds = (service if service == "cable" else service.upper() for service in services)
    who = ", ".join(filter(None, [series(roles, "or"), series(kinds, "or"), equipment]))
    return f"For {who}: {item.text}" if who else item.text
