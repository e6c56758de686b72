#import "blocks.typ": draft-mark, flow, quiet
#let plan = json("data.json")
#let navy = rgb("#1f3a5f")

#set document(title: plan.title)
#set text(size: 10.5pt, lang: "en", region: "us")
#set par(leading: 0.55em, spacing: 0.9em)
#set page(paper: "us-letter", margin: (x: 0.85in, top: 0.85in, bottom: 1in), foreground: if plan.is_draft { draft-mark })
#show link: set text(fill: navy)
#show heading: set text(fill: navy)
#show heading: set block(above: 1.5em, below: 0.8em)
#show heading.where(level: 1): it => {
  v(1.2em, weak: true)
  block(sticky: true, width: 100%, inset: (bottom: 6pt), stroke: (bottom: 1.2pt + navy), text(19pt, it))
}
#set list(spacing: 0.7em)
#set enum(spacing: 0.7em)
#set table(
  inset: (x: 4pt, y: 4.5pt),
  stroke: (_, y) => (bottom: if y == 0 { 0.8pt + navy } else { 0.3pt + luma(185) }),
  fill: (_, y) => if y == 0 { rgb("#e9eef5") },
)

#let warning(body) = block(width: 100%, inset: 8pt, fill: rgb("#fdf6e3"), stroke: (left: 3pt + rgb("#b8860b")), body)
#let theme = (
  aside: body => par(text(9pt, fill: quiet, body)),
  warning: warning,
  table-size: 9pt,
  tick: list.with(marker: box(width: 7pt, height: 7pt, stroke: 0.6pt), spacing: 0.8em),
)

#v(2in)
#text(12pt, fill: quiet, tracking: 1pt)[EMERGENCY ALERT SYSTEM]
#block(text(28pt, weight: "bold", fill: navy, plan.title))
#line(length: 100%, stroke: 1.5pt + navy)
#text(13pt)[Version #plan.version, effective #plan.effective]
#v(1em)
#for text in (plan.standing, plan.notice) { if text != "" { warning(text) } }
#v(1fr)
#text(9pt, fill: quiet)[Made with easplan on #plan.made.]

#set page(footer: context text(8pt, fill: quiet, grid(
  columns: (1fr, auto),
  column-gutter: 2em,
  [#plan.edition \ #plan.notice],
  [Page #counter(page).display("1 of 1", both: true)],
)))
// Numbers of ours would be taken for the committee's.
#set heading(numbering: if not plan.has_own_numbers { "1.1" })
#show outline.entry.where(level: 1): it => block(above: 0.9em, sticky: true, strong(it))
#columns(2, text(9.5pt, outline(title: [Contents], depth: 2)))
#pagebreak()

// A heading moves to the next page unless a few lines fit under it.
#show heading: it => {
  block(sticky: true, breakable: false, inset: (bottom: 36pt), above: 1.5em, below: 0.8em, it)
  v(-36pt)
}

#let picture(name, tallest) = layout(room => {
  let wide = image(name, width: 100%)
  if measure(wide, width: room.width).height > tallest { align(center, image(name, height: tallest)) } else { wide }
})

#let chapter-body(chapter) = {
  // A line to sign stands nearer to its own signer than to the next.
  show grid: set block(below: 1.7em) if chapter.id == "approvals"
  for name in plan.figures_before.at(chapter.id, default: ()) { picture(name, plan.height_under_title * 1in) }
  for section in chapter.sections { heading(level: 2, section.title) + flow(section.blocks, theme) }
  for name in plan.figures_after.at(chapter.id, default: ()) { picture(name, plan.page_height * 1in) }
}

#for division in plan.divisions {
  let ids = division.chapters.map(chapter => chapter.id)
  // The approvals stand on a page of their own, to be signed and filed. A map needs a whole page under its title.
  if "approvals" in ids or ids.at(0, default: "") in plan.figures_before { pagebreak(weak: true) }
  heading(level: 1, division.title)
  flow(division.blocks, theme)
  division.chapters.map(chapter-body).join()
  if "approvals" in ids { pagebreak(weak: true) }
}
