-- calcdocs layout 2
-- Turns the classes of book.md into the styles that word.xml.j2 defines.

local BADGES = { OK = "Passed", NG = "Failed", ["算定のみ"] = "Computed", COMPUTED = "Computed",
  ["参考値"] = "Computed", ["NO VERDICT"] = "Computed" }
local STYLES = { total = "Strong", changed = "Failed", outcome = "Gothic" }
for class in ("ref clause clauses units aside solved required revised rows entered"):gmatch("%a+") do STYLES[class] = "Clause" end
local OUTCOME = { ratio = true, doubted = true, verdict = true }
-- The paragraph's style, by the class of the one span that it is.
local PARAGRAPHS = { caption = "Table Caption", listed = "Table Caption", total = "Table Caption", result = "Result" }
-- Shares of the line: a step's number, label, equation and verdict.
local STEP = { 0.058, 0.212, 0.63, 0.1 }
-- In mm.
local LINE, BESIDE, NARROWEST = 175, 86, 34
local BREAK = pandoc.RawBlock("openxml", '<w:p><w:r><w:br w:type="page"/></w:r></w:p>')
local headers = pandoc.List()

local function xml(text) return pandoc.RawInline("openxml", text) end
local function mark(kind) return xml('<w:r><w:fldChar w:fldCharType="' .. kind .. '"/></w:r>') end
local function code(text) return xml('<w:r><w:instrText xml:space="preserve">' .. text .. "</w:instrText></w:r>") end
local TAB = xml("<w:r><w:tab/></w:r>")

local function styled(style, blocks) return pandoc.Div(blocks, { ["custom-style"] = style }) end

local function page_of(id)
  return pandoc.Inlines({ mark("begin"), code("PAGEREF " .. id .. " \\h"), mark("separate"), pandoc.Str("–"), mark("end") })
end

local function class_of(inline) return inline and inline.t == "Span" and inline.classes[1] end

local function contents(div)
  local blocks = pandoc.Blocks(styled("Contents Heading", pandoc.Para(div.content[1].content[1].content)))
  for _, header in ipairs(headers) do
    local entry = pandoc.Inlines({ pandoc.Link(pandoc.utils.stringify(header), "#" .. header.identifier), TAB })
    blocks:insert(styled("toc " .. header.level, pandoc.Para(entry .. page_of(header.identifier))))
  end
  return blocks .. { BREAK }
end

-- The class of a paragraph that is one span.
local function kind_of(block) return block and block.t == "Para" and #block.content == 1 and class_of(block.content[1]) end

local function is_div(block, class) return block and block.t == "Div" and block.classes:includes(class) end

-- A table without rules.
local function layout(style, shares, rows)
  local specs = {}
  for n, share in ipairs(shares) do specs[n] = { pandoc.AlignDefault, share } end
  local body = { attr = pandoc.Attr(), body = rows, head = {}, row_head_columns = 0 }
  return pandoc.Table({ long = {} }, specs, pandoc.TableHead(), { body }, pandoc.TableFoot(), { ["custom-style"] = style })
end

local function paragraph(style, content) return styled(style, pandoc.Para(#content > 0 and content or { xml("") })) end

-- A paragraph for each side, since LibreOffice cannot align them. One that is too long is broken later, to fit its cell.
local function rows_of(latex)
  local blocks = pandoc.Blocks({})
  local only = latex:match("^%s*\\begin{aligned}(.*)\\end{aligned}%s*$")
  if not only then return { pandoc.Para(pandoc.Math("DisplayMath", latex)) } end
  for row in (only:gsub("\\\\%s*&\\quad", " "):gsub("&", "") .. "\\\\"):gmatch("(.-)\\\\") do
    row = row:gsub("^%s*=", "\\text{　}=")
    if row:find("%S") then blocks:insert(pandoc.Para(pandoc.Math("DisplayMath", row))) end
  end
  return blocks
end

local function step(para)
  local number, label, rest, outcome = pandoc.Inlines({}), pandoc.Inlines({}), pandoc.Inlines({}), pandoc.Inlines({})
  local body = pandoc.Blocks({})
  for _, inline in ipairs(para.content) do
    local class = class_of(inline)
    if class == "no" then
      number = inline.content
    elseif class == "label" or class == "under" or (inline.t == "Span" and inline.identifier ~= "") then
      label:insert(inline)
    elseif OUTCOME[class] then
      outcome:extend({ pandoc.Space(), inline })
    elseif #number > 0 and #body == 0 and (inline.t == "Math" or class == "wide") then
      body:insert(styled("Step", rows_of((inline.t == "Math" and inline or inline.content[1]).text)))
    elseif inline.t ~= "Space" or #rest > 0 then
      rest:insert(inline)
    end
  end
  if #rest > 0 or #body == 0 then body:insert(paragraph("Step", rest)) end
  local cells = pandoc.List({ pandoc.Cell(paragraph("Step", number)), pandoc.Cell(paragraph("Step", label)) })
  cells:insert(pandoc.Cell(body, nil, 1, #outcome > 0 and 1 or 2))
  if #outcome > 0 then cells:insert(pandoc.Cell(paragraph("Verdict", outcome))) end
  return pandoc.Row(cells)
end

-- As many abreast as the line holds.
local function pictures(div)
  local tables, cells, widths, used = pandoc.Blocks({}), pandoc.List(), pandoc.List(), 0
  local function finish()
    tables:insert(layout("Layout", widths:map(function(width) return width / used end), { pandoc.Row(cells) }))
    cells, widths, used = pandoc.List(), pandoc.List(), 0
  end
  for _, figure in ipairs(div.content) do
    local width = math.max(tonumber(figure.content[1].content[1].attributes.width:match("[%d.]+")), NARROWEST) + 3
    if used > 0 and used + width > (is_div(div, "beside") and LINE - BESIDE or LINE) then finish() end
    cells:insert(pandoc.Cell({
      paragraph("Figure", figure.content[1].content),
      paragraph("Image Caption", pandoc.utils.blocks_to_inlines(figure.caption.long)),
    }))
    widths:insert(width)
    used = used + width
  end
  finish()
  return tables
end

-- What belongs together across paragraphs.
local function grouped(document)
  local blocks, out, i = document.blocks, pandoc.Blocks({}), 1
  while i <= #blocks do
    local block, following = blocks[i], blocks[i + 1]
    if block.t == "Header" and block.level > 2 and not block.classes:includes("case") then
      local title = pandoc.Inlines(pandoc.Span(block.content, { id = block.identifier, ["custom-style"] = "Strong" }))
      if kind_of(following) == "clauses" then title, i = title .. { pandoc.Space(), TAB } .. following.content, i + 1 end
      out:insert(paragraph("Group", title))
    elseif PARAGRAPHS[kind_of(block)] then
      out:insert(styled(PARAGRAPHS[kind_of(block)], block))
    elseif is_div(block, "inputs") and is_div(following, "beside") then
      local right = pandoc.Blocks({})
      while is_div(blocks[i + 1], "beside") do right, i = right .. pictures(blocks[i + 1]), i + 1 end
      local row = pandoc.Row({ pandoc.Cell(block.content), pandoc.Cell(right) })
      out:insert(layout("Layout", { BESIDE / LINE, 1 - BESIDE / LINE }, { row }))
    elseif is_div(block, "pictures") then
      out:extend(pictures(block))
    elseif is_div(block, "steps") then
      out:insert(layout("Layout", STEP, block.content:map(step)))
    else
      if is_div(block, "continued") then block.content[1].head = pandoc.TableHead() end
      out:insert(block)
    end
    i = i + 1
  end
  document.blocks = out
  return document
end

local function approvals(span)
  local names, boxes = "", ""
  local cell = '<w:tc><w:tcPr><w:tcW w:w="1020" w:type="dxa"/></w:tcPr><w:p><w:pPr><w:pStyle w:val="Compact"/><w:jc w:val="center"/></w:pPr>'
  local grid = ""
  for _, one in ipairs(span.content:filter(class_of)) do
    local name = pandoc.utils.stringify(one):gsub("[&<>]", { ["&"] = "&amp;", ["<"] = "&lt;", [">"] = "&gt;" })
    names, boxes = names .. cell .. "<w:r><w:t>" .. name .. "</w:t></w:r></w:p></w:tc>", boxes .. cell .. "</w:p></w:tc>"
    grid = grid .. '<w:gridCol w:w="1020"/>'
  end
  return pandoc.RawBlock("openxml", '<w:tbl><w:tblPr><w:tblStyle w:val="Table"/><w:jc w:val="right"/></w:tblPr><w:tblGrid>'
    .. grid .. "</w:tblGrid><w:tr>" .. names .. '</w:tr><w:tr><w:trPr><w:trHeight w:val="1020"/></w:trPr>' .. boxes .. "</w:tr></w:tbl>")
end

local function cover(div)
  local blocks, first = pandoc.Blocks({}), true
  for _, block in ipairs(div.content) do
    if block.t == "Table" then
      if first then block.head = pandoc.TableHead() end
      first = false
      blocks:insert(block)
    elseif class_of(block.content[1]) == "approvals" then
      blocks:insert(approvals(block.content[1]))
    else
      blocks:insert(styled(class_of(block.content[1]) == "title" and "Title" or "Subtitle", block))
    end
  end
  return blocks .. { BREAK }
end

return {
  -- A prescript hangs on an empty base, which LibreOffice would draw as a box.
  { Math = function(math) return pandoc.Math(math.mathtype, (math.text:gsub("{}([_^])", "\\text{\u{2060}}%1"))) end },
  {
    Header = function(header)
      if header.level > 2 then return end
      if header.identifier == "" then header.identifier = "section-" .. #headers end
      headers:insert(header)
      -- Pandoc's own bookmark spans the section, and LibreOffice loses one that ends in a table.
      return pandoc.Header(header.level, pandoc.Span(header.content, { id = header.identifier }))
    end,
    Para = function(para)
      if class_of(para.content[#para.content]) == "ref" then return styled("Table Caption", para) end
      if #para.content == 1 and para.content[1].mathtype == "DisplayMath" then return rows_of(para.content[1].text) end
    end,
    Pandoc = grouped,
  },
  {
    Span = function(span)
      local class = span.classes[1]
      local style = class == "verdict" and (BADGES[pandoc.utils.stringify(span)] or "Flagged") or STYLES[class]
      if style then span.attributes["custom-style"] = style end
      if class == "entered" then return { pandoc.Str("("), span, pandoc.Str(")") } end
      return class == "ref" and { TAB, span } or span
    end,
    Link = function(link)
      local class = link.classes[1]
      if class == "page" then return page_of(link.target:sub(2)) end
      if class == "from" or class == "see" or class == "by" then
        link.content = { pandoc.Span(link.content, { ["custom-style"] = "Clause" }) }
        return link
      end
    end,
    Div = function(div)
      local class = div.classes[1]
      if class == "contents" then return contents(div) end
      if class == "cover" then return cover(div) end
      if class == "attachment" then return pandoc.Blocks(BREAK) .. div.content end
    end,
  },
}
