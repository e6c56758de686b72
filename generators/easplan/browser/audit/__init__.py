"""Check my log: what `audit`, `audit-stations` or `audit-network` gives, whichever the files call for."""

import re
from collections.abc import Mapping

from easplan.audit import Audit
from easplan.audit.findings import audit_findings
from easplan.audit.report import audit_data, audit_document
from easplan.audit.stations import StationAudits, stations_data, stations_document
from easplan.browser.audit.choices import Choices
from easplan.browser.audit.layout import macros, question_html, result_html
from easplan.browser.audit.run import UnplacedStationError, run_audit
from easplan.browser.request import Request
from easplan.util.findings import InputError, UsageError

# Advice gives its flag in parentheses. The page has a control in its place.
_FLAG = re.compile(r" \(--(?:area|county|since|source|timezone|until)\b[^()]*\)")


def prepare(request: Request) -> None:
    """Do what needs no log, which is most of the first wait."""
    macros()


def page(request: Request, answers: Mapping[str, str], blank_map: str = "") -> dict[str, object]:
    """Return the verdict, and the rest of the result as HTML."""
    choices = Choices(answers)
    try:
        result = run_audit(request, choices)
    except UnplacedStationError as error:
        return {"sentence": error.reason, "level": "open", "html": question_html(error.question, choices)}
    except InputError as error:
        raise UsageError(
            " ".join(f"{each.position.file}: {each.message}. {each.fix}" for each in error.findings)
        ) from None
    except UsageError as error:
        raise UsageError(_FLAG.sub("", str(error))) from None
    verdict, html = result_html(result, choices, blank_map)
    return {**verdict._asdict(), "html": _FLAG.sub("", html), "has_report": True}


def report(request: Request, answers: Mapping[str, str], blank_map: str = "") -> dict[str, str]:
    """Return the report to print and sign, as a web page."""
    match result := run_audit(request, Choices(answers)):
        case Audit():
            document = audit_document(result)
        case StationAudits():
            document = stations_document(result)
        case _:
            from easplan.audit.network.report import network_report  # few visits need it

            document = network_report(result, blank_map)
    return {"name": document.title.replace(":", ","), "html": _FLAG.sub("", document.as_html())}


def data(request: Request, answers: Mapping[str, str], blank_map: str = "") -> Mapping[str, object]:
    """Return what the command prints as JSON, which has no map."""
    match result := run_audit(request, Choices(answers)):
        case Audit():
            return audit_data(result, audit_findings(result))
        case StationAudits():
            return stations_data(result)
        case _:
            from easplan.audit.network.data import network_data

            return network_data(result)
