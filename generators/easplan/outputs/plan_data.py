"""The plan as JSON, with the keys of its YAML files. Lengths of time are in seconds, and frequencies are text."""

import json

import msgspec

from easplan.plan.model import Plan


def plan_json(plan: Plan) -> str:
    files = msgspec.to_builtins(plan, enc_hook=int)
    return json.dumps({"notice": plan.notice, **files}, indent=1, ensure_ascii=False) + "\n"
