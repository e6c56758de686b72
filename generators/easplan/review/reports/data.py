"""What `easplan diff --format json` prints."""

from collections.abc import Sequence

from easplan.outputs.findings import findings_data
from easplan.review.diff.notices import Notice
from easplan.review.diff.reach import ReachChange
from easplan.review.reports.changes import change_data
from easplan.review.reports.report import overall, reach_text
from easplan.review.review import Review


def review_data(reviews: Sequence[Review]) -> dict[str, object]:
    return {
        "significance": overall(reviews),
        "changes": [{"plan": one.name, **change_data(change)} for one in reviews for change in one.changes],
        "affected": list(dict.fromkeys(notice.id for one in reviews for notice in one.notices)),
        "passes_gate": not any(one.objections for one in reviews),
        "plans": [_plan_data(one) for one in reviews if not one.is_quiet],
    }


def _plan_data(review: Review) -> dict[str, object]:
    return {
        "plan": review.name,
        "significance": review.significance,
        "old_version": review.old_version or None,
        "new_version": review.new_version or None,
        "objections": list(review.objections),
        "approvers": list(review.procedure.approvers) if review.procedure else None,
        "notices": list(map(notice_data, review.notices)),
        "network_withheld": review.network_withheld,
        "reach": list(map(_reach_data, review.reach)),
        "new_findings": findings_data(review.new_findings)["findings"],
        "gone_findings": findings_data(review.gone_findings)["findings"],
        "standing_errors": findings_data(review.standing_errors)["findings"],
        "waivers_added": [{"rule": one.rule, "subject": one.subject, "reason": one.reason} for one in review.waivers],
    }


def notice_data(notice: Notice) -> dict[str, object]:
    return {"id": notice.id, "label": notice.label, "settings": [setting._asdict() for setting in notice.settings]}


def _reach_data(change: ReachChange) -> dict[str, object]:
    return {
        "summary": reach_text(change),
        "change": "gained" if change.gained else "removed",
        "weakness": change.weakness,
        "source": change.source or None,
        "stations": change.who.participants,
        "counties": change.who.counties,
        "people": change.who.people,
    }
