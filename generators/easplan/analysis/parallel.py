"""Spread work on many plans over the machine's cores."""

import gc
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

Job = TypeVar("Job")
Result = TypeVar("Result")


def collect_garbage_seldom() -> None:
    """Plans make many small objects and few cycles, and by default a tenth of the time goes in looking for those."""
    gc.set_threshold(100_000)


@contextmanager
def spread(
    work: Callable[[Job], Result], jobs: Sequence[Job], *, worthwhile: bool = True
) -> Iterator[Iterator[Result]]:
    """`map`, in order, begun on entering and stopped on leaving.

    Starting processes takes longer than a small job does, so the caller says if it is worth it.
    """
    workers = min(len(jobs), os.cpu_count() or 1, 8)
    if workers < 2 or not worthwhile:
        yield map(work, jobs)
        return
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    # Never forked: a fork has none of its parent's threads, and typst would wait for them for ever.
    pool = ProcessPoolExecutor(workers, get_context("spawn"), _start_worker)
    try:
        yield pool.map(work, jobs)
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # so that Ctrl+C ends it at once, and without a traceback
    collect_garbage_seldom()
