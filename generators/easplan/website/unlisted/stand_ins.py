"""A station that stands for any: the ordinary code writes its files, and its names and places mark the blanks."""

import hashlib
import json
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import islice
from typing import NamedTuple

from markupsafe import escape
from msgspec import structs

from easplan.analysis.duties import Duties, duties, sender_id
from easplan.analysis.event_duties import EventDuty
from easplan.analysis.participants import Participant
from easplan.eas import locations
from easplan.outputs.checklists.settings import short_name
from easplan.outputs.plan_data import plan_json
from easplan.plan.model import EventPolicy, Plan

_ANY_CALL_SIGN = "WXYZ"


class Blank(NamedTuple):
    """A field of one of the lists that the browser fills in."""

    of: str  # station, county, coverage, unserved, state or states
    field: str


# The blanks that no stand-in location marks.
_MARKED = (
    *(Blank("station", field) for field in ("name", "sender", "sheet_tests", "page_tests")),
    Blank("coverage", "elsewhere"),
)


def spellings(plan: Plan, code: str) -> dict[str, str]:
    """Each way in which the files write a place. Only web pages name it, so the names are escaped."""
    names = {"label": locations.describe(code), "short": short_name(plan, code)}
    return {"fips": code[1:], **{field: str(escape(name)) for field, name in names.items()}}


@dataclass(frozen=True)
class StandIns:
    plan: Plan
    own: tuple[str, str]  # its county of license, and one that it covers in another state
    texts: Mapping[Blank, str]

    @classmethod
    def unlike(cls, plan: Plan, real: Collection[str]) -> "StandIns":
        """Ones that cannot be taken for the plan's own text, or for the `real` locations."""
        text = plan_json(plan)
        (state, county, unserved), (states, coverage, _) = islice(_unmentioned(plan, text + json.dumps([*real])), 2)
        places = {"state": state, "county": county, "unserved": unserved, "states": states, "coverage": coverage}
        named = {Blank(of, field): said for of, code in places.items() for field, said in spellings(plan, code).items()}
        mark = hashlib.sha256(text.encode(errors="replace")).hexdigest()[:12]
        marks = {blank: f"{mark}{index}" for index, blank in enumerate(_MARKED)}
        return cls(plan, (county, coverage), named | marks)

    def text(self, of: str, field: str) -> str:
        return self.texts[Blank(of, field)]

    def duties(self, station: Participant, covered: Collection[str]) -> Duties:
        """A station's, with the stand-ins for its name and places. `covered` are the `only_in` events that apply."""
        real = replace(duties(self.plan, station), locations=self.own, events=self._events(station, covered))
        if station.source:
            return real
        name = self.text("station", "name")
        has_sender = sender_id(self.plan, replace(station, id=_ANY_CALL_SIGN)) is not None
        sender = self.text("station", "sender") if has_sender else None
        return replace(real, participant=replace(station, id=name, label=name), sender_id=sender)

    def _events(self, station: Participant, covered: Collection[str]) -> dict[str, EventDuty]:
        moved = replace(station, county=self.own[0], coverage=(*station.coverage, self.own[1]))
        there = duties(self.plan, moved)
        events = {}
        for event, duty in there.events.items():
            further = duty.locations[len(there.locations) :]
            policy = self.plan.events.get(event, EventPolicy())
            if event in covered:
                duty = duties(self.plan, replace(moved, coverage=policy.only_in)).events[event]
            added = policy.locations if duty.action == "relay" else ()  # even those that the station has anyway
            events[event] = structs.replace(duty, locations=tuple(dict.fromkeys((*self.own, *further, *added))))
        return events


def _unmentioned(plan: Plan, text: str) -> Iterator[list[str]]:
    """States that the text never mentions, each with its first two counties."""
    for state in reversed(locations.states()):
        codes = [state.code, *(county.code for county in locations.counties_of(state.state)[:2])]
        said = [said for code in codes for said in spellings(plan, code).values()]
        if len(codes) == 3 and f'"{state.code[:3]}' not in text and not any(each in text for each in said):
            yield codes
