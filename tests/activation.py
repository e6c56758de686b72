"""The made-up plan with its own steps, scripts and numbers."""

import shutil

from tests.support import ROOT


def with_activation(draft):
    shutil.copytree(ROOT / "tests/fixtures/granite-activation", draft.folder, dirs_exist_ok=True)
    return draft
