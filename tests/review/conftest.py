import os

import pytest

from tests.review.repository import Repository


@pytest.fixture
def repository(draft, monkeypatch):
    """The made-up plan in a repository of its own, committed once on main, with the commands run at its root."""
    for name in [name for name in os.environ if name.startswith("GIT_")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", os.devnull)
    monkeypatch.setenv("GIT_CONFIG_NOSYSTEM", "1")
    made = Repository(draft.folder.parent.parent)
    monkeypatch.chdir(made.root)
    made.commit("Add the plan")
    return made
