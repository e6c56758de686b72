from collections.abc import Iterator

from easplan.analysis.duties import Duties, duties
from easplan.analysis.participants import find_participant
from easplan.cli.options import AreaId, Counties, IdleToday, PlanName, StationId, StationService, TextOrJson
from easplan.cli.printing import columns, print_json, print_lines, print_sections, wrapped
from easplan.eas.locations import describe
from easplan.outputs import orders
from easplan.plan.loader.load import load_plan
from easplan.plan.model import Plan
from easplan.util.wording import counted, series


def station(
    plan_name: PlanName,
    id: StationId,
    counties: Counties = None,
    area: AreaId = None,
    service: StationService = None,
    format: TextOrJson = "text",
    today: IdleToday = None,
) -> None:
    """Show what a station must monitor and relay."""
    plan = load_plan(plan_name)
    answer = duties(plan, find_participant(plan, id, counties or (), area, service))
    if format == "json":
        print_json(orders.duties_data(plan, answer))
        return
    sections = {
        "Not known": wrapped(answer.unknowns),
        "Monitor": columns(list(_monitoring(plan, answer))),
        "Locations": columns([(code, describe(code)) for code in answer.locations]),
        "Events": [*columns(list(_events(answer))), "  Log any other event."],
    }
    print_lines(*_heading(plan, answer))
    print_sections(sections)
    if any(duty.basis == "default" for duty in answer.events.values()):
        print_lines(f"  * {orders.DEFAULT_NOTE}")


def _heading(plan: Plan, answer: Duties) -> Iterator[str]:
    participant = answer.participant
    areas = series(plan.areas[area].name if area in plan.areas else area for area in participant.areas)
    unlisted = " (not listed in the plan)" if participant.kind == "unlisted" else ""
    yield f"{participant.label}{unlisted}: {series(participant.roles) or 'PN'}, area {areas or 'not known'}"
    yield from filter(None, [plan.edition, plan.notice, orders.sharing_text(plan, participant)])
    if answer.sender_id:
        yield f'Sender ID: "{answer.sender_id}"'


def _monitoring(plan: Plan, answer: Duties) -> Iterator[tuple[str, str]]:
    if answer.through:
        yield "nothing", f"It airs what the decoder of {answer.through.label} relays, as shown below."
        return
    for need, entries in (("required", answer.required), ("recommended", answer.recommended)):
        for entry in entries:
            yield need, ": ".join(filter(None, [orders.inputs_text(entry), orders.entry_text(plan, entry)]))
    for need, ids in (("alternate", answer.alternates), ("CAP", answer.cap)):
        yield from ((need, orders.source_text(plan, id)) for id in ids)


def _events(answer: Duties) -> Iterator[tuple[str, ...]]:
    for event, duty in answer.events.items():
        added = duty.locations[len(answer.locations) :]
        limits = [
            duty.obligation if duty.action == "relay" else "",
            f"from {series(duty.originators, 'or')}" if duty.originators else "",
            f"also for {series(added) if len(added) < 4 else counted(len(added), 'more location')}" if added else "",
        ]
        action = orders.action_text(duty) + (" *" if duty.basis == "default" else "")
        yield event, orders.event_name(event), action, ", ".join(filter(None, limits))
