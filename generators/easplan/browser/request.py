"""Answer a page's request, with the function that it names."""

import datetime as dt
import traceback
from collections.abc import Callable, Sequence
from functools import cached_property
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

import msgspec

from easplan.analysis.editions import Audience
from easplan.outputs.findings import finding_data
from easplan.outputs.plan_data import Edition, read_edition
from easplan.plan.model import Plan
from easplan.util.findings import InputError, UsageError


class Request(NamedTuple):
    """What every request comes with, besides its own arguments."""

    plan: Plan
    audience: Audience
    today: dt.date  # by the user's clock
    files: Sequence[Path]  # those that the user chose, named as on their computer
    progress: Callable[[str], None]


class _Message(msgspec.Struct):
    name: str
    arguments: dict[str, Any]
    today: dt.date
    files: list[str]


class Engine:
    """Answers requests about one edition of a plan. Both a request and its answer are JSON."""

    def __init__(self, edition: str, progress: Callable[[str], None]) -> None:
        self._text, self._progress = edition, progress

    @cached_property
    def _edition(self) -> Edition:
        return read_edition(self._text)

    def answer(self, message: str) -> str:
        """Return a `result`, or an `error` in the command line's words."""
        try:
            asked = msgspec.json.decode(message, type=_Message)
            files = list(map(Path, asked.files))
            request = Request(self._edition.plan, self._edition.audience, asked.today, files, self._progress)
            return _as_json(result=_function(asked.name)(request, **asked.arguments))
        except InputError as error:
            findings = list(map(finding_data, error.findings))
            return _as_json(error={"kind": "input", "message": str(error), "findings": findings})
        except UsageError as error:
            return _as_json(error={"kind": "usage", "message": str(error)})
        except Exception as error:
            words = f"Internal error, please report it: {error!r}"
            details = {"traceback": traceback.format_exc(), "lacksModule": isinstance(error, ModuleNotFoundError)}
            return _as_json(error={"kind": "internal", "message": words, **details})


def _function(name: str) -> Callable[..., object]:
    """Return the function that a request names: `edit.check` is in the module `edit`, and `station` in `station`."""
    module, _, function = name.rpartition(".")
    found: Callable[..., object] = getattr(import_module(f"easplan.browser.{module or function}"), function)
    return found


def _as_json(**answer: object) -> str:
    return msgspec.json.encode(answer, enc_hook=_plain).decode()


def _plain(value: object) -> object:
    """Return a subclass of a plain type, such as Markup or Duration, as that type."""
    return int(value) if isinstance(value, int) else str.__str__(value) if isinstance(value, str) else str(value)
