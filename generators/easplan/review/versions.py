"""A plan's version is dotted whole numbers and never a decimal: 1.10 follows 1.9, and 8.01 is 8.1."""

import re


def numbers(version: str) -> tuple[int, ...]:
    """Comparable, and equal for 2, 2.0 and 2.0.0."""
    parts = [int(part) for part in re.findall("[0-9]+", version)]
    while len(parts) > 1 and parts[-1] == 0:
        parts.pop()
    return tuple(parts) or (0,)


def next_major(version: str) -> str:
    return f"{numbers(version)[0] + 1}.0"


def next_minor(version: str) -> str:
    """Its last number raised, and as wide as it was."""
    head, _, last = (version if "." in version else f"{version}.0").rpartition(".")
    return f"{head}.{int(last) + 1:0{len(last)}}"
