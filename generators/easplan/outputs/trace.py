"""Report an alert's way through a plan, as a document, as data and as a map."""

import datetime as dt
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from easplan.analysis.alerts.review import AlertReview
from easplan.analysis.alerts.trace import CountyOutcome, Outcome, Trace
from easplan.analysis.network.resilience import population
from easplan.eas.cap import CapMessage
from easplan.eas.events import FEDERAL_DEADLINES, ORIGINATORS
from easplan.eas.header import Header
from easplan.eas.locations import describe, lookup
from easplan.outputs.document import Document, part
from easplan.outputs.document.blocks import Items, Paragraph, Table, Verbatim, section
from easplan.outputs.findings import finding_data
from easplan.outputs.maps.shades import Shade, View
from easplan.outputs.orders.events import event_name
from easplan.plan.model import Plan
from easplan.rules.activation import DRAFT_RULES
from easplan.util.findings import Position
from easplan.util.wording import counted, length_of_time, series

_SHADES = {
    "by all": Shade("Aired by the county's stations", "#44bb99"),
    "by some": Shade("Sure to be aired only by some listed stations", "#eedd88", "dots"),
    "perhaps": Shade("Not sure to be aired", "#dddddd", "stripes"),
    "no": Shade("Not aired", "#ee8866", "cross"),
}
UNTARGETED = Shade("Not addressed", "#f4f4f4")
_CONDITIONS = {
    "recommended": "Hear it only if they monitor a recommended source",
    "choice": "Hear it only with the right choice of source",
    "gap": "Not known to hear it: not all that feeds them is known",
    None: "Never hear it",
}
_NOT_RELAYED = {"log": "Hear it and only log it", "ignore": "Hear it and ignore it"}


@dataclass(frozen=True)
class TraceReport:
    """What `easplan trace` prints about one alert."""

    plan: Plan
    header: Header | None
    cap: CapMessage | None
    trace: Trace | None  # None for a CAP message that is not for air
    today: dt.date
    review: AlertReview | None = None  # with a trace

    def document(self) -> Document:
        """Return what `easplan trace` prints as text."""
        relayers = Table(("Station or group", "Hears it", "Airs it"), tuple(self.relayers()))
        sections = part(
            section("Warnings", self.warnings(), self.unchecked()),
            section("The alert", Verbatim(str(self.header or "")), *map(Paragraph, self.explanation())),
            section("Counties", *map(Paragraph, self.counties())),
            section("Who airs it, if everyone waits until their deadline", relayers),
            section("Who does not", *map(Paragraph, self.others())),
        )
        return Document("One alert's way through the plan", self.plan.edition, self.plan.notice, (sections,))

    def warnings(self) -> Items:
        """Return what the plan has against the alert."""
        concerns = self.review.concerns if self.review else ()
        return Items(tuple(f"{concern.message} {concern.fix}".strip() for concern in concerns))

    def unchecked(self) -> Paragraph:
        """Return a line on what the reader must look for in the text, since no check can."""
        parts = series(f"the {part}" for part in (self.review.unchecked if self.review else ()))
        return Paragraph(parts and f"Not checked: whether the text gives {parts}. Read it for that yourself.")

    def explanation(self) -> Iterator[str]:
        """Yield sentences on what the alert is and what the plan makes of it."""
        if cap := self.cap:
            yield f"CAP message {cap.identifier} from {cap.sender}" + (f": {cap.headline}" if cap.headline else ".")
            yield from cap.remarks
            yield from (f"Nobody airs it. {reason}" for reason in cap.not_aired_because)
        if header := self.header:
            yield from self._header_in_words(header)
            yield from header.irregularities()
        if self.trace:
            yield from self._under_the_plan(self.trace)

    def _header_in_words(self, header: Header) -> Iterator[str]:
        issued = header.issued(self.cap.sent if self.cap else dt.datetime.combine(self.today, dt.time(12), dt.UTC))
        sender = "" if self.cap else f", sent by {header.sender.strip() or 'an unnamed unit'}"
        originator = ORIGINATORS.get(header.originator, "an unknown originator")
        yield f"{header.event} ({event_name(header.event)}) from {header.originator} ({originator}){sender}."
        yield f"For {'; '.join(map(describe, header.locations))}."
        year = "" if self.cap else " (a header has no year, so the nearest is taken)"
        validity = length_of_time(int(header.valid_for.total_seconds()))
        yield f"Issued {issued:%Y-%m-%d at %H:%M} UTC{year}, and valid for {validity}."

    def _under_the_plan(self, trace: Trace) -> Iterator[str]:
        originator, event = trace.header.originator, trace.header.event
        if event not in self.plan.events and event not in FEDERAL_DEADLINES:
            yield f"Those who hear {event} log it."
        if self.review:
            yield from self._on_its_authority(self.review, trace.header)
        if (policy := self.plan.events.get(event)) and policy.from_state and trace.level != "weather":
            yield self._on_its_sender(trace)
        if not trace.counties:
            yield "It names no county of this plan."
        elif unplaced := [county.code for county in trace.counties if len(self.plan.counties[county.code]) != 1]:
            counties = counted(len(unplaced), "county", "counties")
            yield f"{self.plan.our_text} does not settle the area of {counties} that it names."
        if trace.unplaced:
            yield (
                f"{self.plan.our_text} gives no county for {series(trace.unplaced, most=6)}. "
                "Any that cover this place may air it, but are taken here to act only on statewide alerts."
            )
        if start := [id for id in trace.start if id not in trace.down]:
            yield f"It is a {trace.level} alert, and enters at {series(start, most=8)}."
        elif trace.start:
            yield "Every source at which it could enter is off the air."
        else:
            yield f"The plan does not say where a {trace.level} alert from {originator} enters. Give --from."
        if trace.down:
            yield f"Off the air: {series(trace.down)}."

    def _on_its_authority(self, review: AlertReview, header: Header) -> Iterator[str]:
        sender = review.sender
        if sender.is_assumed:
            yield f"It does not show who first sent it, so it is taken as from {sender.name}. If not, give --from."
        if review.allowed:
            yield f"The plan allows {header.event} from {sender.name}."
        elif self.cap and self.cap.originator_assumed and review.allowed is False:
            policy = self.plan.events.get(header.event)
            if senders := series((code for code in policy.originators if code != "CIV") if policy else (), "or"):
                yield f"If it is really from {senders}, say so with --originator."

    def _on_its_sender(self, trace: Trace) -> str:
        if trace.level == "state":
            return f"It is taken as the State's, for which the plan has its own rule on {trace.header.event}."
        origins = series((id for id, source in self.plan.sources.items() if source.originates("state")), "or")
        how = f" If so, give --from {origins}." if origins else ""
        return f"It is taken as a local alert. The plan asks otherwise if the State sent it.{how}"

    def relayers(self) -> Iterator[tuple[str, str, str]]:
        """Yield a row for each participant that airs the alert: who, from where and how soon."""
        relaying = (outcome for outcome in self._outcomes() if outcome.latest is not None)
        for outcome in sorted(relaying, key=lambda outcome: outcome.latest or 0):
            when = f"within {_delay_text(outcome.latest)}" if outcome.latest else "at once"
            source = f"from {outcome.heard_from}" if outcome.heard_from else "where it enters"
            yield outcome.participant.id, source, when + (", when it may have expired" if outcome.may_expire else "")

    def others(self) -> Iterator[str]:
        """Yield a sentence for each reason why participants do not air it."""
        kinds = defaultdict(list)
        for outcome in self._outcomes():
            if self.trace and outcome.participant.id in self.trace.unplaced:
                kinds["Not known, for want of a county"].append(outcome.participant.id)
            elif outcome.action in _NOT_RELAYED:
                kinds[_NOT_RELAYED[outcome.action]].append(outcome.participant.id)
            elif outcome.action == "unreached":
                concerned = outcome.would == "relay"
                kind = _CONDITIONS[outcome.hears_if] if concerned else "Not sure to hear it, and would not relay it"
                kinds[kind].append(outcome.participant.id)
        return (
            f"{kind}: {series(ids, most=None if kind in _CONDITIONS.values() else 12)}." for kind, ids in kinds.items()
        )

    def counties(self) -> Iterator[str]:
        """Yield a sentence for each degree to which the counties are sure to hear it."""
        for aired, shade in _SHADES.items():
            if codes := self._counties(aired):
                names = series(
                    (place.name for place in map(lookup, codes) if place), most=12 if aired == "by all" else None
                )
                size = f"{counted(len(codes), 'county', 'counties')}, about {population(codes):,} people"
                yield f"{shade.label} ({size}): {names}."

    def data(self) -> dict[str, Any]:
        """Return what `easplan trace --format json` prints."""
        trace, review, without = self.trace, self.review, self._counties("no")
        return {
            "header": str(self.header) if self.header else None,
            "plan": self.plan.name,
            "notice": self.plan.notice,
            "explanation": list(self.explanation()),
            "originator_assumed": bool(self.cap and self.cap.originator_assumed),
            "for_air": trace is not None,
            "level": trace and trace.level,
            "allowed": review and review.allowed,
            "sender": review and review.sender.name,
            "seconds": review and review.seconds,
            "findings": list(self._findings()),
            "unchecked": list(review.unchecked) if review else [],
            "start": list(trace.start) if trace else [],
            "participants": [
                {
                    "id": outcome.participant.id,
                    "action": outcome.action,
                    "latest_seconds": outcome.latest,
                    "heard_from": outcome.heard_from,
                    "may_expire": outcome.may_expire,
                    "filter_action": outcome.would,
                    "hears_if": outcome.hears_if,
                    "required": outcome.is_required,
                }
                for outcome in self._outcomes()
            ],
            "counties": [
                {"code": county.code, "aired": county.aired, "aired_by": list(county.aired_by)}
                for county in (trace.counties if trace else ())
            ],
            "left_without": {"counties": without, "people": population(without)},
        }

    def view(self) -> View:
        """Return each county's shade, by whether the alert is aired there."""
        return self.shaded(lambda county: _SHADES[county.aired], _SHADES.values(), self.explanation())

    def shaded(self, shade: Callable[[CountyOutcome], Shade], legend: Iterable[Shade], notes: Iterable[str]) -> View:
        """Return a view of the plan with the alert's counties shaded. The legend keeps only the shades in use."""
        shades = dict.fromkeys(self.plan.counties, UNTARGETED)
        shades |= {county.code: shade(county) for county in (self.trace.counties if self.trace else ())}
        title = f"Who airs this {event_name(self.header.event) if self.header else 'message'}?"
        used = tuple(each for each in dict.fromkeys((*legend, UNTARGETED)) if each in shades.values())
        return View(title, shades, used, (*notes, self.plan.edition, self.plan.notice))

    def _findings(self) -> Iterator[dict[str, object]]:
        for rule, message, fix in self.review.concerns if self.review else ():
            yield finding_data(DRAFT_RULES[rule].finding(Position("alert"), message, fix))

    def _outcomes(self) -> tuple[Outcome, ...]:
        return self.trace.outcomes if self.trace else ()

    def _counties(self, aired: str) -> list[str]:
        return [county.code for county in (self.trace.counties if self.trace else ()) if county.aired == aired]


def _delay_text(seconds: int) -> str:
    minutes, rest = divmod(seconds, 60)
    return " ".join(length_of_time(part) for part in (minutes * 60, rest) if part)
