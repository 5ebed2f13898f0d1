-- Turns the classes of book.md into the styles that word.xml.j2 defines.

local BADGES = { OK = "Passed", NG = "Failed", ["算定のみ"] = "Computed", COMPUTED = "Computed",
  ["参考値"] = "Computed", ["NO VERDICT"] = "Computed" }
local STYLES = { ref = "Clause", clause = "Clause", units = "Clause", doubted = "Strong", total = "Strong", changed = "Failed" }
local BREAK = pandoc.RawBlock("openxml", '<w:p><w:r><w:br w:type="page"/></w:r></w:p>')
local SIGNS = { { "\\leqq", "≦" }, { "\\geqq", "≧" }, { "<", "<" }, { ">", ">" } }
local LONG = 170 -- characters of LaTeX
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

-- One equation a line: LibreOffice can neither align nor wrap them, nor start one with an operator.
local function lines_of(latex)
  local blocks = pandoc.Blocks({})
  latex = latex:gsub("\\%a+{aligned}", ""):gsub("&\\quad", "\\text{　　}"):gsub("&", "")
  for row in (latex .. "\\\\"):gmatch("%s*(.-)%s*\\\\") do
    if #row > LONG then row = row:gsub("^(.- = .-) = ", "%1\n= ", 1) end
    for line in row:gmatch("[^\n]+") do
      line = line:gsub("^=", "\\text{　}="):gsub("\\$", "") -- a line may have ended in a forced space
      blocks:insert(pandoc.Para(pandoc.Math("DisplayMath", line)))
    end
  end
  return blocks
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
    -- A step's label stays with its equation.
    Para = function(para)
      if class_of(para.content[#para.content]) == "ref" then return styled("Step", para) end
      if #para.content == 1 and para.content[1].mathtype == "DisplayMath" then return lines_of(para.content[1].text) end
      if class_of(para.content[1]) == "units" then return styled("Units", para) end
    end,
  },
  {
    Span = function(span)
      local class = span.classes[1]
      span.attributes["custom-style"] = class == "verdict" and (BADGES[pandoc.utils.stringify(span)] or "Flagged") or STYLES[class]
      if class == "ref" then return { TAB, span } end
      if class == "clause" or class == "doubted" then return { pandoc.LineBreak(), span } end
      if class == "branch" then span.content:insert(1, pandoc.Str("▶ ")) end
      return span
    end,
    -- A comparison in a narrow cell may wrap at its sign.
    Math = function(math)
      for _, sign in ipairs(math.mathtype == "InlineMath" and SIGNS or {}) do
        local left, right = math.text:match("^(.*) " .. sign[1] .. " (.*)$")
        if left then
          return { pandoc.Math("InlineMath", left), pandoc.Str(" " .. sign[2] .. " "), pandoc.Math("InlineMath", right) }
        end
      end
      if math.text == "\\in" then return pandoc.Str("∈") end
      -- As text, a bare number can never be cut off at the edge of its cell.
      if math.mathtype == "InlineMath" and math.text:match("^%-?[%d.]+$") then return pandoc.Str((math.text:gsub("-", "−"))) end
    end,
    Link = function(link)
      if link.classes:includes("page") then return page_of(link.target:sub(2)) end
    end,
    Div = function(div)
      local class = div.classes[1]
      if class == "contents" then return contents(div) end
      if class == "cover" then return cover(div) end
      if class == "attachment" then return pandoc.Blocks(BREAK) .. div.content end
    end,
  },
}
