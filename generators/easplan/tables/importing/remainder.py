"""Read and merge all of a file that is not the network: its subjects' tables, and a document's prose."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from easplan.plan.edit.contents import Contents
from easplan.tables.importing.prose.paragraphs import blocks_of
from easplan.tables.importing.prose.procedures import merge_procedures
from easplan.tables.importing.prose.sections import ProseSection, sections_of
from easplan.tables.importing.readers.stream import TAB, Grid, Heading, Stream, first
from easplan.tables.importing.report import Report
from easplan.tables.importing.source_ids import SourceIndex
from easplan.tables.importing.subjects import SUBJECTS
from easplan.tables.importing.subjects.contacts import numbers_in_prose, take_addresses
from easplan.tables.importing.subjects.events import listed_events
from easplan.tables.importing.subjects.finding import SubjectTable, entries_of
from easplan.tables.importing.subjects.glossary import take_terms
from easplan.tables.importing.subjects.merging import merge_subject
from easplan.tables.importing.subjects.subject import SubjectEntry


class Remainder(NamedTuple):
    """The remainder is what the files say besides areas, stations and assignments."""

    entries: list[SubjectEntry]
    sections: list[ProseSection]
    tables: Sequence[SubjectTable]

    @property
    def counts(self) -> dict[str, int]:
        """Return how many entries there are of each subject, and how many sections and pictures."""
        counts = Counter(entry.subject.title.lower() for entry in self.entries)
        return counts + Counter(sections=len(self.sections), pictures=sum(len(one.pictures) for one in self.sections))

    def merge_into(self, contents: Contents, report: Report, *, prune: bool) -> dict[str, bytes]:
        """Put these entries and sections in a plan's contents. Return the sections' pictures, by their files' names."""
        pictures = merge_procedures(contents, self.sections, report)
        for subject in SUBJECTS:
            entries = [entry for entry in self.entries if entry.subject is subject]
            tables = [table for table in self.tables if table.subject is subject]
            if entries or tables:
                merge_subject(subject, entries, tables, contents, report, prune=prune)
        return pictures


def read_remainder(
    tables: Sequence[SubjectTable], documents: Mapping[str, Stream], index: SourceIndex, report: Report
) -> Remainder:
    """Return the entries of these tables, and what the documents hold outside the rows that the report has as read."""
    entries, sections = [entry for table in tables for entry in entries_of(table, index, report)], list[ProseSection]()
    for file, stream in documents.items():
        if not _is_document(stream):
            continue
        blocks = blocks_of(stream, report)
        entries += (*take_terms(blocks, report), *take_addresses(blocks, report))
        taken = set(report.read)
        unread = [each for each in blocks if not isinstance(each, Grid) or report.is_unclaimed(first(each.rows[-1]).at)]
        entries += listed_events(unread, report)  # such a list also stays in its section, whose words refer to it
        sections += sections_of(file, blocks, taken, report)
    return Remainder([*entries, *numbers_in_prose(sections)], sections, tables)


def _is_document(stream: Stream) -> bool:
    is_workbook = any(isinstance(item, Heading) and item.level == TAB for item in stream)
    return not is_workbook and all(item.is_printed for item in stream if isinstance(item, Grid))
