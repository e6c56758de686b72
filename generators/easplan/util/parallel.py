"""Spread work on many plans over the machine's cores."""

import gc
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

Job = TypeVar("Job")
Result = TypeVar("Result")

_KILLED = "a worker process was killed, perhaps for lack of memory. Try again, or with one plan at a time."


def reduce_garbage_collection() -> None:
    """Run the garbage collector less often.

    Plans make many small objects and few cycles, and by default a tenth of the time goes in looking for those.
    """
    gc.set_threshold(100_000)


@contextmanager
def parallel_map(
    work: Callable[[Job], Result], jobs: Sequence[Job], *, worthwhile: bool = True
) -> Iterator[Iterator[Result]]:
    """Map `work` over `jobs` in worker processes, in order. The workers start on entering and stop on leaving.

    Starting processes takes longer than a small job does, so the caller says if it is worth it.
    """
    workers = min(len(jobs), os.cpu_count() or 1, 8)
    if workers < 2 or not worthwhile:
        yield map(work, jobs)
        return
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
    from multiprocessing import active_children, get_context

    others = set(active_children())
    with _block_terminal_signals():
        # Never forked: a fork has none of its parent's threads, and typst would wait for them for ever.
        pool = ProcessPoolExecutor(workers, get_context("spawn"), _start_worker)
    with pool:
        try:
            with _block_terminal_signals():  # again, since making the pool lets Ctrl+C through
                futures = deque(pool.submit(work, job) for job in jobs)
            yield (futures.popleft().result() for _ in jobs)
        except BrokenProcessPool:
            raise ChildProcessError(_KILLED) from None
        except BaseException:
            for worker in set(active_children()) - others:  # or the pool would wait for them to finish
                worker.terminate()
            raise


@contextmanager
def _block_terminal_signals() -> Iterator[None]:
    """Block Ctrl+C and hang-ups. Processes started meanwhile inherit this, so only their parent gets them."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT, signal.SIGHUP])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # for Windows, which cannot hold a signal
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    reduce_garbage_collection()


def _exit_with_parent() -> None:
    """End this worker when its parent dies, or it would wait for a job for ever."""
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)
