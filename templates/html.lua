-- calcdocs layout 2
-- Prepares the book for book.html, whose style sheet knows its classes. The volumes become one page.

local BADGES = { OK = "passed", NG = "failed", ["算定のみ"] = "computed", COMPUTED = "computed",
  ["参考値"] = "computed", ["NO VERDICT"] = "computed" }
local OUTCOME = { ratio = true, doubted = true, verdict = true }
local VOLUME = { ["分冊"] = true, Volume = true }
local APPENDED = { provenance = true, derivations = true, attachment = true }
local RELATIONS = { ["="] = true, ["<"] = true, [">"] = true, ["\\leqq"] = true, ["\\geqq"] = true }
-- A member of so many headings lists them in the navigation.
local LONG = 3

local stringify = pandoc.utils.stringify
-- Each member's id and badge, by its anchor.
local names, badges = {}, {}

local function class_of(inline) return inline and inline.t == "Span" and inline.classes[1] end

local function span(class, content) return pandoc.Span(content, { class = class }) end

local function all(element, kind, class)
  local found = pandoc.List()
  element:walk({ [kind] = function(one) if not class or one.classes:includes(class) then found:insert(one) end end })
  return found
end

-- The first paragraph holds the layout's variables, one to a span.
local variables = {
  Pandoc = function(document)
    for _, one in ipairs(document.blocks:remove(1).content) do
      if one.t == "Span" then document.meta[one.classes[1]] = one.content end
    end
    document.meta.pagetitle = document.meta.heading
    return document
  end,
  Span = function(one)
    if one.classes[1] == "verdict" then one.classes:insert(BADGES[stringify(one)] or "flagged") end
    return one
  end,
}

-- Its last column is the page. A member's row is given its anchor.
local function list_of_members(tbl)
  tbl.colspecs:remove()
  tbl.head.rows[1].cells:remove()
  for _, row in ipairs(tbl.bodies[1].body) do
    row.cells:remove()
    local anchor = all(row.cells[#row.cells].contents, "Link")[1].target:sub(2)
    row.attributes.member = anchor
    names[anchor] = all(row.cells[1].contents, "Span", "id")[1]
    badges[anchor] = all(row.cells[#row.cells - 2].contents, "Span", "verdict")[1]
  end
end

local covers = 0

local paperless = {
  Div = function(div)
    local class, first = div.classes[1], div.content[1]
    if class == "contents" then return {} end
    if class == "attachment" then return div.content end
    if class == "plain" and VOLUME[stringify(first.head.rows[1].cells[1].contents)] then return {} end
    if class == "summary" or class == "governing" then list_of_members(first) end
    if class ~= "cover" then return div end
    covers = covers + 1
    local particulars = div.content:find_if(function(block) return block.t == "Table" end).bodies[1]
    particulars.body = particulars.body:filter(function(row) return not VOLUME[stringify(row.cells[1].contents)] end)
    return covers == 1 and div or {}
  end,
  Span = function(one)
    if one.classes[1] ~= "note" then return end
    local rest = stringify(one):gsub("^(要確認事項 → )第1分冊 ", "%1"):gsub("^(To confirm: in 1%.3) of volume 1", "%1")
    if rest ~= stringify(one) then return span("note", rest) end
  end,
  -- The first summary has every member, so a later volume's is left out. The volumes' appendices go to the end.
  Pandoc = function(document)
    local chapters, appendices = pandoc.Blocks({}), pandoc.Blocks({})
    local into = chapters
    for _, block in ipairs(document.blocks) do
      if block.t == "Header" and block.level == 1 then
        local kind = block.identifier:match("^%a*")
        into = (kind ~= "summary" or block.identifier == "summary-1") and (APPENDED[kind] and appendices or chapters)
      end
      if into then into:insert(block) end
    end
    document.blocks = chapters .. appendices
    return document
  end,
}

local function line(para)
  local number, label, body, outcome = pandoc.Inlines({}), pandoc.Inlines({}), pandoc.Inlines({}), pandoc.Inlines({})
  for _, inline in ipairs(para.content) do
    local class = class_of(inline)
    if class == "no" then
      number = inline.content
    elseif class == "label" or class == "under" or (inline.t == "Span" and inline.identifier ~= "") then
      label:insert(inline)
    elseif OUTCOME[class] then
      outcome:extend({ pandoc.Space(), inline })
    elseif #number > 0 and #body == 0 and (inline.t == "Math" or class == "wide") then
      body:insert(pandoc.Math("DisplayMath", (inline.t == "Math" and inline or inline.content[1]).text))
    elseif inline.t ~= "Space" or #body > 0 then
      body:insert(inline)
    end
  end
  local parts = { span("name", label), span("body", body), span("end", outcome) }
  return pandoc.Div(pandoc.Plain({ span("number", number), span("parts", parts) }), { class = "line" })
end

local lines = {
  Div = function(div)
    if div.classes[1] == "steps" then div.content = div.content:map(line) end
    return div
  end,
}

-- A browser does not wrap mathematics, so it is cut before each relation that stands outside all brackets.
local wrapping = {
  Math = function(math)
    if math.mathtype == "DisplayMath" or math.text:find("\\begin", 1, true) then return end
    local pieces, words, depth = pandoc.Inlines({}), {}, 0
    local function count(word, pattern) return select(2, word:gsub(pattern, "")) end
    for word in math.text:gmatch("%S+") do
      if depth == 0 and RELATIONS[word] and #words > 0 then
        pieces:extend({ pandoc.Math("InlineMath", table.concat(words, " ") .. " "), pandoc.RawInline("html", "<wbr>") })
        words = { "{}" }
      end
      words[#words + 1] = word
      depth = depth + count(word, "{") - count(word, "}") - count(word, "\\{") + count(word, "\\}")
        + count(word, "\\left%f[%A]") - count(word, "\\right%f[%A]")
    end
    if #pieces > 0 then return span("whole", pieces .. { pandoc.Math("InlineMath", table.concat(words, " ") .. " ") }) end
  end,
}

-- The tables of one 算定表 are a batch, up to the next one or the next heading. Pictures may stand beside inputs.
local batches = {
  Pandoc = function(document)
    local out, batch = pandoc.Blocks({}), nil
    for _, block in ipairs(document.blocks) do
      local first = block.t == "Para" and block.content[1]
      if first and first.t == "Span" and first.classes:includes("tabulated") then
        batch = pandoc.Div({ block }, { class = "batch" })
        out:insert(batch)
      elseif batch and (block.t == "Div" or class_of(first) == "listed") then
        batch.content:insert(block)
      elseif block.t == "Div" and block.classes:includes("beside") and out[#out].t == "Div" then
        if not out[#out].classes:includes("pair") then out[#out] = pandoc.Div({ out[#out], pandoc.Div({}) }, { class = "pair" }) end
        out[#out].content[2].content:insert(block)
      else
        batch = nil
        out:insert(block)
      end
    end
    document.blocks = out
    return document
  end,
}

local function entry(title, anchor)
  local link = pandoc.Link(pandoc.Inlines(title):walk({ Link = function(link) return link.content end }), "#" .. anchor)
  return { link = pandoc.Plain({ link, badges[anchor] }), under = pandoc.List() }
end

local function listed(entries)
  return pandoc.BulletList(entries:map(function(one)
    if #one.under < (one.member and LONG or 1) then return { one.link } end
    if not one.member then return { one.link, listed(one.under) } end
    local function html(text) return pandoc.RawBlock("html", text) end
    return { html("<details><summary>"), one.link, html("</summary>"), listed(one.under), html("</details>") }
  end))
end

local navigation = {
  Pandoc = function(document)
    local chapters, count, section = pandoc.List(), 0, nil
    local function visit(header)
      count = count + 1
      if header.identifier == "" then header.identifier = "section-" .. count end
      local one = entry(header.content, header.identifier)
      if header.level == 1 or #chapters == 0 then
        section = nil
        chapters:insert(one)
      elseif header.level == 2 then
        section, one.member = one, header.classes:includes("member")
        chapters[#chapters].under:insert(one)
      elseif section and section.member then
        local last = section.under[#section.under]
        if header.level == 3 then section.under:insert(one) elseif last and last.case then last.under:insert(one) end
        one.case = header.classes:includes("case")
      end
      return header
    end
    local function members(div)
      if div.classes[1] == "prose" then return end
      if div.classes[1] == "batch" then
        for _, one in ipairs(all(div.content[1], "Span")) do
          if names[one.identifier] then section.under:insert(entry(names[one.identifier], one.identifier)) end
        end
      end
      return div, false
    end
    document.blocks = document.blocks:walk({ traverse = "topdown", Header = visit, Div = members })
    document.meta.navigation = pandoc.Blocks(listed(chapters))
    return document
  end,
}

return { variables, paperless, lines, wrapping, batches, navigation }
