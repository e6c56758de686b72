// Lays out a Document (__init__.py).
#import "blocks.typ": draft-mark, flow
#let (data, is-draft) = json("data.json")

#set document(title: data.title)
#set text(size: if data.dense { 8.5pt } else if data.large { 12.5pt } else { 10.5pt }, lang: "en", hyphenate: false, ligatures: false)
#set par(leading: 0.42em, spacing: 0.6em)
#set page(
  paper: "us-letter",
  margin: (x: 0.5in, top: 0.5in, bottom: 0.65in),
  foreground: if is-draft { draft-mark },
  footer: context grid(
    columns: (1fr, auto),
    column-gutter: 1em,
    text(7.5pt, data.title + ". " + data.edition),
    text(7.5pt, counter(page).display("1 of 1", both: true)),
  ),
)
#show heading: it => block(
  width: 100%, above: 0.95em, below: 0.5em, inset: (bottom: 0.25em), stroke: (bottom: 0.8pt), sticky: true,
  text(size: if data.dense { 10.5pt } else if data.large and it.level == 1 { 15pt } else if it.level > 1 { 1em } else { 13pt }, it.body),
)

#set list(spacing: 0.55em)
#set enum(spacing: 0.55em)
#set table(inset: (x: 0.4em, y: 0.3em), stroke: (x: none, y: 0.3pt + luma(55%)))

#let warning(body) = block(width: 100%, stroke: 0.9pt, inset: 0.45em, strong(body))
#let theme = (
  aside: body => par(text(0.9em, luma(25%), body)),
  warning: warning,
  table-size: 1em,
  tick: list.with(marker: box(width: 0.7em, height: 0.7em, stroke: 0.5pt)),
)

#let show-section(section) = {
  let body = if section.title != "" { heading(section.title) } + flow(section.blocks, theme)
  // A grid to write in stays on one page with its signature line, and a form with its heading.
  let is-grid(it) = it.at("to_fill_in", default: false) and it.rows.len() < 20
  let is-form(it) = it.kind == "blanks" and not it.side_by_side and it.labels.len() < 15
  if section.blocks.any(it => is-grid(it) or is-form(it)) { block(breakable: false, above: 1.1em, body) } else if data.large {
    // On a card, a situation goes on in the next column only if it is long.
    block(above: 1.25em, layout(room => block(breakable: measure(body, width: room.width).height > 3.6in, body)))
  } else { body }
}

#block(below: 0.7em, text(17pt, strong(data.title)))
#par(data.edition)
#if data.notice != "" { warning(data.notice) }

#let body-of(part) = part.sections.map(show-section).join()

#for part in data.parts {
  let body = body-of(part)
  if part.new_page { pagebreak(weak: true) }
  if part.columns == 1 { body } else { block(above: 1em, columns(part.columns, gutter: 1.4em, body)) }
}
