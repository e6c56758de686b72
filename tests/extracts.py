"""Give the made-up plan its made-up extracts."""

import shutil

from tests.support import ROOT

EXTRACTS = ROOT / "tests/fixtures/granite-extracts"


def with_extracts(draft):
    shutil.copytree(EXTRACTS, draft.folder, dirs_exist_ok=True)
    return draft
