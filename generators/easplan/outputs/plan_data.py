"""The plan as JSON, with the keys of its YAML files. Lengths of time are in seconds, and frequencies are text."""

import json

import msgspec

from easplan.plan.model import Plan

_FILES = {
    "about": "plan",
    "geography": "areas",
    "roster": "sources",
    "policy": "events",
    "directory": "contacts",
    "paperwork": "checklists",
    "doubts": "errata",
}


def plan_json(plan: Plan) -> str:
    files = {_FILES.get(field, field): value for field, value in msgspec.to_builtins(plan, enc_hook=int).items()}
    return json.dumps({"notice": plan.notice, **files}, indent=1, ensure_ascii=False) + "\n"
