-- calcdocs layout 2. Runs before each format's own filter: a narrow table is set two or three abreast.

local function folded(tbl, panels, down)
  local rows, width = tbl.bodies[1].body, #tbl.colspecs
  local height = math.ceil(#rows / panels)
  local specs, head, body = pandoc.List(), pandoc.List(), pandoc.List()
  for _ = 1, panels do
    for n, spec in ipairs(tbl.colspecs) do
      specs:insert({ spec[1], spec[2] and spec[2] / panels })
      head:insert(tbl.head.rows[1].cells[n])
    end
  end
  for line = 1, height do
    local cells = pandoc.List()
    for panel = 1, panels do
      local row = rows[down and (panel - 1) * height + line or (line - 1) * panels + panel]
      for n = 1, width do cells:insert(row and row.cells[n] or pandoc.Cell({})) end
    end
    body:insert(pandoc.Row(cells))
  end
  tbl.colspecs, tbl.head, tbl.bodies[1].body = specs, pandoc.TableHead({ pandoc.Row(head) }), body
  return tbl
end

function Div(div)
  local panels = div.classes:includes("fold2") and 2 or div.classes:includes("fold3") and 3
  -- A screen has no page to fill, and its filter hides a member's column.
  if FORMAT == "html5" and div.classes:includes("values") then return end
  if panels and div.content[1].t == "Table" then
    div.attributes.panel = #div.content[1].colspecs
    div.content[1] = folded(div.content[1], panels, div.classes:includes("down"))
    return div
  end
end
