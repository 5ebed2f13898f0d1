-- calcdocs layout 2. Turns the classes of the book into calls of the macros that book.typ and book.tex define.

local typst = FORMAT == "typst"
local BADGES = { OK = "passed", NG = "failed", ["算定のみ"] = "computed", COMPUTED = "computed",
  ["参考値"] = "computed", ["NO VERDICT"] = "computed" }
local SPANS = { ref = true, clause = true, units = true, note = true, title = true, subtitle = true, total = true,
  branch = true, changed = true, revised = true, approvals = true, approval = true, reference = true, aside = true,
  solved = true, required = true, rows = true, entered = true, outcome = true, caption = true, listed = true, legend = true }
local OUTCOME = { ratio = true, doubted = true, verdict = true }
-- Beyond so many members the contents list chapters alone.
local FEW_MEMBERS = 40
-- An id of more letters than any column holds may break between them.
local LONG_ID = 28
-- Characters of LaTeX within which `symbol = value` is not broken.
local SHORT = 64

-- A part is converted without the rest of its volume, and is told how many members that has.
local anchors, members, part = {}, 0, false

local function raw(kind, for_typst, for_latex)
  return kind(FORMAT, typst and for_typst or for_latex)
end

local function text(for_typst, for_latex) return pandoc.Inlines(raw(pandoc.RawInline, for_typst, for_latex)) end

local function call(name, ...)
  local out = text("#book-" .. name, "\\book" .. name)
  for _, argument in ipairs({ ... }) do out = out .. text("[", "{") .. argument .. text("]", "}") end
  return typst and out .. text(";") or out
end

local function environment(name, blocks, option)
  local open = raw(pandoc.RawBlock, "#book-" .. name .. (option and "(" .. option .. ")" or "") .. "[", "\\begin{book" .. name .. "}")
  return pandoc.Blocks(open) .. pandoc.Blocks(blocks) .. pandoc.Blocks(raw(pandoc.RawBlock, "]", "\\end{book" .. name .. "}"))
end

local function target(id)
  return raw(pandoc.RawInline, "#metadata(none)<" .. id .. ">", "\\phantomsection\\label{" .. id .. "}")
end

local function class_of(inline) return inline and inline.t == "Span" and inline.classes[1] end

-- The class of a paragraph that is one span.
local function kind_of(block)
  return block and block.t == "Para" and #block.content == 1 and class_of(block.content[1])
end

local function is_display(block)
  local first = block and block.t == "Para" and #block.content == 1 and block.content[1]
  return first and first.t == "Math" and first.mathtype == "DisplayMath"
end

local function is_div(block, class) return block and block.t == "Div" and block.classes:includes(class) end

-- The first paragraph holds the layout's variables, one to a span.
local variables = {
  Pandoc = function(document)
    for _, span in ipairs(document.blocks:remove(1).content) do
      if span.t == "Span" then document.meta[span.classes[1]] = span.content end
    end
    part, members = document.meta.part ~= nil, tonumber(document.meta.members) or 0
    return document
  end,
}

local survey = {
  Para = function(para)
    local first = para.content[1]
    if class_of(first) == "cut" and #para.content == 1 then return pandoc.RawBlock(FORMAT, "\1") end
    if first.t == "Span" and first.classes:includes("newpage") then
      return { raw(pandoc.RawBlock, "#colbreak(weak: true)", "\\newpage"), para }
    end
  end,
  Header = function(header)
    anchors[header.identifier] = true
    if header.classes:includes("member") and not part then members = members + 1 end
  end,
  Span = function(span) anchors[span.identifier] = true end,
}

-- Its number, its label, its equation or other body, the notes after that, and its ratio and status.
local function line(para)
  local number, label, body, notes, outcome = pandoc.Inlines({}), pandoc.Inlines({}), pandoc.Inlines({}), pandoc.Inlines({}), pandoc.Inlines({})
  local name, numbered = "line", class_of(para.content[1]) == "no"
  for _, inline in ipairs(para.content) do
    local class = class_of(inline)
    if class == "no" then
      number = inline.content
    elseif class == "label" or (inline.t == "Span" and inline.identifier ~= "") then
      label:insert(inline)
      for _, stop in ipairs({ "narrow", "long", "longer" }) do
        if inline.classes:includes(stop) then name = stop .. "line" end
      end
    elseif class == "under" then
      label:extend({ pandoc.LineBreak(), inline })
    elseif OUTCOME[class] then
      outcome:extend({ pandoc.Space(), inline })
    elseif numbered and #body == 0 and (inline.t == "Math" or class == "wide") then
      local latex = (inline.t == "Math" and inline or inline.content[1]).text
      body = call(class == "wide" and "fitted" or "equation", typst and { pandoc.Math("DisplayMath", latex) } or text("", latex))
    elseif inline.t ~= "Space" or #(numbered and notes or body) > 0 then
      (numbered and notes or body):insert(inline)
    end
  end
  return pandoc.Plain(call(name, number, label, body, notes, outcome))
end

local function pictures(div)
  local out = pandoc.Inlines({})
  for _, figure in ipairs(div.content) do
    local image = figure.content[1].content[1]
    local width, file = image.attributes.width, typst and image.src or image.src:gsub("%.svg$", ".pdf")
    local open = text(('#book-picture("%s", %s)['):format(file, width), ("\\bookpicture{%s}{%s}{"):format(file, width))
    out = out .. open .. pandoc.utils.blocks_to_inlines(figure.caption.long) .. text("];", "}")
  end
  return pandoc.Plain(call("pictures", out))
end

-- What belongs together across paragraphs.
local groups = {
  Pandoc = function(document)
    local blocks, out, i = document.blocks, pandoc.Blocks({}), 1
    while i <= #blocks do
      local block, following = blocks[i], blocks[i + 1]
      if block.t == "Header" and block.level > 2 and not block.classes:includes("case") then
        local clauses = kind_of(following) == "clauses" and following.content[1].content
        local title = block.identifier == "" and block.content or { pandoc.Span(block.content, { id = block.identifier }) }
        out:insert(pandoc.Plain(call("group", title, clauses or {})))
        i = i + (clauses and 1 or 0)
      elseif kind_of(block) == "result" then
        out:insert(pandoc.Plain(call("result", block.content[1].content)))
      elseif block.t == "Para" and class_of(block.content[#block.content]) == "ref" and is_display(following) then
        out:extend(environment("step", { block, following }))
        i = i + 1
      elseif kind_of(block) == "caption" or kind_of(block) == "total" or kind_of(block) == "listed" then
        out:extend(environment("lead", { block }))
      elseif is_div(block, "inputs") and is_div(following, "beside") then
        local right = pandoc.Blocks({})
        block.attributes.whole = "yes"
        while is_div(blocks[i + 1], "beside") do
          i = i + 1
          right:insert(pictures(blocks[i]))
        end
        out:extend({ raw(pandoc.RawBlock, "#book-beside[", "\\begin{bookleft}"), block })
        out:insert(raw(pandoc.RawBlock, "][", "\\end{bookleft}\\begin{bookright}"))
        out:extend(right)
        out:insert(raw(pandoc.RawBlock, "]", "\\end{bookright}"))
      elseif is_div(block, "pictures") then
        out:insert(pictures(block))
      elseif is_div(block, "steps") then
        out:extend(block.content:map(line))
      else
        out:insert(block)
      end
      i = i + 1
    end
    document.blocks = out
    return document
  end,
}

local function letters(word)
  local out = pandoc.Inlines({})
  for letter in word.text:gmatch(utf8.charpattern) do out = out .. call("id", { pandoc.Str(letter) }) .. text("", "\\allowbreak{}") end
  return out
end

-- In a narrow cell, bars may break before their pitch.
local function at_the_pitch(word)
  local bars, pitch = word.text:match("^(.+)(@%d+)$")
  return bars and call("id", { pandoc.Str(bars) }) .. call("id", { pandoc.Str(pitch) })
end

local inlines = {
  -- Typst would read -? as a soft hyphen, ... as an ellipsis and the hyphen of -1 as a minus.
  Str = function(word)
    if typst and word.text:find("[-.]") and (word.text:find("%-[-?%d]") or word.text:find("...", 1, true)) then
      return text('#"' .. word.text:gsub('[\\"]', "\\%0") .. '";')
    end
  end,
  Math = function(math)
    if not typst and math.mathtype == "DisplayMath" then
      return pandoc.RawInline("latex", "\\bookdisplay{" .. math.text .. "}")
    elseif typst and math.mathtype == "InlineMath" and math.text:find("\\frac", 1, true) then
      return call("tall", pandoc.Inlines(math))
    elseif typst and math.mathtype == "InlineMath" and #math.text < SHORT
      and (select(2, math.text:gsub(" = ", "")) == 1 or math.text:find("^[-%d.]+{\\times}")) then
      return call("whole", pandoc.Inlines(math))
    end
  end,
  Image = function(image)
    if not typst then image.src = image.src:gsub("%.svg$", ".pdf") end
    return image
  end,
}

local spans = {
  Span = function(span)
    local class, content = span.classes[1], span.content
    if class == "verdict" then
      content = call(BADGES[pandoc.utils.stringify(span)] or "flagged", content)
    elseif class == "notation" and typst then
      content = content:walk({ Str = at_the_pitch })
    elseif class == "id" then
      content = utf8.len(pandoc.utils.stringify(span)) > LONG_ID and content:walk({ Str = letters }) or call("id", content)
    elseif SPANS[class] then
      content = call(class, content)
    end
    if span.identifier ~= "" then content = content .. pandoc.Inlines(target(span.identifier)) end
    return content
  end,
  Link = function(link)
    local id, class = link.target:sub(2), link.classes[1]
    local found = (part or anchors[id]) and pandoc.Inlines(link) or link.content -- or it is in another volume
    if class == "page" and found[1].t == "Link" then
      return raw(pandoc.RawInline, "#book-page(<" .. id .. ">);", "\\pageref{" .. id .. "}")
    end
    return (class == "from" or class == "see" or class == "by") and call("where", found) or found
  end,
}

-- The first table is the book's particulars, and a second its revision history.
local function cover(blocks)
  local out, first = pandoc.Blocks({}), true
  for _, block in ipairs(blocks) do
    if block.t == "Table" and not first then
      block.classes:insert("typst:no-figure")
      out:extend(environment("history", { block }))
    else
      if block.t == "Table" then block.head, first = pandoc.TableHead(), false end
      out:insert(block)
    end
  end
  return environment("cover", out)
end

-- A heading, and an image for each page of the PDF.
local function attachment(blocks)
  local out, title = pandoc.Blocks({}), blocks:remove(1)
  for n, block in ipairs(blocks) do
    local image = block.content[1]
    local size = image.attributes.width .. ", " .. image.attributes.height
    local open = text(('#book-attached("%s", %d, %s)['):format(image.src, n, size), ("\\bookattached{%s}{%d}{"):format(image.src, n))
    out:insert(pandoc.Plain(open .. title.content .. text("]", "}")))
  end
  return out
end

-- A table of so many rows is not split.
local WHOLE = 5

-- A cell that spans two rows cannot break, so a column of no width keeps a row at either end from standing alone.
local function bind_ends(tbl)
  local rows = tbl.bodies[1].body
  tbl.colspecs:insert({ pandoc.AlignDefault, 0.0001 })
  for _, row in ipairs(tbl.head.rows) do row.cells:insert(pandoc.Cell({})) end
  for n, row in ipairs(rows) do
    if n ~= 2 and n ~= #rows then row.cells:insert(pandoc.Cell({}, nil, (n == 1 or n == #rows - 1) and 2 or 1)) end
  end
end

local ALIGN = { AlignRight = "R", AlignCenter = "C" }

-- Pandoc's own LaTeX tables have no vertical rules, and their cells can overflow.
local function ruled(tbl, panel, whole)
  local function row(cells, before, after)
    local out = text("", before)
    for n, cell in ipairs(cells) do out:extend(text("", n > 1 and " & " or "") .. pandoc.utils.blocks_to_inlines(cell.contents)) end
    return out .. text("", after .. "\n")
  end
  local columns, total, rows = "", 0, tbl.bodies[1] and tbl.bodies[1].body or {}
  for _, spec in ipairs(tbl.colspecs) do total = total + (spec[2] or 1) end
  for n, spec in ipairs(tbl.colspecs) do
    local rule = n > 1 and panel > 0 and (n - 1) % panel == 0 and "I" or "|"
    columns = columns .. ("%s%s{%.4f}"):format(rule, ALIGN[spec[1]] or "L", (spec[2] or 1) / total)
  end
  local name = (whole or #rows <= WHOLE) and "bookshort" or "booklong"
  local out = text("", ("\\begin{%s}{%s|}\n"):format(name, columns))
  for _, head in ipairs(tbl.head.rows) do out:extend(row(head.cells, "\\rowcolor{bookgrey}\\bookhead{}", "\\bookrow\\bookbody")) end
  if name == "booklong" then out:extend(text("", "\\endhead\n")) end
  for n, one in ipairs(rows) do
    out:extend(row(one.cells, "", name == "booklong" and (n == 1 or n == #rows - 1) and "\\bookboundrow" or "\\bookrow"))
  end
  return pandoc.Plain(out .. text("", "\\end{" .. name .. "}"))
end

local divs = {
  Div = function(div)
    local class, first = div.classes[1], div.content[1]
    if class == "contents" then
      local depth = members <= FEW_MEMBERS and 2 or 1
      local open = text("#book-contents(" .. depth .. ")[", "\\bookcontents{" .. depth .. "}{")
      return pandoc.Plain(open .. first.content .. text("]", "}"))
    elseif class == "cover" then
      return cover(div.content)
    elseif class == "attachment" then
      return attachment(div.content)
    elseif class == "prose" then
      if not typst then div = div:walk({ Table = function(tbl) return ruled(tbl, 0) end }) end
      return environment("prose", div.content)
    end
    local rows = first.t == "Table" and #first.bodies > 0 and #first.bodies[1].body or 0
    if first.t == "Table" then first.classes:insert("typst:no-figure") end
    if div.classes:includes("continued") then first.head = pandoc.TableHead() end
    if not typst and first.t == "Table" then
      div.content[1] = ruled(first, tonumber(div.attributes.panel) or 0, div.attributes.whole)
    end
    if typst and rows > WHOLE then bind_ends(first) end
    local option = ("whole: %s, panel: %s, headed: %s"):format(rows <= WHOLE, div.attributes.panel or 0,
      not div.classes:includes("continued"))
    return environment("table", div.content, option)
  end,
}

return { variables, survey, groups, spans, inlines, divs }
