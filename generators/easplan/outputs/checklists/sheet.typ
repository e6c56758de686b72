// Lays out a Sheet (sheet.py). Its values are strings, which typst prints as they are.
#let sheet = json("data.json")

#set document(title: sheet.title)
#set text(size: if sheet.dense { 8.7pt } else { 11pt }, lang: "en", hyphenate: false, ligatures: false)
#set par(leading: 0.42em, spacing: 0.6em)
#set page(
  paper: "us-letter",
  margin: (x: 0.5in, top: 0.5in, bottom: 0.65in),
  footer: context grid(
    columns: (1fr, auto),
    column-gutter: 1em,
    text(7.5pt, sheet.title + ". " + sheet.edition),
    text(7.5pt, counter(page).display("1 of 1", both: true)),
  ),
)
#show heading: it => block(
  width: 100%, above: 0.95em, below: 0.5em, inset: (bottom: 0.25em), stroke: (bottom: 0.8pt), sticky: true,
  text(size: if sheet.dense { 10.5pt } else { 13pt }, it.body),
)

#let writing-line(body, above: 0pt, below: 0.25em) = block(
  width: 100%, inset: (top: above, bottom: below), stroke: (bottom: 0.5pt), breakable: false, body,
)
#let warning(words) = block(width: 100%, stroke: 0.9pt, inset: 0.45em, strong(words))
#let tick-box = box(width: 0.7em, height: 0.7em, stroke: 0.5pt)

#let layouts = (
  text: it => (plain: par, aside: words => par(text(0.9em, luma(25%), words)), warning: warning).at(it.tone)(it.text),
  items: it => {
    set text(if it.small { 0.9em } else { 1em })
    (tick: list.with(marker: tick-box), bullet: list, number: enum).at(it.marker)(spacing: 0.55em, ..it.items)
  },
  facts: it => grid(
    columns: (8.6em, 1fr), column-gutter: 0.5em, row-gutter: 0.55em,
    ..it.rows.map(((label, value)) => (strong(label), if value == "" { writing-line(v(1em)) } else { value })).flatten(),
  ),
  table: it => table(
    columns: if it.to_fill_in { (2.4fr,) + (1fr,) * (it.head.len() - 1) } else { (auto,) * (it.head.len() - 1) + (1fr,) },
    inset: (x, y) => (x: 0.4em, y: if it.to_fill_in and y > 0 { 0.6em } else { 0.3em }),
    stroke: if it.to_fill_in { 0.4pt } else { (x: none, y: 0.3pt + luma(55%)) },
    table.header(..it.head.map(strong)),
    ..it.rows.flatten(),
  ),
  blanks: it => if it.side_by_side {
    grid(columns: (1fr,) * it.labels.len(), column-gutter: 1em, ..it.labels.map(writing-line.with(above: 1em)))
  } else {
    it.labels.map(writing-line.with(below: 2.2em)).join()
  },
)

#let show-section(section) = {
  let body = heading(section.title) + section.blocks.map(it => layouts.at(it.kind)(it)).join()
  // A grid to write in stays on one page with its signature line.
  if section.blocks.any(it => it.at("to_fill_in", default: false) and it.rows.len() < 20) { block(breakable: false, above: 1.1em, body) } else { body }
}

#block(below: 0.7em, text(17pt, strong(sheet.title)))
#par(sheet.edition)
#if sheet.notice != "" { warning(sheet.notice) }

#for part in sheet.parts {
  let body = part.sections.map(show-section).join()
  if part.new_page { pagebreak(weak: true) }
  if part.columns == 1 { body } else { block(above: 1em, columns(part.columns, gutter: 1.4em, body)) }
}
