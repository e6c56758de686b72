"""Spread work on many plans over the machine's cores."""

import os
from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

Job = TypeVar("Job")
Result = TypeVar("Result")


def spread(work: Callable[[Job], Result], jobs: Sequence[Job], *, worthwhile: bool = True) -> Iterator[Result]:
    """`map`, in order. Starting processes takes longer than a small job does, so the caller says if it is worth it."""
    workers = min(len(jobs), os.cpu_count() or 1, 8)
    if workers < 2 or not worthwhile:
        yield from map(work, jobs)
        return
    from concurrent.futures import ProcessPoolExecutor

    pool = ProcessPoolExecutor(workers)
    try:
        yield from pool.map(work, jobs)
    finally:
        pool.shutdown(cancel_futures=True)
