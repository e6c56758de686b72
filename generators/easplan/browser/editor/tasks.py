"""Ask for what each of the usual jobs needs, and answer the questions that can be put to a draft."""

import datetime as dt
import html
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from msgspec import structs

from easplan.browser.editor.fields import Field, field_at
from easplan.browser.editor.wording import with_names
from easplan.plan.edit import jobs
from easplan.plan.edit.editing import SOURCES
from easplan.plan.edit.proposal import Edit
from easplan.plan.model import Plan
from easplan.util.findings import UsageError


class UsualJob(NamedTuple):
    function: Callable[..., list[Edit]]
    form: Field
    needs_network: bool = False  # so it cannot be done where monitoring is withheld


def _form(title: str, help: str, *fields: Field) -> Field:
    return Field("", title, "record", help, fields=fields)


def _pick(key: str, label: str, choices: str) -> Field:
    return Field(key, label, "choice", required=True, choices=choices)


def _source_key(key: str, *, required: bool = False) -> Field:
    return field_at((*SOURCES, "any", key), required=required)


def _move_test(plan: Plan, date: str, time: str = "") -> list[Edit]:
    try:
        return jobs.move_test(plan, dt.date.fromisoformat(date), time)
    except ValueError:
        raise UsageError(f"{date} is not a day of the calendar.") from None


_STATION = _pick("station", "Station", "station")
_FREQUENCY = Field("frequency", "New frequency", "text", "In kHz for AM, and otherwise in MHz.", required=True)
_CALL_SIGN = Field("call_sign", "New call sign", "text", required=True)

JOBS = {
    "frequency": UsualJob(
        jobs.change_frequency,
        _form("Change a frequency", "Everyone who monitors the station is told.", _STATION, _FREQUENCY),
    ),
    "call-sign": UsualJob(
        jobs.change_call_sign,
        _form("Change a call sign", "Every list follows. Notes and procedures stay as written.", _STATION, _CALL_SIGN),
    ),
    "county": UsualJob(
        jobs.move_county,
        _form(
            "Move a county",
            "It follows that area's assignment, unless it has its own.",
            _pick("county", "County", "county"),
            _pick("area", "To the area", "area"),
        ),
    ),
    "role": UsualJob(
        jobs.move_role,
        _form(
            "Move an LP role",
            "The area then monitors the new Local Primary.",
            _pick("station", "From", "primary"),
            Field("successor", "To", "choice", "If it is not here, add it first.", required=True, choices="station"),
            Field("role", "Role", "choice", "Only if it has more than one.", usual=False, choices="role"),
        ),
        needs_network=True,
    ),
    "add": UsualJob(
        jobs.add_station,
        _form(
            "Add a station",
            "It follows the assignment of its county or area.",
            structs.replace(_CALL_SIGN, label="Call sign or name"),
            _source_key("service", required=True),
            structs.replace(_FREQUENCY, label="Frequency", required=False),
            *map(_source_key, ("channel", "city", "county")),
        ),
    ),
    "remove": UsualJob(
        jobs.remove_station,
        _form("Remove a station", "It also leaves every assignment and test that names it.", _STATION),
        needs_network=True,
    ),
    "test": UsualJob(
        _move_test,
        _form(
            "Move a monthly test",
            "This moves one month's test. Under Tests you can change the usual day.",
            Field("date", "New day", "date", required=True),
            Field("time", "New time", "text", "Leave it empty to keep the usual time."),
        ),
    ),
    "effective": UsualJob(
        jobs.take_effect,
        _form(
            "Set the day it takes effect",
            "Notices to stations give this day.",
            Field("date", "Takes effect on", "date", required=True),
        ),
    ),
}

_DOWN = Field("down", "Off the air", "list", item=_pick("", "", "listed"))

QUESTIONS = {
    "off_air": _form(
        "What if a station is off the air?",
        "See who would lose the national alert.",
        structs.replace(_DOWN, required=True),
    ),
    "trace": _form(
        "Trace an alert",
        "See who would air it, and how soon. Nothing is sent.",
        _pick("event", "Event", "event"),
        _pick("originator", "Originator", "originator"),
        Field("counties", "For", "list", required=True, item=_pick("", "", "location")),
        Field("sender", "Sent from", "choice", "By default, where the plan has such alerts start.", choices="listed"),
        _DOWN,
    ),
}

_INPUTS = Field(
    "max_inputs", "Most inputs to ask of a station", "text", "By default 4, or the most that the plan asks."
)

SUGGESTIONS = {
    "mend": _form("Give everyone two paths", "Find a few changes that mend the single points of failure.", _INPUTS),
    "replace": _form(
        "Replace a key station",
        "Find a successor for one that has gone silent or withdrawn.",
        _pick("replace", "Station to replace", "station"),
        _INPUTS,
    ),
    "station": _form(
        "A station cannot hear its source",
        "Find what else it can hear, and draft its letter.",
        Field("station", "Call sign", "text", "It need not be listed in the plan.", required=True, choices="listed"),
        Field(
            "cannot_hear",
            "It cannot hear",
            "list",
            "By default, the weakest by estimate.",
            item=_pick("", "", "listed"),
        ),
        Field("county", "Its county", "choice", "Only if neither the plan nor the licenses tell.", choices="location"),
        Field("area", "Its area", "choice", "Only if its county does not tell.", choices="area"),
    ),
    "licenses": _form("Follow the license records", "Take in new call signs, frequencies and stations."),
}


def answer(plan: Plan, today: dt.date, question: str, *, down: Sequence[str] = (), **alert: Any) -> str:
    """Return the report that `easplan reach --down` or `easplan trace` gives, as HTML."""
    from easplan.analysis.alerts.authority import sender_of
    from easplan.analysis.alerts.review import review
    from easplan.analysis.alerts.trace import trace
    from easplan.eas.header import HeaderError, parse_header
    from easplan.eas.message import NO_MESSAGE
    from easplan.outputs.document.html import section_html
    from easplan.outputs.reach import ReachReport
    from easplan.outputs.trace import TraceReport

    if question == "off_air":  # the other sections are about the network as a whole
        sections = ReachReport(plan, down).document().parts[0].sections[:2]
    else:
        if "counties" not in alert:
            raise UsageError("Choose at least one county.")
        codes = "-".join([alert["originator"], alert["event"], *alert["counties"]])
        try:
            header = parse_header(f"ZCZC-{codes}+0100-{today:%j}1700-DRILL   -")
        except HeaderError as error:
            raise UsageError(str(error)) from None
        senders = [alert["sender"]] if "sender" in alert else []
        followed = trace(plan, header, senders=senders, down=down)
        reviewed = review(plan, header, sender_of(plan, header, senders), NO_MESSAGE)
        report = TraceReport(plan, header, None, followed, today, reviewed).document().parts[0].sections
        sections = tuple(sorted(report, key=lambda section: section.title == "The alert"))  # the answer first
    said = with_names(plan, "".join(map(section_html, sections)), html.escape)
    return said.replace("--from", "“Sent from”")
