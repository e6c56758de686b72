"""Make Word files and PDFs from an outline. Text that starts with # is a heading, and a list of rows is a table."""

import io
import json

import docx
import typst

RULED, ALIGNED = "stroke: 0.5pt", "stroke: none"
UNDERLINED = "stroke: (x: none, y: 0.5pt)"
SHADED = "stroke: none, fill: (_, y) => if calc.even(y) { silver }"


def word_document(outline):
    document = docx.Document()
    for item in outline:
        if isinstance(item, list):
            table = document.add_table(0, max(map(len, item)))
            for row in item:
                cells = table.add_row().cells
                for cell, text in zip(cells, row, strict=False):
                    cell.text = text
                if len(row) == 1:
                    cells[0].merge(cells[-1])
        elif item.startswith("#"):
            marks, _, text = item.partition(" ")
            document.add_heading(text, len(marks))
        else:
            document.add_paragraph(item)
    return document


def saved(document):
    stream = io.BytesIO()
    document.save(stream)
    return stream.getvalue()


def word(outline):
    return saved(word_document(outline))


def pdf(outline, style=ALIGNED, *, height="11in", repeat=True, columns=None):
    footer = "[Example Plan #h(1fr) Page #context counter(page).display()]"
    source = [f"#set page(width: 8.5in, height: {height}, header: align(right)[Attachment A], footer: {footer})"]
    for item in outline:
        if isinstance(item, list):
            width = max(map(len, item))
            head = ", ".join(f"strong({_text(text)})" for text in item[0])
            body = "".join(
                f"table.cell(colspan: {width if len(row) == 1 else 1}, breakable: false, {_text(text)}), "
                for row in item[1:]
                for text in row
            )
            header = f"table.header(repeat: {str(repeat).lower()}, {head})"
            source.append(f"#table(columns: {columns or f'(1fr,) * {width}'}, {style}, {header}, {body})")
        elif item.startswith("#"):
            marks, _, text = item.partition(" ")
            source.append(f"#heading(level: {len(marks)}, {_text(text)})")
        else:
            source.append(f"#par(justify: true, {_text(item)})")
    return typeset("\n".join(source))


def typeset(source):
    return typst.compile(source.encode(), ignore_system_fonts=True)


def _text(text):
    return json.dumps(text, ensure_ascii=False)
