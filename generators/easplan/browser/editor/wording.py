"""Put keys, ids and the command line's messages in the words that the editor's page uses."""

import re
from collections.abc import Callable

from easplan.eas import locations
from easplan.plan.edit.contents import KINDS
from easplan.plan.loader.folder import PROCEDURES
from easplan.plan.model import Plan
from easplan.plan.values import MONTH_NAMES, MONTHS

# Any other key is shown as it is spelled, with spaces.
_LABELS = {
    "for": "For whom",
    "any_of": "Or a choice among",
    "about": "Shown for",
    "choose": "How many of the choice",
    "cite": "Where in the published plan",
    "county": "County of license",
    "coverage": "Also covers",
    "email": "E-mail",
    "except": "Except these stations",
    "facility_id": "FCC facility ID",
    "incomplete": "What is not known",
    "input": "Decoder inputs",
    "lp_accepts_coverage": "Its LPs alert for all that its stations cover",
    "origin_of": "Alerts that start here",
    "primary_obligation": "Obligation of key stations",
    "primary_within": "Deadline of key stations",
    "psid": "Cable system ID",
    "rf_channel": "RF channel",
    "role_within": "Deadlines by role",
    "sender_id": "Sender ID",
    "sender_ids": "Sender IDs",
    "cap": "CAP servers",
    "on_holiday": "On a holiday",
    "shares_unit": "Shares a unit with",
    "timezone": "Time zone",
    "unknown": "What is not known",
    "url": "Web address",
    "via": "Heard through",
    "wea": "Wireless Emergency Alert",
    "within": "Deadline",
}
_WORDS = {
    **{code: code.upper() for code in ("am", "fm", "tv", "cap")},
    **dict(zip(MONTHS, map(str.title, MONTH_NAMES), strict=True)),
    "lpfm": "Low-power FM",
    "lptv": "Low-power TV",
    "nwr": "Weather Radio",
}
_FIRST_PARTS = {
    "sources": "Stations",
    "areas": "Areas and counties",
    "monitoring": "Monitoring",
    "events": "Events",
    "tests": "Tests",
    "contacts": "Contacts",
    PROCEDURES: "Procedures",
    "plan": "Title and dates",
}
PARTS = _FIRST_PARTS | {kind: kind.capitalize() for kind in KINDS if kind not in _FIRST_PARTS}  # the page's tabs

# What the page has in place of a flag, a command or a line of a file. A draft's own files are never seen.
_ON_THE_PAGE = {
    "--prune": "the tick “Remove stations that it no longer lists”",
    "--skip-errors": "the tick “Leave out rows that cannot be read”",
    "--rename": "the job “Change a call sign”, with",
    r"\bimport a table": "bring in a spreadsheet",
    r",? or run `?easplan [^.]*|\s*It is also on lines? [^.]*\.": "",
    r"\bthe one on line \d+": "another one",
    r",? (first )?(on|at) line \d+|,? by (its |their )?ids?\b|, in quotes|, or remove the line": "",
    r"^an item of \w+": "this entry",
    r", as `easplan check` prints it": "",
    r"\b(a source|a contact|The rule)'s id": r"\1",
    r" \((area:|county:|\w+\.yaml)[^()]*\)": "",
}
# A key is known by its backquotes, its underscore, or the words around it.
_KEY = re.compile(
    r"`([a-z_]+)`|(?<![\w@/.-])([a-z]+(?:_[a-z]+)+)\b(?![@/]|\.\w)|\b([a-z]+)(?=: \[)"
    r"|(?:(?<=\bunder )|(?<=\bwith )|(?<=\bAdd )|(?<=\bhas no ))([a-z]+)(?=\.)"
)


def label_of(key: str) -> str:
    return _LABELS.get(key) or key.replace("_", " ").capitalize()


def words_for(keyword: str) -> str:
    return _WORDS.get(keyword) or keyword.replace("-", " ").capitalize()


def name_of(id: str, name: str | None) -> str:
    """Return what a source is called: its call sign, or else its name."""
    return id if id.isupper() else name or id


def in_page_words(text: str) -> str:
    """Return a message with the page's tabs, labels and controls in place of files, keys and flags."""
    for pattern, words in _ON_THE_PAGE.items():
        text = re.sub(pattern, words, text)
    text = re.sub(rf"\b({'|'.join(KINDS)})\.yaml", lambda file: f"“{PARTS[file[1]]}”", text)
    text = _KEY.sub(lambda key: f"“{label_of(key[key.lastindex or 0])}”", text)
    return re.sub(r"(?<=”: )\[(.*?)\]", r"\1", text).replace("`", "")


def with_names(plan: Plan, text: str, escape: Callable[[str], str] = str) -> str:
    """Return a report's text with names in place of ids such as `area:north`, and with no id after a source's name."""

    def name(found: re.Match[str]) -> str:
        if area := plan.areas.get(found[1]):
            return escape(f"the {area.name} area")
        if found[2]:
            return escape(locations.describe(found[2]))
        return "" if found[3] in plan.sources else found[0]

    return re.sub(r"\barea:([\w.-]*\w)|\bcounty:([0-9]{6})| \(([a-z][\w.-]*)\)", name, text)
