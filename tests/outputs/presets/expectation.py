"""What a plan asks of a participant, worked out afresh from the format's rules. It uses none of easplan's duties."""

from typing import NamedTuple

from msgspec import structs

from easplan.eas import locations
from easplan.eas.events import EVENTS

FEDERAL = {"EAN": 0, "NPT": 0, "RMT": 3600}
MARINE = {"57", "58", "59", "61", "65", "73", "75", "77", "91", "92", "93", "94", "96", "97", "98"}  # 47 CFR 11.31(f)


class Wanted(NamedTuple):
    action: str
    within: int | None = None


def concerns(alert, own):
    """Whether an alert's location matches any of a participant's."""
    for code in own:
        same_state = alert[1:3] == code[1:3]
        if same_state and alert == f"0{code[1:3]}000":
            return True
        if alert[1:] == code[1:] and (alert[0] == code[0] or alert[0] == "0" or code[0] == "0"):
            return True
        if same_state and code[1:3] in MARINE and code[3:] == "000":
            return True
    return alert == "000000"


class Expectation:
    def __init__(self, plan, participant):
        self.plan = plan
        self.station = _root(plan, participant.source) if participant.source else None
        self.roles = [role for role in self.station.roles if role != "PN"] if self.station else []
        self.own = self._own_locations(participant)

    def _own_locations(self, participant):
        plan, station = self.plan, self.station
        served = [participant, *(s for s in plan.sources.values() if station and _root(plan, s) is station)]
        codes = {code for one in served for code in (one.county, *one.coverage) if code}
        if any(role.startswith("LP") for role in self.roles):
            for id, area in plan.areas.items():
                if id in station.areas or (not station.areas and station.county in area.counties):
                    codes |= {*area.counties, *area.supports}
        if all(code[1:3] in MARINE for code in codes):
            named = station and station.state in plan.about.states
            codes |= {locations.state(state).code for state in ([station.state] if named else plan.about.states)}
        return codes

    def places(self, event):
        """The event's locations, and whether `only_in` lets this participant relay it."""
        policy = self.plan.events.get(event)
        if policy is None:
            return self.own, True
        wide = policy.level == "state" and any(role[:2] in ("SP", "SR") for role in self.roles)
        covered = self.own | set(self.plan.counties) if wide else self.own
        if policy.only_in and event not in FEDERAL and not any(concerns(code, covered) for code in policy.only_in):
            return covered, False
        return covered | set(policy.locations), True

    def by_originator(self, event, code, originators):
        places, applies = self.places(event)
        if not concerns(code, places):
            # Logging each source's weekly test is a federal duty, and the test names the source's own county.
            return [Wanted("log" if event == "RWT" else "ignore")] * len(originators)
        statewide = code in {"000000", *(locations.state(state).code for state in self.plan.about.states)}
        return [self._for_its_area(originator, event, applies, statewide) for originator in originators]

    def relayed_for_the_state(self, originator, event, code):
        """Whether the alert must be relayed if the State sent it, which its header does not show."""
        policy = self.plan.events.get(event)
        if not (policy and policy.from_state and originator in ("CIV", "EAS")):
            return False
        wide = any(role[:2] in ("SP", "SR") for role in self.roles)
        places = {*self.own, *policy.locations, *policy.from_state.locations, *(self.plan.counties if wide else ())}
        return concerns(code, places) and self._for_its_area(originator, event, True, True).action == "relay"

    def _for_its_area(self, originator, event, applies, statewide):
        policy = self.plan.events.get(event)
        state = policy.from_state if policy and statewide and originator in ("CIV", "EAS") else None
        if state:  # a unit knows the State's alert only by its statewide code
            given = {key: getattr(state, key) for key in ("action", "within") if getattr(state, key) is not None}
            primary = state.primary_within if "within" in given or state.primary_within else policy.primary_within
            roles = {**policy.role_within, **state.role_within}
            policy = structs.replace(policy, **given, primary_within=primary, role_within=roles)
        within = self._deadline(policy) if policy else None
        if event in FEDERAL:
            return Wanted("relay", FEDERAL[event] if within is None else min(within, FEDERAL[event]))
        if policy is None:
            return Wanted("log")
        action = policy.action or ("relay" if EVENTS[event].kind in ("warning", "emergency") else "log")
        if action != "relay":
            return Wanted(action)
        allowed = applies and (not policy.originators or originator in policy.originators)
        return Wanted("relay", within) if allowed else Wanted("log")

    def _deadline(self, policy):
        general = policy.primary_within if self.roles and policy.primary_within is not None else policy.within
        families = {*self.roles, *(role[:2] for role in self.roles)}
        deadlines = [general, *(within for role, within in policy.role_within.items() if role in families)]
        return min((int(within) for within in deadlines if within is not None), default=None)


def _root(plan, source):
    while parent := source.repeats or source.shares_unit:
        source = plan.sources[parent]
    return source
