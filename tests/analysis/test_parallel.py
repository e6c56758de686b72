import os

from easplan.analysis.parallel import spread

touched = []


def has_inherited_state(_):
    return bool(touched)


def test_results_keep_the_order_of_their_jobs():
    with spread(abs, [-3, -1, -2]) as results:
        assert list(results) == [3, 1, 2]


def test_a_worker_starts_afresh_so_that_no_library_waits_for_its_parents_threads(monkeypatch):
    monkeypatch.setattr(os, "cpu_count", lambda: 2)
    touched.append("in the parent")
    with spread(has_inherited_state, [1, 2]) as results:
        assert list(results) == [False, False]
