"""The command line: argument parsing and printing only."""

import errno
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Any

import typer
from typer.core import TyperCommand

from easplan.util.findings import InputError, UsageError
from easplan.util.parallel import reduce_garbage_collection

# Each is a module here with a function of the same name. Only the one that is run is imported.
COMMANDS = (
    *(
        "station",
        "preset",
        "checklist",
        "card",
        "calendar",
        "audit",
        "audit-stations",
        "audit-network",
        "check",
        "rules",
        "format",
    ),
    *(
        "reach",
        "trace",
        "draft",
        "suggest",
        "diff",
        "apply",
        "history",
        "filing",
        "new",
        "import",
        "questions",
        "export",
        "update-licenses",
        "fetch-runtime",
    ),
    *("build", "serve"),
)


class _Command(TyperCommand):
    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        """Remove the braces that Typer puts around a required argument, which a newcomer would type."""
        return [piece.strip("{}") for piece in super().collect_usage_pieces(ctx)]

    def get_short_help_str(self, limit: int = 0) -> str:
        """Return the whole summary, which the list of commands wraps rather than cutting it short."""
        return super().get_short_help_str(sys.maxsize)


def application(names: Sequence[str] = COMMANDS) -> typer.Typer:
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
    app.callback(
        context_settings={"help_option_names": ["-h", "--help"]},
        epilog="Run it in the folder that holds plans/. easplan COMMAND --help lists a command's flags.",
    )(_easplan)
    for name in names:
        identifier = "import_" if name == "import" else name.replace("-", "_")
        app.command(name, cls=_Command)(getattr(import_module(f"easplan.cli.{identifier}"), identifier))
    return app


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"easplan {version('easplan')}")
        raise typer.Exit


def _easplan(
    version: bool = typer.Option(False, "--version", callback=_show_version, help="Show the version."),
) -> None:
    """Check an Emergency Alert System plan, and make what its stations need."""


def main(arguments: Sequence[str] | None = None) -> None:
    """Run a command. Exit with 0 if all is well, 1 for errors in the input, and 2 for wrong usage or a missing path."""
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    reduce_garbage_collection()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # Windows would otherwise fail on a name such as Doña Ana
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        application([name for name in arguments[:1] if name in COMMANDS] or COMMANDS)(arguments, prog_name="easplan")
    except InputError as error:
        _stop(1, "\n".join([str(error), *getattr(error, "__notes__", ())]))
    except UsageError as error:
        _stop(2, f"easplan: {error}")
    except OSError as error:
        _stop(2, f"easplan: {_system_fault(error)}")
    except Exception as error:
        if os.environ.get("EASPLAN_DEBUG"):
            raise
        _stop(1, f"easplan: internal error, please report it: {error!r}\nSet EASPLAN_DEBUG=1 to see where it arose.")


def _system_fault(error: OSError) -> str:
    if error.filename:
        return f"{error.filename}: {error.strerror}"
    if error.errno == errno.ENOSPC:  # whatever writes the user's own files names them
        from tempfile import gettempdir

        return f"the output, or a temporary file in {gettempdir()}, cannot be written: {error.strerror}"
    return str(error)


def _stop(status: int, message: str) -> None:
    from easplan.cli.printing import printable

    print(printable(message), file=sys.stderr)
    sys.exit(status)
