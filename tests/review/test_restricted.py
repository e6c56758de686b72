"""No restricted value leaves through a review or the record, whichever side restricts it."""

import pytest

from tests.review.repository import set_phone

RESTRICTED = ", restricted: [phone]"
PROCEDURE = "---\ntitle: {}\ntopics: [authentication]\nrestricted: {}\n---\n{}\n"


@pytest.fixture
def printed(repository, easplan):
    """All that the two commands print about the last commit, in both directions and in every format."""

    def run(*flags):
        sides = (["HEAD~1", "HEAD"], ["HEAD", "HEAD~1"])
        commands = [["diff", *side, "--gate", "--format", to] for side in sides for to in ("text", "markdown", "json")]
        commands += [["history", "granite", "--format", to] for to in ("text", "json")]
        return "".join(result.out + result.err for result in (easplan(*command, *flags) for command in commands))

    return run


@pytest.mark.parametrize("before", ["", RESTRICTED, ", restricted: true"])
@pytest.mark.parametrize("after", [RESTRICTED, ", restricted: true"])
def test_a_number_restricted_on_either_side(repository, draft, printed, before, after):
    set_phone(draft, "603-555-0141", before)
    repository.commit("Add the duty officer")
    set_phone(draft, "603-555-0142", after)
    repository.commit("Change the number from 555-0141 to 555-0142")
    public = printed()
    assert "555-01" not in public
    assert "A restricted part of the contacts changes (minor)" in public
    assert "from 603-555-0141 to 603-555-0142" in printed("--audience", "participants")


def test_what_is_restricted_today_does_not_leak_from_the_past(repository, draft, easplan):
    set_phone(draft, "603-555-0141")
    repository.commit("Add the duty officer")
    set_phone(draft, "603-555-0142")
    repository.commit("Replace 603-555-0141")
    draft.replace("sources.yaml", "Keene", "Keene\n    note: Call (603) 555 0142.")
    repository.commit("Note 603.555.0142 at Keene")
    draft.replace("sources.yaml", "\n    note: Call (603) 555 0142.", "")
    set_phone(draft, "603-555-0142", RESTRICTED)
    public = easplan("history", "granite").out
    assert "555" not in public
    assert "Note [withheld] at Keene" in public
    assert "555" not in easplan("diff", "HEAD~2", "HEAD").out
    assert "555" in easplan("diff", "HEAD~2", "HEAD", "--audience", "participants").out


def test_a_contact_that_is_renamed_as_it_is_restricted(repository, draft, printed):
    set_phone(draft, "603-555-0141", ", organization: Bunker")
    repository.commit("Add a contact")
    set_phone(draft, "603-555-0141", ", restricted: true").replace("contacts.yaml", "Duty officer", "Keyholder")
    repository.commit("Restrict it")
    assert not any(word in printed() for word in ("Bunker", "Keyholder", "Duty officer"))


def test_a_restricted_procedure(repository, draft, printed):
    draft.write("procedures/heron.md", PROCEDURE.format("Heron words", "false", "Say marmalade."))
    repository.commit("Add Heron words")
    draft.write("procedures/heron.md", PROCEDURE.format("Heron words", "true", "Say gooseberry."))
    repository.commit("Use gooseberry")
    public = printed().lower()
    assert not any(word in public for word in ("heron", "marmalade", "gooseberry"))
    assert "a restricted part of the procedures changes" in public


def test_restricted_monitoring_keeps_its_true_weight_and_tells_nothing(repository, draft, printed, easplan):
    draft.append("monitoring.yaml", "restricted: true\n")
    draft.replace("monitoring.yaml", "[WQCA-FM, WQSP-FM]", "[WQCA-FM, KQW40]")
    repository.commit("Seacoast monitors KQW40")
    public = printed()
    assert not any(word in public for word in ("WQ", "KQW40", "Seacoast", "coast", "Rockingham"))
    assert "A restricted part of the monitoring changes (major)" in public
    assert "error single-point: the details are withheld" in public
    assert easplan("diff", "HEAD~1", "--gate").status == 1
    assert "WQCA-FM becomes a single point of failure" in printed("--audience", "participants")


@pytest.mark.parametrize("typo", [", restricted: [phone], 603-555-0141", ", restricted: [phone], phone: 603-555-0143"])
def test_a_finding_does_not_quote_a_file_that_may_be_restricted(repository, draft, easplan, typo):
    set_phone(draft, "603-555-0142", typo)
    result = easplan("diff", "HEAD")
    assert (result.status, "555" in result.out + result.err) == (1, False)
    assert "contacts.yaml" in result.out


def test_monitoring_that_was_restricted_only_earlier_stays_withheld(repository, draft, easplan):
    draft.append("monitoring.yaml", "restricted: true\n").replace("monitoring.yaml", "[WQPE-AM]\n", "[WQTV-TV]\n")
    repository.commit("Seacoast may use WQTV-TV")
    draft.replace("monitoring.yaml", "restricted: true\n", "").replace("monitoring.yaml", "[WQTV-TV]", "[WQPE-AM]")
    repository.commit("Drop WQTV-TV, and publish")
    assert "WQTV" not in easplan("history", "granite").out
    assert "WQTV" in easplan("history", "granite", "--audience", "participants").out


def test_a_notice_does_not_carry_a_restricted_value(repository, draft, printed):
    set_phone(draft, "603-555-0141", RESTRICTED)
    draft.replace("sources.yaml", "medium: satellite", "medium: bridge on 603-555-0141")
    repository.commit("Use the bridge")
    draft.replace("sources.yaml", "bridge on 603-555-0141", "satellite")
    repository.commit("Back to the satellite")
    assert "555" not in printed()
    assert "uplink (bridge on [withheld])" in printed()


@pytest.mark.parametrize("through_a_typo", [False, True])
def test_a_procedure_that_is_renamed_retitled_and_rewritten_as_it_is_restricted(
    repository, draft, printed, through_a_typo
):
    draft.write("procedures/heron.md", PROCEDURE.format("Heron words", "false", "Say marmalade."))
    draft.write("procedures/open.md", PROCEDURE.format("Open line", "false", "Say hello."))
    repository.commit("Add two procedures")
    draft.write("procedures/heron.md", PROCEDURE.format("Egret words", "false", "Say quince."))
    repository.commit("Retitle it")
    (draft.folder / "procedures/heron.md").unlink()
    if through_a_typo:
        draft.write("procedures/crane.md", "No heading block")
        repository.commit("Start again")
    draft.write("procedures/crane.md", PROCEDURE.format("Crane words", "true", "Say gooseberry."))
    repository.commit("Restrict it")
    draft.replace("procedures/open.md", "Say hello", "Say good day")
    repository.commit("Unlike the heron words, this is public")
    public = printed().lower()
    assert [word for word in ("heron", "egret", "crane", "marmalade", "quince", "gooseberry") if word in public] == []
    assert "the procedure “open line” changes" in public


def test_a_contact_that_is_wholly_rewritten_as_it_is_restricted(repository, draft, printed):
    set_phone(draft, "603-555-0141", ", organization: Bunker")
    repository.commit("Add a contact")
    set_phone(draft, "603-555-0142", ", restricted: true").replace("contacts.yaml", "Duty officer", "Keyholder")
    repository.commit("Restrict it")
    assert not any(word in printed() for word in ("Bunker", "Keyholder", "Duty officer", "555"))
