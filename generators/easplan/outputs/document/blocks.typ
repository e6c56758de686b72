// Lays out blocks (blocks.py). Their values are strings, which typst prints as they are.
#let quiet = luma(85)

#let inline(value) = if type(value) == str { value } else {
  for span in value {
    let styles = (strong: strong, em: emph, code: raw, quiet: it => text(fill: quiet, size: 0.9em, it))
    let shown = styles.at(span.style, default: it => it)(span.text)
    if span.url == "" { shown } else { link(span.url, shown) }
  }
}

#let writing-line(body, above: 0pt, below: 0.25em) = block(
  width: 100%, inset: (top: above, bottom: below), stroke: (bottom: 0.5pt), breakable: false, body,
)

// A theme has the functions `aside`, `warning` and `tick`. Other lists and tables follow the document's set rules.
#let flow(blocks, theme) = for it in blocks {
  if it.kind == "paragraph" {
    let tones = (plain: par, heading: heading.with(level: 3, outlined: false, numbering: none)) + theme
    tones.at(it.tone)(inline(it.text))
  } else if it.kind == "items" {
    set text(0.9em) if it.small
    let items = it.items.map(item => if type(item) == dictionary { flow((item,), theme) } else { inline(item) })
    (bullet: list, number: enum.with(start: it.start), tick: theme.tick).at(it.marker)(..items)
  } else if it.kind == "facts" {
    grid(
      columns: (8.6em, 1fr), column-gutter: 0.5em, row-gutter: 0.55em,
      ..it.rows.map(((label, value)) => (strong(label), if value.len() == 0 { writing-line(v(1em)) } else { inline(value) })).flatten(),
    )
  } else if it.kind == "table" {
    let others = it.head.len() - 1
    set table.cell(breakable: it.rows_may_break)
    set table(inset: (x, y) => (x: 0.4em, y: if y > 0 { 0.6em } else { 0.3em }), stroke: 0.4pt + black) if it.to_fill_in
    table(
      columns: if it.widths != () { it.widths.map(share => share * 1fr) }
        else if it.to_fill_in { (2.4fr,) + (1fr,) * others }
        else { (auto,) * others + (1fr,) },
      table.header(..it.head.map(strong)),
      ..it.rows.map(row => row.map(inline)).flatten(),
    )
  } else if it.kind == "blanks" and it.side_by_side {
    grid(columns: (1fr,) * it.labels.len(), column-gutter: 1em, ..it.labels.map(writing-line.with(above: 1em)))
  } else if it.kind == "blanks" {
    it.labels.map(writing-line.with(below: 2.2em)).join()
  } else if it.kind == "group" {
    if it.title != "" { heading(level: 3, outlined: false, numbering: none, it.title) }
    let body = flow(it.blocks, theme)
    if it.quoted { block(inset: (left: 10pt, y: 3pt), stroke: (left: 2pt + luma(170)), body) } else { body }
  } else if it.kind == "figure" {
    image(bytes(it.svg), width: 100%)
  } else {
    raw(it.text, block: true)
  }
}
