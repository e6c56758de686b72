"""A station that stands for any: the ordinary code writes its files, and its names and places mark the blanks."""

import hashlib
import json
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import islice
from typing import NamedTuple

from markupsafe import escape

from easplan.analysis.duties import Duties, duties
from easplan.analysis.participants import Participant
from easplan.analysis.relaying import event_duties
from easplan.eas import locations
from easplan.outputs.checklists.settings import short_name
from easplan.outputs.plan_data import plan_json
from easplan.plan.model import Plan


class Blank(NamedTuple):
    """A field of one of the lists that the browser fills in."""

    of: str  # station, county, coverage, unserved, state or states
    field: str


# What is said of a station or a place in pages alone, where no stand-in location can mark it.
_MARKED = (
    *(Blank("station", field) for field in ("name", "sender", "sheet_tests", "page_tests")),
    *(Blank(of, "item") for of in ("county", "coverage")),
    Blank("coverage", "elsewhere"),
)


def spellings(plan: Plan, code: str) -> dict[str, str]:
    """Each way in which the files write a place. Only web pages name it, so the names are escaped."""
    names = {"label": locations.describe(code), "short": short_name(plan, code)}
    return {"fips": code[1:], **{field: str(escape(name)) for field, name in names.items()}}


@dataclass(frozen=True)
class StandIns:
    plan: Plan
    own: tuple[str, str]  # its county of licence, and one that it covers in another state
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

    def duties(self, participant: Participant, covered: Collection[str]) -> Duties:
        """A real participant's, with the stand-ins for its places. `covered` are the `only_in` events that apply."""
        plan, real = self.plan, duties(self.plan, participant)
        events = event_duties(plan, participant, self.own)
        for event in covered:
            policy = plan.events[event]
            codes = tuple(dict.fromkeys((*events[event].locations, *policy.locations)))
            events[event] = replace(event_duties(plan, participant, policy.only_in)[event], locations=codes)
        if participant.source:
            return replace(real, locations=self.own, events=events)
        name = self.text("station", "name")
        return replace(
            real,
            participant=replace(participant, id=name, label=name),
            sender_id=real.sender_id and self.text("station", "sender"),
            locations=self.own,
            events=events,
        )


def _unmentioned(plan: Plan, text: str) -> Iterator[list[str]]:
    """States that the text never mentions, each with its first two counties."""
    for state in reversed(locations.states()):
        codes = [state.code, *(county.code for county in locations.counties_of(state.state)[:2])]
        said = [said for code in codes for said in spellings(plan, code).values()]
        if len(codes) == 3 and f'"{state.code[:3]}' not in text and not any(each in text for each in said):
            yield codes
