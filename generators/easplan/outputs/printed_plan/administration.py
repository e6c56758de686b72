"""The chapters on the plan itself: its purpose, procedures, people, approvals and errata."""

from collections.abc import Iterator

from easplan.analysis.filings import in_order
from easplan.outputs.document.blocks import (
    Blanks,
    Block,
    Group,
    Paragraph,
    Section,
    Span,
    Table,
    TextLike,
    joined,
    labeled,
    section,
    spans,
    wide_table,
)
from easplan.outputs.orders.checklists import in_full
from easplan.outputs.printed_plan.common import citation, cited, listing, remark, remarks
from easplan.outputs.printed_plan.markdown import link, markdown_blocks
from easplan.outputs.steps import Reader
from easplan.plan.model import Approval, Contact, Plan, Procedure
from easplan.util.wording import counted

_MODEL_WORDING = "The on-air words here are model wording, not the official text."


def overview(plan: Plan) -> Iterator[Section]:
    about, source = plan.about, plan.about.unofficial
    counties = counted(len(plan.counties), "county", "counties")
    facts = (
        labeled("Version", f"{about.version}, effective {about.effective}"),
        labeled("Covers", f"{counties} of {', '.join(about.states)}, in {counted(len(plan.areas), 'area')}"),
        labeled("Part of", about.part_of),
        labeled("Includes the events, sources and assignments of", plan.state_plan.edition if plan.state_plan else ""),
    )
    notice = Paragraph(joined([plan.notice, source.method, source.note], " "), "warning") if source else None
    yield section("This plan", notice, Paragraph(about.summary), listing(facts), remarks(about))
    yield section("Legal authority", listing(plan.governance.legal_authority))


def procedure(plan: Plan, one: Procedure) -> Section:
    caution = (
        Paragraph(_MODEL_WORDING + (one.cite and f" That is in: {one.cite}."), "warning") if one.model_wording else None
    )
    return section(
        one.heading,
        caution,
        Group(tuple(markdown_blocks(one.text, plan.pictures))),
        citation("" if one.model_wording else one.cite),
    )


def checklists(plan: Plan) -> Iterator[Section]:
    yield section("About the checklists", remarks(plan.checklists))
    for checklist in plan.checklists.checklists:
        yield section(checklist.title, listing(in_full(checklist).items, "tick"), remarks(checklist))
    for form in plan.checklists.forms:
        blanks = Blanks(tuple(map(Reader(plan).filled, form.fields)))
        yield section(form.title, Paragraph(form.incomplete, "warning"), blanks, remarks(form))


def contacts(plan: Plan) -> Iterator[Section]:
    yield section("About the contacts", remarks(plan.contacts))
    everyone = plan.contacts.contacts
    for group in dict.fromkeys(contact.group for contact in everyone):
        rows = (
            (
                joined([Span(contact.role, "strong"), contact.organization, contact.name], "\n"),
                joined(_contact_lines(contact), "\n"),
                remark(contact, contact.unknown and f"Not known: {contact.unknown}"),
            )
            for contact in everyone
            if contact.group == group
        )
        yield section(group or "Contacts", wide_table(("Who", "How to reach them", "Notes"), rows))


def _contact_lines(contact: Contact) -> Iterator[str | Span]:
    ways = {
        "Phone": contact.phone,
        "Mobile": contact.mobile,
        "Hotline": contact.hotline,
        "Hours": contact.hours,
        "Fax": contact.fax,
        "E-mail": contact.email,
        "Radio": contact.radio,
    }
    yield from (f"{way}: {value}" for way, value in ways.items() if value)
    yield from (contact.address, link(contact.url))


def governance(plan: Plan) -> Iterator[Section]:
    rules = plan.governance
    yield section("About governance", remarks(rules))
    for committee in rules.committees:
        lists = [listing(committee.duties, title="Duties"), listing(committee.members, title="Members")]
        selection = Paragraph(labeled("How they are chosen", committee.selection))
        yield section(committee.name, Paragraph(committee.structure), *lists, selection, remarks(committee))
    if review := rules.review:
        met = labeled("Last met to review the plan", str(review.last_met or "not known"))
        facts = listing([met, labeled("Certified by", review.certified_by)])
        yield section("Review", Paragraph(review.schedule), facts, remarks(review))
    for title, change in (("Major changes", rules.major_change), ("Minor changes", rules.minor_change)):
        if change:
            lists = [listing(change.approvers, title="Approved by"), listing(change.steps, "number", "Steps")]
            yield section(title, Paragraph(change.covers), *lists, remarks(change))
    recipients = ((recipient.to, recipient.date, remark(recipient)) for recipient in rules.distribution)
    yield section("Distribution", wide_table(("To", "Date", "Notes"), recipients))


def approvals(plan: Plan) -> Iterator[Section]:
    """Yield a line to sign for each approval and concurrence, and for each who must approve a change."""
    rules = plan.governance
    signers: list[Block] = [*map(_approval, rules.approvals)] or [
        Paragraph("The plan records no approvals.", "warning"),
        *[Blanks(("Signature", "Name and title", "Date"), side_by_side=True)] * 2,
    ]
    yield section("Approvals and concurrences", Paragraph(f"{plan.edition}."), *signers)
    for kind, change in (("major", rules.major_change), ("minor", rules.minor_change)):
        lines = (_signature(Span(who, "strong")) for who in (change.approvers if change else ()))
        yield section(f"Approval of a {kind} change", *lines)
    yield filings(plan)


def _approval(one: Approval) -> Group:
    who = joined(
        [Span(f"{one.kind.capitalize()}:"), joined([Span(one.role, "strong"), one.organization, one.name])], " "
    )
    recorded = remark(one, one.date and f"Recorded as signed on {one.date}.")
    return _signature(joined([who, recorded], "\n"), is_named=bool(one.name))


def _signature(who: TextLike, *, is_named: bool = False) -> Group:
    labels = ("Signature", "Date") if is_named else ("Signature", "Name", "Date")
    return Group((Paragraph(spans(who)), Blanks(labels, side_by_side=True)))


def filings(plan: Plan) -> Section:
    rows = (
        (one.version, str(one.filed), str(one.approved or ""), str(one.returned or ""), one.note)
        for one in reversed(in_order(plan))
    )
    head = ("Version", "Filed", "Approved", "Returned", "Notes")
    return section("Filings with the FCC", wide_table(head, rows, keep=["Approved"]))


def revisions(plan: Plan, record: Section | None) -> Iterator[Section]:
    if record:
        yield record
    rows = (
        (one.version, one.date, one.sections, remark(one, one.summary)) for one in reversed(plan.governance.revisions)
    )
    recorded = wide_table(("Version", "Date", "Sections", "Change"), rows)
    yield section("Revisions of the published plan", recorded or Paragraph("None is recorded."))


def errata(plan: Plan) -> Iterator[Section]:
    found = plan.errata
    if plan.monitoring.withheld:
        yield section(
            "Withheld",
            Paragraph("Entries about particular sources and areas are left out of the public edition.", "warning"),
        )
    asked = ((cited(q.question, q.cite), joined(q.readings, "\n"), q.used) for q in found.questions.values())
    yield section(
        "Open questions",
        _introduced(
            "Only the committee can settle these.", wide_table(("Question", "Readings", "Used meanwhile"), asked)
        ),
    )
    waived = ((Span(w.rule, "code"), w.subject, cited(w.reason, w.cite), str(w.expires or "")) for w in plan.waivers)
    yield section(
        "Known weaknesses",
        _introduced(
            "The check finds these, and each has been waived for the reason given.",
            wide_table(("Rule", "Subject", "Reason", "Until"), waived),
        ),
    )
    yield section("What is missing", listing(cited(gap.missing, gap.cite) for gap in found.gaps.values()))
    corrected = ((e.cite, e.printed, e.used, e.why) for e in found.errata.values())
    yield section(
        "Errata",
        _introduced(
            "The published plan is certainly wrong here, and the right value is used.",
            wide_table(("Where", "Printed", "Used", "Why"), corrected),
        ),
    )


def errata_summary(plan: Plan) -> str:
    """Return how many entries each section of the chapter of open questions and errata has."""
    counts = (
        (plan.errata.questions, "open question", "open questions"),
        (plan.waivers, "known weakness", "known weaknesses"),
        (plan.errata.gaps, "thing missing", "things missing"),
        (plan.errata.errata, "erratum", "errata"),
    )
    return ", ".join(counted(len(entries), *nouns) for entries, *nouns in counts if entries)


def _introduced(sentence: str, table: Table) -> Group:
    """Return the table after a sentence, or nothing if the table is empty."""
    return Group((Paragraph(sentence), table) if table else ())


def glossary(plan: Plan) -> Iterator[Section]:
    rows = ((Span(term, "strong"), meaning) for term, meaning in plan.glossary.terms.items())
    yield section("Terms", wide_table(("Term", "Meaning"), rows), remarks(plan.glossary))
