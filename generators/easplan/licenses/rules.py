"""Declare the rule of `easplan update-licenses`."""

from easplan.rules.registry import declare

LIST = declare(
    "license-list",
    "error",
    """One of the FCC's or the Weather Service's lists cannot be used.

    The server refused it or sent a web page instead, or the list is missing, cut off or over a fifth too short.
    A station that is left out would read as having no license, so the extracts stay as they were. Try again later, or
    save the lists with a browser and give their folder with `--from`.
    """,
    command="update-licenses",
)
