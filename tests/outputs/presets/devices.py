"""A model of how each device matches alerts, set up from the rendered file or sheet as an engineer would read it.

Where a vendor's behaviour is unconfirmed, the model takes the reading that matches least.
"""

import json
import re
from collections.abc import Callable
from dataclasses import dataclass
from html import unescape
from typing import NamedTuple

from tests.outputs.presets.expectation import concerns

OFF = "off"  # not aired, on a device that does not tell logging from ignoring
HELD = "held"  # aired only if an operator sends it


class Rule(NamedTuple):
    """None stands for any."""

    originators: tuple | None
    events: tuple | None
    codes: tuple | None
    action: str
    hold: int = 0
    name: str = ""


@dataclass(frozen=True)
class Unit:
    rules: tuple[Rule, ...]  # in the order that the device tries them
    matches: Callable[[str, tuple], bool]
    otherwise: str
    differences: frozenset[str]

    def rules_for(self, code):
        here = [rule for rule in self.rules if rule.codes is None or self.matches(code, rule.codes)]
        return [*here, Rule(None, None, None, self.otherwise)]

    def decide(self, originator, event, code):
        return first(self.rules_for(code), originator, event)


def first(rules, originator, event):
    for rule in rules:
        if (rule.events is None or event in rule.events) and (not rule.originators or originator in rule.originators):
            return rule
    raise AssertionError("the last rule takes everything")


def neutral(text):
    preset = json.loads(text)
    lists = ("originators", "events", "locations")
    rules = (
        Rule(*(f[key] and tuple(f[key]) for key in lists), f["action"], f["hold_seconds"]) for f in preset["filters"]
    )
    return Unit(tuple(rules), concerns, preset["otherwise"], _subjects(preset["notes"]))


def sage(page):
    actions = {"Automatic Relay": "relay", "Timed Relay": "relay", "Log Only": "log", "Timed Ignore": "ignore"}
    lists = {**location_lists(page), "any": None}
    rules = [Rule(None, ("EAN",), None, "relay")]  # it ignores the location list for an EAN
    for card in sorted(cards(page), key=lambda card: -int(card["Priority"])):
        hold = 0 if card["Action"] == "Automatic Relay" else _seconds(card["Hold"])
        action = HELD if card["Action"] == "Timed Ignore" and hold else actions[card["Action"]]
        where = lists[card["Locations"]]
        rules.append(Rule(_codes(card["Originators"]), _codes(card["Events"]), where, action, hold))
    return Unit(tuple(rules), _sage_matches, "ignore", _listed_on(page))


def _sage_matches(alert, codes):
    """A county matches its state's alerts, and a state matches each of its counties' alerts."""
    state = f"0{alert[1:3]}000"
    return alert in codes or state in codes or (alert == state and any(code[1:3] == alert[1:3] for code in codes))


# As the vendor's quick start guide pictures a new unit. Every custom node comes after these.
DASDEC_BUILT_IN = {
    "NATIONAL": Rule(None, ("EAN", "NPT"), None, "relay", name="NATIONAL"),
    "RMT": Rule(None, ("RMT",), None, "relay", name="RMT"),
    "RWT": Rule(None, ("RWT",), None, "relay", name="RWT"),
}
DASDEC_FIELDS = [
    *("Enabled", "Input Sources", "Event Codes", "FIPS Locations", "Orig Code", "Station ID"),
    *("Action", "Forwarding Action", "Play Scheduling", "GPI Hold"),
]


def dasdec(page):
    """Start from a new unit, which forwards everything, and make the guide's edits."""
    places = {**location_lists(page), "All Locations": None}
    events = {name: _codes(codes) for name, codes in table(page, "code-groups")} if "code-groups" in page else {}
    automatic = "relay" if "Enable Auto-Forward Mode" in page else OFF
    actions = {"During Auto-Forward Mode": automatic, "Manual": HELD, "Block Forwarding": OFF}
    built_in, custom, otherwise = dict(DASDEC_BUILT_IN), [], "relay"
    for name, origin, body in re.findall(r"<h3>([^<]*) \((built in|add this)\)</h3>\s*(<dl>.*?</dl>)", page, re.S):
        (node,) = cards(body)
        assert list(node) == [field for field in DASDEC_FIELDS if field in node]
        action = actions[node["Forwarding Action"]]
        if name == "Default node":
            otherwise = action
            continue
        rule = Rule(_codes(node["Orig Code"]), None, places[node["FIPS Locations"]], action, name=name)
        if origin == "built in":
            built_in[name] = rule._replace(events=built_in[name].events)
        else:
            custom.append(rule._replace(events=events[node["Event Codes"]]))
    return Unit((*built_in.values(), *custom), _exactly, otherwise, _listed_on(page))


def easycap(page):
    (selected,) = location_lists(page).values()
    rules = (Rule(None, (event,), selected, "relay", _seconds(delay)) for event, _, delay in table(page, "events"))
    return Unit(tuple(rules), _exactly, OFF, _listed_on(page))


def _exactly(alert, codes):
    return alert in codes


def asmara(text):
    config = json.loads(text)
    rules = [Rule(("PEP",), ("EAN", "EAT"), None, "relay")]  # built in, ahead of the file's
    for f in config["Filters"]:
        assert f["CallSigns"] == ["*"]
        verb, delay = re.fullmatch(r"(Live|Relay|Ignore):(Now|\d+)", f["Action"]).groups()
        lists = (None if "*" in f[key] else tuple(f[key]) for key in ("Originators", "EventCodes", "SameCodes"))
        rules.append(Rule(*lists, OFF if verb == "Ignore" else "relay", 0 if delay == "Now" else int(delay) * 60))
    return Unit(tuple(rules), _asmara_matches, OFF, _subjects(config["Remarks"]))


def _asmara_matches(alert, codes):
    return not {alert, f"*{alert[1:]}", f"*{alert[1:3]}***", f"{alert[:3]}***"}.isdisjoint(codes)


def dsame(text):
    options = {}
    for line in text.splitlines():
        if line.startswith("-"):
            values = options[line] = []
        else:
            values.append(line)
    rule = Rule(None, tuple(options["--event"]) or None, tuple(options["--same"]) or None, "relay")
    return Unit((rule,), _without_parts, OFF, _subjects(line.removeprefix("# ") for line in options["--remarks"]))


def _without_parts(alert, codes):
    return any(alert[1:] == code[1:] for code in codes)


MODELS = {"json": neutral, "sage": sage, "dasdec": dasdec, "easycap": easycap, "asmara": asmara, "dsame": dsame}


def cards(page):
    pairs = (re.findall(r"<dt>(.*?)</dt><dd>(.*?)</dd>", card) for card in re.findall(r"<dl>(.*?)</dl>", page, re.S))
    return [{label: _text(value) for label, value in card} for card in pairs]


def table(page, id):
    body = re.search(rf'<section id="{id}">(.*?)</section>', page, re.S)[1]
    return [[_text(cell) for cell in re.findall(r"<td>(.*?)</td>", row)] for row in body.split("<tr>")[2:]]


def location_lists(page):
    lists = re.findall(r'<h3>([^<]*)</h3>(?:<p>[^<]*</p>)?<ul class="bullet columns">(.*?)</ul>', page)
    return {name: tuple(re.findall(r"<li>(\d{6}) ", body)) for name, body in lists}


def _listed_on(page):
    body = re.search(r'<section id="differences">(.*?)</section>', page, re.S)[1]
    return _subjects(map(_text, re.findall("<li>(.*?)</li>", body)))


def _subjects(lines):
    return frozenset(match[1] for line in lines if (match := re.match(r"([A-Z][\w ]+): ", line)))


def _text(markup):
    return unescape(re.sub(r"<[^>]+>", "", markup.replace("<br>", "\n")))


def _codes(text):
    return None if text == "any" else tuple(text.split())


def _seconds(text):
    return int(text.removesuffix(" min")) * 60
