"""Lay out a network audit as one document, for the terminal and for a web page with maps."""

from collections.abc import Iterator

from easplan.audit.network import NetworkAudit, wording
from easplan.audit.network.breaks import Break, Chain
from easplan.audit.network.maps import maps_of_losses
from easplan.audit.stations import left_out_list
from easplan.outputs.document import Document, part
from easplan.outputs.document.blocks import (
    Block,
    Figure,
    Paragraph,
    Section,
    Span,
    TextLike,
    joined,
    section,
    subsection,
    wide_table,
)

_MOST_OPEN_BREAKS = 6  # a longer list starts folded, so that the next test is never far away
_RESTRICTED = "This report shows who monitors whom, which the plan restricts. Do not publish it."


def network_report(audit: NetworkAudit, blank_map: str = "") -> Document:
    """Return the report: a table of the tests, each test, and the logs as a whole. With a blank map, it has maps."""
    plan, links = audit.plan, wording.link_tables(audit)
    maps = maps_of_losses(audit.chains, blank_map) if blank_map else {}
    tests = (
        part(_test(audit, chain, f"test-{number}", maps.get(chain)), new_page=True)
        for number, chain in enumerate(audit.chains, 1)
    )
    all_heard = Paragraph(
        "" if any(links) else "Each station that sent a log heard its assigned sources, and no others."
    )
    whole = part(
        section("Links", all_heard, *links, id="links"),
        section(
            "Reach of the national alert on the links that work",
            Paragraph(wording.REACH_NOTE, "aside"),
            *wording.reach_tables(audit),
            id="reach",
        ),
        _logs(audit),
        new_page=True,
    )
    title, edition = f"EAS network audit: {plan.short_title}", f"{plan.edition}. Made {audit.today}."
    return Document(title, edition, plan.notice, (part(_overview(audit)), *tests, whole))


def _overview(audit: NetworkAudit) -> Section:
    head = ("Test or alert", "For", *wording.STATUS_TITLES.values(), "Where the chain broke")
    rows = (_test_row(audit, chain, f"#test-{number}") for number, chain in enumerate(audit.chains, 1))
    unusable = f", with {len(audit.findings):,} that could not be used" if audit.findings else ""
    contents = (
        Span("Over all the logs: "),
        Span(wording.summary_of_links(audit), url="#links"),
        Span(". See also "),
        Span("reach on the links that work", url="#reach"),
        Span(" and "),
        Span("the logs", url="#logs"),
        Span(f"{unusable}."),
    )
    return section(
        "",
        Paragraph(_RESTRICTED, "warning") if audit.plan.monitoring.restricted else None,
        Paragraph(wording.verdict(audit).sentence),
        wide_table(head, rows),
        *(Paragraph(sentence, "warning") for sentence in wording.months_without_test(audit)),
        Paragraph(contents),
        Paragraph(wording.CAUTION, "aside"),
    )


def _test_row(audit: NetworkAudit, chain: Chain, url: str) -> tuple[TextLike, ...]:
    test = chain.test
    return (
        joined([Span(test.name, url=url), wording.time_of(test)], "\n"),
        wording.places_of(audit.plan, test),
        *(f"{len(test.with_status(status)):,}" for status in wording.STATUS_TITLES),
        Span(wording.summary_of_breaks(audit.stations, chain), "strong" if chain.breaks or chain.untraced else ""),
    )


def _test(audit: NetworkAudit, chain: Chain, id: str, county_map: str | None) -> Section:
    test = chain.test
    return section(
        f"{wording.title_of(test)}, for {wording.places_of(audit.plan, test)}",
        *(list(_breaks(audit, chain)) or [Paragraph("The logs show no break in the chain", "heading")]),
        Figure(county_map) if county_map else None,
        *wording.outcome_tables(audit.stations, test),
        *(Paragraph(sentence, "aside") for sentence in wording.without_log(audit.stations, test)),
        id=id,
    )


def _breaks(audit: NetworkAudit, chain: Chain) -> Iterator[Block]:
    """Yield each group of a test's breaks. The first, which is the gravest, is never folded."""

    def paragraph(stop: Break) -> Paragraph:
        what, *effects = wording.break_sentences(audit.stations, stop)
        return Paragraph(joined([Span(what, "strong"), *effects], " "))

    for rank, (title, breaks) in enumerate(wording.break_groups(chain)):
        folded = rank > 0 and len(breaks) > _MOST_OPEN_BREAKS
        yield subsection(f"{title}: {len(breaks):,}" if folded else title, *map(paragraph, breaks), folded=folded)


def _logs(audit: NetworkAudit) -> Section:
    return section(
        "The logs",
        subsection("Could not be used", left_out_list(audit.findings)),
        wording.log_table(audit),
        *(Paragraph(note, "aside") for note in wording.log_notes(audit)),
        id="logs",
    )
