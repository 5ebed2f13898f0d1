// calcdocs layout 2. The PDF's layout: a pandoc template. book.lua calls the functions named book-….

#let options = json(bytes(sys.inputs.at("book", default: "{}")))
#let option(name) = options.at(name, default: "")
// Both of the office's fonts come before the maths font, which has letters of its own at the private-use codes.
#let fonts(own, shipped, other) = (own, shipped, other, "New Computer Modern Math").filter(name => name != "")
#let serif = fonts(option("serif"), "Noto Serif JP", option("sans"))
#let sans = fonts(option("sans"), "Noto Sans JP", option("serif"))
// An A3 sheet lies on its side and holds two columns of A4 width.
#let wide = option("wide") != ""
// The fonts have one weight, so bold is drawn as an outline.
#let heavy(body, fill: black) = text(font: sans, fill: fill, stroke: 0.02em + fill, body)
#let small(body) = text(font: sans, size: 7.5pt, fill: luma(55), body)
#let horizontalrule = line(length: 100%, stroke: 0.4pt)
#let divider() = horizontalrule

#let footer(title) = context {
  set text(font: sans, size: 7.5pt)
  [$stamp$]
  h(1fr)
  if title != none [#title #h(2em)]
  text(size: 9pt)[#counter(page).display() / #counter(page).final().first()]
}

#set document(title: [$heading$])
#set text(font: serif, size: 9pt, lang: "$language$", top-edge: 0.85em, bottom-edge: -0.15em)
#set smartquote(enabled: false)
#set par(leading: 0.45em, spacing: 0.65em)
#set page(
  paper: if wide { "a3" } else { "a4" },
  flipped: wide,
  columns: if wide { 2 } else { 1 },
  foreground: if option("draft") != "" {
    rotate(-40deg, text(font: sans, size: 64pt, fill: black.transparentize(88%), option("draft")))
  },
  margin: (left: 20mm, right: 15mm, top: 18mm, bottom: 15mm),
  header: context if here().page() > 1 {
    // The member or chapter in force at the top of the page.
    let next = query(selector(heading).after(here())).first(default: none)
    let starts = next != none and next.level <= 2 and next.location().page() == here().page()
    let current = query(heading.where(level: 1).or(heading.where(level: 2)).before(here())).last(default: none)
    if starts and next.location().position().y < 27mm { current = next }
    set text(font: sans, size: 8pt)
    block(width: 100%, stroke: (bottom: 0.4pt), inset: (bottom: 3pt), grid(
      columns: (calc.min(measure(text(font: sans, size: 8pt)[$heading$]).width + 12pt, 102mm), 1fr), align: (left + bottom, right + bottom), [$heading$], if current != none { box(height: 1em, clip: true, align(top, current.body)) },
    ))
  },
  footer: footer(none),
)
#set columns(gutter: 35mm)
#counter(page).update(int(options.at("firstpage", default: "1")))

#show heading: it => {
  let (size, above) = ((12.5pt, 16pt), (11pt, 13pt), (9.5pt, 10pt)).at(it.level - 1, default: (9pt, 8pt))
  let rule = if it.level == 1 { (bottom: 1pt) } else if it.level == 2 { (left: 3pt) } else { (bottom: 0.3pt) }
  let inset = if it.level == 2 { (left: 6pt, y: 1pt) } else { (bottom: 3pt) }
  block(width: 100%, above: above, below: 5pt, sticky: true, stroke: rule, inset: inset, text(size: size, heavy(it.body)))
}
#show strong: it => heavy(it.body)

#set table(stroke: 0.3pt, inset: (x: 2.8pt, y: 2.2pt), fill: (_, y) => if y == 0 { luma(232) })
#set table.cell(breakable: false)
#set table.hline(stroke: 0.6pt)
#show table: set text(size: 8pt)
#show table: set par(leading: 0.25em)
#show table.cell: set align(horizon)
#set figure(numbering: none, gap: 4pt)
#show figure.where(kind: image): set block(above: 12pt, below: 12pt)
#show figure.caption: set text(font: sans, size: 8pt)
#show figure.where(kind: table): set block(breakable: true)

#show math.equation: set text(font: ("New Computer Modern Math", "Noto Serif JP"))
#show math.equation.where(block: true): set text(top-edge: "bounds", bottom-edge: "bounds")
#show math.equation.where(block: true): set par(leading: 0.4em)
#show math.equation.where(block: true): set align(left)
// Typst lets a wide equation run off the page without a word, so one that may be too wide is measured.
#let book-fitted(body) = layout(area => {
  let width = measure(body).width
  let whole = box(width: width + 0.1pt, body)
  if width <= area.width { whole } else { std.scale(area.width / width * 100%, origin: top + left, reflow: true, whole) }
})
#let displayed(body) = {
  show math.equation.where(block: true): it => pad(left: 1.4em, book-fitted(it))
  body
}
// Pandoc draws the brackets of a broken equation by scaling them, which makes them bold.
#let scale(x: 100%, y: 100%, body) = math.stretch(body, size: 1.7em)
// Pandoc uses upright for units alone, where a dot is no operator.
#let upright(body) = math.upright({
  show sym.dot.op: math.class("normal", sym.dot.c)
  body
})

#let badge(body, ..style) = box(inset: (x: 2.5pt), outset: (y: 1pt), ..style, text(size: 7.5pt, body))
#let book-passed(body) = badge(stroke: 0.4pt, text(font: sans, body))
#let book-failed(body) = badge(fill: black, heavy(fill: white, body))
#let book-flagged(body) = badge(fill: luma(205), stroke: 1pt, text(font: sans, body))
#let book-computed(body) = badge(text(font: sans, body))
// Fractions in the lines of a cell would otherwise touch.
#let book-tall(body) = text(top-edge: "bounds", bottom-edge: "bounds", body)
#let book-id(body) = box(body)
#let book-whole(body) = box(body)
#let book-reference(body) = box(body)
#let book-total(body) = heavy(body)
#let book-outcome(body) = text(font: sans, body)
#let book-caption(body) = text(font: sans, size: 8pt, body)
#let book-listed = book-caption
#let book-ref(body) = [#h(1fr) #box(small(body))]
#let book-where(body) = box(small(body))
#let (book-clause, book-aside, book-solved, book-required, book-revised) = (small,) * 5
#let (book-units, book-rows) = (small,) * 2
#let book-entered(body) = small(box[(#body)])
#let book-legend(body) = text(size: 8pt, body)
#let book-note(body) = body
#let book-branch(body) = body
#let book-title(body) = text(size: 22pt, heavy(body))
#let book-subtitle(body) = text(font: sans, size: 15pt, body)
#let book-changed(body) = box(place(right + bottom, dx: -6pt, box(
  width: 40pt, stroke: (right: 2.5pt), inset: (right: 4pt, y: 2pt), outset: (bottom: 2pt), align(right, text(size: 7.5pt, heavy(body))),
)))
#let book-approvals(body) = place(top + right, body)
#let book-approval(body) = box(table(
  columns: 19mm, rows: (6mm, 19mm), inset: 1pt, stroke: 0.5pt, align: center, text(font: sans, size: 7.5pt, body), [],
))
#let book-history(body) = block(width: 150mm, above: 0pt, {
  set table(inset: 4pt, stroke: 0.3pt)
  show table.cell: set text(size: 8.5pt)
  show table.cell.where(y: 0): set text(font: sans, size: 8pt)
  body
})
// An attached page keeps its size, so that a drawing keeps its scale.
#let book-attached(file, number, width, height, title) = page(
  width: width, height: height, flipped: false, columns: 1, margin: 0pt, header: none, footer: none, {
    if number == 1 { place(hide(heading(title))) }
    if option("attached") != "no" { place(image(file, page: number, width: width, height: height)) }
    place(bottom, dx: 20mm, dy: -3mm, block(width: width - 35mm, footer(title)))
  },
)
#let book-page(label) = context link(label, str(counter(page).at(label).first()))

// On the heading's own line, if both fit.
#let book-result(body) = context {
  let result = text(font: sans, body)
  let title = text(font: sans, size: 11pt, query(selector(heading).before(here())).last().body)
  if measure(title).width + measure(result).width < 163mm {
    block(above: 0pt, below: 0pt, sticky: true, width: 100%, place(right + bottom, dy: -7pt, result))
  } else { block(above: 4pt, below: 5pt, sticky: true, width: 100%, align(right, result)) }
}
#let book-group(title, clauses) = block(
  above: 5pt, below: 3pt, sticky: true, breakable: false, width: 100%, fill: luma(232), inset: (x: 3pt, y: 2pt),
  grid(columns: (auto, 1fr), column-gutter: 1em, align: (left + horizon, right + horizon), heavy(title), {
    set par(leading: 0.25em)
    small(clauses)
  }),
)
#let book-equation(body) = body
#let line-of(width, number, label, body, notes, outcome) = block(above: 3.2pt, below: 3.2pt, breakable: false, {
  set par(leading: 0.2em)
  grid(
    columns: (if number == [] or number.at("text", default: "").len() < 5 { 7.5mm } else { 8.6mm }, width, if notes == [] { 1fr } else { auto }, if notes == [] { 0pt } else { 1fr }, auto),
    align: left + horizon, box(width: 9mm, number), pad(right: 1.5mm, label), body, pad(left: 1mm, notes), outcome,
  )
})
#let book-line = line-of.with(37mm)
#let book-narrowline = line-of.with(25mm)
#let book-longline = line-of.with(53.5mm)
#let book-longerline = line-of.with(72.5mm)
#let book-picture(file, width, caption) = {
  box(width: calc.max(width, 34mm), {
    set par(leading: 0.25em)
    image(file, width: width)
    block(above: 3pt, text(font: sans, size: 7.5pt, caption))
  })
  h(2.9mm, weak: true)
}
#let book-pictures(body) = block(above: 5pt, below: 6pt, width: 100%, breakable: false, align(center, body))
#let book-beside(left, right) = block(above: 5pt, below: 6pt, grid(
  columns: (86mm, 1fr), align: top, left, right,
))
#let book-step(body) = block(breakable: false, width: 100%, above: 6pt, below: 6pt, {
  set par(spacing: 3pt)
  set block(spacing: 3pt)
  displayed(body)
})
// A short table is not split. Where it is set abreast, a heavier rule parts the panels.
#let book-table(whole: false, panel: 0, headed: true, body) = block(above: 3pt, below: 3pt, breakable: not whole, {
  set table(fill: none) if not headed
  show table.cell.where(y: 0): set text(font: if headed { sans } else { serif })
  show table: set text(size: 7.5pt)
  set table(inset: (x: 2.2pt, y: 1.8pt))
  set table(stroke: (x, _) => (rest: 0.3pt, left: if x > 0 and calc.rem(x, panel) == 0 { 1pt } else { 0.3pt })) if panel > 0
  body
})
#let book-lead(body) = block(above: 7pt, below: 3pt, breakable: false, sticky: true, body)
#let book-prose(body) = {
  set par(justify: true)
  show table.cell.where(y: 0): set text(font: sans)
  show: displayed
  show image: it => layout(area => {
    let height = measure(it, width: area.width).height
    if height <= 200mm { it } else { std.scale(200mm / height * 100%, reflow: true, it) }
  })
  body
}
#let book-cover(body) = page(columns: 1, {
  set align(center)
  set par(spacing: 12mm)
  set table(inset: 8pt, fill: none, stroke: (_, y) => (bottom: 0.4pt))
  show table.cell: set text(font: serif, size: 11pt)
  show table.cell.where(y: 0): set text(font: serif, size: 11pt)
  show figure: it => [#v(1fr) #block(width: 130mm, it) #v(12mm)]
  v(0.9fr)
  body
})
// The contents stay on one page: in two columns if they are long, and with chapters alone if they are longer still.
#let book-contents(depth, title) = {
  show outline.entry.where(level: 1): it => block(above: 7pt, text(font: sans, it))
  set par(leading: 0.3em)
  block(below: 8pt, std.scale(65%, origin: left, reflow: true, title))
  context {
    let entries = query(heading.where(level: 1).or(heading.where(level: 2))).len()
    let list = outline(title: none, depth: if entries > 96 { 1 } else { 2 }, indent: 1.2em)
    if entries > 52 and entries <= 96 { columns(2, gutter: 8mm, list) } else { list }
  }
  if wide { colbreak() } else { pagebreak() }
}

$body$
