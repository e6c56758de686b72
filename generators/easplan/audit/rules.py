"""Declare the rules of `easplan audit` and `easplan audit-network`."""

from functools import partial

from easplan.rules.registry import declare

_declare = partial(declare, command="audit")

WEEKLY_NOT_RECEIVED = _declare(
    "weekly-not-received",
    "error",
    """A whole week of the log has nothing valid from a required source, or from IPAWS.

    A monthly test or a real alert from that source would stand in for its weekly test. The station must find the cause
    and write it in the log.
    """,
    citation="11.35(a), 11.61(a)(2)",
)
WEEKLY_NOT_SENT = _declare(
    "weekly-not-sent",
    "error",
    """A whole week of the log has no test sent, and no alert aired in its place.

    None is due in the week of a monthly or national test, or from a station that needs no encoder.
    """,
    citation="11.61(a)(2)",
)
MONTHLY_NOT_RECEIVED = _declare(
    "monthly-not-received",
    "error",
    """The log covers every day on which a month's test could fall, and has no test for the station's locations.

    A national test stands in for it, and another plan's test does not.
    """,
    citation="11.35(a), 11.61(a)(1)",
)
MONTHLY_INCOMPLETE = _declare(
    "monthly-incomplete",
    "error",
    """The log shows that a monthly test aired without its attention signal, its script or its end of message.

    A station that needs no encoder owes only the script. A log that does not list the parts is not judged.
    """,
    citation="11.61(a)(1)",
)
NOT_RELAYED = _declare(
    "not-relayed",
    "error",
    """A monthly test, a national alert or an alert that the plan requires was received, and the log has no relay of it.

    Alerts whose relay is voluntary are not judged, and nor is another plan's monthly test.
    """,
    citation="11.51(m)",
)
RELAYED_LATE = _declare(
    "relayed-late",
    "error",
    """A required relay came after its deadline, counted from the first copy received.

    "At once" is taken as two minutes. Where the plan sets no deadline, the federal 15 minutes is used.
    """,
    citation="11.51(m), (n)",
)
OFF_AIR_TEST = _declare(
    "off-air-test",
    "error",
    """The weekly test that the plan asks for, after a monthly test missed off the air, is late or not in the log.""",
)
MISS_EXPLAINED = _declare(
    "miss-explained",
    "warning",
    """A test was not received, and its cause is given, which is what the rules ask.

    A test or relay that was not sent stays an error, and is shown with its cause.
    """,
    citation="11.35(a)",
)
CAUSE_UNUSED = _declare(
    "cause-unused",
    "warning",
    """A row says that a test or relay was missed, and it fits none of that week's misses, or more than one.""",
)
AIRED_AGAINST_PLAN = _declare(
    "aired-against-plan",
    "error",
    """An alert aired that the plan has the station log or ignore, or relay only from other originators.""",
    citation="11.55(b)",
)
AIRED_UNEXPECTED = _declare(
    "aired-unexpected",
    "warning",
    """An alert aired that was for elsewhere, outside its valid time, a repeat, or one that the plan does not ask for.

    So is a national alert that the log does not show coming in, and a monthly test that the station starts out of
    turn. None excuses a miss, though a real alert or a monthly test still does for the week's own test. If the station
    covers more counties, give them with --county. A false alert must be reported to the FCC within 24 hours.
    """,
    citation="11.33(a)(10), 11.45(b)",
)
NOT_KNOWN = _declare(
    "not-known",
    "warning",
    """The logs or the plan cannot tell whether something was done.

    It is neither a pass nor a miss. The finding says what would settle it.
    """,
)
SOURCE_UNMATCHED = _declare(
    "source-unmatched",
    "warning",
    """A sender in the log cannot be matched to one of the plan's sources.

    It proves no source until --source says which it is. A committee can settle that for everyone with `sender_id` in
    sources.yaml.
    """,
)
RECEIVER_MISTUNED = _declare(
    "receiver-mistuned",
    "warning",
    """The log gives a receiver's frequency, and it is not that of a source that the station should be hearing.""",
    citation="11.52(d)",
)
HEADER_ODD = _declare(
    "header-odd",
    "warning",
    """A header is well formed, but has a code or a validity that the rules do not have.

    It is judged like any other.
    """,
    citation="11.31",
)
LOG_CLOCK = _declare(
    "log-clock",
    "warning",
    """A header was logged after it expired, or over 15 minutes before it was issued.

    Such a header proves nothing: it is a replay, or its sender's clock is wrong. Where every header is out by the same
    amount, it is the log's clock or time zone that is wrong, and the records count.
    """,
    citation="11.33(a)(10)",
)
LOG_LINE = _declare(
    "log-line",
    "warning",
    """A line looks like a record and cannot be read.

    It proves nothing. A test or relay that it may hold is not known, and is no error. A line that can hold none,
    such as a total, excuses nothing.
    """,
)
LOG_UNREADABLE = _declare(
    "log-unreadable",
    "error",
    """A file has no record that can be read, or is past the limit of size.""",
)
LOG_SILENT = _declare(
    "log-silent",
    "error",
    """A log has no record at all for over five weeks, and does not say why.

    It is reported once, and those weeks are not judged. A mistyped date, or a clock that was reset, looks the same.
    """,
    citation="11.35(a)",
)
LONG_REPAIR = _declare(
    "long-repair",
    "warning",
    """The unit was out of service for over 60 days, which needs the FCC's permission.""",
    citation="11.35(b), (c)",
)
LOG_GAP = _declare(
    "log-gap",
    "warning",
    """One log ends a week or more before the next begins, and the time between is not judged.""",
)
LOG_UNPLACED = declare(
    "log-unplaced",
    "error",
    """A file among several stations' logs is not that of a station that the plan or its licenses can place.

    It is left out, and the other logs are audited.
    """,
    command="audit-network",
)
