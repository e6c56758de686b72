"""A plan that holds what is known before a committee has decided anything: its counties, and the federal codes."""

import datetime as dt
import re
from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from easplan.eas import locations
from easplan.eas.events import EVENTS
from easplan.eas.locations import Place
from easplan.plan.loader.folder import REQUIRED_FILES
from easplan.plan.loader.spelling import SpellingError
from easplan.plan.model import FORMAT
from easplan.tables.importing.areas import county_name
from easplan.tables.importing.counties import counties_in, state_in, whole_counties
from easplan.tables.yaml_write import inline
from easplan.util.findings import UsageError
from easplan.util.templating import render
from easplan.util.wording import series

_FILES = (*REQUIRED_FILES, "contacts", "governance")
_HEADINGS = {
    "warning": "Warnings",
    "emergency": "Emergencies",
    "watch": "Watches",
    "statement": "Statements",
    "test": "Tests",
    "administrative": "Administrative messages",
}


def new_plan(name: str, states: Sequence[str], counties: Sequence[str], today: dt.date) -> dict[str, str]:
    """Each file by its name. With `counties` it is a local plan, and `states` only tell where to look for them."""
    if not re.fullmatch("[A-Za-z0-9][A-Za-z0-9_-]*", name):
        raise UsageError(f"{name} cannot be a plan's name. Use letters, digits and dashes, as in west-virginia.")
    places = _counties(states, counties)
    homes = [state for postal in dict.fromkeys(p.state for p in places) if (state := locations.state(postal))]
    called = re.sub("[-_]", " ", name).title() if counties else series(state.name for state in homes)
    optional = (event for event in EVENTS.values() if event.status == "current" and not event.national)
    values = {
        "name": name,
        "format": FORMAT,
        "title": inline(f"{called} EAS Plan (draft)"),
        "short_title": inline(called),
        "kind": "local" if counties else "state",
        "states": inline([state.state for state in homes]),
        "today": today,
        "counties": [(place.code, inline(county_name(place), in_brackets=False)) for place in places],
        "events": [(_HEADINGS[kind], list(events)) for kind, events in groupby(optional, lambda event: event.kind)],
        "zones": _time_zones(places),
    }
    return {f"{kind}.yaml": render(f"tables/starter/plan/{kind}.yaml.jinja", **values) for kind in _FILES}


def _counties(states: Sequence[str], counties: Sequence[str]) -> list[Place]:
    if not states and not counties:
        raise UsageError("Give --state for a state plan, or --counties for a local one.")
    try:
        postals = tuple(dict.fromkeys(state_in(each.strip()) for text in states for each in text.split(",")))
        codes = sorted({code for text in counties for code in whole_counties(counties_in(text, postals))})
    except SpellingError as error:
        raise UsageError(str(error)) from None
    if not counties:
        return [county for postal in postals for county in locations.counties_of(postal)]
    places = list(filter(None, map(locations.whole_county, codes)))
    if others := [code for code in codes if not locations.whole_county(code)]:
        raise UsageError(f"{others[0]} is {locations.describe(others[0])}, which is not a county.")
    if not places:
        raise UsageError("--counties names no county.")
    return places


def _time_zones(counties: Sequence[Place]) -> list[str]:
    """That of the most people first."""
    people: Counter[str] = Counter()
    for county in counties:
        people[county.timezones[0]] += county.population or 1
    return [zone for zone, _ in people.most_common()]
