"""Spread work over the machine's cores."""

import atexit
import gc
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Protocol, TypeVar

Job = TypeVar("Job")
Result = TypeVar("Result")

_MOST_WORKERS = 8
_KILLED = "a worker process was killed, perhaps for lack of memory. Try again, or with one plan at a time."


class Map(Protocol):
    def __call__(self, work: Callable[[Job], Result], jobs: Iterable[Job], /) -> Iterator[Result]: ...


def cores() -> int:
    """Return how many workers can run at once."""
    return min(os.cpu_count() or 1, _MOST_WORKERS)


def reduce_garbage_collection() -> None:
    """Run the garbage collector less often, and not at all on exit.

    Plans make many small objects and few cycles, and by default a tenth of the time goes in looking for those.
    """
    gc.set_threshold(1_000_000)
    atexit.register(gc.freeze)


@contextmanager
def parallel_map(
    work: Callable[[Job], Result], jobs: Sequence[Job], *, worthwhile: bool = True
) -> Iterator[Iterator[Result]]:
    """Map `work` over `jobs` in worker processes, in order. The workers start on entering and stop on leaving.

    Starting processes takes longer than a small job does, so the caller says if it is worth it.
    """
    with workers(len(jobs) if worthwhile else 1) as map_in_workers:
        yield map_in_workers(work, jobs)


@contextmanager
def workers(most: int) -> Iterator[Map]:
    """Yield a function like `map`, which starts all its jobs at once on as many cores as there are, up to `most`."""
    count = min(most, cores())
    if count < 2:
        yield map
        return
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
    from multiprocessing import active_children, get_context

    def map_in_workers(work: Callable[[Job], Result], jobs: Iterable[Job], /) -> Iterator[Result]:
        with _block_terminal_signals():  # again, since making the pool lets Ctrl+C through
            futures = deque(pool.submit(work, job) for job in jobs)
        return (futures.popleft().result() for _ in range(len(futures)))

    others = set(active_children())
    with _block_terminal_signals():
        # Never forked: a fork has none of its parent's threads, and typst would wait for them for ever.
        pool = ProcessPoolExecutor(count, get_context("spawn"), _start_worker)
    with pool:
        try:
            yield map_in_workers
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
    os.environ["OPENBLAS_NUM_THREADS"] = "1"  # or numpy starts threads that spin, and the other cores are busy
    reduce_garbage_collection()


def _exit_with_parent() -> None:
    """End this worker when its parent dies, or it would wait for a job for ever."""
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)
