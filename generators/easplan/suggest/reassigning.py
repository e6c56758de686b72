"""Edit who monitors whom, in ways that hold whichever of the other suggestions are taken."""

from collections.abc import Collection, Iterable, Sequence
from typing import Any

from easplan.analysis.participants.assignments import matching_assignments
from easplan.analysis.participants.roster import Participant
from easplan.analysis.participants.units import dependents_of
from easplan.plan.edit.contents import with_ids
from easplan.plan.edit.editing import SOURCES, Editing
from easplan.plan.loader.tree import KeyPath
from easplan.plan.model import Entry, License, Plan

ASSIGNMENTS = ("monitoring", "assignments")
WAIVERS = ("waivers", "waivers")
_NEEDS = ("required", "recommended", "alternates")


class Reassigning(Editing):
    """An editing that remembers who has been given a new assignment. It adds assignments, and removes none."""

    def __init__(self, plan: Plan) -> None:
        super().__init__(plan)
        self.plan = plan
        self._moved: dict[str, list[KeyPath]] = {}

    def followed_by(self, participant: Participant) -> list[KeyPath]:
        """Return the paths of the assignments that a participant now follows, which is usually one."""
        indexes = matching_assignments(self.plan, participant)
        return self._moved.get(participant.id) or [(*ASSIGNMENTS, index) for index in indexes]

    def add_assignment(self, assignment: dict[str, Any], followers: Iterable[Participant]) -> None:
        path = (*ASSIGNMENTS, len(self[ASSIGNMENTS] or ()))
        self.put(path, assignment)
        self._moved |= {each.id: [path] for each in followers}

    def set_apart(self, station: Participant) -> list[KeyPath]:
        """Give a station a copy of the assignment that it shares with others, and return the paths of its own."""
        followed, own = self.followed_by(station), []
        for path in followed:
            if (stations := self[*path, "for", "stations"] or []) == [station.id]:
                own.append(path)
            elif station.id in stations:
                self.put((*path, "for", "stations"), [id for id in stations if id != station.id])
        if own:
            self._moved[station.id] = own
        else:
            itself = dict.fromkeys([station.id, *(each.id for each in dependents_of(self.plan, station))])
            shared = with_ids(self[followed[0]], (*ASSIGNMENTS, 0), itself) if followed else None
            needs = {key: value for key, value in (shared or {}).items() if key in (*_NEEDS, "incomplete")}
            self.add_assignment({"for": {"stations": [station.id]}, **needs}, [station])
        return self.followed_by(station)

    def require(self, path: KeyPath, source: str, instead_of: str = "") -> None:
        """Have an assignment require a source. It keeps any input that it had, or takes that of the one it replaces."""
        required, recommended, alternates = (self[*path, key] or [] for key in _NEEDS)
        if any(entry.get("source") == source and "via" not in entry for entry in required):
            return
        replaced: dict[str, Any] = next((entry for entry in required if _tuned_to(entry) == [instead_of]), {})
        earlier = next((entry for entry in recommended if _tuned_to(entry) == [source]), replaced)
        new = {"source": source} | ({"input": earlier["input"]} if "input" in earlier else {})
        entries = [new if each is replaced else each for each in required] if replaced else [*required, new]
        self.put((*path, "required"), [each for each in entries if _tuned_to(each) != [instead_of]])
        self.put((*path, "recommended"), [entry for entry in recommended if entry is not earlier] or None)
        self.put((*path, "alternates"), [id for id in alternates if id != source] or None)

    def settle_choice(self, path: KeyPath, source: str) -> None:
        """Make a source one of those that must be picked from a choice of several, if it is in one."""
        required = self[*path, "required"] or []
        for index, entry in enumerate(required):
            if entry.get("choose", 1) > 1 and source in entry["any_of"]:
                inputs, others = entry.get("input", []), [id for id in entry["any_of"] if id != source]
                rest = _retuned(entry | {"choose": entry["choose"] - 1, "input": inputs[1:]}, others)
                parts = ({"source": source, "input": inputs[:1]}, rest)
                settled = [{key: to for key, to in each.items() if to and (key, to) != ("choose", 1)} for each in parts]
                self.put((*path, "required"), [*required[:index], *settled, *required[index + 1 :]])
                return

    def stop_requiring(self, path: KeyPath, sources: Collection[str]) -> None:
        """Take some sources out of all that an assignment requires, its choices included."""
        self.put((*path, "required"), _without(self[*path, "required"] or [], sources) or None)

    def substitute(self, path: KeyPath, old: Collection[str], new: str) -> None:
        """Name one source wherever an assignment names any of some others, unless it would then be named twice."""
        named = {id for key in _NEEDS[:2] for entry in self[*path, key] or () for id in _tuned_to(entry)}
        first = next((id for id in old if id in named), "") if new not in named else ""
        for key in _NEEDS[:2]:
            entries = (
                _retuned(entry, [new if id == first else id for id in _tuned_to(entry)])
                for entry in self[*path, key] or ()
            )
            self.put((*path, key), _without(entries, old) or None)
        alternates = dict.fromkeys(new if id in old else id for id in self[*path, "alternates"] or ())
        self.put((*path, "alternates"), [id for id in alternates if id != new or not (first or new in named)] or None)

    def list_station(self, license: License, **more: Any) -> None:
        """Add a licensed station to the plan's sources, unless it is there."""
        if self[*SOURCES, license.id] is None:
            self.put((*SOURCES, license.id), entry_of(license) | more)


def entry_of(license: License) -> dict[str, Any]:
    """Return a licensed station as sources.yaml would have it."""
    entry = {
        "service": license.service,
        "frequency": license.frequency and str(license.frequency),
        "channel": license.channel,
        "rf_channel": license.rf_channel,
        "facility_id": license.facility_id,
        "city": license.city,
        "county": license.county,
        "decoder_only": (license.kind, license.station_class) == ("fm", "D"),
    }
    return {key: value for key, value in entry.items() if value}


def entry_data(entry: Entry) -> dict[str, Any]:
    """Return what an entry asks for, as monitoring.yaml would have it, without another station's input or note."""
    if entry.via:
        return {"source": entry.named[0], "via": entry.via}
    if len(entry.named) == 1:
        return {"source": entry.named[0]}
    return {"any_of": list(entry.named)} | ({"choose": entry.choose} if entry.choose > 1 else {})


def _tuned_to(entry: dict[str, Any]) -> Sequence[str]:
    return [entry["via"]] if "via" in entry else entry.get("any_of") or [entry["source"]]


def _retuned(entry: dict[str, Any], sources: Sequence[str]) -> dict[str, Any]:
    """Return an entry with other sources to tune to. A note on one source does not pass to another."""
    if sources == _tuned_to(entry):
        return entry
    if len(sources) == 1:
        return {"source": sources[0]} | ({"input": entry["input"][:1]} if "input" in entry else {})
    return entry | {"any_of": sources} | ({"choose": min(entry["choose"], len(sources))} if "choose" in entry else {})


def _without(entries: Iterable[dict[str, Any]], sources: Collection[str]) -> list[dict[str, Any]]:
    left = ((entry, [id for id in _tuned_to(entry) if id not in sources]) for entry in entries)
    return [_retuned(entry, ids) for entry, ids in left if ids]
