-- Turns the classes of book.md into calls of the macros that book.typ and book.tex define.

local typst = FORMAT == "typst"
local BADGES = { OK = "passed", NG = "failed", ["算定のみ"] = "computed", COMPUTED = "computed",
  ["参考値"] = "computed", ["NO VERDICT"] = "computed" }
local SPANS = { ref = true, clause = true, doubted = true, units = true, note = true, title = true, subtitle = true,
  total = true, branch = true, changed = true, approvals = true, approval = true, reference = true }
-- Members' sections are listed in the contents only while that stays within a page.
local FEW_MEMBERS = 3
local SHORT_ID = 6

-- A part is converted without the rest of its volume, and is told how many members that has.
local anchors, members, part = {}, 0, false

local function raw(kind, for_typst, for_latex)
  return kind(FORMAT, typst and for_typst or for_latex)
end

local function call(name, inlines)
  local open = raw(pandoc.RawInline, "#book-" .. name .. "[", "\\book" .. name .. "{")
  return pandoc.Inlines(open) .. inlines .. pandoc.Inlines(raw(pandoc.RawInline, "];", "}"))
end

local function environment(name, blocks)
  local open = raw(pandoc.RawBlock, "#book-" .. name .. "[", "\\begin{book" .. name .. "}")
  return pandoc.Blocks(open) .. pandoc.Blocks(blocks) .. pandoc.Blocks(raw(pandoc.RawBlock, "]", "\\end{book" .. name .. "}"))
end

local function target(id)
  return raw(pandoc.RawInline, "#metadata(none)<" .. id .. ">", "\\phantomsection\\label{" .. id .. "}")
end

-- A long id has no spaces to break at, and would run into the next column.
local function breakable(word)
  local out = pandoc.Inlines({})
  for piece, rest in word.text:gmatch("(" .. utf8.charpattern .. ")()") do
    out:insert(pandoc.Str(piece))
    if rest <= #word.text then out:insert(raw(pandoc.RawInline, "#sym.zws;", "\\allowbreak{}")) end
  end
  return out
end

local function ends_with(block, class)
  local last = block and block.t == "Para" and block.content[#block.content]
  return last and last.t == "Span" and last.classes:includes(class)
end

local function is_display(block)
  local first = block and block.t == "Para" and #block.content == 1 and block.content[1]
  return first and first.t == "Math" and first.mathtype == "DisplayMath"
end

-- The title of a table stays with the table, or with the first of its equations.
local function is_caption(block, following)
  if not (following and ends_with(block, "total")) then return false end
  local first = following.t == "Para" and following.content[1]
  if first then return first.t == "Span" and first.classes:includes("general") end
  return following.t == "Div" and (following.classes:includes("listing") or following.classes:includes("matrix"))
end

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
    if first.t == "Span" and first.classes[1] == "cut" then return pandoc.RawBlock(FORMAT, "\1") end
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

-- A step's label, equation and note on units stay on one page.
local steps = {
  Pandoc = function(document)
    local blocks, out, i = document.blocks, pandoc.Blocks({}), 1
    while i <= #blocks do
      if ends_with(blocks[i], "ref") and is_display(blocks[i + 1]) then
        local last = ends_with(blocks[i + 2], "units") and i + 2 or i + 1
        out:extend(environment("step", { table.unpack(blocks, i, last) }))
        i = last
      elseif is_caption(blocks[i], blocks[i + 1]) then
        out:extend(environment("lead", { blocks[i] }))
      else
        out:insert(blocks[i])
      end
      i = i + 1
    end
    document.blocks = out
    return document
  end,
}

local inlines = {
  Span = function(span)
    local class, content = span.classes[1], span.content
    if class == "verdict" then
      content = call(BADGES[pandoc.utils.stringify(span)] or "flagged", content)
    elseif class == "id" and utf8.len(pandoc.utils.stringify(span)) > SHORT_ID then
      content = content:walk({ Str = breakable })
    elseif SPANS[class] then
      content = call(class, content)
    end
    if span.identifier ~= "" then content = content .. pandoc.Inlines(target(span.identifier)) end
    return content
  end,
  Link = function(link)
    local id = link.target:sub(2)
    if not (part or anchors[id]) then return link.content end -- it is in another volume
    if link.classes:includes("page") then
      return raw(pandoc.RawInline, "#book-page(<" .. id .. ">);", "\\pageref{" .. id .. "}")
    end
  end,
  Math = function(math)
    if not typst and math.mathtype == "DisplayMath" then
      return pandoc.RawInline("latex", "\\bookequation{" .. math.text .. "}")
    elseif typst and math.mathtype == "InlineMath" and math.text:find("\\frac", 1, true) then
      return call("tall", pandoc.Inlines(math))
    end
  end,
  Image = function(image)
    if not typst then image.src = image.src:gsub("%.svg$", ".pdf") end
    return image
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
    local open = raw(pandoc.RawInline, ('#book-attached("%s", %d, %s)['):format(image.src, n, size),
      ("\\bookattached{%s}{%d}{"):format(image.src, n))
    local close = raw(pandoc.RawInline, "]", "}")
    out:insert(pandoc.Plain(pandoc.Inlines(open) .. title.content .. pandoc.Inlines(close)))
  end
  return out
end

local divs = {
  Div = function(div)
    local class = div.classes[1]
    if class == "contents" then
      local depth = members <= FEW_MEMBERS and 3 or 2
      local open = raw(pandoc.RawInline, "#book-contents(" .. depth .. ")[", "\\bookcontents{" .. depth .. "}{")
      return pandoc.Plain(pandoc.Inlines(open) .. div.content[1].content .. pandoc.Inlines(raw(pandoc.RawInline, "]", "}")))
    elseif class == "cover" then
      return cover(div.content)
    elseif class == "attachment" then
      return attachment(div.content)
    elseif class == "prose" then
      return environment("prose", div.content)
    end
    -- A short table is not split, and a member's status stays with what follows.
    local rows = div.content[1].t == "Table" and #div.content[1].bodies > 0 and #div.content[1].bodies[1].body or 0
    if class == "status" then return environment("lead", div.content) end
    return environment((rows <= 3 or class == "symbols") and "rows" or "table", div.content)
  end,
}

return { variables, survey, steps, inlines, divs }
