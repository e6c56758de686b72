"""Report on a drafted alert, as a document, as data and as a map."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from easplan.analysis.alerts.draft import Draft
from easplan.analysis.alerts.review import WORDS_A_MINUTE
from easplan.analysis.alerts.trace import CountyOutcome
from easplan.eas.locations import describe
from easplan.eas.message import PHONE_LIMITS
from easplan.outputs.document import Document, part
from easplan.outputs.document.blocks import Facts, Items, Paragraph, Text, Verbatim, labeled, section
from easplan.outputs.maps.shades import Shade, View
from easplan.outputs.orders.events import event_name
from easplan.outputs.trace import UNTARGETED, TraceReport
from easplan.plan.model import Plan
from easplan.util.wording import counted, length_of_time, series

_ALL_MUST = Shade("Every station must air it", "#44bb99")
_SOME_MUST = Shade("Some stations must air it", "#77aadd", "bands")
_MAY = Shade("Stations may air it, and none must", "#eedd88", "dots")
_UNSURE = Shade("Not sure to reach any station", "#dddddd", "stripes")
_NOBODY = Shade("Nobody is set to air it", "#ee8866", "cross")
SHADES = (_ALL_MUST, _SOME_MUST, _MAY, _UNSURE, _NOBODY, UNTARGETED)
_LAST_WORD = "A warning does not stop you. The official who asks for an alert has the last word."
_NO_WARNING = "None from these checks, which cannot judge the emergency."


@dataclass(frozen=True)
class DraftReport:
    """What `easplan draft` and the site's page show."""

    plan: Plan
    draft: Draft
    today: dt.date

    def document(self) -> Document:
        """Return the warnings, then the alert, then who airs it."""
        warnings = self._traced.warnings()
        sections = part(
            section("Warnings", warnings, Paragraph(_LAST_WORD if warnings else _NO_WARNING), self._traced.unchecked()),
            section("The alert", Verbatim(str(self.draft.trace.header)), Facts(tuple(self._facts()))),
            section("Who airs it", Items(tuple(self._counties())), Paragraph(self._caveat(), "aside")),
        )
        return Document("Check of a draft. Nothing is sent", self.plan.edition, self.plan.notice, (sections,))

    def data(self) -> dict[str, Any]:
        """Return what `easplan draft --format json` prints."""
        traced = self._traced.data()
        shared = ("header", "plan", "notice", "sender", "allowed", "seconds", "findings", "unchecked", "participants")
        counties = zip(traced["counties"], self.draft.trace.counties, strict=True)
        return {key: traced[key] for key in shared} | {
            "counties": [data | {"required_of": list(county.required_of)} for data, county in counties]
        }

    def view(self) -> View:
        """Return each county's shade, by who must air the alert there and who may."""
        return self._traced.shaded(_shade, SHADES, ["A draft. Nothing was sent."])

    @property
    def _traced(self) -> TraceReport:
        trace = self.draft.trace
        return TraceReport(self.plan, trace.header, None, trace, self.today, self.draft.review)

    def _facts(self) -> Iterator[tuple[str, str]]:
        header, review, message = self.draft.trace.header, self.draft.review, self.draft.message
        yield "Event", f"{event_name(header.event)} ({header.event})"
        yield "From", review.sender.name
        yield "For", "; ".join(map(describe, header.locations))
        rounded = "" if header.valid_for == self.draft.asked_for else ", the nearest that a header can hold"
        yield "Valid for", length_of_time(int(header.valid_for.total_seconds())) + rounded
        pace = f"About {counted(review.seconds or 0, 'second')}, at {WORDS_A_MINUTE} words a minute"
        yield "To read aloud", pace if review.seconds else "No text was given"
        for text, (kind, limit) in zip((message.short_phone, message.long_phone), PHONE_LIMITS.items(), strict=True):
            if text:
                yield f"Phones, {kind}", f"{len(text)} of {limit} characters"

    def _counties(self) -> Iterator[Text]:
        """Yield a line for each set of counties where the same stations air it."""
        alike: dict[str, list[str]] = {}
        for county in self.draft.trace.counties:
            alike.setdefault(self._who_airs(county), []).append(describe(county.code).rpartition(",")[0])
        return (labeled(series(names, most=12), who) for who, names in alike.items())

    def _who_airs(self, county: CountyOutcome) -> str:
        if (shade := _shade(county)) in (_ALL_MUST, _UNSURE, _NOBODY):
            return f"{shade.label}."
        must = series((self.plan.sources[id].label for id in county.required_of), most=8)
        named = series((self.plan.sources[id].label for id in county.aired_by if id not in county.required_of), most=8)
        may = ("other stations" if must else "stations") if county.aired == "by all" else named
        clauses = "; ".join(filter(None, [must and f"{must} must air it", may and f"{may} may air it"]))
        rest = "" if county.aired == "by all" else " Other stations are not sure to."
        return f"{clauses[0].upper()}{clauses[1:]}{'' if must else ', and none must'}.{rest}"

    def _caveat(self) -> str:
        if not self.draft.trace.counties:
            return "It names no county of this plan."
        if any(county.aired == "perhaps" for county in self.draft.trace.counties):
            return f"{self.plan.our_text} does not show a sure path from this sender to those stations."
        return ""


def _shade(county: CountyOutcome) -> Shade:
    if f"county:{county.code}" in county.required_of:
        return _ALL_MUST
    if county.required_of:
        return _SOME_MUST
    return {"perhaps": _UNSURE, "no": _NOBODY}.get(county.aired, _MAY)
