// The PDF's layout: a pandoc template. book.lua calls the functions named book-….

#let options = json(bytes(sys.inputs.at("book", default: "{}")))
#let option(name) = options.at(name, default: "")
#let fonts(own, shipped) = (own, shipped, "New Computer Modern Math").filter(name => name != "")
#let serif = fonts(option("serif"), "Noto Serif JP")
#let sans = fonts(option("sans"), "Noto Sans JP")
// An A3 sheet lies on its side and holds two columns of A4 width.
#let wide = option("wide") != ""
// The fonts have one weight, so bold is drawn as an outline.
#let heavy(body, fill: black) = text(font: sans, fill: fill, stroke: 0.02em + fill, body)
#let small(body) = text(font: sans, size: 7pt, fill: luma(70), body)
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
#set text(font: serif, size: 9.5pt, lang: "$language$", top-edge: 0.85em, bottom-edge: -0.15em)
#set smartquote(enabled: false)
#set par(leading: 0.55em, spacing: 0.8em)
#set page(
  paper: if wide { "a3" } else { "a4" },
  flipped: wide,
  columns: if wide { 2 } else { 1 },
  foreground: if option("draft") != "" {
    rotate(-40deg, text(font: sans, size: 64pt, fill: black.transparentize(88%), option("draft")))
  },
  margin: (left: 22mm, right: 18mm, top: 22mm, bottom: 20mm),
  header: context if here().page() > 1 {
    // The member or chapter in force at the top of the page.
    let next = query(selector(heading).after(here())).first(default: none)
    let starts = next != none and next.level <= 2 and next.location().page() == here().page()
    let current = query(heading.where(level: 1).or(heading.where(level: 2)).before(here())).last(default: none)
    if starts and next.location().position().y < 30mm { current = next }
    set text(font: sans, size: 8pt)
    block(width: 100%, stroke: (bottom: 0.4pt), inset: (bottom: 3pt), grid(
      columns: (calc.min(measure(text(font: sans, size: 8pt)[$heading$]).width + 12pt, 102mm), 1fr), align: (left + bottom, right + bottom), [$heading$], if current != none { box(height: 1em, clip: true, align(top, current.body)) },
    ))
  },
  footer: footer(none),
)
#set columns(gutter: 40mm)
#counter(page).update(int(options.at("firstpage", default: "1")))

#show heading: it => {
  let (size, above) = ((13pt, 20pt), (11.5pt, 16pt), (10pt, 13pt)).at(it.level - 1, default: (9.5pt, 10pt))
  let rule = if it.level == 1 { (bottom: 1pt) } else if it.level == 2 { (left: 3pt) } else if it.level == 3 { (bottom: 0.3pt) } else { none }
  let inset = if it.level == 2 { (left: 6pt, y: 1pt) } else { (bottom: 3pt) }
  block(width: 100%, above: above, below: 7pt, sticky: true, stroke: rule, inset: inset, text(size: size, heavy(it.body)))
}
#show strong: it => heavy(it.body)

#set table(stroke: 0.3pt, inset: (x: 3.5pt, y: 2.8pt), fill: (_, y) => if y == 0 { luma(232) })
#set table.cell(breakable: false)
#set table.hline(stroke: 0.6pt)
#show table: set text(size: 8.5pt)
#show table: set par(leading: 0.3em)
#show table.cell: set align(horizon)
#show table.cell.where(y: 0): set text(font: sans, size: 8pt)
#set figure(numbering: none, gap: 4pt)
#show figure.where(kind: image): set block(above: 12pt, below: 12pt)
#show figure.caption: set text(font: sans, size: 8.5pt)
#show figure.where(kind: table): set block(breakable: true)

#show math.equation: set text(font: ("New Computer Modern Math", "Noto Serif JP"))
#show math.equation.where(block: true): set text(size: 10pt, top-edge: "bounds", bottom-edge: "bounds")
#show math.equation.where(block: true): set par(leading: 0.6em)
#show math.equation.where(block: true): set align(left)
// Typst lets a wide equation run off the page without a word, so each is measured.
#show math.equation.where(block: true): it => pad(left: 1.4em, layout(area => {
  let width = measure(it).width
  if width <= area.width { box(width: width + 0.1pt, it) } else {
    std.scale(area.width / width * 100%, origin: top + left, reflow: true, box(width: width + 0.1pt, it))
  }
}))
// Pandoc draws the brackets of a broken equation by scaling them, which makes them bold.
#let scale(x: 100%, y: 100%, body) = math.stretch(body, size: 1.7em)
// Pandoc uses upright for units alone, where a dot is no operator.
#let upright(body) = math.upright({
  show sym.dot.op: math.class("normal", sym.dot.c)
  body
})

#let badge(body, ..style) = box(inset: (x: 3pt, y: 1.5pt), ..style, text(size: 8pt, body))
#let book-passed(body) = badge(stroke: 0.5pt, text(font: sans, body))
#let book-failed(body) = badge(fill: black, heavy(fill: white, body))
#let book-flagged(body) = badge(fill: luma(205), stroke: 1.3pt, text(font: sans, body))
#let book-computed(body) = badge(text(font: sans, body))
// Fractions in the lines of a cell would otherwise touch.
#let book-tall(body) = text(top-edge: "bounds", bottom-edge: "bounds", body)
#let book-reference(body) = box(body)
#let book-total(body) = heavy(body)
#let book-ref(body) = [#h(1fr) #box(small(body))]
#let book-clause(body) = [#linebreak()#small(body)]
#let book-doubted(body) = [#linebreak()#text(size: 7pt, heavy(body))]
#let book-units(body) = pad(left: 1.4em, text(size: 8pt, body))
#let book-note(body) = text(size: 9pt, body)
#let book-branch(body) = [▶ #body]
#let book-title(body) = text(size: 22pt, heavy(body))
#let book-subtitle(body) = text(font: sans, size: 15pt, body)
#let book-changed(body) = box(place(right + bottom, dx: -6pt, box(
  width: 40pt, stroke: (right: 2.5pt), inset: (right: 4pt, y: 2pt), outset: (bottom: 2pt), align(right, text(size: 7pt, heavy(body))),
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
    place(bottom, dx: 22mm, dy: -3mm, block(width: width - 40mm, footer(title)))
  },
)
#let book-page(label) = context link(label, str(counter(page).at(label).first()))

#let book-step(body) = block(breakable: false, width: 100%, above: 8pt, below: 8pt, {
  set par(spacing: 3.5pt)
  set block(spacing: 3.5pt)
  set text(size: 9pt)
  body
})
#let book-table(body) = block(above: 8pt, below: 9pt, body)
#let book-rows(body) = block(above: 8pt, below: 9pt, breakable: false, body)
#let book-lead(body) = block(above: 8pt, below: 9pt, breakable: false, sticky: true, body)
#let book-prose(body) = {
  set par(justify: true)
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
#let book-contents(depth, title) = {
  show outline.entry.where(level: 1): it => block(above: 9pt, text(font: sans, it))
  set par(leading: 0.34em)
  block(below: 8pt, std.scale(65%, origin: left, reflow: true, title))
  outline(title: none, depth: depth, indent: 1.4em)
  if wide { colbreak() } else { pagebreak() }
}

$body$
