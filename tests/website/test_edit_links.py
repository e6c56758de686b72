import pytest

from easplan.website.context import Site
from easplan.website.links import edit_link
from easplan.website.project import Project
from tests.support import TODAY

FORGE = "https://forge.example/eas"


def link(draft, settings, file):
    (draft.folder.parent.parent / "mkdocs.yml").write_text(settings)
    names = tuple(path.name for path in draft.folder.iterdir())
    site = Site("EAS", "public", TODAY, Project.beside(draft.folder).edit_address, {}, file_names=names)
    return edit_link(site, draft.load(), file)


@pytest.mark.parametrize(
    ("settings", "file", "expected"),
    [
        (f"repo_url: {FORGE}/", "areas.yaml", f"{FORGE}/edit/main/plans/granite/areas.yml"),
        (f"repo_url: {FORGE}", "glossary.yaml", f"{FORGE}/tree/main/plans/granite/"),
        (f"repo_url: {FORGE}\nedit_uri: edit/trunk/", "plan.yaml", f"{FORGE}/edit/trunk/plans/granite/plan.yaml"),
        ("repo_url: javascript:alert(1)", "plan.yaml", ""),
        ("site_name: EAS", "plan.yaml", ""),
    ],
)
def test_a_link_leads_to_the_file_as_it_is_named_or_else_to_the_folder(draft, settings, file, expected):
    (draft.folder / "areas.yaml").rename(draft.folder / "areas.yml")
    assert link(draft, settings, file) == expected
