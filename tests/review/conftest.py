import pytest

from tests.review.repository import Repository


@pytest.fixture
def repository(draft, monkeypatch):
    """The made-up plan in a repository of its own, committed once on main, with the commands run at its root."""
    made = Repository(draft.folder.parent.parent)
    monkeypatch.chdir(made.root)
    made.commit("Add the plan")
    return made
