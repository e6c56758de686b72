"""Ask the engine without a browser."""

import json

from easplan.browser.request import Engine
from easplan.outputs.plan_data import Edition, edition_json
from tests.support import TODAY


class RefusedError(Exception):
    """The engine's error, with its `kind` and `message`."""

    def __init__(self, error):
        super().__init__(error["message"])
        vars(self).update(error)


def ask(plan, name, files=(), audience="participants", today=TODAY, **arguments):
    """Gives the result that a page would get. An internal error fails the test with its traceback."""
    engine = Engine(edition_json(Edition(audience, plan)), lambda _: None)
    message = {"name": name, "arguments": arguments, "today": str(today), "files": list(map(str, files))}
    answer = json.loads(engine.answer(json.dumps(message)))
    if error := answer.get("error"):
        assert error["kind"] != "internal", error["traceback"]
        raise RefusedError(error)
    return answer["result"]
