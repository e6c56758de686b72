"""The plan as a workbook. Its first sheet is the monitoring matrix of 47 CFR 11.21(b)(4)."""

from collections.abc import Iterator

from easplan.analysis.editions import WITHHELD
from easplan.analysis.station.events import stated_duty
from easplan.analysis.station.questions import open_questions
from easplan.eas.locations import describe
from easplan.outputs.matrix import NO_AREA, matrix
from easplan.outputs.orders.events import action_text, event_name, policy_details
from easplan.outputs.spreadsheet import Sheet, xlsx
from easplan.plan.model import Plan

_MATRIX = (
    *("Area", "Participant", "Found on", "Designation", "Required sources", "Recommended", "Alternates", "CAP"),
    *("Primary path", "Backup path", "Single points of failure", "Boosters", "Not known"),
)


def workbook(plan: Plan) -> bytes:
    """Return the bytes of the plan's xlsx file."""
    sources = (
        (s.id, s.service, s.name, s.tuning, ", ".join(s.roles), s.city, s.county or "", ", ".join(s.areas), s.note)
        for s in plan.sources.values()
    )
    counties = (
        (code, describe(code), ", ".join(plan.areas[area].name for area in areas) or "Not known")
        for code, areas in plan.counties.items()
    )
    questions = ((q.kind, q.text, q.meanwhile, q.cite) for q in open_questions(plan))
    sheets = [
        Sheet("Monitoring matrix", _MATRIX, list(_matrix(plan))),
        Sheet("Counties", ("Code", "County", "Area"), list(counties)),
        Sheet(
            "Sources", ("Id", "Service", "Name", "Found on", "Roles", "City", "County", "Areas", "Note"), list(sources)
        ),
        Sheet(
            "Events", ("Code", "Event", "Action", "Obligation", "Set by", "Originators", "Note"), list(_events(plan))
        ),
        Sheet("Open questions", ("Kind", "Question", "Used meanwhile", "Where"), list(questions)),
    ]
    return xlsx(sheets, caption=" ".join(filter(None, [f"{plan.edition}.", plan.notice])))


def _matrix(plan: Plan) -> Iterator[tuple[str, ...]]:
    if plan.monitoring.withheld:
        yield (WITHHELD,)
        return
    for area, rows in matrix(plan).items():
        for row in rows:
            source = row.participant.source
            yield (
                plan.areas[area].name if area else NO_AREA,
                row.participant.label,
                source.tuning if source else "",
                row.designation,
                *map("\n".join, (row.required, row.recommended, row.alternates, row.cap)),
                *(row.primary, row.backup, row.single_points),
                (source.boosters or "not stated")
                if source and source.service == "fm" and row.participant.roles
                else "",
                row.unknown,
            )


def _events(plan: Plan) -> Iterator[tuple[str, ...]]:
    basis = {"federal": "federal rule", "plan": "the plan", "default": "easplan's default"}
    for event, policy in plan.events.items():
        duty = stated_duty(event, policy)
        obligation = duty.obligation if duty.action == "relay" else ""
        yield (
            event,
            event_name(event),
            action_text(duty),
            obligation,
            basis[duty.basis],
            ", ".join(policy.originators),
            " ".join([*policy_details(policy), policy.note]).strip(),
        )
