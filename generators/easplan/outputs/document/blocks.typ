// Lays out blocks (blocks.py). Their values are strings, which typst prints as they are.
#let quiet = luma(85)

#let draft-mark = pdf.artifact(rotate(-45deg, text(130pt, weight: "bold", fill: rgb(190, 30, 10, 18%), "DRAFT")))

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

// Starts a new page unless this much of it is left, so that a list's first line is never alone under its heading.
#let with-room(height, body) = block({
  block(height: height, spacing: 0pt, breakable: false)
  v(-height)
  block(spacing: 0pt, body)
})

#let edited(cell, edit) = cell.map(span => span + (text: edit(span)))

#let widest-word(cells) = {
  let stacked = cells.dedup().map(cell => inline(edited(cell, span => span.text.replace(" ", "\n"))))
  measure(stacked.join(linebreak())).width
}

// Lets a word that is wider than `room` break at any letter, or typst would run it over the next cell.
#let with-breaks(cell, room) = edited(cell, span => span.text.replace(regex("\\S+"), word => {
  let fits = measure(inline((span + (text: word.text),))).width <= room
  if fits { word.text } else { word.text.clusters().join("\u{200b}") }
}))

// Divides `room` by `shares`, except that no column gets less than its `least`. The sum of those must fit.
#let column-widths(room, shares, least) = {
  let widths = ()
  for _ in range(shares.len() + 1) {
    let fixed = shares.zip(least).map(((share, width)) => if share == 0 { width } else { 0pt })
    let unit = (room - fixed.sum()) / calc.max(shares.sum(), 1)
    widths = shares.zip(fixed).map(((share, width)) => width + share * unit)
    shares = shares.zip(widths, least).map(((share, width, floor)) => if width < floor { 0 } else { share })
  }
  widths
}

// A table whose columns share the page, and are as wide as their words if the page has room for that.
#let wide-table(shares, head, rows) = layout(size => {
  let head = head.map(title => ((text: title, style: "strong", url: ""),))
  let padding = 1em.to-absolute()
  let words = range(head.len()).map(column => widest-word((head, ..rows).map(row => row.at(column))))
  let least = words.map(width => calc.min(width + padding, size.width / 3))
  if least.sum() > size.width { least = least.map(width => calc.min(width, size.width / head.len())) }
  let widths = column-widths(size.width, shares, least)
  let fitted(row) = row.zip(words, widths).map(((cell, word, width)) => {
    inline(if word + padding > width + 0.01pt { with-breaks(cell, width - padding) } else { cell })
  })
  table(columns: widths, table.header(..fitted(head)), ..rows.map(fitted).flatten())
})

// A theme has the functions `aside`, `warning` and `tick`, and a `table-size`. Other lists and tables follow the document's set rules.
#let flow(blocks, theme) = for (it, next) in blocks.zip((..blocks, none).slice(1)) {
  if it.kind == "paragraph" {
    let tones = (plain: par, heading: heading.with(level: 3, outlined: false, numbering: none)) + theme
    let body = tones.at(it.tone)(inline(it.text))
    // A paragraph that introduces a table, a list, a box or a line to sign stays with it.
    if it.tone == "plain" and next != none and next.kind in ("table", "items", "ruled", "blanks") { block(sticky: true, body) } else { body }
  } else if it.kind == "items" {
    set text(0.9em) if it.small
    let items = it.items.map(item => if type(item) == dictionary { flow((item,), theme) } else { inline(item) })
    if it.layout == "columns" { grid(columns: (1fr,) * 3, gutter: 0.55em, ..items.map(text.with(0.9em))) } else {
      let listed = (bullet: list, number: enum.with(start: it.start), tick: theme.tick).at(it.marker)(..items)
      if items.len() > 2 { with-room(4em, listed) } else { listed }
    }
  } else if it.kind == "facts" {
    grid(
      columns: (8.6em, 1fr), column-gutter: 0.5em, row-gutter: 0.55em,
      ..it.rows.map(((label, value)) => (strong(label), if value.len() == 0 { writing-line(v(1em)) } else { inline(value) })).flatten(),
    )
  } else if it.kind == "table" {
    let others = it.head.len() - 1
    set table.cell(breakable: it.rows_may_break)
    set table(inset: (x, y) => (x: 0.4em, y: if y > 0 { 0.6em } else { 0.3em }), stroke: 0.4pt + black) if it.to_fill_in
    set text(theme.table-size)
    if it.widths != () { wide-table(it.widths, it.head, it.rows) } else {
      table(
        columns: if it.to_fill_in { (2.4fr,) + (1fr,) * others } else { (auto,) * others + (1fr,) },
        table.header(..it.head.map(strong)),
        ..it.rows.map(row => row.map(inline)).flatten(),
      )
    }
  } else if it.kind == "blanks" and it.side_by_side {
    grid(columns: (1fr,) * it.labels.len(), column-gutter: 1em, ..it.labels.map(writing-line.with(above: 1em)))
  } else if it.kind == "blanks" {
    it.labels.map(writing-line.with(below: 2.2em)).join()
  } else if it.kind == "ruled" {
    block(width: 100%, stroke: 0.7pt, inset: 0.35em, breakable: false, {
      text(0.8em, inline(it.caption))
      for _ in range(it.lines) { block(width: 100%, height: 16pt, spacing: 0pt, stroke: (bottom: 0.3pt)) }
    })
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
