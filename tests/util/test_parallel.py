import os
import signal
import subprocess
import sys

import pytest

from easplan.util.parallel import parallel_map

touched = []

ENDLESS = """
import os, sys, time
from easplan.util.parallel import parallel_map
from easplan.cli.build import clean_up_on_termination
os.cpu_count = lambda: 2
try:
    with clean_up_on_termination(), parallel_map(time.sleep, [0, *[600] * 6]) as results:
        if sys.argv[1] == "working":
            next(results)
        print(flush=True)
        list(results)
except KeyboardInterrupt:
    sys.exit(130)
"""


def has_inherited_state(_):
    return bool(touched)


def test_results_keep_the_order_of_their_jobs():
    with parallel_map(abs, [-3, -1, -2]) as results:
        assert list(results) == [3, 1, 2]


def test_a_worker_starts_afresh_so_that_no_library_waits_for_its_parents_threads(monkeypatch):
    monkeypatch.setattr(os, "cpu_count", lambda: 2)
    touched.append("in the parent")
    with parallel_map(has_inherited_state, [1, 2]) as results:
        assert list(results) == [False, False]


def test_a_worker_that_dies_is_reported_plainly(monkeypatch):
    monkeypatch.setattr(os, "cpu_count", lambda: 2)
    with pytest.raises(ChildProcessError, match="lack of memory"), parallel_map(os._exit, [1, 1]) as results:
        list(results)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such signals")
@pytest.mark.parametrize(
    ("moment", "send", "name"),
    [
        ("starting", "killpg", "SIGINT"),
        ("working", "killpg", "SIGHUP"),
        ("working", "kill", "SIGTERM"),
        ("working", "kill", "SIGKILL"),
    ],
)
def test_no_worker_outlives_its_parent(moment, send, name):
    def as_from_a_terminal():
        for number in (signal.SIGINT, signal.SIGHUP):
            signal.signal(number, signal.SIG_DFL)

    command, pipe = [sys.executable, "-c", ENDLESS, moment], subprocess.PIPE
    process = subprocess.Popen(command, stdout=pipe, stderr=pipe, start_new_session=True, preexec_fn=as_from_a_terminal)
    process.stdout.readline()
    getattr(os, send)(process.pid, signal.Signals[name])
    try:
        _, errors = process.communicate(timeout=60)  # the pipes close only when the last worker has gone
    except subprocess.TimeoutExpired:
        os.killpg(process.pid, signal.SIGKILL)
        raise
    assert b"Traceback" not in errors
